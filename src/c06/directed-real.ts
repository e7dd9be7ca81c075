// NAG's later Fourier transforms of real sequences, whose spectra are stored as complex numbers.

import type { Sign } from "../core/transforms/interleaved";
import { middleIndex, transformSequences } from "../core/transforms/sequences";
import type { RealArray, WorkArray } from "../convention/arrays";
import { Checks } from "../convention/checks";
import type { Output } from "../convention/ref";
import { checkLimits, directed, succeed } from "./direct";

/** Transforms along the middle index of X(inner, N + 2, outer). */
function transformReal(check: Checks, sign: Sign, inner: number, n: number, outer: number, x: RealArray): void {
  checkLimits(check, inner * outer, n);
  const values = check.reals("X", x, inner * (n + 2) * outer);
  const kind = sign < 0 ? "realToPairs" : "pairsToReal";
  transformSequences(kind, n, 1 / Math.sqrt(n), values, null, middleIndex(inner, n + 2, outer));
}

/**
 * C06PAF: the Fourier transform of a real sequence. Each direction is the inverse of the other.
 *
 *     'F':  z(k) = 1/√N · Σ x(j)·exp(−2πi·jk/N)
 *     'B':  x(j) = 1/√N · Σ z(k)·exp(+2πi·jk/N),   j, k = 0..N−1,   z(N − k) = conj z(k)
 *
 * @param direct `'F'` for forward, `'B'` for backward.
 * @param x X(0:N+1). Real values fill the first N slots. A spectrum has Re z(k) in slot 2k and Im z(k) in slot 2k + 1,
 * for k = 0..N/2. Overwritten.
 * @param n The length, N ≥ 1. Any N costs O(N log N).
 * @param work Not needed. WORK(1) receives the length that NAG's routine asks for.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 N < 1; 2 DIRECT is not F or B. These numbers are unverified.
 */
export function c06paf(direct: string, x: RealArray, n: number, work: WorkArray, ifail: Output): number {
  const check = new Checks("C06PAF", arguments.length, 5);
  return directed(check, direct, { N: n }, ifail, (sign) => {
    transformReal(check, sign, 1, n, 1, x);
    return succeed(work, 3 * n + 100, [x], ifail);
  });
}

/**
 * C06PPF: Fourier transforms of M real sequences, stored in rows. Each direction is the inverse of the other.
 *
 *     'F':  z(k) = 1/√N · Σ x(j)·exp(−2πi·jk/N)
 *     'B':  x(j) = 1/√N · Σ z(k)·exp(+2πi·jk/N),   j, k = 0..N−1,   z(N − k) = conj z(k)
 *
 * @param direct `'F'` for forward, `'B'` for backward.
 * @param m The number of sequences, M ≥ 1.
 * @param n The length, N ≥ 1. Any N costs O(N log N).
 * @param x X(M, 0:N+1), one sequence to a row. Real values fill the first N slots. A spectrum has Re z(k) in slot 2k
 * and Im z(k) in slot 2k + 1, for k = 0..N/2. Overwritten.
 * @param work Not needed. WORK(1) receives the length that NAG's routine asks for.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 M < 1; 2 N < 1; 3 DIRECT is not F or B. These numbers are unverified.
 */
export function c06ppf(direct: string, m: number, n: number, x: RealArray, work: WorkArray, ifail: Output): number {
  const check = new Checks("C06PPF", arguments.length, 6);
  return directed(check, direct, { M: m, N: n }, ifail, (sign) => {
    transformReal(check, sign, m, n, 1, x);
    return succeed(work, m * n + 2 * n + 2 * m + 15, [x], ifail);
  });
}

/**
 * C06PQF: Fourier transforms of M real sequences, stored in columns. N comes before M. Each direction is the inverse of
 * the other.
 *
 *     'F':  z(k) = 1/√N · Σ x(j)·exp(−2πi·jk/N)
 *     'B':  x(j) = 1/√N · Σ z(k)·exp(+2πi·jk/N),   j, k = 0..N−1,   z(N − k) = conj z(k)
 *
 * @param direct `'F'` for forward, `'B'` for backward.
 * @param n The length, N ≥ 1. Any N costs O(N log N).
 * @param m The number of sequences, M ≥ 1.
 * @param x X(0:N+1, M), one sequence to a column. Real values fill the first N slots. A spectrum has Re z(k) in slot 2k
 * and Im z(k) in slot 2k + 1, for k = 0..N/2. Overwritten.
 * @param work Not needed. WORK(1) receives the length that NAG's routine asks for.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 M < 1; 2 N < 1; 3 DIRECT is not F or B. These numbers are unverified.
 */
export function c06pqf(direct: string, n: number, m: number, x: RealArray, work: WorkArray, ifail: Output): number {
  const check = new Checks("C06PQF", arguments.length, 6);
  return directed(check, direct, { M: m, N: n }, ifail, (sign) => {
    transformReal(check, sign, 1, n, m, x);
    return succeed(work, (m + 2) * n + 15, [x], ifail);
  });
}
