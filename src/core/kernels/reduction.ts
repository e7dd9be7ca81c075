// The two ways in which cyclic reduction applies a rational function of a tridiagonal operator:
// as partial fractions, whose terms fill the lanes of a panel, or as a product of factors.

import { solvePivoted, times } from "./banded";
import { Line } from "./line";
import { LANE, VECTOR, Vector, add, both, get, lowers, mul, uppers } from "./simd";
import { isDominant, solvePanel, sweep } from "./tridiagonal";

const LANES: usize = 16;

/** Up to 16 terms of one block's partial fractions. Their rows are counted from the start of the grid. */
@unmanaged
class Terms {
  /** An even number. */
  count!: f64;
  /** The three rows that are blended into each right side, and the two that receive the solutions. */
  source0!: f64;
  source1!: f64;
  source2!: f64;
  target0!: f64;
  target1!: f64;
  // Then `count` values each of: the shifts, the three source weights, the two target weights.

  @inline list(which: usize): usize {
    return changetype<usize>(this) + offsetof<Terms>() + which * <usize>this.count * LANE;
  }
}

const SHIFTS = memory.data(<i32>(LANES * LANE), 16);

// prettier-ignore
function spread(terms: Terms, grid: usize, pitch: usize, n: usize, panel: usize, width: usize): void {
  const a = grid + <usize>terms.source0 * pitch, b = grid + <usize>terms.source1 * pitch, c = grid + <usize>terms.source2 * pitch;
  const run = <usize>terms.count * LANE, wa = terms.list(1), wb = terms.list(2), wc = terms.list(3);
  for (let i: usize = 0; i < n * LANE; i += LANE, panel += width) {
    const x = v128.load64_splat(a + i), y = v128.load64_splat(b + i), z = v128.load64_splat(c + i);
    for (let at: usize = 0; at < run; at += VECTOR)
      v128.store(panel + at, add(mul(x, get(wa + at)), Vector.blend(y, get(wb + at), z, get(wc + at))));
  }
}

// prettier-ignore
function collect(terms: Terms, grid: usize, pitch: usize, n: usize, panel: usize, width: usize): void {
  const a = grid + <usize>terms.target0 * pitch, b = grid + <usize>terms.target1 * pitch;
  const run = <usize>terms.count * LANE, wa = terms.list(4), wb = terms.list(5);
  for (let i: usize = 0; i < n * LANE; i += LANE, panel += width) {
    let x = both(0), y = both(0);
    for (let at: usize = 0; at < run; at += VECTOR) {
      const solution = get(panel + at);
      x = add(x, mul(solution, get(wa + at)));
      y = add(y, mul(solution, get(wb + at)));
    }
    const sums = add(lowers(x, y), uppers(x, y));
    store<f64>(a + i, load<f64>(a + i) + f64x2.extract_lane(sums, 0));
    store<f64>(b + i, load<f64>(b + i) + f64x2.extract_lane(sums, 1));
  }
}

/**
 * Adds to the grid's rows the partial fractions listed from `first` to `end`, as many to a panel as fit.
 * None may read a row that another writes. `work` has room for 86 values a row.
 */
export function addFractions(line: Line, first: usize, end: usize, grid: usize, pitch: usize, work: usize): void {
  const n = <usize>line.size;
  while (first < end) {
    let width: usize = 0;
    let next = first;
    for (; next < end; next = changetype<Terms>(next).list(6)) {
      const run = <usize>changetype<Terms>(next).count * LANE;
      if (width + run > LANES * LANE) break;
      memory.copy(SHIFTS + width, changetype<Terms>(next).list(0), run);
      width += run;
    }
    for (let at = first, panel = work; at < next; at = changetype<Terms>(at).list(6)) {
      spread(changetype<Terms>(at), grid, pitch, n, panel, width);
      panel += <usize>changetype<Terms>(at).count * LANE;
    }
    solvePanel(line, SHIFTS, work, work + n * width, width / LANE);
    for (let panel = work; first < next; first = changetype<Terms>(first).list(6)) {
      collect(changetype<Terms>(first), grid, pitch, n, panel, width);
      panel += <usize>changetype<Terms>(first).count * LANE;
    }
  }
}

/** One factor of a product: keep + gain · (line − shift)⁻¹. */
@unmanaged
class Factor {
  shift!: v128;
  gain!: v128;
  keep!: f64;
  unused!: f64;
}

/** Adds to row `to` the product of the factors from `first` to `end`, applied to row `from`. */
export function addProduct(line: Line, first: usize, end: usize, from: usize, to: usize, work: usize): void {
  const n = <usize>line.size;
  const vector = work;
  const solved = vector + n * VECTOR;
  for (let i: usize = 0; i < n; i++) v128.store(vector + i * VECTOR, v128.load64_zero(from + i * LANE));
  for (; first < end; first += offsetof<Factor>()) {
    const factor = changetype<Factor>(first);
    const shift = factor.shift;
    memory.copy(solved, vector, n * VECTOR);
    v128.store(SHIFTS, lowers(shift, shift));
    if (f64x2.extract_lane(shift, 1) == 0 && isDominant(line, f64x2.extract_lane(shift, 0)))
      sweep(line, SHIFTS, solved, solved + n * VECTOR, VECTOR);
    else solvePivoted(line, shift, solved, solved + n * VECTOR);
    for (let at: usize = 0; at < n * VECTOR; at += VECTOR)
      v128.store(vector + at, add(mul(both(factor.keep), get(vector + at)), times(factor.gain, get(solved + at))));
  }
  for (let i: usize = 0; i < n; i++)
    store<f64>(to + i * LANE, load<f64>(to + i * LANE) + load<f64>(vector + i * VECTOR));
}
