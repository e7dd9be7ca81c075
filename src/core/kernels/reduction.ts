// The two ways in which cyclic reduction applies a rational function of a tridiagonal operator:
// as partial fractions, whose terms fill the lanes of a panel, or as a product of factors.
//
// Each term or factor costs one tridiagonal solve. Terms are independent, so they are swept together; factors must
// follow one another, and are chosen only where the fractions would cancel. src/core/reduction/schedule.ts derives the
// fractions, and link.ts there makes the choice.

import { solvePivoted, times } from "./banded";
import { sweepComplex } from "./complex-sweep";
import { Bytes, Line, PANEL_LANES, ROWS_ASIDE } from "./layouts";
import { OWN } from "./own";
import { LANE, VECTOR, Vector, add, both, get, lowers, mul, uppers } from "./simd";
import { sweep } from "./sweep";
import { gather, isDominant, solvePanel, spacing } from "./tridiagonal";

/** Some terms of one segment's partial fractions. Its rows are numbered as `rowAt` takes them. */
@unmanaged
class Terms {
  /** 2, 4, 8 or 16. */
  count!: f64;
  /** The row that holds the right side of the segment's middle row. */
  source!: f64;
  /** The two rows that bound the segment. */
  left!: f64;
  right!: f64;
  /** Going down, the middle row. Going up, −1. */
  middle!: f64;
  unused!: f64;
  // Then `count` values each of: the shifts, and the weights of the source, the left row and the right row.

  @inline list(which: usize): usize {
    return changetype<usize>(this) + offsetof<Terms>() + which * <usize>this.count * LANE;
  }
}

/** Row j of the grid; or, for j from −1 down, one of the rows aside. Those are `n` long, and come first in `work`. */
function rowAt(j: f64, grid: usize, pitch: usize, aside: usize, n: usize): usize {
  return j < 0 ? aside + <usize>(-1 - j) * n * LANE : grid + <usize>j * pitch;
}

/** The address of the workspace that follows the rows set aside. */
function afterAside(work: usize, n: usize): usize {
  return work + ROWS_ASIDE * n * LANE;
}

/** Copies a row to the workspace, where `rowAt` finds it as row −1 − `place`, and clears the original. */
export function setAside(row: Bytes, n: usize, place: usize, work: Bytes): void {
  memory.copy(work + place * n * LANE, row, n * LANE);
  memory.fill(row, 0, n * LANE);
}

const SHIFTS = memory.data(<i32>(PANEL_LANES * LANE), 16) + OWN;

/**
 * Going up, every term solves for the source, and the bounding rows gain weighted sums of the solutions. Going down,
 * each solves for a blend of all three, and the middle row gains their sum. `run`, the bytes of a list, is a constant
 * wherever these are inlined, so that the loops over the terms are unrolled.
 */
// prettier-ignore
class Fractions {
  @inline static blend(panel: usize, w: usize, run: usize, at: usize, x: v128, y: v128, z: v128, down: bool): void {
    if (at < run) v128.store(panel + at, down ? add(mul(x, get(w + at)), Vector.blend(y, get(w + (run + at)), z, get(w + (2 * run + at)))) : x);
  }

  @inline static spread(terms: Terms, a: usize, b: usize, c: usize, n: usize, panel: usize, width: usize, run: usize, down: bool): void {
    const w = terms.list(1);
    for (let i: usize = 0; i < n * LANE; i += LANE, panel += width) {
      const x = v128.load64_splat(a + i), y = down ? v128.load64_splat(b + i) : x, z = down ? v128.load64_splat(c + i) : x;
      Fractions.blend(panel, w, run, 0, x, y, z, down); Fractions.blend(panel, w, run, 16, x, y, z, down);
      Fractions.blend(panel, w, run, 32, x, y, z, down); Fractions.blend(panel, w, run, 48, x, y, z, down);
      Fractions.blend(panel, w, run, 64, x, y, z, down); Fractions.blend(panel, w, run, 80, x, y, z, down);
      Fractions.blend(panel, w, run, 96, x, y, z, down); Fractions.blend(panel, w, run, 112, x, y, z, down);
    }
  }

  @inline static term(panel: usize, w: usize, at: usize, plain: bool): v128 {
    return plain ? get(panel + at) : mul(get(panel + at), get(w + at));
  }

  @inline static two(panel: usize, w: usize, at: usize, plain: bool): v128 {
    return add(Fractions.term(panel, w, at, plain), Fractions.term(panel, w, at + 16, plain));
  }

  @inline static sum(panel: usize, w: usize, run: usize, plain: bool): v128 {
    if (run == 16) return Fractions.term(panel, w, 0, plain);
    if (run == 32) return Fractions.two(panel, w, 0, plain);
    const four = add(Fractions.two(panel, w, 0, plain), Fractions.two(panel, w, 32, plain));
    return run == 64 ? four : add(four, add(Fractions.two(panel, w, 64, plain), Fractions.two(panel, w, 96, plain)));
  }

  /** Adds the sums of two rows of the panel to two neighbours in a row of the grid; or to the first, if it is `unpaired`. */
  @inline static gain(at: usize, panel: usize, width: usize, w: usize, run: usize, plain: bool, unpaired: bool): void {
    const x = Fractions.sum(panel, w, run, plain), y = Fractions.sum(panel + width, w, run, plain);
    Vector.put(at, add(get(at), add(lowers(x, y), uppers(x, y))), unpaired);
  }

  @inline static collect(terms: Terms, a: usize, b: usize, n: usize, panel: usize, width: usize, run: usize, down: bool): void {
    const w = terms.list(2);
    for (let i: usize = 0, end = n * LANE; i < end; i += VECTOR, panel += 2 * width) {
      Fractions.gain(a + i, panel, width, w, run, down, i + LANE == end);
      if (!down) Fractions.gain(b + i, panel, width, w + run, run, false, i + LANE == end);
    }
  }

  /** `own` is the source; or, if the panel is `solved`, the middle row. */
  @inline static move(terms: Terms, own: usize, left: usize, right: usize, n: usize, panel: usize, width: usize, run: usize, solved: bool): void {
    const down = terms.middle >= 0;
    if (solved && down) Fractions.collect(terms, own, 0, n, panel, width, run, true);
    else if (solved) Fractions.collect(terms, left, right, n, panel, width, run, false);
    else if (down) Fractions.spread(terms, own, left, right, n, panel, width, run, true);
    else Fractions.spread(terms, own, left, right, n, panel, width, run, false);
  }
}

/**
 * A panel is filled and emptied in strips of this many rows. A strip is 8 kB, so it stays in the first-level cache
 * while every record visits it.
 */
const STRIP: usize = 64;

/** Fills a panel with the right sides of the records from `first` to `end`; or, if it is `solved`, empties it. */
// prettier-ignore
function exchange(first: usize, end: usize, grid: usize, pitch: usize, size: usize, aside: usize, width: usize, solved: bool): void {
  const start = afterAside(aside, size);
  for (let done: usize = 0; done < size; done += STRIP, grid += STRIP * LANE, aside += STRIP * LANE) {
    const n = min(STRIP, size - done);
    let panel = start + done * width;
    for (let terms = changetype<Terms>(first); changetype<usize>(terms) < end; terms = changetype<Terms>(terms.list(4))) {
      const own = rowAt(solved ? terms.middle : terms.source, grid, pitch, aside, size);
      const left = rowAt(terms.left, grid, pitch, aside, size), right = rowAt(terms.right, grid, pitch, aside, size);
      if (terms.count == 2) Fractions.move(terms, own, left, right, n, panel, width, 16, solved);
      else if (terms.count == 4) Fractions.move(terms, own, left, right, n, panel, width, 32, solved);
      else if (terms.count == 8) Fractions.move(terms, own, left, right, n, panel, width, 64, solved);
      else Fractions.move(terms, own, left, right, n, panel, width, 128, solved);
      panel += <usize>terms.count * LANE;
    }
  }
}

/**
 * Adds to the grid's rows the partial fractions listed from `first` to `end`, as many to a panel as fit.
 * None may read a row that another writes. `work` has the rows aside, and then the room of the widest panel.
 */
export function addFractions(line: Line, first: Bytes, end: Bytes, grid: Bytes, pitch: Bytes, work: Bytes): void {
  const n = line.reals();
  const panel = afterAside(work, n);
  for (let next = first; first < end; first = next) {
    let width: usize = 0;
    for (; next < end; next = changetype<Terms>(next).list(4)) {
      const run = <usize>changetype<Terms>(next).count * LANE;
      if (width + run > PANEL_LANES * LANE) break;
      memory.copy(SHIFTS + width, changetype<Terms>(next).list(0), run);
      width += run;
    }
    exchange(first, next, grid, pitch, n, work, width, false);
    solvePanel(line, SHIFTS, panel, panel + n * width, width / LANE);
    exchange(first, next, grid, pitch, n, work, width, true);
  }
}

/** One factor of a product: constant + gain · (line − shift)⁻¹. */
@unmanaged
class Factor {
  shift!: v128;
  gain!: v128;
  constant!: f64;
  unused!: f64;
}

/** Solves in place for one complex vector, at the shift in SHIFTS. For a real line its two parts are two lanes. */
function sweepVector(line: Line, x: usize, work: usize): void {
  if (line.imaginary == 0) return sweep(line, SHIFTS, x, work, VECTOR);
  const n = line.reals();
  for (let i: usize = 0; i < n; i++) v128.store(work + i * VECTOR, v128.load64_splat(x + i * LANE));
  sweepComplex(line, SHIFTS, work, work + n * VECTOR, VECTOR);
  for (let i: usize = 0; i < n; i++) store<f64>(x + i * LANE, load<f64>(work + i * VECTOR));
}

/** Adds to row `output` the product of the factors from `first` to `end`, applied to row `input`, or if that is 0, to the first row aside. */
export function addProduct(line: Line, first: Bytes, end: Bytes, input: Bytes, output: Bytes, work: Bytes): void {
  const n = <usize>line.size;
  const vector = afterAside(work, line.reals());
  if (input == 0) input = work;
  const solved = vector + n * VECTOR;
  gather(line, input, LANE, vector);
  for (; first < end; first += offsetof<Factor>()) {
    const factor = changetype<Factor>(first);
    const shift = factor.shift;
    memory.copy(solved, vector, n * VECTOR);
    v128.store(SHIFTS, lowers(shift, shift));
    if (f64x2.extract_lane(shift, 1) == 0 && isDominant(line, f64x2.extract_lane(shift, 0)))
      sweepVector(line, solved, solved + n * VECTOR);
    else solvePivoted(line, shift, solved, solved + n * VECTOR);
    for (let at: usize = 0; at < n * VECTOR; at += VECTOR)
      v128.store(vector + at, add(mul(both(factor.constant), get(vector + at)), times(factor.gain, get(solved + at))));
  }
  for (let i: usize = 0, reals = line.reals(), step = spacing(line); i < reals; i++)
    store<f64>(output + i * LANE, load<f64>(output + i * LANE) + load<f64>(vector + i * step));
}
