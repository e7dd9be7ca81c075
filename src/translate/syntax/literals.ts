// Parses literal constants. Their types and values are worked out later, in `meaning`.

import { Refusal } from "../diagnostics";
import type { Cursor } from "./cursor";
import type { ExpressionSyntax } from "./tree";

/** The lookahead keeps a number from taking the point in `1.EQ.N`, which belongs to the operator. */
const NUMBER = /(?:\d+(?:\.(?![a-z]+\.)\d*)?|\.\d+)(?:[edq][-+]?\d+)?/y;
const RADICES = { b: 2, o: 8, z: 16, x: 16 } as const;

function suffix(cursor: Cursor): { suffix?: ExpressionSyntax } {
  if (!cursor.take("_")) return {};
  const digits = cursor.digits();
  return { suffix: digits ? { is: "integer", digits } : { is: "name", name: cursor.name() } };
}

function number(cursor: Cursor, written: string): ExpressionSyntax {
  if (/^\d+$/.test(written)) return { is: "integer", digits: written.replace(/^0+(?=\d)/, ""), ...suffix(cursor) };
  const letter = /[edq]/.exec(written)?.[0] as "e" | "d" | "q" | undefined;
  const text = written.replace(/[dq]/, "e");
  if (Number.isNaN(Number(text)))
    throw new Refusal("invalid-constant", "In free form a number cannot have blanks in it. Remove them.");
  return { is: "real", text, ...(letter && { letter }), ...suffix(cursor) };
}

function boz(letter: string, written: string): ExpressionSyntax {
  const radix = RADICES[letter as keyof typeof RADICES];
  const digits = written.replaceAll(" ", "").toLowerCase();
  if (digits && [...digits].every((digit) => parseInt(digit, radix) >= 0)) return { is: "boz", digits, radix };
  throw new Refusal("invalid-constant", `'${written}' is not a number in base ${radix}.`);
}

export function literal(cursor: Cursor): ExpressionSyntax | undefined {
  // Only the default kind of character exists here, and a variable of any other kind is refused where it is declared.
  const kind = cursor.match(/(\d+|[a-z][\w$]*)_(?=')/y)?.[1];
  if (Number(kind) > 1)
    throw new Refusal("unsupported-kind", `Characters of kind ${kind} are not supported. Use kind 1.`);
  const written = cursor.token(NUMBER);
  if (written) return number(cursor, written);
  const logical = cursor.match(/\.(true|false)\./y);
  if (logical) return { is: "logical", value: logical[1] === "true", ...suffix(cursor) };
  const quoted = cursor.match(/([bozx]?)'(\d+)'([bozx](?![\w$]))?|"(\d+)"/y);
  if (!quoted) return undefined;
  const [, before, string, after, hollerith] = quoted;
  const value = cursor.statement.literals[Number(string ?? hollerith)];
  if (before && after)
    throw new Refusal("invalid-constant", "A binary, octal or hexadecimal constant has one letter, before its digits.");
  return before || after ? boz(before || after, value) : { is: string ? "string" : "hollerith", value };
}
