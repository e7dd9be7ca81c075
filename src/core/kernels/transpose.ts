// Transposition, which brings sequences that lie along rows into the lanes of a panel and back.

import { Bytes } from "./layouts";
import { LANE, VECTOR, get, lowers, uppers } from "./simd";

class Tiles {
  /** Transposes `outer` × `inner` tiles of 2 × 2 values; the steps say how far apart they lie. */
  // prettier-ignore
  @inline static turn(
    source: usize, sourcePitch: usize, fromOuter: usize, fromInner: usize,
    target: usize, targetPitch: usize, toOuter: usize, toInner: usize, outer: usize, inner: usize,
  ): void {
    for (; outer > 0; outer--, source += fromOuter, target += toOuter)
      for (let left = inner, p = source, q = target; left > 0; left--, p += fromInner, q += toInner) {
        const upper = get(p), lower = get(p + sourcePitch);
        v128.store(q, lowers(upper, lower));
        v128.store(q + targetPitch, uppers(upper, lower));
      }
  }
}

function copyStrided(source: usize, fromStep: usize, target: usize, toStep: usize, count: usize): void {
  for (; count > 0; count--, source += fromStep, target += toStep) store<f64>(target, load<f64>(source));
}

/** Column c of `rows` rows becomes row c. The shorter side is walked innermost, so it should be a panel's width. */
// prettier-ignore
export function transpose(source: Bytes, sourcePitch: Bytes, target: Bytes, targetPitch: Bytes, rows: usize, columns: usize): void {
  if (rows < columns) Tiles.turn(source, sourcePitch, VECTOR, 2 * sourcePitch, target, targetPitch, 2 * targetPitch, VECTOR, columns >> 1, rows >> 1);
  else Tiles.turn(source, sourcePitch, 2 * sourcePitch, VECTOR, target, targetPitch, VECTOR, 2 * targetPitch, rows >> 1, columns >> 1);
  if (rows & 1) copyStrided(source + (rows - 1) * sourcePitch, LANE, target + (rows - 1) * LANE, targetPitch, columns);
  if (columns & 1) copyStrided(source + (columns - 1) * LANE, sourcePitch, target + (columns - 1) * targetPitch, LANE, rows);
}
