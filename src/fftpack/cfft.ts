// FFTPACK's transforms of a complex periodic sequence.

import type { ComplexArray, RealArray } from "../convention/arrays";
import { Checks } from "../convention/checks";
import { type InPlace, inPlace } from "./in-place";
import { COMPLEX, setUp } from "./wsave";

const FORWARD: InPlace = { table: COMPLEX, name: "C", kind: "loneComplexMinus", scale: 1, offset: 0 };
const BACKWARD: InPlace = { table: COMPLEX, name: "C", kind: "loneComplexPlus", scale: 1, offset: 0 };

/**
 * CFFTI: sets up WSAVE for CFFTF and CFFTB.
 *
 * @param n The length, at least 1.
 * @param wsave Receives the record of N. It needs 4N + 15 real elements.
 */
export function cffti(n: number, wsave: RealArray): void {
  setUp(new Checks("CFFTI", arguments.length, 2), COMPLEX, n, wsave);
}

/**
 * ZFFTI: the double-precision name of {@link cffti}.
 *
 * @param n The length, at least 1.
 * @param wsave Receives the record of N. It needs 4N + 15 real elements.
 */
export function zffti(n: number, wsave: RealArray): void {
  setUp(new Checks("ZFFTI", arguments.length, 2), COMPLEX, n, wsave);
}

/**
 * DCFFTI: the double-precision name of {@link cffti}.
 *
 * @param n The length, at least 1.
 * @param wsave Receives the record of N. It needs 4N + 15 real elements.
 */
export function dcffti(n: number, wsave: RealArray): void {
  setUp(new Checks("DCFFTI", arguments.length, 2), COMPLEX, n, wsave);
}

/**
 * CFFTF: the Fourier transform of a complex sequence, unscaled.
 *
 *     z(k) = Σ c(j)·exp(−2πi·jk/N),   j, k = 0..N−1
 *
 * @param n The length, at least 1.
 * @param c N complex values, with the real and imaginary parts in turn. Overwritten.
 * @param wsave As CFFTI left it for this N. It does not change.
 * @throws RangeError if WSAVE was not set up for this N and this kind of transform.
 */
export function cfftf(n: number, c: ComplexArray, wsave: RealArray): void {
  inPlace(new Checks("CFFTF", arguments.length, 3), FORWARD, n, c, wsave);
}

/**
 * ZFFTF: the double-precision name of {@link cfftf}.
 *
 * @param n The length, at least 1.
 * @param c N complex values, with the real and imaginary parts in turn. Overwritten.
 * @param wsave As CFFTI left it for this N. It does not change.
 */
export function zfftf(n: number, c: ComplexArray, wsave: RealArray): void {
  inPlace(new Checks("ZFFTF", arguments.length, 3), FORWARD, n, c, wsave);
}

/**
 * DCFFTF: the double-precision name of {@link cfftf}.
 *
 * @param n The length, at least 1.
 * @param c N complex values, with the real and imaginary parts in turn. Overwritten.
 * @param wsave As CFFTI left it for this N. It does not change.
 */
export function dcfftf(n: number, c: ComplexArray, wsave: RealArray): void {
  inPlace(new Checks("DCFFTF", arguments.length, 3), FORWARD, n, c, wsave);
}

/**
 * CFFTB: the complex transform with the plus sign. After CFFTF it gives N times the data.
 *
 *     z(k) = Σ c(j)·exp(+2πi·jk/N),   j, k = 0..N−1
 *
 * @param n The length, at least 1.
 * @param c N complex values, with the real and imaginary parts in turn. Overwritten.
 * @param wsave As CFFTI left it for this N. It does not change.
 * @throws RangeError if WSAVE was not set up for this N and this kind of transform.
 */
export function cfftb(n: number, c: ComplexArray, wsave: RealArray): void {
  inPlace(new Checks("CFFTB", arguments.length, 3), BACKWARD, n, c, wsave);
}

/**
 * ZFFTB: the double-precision name of {@link cfftb}.
 *
 * @param n The length, at least 1.
 * @param c N complex values, with the real and imaginary parts in turn. Overwritten.
 * @param wsave As CFFTI left it for this N. It does not change.
 */
export function zfftb(n: number, c: ComplexArray, wsave: RealArray): void {
  inPlace(new Checks("ZFFTB", arguments.length, 3), BACKWARD, n, c, wsave);
}

/**
 * DCFFTB: the double-precision name of {@link cfftb}.
 *
 * @param n The length, at least 1.
 * @param c N complex values, with the real and imaginary parts in turn. Overwritten.
 * @param wsave As CFFTI left it for this N. It does not change.
 */
export function dcfftb(n: number, c: ComplexArray, wsave: RealArray): void {
  inPlace(new Checks("DCFFTB", arguments.length, 3), BACKWARD, n, c, wsave);
}
