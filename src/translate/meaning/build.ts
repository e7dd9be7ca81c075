// Expressions that the translator makes up, with integer constants gathered as a person would gather them.

import type { BinaryOperator } from "../syntax/tree";
import type { Designator, Expression, Type, Variable } from "./model";
import { INTEGER } from "./types";

export const constant = (value: number, type: Type = INTEGER): Expression => ({
  is: "constant",
  type,
  rank: 0,
  value: type.base === "integer" && type.kind === 8 ? BigInt(value) : value,
});

export const designatorFor = (variable: Variable, subscripts: Expression[] = []): Designator => ({
  is: "designator",
  type: variable.type,
  rank: subscripts.length > 0 ? 0 : variable.bounds.length,
  variable,
  subscripts,
});

export function binary(operator: BinaryOperator, left: Expression, right: Expression, type = left.type): Expression {
  return { is: "binary", type, rank: 0, operator, left, right };
}

const asInteger = (value: Expression): Expression =>
  value.type.base === "integer" && value.type.kind < 8
    ? value
    : { is: "convert", type: INTEGER, rank: 0, operand: value };

/** The value of a literal integer, with any sign. A named constant is not one, so that its name survives. */
export function literalOf(value: Expression): number | undefined {
  const [rest, amount] = split(value);
  return rest ? undefined : amount;
}

/** An integer expression as something, or nothing, plus a number. */
function split(value: Expression): [Expression | undefined, number] {
  if (value.type.base !== "integer") return [value, 0];
  if (value.is === "constant") return [undefined, Number(value.value)];
  if (value.is === "parentheses") return split(value.operand);
  if (value.is === "negate" && value.operand.is === "constant") return [undefined, -Number(value.operand.value)];
  if (value.is !== "binary" || (value.operator !== "+" && value.operator !== "-")) return [value, 0];
  if (value.right.is !== "constant") return [value, 0];
  const [rest, amount] = split(value.left);
  return [rest, amount + (value.operator === "+" ? 1 : -1) * Number(value.right.value)];
}

function joined(rest: Expression | undefined, amount: number): Expression {
  if (!rest) return constant(amount);
  return amount === 0
    ? asInteger(rest)
    : binary(amount > 0 ? "+" : "-", asInteger(rest), constant(Math.abs(amount)), INTEGER);
}

/** With no parentheses round a right operand that is itself a sum. */
function appended(left: Expression, right: Expression): Expression {
  if (right.is !== "binary" || (right.operator !== "+" && right.operator !== "-"))
    return binary("+", left, right, INTEGER);
  return binary(right.operator, appended(left, right.left), right.right, INTEGER);
}

export function sum(left: Expression, right: Expression): Expression {
  const [[a, m], [b, n]] = [split(left), split(right)];
  return a && b ? appended(joined(a, m), joined(b, n)) : joined(a ?? b, m + n);
}

export function difference(left: Expression, right: Expression): Expression {
  const [[a, m], [b, n]] = [split(left), split(right)];
  if (!b) return joined(a, m - n);
  if (a?.is === "designator" && b.is === "designator" && a.variable === b.variable && a.variable.bounds.length === 0)
    return constant(m - n);
  return a
    ? joined(binary("-", asInteger(a), asInteger(b), INTEGER), m - n)
    : binary("-", constant(m - n), asInteger(b), INTEGER);
}

export function product(left: Expression, right: Expression): Expression {
  const [m, n] = [literalOf(left), literalOf(right)];
  if (m === 0 || n === 0) return constant(0);
  if (m !== undefined && n !== undefined) return constant(m * n);
  return m === 1 ? right : n === 1 ? left : binary("*", left, right, INTEGER);
}

/** How many integers there are from `lower` to `upper`. */
export const extentOf = (lower: Expression, upper: Expression): Expression =>
  sum(difference(upper, lower), constant(1));

/** The turns of a DO, or a number below 1 if it has none. `step` is used twice. */
export function tripCount(first: Expression, last: Expression, step: Expression): Expression {
  const span: Expression = {
    is: "parentheses",
    type: step.type,
    rank: 0,
    operand: binary("+", binary("-", last, first), step),
  };
  return asInteger(binary("/", span, step));
}
