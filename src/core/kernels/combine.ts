// Multiplies some rows by a small dense matrix. separable/cut-solver.ts uses it to evaluate a transform at only a few
// rows.

import { Bytes } from "./layouts";
import { LANE, VECTOR, Vector, add, both, get, mul } from "./simd";

// prettier-ignore
class Sum {
  @inline static vector(
    terms: usize, fresh: bool, target: usize, source: usize, pitch: usize, a: v128, b: v128, c: v128, d: v128, at: usize, unpaired: bool,
  ): void {
    const second = source + pitch, third = second + pitch, fourth = third + pitch;
    let sum = terms > 1 ? Vector.blend(a, get(source + at), b, get(second + at)) : mul(a, get(source + at));
    if (terms > 2) sum = add(sum, terms > 3 ? Vector.blend(c, get(third + at), d, get(fourth + at)) : mul(c, get(third + at)));
    Vector.put(target + at, fresh ? sum : add(sum, get(target + at)), unpaired);
  }

  /**
   * Adds up to four weighted rows to the target, or overwrites the target with their sum if it is `fresh`. It takes a
   * cache line at a time while it can.
   */
  @inline static row(terms: usize, fresh: bool, target: usize, source: usize, pitch: usize, weights: usize, step: usize, length: usize): void {
    const a = v128.load64_splat(weights);
    const b = terms > 1 ? v128.load64_splat(weights + step) : both(0);
    const c = terms > 2 ? v128.load64_splat(weights + 2 * step) : both(0);
    const d = terms > 3 ? v128.load64_splat(weights + 3 * step) : both(0);
    for (; length >= 4 * VECTOR; length -= 4 * VECTOR, source += 4 * VECTOR, target += 4 * VECTOR) {
      Sum.vector(terms, fresh, target, source, pitch, a, b, c, d, 0, false); Sum.vector(terms, fresh, target, source, pitch, a, b, c, d, 16, false);
      Sum.vector(terms, fresh, target, source, pitch, a, b, c, d, 32, false); Sum.vector(terms, fresh, target, source, pitch, a, b, c, d, 48, false);
    }
    for (let at: usize = 0; at < length; at += VECTOR) Sum.vector(terms, fresh, target, source, pitch, a, b, c, d, at, at + LANE == length);
  }
}

/**
 * Adds to each target row t the sum over s of weight(t, s) times source row s. Rows have `count` values, and the weight
 * lies at `weights + t·targetStep + s·sourceStep`. With `clear`, the targets start as zero.
 */
// prettier-ignore
export function combineRows(
  target: Bytes, targetPitch: Bytes, targets: usize, source: Bytes, sourcePitch: Bytes, sources: usize,
  weights: Bytes, targetStep: Bytes, sourceStep: Bytes, count: usize, clear: usize,
): void {
  const length = count * LANE;
  for (; targets > 0; targets--, target += targetPitch, weights += targetStep)
    for (let s: usize = 0; s < sources; s += 4) {
      const row = source + s * sourcePitch, weight = weights + s * sourceStep, left = sources - s, fresh = clear != 0 && s == 0;
      if (left == 1) Sum.row(1, fresh, target, row, sourcePitch, weight, sourceStep, length);
      else if (left == 2) Sum.row(2, fresh, target, row, sourcePitch, weight, sourceStep, length);
      else if (left == 3) Sum.row(3, fresh, target, row, sourcePitch, weight, sourceStep, length);
      else Sum.row(4, fresh, target, row, sourcePitch, weight, sourceStep, length);
    }
}
