// Gaussian elimination without pivoting, for one tridiagonal operator at many shifts. It is chosen wherever a system is
// diagonally dominant, and costs one division and twelve additions and multiplications an unknown, or twenty if cyclic.
// Each lane of a panel is a system, and the lanes of a row are independent, which hides the latency of the recurrences.
//
// Write row i, negated, as −b·x[i−1] + (b + a + e)·x[i] − a·x[i+1], where e is its excess over dominance. The usual
// pivot is p[i] = b + a + e − b·a[i−1]/p[i−1]. With s = p − a that is s[i] = e + b·s[i−1]/p[i−1], a recurrence without
// subtraction. So the smooth modes, whose shifts are tiny beside the diagonal, keep all their digits, and the last
// pivot of a singular system is exactly zero. That unknown is then set to zero.
//
// A cyclic system is bordered: the other rows are solved with the last unknown as a parameter, and its own row then
// gives it. Their response to it is near 1, so it is carried as its complement, again without subtraction.
//
// The right sides lie in the panel, or else along the rows of a grid. They are then gathered on the way down, while the
// divider is the bottleneck anyway, and the solutions are scattered on the way back. Where the line is uniform and the
// pivots have converged, steady.ts takes over.

import { Line, PANEL_LANES } from "./layouts";
import { OWN } from "./own";
import { LANE, VECTOR, Vector, add, both, get, mul, sub } from "./simd";
import { STEADY, steadyDown, steadyUp } from "./steady";

/** 1/x, or 0 for 0. */
export function inverseOrZero(x: v128): v128 {
  return v128.and(f64x2.div(both(1), x), f64x2.ne(x, both(0)));
}

/** The running values of the elimination, for each vector of a row: excess over pivot, x, and the complement. */
const STATE = memory.data(3 * 16 * 16, 16) + OWN;

/** Bytes in a row of the widest panel. Loops over that width are unrolled. */
export const FULL: usize = PANEL_LANES * LANE;

/** For each lane of a panel, the address of the grid's row that holds its system. Two lanes may share one. */
export const ROW_ADDRESSES = memory.data(16 * 4, 16) + OWN;

/**
 * The pivots are tested for convergence once in this many rows. The number is even because rounding can make converged
 * pivots alternate between two values.
 */
const TEST_ROWS: usize = 4;
/** Each lane's excess over its pivot at the last test. */
const TESTED = memory.data(16 * 8, 16) + OWN;

/** Whether no lane's excess has changed by more than rounding since the last test. */
function hasConverged(): bool {
  let same = i64x2.splat(-1);
  for (let lane: usize = 0; lane < FULL; lane += VECTOR) {
    const now = get(STATE + lane);
    same = v128.and(
      same,
      f64x2.le(f64x2.abs(sub(now, get(TESTED + lane))), f64x2.abs(mul(both(2 * f64.EPSILON), now))),
    );
    v128.store(TESTED + lane, now);
  }
  return i64x2.all_true(same);
}

/** Eliminates between two bytes of the grid's rows, with the multipliers at `upper`. */
function downConverged(upper: usize, above: f64, from: usize, to: usize): void {
  for (let lane: usize = 0; lane < FULL; lane += VECTOR) {
    v128.store(STEADY + lane, v128.load(STATE + lane, 256));
    v128.store(STEADY + FULL + lane, get(upper + lane));
    v128.store(STEADY + 2 * FULL + lane, f64x2.div(get(upper + lane), both(above)));
  }
  steadyDown(ROW_ADDRESSES, from, to);
  for (let lane: usize = 0; lane < FULL; lane += VECTOR) v128.store(STATE + lane, get(STEADY + lane), 256);
}

/** Substitutes back over the same bytes. The panel's row at `x` holds the solution after them, and then at their start. */
function upConverged(x: usize, from: usize, to: usize): void {
  for (let lane: usize = 0; lane < FULL; lane += VECTOR) v128.store(STEADY + lane, get(x + lane));
  steadyUp(ROW_ADDRESSES, from, to);
  for (let lane: usize = 0; lane < FULL; lane += VECTOR) v128.store(x + lane, get(STEADY + lane));
}

// prettier-ignore
class Sweep {
  /** A vector of right sides: from the panel's row at `x`, or from `column` bytes along the grid's rows. */
  @inline static take(lane: usize, x: usize, column: usize, grid: bool): v128 {
    if (!grid) return get(x + lane);
    const first = v128.load64_zero(load<usize>(ROW_ADDRESSES + (lane >> 1)) + column);
    return v128.load64_lane(load<usize>(ROW_ADDRESSES + (lane >> 1), 4) + column, first, 1);
  }

  /** Stores a vector of solutions in the grid's rows. Where two lanes share a row, the first lane's values are kept. */
  @inline static scatter(lane: usize, column: usize, value: v128): void {
    v128.store64_lane(load<usize>(ROW_ADDRESSES + (lane >> 1), 4) + column, value, 1);
    v128.store64_lane(load<usize>(ROW_ADDRESSES + (lane >> 1)) + column, value, 0);
  }

  /** Eliminates one vector of a row. `x`, `upper` and `complement` point at the row. */
  @inline static down(
    lane: usize, shifts: usize, x: usize, upper: usize, complement: usize, column: usize,
    below: v128, above: v128, excess: v128, weight: v128, cyclic: bool, grid: bool,
  ): void {
    const state = STATE + lane;
    const own = add(excess, mul(weight, get(shifts + lane)));
    const surplus = add(own, mul(below, v128.load(state, 0)));
    const inverse = inverseOrZero(add(surplus, above));
    const value = mul(sub(mul(below, v128.load(state, 256)), Sweep.take(lane, x, column, grid)), inverse);
    v128.store(state, mul(surplus, inverse), 0);
    v128.store(state, value, 256);
    v128.store(x + lane, value);
    v128.store(upper + lane, mul(above, inverse));
    if (cyclic) {
      const shortfall = mul(add(mul(below, v128.load(state, 512)), own), inverse);
      v128.store(state, shortfall, 512);
      v128.store(complement + lane, shortfall);
    }
  }

  @inline static up(lane: usize, x: usize, upper: usize, complement: usize, column: usize, width: usize, cyclic: bool, grid: bool): void {
    const factor = get(upper + lane);
    const value = add(get(x + lane), mul(factor, get(x + (lane + width))));
    v128.store(x + lane, value);
    if (cyclic) v128.store(complement + lane, add(get(complement + lane), mul(factor, get(complement + (lane + width)))));
    else if (grid) Sweep.scatter(lane, column, value);
  }

  /**
   * Solves the first `count` rows as if the unknowns beyond them were zero. If cyclic, also finds the
   * complement: 1 minus the response to those unknowns being 1.
   */
  @inline static open(
    line: Line, count: usize, shifts: usize, x: usize, upper: usize, complement: usize, width: usize, full: bool, cyclic: bool, grid: bool,
  ): void {
    for (let lane: usize = 0; lane < width; lane += VECTOR) {
      v128.store(STATE + lane, both(1), 0);
      v128.store(STATE + lane, both(0), 256);
      v128.store(STATE + lane, both(0), 512);
    }
    let p = x, u = upper, s = complement, c: usize = 0;
    // steady.ts works in place in the grid's rows, so it cannot be used when the last two lanes share a row.
    const uniformTo: usize = full && grid && !cyclic && load<usize>(ROW_ADDRESSES, 56) != load<usize>(ROW_ADDRESSES, 60) ? <usize>line.uniformTo : 0;
    // The columns between these bytes take no room in the panel.
    let steadyFrom: usize = 0, steadyTo: usize = 0;
    for (let i: usize = 0; i < count; i++, p += width, u += width, s += width, c += LANE) {
      if (full && grid && !cyclic && i % TEST_ROWS == 0 && i + TEST_ROWS < uniformTo && i > 0 && hasConverged() && i > TEST_ROWS) {
        i += (uniformTo - i) & ~1;
        steadyFrom = c;
        steadyTo = c = i * LANE;
        downConverged(u - FULL, line.row(1).above, steadyFrom, steadyTo);
      }
      const row = line.row(i);
      const b = both(row.below), a = both(row.above), e = both(row.excess), w = both(row.weight);
      if (full) {
        Sweep.down(0, shifts, p, u, s, c, b, a, e, w, cyclic, grid); Sweep.down(16, shifts, p, u, s, c, b, a, e, w, cyclic, grid);
        Sweep.down(32, shifts, p, u, s, c, b, a, e, w, cyclic, grid); Sweep.down(48, shifts, p, u, s, c, b, a, e, w, cyclic, grid);
        Sweep.down(64, shifts, p, u, s, c, b, a, e, w, cyclic, grid); Sweep.down(80, shifts, p, u, s, c, b, a, e, w, cyclic, grid);
        Sweep.down(96, shifts, p, u, s, c, b, a, e, w, cyclic, grid); Sweep.down(112, shifts, p, u, s, c, b, a, e, w, cyclic, grid);
      } else for (let lane: usize = 0; lane < width; lane += VECTOR) Sweep.down(lane, shifts, p, u, s, c, b, a, e, w, cyclic, grid);
    }
    p -= width; u -= width; s -= width; c -= LANE;
    for (let lane: usize = 0; grid && !cyclic && lane < width; lane += VECTOR) Sweep.scatter(lane, c, get(p + lane));
    while (p > x) {
      if (full && grid && !cyclic && c == steadyTo) {
        upConverged(p, steadyFrom, steadyTo);
        c = steadyFrom;
      }
      p -= width; u -= width; s -= width; c -= LANE;
      if (full) {
        Sweep.up(0, p, u, s, c, FULL, cyclic, grid); Sweep.up(16, p, u, s, c, FULL, cyclic, grid);
        Sweep.up(32, p, u, s, c, FULL, cyclic, grid); Sweep.up(48, p, u, s, c, FULL, cyclic, grid);
        Sweep.up(64, p, u, s, c, FULL, cyclic, grid); Sweep.up(80, p, u, s, c, FULL, cyclic, grid);
        Sweep.up(96, p, u, s, c, FULL, cyclic, grid); Sweep.up(112, p, u, s, c, FULL, cyclic, grid);
      } else for (let lane: usize = 0; lane < width; lane += VECTOR) Sweep.up(lane, p, u, s, c, width, cyclic, grid);
    }
  }

  /** The last unknown follows from its own equation, and the others are then corrected for it. */
  @inline static cyclic(line: Line, shifts: usize, x: usize, work: usize, width: usize, full: bool, grid: bool): void {
    const count = <usize>line.size - 1, end = count * width, complement = work + end + width;
    Sweep.open(line, count, shifts, x, work, complement, width, full, true, grid);
    const row = line.row(count), below = both(row.below), above = both(row.above);
    for (let lane: usize = 0; lane < width; lane += VECTOR) {
      const before = end - width + lane;
      const own = add(both(row.excess), mul(both(row.weight), get(shifts + lane)));
      const pivot = add(own, Vector.blend(below, get(complement + before), above, get(complement + lane)));
      const known = sub(Vector.blend(below, get(x + before), above, get(x + lane)), Sweep.take(lane, x + end, count * LANE, grid));
      const last = mul(known, inverseOrZero(pivot));
      v128.store(x + end + lane, last);
      if (grid) Sweep.scatter(lane, count * LANE, last);
    }
    for (let at: usize = 0, column: usize = 0; at < end; column += LANE)
      for (let lane: usize = 0; lane < width; lane += VECTOR, at += VECTOR) {
        const value = add(get(x + at), mul(get(x + end + lane), sub(both(1), get(complement + at))));
        if (grid) Sweep.scatter(lane, column, value);
        else v128.store(x + at, value);
      }
  }

  @inline static solve(line: Line, shifts: usize, x: usize, work: usize, width: usize, cyclic: bool, grid: bool): void {
    if (cyclic && width == FULL) Sweep.cyclic(line, shifts, x, work, FULL, true, grid);
    else if (cyclic) Sweep.cyclic(line, shifts, x, work, width, false, grid);
    else if (width == FULL) Sweep.open(line, <usize>line.size, shifts, x, work, 0, FULL, true, false, grid);
    else Sweep.open(line, <usize>line.size, shifts, x, work, 0, width, false, false, grid);
  }
}

/**
 * The four variants: not cyclic and cyclic for a panel, and then the same for a grid's rows. Each is a separate
 * function, so that an engine optimises only those that are used.
 */
// prettier-ignore
const SWEEPS: StaticArray<(line: Line, shifts: usize, x: usize, work: usize, width: usize) => void> = [
  (line: Line, shifts: usize, x: usize, work: usize, width: usize): void => Sweep.solve(line, shifts, x, work, width, false, false),
  (line: Line, shifts: usize, x: usize, work: usize, width: usize): void => Sweep.solve(line, shifts, x, work, width, true, false),
  (line: Line, shifts: usize, x: usize, work: usize, width: usize): void => Sweep.solve(line, shifts, x, work, width, false, true),
  (line: Line, shifts: usize, x: usize, work: usize, width: usize): void => Sweep.solve(line, shifts, x, work, width, true, true),
];

/** Solves in place the systems in the panel at `x`. */
export function sweep(line: Line, shifts: usize, x: usize, work: usize, width: usize): void {
  unchecked(SWEEPS[line.cyclic ? 1 : 0])(line, shifts, x, work, width);
}

/** Solves in place the systems in the rows that ROW_ADDRESSES lists, with the panel at `x` as scratch. */
export function sweepRows(line: Line, shifts: usize, x: usize, work: usize, width: usize): void {
  unchecked(SWEEPS[line.cyclic ? 3 : 2])(line, shifts, x, work, width);
}
