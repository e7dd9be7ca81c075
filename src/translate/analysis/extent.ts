// Sizes and subscripts, as far as they can be worked out before the run.

import { valueOf } from "./model";
import type { Expression, Variable } from "./model";
import { sizeOf } from "../meaning/types";

/** The values of the integer variables that are known. */
export type Known = (variable: Variable) => number | undefined;

const NOTHING: Known = () => undefined;
/** An expression that is deeper than this counts as unknown. */
const MAX_DEPTH = 32;

export function integerOf(e: Expression | undefined, known = NOTHING, depth = 0): number | undefined {
  if (e?.type.base !== "integer" || depth > MAX_DEPTH) return undefined;
  switch (e.is) {
    case "designator":
      return e.variable.bounds.length === 0 ? known(e.variable) : undefined;
    case "parentheses":
    case "convert":
      return integerOf(e.operand, known, depth + 1);
    case "binary": {
      const left = integerOf(e.left, known, depth + 1);
      const right = integerOf(e.right, known, depth + 1);
      if (left === undefined || right === undefined) return undefined;
      if (e.operator === "+") return left + right;
      if (e.operator === "-") return left - right;
      if (e.operator === "*") return left * right;
      if (e.operator === "/") return right === 0 ? undefined : Math.trunc(left / right);
    }
  }
  const value = valueOf(e);
  return value === undefined ? undefined : Number(value);
}

/** The bytes of an element, if they are fixed. */
export const elementBytes = ({ type }: Variable): number | undefined =>
  type.base === "character" ? type.length : sizeOf(type);

export function bytesOf(variable: Variable, known = NOTHING): number | undefined {
  let bytes = elementBytes(variable) ?? NaN;
  for (const { lower, upper } of variable.bounds) {
    bytes *= Math.max(0, (integerOf(upper, known) ?? NaN) - (integerOf(lower, known) ?? NaN) + 1);
  }
  return Number.isNaN(bytes) ? undefined : bytes;
}

/** Where an element starts in its array, in bytes. An unknown subscript is taken at its lower bound. */
export function startOf(variable: Variable, subscripts: Expression[], known: Known): number {
  let start = 0;
  let stride = elementBytes(variable) ?? 0;
  subscripts.forEach((subscript, i) => {
    const lower = integerOf(variable.bounds[i].lower, known);
    const upper = integerOf(variable.bounds[i].upper, known);
    if (lower !== undefined) start += ((integerOf(subscript, known) ?? lower) - lower) * stride;
    stride *= lower === undefined || upper === undefined ? 0 : upper - lower + 1;
  });
  return start;
}
