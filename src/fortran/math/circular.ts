// SIN, COS and TAN, by the addition formula from the nearest multiple of 1/64 in a table.

import { ONE, type Pair, low, multiply, pair, quotient, series, fastTwoSum, tabulatePairs } from "./pairs";
import { quadrant, reduce } from "./reduction";

/** The table covers the angles from −TABLE_RADIUS/64 to TABLE_RADIUS/64, which is a little more than ±π/4. */
export const TABLE_RADIUS = 51;
/** Below this, sin x and tan x round to x. */
export const TINY = 1e-9;

/** Computes sin(a + quarters × π/2) by its Taylor series. This is slow, and is used only to fill the table. */
function slowSine(a: number, quarters: number): Pair {
  const odd = 1 - (quarters & 1);
  const value = series(
    odd ? pair(a) : ONE,
    pair(-a * a),
    () => 1,
    (k) => (2 * k + odd) * (2 * k + odd - 1),
  );
  return multiply(value, pair(quarters & 2 ? -1 : 1));
}

/** For each angle, the sine and its next four derivatives. The high parts have 24 bits, so their products are exact. */
let table: Float64Array | undefined;
export const tabulate = () =>
  tabulatePairs(5 * (2 * TABLE_RADIUS + 1), (k) => {
    const [high, rest] = slowSine((Math.floor(k / 5) - TABLE_RADIUS) / 64, k % 5);
    return [Math.fround(high), high - Math.fround(high) + rest];
  });

/** Returns sin(r + tail + quarters × π/2) for a reduced angle, and leaves its low part in `low`. */
function longSine(r: number, tail: number, quarters: number): number {
  const values = (table ??= tabulate());
  const j = (r * 64 + (TABLE_RADIUS + 0.5)) | 0;
  const at = 10 * j + 2 * (quarters & 3);
  const d = r - (j - TABLE_RADIUS) / 64;
  const head = Math.fround(d);
  const q = d * d;
  const value = values[at];
  const slope = values[at + 2];
  const sineRest = tail - d * q * (1 / 6 - q * (1 / 120 - q * (1 / 5040)));
  const cosineRest = -d * tail - q * (1 / 2 - q * (1 / 24 - q * (1 / 720)));
  const sum = value + slope * head;
  const linear = value - sum + slope * head + values[at + 1] + slope * (d - head) + values[at + 3] * d;
  return fastTwoSum(sum, linear + (slope + values[at + 3]) * sineRest + (value + values[at + 1]) * cosineRest);
}

/** The sine of a pair from −π/2 to π/2. */
export function sineOfPair([x, tail]: Pair): Pair {
  return [longSine(reduce(x), low[0] + tail, quadrant[0]), low[0]];
}

/**
 * SIN, with the same bits on every engine.
 *
 * @param x The angle, in radians.
 */
export function sin(x: number): number {
  if (Math.abs(x) < TINY) return x;
  return Number.isFinite(x) ? longSine(reduce(x), low[0], quadrant[0]) : NaN;
}

/**
 * COS, with the same bits on every engine.
 *
 * @param x The angle, in radians.
 */
export const cos = (x: number): number => (Number.isFinite(x) ? longSine(reduce(x), low[0], quadrant[0] + 1) : NaN);

/**
 * TAN, with the same bits on every engine.
 *
 * @param x The angle, in radians.
 */
export function tan(x: number): number {
  if (Math.abs(x) < TINY) return x;
  if (!Number.isFinite(x)) return NaN;
  const r = reduce(x);
  const tail = low[0];
  return quotient(longSine(r, tail, quadrant[0]), low[0], longSine(r, tail, quadrant[0] + 1), low[0]);
}
