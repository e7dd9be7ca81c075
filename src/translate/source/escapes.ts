// Backslash escapes, as gfortran's -fbackslash takes them.

import type { SourceStatement } from "./statement";

const ESCAPE = /\\(?:([abfnrtv0\\])|(?:x|u00|U000000)([\da-fA-F]{2}))/g;
const CHARACTERS: Record<string, string> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  0: "\0",
  "\\": "\\",
};

/** Any other backslash stands for itself, so one before a quote does not keep a string open. */
const unescaped = (text: string): string =>
  text.replace(ESCAPE, (_, letter: string | undefined, code: string) =>
    letter ? CHARACTERS[letter] : String.fromCharCode(parseInt(code, 16)),
  );

/** Replaces the escapes in a statement's strings, and in all the text of a FORMAT. Hollerith constants have none. */
export function withEscapes(statement: SourceStatement): SourceStatement {
  const { code, text } = statement;
  const literals = [...statement.literals];
  for (const [, mark, k] of code.matchAll(/(['"])(\d+)\1/g))
    if (mark === "'") literals[Number(k)] = unescaped(literals[Number(k)]);
  return { ...statement, literals, text: code.startsWith("format(") ? unescaped(text) : text };
}
