// Solves one tridiagonal operator at many shifts: by sweeps where it is diagonally dominant, and otherwise with pivoting.

import { solvePivoted } from "./banded";
import { sweepComplex } from "./complex-sweep";
import { Bytes, Line, PANEL_LANES } from "./layouts";
import { LANE, VECTOR } from "./simd";
import { ROW_ADDRESSES, sweep, sweepRows } from "./sweep";
import { transpose } from "./transpose";

export function isDominant(line: Line, shift: f64): bool {
  return (shift >= line.dominantFrom || shift <= line.dominantTo) && (shift != 0 || line.grounded == 0);
}

/** Copies the line's unknowns, which are `step` bytes apart in each part, to a vector of complex numbers. */
export function gather(line: Line, from: usize, step: usize, vector: usize): void {
  const complex = line.imaginary != 0;
  for (
    const end = vector + <usize>line.size * VECTOR;
    vector < end;
    vector += VECTOR, from += complex ? 2 * step : step
  )
    v128.store(vector, f64x2(load<f64>(from), complex ? load<f64>(from + step) : 0));
}

/**
 * The distance in bytes between the meaningful reals in a vector of complex numbers. For a real line, the imaginary
 * parts are skipped.
 */
export function spacing(line: Line): usize {
  return line.imaginary != 0 ? LANE : VECTOR;
}

/**
 * Solves in place the systems in a panel of `lanes` lanes, an even number up to 16.
 * `work` has the rest of the room that layouts.ts gives a panel.
 */
export function solvePanel(line: Line, shifts: Bytes, x: Bytes, work: Bytes, lanes: usize): void {
  const n = line.reals();
  const width = lanes * LANE;
  const aside = work + 2 * n * width;
  const vector = aside + n * width;
  let pivoted: u32 = 0;
  for (let lane: usize = 0; lane < lanes; lane++) {
    const shift = load<f64>(shifts + lane * LANE);
    if (isDominant(line, shift)) continue;
    pivoted |= 1 << (<u32>lane);
    gather(line, x + lane * LANE, width, vector);
    solvePivoted(line, f64x2(shift, 0), vector, vector + <usize>line.size * VECTOR);
    for (let i: usize = 0, step = spacing(line); i < n; i++)
      store<f64>(aside + i * width + lane * LANE, load<f64>(vector + i * step));
  }
  if (line.imaginary != 0) sweepComplex(line, shifts, x, work, width);
  else sweep(line, shifts, x, work, width);
  for (; pivoted != 0; pivoted &= pivoted - 1)
    for (let at = <usize>ctz(pivoted) * LANE; at < n * width; at += width) store<f64>(x + at, load<f64>(aside + at));
}

/**
 * Moves the rows that ROW_ADDRESSES lists to the lanes of a panel, or back. Where two lanes share a row, the first
 * lane's values are kept.
 */
function exchangeRows(panel: usize, n: usize, width: usize, inward: bool): void {
  for (let lane: usize = 0; lane < width; lane += VECTOR) {
    const first = load<usize>(ROW_ADDRESSES + (lane >> 1));
    const apart = load<usize>(ROW_ADDRESSES + (lane >> 1), 4) - first;
    if (inward) transpose(first, apart, panel + lane, width, 2, n);
    else transpose(panel + lane, width, first, apart, n, apart == 0 ? 1 : 2);
  }
}

/**
 * Solves in place the systems along `count` rows of a grid, a panel at a time: those whose numbers `order` lists, or the
 * first if it is 0. One more shift must be readable. `panel` has the room that layouts.ts gives for `count` lanes made
 * even, or for the widest panel.
 *
 * If one panel is not full, it is the first. The caller should put the smallest shifts first too: a partial panel
 * cannot use steady.ts, and their pivots would not converge anyway.
 */
// prettier-ignore
export function solveRows(line: Line, shifts: Bytes, rows: Bytes, pitch: Bytes, count: usize, order: Bytes, panel: Bytes): void {
  const n = line.reals();
  for (let done: usize = 0; done < count; ) {
    const taken = ((count - done - 1) % PANEL_LANES) + 1;
    const lanes = taken + (taken & 1);
    const width = lanes * LANE;
    let dominant = true;
    for (let lane: usize = 0; lane < lanes; lane++) {
      const k = done + min(lane, taken - 1);
      store<usize>(ROW_ADDRESSES + 4 * lane, rows + (order == 0 ? k : <usize>load<f64>(order + k * LANE)) * pitch);
      if (lane < taken && !isDominant(line, load<f64>(shifts + lane * LANE))) dominant = false;
    }
    if (dominant && line.imaginary == 0) sweepRows(line, shifts, panel, panel + n * width, width);
    else {
      exchangeRows(panel, n, width, true);
      solvePanel(line, shifts, panel, panel + n * width, lanes);
      exchangeRows(panel, n, width, false);
    }
    done += taken;
    shifts += taken * LANE;
  }
}
