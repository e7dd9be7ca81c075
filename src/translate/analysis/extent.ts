// Sizes and subscripts, as far as they can be worked out before the run.

import { valueOf } from "../ir/evaluate";
import type { Expression, Place, Variable } from "../ir/index";
import { sizeOf } from "../values/types";

/** The values of the integer variables that are known. */
export type Known = (variable: Variable) => number | undefined;

const NOTHING: Known = () => undefined;
/** An expression that is deeper than this counts as unknown. */
const MAX_DEPTH = 32;

export function knownInteger(e: Expression | undefined, known = NOTHING, depth = 0): number | undefined {
  if (e?.type.base !== "integer" || depth > MAX_DEPTH) return undefined;
  switch (e.is) {
    case "place":
      return e.variable.bounds.length === 0 && !e.within ? known(e.variable) : undefined;
    case "convert":
      return knownInteger(e.operand, known, depth + 1);
    case "binary": {
      const left = knownInteger(e.left, known, depth + 1);
      const right = knownInteger(e.right, known, depth + 1);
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

/** The number of bytes in an element, if it is constant. Only a back end knows that of a record or a view. */
export const elementBytes = ({ type }: Variable): number | undefined =>
  sizeOf(type) || (type.base === "character" ? type.length : undefined);

export function bytesOf(variable: Variable, known = NOTHING): number | undefined {
  let bytes = (variable.role === "referent" ? undefined : elementBytes(variable)) ?? NaN;
  for (const { lower, upper } of variable.bounds) {
    bytes *= Math.max(0, (knownInteger(upper, known) ?? NaN) - (knownInteger(lower, known) ?? NaN) + 1);
  }
  return Number.isNaN(bytes) ? undefined : bytes;
}

/** Where an element starts in its array, in bytes. An unknown subscript is taken at its lower bound. */
export function startOf({ variable, subscripts }: Place, known: Known): number {
  let start = 0;
  let stride = elementBytes(variable) ?? 0;
  subscripts.forEach((subscript, i) => {
    const lower = knownInteger(variable.bounds[i].lower, known);
    const upper = knownInteger(variable.bounds[i].upper, known);
    if (lower !== undefined) start += ((knownInteger(subscript, known) ?? lower) - lower) * stride;
    stride *= lower === undefined || upper === undefined ? 0 : upper - lower + 1;
  });
  return start;
}
