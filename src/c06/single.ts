// NAG's Fourier transforms of one sequence. The C06F routines differ from the C06E ones only in having a work array.

import type { Kind } from "../core/transforms/kinds";
import { middleIndex, transformSequences } from "../core/transforms/sequences";
import type { RealArray, WorkArray } from "../convention/arrays";
import { Checks } from "../convention/checks";
import { type Output, assign } from "../convention/ref";
import { singleLengthCode } from "./lengths";

function transformOne(check: Checks, kind: Kind, data: RealArray[], n: number, ifail: Output): number {
  const code = singleLengthCode(check, n, ifail);
  if (code) return code;
  check.side("N", n);
  const x = check.reals("X", data[0], n);
  const y = data.length > 1 ? check.reals("Y", data[1], n) : null;
  transformSequences(kind, n, 1 / Math.sqrt(n), x, y, middleIndex(1, n, 1));
  return assign(ifail, 0);
}

/**
 * C06EAF: the Fourier transform of a real sequence. C06GBF and then C06EBF undo it.
 *
 *     z(k) = 1/√N · Σ x(j)·exp(−2πi·jk/N),   j, k = 0..N−1
 *
 * @param x X(0:N−1). Overwritten by the transform in Hermitian form: Re z(k) in position k for k ≤ N/2, and Im z(k) in
 * position N − k for 0 < k < N/2.
 * @param n The length: more than 1, with no prime factor above 19 and at most 20 prime factors.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 N has a prime factor above 19; 2 N has more than 20 prime factors; 3 N ≤ 1.
 */
export function c06eaf(x: RealArray, n: number, ifail: Output): number {
  return transformOne(new Checks("C06EAF", arguments.length, 3), "realMinus", [x], n, ifail);
}

/**
 * C06FAF: the Fourier transform of a real sequence. C06GBF and then C06EBF undo it.
 *
 *     z(k) = 1/√N · Σ x(j)·exp(−2πi·jk/N),   j, k = 0..N−1
 *
 * @param x X(0:N−1). Overwritten by the transform in Hermitian form: Re z(k) in position k for k ≤ N/2, and Im z(k) in
 * position N − k for 0 < k < N/2.
 * @param n The length: more than 1, with no prime factor above 19 and at most 20 prime factors.
 * @param work Not used.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 N has a prime factor above 19; 2 N has more than 20 prime factors; 3 N ≤ 1.
 */
export function c06faf(x: RealArray, n: number, work: WorkArray, ifail: Output): number {
  return transformOne(new Checks("C06FAF", arguments.length, 4), "realMinus", [x], n, ifail);
}

/**
 * C06EBF: the Fourier transform of a Hermitian sequence, which is real.
 *
 *     x(k) = 1/√N · Σ z(j)·exp(−2πi·jk/N),   j, k = 0..N−1,   z(N − j) = conj z(j)
 *
 * @param x X(0:N−1): Re z(j) in position j for j ≤ N/2, and Im z(j) in position N − j for 0 < j < N/2. Overwritten by
 * the transform.
 * @param n The length: more than 1, with no prime factor above 19 and at most 20 prime factors.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 N has a prime factor above 19; 2 N has more than 20 prime factors; 3 N ≤ 1.
 */
export function c06ebf(x: RealArray, n: number, ifail: Output): number {
  return transformOne(new Checks("C06EBF", arguments.length, 3), "hermitianMinus", [x], n, ifail);
}

/**
 * C06FBF: the Fourier transform of a Hermitian sequence, which is real.
 *
 *     x(k) = 1/√N · Σ z(j)·exp(−2πi·jk/N),   j, k = 0..N−1,   z(N − j) = conj z(j)
 *
 * @param x X(0:N−1): Re z(j) in position j for j ≤ N/2, and Im z(j) in position N − j for 0 < j < N/2. Overwritten by
 * the transform.
 * @param n The length: more than 1, with no prime factor above 19 and at most 20 prime factors.
 * @param work Not used.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 N has a prime factor above 19; 2 N has more than 20 prime factors; 3 N ≤ 1.
 */
export function c06fbf(x: RealArray, n: number, work: WorkArray, ifail: Output): number {
  return transformOne(new Checks("C06FBF", arguments.length, 4), "hermitianMinus", [x], n, ifail);
}

/**
 * C06ECF: the Fourier transform of a complex sequence. For the inverse, call C06GCF before and after.
 *
 *     z(k) ← 1/√N · Σ z(j)·exp(−2πi·jk/N),   j, k = 0..N−1,   z = X + iY
 *
 * @param x X(0:N−1): the real parts. Overwritten by those of the transform.
 * @param y Y(0:N−1): the imaginary parts. Overwritten by those of the transform.
 * @param n The length: more than 1, with no prime factor above 19 and at most 20 prime factors.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 N has a prime factor above 19; 2 N has more than 20 prime factors; 3 N ≤ 1.
 */
export function c06ecf(x: RealArray, y: RealArray, n: number, ifail: Output): number {
  return transformOne(new Checks("C06ECF", arguments.length, 4), "complexMinus", [x, y], n, ifail);
}

/**
 * C06FCF: the Fourier transform of a complex sequence. For the inverse, call C06GCF before and after.
 *
 *     z(k) ← 1/√N · Σ z(j)·exp(−2πi·jk/N),   j, k = 0..N−1,   z = X + iY
 *
 * @param x X(0:N−1): the real parts. Overwritten by those of the transform.
 * @param y Y(0:N−1): the imaginary parts. Overwritten by those of the transform.
 * @param n The length: more than 1, with no prime factor above 19 and at most 20 prime factors.
 * @param work Not used.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 N has a prime factor above 19; 2 N has more than 20 prime factors; 3 N ≤ 1.
 */
export function c06fcf(x: RealArray, y: RealArray, n: number, work: WorkArray, ifail: Output): number {
  return transformOne(new Checks("C06FCF", arguments.length, 5), "complexMinus", [x, y], n, ifail);
}
