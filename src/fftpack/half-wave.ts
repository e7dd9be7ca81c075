// FFTPACK's sine and cosine transforms.

import type { RealArray } from "../convention/arrays";
import { Checks } from "../convention/checks";
import { type InPlace, inPlace } from "./in-place";
import { COSINE, SINE, setUp } from "./wsave";

const SINES: InPlace = { table: SINE, name: "X", kind: "sineI", scale: 2, offset: 1 };
const COSINES: InPlace = { table: COSINE, name: "X", kind: "cosineI", scale: 2, offset: -1 };

/**
 * SINTI: sets up WSAVE for SINT.
 *
 * @param n The length, at least 1.
 * @param wsave Receives the record of N. It needs floor(2.5N) + 15 elements.
 */
export function sinti(n: number, wsave: RealArray): void {
  setUp(new Checks("SINTI", arguments.length, 2), SINE, n, wsave);
}

/**
 * DSINTI: the double-precision name of {@link sinti}.
 *
 * @param n The length, at least 1.
 * @param wsave Receives the record of N. It needs floor(2.5N) + 15 elements.
 */
export function dsinti(n: number, wsave: RealArray): void {
  setUp(new Checks("DSINTI", arguments.length, 2), SINE, n, wsave);
}

/**
 * SINT: the sine transform. Done twice, it gives 2(N + 1) times the data.
 *
 *     y(k) = 2·Σ x(j)·sin(πjk/(N + 1)),   j, k = 1..N
 *
 * @param n The length, at least 1.
 * @param x N values. Overwritten by y.
 * @param wsave As SINTI left it for this N. It does not change.
 * @throws RangeError if WSAVE was not set up for this N and this kind of transform.
 */
export function sint(n: number, x: RealArray, wsave: RealArray): void {
  inPlace(new Checks("SINT", arguments.length, 3), SINES, n, x, wsave);
}

/**
 * DSINT: the double-precision name of {@link sint}.
 *
 * @param n The length, at least 1.
 * @param x N values. Overwritten by y.
 * @param wsave As SINTI left it for this N. It does not change.
 */
export function dsint(n: number, x: RealArray, wsave: RealArray): void {
  inPlace(new Checks("DSINT", arguments.length, 3), SINES, n, x, wsave);
}

/**
 * COSTI: sets up WSAVE for COST.
 *
 * @param n The length, at least 1.
 * @param wsave Receives the record of N. It needs 3N + 15 elements.
 */
export function costi(n: number, wsave: RealArray): void {
  setUp(new Checks("COSTI", arguments.length, 2), COSINE, n, wsave);
}

/**
 * DCOSTI: the double-precision name of {@link costi}.
 *
 * @param n The length, at least 1.
 * @param wsave Receives the record of N. It needs 3N + 15 elements.
 */
export function dcosti(n: number, wsave: RealArray): void {
  setUp(new Checks("DCOSTI", arguments.length, 2), COSINE, n, wsave);
}

/**
 * COST: the cosine transform. Done twice, it gives 2(N − 1) times the data. With N = 1 it does nothing.
 *
 *     y(k) = x(0) + (−1)^k·x(N−1) + 2·Σ x(j)·cos(πjk/(N − 1)),   j = 1..N−2,   k = 0..N−1
 *
 * @param n The length, at least 1.
 * @param x N values. Overwritten by y.
 * @param wsave As COSTI left it for this N. It does not change.
 * @throws RangeError if WSAVE was not set up for this N and this kind of transform.
 */
export function cost(n: number, x: RealArray, wsave: RealArray): void {
  inPlace(new Checks("COST", arguments.length, 3), COSINES, n, x, wsave);
}

/**
 * DCOST: the double-precision name of {@link cost}.
 *
 * @param n The length, at least 1.
 * @param x N values. Overwritten by y.
 * @param wsave As COSTI left it for this N. It does not change.
 */
export function dcost(n: number, x: RealArray, wsave: RealArray): void {
  inPlace(new Checks("DCOST", arguments.length, 3), COSINES, n, x, wsave);
}
