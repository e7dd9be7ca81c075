// FFTPACK's simplified real transforms, between a sequence and the coefficients of its cosines and sines.

import type { RealArray, RealArrayOrDummy } from "../convention/arrays";
import { Checks } from "../convention/checks";
import { type Output, assign } from "../convention/ref";
import type { Values } from "../core/runtime/copy";
import { analyse, synthesise } from "../core/transforms/coefficients";
import { SERIES, checkSetUp, setUp } from "./wsave";

/** With N = 1 there are no coefficients, and their arrays are dummies. */
const coefficients = (check: Checks, name: string, array: RealArrayOrDummy, n: number): Values =>
  n === 1 ? [] : check.reals(name, array, n >> 1);

function forward(
  check: Checks,
  n: number,
  r: RealArray,
  azero: Output,
  a: RealArrayOrDummy,
  b: RealArrayOrDummy,
  wsave: RealArray,
): void {
  checkSetUp(check, SERIES, n, wsave);
  check.output("AZERO", azero);
  assign(azero, analyse(n, check.reals("R", r, n), coefficients(check, "A", a, n), coefficients(check, "B", b, n)));
}

function backward(
  check: Checks,
  n: number,
  r: RealArray,
  azero: Output,
  a: RealArrayOrDummy,
  b: RealArrayOrDummy,
  wsave: RealArray,
): void {
  checkSetUp(check, SERIES, n, wsave);
  check.output("AZERO", azero);
  const mean = typeof azero === "number" ? azero : azero.value;
  if (typeof mean !== "number") throw check.wrongType("AZERO", "a number", mean);
  synthesise(n, check.reals("R", r, n), mean, coefficients(check, "A", a, n), coefficients(check, "B", b, n));
}

/**
 * EZFFTI: sets up WSAVE for EZFFTF and EZFFTB.
 *
 * @param n The length, at least 1.
 * @param wsave Receives the record of N. It needs 3N + 15 elements.
 */
export function ezffti(n: number, wsave: RealArray): void {
  setUp(new Checks("EZFFTI", arguments.length, 2), SERIES, n, wsave);
}

/**
 * DZFFTI: the double-precision name of {@link ezffti}.
 *
 * @param n The length, at least 1.
 * @param wsave Receives the record of N. It needs 3N + 15 elements.
 */
export function dzffti(n: number, wsave: RealArray): void {
  setUp(new Checks("DZFFTI", arguments.length, 2), SERIES, n, wsave);
}

/**
 * EZFFTF: the Fourier coefficients of a real sequence. It is the exact inverse of EZFFTB.
 *
 *     r(j) = AZERO + Σ A(k)·cos(2πjk/N) + B(k)·sin(2πjk/N),   j = 0..N−1,   k = 1..N/2
 *
 * @param n The length, at least 1.
 * @param r N real values. They do not change.
 * @param azero Receives the mean.
 * @param a Receives the N/2 coefficients of the cosines, with N/2 rounded down.
 * @param b Receives those of the sines. For even N the last is 0.
 * @param wsave As EZFFTI left it for this N. It does not change.
 * @throws RangeError if WSAVE was not set up for this N and this kind of transform.
 */
export function ezfftf(
  n: number,
  r: RealArray,
  azero: Output,
  a: RealArrayOrDummy,
  b: RealArrayOrDummy,
  wsave: RealArray,
): void {
  forward(new Checks("EZFFTF", arguments.length, 6), n, r, azero, a, b, wsave);
}

/**
 * DZFFTF: the double-precision name of {@link ezfftf}.
 *
 * @param n The length, at least 1.
 * @param r N real values. They do not change.
 * @param azero Receives the mean.
 * @param a Receives the N/2 coefficients of the cosines, with N/2 rounded down.
 * @param b Receives those of the sines. For even N the last is 0.
 * @param wsave As EZFFTI left it for this N. It does not change.
 */
export function dzfftf(
  n: number,
  r: RealArray,
  azero: Output,
  a: RealArrayOrDummy,
  b: RealArrayOrDummy,
  wsave: RealArray,
): void {
  forward(new Checks("DZFFTF", arguments.length, 6), n, r, azero, a, b, wsave);
}

/**
 * EZFFTB: a real sequence from its Fourier coefficients.
 *
 *     r(j) = AZERO + Σ A(k)·cos(2πjk/N) + B(k)·sin(2πjk/N),   j = 0..N−1,   k = 1..N/2
 *
 * @param n The length, at least 1.
 * @param r Receives the N real values.
 * @param azero The mean: a number, or the Ref that EZFFTF set.
 * @param a The N/2 coefficients of the cosines, with N/2 rounded down. They do not change.
 * @param b Those of the sines. For even N the last is ignored.
 * @param wsave As EZFFTI left it for this N. It does not change.
 * @throws RangeError if WSAVE was not set up for this N and this kind of transform.
 */
export function ezfftb(
  n: number,
  r: RealArray,
  azero: Output,
  a: RealArrayOrDummy,
  b: RealArrayOrDummy,
  wsave: RealArray,
): void {
  backward(new Checks("EZFFTB", arguments.length, 6), n, r, azero, a, b, wsave);
}

/**
 * DZFFTB: the double-precision name of {@link ezfftb}.
 *
 * @param n The length, at least 1.
 * @param r Receives the N real values.
 * @param azero The mean: a number, or the Ref that EZFFTF set.
 * @param a The N/2 coefficients of the cosines, with N/2 rounded down. They do not change.
 * @param b Those of the sines. For even N the last is ignored.
 * @param wsave As EZFFTI left it for this N. It does not change.
 */
export function dzfftb(
  n: number,
  r: RealArray,
  azero: Output,
  a: RealArrayOrDummy,
  b: RealArrayOrDummy,
  wsave: RealArray,
): void {
  backward(new Checks("DZFFTB", arguments.length, 6), n, r, azero, a, b, wsave);
}
