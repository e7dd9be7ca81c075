// The part of a sweep where the pivots have converged. With constant coefficients they do so geometrically, for most
// modes within a few rows. From there on elimination is a recurrence with constant multipliers, which needs no
// division, and no panel to keep them in: it runs in the grid's own rows.
//
// The data are processed in tiles of two rows by two columns. Elimination leaves each tile transposed, which is the
// form that back substitution needs.

import { PANEL_LANES } from "./layouts";
import { OWN } from "./own";
import { VECTOR, Vector, add, get, lowers, mul, uppers } from "./simd";

const FULL = <i32>PANEL_LANES * 8;
/** For each lane: the running solution, and the multipliers of it and of the right side. */
export const STEADY = memory.data(3 * FULL, 16) + OWN;

// prettier-ignore
class Tile {
  @inline static down(first: usize, second: usize, x: v128, carried: v128, inverse: v128): v128 {
    const a = get(first), b = get(second);
    const left = Vector.cross(carried, x, inverse, lowers(a, b));
    const right = Vector.cross(carried, left, inverse, uppers(a, b));
    v128.store(first, left);
    v128.store(second, right);
    return right;
  }

  @inline static up(first: usize, second: usize, x: v128, carried: v128): v128 {
    const right = add(get(second), mul(carried, x)), left = add(get(first), mul(carried, right));
    v128.store(first, lowers(left, right));
    v128.store(second, uppers(left, right));
    return left;
  }

  /** Eight lanes at a time: enough to hide the latency of the recurrence, and few enough to stay in registers. */
  @inline static run(rowAddresses: usize, from: usize, to: usize, down: bool): void {
    for (let at = STEADY; at < STEADY + FULL; at += 4 * VECTOR, rowAddresses += 32) {
      const r0 = load<usize>(rowAddresses, 0), r1 = load<usize>(rowAddresses, 4), r2 = load<usize>(rowAddresses, 8), r3 = load<usize>(rowAddresses, 12);
      const r4 = load<usize>(rowAddresses, 16), r5 = load<usize>(rowAddresses, 20), r6 = load<usize>(rowAddresses, 24), r7 = load<usize>(rowAddresses, 28);
      let x0 = v128.load(at, 0), x1 = v128.load(at, 16), x2 = v128.load(at, 32), x3 = v128.load(at, 48);
      const m = at + FULL, g = m + FULL;
      const m0 = v128.load(m, 0), m1 = v128.load(m, 16), m2 = v128.load(m, 32), m3 = v128.load(m, 48);
      for (let c = from; down && c < to; c += VECTOR) {
        x0 = Tile.down(r0 + c, r1 + c, x0, m0, v128.load(g, 0)); x1 = Tile.down(r2 + c, r3 + c, x1, m1, v128.load(g, 16));
        x2 = Tile.down(r4 + c, r5 + c, x2, m2, v128.load(g, 32)); x3 = Tile.down(r6 + c, r7 + c, x3, m3, v128.load(g, 48));
      }
      for (let c = to; !down && c > from; ) {
        c -= VECTOR;
        x0 = Tile.up(r0 + c, r1 + c, x0, m0); x1 = Tile.up(r2 + c, r3 + c, x1, m1);
        x2 = Tile.up(r4 + c, r5 + c, x2, m2); x3 = Tile.up(r6 + c, r7 + c, x3, m3);
      }
      v128.store(at, x0, 0); v128.store(at, x1, 16); v128.store(at, x2, 32); v128.store(at, x3, 48);
    }
  }
}

/**
 * Eliminates from byte `from` up to `to` of the distinct rows whose addresses `rowAddresses` lists. The range must span
 * an even number of columns.
 */
export function steadyDown(rowAddresses: usize, from: usize, to: usize): void {
  Tile.run(rowAddresses, from, to, true);
}

/** Substitutes back over the same columns. The line is symmetric there, so the multipliers are those of the way down. */
export function steadyUp(rowAddresses: usize, from: usize, to: usize): void {
  Tile.run(rowAddresses, from, to, false);
}
