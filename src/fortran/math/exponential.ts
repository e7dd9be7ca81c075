// EXP. With x = k ln 2 / 128 + r, it is a power of two, times a value from a table, times a short series in r.

import { scale } from "./binary";
import { LN2, ONE, multiply, pair, series, fastTwoSum, tabulatePairs } from "./pairs";

/** ln 2 / 128 in two parts, of which the first has few enough bits for its multiples to be exact. */
export const STEP = Math.fround(Math.LN2) / 128;
export const STEP_LOW = (Math.LN2 - Math.fround(Math.LN2) + LN2[1]) / 128;

let table: Float64Array | undefined;
export const tabulate = () =>
  tabulatePairs(128, (j) =>
    series(
      ONE,
      multiply(LN2, pair(j / 128)),
      () => 1,
      (k) => k,
    ),
  );

const stepsIn = (x: number): number => Math.floor(x * (128 / Math.LN2) + 0.5) | 0;

/** The power of two that `expFraction` leaves out. */
export const expExponent = (x: number): number => stepsIn(x) >> 7;

/** Returns exp(x + tail) / 2^expExponent(x), and leaves its low part in `low`. */
export function expFraction(x: number, tail: number): number {
  const powers = (table ??= tabulate());
  const k = stepsIn(x);
  const r = x - k * STEP + (tail - k * STEP_LOW);
  const rise = r + r * r * (1 / 2 + r * (1 / 6) + r * r * (1 / 24 + r * (1 / 120) + r * r * (1 / 720)));
  const at = 2 * (k & 127);
  return fastTwoSum(powers[at], powers[at + 1] + powers[at] * rise);
}

/** exp(x + tail), for a tail that is below the last place of x. */
export function expOfSum(x: number, tail: number): number {
  if (Math.abs(x) < 750) return scale(expFraction(x, tail), expExponent(x));
  return x < 0 ? 0 : x * Infinity;
}

/**
 * EXP, with the same bits on every engine.
 *
 * @param x The argument.
 */
export const exp = (x: number): number => expOfSum(x, 0);
