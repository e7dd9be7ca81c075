// Recovery from syntax errors. It guesses what a refused statement was meant to be, so that one mistake gives one
// message.

import type { SourceStatement } from "../source/statement";
import type { ParsedStatement } from "./statements";
import type { ExpressionSyntax } from "./tree";

const UNKNOWN: ExpressionSyntax = { is: "logical", value: false };

/** A placeholder that opens the same construct or unit as the refused statement, so that its END still has a match. */
export function placeholderFor({ code, at }: SourceStatement, first: boolean): ParsedStatement {
  const [, name, rest] = /^(?:([a-z][\w$]*):(?!:))?(.*)$/s.exec(code) ?? [];
  if (/^if\(.*then$/.test(rest))
    return { is: "open", construct: { is: "if", name, branches: [{ at, condition: UNKNOWN, body: [] }] } };
  if (/^select(case|type)\(/.test(rest))
    return { is: "open", construct: { is: "select", name, value: UNKNOWN, cases: [] } };
  if (rest.startsWith("case(")) return { is: "case", values: [] };
  const loop = /^do(\d{0,5}),?(?:while\(|concurrent\(|[a-z][\w$]*=[^,]*,)/.exec(rest);
  if (loop) return { is: "open", construct: { is: "do", name, body: [] }, until: Number(loop[1]) || undefined };
  if (first) return { is: "heading", heading: { is: "subroutine", name: "", dummies: [] } };
  return { is: "continue" };
}

const BLOCKS: [opens: RegExp, closes: RegExp][] = [
  [/^(abstract)?interface/, /^endinterface/],
  [/^type(,|::|[a-z][\w$]*$)/, /^endtype/],
  [/^structure\//, /^endstructure/],
  [/^enum,/, /^endenum/],
];

/**
 * If a refused statement opens a block, such as INTERFACE, this gives a pattern for the statement that ends it. The
 * block is skipped, because its contents would only cause misleading errors.
 */
export const blockEndPattern = (code: string): RegExp | undefined => BLOCKS.find(([opens]) => opens.test(code))?.[1];

/** Matches the END of a construct whose opening statement is refused, and which therefore needs no error of its own. */
export const REFUSED_END = /^end(where|forall|associate|block$|interface|type)[\w$]*$/;
