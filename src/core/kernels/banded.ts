// Gaussian elimination with partial pivoting for one complex tridiagonal system, cyclic or not.
//
// It serves the systems that are not diagonally dominant. A vector here is one complex number.
// Taking the unknowns of a cyclic system in the order 0, n − 1, 1, n − 2, … makes it pentadiagonal,
// so both kinds are band matrices, and the growth of their entries is bounded. Pivots are compared relative to the
// size of their rows, so scaling an equation changes no choice.
//
// The method is the standard band LU with scaled pivoting, and one step of iterative refinement. It costs O(n), but
// takes one system at a time where sweep.ts takes a panel. It also solves every system whose shift is complex. The line
// itself may be real or complex.

import { Line, Row } from "./layouts";
import { VECTOR, add, both, get, lowers, mul, sub, uppers } from "./simd";

/** Slots in a stored row: columns i − 2 to i + 4, then the number of the row that it was swapped with and its size. */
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

function sizeRecord(band: usize, row: usize): usize {
  return swapRecord(band, row) + 8;
}

const NO_ROW = memory.data(offsetof<Row>(), 16);

/** The imaginary parts of row i, which are zeros for a real line. */
function imaginaryRow(line: Line, i: usize): Row {
  return line.imaginary != 0 ? line.imaginaryRow(i) : changetype<Row>(NO_ROW);
}

function sizeOfPart(row: Row): f64 {
  return abs(row.below) + abs(row.above) + abs(row.excess);
}

/**
 * The size of a row, which is the scale for comparing its entries. A row of zeros counts as huge, which leaves its
 * unknown at zero.
 */
function rowSize(line: Line, i: usize, shift: v128): f64 {
  const row = line.row(i);
  const size = sizeOfPart(row) + sizeOfPart(imaginaryRow(line, i)) + magnitude(shift) * abs(row.weight);
  return size > 0 ? size : 1e150;
}

/** A row's excess at a shift, with `damping` times the size of its whole equation as an imaginary part. */
function shiftedExcess(line: Line, i: usize, shift: v128, damping: f64): v128 {
  const row = line.row(i);
  const damped = damping == 0 ? 0 : damping * (rowSize(line, i, shift) + line.background);
  const imaginary = imaginaryRow(line, i).excess + damped;
  return add(mul(shift, both(row.weight)), f64x2(row.excess, imaginary));
}

/** Factors `line` at a complex shift. The band has room for 8 vectors a row. */
function factor(line: Line, shift: v128, damping: f64, band: usize): void {
  const n = <usize>line.size;
  const cyclic = line.cyclic != 0;
  const reach: usize = cyclic ? 2 : 1;
  memory.fill(band, 0, n * SLOTS * VECTOR);
  for (let i: usize = 0; i < n; i++) {
    const row = line.row(i);
    const other = imaginaryRow(line, i);
    const below = f64x2(row.below, other.below);
    const above = f64x2(row.above, other.above);
    const at = place(i, n, cyclic);
    accumulate(entry(band, at, at), f64x2.neg(add(shiftedExcess(line, i, shift, damping), add(below, above))));
    if (cyclic || i > 0) accumulate(entry(band, at, place(i > 0 ? i - 1 : n - 1, n, cyclic)), below);
    if (cyclic || i < n - 1) accumulate(entry(band, at, place(i < n - 1 ? i + 1 : 0, n, cyclic)), above);
    store<f64>(sizeRecord(band, at), rowSize(line, i, shift));
  }
  for (let k: usize = 0; k < n; k++) {
    const lastRow = min(k + reach, n - 1);
    const lastColumn = min(k + 2 * reach, n - 1);
    let best = k;
    let largest = magnitude(get(entry(band, k, k))) / load<f64>(sizeRecord(band, k));
    for (let i = k + 1; i <= lastRow; i++) {
      const relative = magnitude(get(entry(band, i, k))) / load<f64>(sizeRecord(band, i));
      if (!(relative > largest)) continue;
      best = i;
      largest = relative;
    }
    const size = load<f64>(sizeRecord(band, best));
    store<f64>(sizeRecord(band, best), load<f64>(sizeRecord(band, k)));
    store<usize>(swapRecord(band, k), best);
    if (best != k) for (let j = k; j <= lastColumn; j++) swap(entry(band, k, j), entry(band, best, j));
    // A pivot below the rounding error of its row is noise, and is raised to that level.
    const inverse = reciprocal(largest < f64.EPSILON ? f64x2(f64.EPSILON * size, 0) : get(entry(band, k, k)));
    v128.store(entry(band, k, k), inverse);
    for (let i = k + 1; i <= lastRow; i++) {
      const multiplier = f64x2.neg(times(inverse, get(entry(band, i, k))));
      v128.store(entry(band, i, k), multiplier);
      for (let j = k + 1; j <= lastColumn; j++)
        accumulate(entry(band, i, j), times(multiplier, get(entry(band, k, j))));
    }
  }
}

/** Solves in place for a complex vector that is in the order of the band, with the results of `factor`. */
function substitute(line: Line, band: usize, x: usize): void {
  const n = <usize>line.size;
  const reach: usize = line.cyclic != 0 ? 2 : 1;
  for (let k: usize = 0; k < n; k++) {
    swap(x + k * VECTOR, x + load<usize>(swapRecord(band, k)) * VECTOR);
    const known = get(x + k * VECTOR);
    for (let i = k + 1; i <= min(k + reach, n - 1); i++)
      accumulate(x + i * VECTOR, times(get(entry(band, i, k)), known));
  }
  for (let k = n; k-- > 0;) {
    let sum = get(x + k * VECTOR);
    for (let j = min(k + 2 * reach, n - 1); j > k; j--)
      sum = sub(sum, times(get(entry(band, k, j)), get(x + j * VECTOR)));
    v128.store(x + k * VECTOR, times(get(entry(band, k, k)), sum));
  }
}

function coupled(re: f64, im: f64, z: v128): v128 {
  return im == 0 ? mul(both(re), z) : times(f64x2(re, im), z);
}

/** The residual of row i, formed from differences. */
function residual(line: Line, shift: v128, damping: f64, x: usize, y: usize, i: usize): v128 {
  const n = <usize>line.size;
  const row = line.row(i);
  const other = imaginaryRow(line, i);
  const here = get(x + i * VECTOR);
  const below = coupled(row.below, other.below, sub(here, get(x + (i > 0 ? i - 1 : n - 1) * VECTOR)));
  const above = coupled(row.above, other.above, sub(here, get(x + (i < n - 1 ? i + 1 : 0) * VECTOR)));
  return add(get(y + i * VECTOR), add(add(below, above), times(shiftedExcess(line, i, shift, damping), here)));
}

/** The largest residual relative to the size of its row, counting what the rounding of x will add to it later. */
function residualNorm(line: Line, shift: v128, x: usize, y: usize): f64 {
  let largest: f64 = 0;
  for (let i: usize = 0; i < <usize>line.size; i++) {
    const left = magnitude(residual(line, shift, 0, x, y, i)) / (rowSize(line, i, shift) + line.background);
    const size = line.imaginary != 0 ? magnitude(get(x + i * VECTOR)) : abs(load<f64>(x + i * VECTOR));
    largest = max(largest, left + f64.EPSILON * size);
  }
  return largest;
}

/**
 * Refinement moves a solution by about the condition number times 2⁻⁵², so a system whose solution moves by more than
 * this fraction is all but singular. The figure is not tuned.
 */
const MAX_CORRECTION: f64 = 1.0 / 1024;

/**
 * The damping for a singular system. It is large enough that the rounding of a row, a few units of 2⁻⁵², cannot cancel
 * it.
 */
const DAMPING: f64 = 64 * f64.EPSILON;

/**
 * Solves into x for the right side y, with one step of refinement, which restores the digits lost in rounding the
 * diagonal. Says whether the system seems regular: the step was small, and x is no larger than a second difference
 * over as many rows could make it.
 */
function solveRefined(line: Line, shift: v128, damping: f64, x: usize, y: usize, work: usize): bool {
  const n = <usize>line.size;
  const cyclic = line.cyclic != 0;
  const band = work + n * VECTOR;
  factor(line, shift, damping, band);
  for (let i: usize = 0; i < n; i++) v128.store(work + place(i, n, cyclic) * VECTOR, get(y + i * VECTOR));
  substitute(line, band, work);
  for (let i: usize = 0; i < n; i++) v128.store(x + i * VECTOR, get(work + place(i, n, cyclic) * VECTOR));
  for (let i: usize = 0; i < n; i++)
    v128.store(work + place(i, n, cyclic) * VECTOR, residual(line, shift, damping, x, y, i));
  substitute(line, band, work);
  let size: f64 = 0;
  let change: f64 = 0;
  let given: f64 = 0;
  for (let i: usize = 0; i < n; i++) {
    const correction = get(work + place(i, n, cyclic) * VECTOR);
    size += magnitude(get(x + i * VECTOR));
    change += magnitude(correction);
    given += magnitude(get(y + i * VECTOR)) / rowSize(line, i, shift);
    accumulate(x + i * VECTOR, correction);
  }
  return change <= MAX_CORRECTION * size && size <= line.size * line.size * given;
}

/**
 * Solves in place for the complex vector x; `work` has room for 10 vectors a row.
 *
 * A system that is singular to working precision can magnify rounding error without bound, along its null vectors. It
 * is then solved again with a small imaginary part iτ on its diagonal. That turns 1/μ, for an eigenvalue μ, into
 * μ/(μ² + τ²) in the real part, which is Tikhonov's filter. A complex line keeps both parts, and 1/(μ + iτ) is at most
 * 1/τ for a real μ. Whichever solution fits the equations better is kept.
 */
export function solvePivoted(line: Line, shift: v128, x: usize, work: usize): void {
  if (magnitude(shift) == 0 && line.grounded != 0) line = changetype<Line>(<usize>line.grounded);
  const y = work;
  work += <usize>line.size * VECTOR;
  memory.copy(y, x, work - y);
  if (solveRefined(line, shift, 0, x, y, work)) return;
  const plain = residualNorm(line, shift, x, y);
  solveRefined(line, shift, DAMPING, x, y, work);
  if (plain <= residualNorm(line, shift, x, y)) solveRefined(line, shift, 0, x, y, work);
}
