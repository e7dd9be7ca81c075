// Trigonometry in degrees. An angle is reduced exactly, so the sine of 180 degrees is zero.

import { sineOfPair } from "./circular";
import { PI, type Pair, divide, multiply, pair } from "./pairs";

const radians = (degrees: Pair): Pair => multiply(degrees, divide(PI, pair(180)));

/** The sine of an angle from −90 to 90 degrees. */
const sineOf = (degrees: number): Pair => sineOfPair(radians(pair(degrees)));

/** The sine of an angle from 0 up to 360 degrees. */
const sine = (angle: number): Pair => sineOf(angle <= 90 ? angle : angle <= 270 ? 180 - angle : angle - 360);

/** The cosine of an angle from 0 up to 360 degrees. */
function cosine(angle: number): Pair {
  const near = angle > 180 ? 360 - angle : angle;
  // The complement of a small angle may not be a double, so its rounding error is carried along.
  return sineOfPair(radians([90 - near, 90 - (90 - near) - near]));
}

const signOf = (x: number): number => (x < 0 || Object.is(x, -0) ? -1 : 1);

/**
 * SIND, with the same bits on every engine.
 *
 * @param x The angle, in degrees.
 */
export function sind(x: number): number {
  if (!Number.isFinite(x)) return NaN;
  const angle = Math.abs(x) % 360;
  return signOf(x) * (angle === 180 ? -0 : sine(angle)[0]);
}

/**
 * COSD, with the same bits on every engine.
 *
 * @param x The angle, in degrees.
 */
export function cosd(x: number): number {
  if (!Number.isFinite(x)) return NaN;
  return cosine(Math.abs(x) % 360)[0];
}

/**
 * TAND, with the same bits on every engine.
 *
 * @param x The angle, in degrees.
 */
export function tand(x: number): number {
  if (!Number.isFinite(x)) return NaN;
  const angle = Math.abs(x) % 360;
  if (angle % 180 === 0) return signOf(x) * 0;
  if (angle % 90 === 0) return signOf(x) * (angle === 90 ? Infinity : -Infinity);
  return signOf(x) * divide(sine(angle), cosine(angle))[0];
}
