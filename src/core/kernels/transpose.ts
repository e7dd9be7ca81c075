// Transposition, which brings sequences that lie along rows into the lanes of a panel and back.

import { LANE, VECTOR, get, lowers, uppers } from "./simd";

class Tiles {
  /** Transposes `outer` × `inner` tiles of 2 × 2 values; the steps say how far apart they lie. */
  // prettier-ignore
  @inline static turn(
    from: usize, fromPitch: usize, fromOuter: usize, fromInner: usize,
    to: usize, toPitch: usize, toOuter: usize, toInner: usize, outer: usize, inner: usize,
  ): void {
    for (; outer > 0; outer--, from += fromOuter, to += toOuter)
      for (let left = inner, p = from, q = to; left > 0; left--, p += fromInner, q += toInner) {
        const upper = get(p), lower = get(p + fromPitch);
        v128.store(q, lowers(upper, lower));
        v128.store(q + toPitch, uppers(upper, lower));
      }
  }
}

function copyStrided(from: usize, fromStep: usize, to: usize, toStep: usize, count: usize): void {
  for (; count > 0; count--, from += fromStep, to += toStep) store<f64>(to, load<f64>(from));
}

/** Column c of `rows` rows becomes row c. The shorter side is walked innermost, so it should be a panel's width. */
// prettier-ignore
export function transpose(from: usize, fromPitch: usize, to: usize, toPitch: usize, rows: usize, columns: usize): void {
  if (rows < columns) Tiles.turn(from, fromPitch, VECTOR, 2 * fromPitch, to, toPitch, 2 * toPitch, VECTOR, columns >> 1, rows >> 1);
  else Tiles.turn(from, fromPitch, 2 * fromPitch, VECTOR, to, toPitch, VECTOR, 2 * toPitch, rows >> 1, columns >> 1);
  if (rows & 1) copyStrided(from + (rows - 1) * fromPitch, LANE, to + (rows - 1) * LANE, toPitch, columns);
  if (columns & 1) copyStrided(from + (columns - 1) * LANE, fromPitch, to + (columns - 1) * toPitch, LANE, rows);
}
