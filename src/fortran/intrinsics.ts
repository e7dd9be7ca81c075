// The operations that JavaScript spells alike but does differently. MOD is `%`, and INT is `Math.trunc`.

import { describe } from "../convention/arrays";

/**
 * Integer division, I/J, which truncates towards zero.
 *
 * @param i The dividend.
 * @param j The divisor.
 */
export function idiv(i: number, j: number): number {
  if (!Number.isInteger(i) || !Number.isInteger(j) || j === 0)
    throw new RangeError(`idiv needs an integer and a non-zero integer, but got ${describe(i)} and ${describe(j)}`);
  return (i - (i % j)) / j + 0;
}

/**
 * NINT: the nearest integer, with halves rounded away from zero. `Math.round` rounds them up.
 *
 * @param x The number to round.
 */
export function nint(x: number): number {
  return x < 0 ? 0 - Math.round(-x) : Math.round(x) + 0;
}

/**
 * SIGN(A, B): the size of A with the sign of B. As in gfortran, a negative zero counts as negative.
 *
 * @param a The number whose size is taken.
 * @param b The number whose sign is taken.
 */
export function sign(a: number, b: number): number {
  return b < 0 || Object.is(b, -0) ? -Math.abs(a) : Math.abs(a);
}

/**
 * MODULO(A, P): the remainder with the sign of P. `%` gives that of A, as MOD does.
 *
 * @param a The dividend.
 * @param p The divisor, whose sign the result takes.
 */
export function modulo(a: number, p: number): number {
  if (p === 0) throw new RangeError("modulo needs a non-zero second argument");
  const remainder = a % p;
  return remainder !== 0 && remainder < 0 !== p < 0 ? remainder + p : remainder + 0;
}
