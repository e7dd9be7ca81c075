// The values that a default INTEGER expression can have, which show where a wrap or a rounding cannot matter.

import { integerOf } from "../ir/evaluate";
import type { Binary, Expression, Primitive } from "../ir/index";

type Range = readonly [low: number, high: number];

const ANY: Range = [-0x80000000, 0x7fffffff];
const known = new WeakMap<Expression, Range>();

const isInside = ([low, high]: Range): boolean => low >= ANY[0] && high <= ANY[1];
const hull = (...values: number[]): Range => [Math.min(...values), Math.max(...values)];

export const isDefaultInteger = ({ type }: Expression): boolean => type.base === "integer" && type.kind === 4;

/** The range of an operation before it is wrapped. */
function unwrapped({ operator, left, right }: Binary): Range | undefined {
  const [[a, b], [c, d]] = [rangeOf(left), rangeOf(right)];
  if (operator === "+") return [a + c, b + d];
  if (operator === "-") return [a - d, b - c];
  if (operator === "*") return hull(a * c, a * d, b * c, b * d);
  return operator === "/" && c > 0 ? hull(...[a / c, a / d, b / c, b / d].map(Math.trunc)) : undefined;
}

function ofPrimitive(name: Primitive, args: Expression[]): Range | undefined {
  if (name === "ichar") return [0, 0xffff];
  if (!args.every(isDefaultInteger)) return undefined;
  const [lows, highs] = [0, 1].map((end) => args.map((arg) => rangeOf(arg)[end]));
  if (name === "max" || name === "min") return [Math[name](...lows), Math[name](...highs)];
  if (name !== "mod" || lows[1] <= 0) return undefined;
  return [lows[0] < 0 ? 1 - highs[1] : 0, highs[1] - 1];
}

function derived(e: Expression): Range | undefined {
  const value = integerOf(e);
  if (value !== undefined) return [value, value];
  if (e.is === "binary") return unwrapped(e);
  return e.is === "primitive" ? ofPrimitive(e.name, e.args) : undefined;
}

/** Bounds on an expression's value, which are infinite unless it is a default INTEGER. */
export function rangeOf(e: Expression): Range {
  if (!isDefaultInteger(e)) return [-Infinity, Infinity];
  let range = known.get(e);
  if (!range) {
    range = derived(e);
    known.set(e, (range = range && isInside(range) ? range : ANY));
  }
  return range;
}

/** Whether the operation gives the same in floating point: it can neither overflow nor make a negative zero. */
export function needsNoWrap(e: Binary): boolean {
  const range = isDefaultInteger(e) ? unwrapped(e) : undefined;
  if (!range || !isInside(range)) return false;
  return e.operator !== "*" || range[0] > 0 || range[1] < 0 || (rangeOf(e.left)[0] >= 0 && rangeOf(e.right)[0] >= 0);
}
