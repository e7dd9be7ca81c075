// The hyperbolic functions and their inverses, from the exponential and the logarithm in extra precision.

import { scale } from "./binary";
import { expExponent, expFraction } from "./exponential";
import { logOfPair } from "./logarithm";
import {
  LN2,
  ONE,
  add,
  divide,
  exactProduct,
  low,
  pair,
  quotient,
  fastTwoSum,
  squareRoot,
  subtract,
  sumError,
} from "./pairs";

/** Below this the odd functions round to x. */
const TINY = 1e-9;
/** Above this, e⁻ˣ is too small beside eˣ to change the result. */
const LARGE = 25;

/** Returns (eˣ + sense × e⁻ˣ) / 2 for x ≥ 0. If x is below LARGE, it leaves the low part in `low`. */
function halfSum(x: number, sense: number): number {
  if (!(x < 750)) return x * Infinity;
  if (sense < 0 && x < 0.125) {
    const q = x * x;
    return fastTwoSum(x, x * q * (1 / 6 + q * (1 / 120 + q * (1 / 5040 + q * (1 / 362880 + q / 39916800)))));
  }
  if (x > LARGE) return scale(expFraction(x, 0), expExponent(x) - 1);
  const power = scale(1, expExponent(x) - 1);
  const rising = expFraction(x, 0) * power;
  const risingLow = low[0] * power;
  const falling = quotient(sense / 4, 0, rising, risingLow);
  return fastTwoSum(rising + falling, sumError(rising, falling, rising + falling) + risingLow + low[0]);
}

/** Returns log(x + √(x² + sense)), which is ASINH for a sense of 1 and ACOSH for a sense of −1. */
function area(x: number, sense: number): number {
  if (!Number.isFinite(x)) return x;
  if (x > 1e20) return add(logOfPair(pair(x)), LN2)[0];
  return logOfPair(add(pair(x), squareRoot(add(exactProduct(x, x), pair(sense)))))[0];
}

/**
 * SINH, with the same bits on every engine.
 *
 * @param x The argument.
 */
export const sinh = (x: number): number => (Math.abs(x) < TINY ? x : Math.sign(x) * halfSum(Math.abs(x), -1));

/**
 * COSH, with the same bits on every engine.
 *
 * @param x The argument.
 */
export const cosh = (x: number): number => halfSum(Math.abs(x), 1);

/**
 * TANH, with the same bits on every engine.
 *
 * @param x The argument.
 */
export function tanh(x: number): number {
  const size = Math.abs(x);
  if (size < TINY) return x;
  return Math.sign(x) * (size < LARGE ? quotient(halfSum(size, -1), low[0], halfSum(size, 1), low[0]) : 1);
}

/**
 * ASINH, with the same bits on every engine.
 *
 * @param x The argument.
 */
export const asinh = (x: number): number => (Math.abs(x) < TINY ? x : Math.sign(x) * area(Math.abs(x), 1));

/**
 * ACOSH, with the same bits on every engine.
 *
 * @param x The argument, at least 1.
 */
export const acosh = (x: number): number => (x >= 1 ? area(x, -1) : NaN);

/**
 * ATANH, with the same bits on every engine.
 *
 * @param x The argument, from −1 to 1.
 */
export function atanh(x: number): number {
  if (Math.abs(x) < TINY) return x;
  if (!(Math.abs(x) < 1)) return Math.abs(x) === 1 ? x * Infinity : NaN;
  return logOfPair(divide(add(ONE, pair(x)), subtract(ONE, pair(x))))[0] / 2;
}
