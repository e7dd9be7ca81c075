// The binary operators, with their precedence.

import type { BinaryOperator } from "./tree";

/** The levels of precedence, loosest first. `DEFINED` is that of a binary operator that the program defines. */
export const [DEFINED, EQUIVALENCE, OR, AND, NOT, COMPARISON, JOIN, SUM, PRODUCT, POWER] = [
  0, 1, 2, 3, 4, 5, 6, 7, 8, 9,
];

export const OPERATORS: Record<string, [BinaryOperator, number] | undefined> = {
  ".eqv.": ["eqv", EQUIVALENCE],
  ".neqv.": ["neqv", EQUIVALENCE],
  ".xor.": ["neqv", EQUIVALENCE],
  ".or.": ["or", OR],
  ".and.": ["and", AND],
  ".eq.": ["==", COMPARISON],
  ".ne.": ["/=", COMPARISON],
  ".lt.": ["<", COMPARISON],
  ".le.": ["<=", COMPARISON],
  ".gt.": [">", COMPARISON],
  ".ge.": [">=", COMPARISON],
  "==": ["==", COMPARISON],
  "/=": ["/=", COMPARISON],
  "<": ["<", COMPARISON],
  "<=": ["<=", COMPARISON],
  ">": [">", COMPARISON],
  ">=": [">=", COMPARISON],
  "//": ["//", JOIN],
  "+": ["+", SUM],
  "-": ["-", SUM],
  "*": ["*", PRODUCT],
  "/": ["/", PRODUCT],
  "**": ["**", POWER],
};

export const intrinsicOperator = (written: string): BinaryOperator | undefined => OPERATORS[written]?.[0];

/** Whether a word between dots can only be an operator that the program defines. */
export const isDefinedOperator = (written: string): boolean =>
  written.startsWith(".") && !OPERATORS[written] && ![".not.", ".true.", ".false."].includes(written);
