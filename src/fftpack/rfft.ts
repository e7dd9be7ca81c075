// FFTPACK's transforms of a real periodic sequence.

import type { RealArray } from "../convention/arrays";
import { Checks } from "../convention/checks";
import { type InPlace, inPlace } from "./in-place";
import { REAL, setUp } from "./wsave";

const FORWARD: InPlace = { table: REAL, name: "R", kind: "realToPacked", scale: 1, offset: 0 };
const BACKWARD: InPlace = { table: REAL, name: "R", kind: "packedToReal", scale: 1, offset: 0 };

/**
 * RFFTI: sets up WSAVE for RFFTF and RFFTB.
 *
 * @param n The length, at least 1.
 * @param wsave Receives the record of N. It needs 2N + 15 elements.
 */
export function rffti(n: number, wsave: RealArray): void {
  setUp(new Checks("RFFTI", arguments.length, 2), REAL, n, wsave);
}

/**
 * DFFTI: the double-precision name of {@link rffti}.
 *
 * @param n The length, at least 1.
 * @param wsave Receives the record of N. It needs 2N + 15 elements.
 */
export function dffti(n: number, wsave: RealArray): void {
  setUp(new Checks("DFFTI", arguments.length, 2), REAL, n, wsave);
}

/**
 * DRFFTI: the double-precision name of {@link rffti}.
 *
 * @param n The length, at least 1.
 * @param wsave Receives the record of N. It needs 2N + 15 elements.
 */
export function drffti(n: number, wsave: RealArray): void {
  setUp(new Checks("DRFFTI", arguments.length, 2), REAL, n, wsave);
}

/**
 * RFFTF: the Fourier transform of a real sequence, unscaled.
 *
 *     z(k) = Σ r(j)·exp(−2πi·jk/N),   j, k = 0..N−1
 *
 * @param n The length, at least 1.
 * @param r N values. Overwritten by Re z(0), Re z(1), Im z(1), Re z(2), …; for even N the last is Re z(N/2).
 * @param wsave As RFFTI left it for this N. It does not change.
 * @throws RangeError if WSAVE was not set up for this N and this kind of transform.
 * @example
 * import { rfftf, rffti } from "fishpak/fftpack";
 *
 * const wsave = new Float64Array(2 * 4 + 15);
 * const r = [1, 2, 3, 4];
 * rffti(4, wsave);
 * rfftf(4, r, wsave);
 * console.log(r.join(" ")); // → 10 -2 2 -2
 */
export function rfftf(n: number, r: RealArray, wsave: RealArray): void {
  inPlace(new Checks("RFFTF", arguments.length, 3), FORWARD, n, r, wsave);
}

/**
 * DFFTF: the double-precision name of {@link rfftf}.
 *
 * @param n The length, at least 1.
 * @param r N values. Overwritten by Re z(0), Re z(1), Im z(1), Re z(2), …; for even N the last is Re z(N/2).
 * @param wsave As RFFTI left it for this N. It does not change.
 */
export function dfftf(n: number, r: RealArray, wsave: RealArray): void {
  inPlace(new Checks("DFFTF", arguments.length, 3), FORWARD, n, r, wsave);
}

/**
 * DRFFTF: the double-precision name of {@link rfftf}.
 *
 * @param n The length, at least 1.
 * @param r N values. Overwritten by Re z(0), Re z(1), Im z(1), Re z(2), …; for even N the last is Re z(N/2).
 * @param wsave As RFFTI left it for this N. It does not change.
 */
export function drfftf(n: number, r: RealArray, wsave: RealArray): void {
  inPlace(new Checks("DRFFTF", arguments.length, 3), FORWARD, n, r, wsave);
}

/**
 * RFFTB: a real sequence from its spectrum. After RFFTF it gives N times the data.
 *
 *     r(j) = Σ z(k)·exp(+2πi·jk/N),   j, k = 0..N−1,   z(N − k) = conj z(k)
 *
 * @param n The length, at least 1.
 * @param r The spectrum in N elements, in the order of RFFTF. Overwritten by the sequence.
 * @param wsave As RFFTI left it for this N. It does not change.
 * @throws RangeError if WSAVE was not set up for this N and this kind of transform.
 */
export function rfftb(n: number, r: RealArray, wsave: RealArray): void {
  inPlace(new Checks("RFFTB", arguments.length, 3), BACKWARD, n, r, wsave);
}

/**
 * DFFTB: the double-precision name of {@link rfftb}.
 *
 * @param n The length, at least 1.
 * @param r The spectrum in N elements, in the order of RFFTF. Overwritten by the sequence.
 * @param wsave As RFFTI left it for this N. It does not change.
 */
export function dfftb(n: number, r: RealArray, wsave: RealArray): void {
  inPlace(new Checks("DFFTB", arguments.length, 3), BACKWARD, n, r, wsave);
}

/**
 * DRFFTB: the double-precision name of {@link rfftb}.
 *
 * @param n The length, at least 1.
 * @param r The spectrum in N elements, in the order of RFFTF. Overwritten by the sequence.
 * @param wsave As RFFTI left it for this N. It does not change.
 */
export function drfftb(n: number, r: RealArray, wsave: RealArray): void {
  inPlace(new Checks("DRFFTB", arguments.length, 3), BACKWARD, n, r, wsave);
}
