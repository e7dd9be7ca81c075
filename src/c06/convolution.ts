// NAG's circular convolution and correlation.

import { convolve } from "../core/transforms/convolution";
import type { RealArray, WorkArray } from "../convention/arrays";
import { Checks } from "../convention/checks";
import { fail } from "../convention/ifail";
import { type Output, assign } from "../convention/ref";
import { singleLengthCode } from "./lengths";

function convolution(check: Checks, job: number, x: RealArray, y: RealArray, n: number, ifail: Output): number {
  check.integer("JOB", job);
  const code = singleLengthCode(check, n, ifail);
  if (code) return code;
  if (job !== 1 && job !== 2) return fail(check.routine, ifail, 4, `JOB = ${job}, but it must be 1 or 2.`);
  check.side("N", n);
  convolve(n, job === 2, check.reals("X", x, n), check.reals("Y", y, n));
  return assign(ifail, 0);
}

/**
 * C06EKF: the circular convolution or correlation of two real sequences. There is no scale factor.
 *
 *     JOB = 1:  z(k) = Σ x(j)·y(k − j)
 *     JOB = 2:  z(k) = Σ x(j)·y(k + j),   j, k = 0..N−1, with subscripts modulo N
 *
 * @param job 1 for convolution, 2 for correlation.
 * @param x X(0:N−1). Overwritten by z.
 * @param y Y(0:N−1). Overwritten by the transform of z, as C06EAF gives it.
 * @param n The length: more than 1, with no prime factor above 19 and at most 20 prime factors.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 N has a prime factor above 19; 2 N has more than 20 prime factors; 3 N ≤ 1; 4 JOB is not 1
 * or 2.
 */
export function c06ekf(job: number, x: RealArray, y: RealArray, n: number, ifail: Output): number {
  return convolution(new Checks("C06EKF", arguments.length, 5), job, x, y, n, ifail);
}

/**
 * C06FKF: the circular convolution or correlation of two real sequences. There is no scale factor.
 *
 *     JOB = 1:  z(k) = Σ x(j)·y(k − j)
 *     JOB = 2:  z(k) = Σ x(j)·y(k + j),   j, k = 0..N−1, with subscripts modulo N
 *
 * @param job 1 for convolution, 2 for correlation.
 * @param x X(0:N−1). Overwritten by z.
 * @param y Y(0:N−1). Overwritten by the transform of z, as C06EAF gives it.
 * @param n The length: more than 1, with no prime factor above 19 and at most 20 prime factors.
 * @param work Not used.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 N has a prime factor above 19; 2 N has more than 20 prime factors; 3 N ≤ 1; 4 JOB is not 1
 * or 2.
 */
export function c06fkf(job: number, x: RealArray, y: RealArray, n: number, work: WorkArray, ifail: Output): number {
  return convolution(new Checks("C06FKF", arguments.length, 6), job, x, y, n, ifail);
}
