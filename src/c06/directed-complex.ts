// NAG's later Fourier transforms and convolution of sequences in COMPLEX arrays.

import { type Sign, convolveComplex, transformComplexSequences } from "../core/transforms/interleaved";
import { middleIndex, transformOne } from "../core/transforms/sequences";
import type { ComplexArray, WorkArray } from "../convention/arrays";
import { Checks } from "../convention/checks";
import { fail } from "../convention/ifail";
import type { Output } from "../convention/ref";
import { checkLimits, directed, succeed } from "./direct";
import { tooSmall } from "./multiple";

/** Transforms along the middle index of X(inner, N, outer). */
function transformComplex(check: Checks, sign: Sign, inner: number, n: number, outer: number, x: ComplexArray): void {
  checkLimits(check, inner * outer, n);
  const values = check.reals("X", x, 2 * inner * n * outer);
  transformComplexSequences(sign, n, 1 / Math.sqrt(n), values, middleIndex(inner, n, outer));
}

/**
 * C06PCF: the Fourier transform of a complex sequence. Each direction is the inverse of the other.
 *
 *     z(k) ← 1/√N · Σ z(j)·exp(∓2πi·jk/N),   j, k = 0..N−1,   minus for 'F'
 *
 * @param direct `'F'` for forward, `'B'` for backward.
 * @param x COMPLEX X(0:N−1), with real and imaginary parts in turn. Overwritten by the transform.
 * @param n The length, N ≥ 1. Any N costs O(N log N).
 * @param work Not needed. WORK(1) receives the length that NAG's routine asks for.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 N < 1; 2 DIRECT is not F or B. These numbers are unverified.
 */
export function c06pcf(direct: string, x: ComplexArray, n: number, work: WorkArray, ifail: Output): number {
  const check = new Checks("C06PCF", arguments.length, 5);
  return directed(check, direct, { N: n }, ifail, (sign) => {
    check.side("N", n);
    transformOne(sign < 0 ? "loneComplexMinus" : "loneComplexPlus", n, 1 / Math.sqrt(n), check.reals("X", x, 2 * n));
    return succeed(work, 2 * n + 15, [x], ifail);
  });
}

/**
 * C06PRF: Fourier transforms of M complex sequences, stored in rows. Each direction is the inverse of the other.
 *
 *     z(k) ← 1/√N · Σ z(j)·exp(∓2πi·jk/N),   j, k = 0..N−1,   minus for 'F'
 *
 * @param direct `'F'` for forward, `'B'` for backward.
 * @param m The number of sequences, M ≥ 1.
 * @param n The length, N ≥ 1. Any N costs O(N log N).
 * @param x COMPLEX X(M, 0:N−1), one sequence to a row, with real and imaginary parts in turn. Overwritten by the
 * transforms.
 * @param work Not needed. WORK(1) receives the length that NAG's routine asks for.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 M < 1; 2 N < 1; 3 DIRECT is not F or B. These numbers are unverified.
 */
export function c06prf(direct: string, m: number, n: number, x: ComplexArray, work: WorkArray, ifail: Output): number {
  const check = new Checks("C06PRF", arguments.length, 6);
  return directed(check, direct, { M: m, N: n }, ifail, (sign) => {
    transformComplex(check, sign, m, n, 1, x);
    return succeed(work, m * n + 2 * n + 15, [x], ifail);
  });
}

/**
 * C06PSF: Fourier transforms of M complex sequences, stored in columns. N comes before M. Each direction is the inverse
 * of the other.
 *
 *     z(k) ← 1/√N · Σ z(j)·exp(∓2πi·jk/N),   j, k = 0..N−1,   minus for 'F'
 *
 * @param direct `'F'` for forward, `'B'` for backward.
 * @param n The length, N ≥ 1. Any N costs O(N log N).
 * @param m The number of sequences, M ≥ 1.
 * @param x COMPLEX X(0:N−1, M), one sequence to a column, with real and imaginary parts in turn. Overwritten by the
 * transforms.
 * @param work Not needed. WORK(1) receives the length that NAG's routine asks for.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 M < 1; 2 N < 1; 3 DIRECT is not F or B. These numbers are unverified.
 */
export function c06psf(direct: string, n: number, m: number, x: ComplexArray, work: WorkArray, ifail: Output): number {
  const check = new Checks("C06PSF", arguments.length, 6);
  return directed(check, direct, { M: m, N: n }, ifail, (sign) => {
    transformComplex(check, sign, 1, n, m, x);
    return succeed(work, m * n + n + 15, [x], ifail);
  });
}

/**
 * C06PKF: the circular convolution or correlation of two complex sequences. There is no scale factor.
 *
 *     JOB = 1:  z(k) = Σ x(j)·y(k − j)
 *     JOB = 2:  z(k) = Σ conj x(j)·y(k + j),   j, k = 0..N−1, with subscripts modulo N
 *
 * @param job 1 for convolution, 2 for correlation.
 * @param x COMPLEX X(0:N−1), with real and imaginary parts in turn. Overwritten by z.
 * @param y COMPLEX Y(0:N−1). Overwritten by the forward transform of z, as C06PCF gives it.
 * @param n The length, N ≥ 1. Any N costs O(N log N).
 * @param work Not needed. WORK(1) receives the length that NAG's routine asks for.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 N < 1; 2 JOB is not 1 or 2. These numbers are unverified.
 */
// prettier-ignore
export function c06pkf(
  job: number, x: ComplexArray, y: ComplexArray, n: number, work: WorkArray, ifail: Output,
): number {
  const check = new Checks("C06PKF", arguments.length, 6);
  check.integers({ JOB: job, N: n });
  check.output("IFAIL", ifail);
  if (n < 1) return fail(check.routine, ifail, 1, tooSmall("N", n));
  if (job !== 1 && job !== 2) return fail(check.routine, ifail, 2, `JOB = ${job}, but it must be 1 or 2.`);
  check.side("N", n);
  convolveComplex(n, job === 2, check.reals("X", x, 2 * n), check.reals("Y", y, 2 * n));
  return succeed(work, 2 * n + 15, [x, y], ifail);
}
