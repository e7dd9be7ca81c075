// One statement as the printer holds it: its text, with the places where it may be broken and the brackets that nest it.

/** How loosely each kind of place binds. A long line is broken at its loosest places first. */
export const RANK = {
  clause: 0,
  list: 1,
  assignment: 2,
  conditional: 3,
  or: 4,
  and: 5,
  comparison: 6,
  sum: 7,
  product: 8,
} as const;

export interface Brackets {
  is: "brackets";
  open: "(" | "[" | "{";
  inside: Document;
  /** Whether it holds arguments or parameters, so that a comma may follow the last. */
  isCall?: boolean;
}

export type Piece =
  | string
  | Brackets
  /** A blank at which the line may be broken. */
  | { is: "break"; rank: number }
  /** The colon after a key or a parameter. */
  | { is: "colon" }
  | { is: "string"; value: string };

export type Document = Piece[];

export const breakAt = (rank: number): Piece => ({ is: "break", rank });
export const COLON: Piece = { is: "colon" };
export const CLOSERS = { "(": ")", "[": "]", "{": "}" } as const;

/** A string literal that stays text whatever it holds, even inside a page's script. */
export const quoted = (text: string): string =>
  JSON.stringify(text)
    .replace(/\\\\|\\u0000(?!\d)/g, (escape) => (escape.length > 2 ? "\\0" : escape))
    .replace(
      /[\u007f-\u009f\u2028\u2029]/g,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
    )
    .replace(/<(?=\/script|!--)/gi, "\\x3c");

function pieceText(piece: Piece): string {
  if (typeof piece === "string") return piece;
  if (piece.is === "string") return quoted(piece.value);
  if (piece.is !== "brackets") return piece.is === "colon" ? ": " : " ";
  const padding = piece.open === "{" && piece.inside.length > 0 ? " " : "";
  return piece.open + padding + flatText(piece.inside) + padding + CLOSERS[piece.open];
}

/** The document on one line. */
export function flatText(document: Document): string {
  let text = "";
  for (const piece of document) text += pieceText(piece);
  return text;
}

export const widthOf = (document: Document): number => flatText(document).length;
