// Transforms at a few points only (Temperton 1977): one panel of 16 modes, evaluated at or forced from a list of points.
//
// A point is two 32-bit integers: its row in the panel, and its row in the table of the 16 modes' values.

import { LANE, VECTOR, add, both, get, mul } from "./simd";

const WIDTH: usize = 16 * LANE;

/** Adds to each point's value the sum of the modes there. */
export function probe(panel: usize, table: usize, points: usize, count: usize, values: usize): void {
  for (; count > 0; count--, points += 8, values += LANE) {
    const amplitudes = panel + <usize>load<u32>(points) * WIDTH;
    const modes = table + <usize>load<u32>(points, 4) * WIDTH;
    let sum = both(0);
    for (let at: usize = 0; at < WIDTH; at += VECTOR) sum = add(sum, mul(get(amplitudes + at), get(modes + at)));
    store<f64>(values, load<f64>(values) + (f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1)));
  }
}

/** Adds to the panel the modes of a source at each point. */
export function force(panel: usize, table: usize, points: usize, count: usize, values: usize): void {
  for (; count > 0; count--, points += 8, values += LANE) {
    const amplitudes = panel + <usize>load<u32>(points) * WIDTH;
    const modes = table + <usize>load<u32>(points, 4) * WIDTH;
    const source = v128.load64_splat(values);
    for (let at: usize = 0; at < WIDTH; at += VECTOR)
      v128.store(amplitudes + at, add(get(amplitudes + at), mul(source, get(modes + at))));
  }
}
