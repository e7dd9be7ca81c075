/** One word or number of a file. */
export interface Token {
  /** "special" is NaN or an infinity, and "overflow" the asterisks of a field that was too narrow. */
  kind: "word" | "integer" | "real" | "special" | "overflow";
  text: string;
  value: number;
  /** For a printed number: the power of ten of its last place, and its digits after the point. */
  place: number;
  decimals: number;
  /** The value of one unit in the number's last place. */
  unit: number;
  /** The position, counted from 1. In an unformatted file, these are the record and the item. */
  line: number;
  column: number;
  /** A real's exponent as printed, or "". One with no letter, or a blank for its sign, may be an integer instead. */
  exponent: string;
}

/** Whether the text could also be a real and then an integer, as `1.50-100` and `1.25E 10` could. */
export const hasTwoReadings = ({ exponent }: Token): boolean => /^[+-]| /.test(exponent);

export const wordAt = (text: string, line: number, column = 1): Token => ({
  kind: "word",
  text,
  value: NaN,
  place: 0,
  decimals: 0,
  unit: 0,
  line,
  column,
  exponent: "",
});

export const isNumber = ({ kind }: Token): boolean => kind === "integer" || kind === "real";
