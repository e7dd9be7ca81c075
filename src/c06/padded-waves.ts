// NAG's later sine and cosine transforms: those of C06HAF to C06HDF, with two more columns in X and no TRIG.

import type { Kind } from "../core/transforms/kinds";
import { middleIndex, transformSequences } from "../core/transforms/sequences";
import type { RealArray, WorkArray } from "../convention/arrays";
import { Checks } from "../convention/checks";
import type { Output } from "../convention/ref";
import { checkLimits, directed, succeed } from "./direct";
import { sizeCode } from "./multiple";

// prettier-ignore
function transformWaves(
  check: Checks, kind: Kind, scale: number, m: number, n: number, x: RealArray, work: WorkArray, ifail: Output,
): number {
  checkLimits(check, m, n);
  const length = kind === "cosineI" ? n + 1 : n;
  const values = check.reals("X", x, m * (length + 2));
  transformSequences(kind, n, scale, values, null, middleIndex(m, length, 1));
  values.fill(0, m * length, m * (length + 2));
  return succeed(work, m * n + 2 * n + 2 * m + 15, [x], ifail);
}

/**
 * C06RAF: sine transforms of M sequences, each of N − 1 values. It is its own inverse.
 *
 *     x(k) ← √(2/N) · Σ x(j)·sin(πjk/N),   j, k = 1..N−1
 *
 * @param m The number of sequences, M ≥ 1.
 * @param n The number of intervals, N ≥ 1. Any N costs O(N log N).
 * @param x X(M, N+2), one sequence to a row. Overwritten by the transforms. The last three columns are not read, and
 * are set to zero.
 * @param work Not needed. WORK(1) receives the length that NAG's routine asks for.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 M < 1; 2 N < 1. These numbers are unverified.
 */
export function c06raf(m: number, n: number, x: RealArray, work: WorkArray, ifail: Output): number {
  const check = new Checks("C06RAF", arguments.length, 5);
  return sizeCode(check, m, n, ifail) || transformWaves(check, "sineIPadded", Math.sqrt(2 / n), m, n, x, work, ifail);
}

/**
 * C06RBF: cosine transforms of M sequences, each of N + 1 values. It is its own inverse.
 *
 *     x(k) ← √(2/N) · [ x(0)/2 + Σ x(j)·cos(πjk/N) + (−1)^k·x(N)/2 ],   j = 1..N−1,  k = 0..N
 *
 * @param m The number of sequences, M ≥ 1.
 * @param n The number of intervals, N ≥ 1. Any N costs O(N log N).
 * @param x X(M, 0:N+2), one sequence to a row. Overwritten by the transforms. The last two columns are not read, and
 * are set to zero.
 * @param work Not needed. WORK(1) receives the length that NAG's routine asks for.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 M < 1; 2 N < 1. These numbers are unverified.
 */
export function c06rbf(m: number, n: number, x: RealArray, work: WorkArray, ifail: Output): number {
  const check = new Checks("C06RBF", arguments.length, 5);
  return sizeCode(check, m, n, ifail) || transformWaves(check, "cosineI", Math.sqrt(2 / n), m, n, x, work, ifail);
}

/**
 * C06RCF: quarter-wave sine transforms of M sequences. Each direction is the inverse of the other.
 *
 *     'F':  y(k) = 1/√N · [ Σ x(j)·sin(πj(2k − 1)/2N) + (−1)^(k−1)·x(N)/2 ],   j = 1..N−1,  k = 1..N
 *     'B':  x(k) = 2/√N · Σ y(j)·sin(π(2j − 1)k/2N),                            j, k = 1..N
 *
 * @param direct `'F'` for forward, `'B'` for backward.
 * @param m The number of sequences, M ≥ 1.
 * @param n The length, N ≥ 1. Any N costs O(N log N).
 * @param x X(M, N+2), one sequence to a row. Overwritten by the transforms. The last two columns are not read, and are
 * set to zero.
 * @param work Not needed. WORK(1) receives the length that NAG's routine asks for.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 M < 1; 2 N < 1; 3 DIRECT is not F or B. These numbers are unverified.
 */
export function c06rcf(direct: string, m: number, n: number, x: RealArray, work: WorkArray, ifail: Output): number {
  const check = new Checks("C06RCF", arguments.length, 6);
  return directed(check, direct, { M: m, N: n }, ifail, (sign) =>
    transformWaves(check, sign < 0 ? "sineIII" : "sineII", (sign < 0 ? 1 : 2) / Math.sqrt(n), m, n, x, work, ifail),
  );
}

/**
 * C06RDF: quarter-wave cosine transforms of M sequences. Each direction is the inverse of the other.
 *
 *     'F':  y(k) = 1/√N · [ x(0)/2 + Σ x(j)·cos(πj(2k + 1)/2N) ],   j = 1..N−1,  k = 0..N−1
 *     'B':  x(k) = 2/√N · Σ y(j)·cos(π(2j + 1)k/2N),               j, k = 0..N−1
 *
 * @param direct `'F'` for forward, `'B'` for backward.
 * @param m The number of sequences, M ≥ 1.
 * @param n The length, N ≥ 1. Any N costs O(N log N).
 * @param x X(M, 0:N+1), one sequence to a row. Overwritten by the transforms. The last two columns are not read, and
 * are set to zero.
 * @param work Not needed. WORK(1) receives the length that NAG's routine asks for.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 M < 1; 2 N < 1; 3 DIRECT is not F or B. These numbers are unverified.
 */
export function c06rdf(direct: string, m: number, n: number, x: RealArray, work: WorkArray, ifail: Output): number {
  const check = new Checks("C06RDF", arguments.length, 6);
  return directed(check, direct, { M: m, N: n }, ifail, (sign) =>
    transformWaves(check, sign < 0 ? "cosineIII" : "cosineII", (sign < 0 ? 1 : 2) / Math.sqrt(n), m, n, x, work, ifail),
  );
}
