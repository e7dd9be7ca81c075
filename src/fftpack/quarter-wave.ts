// FFTPACK's quarter-wave transforms, which have only odd wavenumbers.

import type { RealArray } from "../convention/arrays";
import { Checks } from "../convention/checks";
import { type InPlace, inPlace } from "./in-place";
import { QUARTER, setUp } from "./wsave";

const SINE_FORWARD: InPlace = { table: QUARTER, name: "X", kind: "sineIII", scale: 2, offset: 0 };
const SINE_BACKWARD: InPlace = { table: QUARTER, name: "X", kind: "sineII", scale: 4, offset: 0 };
const COSINE_FORWARD: InPlace = { table: QUARTER, name: "X", kind: "cosineIII", scale: 2, offset: 0 };
const COSINE_BACKWARD: InPlace = { table: QUARTER, name: "X", kind: "cosineII", scale: 4, offset: 0 };

/**
 * SINQI: sets up WSAVE for SINQF, SINQB, COSQF and COSQB.
 *
 * @param n The length, at least 1.
 * @param wsave Receives the record of N. It needs 3N + 15 elements.
 */
export function sinqi(n: number, wsave: RealArray): void {
  setUp(new Checks("SINQI", arguments.length, 2), QUARTER, n, wsave);
}

/**
 * DSINQI: the double-precision name of {@link sinqi}.
 *
 * @param n The length, at least 1.
 * @param wsave Receives the record of N. It needs 3N + 15 elements.
 */
export function dsinqi(n: number, wsave: RealArray): void {
  setUp(new Checks("DSINQI", arguments.length, 2), QUARTER, n, wsave);
}

/**
 * SINQF: the forward quarter-wave sine transform.
 *
 *     y(k) = (−1)^(k−1)·x(N) + 2·Σ x(j)·sin(πj(2k − 1)/2N),   j = 1..N−1,   k = 1..N
 *
 * @param n The length, at least 1.
 * @param x N values. Overwritten by y.
 * @param wsave As SINQI or COSQI left it for this N. It does not change.
 * @throws RangeError if WSAVE was not set up for this N and this kind of transform.
 */
export function sinqf(n: number, x: RealArray, wsave: RealArray): void {
  inPlace(new Checks("SINQF", arguments.length, 3), SINE_FORWARD, n, x, wsave);
}

/**
 * DSINQF: the double-precision name of {@link sinqf}.
 *
 * @param n The length, at least 1.
 * @param x N values. Overwritten by y.
 * @param wsave As SINQI or COSQI left it for this N. It does not change.
 */
export function dsinqf(n: number, x: RealArray, wsave: RealArray): void {
  inPlace(new Checks("DSINQF", arguments.length, 3), SINE_FORWARD, n, x, wsave);
}

/**
 * SINQB: the backward quarter-wave sine transform. After SINQF it gives 4N times the data.
 *
 *     y(k) = 4·Σ x(j)·sin(π(2j − 1)k/2N),   j, k = 1..N
 *
 * @param n The length, at least 1.
 * @param x N values. Overwritten by y.
 * @param wsave As SINQI or COSQI left it for this N. It does not change.
 * @throws RangeError if WSAVE was not set up for this N and this kind of transform.
 */
export function sinqb(n: number, x: RealArray, wsave: RealArray): void {
  inPlace(new Checks("SINQB", arguments.length, 3), SINE_BACKWARD, n, x, wsave);
}

/**
 * DSINQB: the double-precision name of {@link sinqb}.
 *
 * @param n The length, at least 1.
 * @param x N values. Overwritten by y.
 * @param wsave As SINQI or COSQI left it for this N. It does not change.
 */
export function dsinqb(n: number, x: RealArray, wsave: RealArray): void {
  inPlace(new Checks("DSINQB", arguments.length, 3), SINE_BACKWARD, n, x, wsave);
}

/**
 * COSQI: sets up WSAVE for SINQF, SINQB, COSQF and COSQB.
 *
 * @param n The length, at least 1.
 * @param wsave Receives the record of N. It needs 3N + 15 elements.
 */
export function cosqi(n: number, wsave: RealArray): void {
  setUp(new Checks("COSQI", arguments.length, 2), QUARTER, n, wsave);
}

/**
 * DCOSQI: the double-precision name of {@link cosqi}.
 *
 * @param n The length, at least 1.
 * @param wsave Receives the record of N. It needs 3N + 15 elements.
 */
export function dcosqi(n: number, wsave: RealArray): void {
  setUp(new Checks("DCOSQI", arguments.length, 2), QUARTER, n, wsave);
}

/**
 * COSQF: the forward quarter-wave cosine transform.
 *
 *     y(k) = x(0) + 2·Σ x(j)·cos(πj(2k + 1)/2N),   j = 1..N−1,   k = 0..N−1
 *
 * @param n The length, at least 1.
 * @param x N values. Overwritten by y.
 * @param wsave As SINQI or COSQI left it for this N. It does not change.
 * @throws RangeError if WSAVE was not set up for this N and this kind of transform.
 */
export function cosqf(n: number, x: RealArray, wsave: RealArray): void {
  inPlace(new Checks("COSQF", arguments.length, 3), COSINE_FORWARD, n, x, wsave);
}

/**
 * DCOSQF: the double-precision name of {@link cosqf}.
 *
 * @param n The length, at least 1.
 * @param x N values. Overwritten by y.
 * @param wsave As SINQI or COSQI left it for this N. It does not change.
 */
export function dcosqf(n: number, x: RealArray, wsave: RealArray): void {
  inPlace(new Checks("DCOSQF", arguments.length, 3), COSINE_FORWARD, n, x, wsave);
}

/**
 * COSQB: the backward quarter-wave cosine transform. After COSQF it gives 4N times the data.
 *
 *     y(k) = 4·Σ x(j)·cos(π(2j + 1)k/2N),   j, k = 0..N−1
 *
 * @param n The length, at least 1.
 * @param x N values. Overwritten by y.
 * @param wsave As SINQI or COSQI left it for this N. It does not change.
 * @throws RangeError if WSAVE was not set up for this N and this kind of transform.
 */
export function cosqb(n: number, x: RealArray, wsave: RealArray): void {
  inPlace(new Checks("COSQB", arguments.length, 3), COSINE_BACKWARD, n, x, wsave);
}

/**
 * DCOSQB: the double-precision name of {@link cosqb}.
 *
 * @param n The length, at least 1.
 * @param x N values. Overwritten by y.
 * @param wsave As SINQI or COSQI left it for this N. It does not change.
 */
export function dcosqb(n: number, x: RealArray, wsave: RealArray): void {
  inPlace(new Checks("DCOSQB", arguments.length, 3), COSINE_BACKWARD, n, x, wsave);
}
