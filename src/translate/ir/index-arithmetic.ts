// Integer expressions for subscripts and sizes, with their constants gathered as a person would gather them.

import { INTEGER } from "../values/types";
import { binary, constant } from "./build";
import type { Expression } from "./index";

/** Splits an integer expression into a number and the rest, if there is any. A named constant keeps its name. */
function split(value: Expression): [rest: Expression | undefined, amount: number] {
  if (value.is === "constant") return [undefined, Number(value.value)];
  if (value.is === "negate" && value.operand.is === "constant") return [undefined, -Number(value.operand.value)];
  if (value.is !== "binary" || (value.operator !== "+" && value.operator !== "-")) return [value, 0];
  if (value.right.is !== "constant") return [value, 0];
  const [rest, amount] = split(value.left);
  return [rest, amount + (value.operator === "+" ? 1 : -1) * Number(value.right.value)];
}

/** The value of an expression that is made of literals alone. */
export function literalOf(value: Expression): number | undefined {
  const [rest, amount] = split(value);
  return rest ? undefined : amount;
}

function joined(rest: Expression | undefined, amount: number): Expression {
  if (!rest) return constant(amount);
  return amount === 0 ? rest : binary(amount > 0 ? "+" : "-", rest, constant(Math.abs(amount)), INTEGER);
}

/** Adds the terms of `right` one by one, so that the sum needs no parentheses. */
function appended(left: Expression, right: Expression): Expression {
  if (right.is !== "binary" || (right.operator !== "+" && right.operator !== "-"))
    return binary("+", left, right, INTEGER);
  return binary(right.operator, appended(left, right.left), right.right, INTEGER);
}

export function sum(left: Expression, right: Expression): Expression {
  const [[a, m], [b, n]] = [split(left), split(right)];
  return a && b ? appended(joined(a, m), joined(b, n)) : joined(a ?? b, m + n);
}

/** Whether two expressions surely name one scalar variable, or one field of it. */
function isSameScalar(a: Expression, b: Expression): boolean {
  if (a.is !== "place" || b.is !== "place" || a.variable !== b.variable || a.variable.bounds.length > 0) return false;
  return !a.within || !b.within || isSameScalar(a.within, b.within);
}

export function difference(left: Expression, right: Expression): Expression {
  const [[a, m], [b, n]] = [split(left), split(right)];
  if (!b) return joined(a, m - n);
  if (a && isSameScalar(a, b)) return constant(m - n);
  return a ? joined(binary("-", a, b, INTEGER), m - n) : binary("-", constant(m - n), b, INTEGER);
}

export function product(left: Expression, right: Expression): Expression {
  const [m, n] = [literalOf(left), literalOf(right)];
  if (m === 0 || n === 0) return constant(0);
  if (m !== undefined && n !== undefined) return constant(m * n);
  return m === 1 ? right : n === 1 ? left : binary("*", left, right, INTEGER);
}

/** The number of integers from `lower` to `upper`, which is negative if they are far out of order. */
export const extentOf = (lower: Expression, upper: Expression): Expression =>
  sum(difference(upper, lower), constant(1));
