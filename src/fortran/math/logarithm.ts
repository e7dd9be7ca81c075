// LOG and LOG10. With x = 2ᵉ c (1 + r), and c a multiple of 1/128, log c comes from a table and the rest from a series.

import { exponentOf, scale, twoTo } from "./binary";
import { LN2, ONE, type Pair, add, divide, low, multiply, pair, quotient } from "./pairs";
import { series, fastTwoSum, subtract, sumError, tabulatePairs } from "./pairs";

export const LN2_HIGH = Math.fround(Math.LN2);
export const LN2_LOW = Math.LN2 - LN2_HIGH + LN2[1];
export const LN10_LOW = -2.1707562233822494e-16;

/** Computes the logarithm of a positive pair as twice an inverse hyperbolic tangent. This is accurate but slow. */
export function logOfPair(x: Pair): Pair {
  const e = exponentOf(x[0] * 0.75) + 1;
  const m: Pair = [scale(x[0], -e), scale(x[1], -e)];
  const s = divide(subtract(m, ONE), add(m, ONE));
  return add(
    multiply(LN2, pair(e)),
    series(
      add(s, s),
      multiply(s, s),
      (k) => 2 * k - 1,
      (k) => 2 * k + 1,
    ),
  );
}

let table: Float64Array | undefined;
export const tabulate = () => tabulatePairs(97, (j) => logOfPair(pair((96 + j) / 128)));

/** Returns the logarithm of a positive, finite x, and leaves its low part in `low`. The two have about 68 bits. */
export function longLog(x: number): number {
  const logs = (table ??= tabulate());
  let e = x < 1e-300 ? exponentOf(x * twoTo(100)) - 100 : exponentOf(x);
  // Unlike −e, this is never a negative zero, so an engine can keep the exponent as an integer.
  let m = scale(x, 0 - e);
  if (m >= 1.5) {
    m /= 2;
    e++;
  }
  const j = (m * 128 + 0.5) | 0;
  const c = j / 128;
  const r = (m - c) / c;
  // The leading 24 bits of r have an exact square, and an exact product with c.
  const head = Math.fround(r);
  const rest = (m - c - head * c) / c;
  const q = r * r;
  const cubic = r * q * (1 / 3 - r / 4 + q * (1 / 5 - r * (1 / 6) + q * (1 / 7 - r / 8 + q * (1 / 9))));
  const near = head - (head * head) / 2;
  const nearLow = head - near - (head * head) / 2 + rest - rest * (head + rest / 2) + cubic;
  const far = e * LN2_HIGH + logs[2 * j - 192];
  const farLow = e * LN2_HIGH - far + logs[2 * j - 192] + logs[2 * j - 191] + e * LN2_LOW;
  return fastTwoSum(far + near, sumError(far, near, far + near) + farLow + nearLow);
}

const outside = (x: number): number => (x === 0 ? -Infinity : x < 0 ? NaN : x);

/**
 * LOG, the natural logarithm, with the same bits on every engine.
 *
 * @param x The argument.
 */
export const log = (x: number): number => (x > 0 && x < Infinity ? longLog(x) : outside(x));

/**
 * LOG10, with the same bits on every engine. It is exact for a power of ten.
 *
 * @param x The argument.
 */
export const log10 = (x: number): number =>
  x > 0 && x < Infinity ? quotient(longLog(x), low[0], Math.LN10, LN10_LOW) : outside(x);
