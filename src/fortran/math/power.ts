// X**Y for a real exponent, and HYPOT. Both work in extra precision, so that a result is exact whenever a double can
// hold it exactly.

import { exponentOf, scale } from "./binary";
import { expOfSum } from "./exponential";
import { longLog } from "./logarithm";
import { low, productError, root, sumError } from "./pairs";

/** The power of a base that is not positive and finite, or to an exponent that is huge, as C defines it. */
function unusualPower(x: number, y: number): number {
  if (y === 0 || x === 1) return 1;
  if (Number.isNaN(x) || Number.isNaN(y)) return NaN;
  const size = Math.abs(x);
  const isOrdinary = size > 0 && size < Infinity;
  if (isOrdinary && y !== Math.floor(y)) return NaN;
  const extreme = size === 1 ? 1 : size > 1 === y > 0 ? Infinity : 0;
  const result = isOrdinary && Math.abs(y) < 1e20 ? pow(size, y) : extreme;
  return (x < 0 || 1 / x < 0) && Math.abs(y % 2) === 1 ? -result : result;
}

/**
 * X**Y for a real exponent, with the same bits on every engine.
 *
 * @param x The base. If it is negative, Y must be whole.
 * @param y The exponent.
 */
export function pow(x: number, y: number): number {
  if (!(x > 0 && x < Infinity && Math.abs(y) < 1e20)) return unusualPower(x, y);
  if (y === 0.5) return Math.sqrt(x);
  const logarithm = longLog(x);
  return expOfSum(y * logarithm, productError(y, logarithm, y * logarithm) + y * low[0]);
}

/**
 * HYPOT: the root of x² + y², with no needless overflow, and the same bits on every engine.
 *
 * @param x One side.
 * @param y The other side.
 */
export function hypot(x: number, y: number): number {
  if (Math.abs(x) === Infinity || Math.abs(y) === Infinity) return Infinity;
  const larger = Math.max(Math.abs(x), Math.abs(y));
  if (!(larger > 0)) return larger;
  const e = exponentOf(larger);
  const a = scale(x, -e);
  const b = scale(y, -e);
  const sum = a * a + b * b;
  return scale(root(sum, sumError(a * a, b * b, sum) + productError(a, a, a * a) + productError(b, b, b * b)), e);
}
