// The intrinsics whose nearest counterparts in JavaScript behave differently. The MOD of reals is simply `%`, and
// truncation is `Math.trunc`.

import { describe } from "../convention/arrays";

/**
 * Integer division, I/J, which truncates towards zero.
 *
 * @param i The dividend.
 * @param j The divisor.
 */
export function idiv(i: number, j: number): number {
  return (i | 0) === i && (j | 0) === j && j > 0 ? (i / j) | 0 : checkedQuotient(i, j);
}

function checkedQuotient(i: number, j: number): number {
  if (!Number.isInteger(i) || !Number.isInteger(j))
    throw new RangeError(`idiv needs two integers, but got ${describe(i)} and ${describe(j)}`);
  if (j === 0) throw new RangeError(`Integer division by zero: ${i}/0`);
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

/**
 * Rounds to REAL*4. It is `Math.fround`.
 *
 * @param x The number to round.
 */
export const fround: (x: number) => number = Math.fround;

/**
 * INT, as an INTEGER*4. What is out of range gives −2147483648, as it does on x86.
 *
 * @param x The number whose fraction is dropped.
 */
export const int = (x: number): number => (Math.abs(x) < 2147483648 ? x | 0 : -2147483648);

/**
 * ANINT: the nearest whole number, with halves rounded away from zero. A zero keeps the sign of X.
 *
 * @param x The number to round.
 */
export const anint = (x: number): number => (x < 0 ? -Math.round(-x) : Math.round(x));

/**
 * MOD of integers: the remainder with the sign of I.
 *
 * @param i The dividend.
 * @param j The divisor, which must not be zero.
 */
export function mod(i: number, j: number): number {
  if (j === 0) throw new RangeError("mod needs a non-zero second argument");
  return i < 0 ? 0 - (-i % j) : i % j;
}

/**
 * MODULO of reals. A zero has the sign of P, and a zero P gives NaN.
 *
 * @param a The dividend.
 * @param p The divisor, whose sign the result takes.
 */
export const realModulo = (a: number, p: number): number => (p === 0 ? NaN : a % p === 0 ? sign(0, p) : modulo(a, p));

/**
 * DIM: the positive difference.
 *
 * @param x The number to subtract from.
 * @param y The number to subtract.
 */
export const dim = (x: number, y: number): number => (x - y <= 0 ? 0 : x - y);

/**
 * A .AND. B, where B has a side effect. Unlike `&&`, it has evaluated both, as gfortran does.
 *
 * @param a The left operand.
 * @param b The right operand.
 */
export const both = (a: boolean, b: boolean): boolean => a && b;

/**
 * A .OR. B, where B has a side effect. Unlike `||`, it has evaluated both, as gfortran does.
 *
 * @param a The left operand.
 * @param b The right operand.
 */
export const either = (a: boolean, b: boolean): boolean => a || b;
