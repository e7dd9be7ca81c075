// NAG's Fourier transforms of M sequences at once.

import type { RealArray, WorkArray } from "../convention/arrays";
import { Checks } from "../convention/checks";
import type { Output } from "../convention/ref";
import { Multiple } from "./multiple";

/**
 * C06FPF: Fourier transforms of M real sequences.
 *
 *     z(k) = 1/√N · Σ x(j)·exp(−2πi·jk/N),   j, k = 0..N−1
 *
 * With z(k) = a(k) + i·b(k), the result is in Hermitian form: a(k) in position k for k ≤ N/2, and b(k) in position
 * N − k for 0 < k < N/2. C06GQF and then C06FQF undo it.
 *
 * @param m The number of sequences, M ≥ 1.
 * @param n Their length, N ≥ 1. Any N costs O(N log N).
 * @param x X(M, 0:N−1), one sequence to a row. Overwritten by the transforms.
 * @param init `'I'` fills TRIG and transforms. `'S'` or `'R'` transforms with a TRIG filled earlier for the same N.
 * @param trig TRIG(2N).
 * @param work Not used.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 M < 1; 2 N < 1; 3 INIT is not I, S or R; 5 TRIG was not filled for this N.
 */
// prettier-ignore
export function c06fpf(m: number, n: number, x: RealArray, init: string, trig: RealArray, work: WorkArray, ifail: Output): number {
  const call = new Multiple(new Checks("C06FPF", arguments.length, 7), m, n, init, trig, ifail);
  return call.transform("realMinus", 1 / Math.sqrt(n), [x]);
}

/**
 * C06FQF: Fourier transforms of M Hermitian sequences, which are real.
 *
 *     x(k) = 1/√N · Σ z(j)·exp(−2πi·jk/N),   j, k = 0..N−1,   z(N − j) = conj z(j)
 *
 * With z(j) = a(j) + i·b(j), the input holds a(j) in position j for j ≤ N/2, and b(j) in position N − j for
 * 0 < j < N/2. The sign is that of C06FPF: call C06GQF first to get its inverse.
 *
 * @example
 * import { c06fqf, ref } from "fishpak";
 * // z = (1, 2 + 3i, 5, 2 − 3i), stored as a(0), a(1), a(2), b(1).
 * const x = Float64Array.of(1, 2, 5, 3);
 * c06fqf(1, 4, x, "I", new Float64Array(8), null, ref(0));
 * console.log(x.join(" ")); // → 5 1 1 -5
 *
 * @param m The number of sequences, M ≥ 1.
 * @param n Their length, N ≥ 1. Any N costs O(N log N).
 * @param x X(M, 0:N−1), one sequence to a row, in Hermitian form. Overwritten by the real transforms.
 * @param init `'I'` fills TRIG and transforms. `'S'` or `'R'` transforms with a TRIG filled earlier for the same N.
 * @param trig TRIG(2N).
 * @param work Not used.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 M < 1; 2 N < 1; 3 INIT is not I, S or R; 5 TRIG was not filled for this N.
 */
// prettier-ignore
export function c06fqf(m: number, n: number, x: RealArray, init: string, trig: RealArray, work: WorkArray, ifail: Output): number {
  const call = new Multiple(new Checks("C06FQF", arguments.length, 7), m, n, init, trig, ifail);
  return call.transform("hermitianMinus", 1 / Math.sqrt(n), [x]);
}

/**
 * C06FRF: Fourier transforms of M complex sequences.
 *
 *     z(k) ← 1/√N · Σ z(j)·exp(−2πi·jk/N),   j, k = 0..N−1,   z = X + iY
 *
 * For the inverse, call C06GCF on Y before and after.
 *
 * @param m The number of sequences, M ≥ 1.
 * @param n Their length, N ≥ 1. Any N costs O(N log N).
 * @param x X(M, 0:N−1): the real parts, one sequence to a row. Overwritten by those of the transforms.
 * @param y Y(M, 0:N−1): the imaginary parts, one sequence to a row. Overwritten by those of the transforms.
 * @param init `'I'` fills TRIG and transforms. `'S'` or `'R'` transforms with a TRIG filled earlier for the same N.
 * @param trig TRIG(2N).
 * @param work Not used.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 M < 1; 2 N < 1; 3 INIT is not I, S or R; 5 TRIG was not filled for this N.
 */
// prettier-ignore
export function c06frf(
  m: number, n: number, x: RealArray, y: RealArray, init: string, trig: RealArray, work: WorkArray, ifail: Output,
): number {
  const call = new Multiple(new Checks("C06FRF", arguments.length, 8), m, n, init, trig, ifail);
  return call.transform("complexMinus", 1 / Math.sqrt(n), [x, y]);
}
