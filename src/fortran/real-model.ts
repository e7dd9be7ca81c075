// The intrinsics that take a real number apart. In Fortran's model a number is a fraction from ½ to 1, times a power of 2.

import { exponentOf, scale as scaled } from "./math/binary";

const HUGE_INTEGER = 0x7fffffff;
/** A fraction is out of range well before its exponent reaches this. */
const WIDEST_EXPONENT = 1200;

const digitsOf = (kind: number): number => (kind === 4 ? 24 : 53);
const minExponentOf = (kind: number): number => (kind === 4 ? -125 : -1021);

/**
 * EXPONENT: the e for which X is a fraction from ½ to 1, times 2ᵉ. It is 0 for zero.
 *
 * @param x The number.
 */
export function exponent(x: number): number {
  if (!Number.isFinite(x)) return HUGE_INTEGER;
  if (x === 0) return 0;
  const e = exponentOf(x);
  return e > -1023 ? e + 1 : exponentOf(scaled(x, 64)) - 63;
}

/**
 * FRACTION: X without its power of 2.
 *
 * @param x The number.
 */
export const fraction = (x: number): number => (Number.isFinite(x) ? scaled(x, -exponent(x)) : NaN);

/**
 * SCALE: X × 2ⁱ.
 *
 * @param x The number.
 * @param i The power of 2.
 */
export function scale(x: number, i: number): number {
  if (!Number.isFinite(x)) return x;
  // Starting from the fraction makes sure that a subnormal result is rounded only once.
  return scaled(fraction(x), Math.max(-WIDEST_EXPONENT, Math.min(exponent(x) + i, WIDEST_EXPONENT)));
}

/**
 * SET_EXPONENT: the fraction of X, times 2ⁱ.
 *
 * @param x The number.
 * @param i The new exponent.
 */
export const setExponent = (x: number, i: number): number => scale(fraction(x), i);

/**
 * SPACING: the distance between numbers near X, but at least TINY.
 *
 * @param x The number.
 * @param kind Its size in bytes.
 */
export function spacing(x: number, kind = 8): number {
  if (!Number.isFinite(x)) return NaN;
  const least = minExponentOf(kind) - 1;
  return scaled(1, x === 0 ? least : Math.max(exponent(x) - digitsOf(kind), least));
}

/**
 * RRSPACING: the reciprocal of the relative distance between numbers near X.
 *
 * @param x The number.
 * @param kind Its size in bytes.
 */
export const rrspacing = (x: number, kind = 8): number => scaled(Math.abs(fraction(x)), digitsOf(kind));

/**
 * NEAREST: the next number after X.
 *
 * @param x The number.
 * @param s Its sign gives the direction.
 * @param kind The size of X in bytes.
 */
export function nearest(x: number, s: number, kind = 8): number {
  const direction = ieeeIsNegative(s) ? -1 : 1;
  const inward = x * direction < 0;
  const digits = digitsOf(kind);
  if (!Number.isFinite(x)) return inward ? -direction * scaled(1 - scaled(1, -digits), 3 - minExponentOf(kind)) : x;
  // Below a power of 2 the numbers are twice as close together.
  const e = x === 0 ? -Infinity : exponent(x) - (inward && Math.abs(fraction(x)) === 0.5 ? 1 : 0);
  const next = x + direction * scaled(1, Math.max(e, minExponentOf(kind)) - digits);
  return next === 0 ? 0 * x : kind === 4 ? Math.fround(next) : next;
}

/**
 * IEEE_IS_FINITE: whether X is neither infinite nor a NaN.
 *
 * @param x The number.
 */
export const ieeeIsFinite = (x: number): boolean => Number.isFinite(x);

/**
 * IEEE_IS_NEGATIVE: whether X is below zero, or is −0.
 *
 * @param x The number.
 */
export const ieeeIsNegative = (x: number): boolean => x < 0 || Object.is(x, -0);

/**
 * IEEE_IS_NORMAL: whether X is finite and not subnormal. Zero is normal.
 *
 * @param x The number.
 * @param kind Its size in bytes.
 */
export const ieeeIsNormal = (x: number, kind = 8): boolean => Number.isFinite(x) && exponent(x) >= minExponentOf(kind);
