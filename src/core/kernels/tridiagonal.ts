// Solves one tridiagonal operator at many shifts. Each lane of a panel is a system, and the lanes of a
// row are independent, which hides the latency of the recurrences.
//
// A pivot is formed as `above` plus its own excess, and the excesses obey a recurrence without
// subtraction. So the smooth modes, whose shifts are tiny beside the diagonal, keep all their digits,
// and the last pivot of a singular system is exactly zero. That unknown is then set to zero.

import { solvePivoted } from "./banded";
import { Line } from "./line";
import { LANE, VECTOR, Vector, add, both, get, mul, sub } from "./simd";

/** 1/x, or 0 for 0. */
function inverseOrZero(x: v128): v128 {
  return v128.and(f64x2.div(both(1), x), f64x2.ne(x, both(0)));
}

/** The running values of the elimination, for each vector of a row: excess over pivot, x, and the slack. */
const STATE = memory.data(3 * 16 * 16, 16);

/** Bytes in a row of the widest panel. Loops over that width are written out. */
const FULL: usize = 128;

// prettier-ignore
class Sweep {
  /** Eliminates one vector of a row. `x`, `upper` and `slack` point at the row. */
  @inline static down(
    lane: usize, shifts: usize, x: usize, upper: usize, slack: usize, below: v128, above: v128, excess: v128, weight: v128, cyclic: bool,
  ): void {
    const state = STATE + lane;
    const own = add(excess, mul(weight, get(shifts + lane)));
    const surplus = add(own, mul(below, v128.load(state, 0)));
    const inverse = inverseOrZero(add(surplus, above));
    const value = mul(sub(mul(below, v128.load(state, 256)), get(x + lane)), inverse);
    v128.store(state, mul(surplus, inverse), 0);
    v128.store(state, value, 256);
    v128.store(x + lane, value);
    v128.store(upper + lane, mul(above, inverse));
    if (cyclic) {
      const lack = mul(add(mul(below, v128.load(state, 512)), own), inverse);
      v128.store(state, lack, 512);
      v128.store(slack + lane, lack);
    }
  }

  @inline static up(at: usize, x: usize, upper: usize, slack: usize, width: usize, cyclic: bool): void {
    const factor = get(upper + at);
    v128.store(x + at, add(get(x + at), mul(factor, get(x + (at + width)))));
    if (cyclic) v128.store(slack + at, add(get(slack + at), mul(factor, get(slack + (at + width)))));
  }

  /**
   * Solves the first `count` rows as if the unknowns beyond them were zero. If cyclic, also finds the
   * slack: 1 minus the response to those unknowns being 1.
   */
  @inline static open(line: Line, count: usize, shifts: usize, x: usize, upper: usize, slack: usize, width: usize, full: bool, cyclic: bool): void {
    for (let lane: usize = 0; lane < width; lane += VECTOR) {
      v128.store(STATE + lane, both(1), 0);
      v128.store(STATE + lane, both(0), 256);
      v128.store(STATE + lane, both(0), 512);
    }
    let p = x, u = upper, s = slack;
    for (let i: usize = 0; i < count; i++, p += width, u += width, s += width) {
      const row = line.row(i);
      const b = both(row.below), a = both(row.above), e = both(row.excess), w = both(row.weight);
      if (full) {
        Sweep.down(0, shifts, p, u, s, b, a, e, w, cyclic); Sweep.down(16, shifts, p, u, s, b, a, e, w, cyclic);
        Sweep.down(32, shifts, p, u, s, b, a, e, w, cyclic); Sweep.down(48, shifts, p, u, s, b, a, e, w, cyclic);
        Sweep.down(64, shifts, p, u, s, b, a, e, w, cyclic); Sweep.down(80, shifts, p, u, s, b, a, e, w, cyclic);
        Sweep.down(96, shifts, p, u, s, b, a, e, w, cyclic); Sweep.down(112, shifts, p, u, s, b, a, e, w, cyclic);
      } else for (let lane: usize = 0; lane < width; lane += VECTOR) Sweep.down(lane, shifts, p, u, s, b, a, e, w, cyclic);
    }
    for (p -= width, u -= width, s -= width; p > x; ) {
      p -= width; u -= width; s -= width;
      if (full) {
        Sweep.up(0, p, u, s, FULL, cyclic); Sweep.up(16, p, u, s, FULL, cyclic); Sweep.up(32, p, u, s, FULL, cyclic); Sweep.up(48, p, u, s, FULL, cyclic);
        Sweep.up(64, p, u, s, FULL, cyclic); Sweep.up(80, p, u, s, FULL, cyclic); Sweep.up(96, p, u, s, FULL, cyclic); Sweep.up(112, p, u, s, FULL, cyclic);
      } else for (let lane: usize = 0; lane < width; lane += VECTOR) Sweep.up(lane, p, u, s, width, cyclic);
    }
  }
}

function sweepOpen(line: Line, shifts: usize, x: usize, work: usize, width: usize): void {
  if (width == FULL) Sweep.open(line, <usize>line.size, shifts, x, work, 0, FULL, true, false);
  else Sweep.open(line, <usize>line.size, shifts, x, work, 0, width, false, false);
}

/** The last unknown follows from its own equation, and the others are then corrected for it. */
function sweepCyclic(line: Line, shifts: usize, x: usize, work: usize, width: usize): void {
  const count = <usize>line.size - 1;
  const end = count * width;
  const slack = work + end + width;
  if (width == FULL) Sweep.open(line, count, shifts, x, work, slack, FULL, true, true);
  else Sweep.open(line, count, shifts, x, work, slack, width, false, true);
  const row = line.row(count);
  const below = both(row.below);
  const above = both(row.above);
  for (let lane: usize = 0; lane < width; lane += VECTOR) {
    const before = end - width + lane;
    const own = add(both(row.excess), mul(both(row.weight), get(shifts + lane)));
    const pivot = add(own, Vector.blend(below, get(slack + before), above, get(slack + lane)));
    const known = sub(Vector.blend(below, get(x + before), above, get(x + lane)), get(x + end + lane));
    v128.store(x + end + lane, mul(known, inverseOrZero(pivot)));
  }
  for (let at: usize = 0; at < end;)
    for (let lane: usize = 0; lane < width; lane += VECTOR, at += VECTOR)
      v128.store(x + at, add(get(x + at), mul(get(x + end + lane), sub(both(1), get(slack + at)))));
}

export function isDominant(line: Line, shift: f64): bool {
  return shift >= line.dominantFrom || shift <= line.dominantTo;
}

export function sweep(line: Line, shifts: usize, x: usize, work: usize, width: usize): void {
  if (line.cyclic != 0) sweepCyclic(line, shifts, x, work, width);
  else sweepOpen(line, shifts, x, work, width);
}

/**
 * Solves in place the systems in a panel of `lanes` lanes, an even number up to 16.
 * `work` has room for 3·lanes + 22 values a row.
 */
export function solvePanel(line: Line, shifts: usize, x: usize, work: usize, lanes: usize): void {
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
