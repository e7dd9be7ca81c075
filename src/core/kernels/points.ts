// Transforms at a few points only (Temperton 1977): one panel of 16 modes, evaluated at or forced from a list of points.
//
// A point is two 32-bit integers: its row in the panel, and its row in the table of the 16 modes' values.
//
// A direct sum costs one multiplication and one addition for each point and mode. irregular/embedding.ts uses it in
// place of two whole transforms.

import { Bytes } from "./layouts";
import { LANE, Vector, add, get, mul } from "./simd";

const WIDTH: usize = 16 * LANE;
const HALF: usize = 8 * LANE;

// prettier-ignore
class Modes {
  /** The sum of amplitude times mode over half a row, still in two lanes. */
  @inline static halfSum(p: usize, m: usize): v128 {
    return add(Vector.blend(get(p), get(m), get(p + 16), get(m + 16)), Vector.blend(get(p + 32), get(m + 32), get(p + 48), get(m + 48)));
  }

  @inline static addToHalf(p: usize, m: usize, source: v128): void {
    v128.store(p, add(get(p), mul(source, get(m))));
    v128.store(p + 16, add(get(p + 16), mul(source, get(m + 16))));
    v128.store(p + 32, add(get(p + 32), mul(source, get(m + 32))));
    v128.store(p + 48, add(get(p + 48), mul(source, get(m + 48))));
  }
}

/** Adds to each point's value the sum of the modes there. */
export function probe(panel: Bytes, table: Bytes, points: Bytes, count: usize, values: Bytes): void {
  for (; count > 0; count--, points += 8, values += LANE) {
    const amplitudes = panel + <usize>load<u32>(points) * WIDTH;
    const modes = table + <usize>load<u32>(points, 4) * WIDTH;
    const sum = add(Modes.halfSum(amplitudes, modes), Modes.halfSum(amplitudes + HALF, modes + HALF));
    store<f64>(values, load<f64>(values) + (f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1)));
  }
}

/** Adds to the panel the modes of a source at each point. */
export function force(panel: Bytes, table: Bytes, points: Bytes, count: usize, values: Bytes): void {
  for (; count > 0; count--, points += 8, values += LANE) {
    const amplitudes = panel + <usize>load<u32>(points) * WIDTH;
    const modes = table + <usize>load<u32>(points, 4) * WIDTH;
    const source = v128.load64_splat(values);
    Modes.addToHalf(amplitudes, modes, source);
    Modes.addToHalf(amplitudes + HALF, modes + HALF, source);
  }
}
