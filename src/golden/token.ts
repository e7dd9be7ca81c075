/** One word or number of a file. */
export interface Token {
  /** "special" is NaN or an infinity, and "overflow" the asterisks of a field that was too narrow. */
  kind: "word" | "integer" | "real" | "special" | "overflow";
  text: string;
  value: number;
  /** For a printed number: the power of ten of its last place, and its digits after the point. */
  place: number;
  decimals: number;
  /** What a difference of one in its last place comes to. */
  unit: number;
  /** From 1. In an unformatted file, the record and the item. */
  line: number;
  column: number;
}

export const isNumber = ({ kind }: Token): boolean => kind === "integer" || kind === "real";
