// NAG's sine and cosine transforms of M sequences at once.

import type { RealArray, WorkArray } from "../convention/arrays";
import { Checks } from "../convention/checks";
import { fail } from "../convention/ifail";
import type { Output } from "../convention/ref";
import { badDirect } from "./direct";
import { Multiple } from "./multiple";

// prettier-ignore
function quarterWave(
  check: Checks, parity: "sine" | "cosine", direct: string, m: number, n: number, x: RealArray, init: string, trig: RealArray, ifail: Output,
): number {
  const letter = check.letter("DIRECT", direct);
  const call = new Multiple(check, m, n, init, trig, ifail);
  if (letter === "F") return call.transform(parity === "sine" ? "sineIII" : "cosineIII", 1 / Math.sqrt(n), [x]);
  if (letter === "B") return call.transform(parity === "sine" ? "sineII" : "cosineII", 2 / Math.sqrt(n), [x]);
  return call.code || fail(check.routine, ifail, 6, badDirect(direct));
}

/**
 * C06HAF: sine transforms of M sequences, each of N − 1 values. It is its own inverse.
 *
 *     x(k) ← √(2/N) · Σ x(j)·sin(πjk/N),   j, k = 1..N−1
 *
 * @param m The number of sequences, M ≥ 1.
 * @param n The number of intervals, N ≥ 1. Any N costs O(N log N).
 * @param x X(M, N), one sequence to a row. Overwritten by the transforms. Column N is not read, and is set to zero.
 * @param init `'I'` fills TRIG and transforms. `'S'` or `'R'` transforms with a TRIG filled earlier for the same N.
 * @param trig TRIG(2N).
 * @param work Not used.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 M < 1; 2 N < 1; 3 INIT is not I, S or R; 5 TRIG was not filled for this N.
 */
// prettier-ignore
export function c06haf(m: number, n: number, x: RealArray, init: string, trig: RealArray, work: WorkArray, ifail: Output): number {
  const call = new Multiple(new Checks("C06HAF", arguments.length, 7), m, n, init, trig, ifail);
  return call.transform("sineIPadded", Math.sqrt(2 / n), [x]);
}

/**
 * C06HBF: cosine transforms of M sequences, each of N + 1 values. It is its own inverse.
 *
 *     x(k) ← √(2/N) · [ x(0)/2 + Σ x(j)·cos(πjk/N) + (−1)^k·x(N)/2 ],   j = 1..N−1,  k = 0..N
 *
 * @param m The number of sequences, M ≥ 1.
 * @param n The number of intervals, N ≥ 1. Any N costs O(N log N).
 * @param x X(M, 0:N), one sequence to a row. Overwritten by the transforms.
 * @param init `'I'` fills TRIG and transforms. `'S'` or `'R'` transforms with a TRIG filled earlier for the same N.
 * @param trig TRIG(2N).
 * @param work Not used.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 M < 1; 2 N < 1; 3 INIT is not I, S or R; 5 TRIG was not filled for this N.
 */
// prettier-ignore
export function c06hbf(m: number, n: number, x: RealArray, init: string, trig: RealArray, work: WorkArray, ifail: Output): number {
  const call = new Multiple(new Checks("C06HBF", arguments.length, 7), m, n, init, trig, ifail);
  return call.transform("cosineI", Math.sqrt(2 / n), [x], n + 1);
}

/**
 * C06HCF: quarter-wave sine transforms of M sequences. Each direction is the inverse of the other.
 *
 *     'F':  y(k) = 1/√N · [ Σ x(j)·sin(πj(2k − 1)/2N) + (−1)^(k−1)·x(N)/2 ],   j = 1..N−1,  k = 1..N
 *     'B':  x(k) = 2/√N · Σ y(j)·sin(π(2j − 1)k/2N),                            j, k = 1..N
 *
 * @example
 * import { c06hcf, ref } from "fishpak";
 * const x = Float64Array.of(1, 0, 0, 0);
 * const trig = new Float64Array(8);
 * c06hcf("B", 1, 4, x, "I", trig, null, ref(0)); // The first mode: sin(πk/8), k = 1..4.
 * console.log(Array.from(x, (value) => value.toFixed(4)).join(" ")); // → 0.3827 0.7071 0.9239 1.0000
 * c06hcf("F", 1, 4, x, "S", trig, null, ref(0));
 * console.log(x[0].toFixed(4)); // → 1.0000
 *
 * @param direct `'F'` for forward, `'B'` for backward.
 * @param m The number of sequences, M ≥ 1.
 * @param n Their length, N ≥ 1. Any N costs O(N log N).
 * @param x X(M, N), one sequence to a row. Overwritten by the transforms.
 * @param init `'I'` fills TRIG and transforms. `'S'` or `'R'` transforms with a TRIG filled earlier for the same N.
 * @param trig TRIG(2N).
 * @param work Not used.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 M < 1; 2 N < 1; 3 INIT is not I, S or R; 5 TRIG was not filled for this N;
 * 6 DIRECT is not F or B.
 */
// prettier-ignore
export function c06hcf(
  direct: string, m: number, n: number, x: RealArray, init: string, trig: RealArray, work: WorkArray, ifail: Output,
): number {
  return quarterWave(new Checks("C06HCF", arguments.length, 8), "sine", direct, m, n, x, init, trig, ifail);
}

/**
 * C06HDF: quarter-wave cosine transforms of M sequences. Each direction is the inverse of the other.
 *
 *     'F':  y(k) = 1/√N · [ x(0)/2 + Σ x(j)·cos(πj(2k + 1)/2N) ],   j = 1..N−1,  k = 0..N−1
 *     'B':  x(k) = 2/√N · Σ y(j)·cos(π(2j + 1)k/2N),               j, k = 0..N−1
 *
 * @param direct `'F'` for forward, `'B'` for backward.
 * @param m The number of sequences, M ≥ 1.
 * @param n Their length, N ≥ 1. Any N costs O(N log N).
 * @param x X(M, 0:N−1), one sequence to a row. Overwritten by the transforms.
 * @param init `'I'` fills TRIG and transforms. `'S'` or `'R'` transforms with a TRIG filled earlier for the same N.
 * @param trig TRIG(2N).
 * @param work Not used.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 M < 1; 2 N < 1; 3 INIT is not I, S or R; 5 TRIG was not filled for this N;
 * 6 DIRECT is not F or B.
 */
// prettier-ignore
export function c06hdf(
  direct: string, m: number, n: number, x: RealArray, init: string, trig: RealArray, work: WorkArray, ifail: Output,
): number {
  return quarterWave(new Checks("C06HDF", arguments.length, 8), "cosine", direct, m, n, x, init, trig, ifail);
}
