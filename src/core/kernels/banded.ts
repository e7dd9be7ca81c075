// Gaussian elimination with partial pivoting for one complex tridiagonal system, cyclic or not.
//
// It serves the systems that are not diagonally dominant. A vector here is one complex number.
// Taking the unknowns of a cyclic system in the order 0, n − 1, 1, n − 2, … makes it pentadiagonal,
// so both kinds are band matrices, and the growth of their entries is bounded.

import { Line } from "./line";
import { VECTOR, add, both, get, lowers, mul, sub, uppers } from "./simd";

/** Slots in a stored row: columns i − 2 to i + 4, then the number of the row that it was swapped with. */
const SLOTS: usize = 8;

export function times(a: v128, b: v128): v128 {
  const signed = mul(uppers(a, a), f64x2(-1, 1));
  return add(mul(lowers(a, a), b), mul(signed, v128.shuffle<f64>(b, b, 1, 0)));
}

function magnitude(z: v128): f64 {
  return abs(f64x2.extract_lane(z, 0)) + abs(f64x2.extract_lane(z, 1));
}

function reciprocal(z: v128): v128 {
  const scale = both(1 / magnitude(z));
  const unit = mul(z, scale);
  const squares = mul(unit, unit);
  return mul(f64x2.div(mul(unit, f64x2(1, -1)), add(lowers(squares, squares), uppers(squares, squares))), scale);
}

function entry(band: usize, row: usize, column: usize): usize {
  return band + (row * (SLOTS - 1) + column + 2) * VECTOR;
}

function swapRecord(band: usize, row: usize): usize {
  return band + (row * SLOTS + SLOTS - 1) * VECTOR;
}

/** Where unknown i stands in the band matrix. */
function place(i: usize, n: usize, cyclic: bool): usize {
  return !cyclic ? i : i + i < n ? i + i : (n - i) * 2 - 1;
}

function accumulate(at: usize, value: v128): void {
  v128.store(at, add(get(at), value));
}

function swap(p: usize, q: usize): void {
  const kept = get(p);
  v128.store(p, get(q));
  v128.store(q, kept);
}

/** Factors `line` at a complex shift. The band has room for 8 vectors a row. */
export function factor(line: Line, shift: v128, band: usize): void {
  const n = <usize>line.size;
  const cyclic = line.cyclic != 0;
  const reach: usize = cyclic ? 2 : 1;
  memory.fill(band, 0, n * SLOTS * VECTOR);
  for (let i: usize = 0; i < n; i++) {
    const row = line.row(i);
    const at = place(i, n, cyclic);
    const diagonal = add(mul(shift, both(row.weight)), f64x2(row.below + row.above + row.excess, 0));
    accumulate(entry(band, at, at), f64x2.neg(diagonal));
    if (cyclic || i > 0) accumulate(entry(band, at, place(i > 0 ? i - 1 : n - 1, n, cyclic)), f64x2(row.below, 0));
    if (cyclic || i < n - 1) accumulate(entry(band, at, place(i < n - 1 ? i + 1 : 0, n, cyclic)), f64x2(row.above, 0));
    // A pivot below the rounding error of its row is noise. Raising it to that level gives a consistent
    // singular system a solution of ordinary size.
    const size = abs(row.below) + abs(row.above) + abs(row.excess) + magnitude(shift) * abs(row.weight);
    store<f64>(swapRecord(band, at), size > 0 ? f64.EPSILON * size : 1, 8);
  }
  for (let k: usize = 0; k < n; k++) {
    const lastRow = min(k + reach, n - 1);
    const lastColumn = min(k + 2 * reach, n - 1);
    let best = k;
    for (let i = k + 1; i <= lastRow; i++)
      if (magnitude(get(entry(band, i, k))) > magnitude(get(entry(band, best, k)))) best = i;
    store<usize>(swapRecord(band, k), best);
    if (best != k) for (let j = k; j <= lastColumn; j++) swap(entry(band, k, j), entry(band, best, j));
    const noise = load<f64>(swapRecord(band, k), 8);
    const pivot = get(entry(band, k, k));
    const inverse = reciprocal(magnitude(pivot) < noise ? f64x2(noise, 0) : pivot);
    v128.store(entry(band, k, k), inverse);
    for (let i = k + 1; i <= lastRow; i++) {
      const multiplier = f64x2.neg(times(inverse, get(entry(band, i, k))));
      v128.store(entry(band, i, k), multiplier);
      for (let j = k + 1; j <= lastColumn; j++)
        accumulate(entry(band, i, j), times(multiplier, get(entry(band, k, j))));
    }
  }
}

/** Solves in place for the complex vector x, with the band from `factor`. `work` has room for a copy of x. */
export function substitute(line: Line, band: usize, x: usize, work: usize): void {
  const n = <usize>line.size;
  const cyclic = line.cyclic != 0;
  const reach: usize = cyclic ? 2 : 1;
  for (let i: usize = 0; i < n; i++) v128.store(work + place(i, n, cyclic) * VECTOR, get(x + i * VECTOR));
  for (let k: usize = 0; k < n; k++) {
    swap(work + k * VECTOR, work + load<usize>(swapRecord(band, k)) * VECTOR);
    const known = get(work + k * VECTOR);
    for (let i = k + 1; i <= min(k + reach, n - 1); i++)
      accumulate(work + i * VECTOR, times(get(entry(band, i, k)), known));
  }
  for (let k = n; k-- > 0;) {
    let sum = get(work + k * VECTOR);
    for (let j = min(k + 2 * reach, n - 1); j > k; j--)
      sum = sub(sum, times(get(entry(band, k, j)), get(work + j * VECTOR)));
    v128.store(work + k * VECTOR, times(get(entry(band, k, k)), sum));
  }
  for (let i: usize = 0; i < n; i++) v128.store(x + i * VECTOR, get(work + place(i, n, cyclic) * VECTOR));
}

/**
 * Solves in place for the complex vector x; `work` has room for 10 vectors a row. One step of refinement,
 * with the residual formed from differences, restores the digits lost in rounding the diagonal.
 */
export function solvePivoted(line: Line, shift: v128, x: usize, work: usize): void {
  const n = <usize>line.size;
  const residual = work + n * VECTOR;
  const band = residual + n * VECTOR;
  memory.copy(residual, x, n * VECTOR);
  factor(line, shift, band);
  substitute(line, band, x, work);
  for (let i: usize = 0; i < n; i++) {
    const row = line.row(i);
    const here = get(x + i * VECTOR);
    const below = mul(both(row.below), sub(here, get(x + (i > 0 ? i - 1 : n - 1) * VECTOR)));
    const above = mul(both(row.above), sub(here, get(x + (i < n - 1 ? i + 1 : 0) * VECTOR)));
    const own = times(add(mul(shift, both(row.weight)), f64x2(row.excess, 0)), here);
    accumulate(residual + i * VECTOR, add(add(below, above), own));
  }
  substitute(line, band, residual, work);
  for (let i: usize = 0; i < n; i++) accumulate(x + i * VECTOR, get(residual + i * VECTOR));
}
