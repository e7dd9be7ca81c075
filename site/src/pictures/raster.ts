// Samples a sheet on a lattice of pixels, and finds its contours there, so that one method serves every geometry.

import { type Piece, type Sheet, isInDomain } from "./shape";
import type { Point } from "./types";

/** Sample (a, b) is at the pixel (left + a·step, top + b·step). */
export interface Lattice {
  left: number;
  top: number;
  step: number;
  across: number;
  down: number;
}

/** Bilinear interpolation. It is NaN unless all four neighbours are finite. */
export function interpolate({ values, scales }: Sheet, s: number, t: number): number {
  const columns = scales[0].count;
  const x = scales[0].subscriptAt(s);
  const y = scales[1].subscriptAt(t);
  const i = Math.max(0, Math.ceil(x) - 1);
  const j = Math.max(0, Math.ceil(y) - 1);
  const next = i + 1 < columns ? i + 1 : 0;
  const above = j + 1 < scales[1].count ? columns * (j + 1) : 0;
  const p = x - i;
  const q = y - j;
  const value =
    (1 - q) * ((1 - p) * values[i + columns * j] + p * values[next + columns * j]) +
    q * ((1 - p) * values[i + above] + p * values[next + above]);
  return Number.isFinite(value) ? value : NaN;
}

/** What `read` gives for the (s, t) of each sample; or NaN where a ball is bare. */
export function sample({ mapping, ball }: Piece, lattice: Lattice, read: (s: number, t: number) => number) {
  const { left, top, step, across, down } = lattice;
  const samples = new Float64Array(across * down);
  const found: Point = [0.5, 0.5];
  for (let b = 0, at = 0; b < down; b++)
    for (let a = 0; a < across; a++, at++) {
      const x = left + a * step;
      const y = top + b * step;
      if (ball && (x - ball.x) ** 2 + (y - ball.y) ** 2 > (ball.unit + 2 * step) ** 2) {
        samples[at] = NaN;
        continue;
      }
      mapping.locate(x, y, found);
      samples[at] = ball && !isInDomain(found) ? NaN : read(found[0], found[1]);
    }
  return samples;
}

/** As a part of the interval between contours. */
const ROUNDING = 1e-7;

/**
 * Marching squares, for the levels k·interval that are within `limit` of zero. For each k it gives x, y, x, y of every
 * segment. A rough field, such as one of rounding errors, would be blackened by its contours, and gets none.
 */
export function contours(samples: Float64Array, lattice: Lattice, interval: number, limit: number) {
  const { left, top, step, across, down } = lattice;
  const levels = new Map<number, number[]>();
  const highest = Math.floor(limit / interval);
  // A level is passed only by more than rounding, so that a region of zeros has no contour wandering through it.
  const bands = new Float64Array(samples.length);
  for (let at = 0; at < bands.length; at++) bands[at] = Math.floor(samples[at] / interval - ROUNDING);
  // Nor is the rim of such a region a contour.
  const around = [-1, 0, 1, 2].flatMap((b) => [-1, 0, 1, 2].map((a) => a + across * b));
  const isNearNegative = (at: number) => around.some((offset) => samples[at + offset] < -ROUNDING * interval);
  let allowance = 2000 + (samples.length * step) / 5;
  for (let b = 0; b < down - 1; b++)
    for (let a = 0, at = b * across; a < across - 1; a++, at++) {
      const band = bands[at];
      if (band === bands[at + 1] && band === bands[at + across] && band === bands[at + across + 1]) continue;
      const low = Math.min(band, bands[at + 1], bands[at + across], bands[at + across + 1]);
      const high = Math.max(band, bands[at + 1], bands[at + across], bands[at + across + 1]);
      for (let k = Math.max(low + 1, -highest); k <= Math.min(high, highest); k++) {
        if (k === 0 && !isNearNegative(at)) continue;
        if (--allowance < 0) return new Map<number, number[]>();
        const ends = levels.get(k) ?? [];
        levels.set(k, ends);
        // Round the square: the top, the right, the bottom and the left.
        for (let side = 0; side < 4; side++) {
          const isLevel = side % 2 === 0;
          const from = at + (side === 1 ? 1 : side === 2 ? across : 0);
          const to = from + (isLevel ? 1 : across);
          if (bands[from] < k === bands[to] < k) continue;
          const part = ((k + ROUNDING) * interval - samples[from]) / (samples[to] - samples[from]);
          ends.push(
            left + step * (a + (isLevel ? part : +(side === 1))),
            top + step * (b + (isLevel ? +(side === 2) : part)),
          );
        }
      }
    }
  return levels;
}
