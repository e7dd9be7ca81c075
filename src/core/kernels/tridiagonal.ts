// Solves one tridiagonal operator at many shifts: by sweeps where it is diagonally dominant, and otherwise with pivoting.

import { solvePivoted } from "./banded";
import { Bytes, Line } from "./layouts";
import { LANE, VECTOR } from "./simd";
import { FULL, HOMES, sweep, sweepRows } from "./sweep";
import { transpose } from "./transpose";

export function isDominant(line: Line, shift: f64): bool {
  return (shift >= line.dominantFrom || shift <= line.dominantTo) && (shift != 0 || line.grounded == 0);
}

/**
 * Solves in place the systems in a panel of `lanes` lanes, an even number up to 16.
 * `work` has the rest of the room that layouts.ts gives a panel.
 */
export function solvePanel(line: Line, shifts: Bytes, x: Bytes, work: Bytes, lanes: usize): void {
  const n = <usize>line.size;
  const width = lanes * LANE;
  const aside = work + 2 * n * width;
  const vector = aside + n * width;
  let pivoted: u32 = 0;
  for (let lane: usize = 0; lane < lanes; lane++) {
    const shift = load<f64>(shifts + lane * LANE);
    if (isDominant(line, shift)) continue;
    pivoted |= 1 << (<u32>lane);
    for (let i: usize = 0; i < n; i++) v128.store(vector + i * VECTOR, v128.load64_zero(x + i * width + lane * LANE));
    solvePivoted(line, f64x2(shift, 0), vector, vector + n * VECTOR);
    for (let i: usize = 0; i < n; i++) store<f64>(aside + i * width + lane * LANE, load<f64>(vector + i * VECTOR));
  }
  sweep(line, shifts, x, work, width);
  for (; pivoted != 0; pivoted &= pivoted - 1)
    for (let at = <usize>ctz(pivoted) * LANE; at < n * width; at += width) store<f64>(x + at, load<f64>(aside + at));
}

/**
 * Solves in place the systems along `count` rows of a grid, a panel at a time. One more shift must be readable.
 * `panel` has the room that layouts.ts gives for `count` lanes made even, or for the widest panel.
 */
export function solveRows(line: Line, shifts: Bytes, rows: Bytes, pitch: Bytes, count: usize, panel: Bytes): void {
  const n = <usize>line.size;
  while (count > 0) {
    const taken = min(count, FULL / LANE);
    const lanes = taken + (taken & 1);
    const width = lanes * LANE;
    let dominant = true;
    for (let lane: usize = 0; lane < lanes; lane++) {
      store<usize>(HOMES + 4 * lane, rows + min(lane, taken - 1) * pitch);
      if (lane < taken && !isDominant(line, load<f64>(shifts + lane * LANE))) dominant = false;
    }
    if (dominant) sweepRows(line, shifts, panel, panel + n * width, width);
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
