// Solves one tridiagonal operator at many shifts: by sweeps where it is diagonally dominant, and otherwise with pivoting.

import { solvePivoted } from "./banded";
import { sweepComplex } from "./complex-sweep";
import { Bytes, Line } from "./layouts";
import { LANE, VECTOR } from "./simd";
import { FULL, HOMES, sweep, sweepRows } from "./sweep";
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

/** The bytes between the reals that count in a vector of complex numbers: a real line has no use for every other. */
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
 * Solves in place the systems along `count` rows of a grid, a panel at a time. One more shift must be readable.
 * `panel` has the room that layouts.ts gives for `count` lanes made even, or for the widest panel.
 */
export function solveRows(line: Line, shifts: Bytes, rows: Bytes, pitch: Bytes, count: usize, panel: Bytes): void {
  const n = line.reals();
  while (count > 0) {
    const taken = min(count, FULL / LANE);
    const lanes = taken + (taken & 1);
    const width = lanes * LANE;
    let dominant = true;
    for (let lane: usize = 0; lane < lanes; lane++) {
      store<usize>(HOMES + 4 * lane, rows + min(lane, taken - 1) * pitch);
      if (lane < taken && !isDominant(line, load<f64>(shifts + lane * LANE))) dominant = false;
    }
    if (dominant && line.imaginary == 0) sweepRows(line, shifts, panel, panel + n * width, width);
    else {
      if (lanes > taken) memory.fill(panel, 0, n * width);
      transpose(rows, pitch, panel, width, taken, n);
      solvePanel(line, shifts, panel, panel + n * width, lanes);
      transpose(panel, width, rows, pitch, n, taken);
    }
    count -= taken;
    shifts += taken * LANE;
    rows += taken * pitch;
  }
}
