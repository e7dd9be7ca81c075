// Weighted sums of rows, for the right sides of the compact schemes.

import { Bytes } from "./layouts";
import { LANE, VECTOR, Vector, add, both, get, mul } from "./simd";

/** target ← weight·source, for `count` values. */
export function scaleRow(target: Bytes, count: usize, weight: f64, source: Bytes): void {
  const factor = both(weight);
  const whole = (count & ~1) * LANE;
  for (let at: usize = 0; at < whole; at += VECTOR) v128.store(target + at, mul(factor, get(source + at)));
  if (count & 1) store<f64>(target + whole, weight * load<f64>(source + whole));
}

/** The sum of the vectors at two addresses. */
function pair(a: usize, b: usize): v128 {
  return add(get(a), get(b));
}

/** The sum over the cells on either side of a point in x, in two rows of cells. */
function touching(before: usize, after: usize): v128 {
  return add(pair(before - LANE, before), pair(after - LANE, after));
}

/**
 * One row of a compact scheme's right side, for `count` values and, if that is odd, one more: weighted sums of each point,
 * of its nearest neighbours and of the cells that touch it. The row of points is at `here`, and the same row of the slabs
 * on either side at `lower` and `upper`, or for cells at `before` and `after`. A slab of one row has a pitch of 0.
 * If `lower` is 0, the neighbours are left out.
 */
// prettier-ignore
export function compactRow(
  target: Bytes, count: usize, own: f64, neighbour: f64, cell: f64,
  here: Bytes, lower: Bytes, upper: Bytes, before: Bytes, after: Bytes, pitch: Bytes,
): void {
  const ownWeight = both(own), neighbourWeight = both(neighbour), cellWeight = both(cell);
  for (let at: usize = 0; at < count * LANE; at += VECTOR) {
    const point = here + at;
    let cells = touching(before + at, after + at);
    if (pitch) cells = add(cells, touching(before + at - pitch, after + at - pitch));
    let sum = Vector.blend(ownWeight, get(point), cellWeight, cells);
    if (lower) {
      let points = add(pair(point - LANE, point + LANE), pair(lower + at, upper + at));
      if (pitch) points = add(points, pair(point - pitch, point + pitch));
      sum = add(sum, mul(neighbourWeight, points));
    }
    v128.store(target + at, sum);
  }
}
