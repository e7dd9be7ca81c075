// An angle as a number of right angles and a remainder, which stays accurate however large the angle is.

import { exponentOf, scale } from "./binary";
import { PI, low, multiply, fastTwoSum, sumError } from "./pairs";

/** π/2 is split into three parts. The first two have so few bits that their multiples are exact. */
export const FIRST = Math.round((Math.PI / 2) * 0x40000000) / 0x40000000;
export const SECOND = Math.PI / 2 - FIRST;
export const THIRD = PI[1] / 2;
const BITS = 1280n;

/** `reduce` leaves here the number of right angles, modulo 4, that it has just subtracted. */
export const quadrant = new Int32Array(1);

/** atan(1/n) × 2^BITS. */
function arccot(n: bigint): bigint {
  let sum = 0n;
  for (let k = 1n, term = (1n << BITS) / n; term !== 0n; k += 2n, term /= -n * n) sum += term / k;
  return sum;
}

/** This is 2/π × 2^BITS, which is computed by Machin's formula when it is first needed. */
let twoOverPi: bigint | undefined;

function reduceExactly(x: number): number {
  twoOverPi ??= (1n << (2n * BITS)) / (8n * arccot(5n) - 2n * arccot(239n));
  const e = exponentOf(x) - 52;
  const turns = (BigInt(scale(x, -e)) * twoOverPi) >> (BITS - BigInt(e) - 192n);
  const fraction = BigInt.asIntN(192, turns);
  quadrant[0] = Number(((turns - fraction) >> 192n) & 3n);
  const high = Number(fraction);
  const [angle, rest] = multiply([scale(high, -193), scale(Number(fraction - BigInt(high)), -193)], PI);
  low[0] = rest;
  return angle;
}

/** The last angle that lay very near each of some multiples of π/2, and then the two parts of its remainder. */
const remembered = new Float64Array(3 * 8);

/** A table of twiddle factors meets the same few right angles each time it is made, and reducing one exactly is slow. */
function reduceNearMultiple(x: number, k: number): number {
  const at = 3 * (k & 7);
  if (remembered[at] !== x) remembered.set([x, reduceExactly(x), low[0]], at);
  quadrant[0] = k & 3;
  low[0] = remembered[at + 2];
  return remembered[at + 1];
}

/**
 * Reduces a finite angle to the range from about −π/4 to π/4. It leaves the low part of the result in `low`, and the
 * number of right angles in `quadrant`.
 */
export function reduce(x: number): number {
  const k = Math.floor(x * (2 / Math.PI) + 0.5);
  if (Math.abs(k) > 0x200000) return reduceExactly(x);
  const a = x - k * FIRST;
  const b = -k * SECOND;
  // The error of the third part must be far below the last place of the remainder.
  if (Math.abs(a + b) < 1e-12 * Math.abs(k)) return reduceNearMultiple(x, k);
  quadrant[0] = k & 3;
  return fastTwoSum(a + b, sumError(a, b, a + b) - k * THIRD);
}
