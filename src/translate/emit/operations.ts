// What the writers of expressions share: an expression's kind, and the roundings and wraps that bring a value into it.

import type { Expression, Type } from "../analysis/model";
import { type Code, LEVEL, atom, called, infix, numeral, operand } from "./code";
import type { Scope } from "./scope";

export type Binary = Extract<Expression, { is: "binary" }>;

/** A value that may still need its type's rounding or wrap. */
export interface Raw extends Code {
  loose?: boolean;
}

export const loose = (code: Code): Raw => ({ ...code, loose: true });

export const kindOf = (type: Type): number => (type.base === "character" ? 1 : type.kind);

export const isBig = (type: Type): boolean => type.base === "integer" && type.kind === 8;

export const bare = (e: Expression): Expression => (e.is === "parentheses" ? bare(e.operand) : e);

/** A call of one of the run-time's functions. */
export const runtime = (scope: Scope, name: string, ...args: (Code | string)[]): Code =>
  called(scope.runtime(name), ...args);

export const member = (code: Code, name: string): Code => atom(`${operand(code, LEVEL.primary)}.${name}`);

export function prefix(operator: string, code: Code): Code {
  const text = operator === "-" && code.text.startsWith("-") ? `(${code.text})` : operand(code, LEVEL.unary);
  return { text: operator + text, level: LEVEL.unary };
}

/** A bitwise operator. Few readers know how these bind, so their operands are always grouped. */
export const bitwise = (left: Code, operator: string, right: Code): Code => ({
  text: `${operand(left, LEVEL.unary)} ${operator} ${operand(right, LEVEL.unary)}`,
  level: LEVEL.bitOr,
});

export const truncated = (code: Code): Code => bitwise(code, "|", numeral(0));

/** Rounds or wraps a value to its type, if it needs that. */
export function exact({ loose, ...code }: Raw, type: Type, scope: Scope): Code {
  if (!loose) return code;
  const kind = kindOf(type);
  if (type.base !== "integer")
    return kind === 8 ? code : runtime(scope, type.base === "real" ? "fround" : "cround", code);
  if (kind === 8) return called("BigInt.asIntN", "64", code);
  const spare = numeral(32 - 8 * kind);
  return kind === 4 ? truncated(code) : bitwise(bitwise(code, "<<", spare), ">>", spare);
}

export const arithmetic = (left: Code, operator: string, right: Code): Code =>
  infix(left, operator, right, operator === "+" || operator === "-" ? LEVEL.sum : LEVEL.product);

/** Whether an expression is short, and has no effects, so that it may be written twice. */
export function isSimple(e: Expression): boolean {
  if (e.is === "parentheses") return isSimple(e.operand);
  return e.is === "constant" || e.is === "named" || (e.is === "designator" && !e.subscripts.length && !e.substring);
}
