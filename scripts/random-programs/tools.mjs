// What the generators share: seeded choices, numeric constants and fixed form.
import { tsImport } from "tsx/esm/api";

const { seeded } = await tsImport("../../test/support/random.ts", import.meta.url);

export function chooser(seed) {
  const { real, integer } = seeded(seed);
  const pick = (list) => list[integer(0, list.length - 1)];
  const magnitude = (letter, digits) => `${real(0.1, 9).toFixed(integer(1, digits))}${letter}${integer(-1, 1)}`;
  const signed = (text) => pick(["", "-"]) + text;
  /** Never zero. The letters are those of `TYPES`. */
  const constant = (type) =>
    ({
      K: () => signed(integer(1, 99)),
      I: () => signed(integer(1, 999)),
      N: () => signed(`${integer(1, 99999)}_8`),
      R: () => signed(magnitude("E", 9)),
      D: () => signed(magnitude("D", 17)),
      C: () => `(${constant("R")},${constant("R")})`,
      Z: () => `(${constant("D")},${constant("D")})`,
      L: () => pick([".TRUE.", ".FALSE."]),
    })[type]();
  return { integer, pick, constant, chance: (p) => real(0, 1) < p };
}

/** A name's first letter gives its type. */
export const TYPES =
  "IMPLICIT INTEGER*2 (K), INTEGER*8 (N), REAL*8 (D), COMPLEX (C), COMPLEX*16 (Z), LOGICAL (L), CHARACTER*8 (S)";
export const BYTES = { K: 2, I: 4, N: 8, R: 4, D: 8, C: 8, Z: 16 };
export const times = (count, make) => Array.from({ length: count }, (_, k) => make(k));

/** Every line of output starts with the number of its case. */
export const shown = (id, format, items) => `WRITE (6,'(I6,${format})') ${id}, ${items}`;

/** Lays out statements, each of which may start with a label, cutting them anywhere at column 72. */
export function fixedForm(statements) {
  const lines = statements.flatMap((statement) => {
    const [, label = "", text] = /^(?:(\d+) )?(.*)/.exec(statement);
    return text.match(/.{1,66}/g).map((part, k) => (k ? `     &${part}` : `${label.padStart(5)} ${part}`));
  });
  return `${lines.join("\n")}\n`;
}
