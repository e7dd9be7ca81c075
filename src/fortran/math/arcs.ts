// The inverse circular functions. Each is the angle of a point, found from the nearest slope in a table of 64ths.

import { exponentOf, scale } from "./binary";
import {
  PI,
  divide,
  low,
  pair,
  productError,
  quotient,
  root,
  series,
  fastTwoSum,
  sumError,
  tabulatePairs,
} from "./pairs";

/** The arctangents of 0/64 to 64/64 as pairs, which are computed by Euler's series when they are first needed. */
let table: Float64Array | undefined;
const tabulate = () =>
  tabulatePairs(65, (j) => {
    const size = pair(4096 + j * j);
    return series(
      divide(pair(64 * j), size),
      divide(pair(j * j), size),
      (k) => 2 * k,
      (k) => 2 * k + 1,
    );
  });

/** Returns the arctangent of t + tail, which lies from 0 to 1, and leaves its low part in `low`. */
function longArctangent(t: number, tail: number): number {
  const angles = (table ??= tabulate());
  const j = (t * 64 + 0.5) | 0;
  const c = j / 64;
  const below = 1 + t * c;
  const d = quotient(t - c, tail, below, 1 - below + t * c + productError(t, c, t * c) + tail * c);
  const q = d * d;
  const rest = low[0] - d * q * (1 / 3 - q * (1 / 5 - q * (1 / 7 - q * (1 / 9))));
  const sum = angles[2 * j] + d;
  return fastTwoSum(sum, angles[2 * j] - sum + d + angles[2 * j + 1] + rest);
}

/** The angle, from 0 to π, of the point (±x, y), whose coordinates are pairs of moderate size and not negative. */
function angle(y: number, yLow: number, x: number, xLow: number, isLeft: boolean): number {
  const isSteep = y > x;
  const small = longArctangent(isSteep ? quotient(x, xLow, y, yLow) : quotient(y, yLow, x, xLow), low[0]);
  const halfTurns = isSteep ? 0.5 : isLeft ? 1 : 0;
  const sense = isSteep === isLeft ? 1 : -1;
  const sum = halfTurns * PI[0] + sense * small;
  return sum + (sumError(halfTurns * PI[0], sense * small, sum) + halfTurns * PI[1] + sense * low[0]);
}

/** Returns the square root of 1 − x², and leaves its low part in `low`. */
function complement(x: number): number {
  const rest = 1 - x * x;
  return rest === 0 ? fastTwoSum(0, 0) : root(fastTwoSum(rest, 1 - rest - x * x - productError(x, x, x * x)), low[0]);
}

const isNegative = (x: number): boolean => x < 0 || 1 / x < 0;

/**
 * ATAN2: the angle of a point, from −π to π, with the same bits on every engine.
 *
 * @param y The ordinate.
 * @param x The abscissa.
 */
export function atan2(y: number, x: number): number {
  let a = Math.abs(y);
  let b = Math.abs(x);
  const larger = Math.max(a, b);
  if (Number.isNaN(larger)) return NaN;
  if (x > 0 && a < 1e-20 * b) return y / x;
  if (larger === 0) b = 1;
  else if (larger === Infinity) [a, b] = [Number(a === larger), Number(b === larger)];
  else if (larger > 1e100 || larger < 1e-100) [a, b] = [scale(a, -exponentOf(larger)), scale(b, -exponentOf(larger))];
  const size = angle(a, 0, b, 0, isNegative(x));
  return isNegative(y) ? -size : size;
}

/**
 * ATAN, with the same bits on every engine.
 *
 * @param x The tangent.
 */
export const atan = (x: number): number => atan2(x, 1);

/**
 * ASIN, with the same bits on every engine.
 *
 * @param x The sine, from −1 to 1.
 */
export function asin(x: number): number {
  const size = Math.abs(x);
  if (size < 1e-9) return x;
  return size <= 1 ? Math.sign(x) * angle(size, 0, complement(x), low[0], false) : NaN;
}

/**
 * ACOS, with the same bits on every engine.
 *
 * @param x The cosine, from −1 to 1.
 */
export const acos = (x: number): number =>
  Math.abs(x) <= 1 ? angle(complement(x), low[0], Math.abs(x), 0, x < 0) : NaN;
