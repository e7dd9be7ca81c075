// The recurrences of sweep.ts in complex arithmetic, for a line with complex coefficients at real shifts.
//
// Each unknown takes two rows of a panel: its real parts, and then its imaginary parts. That is what an interleaved
// complex row becomes when it is moved as a real one of twice the length, so panels are filled and emptied by the same
// code for both. The lanes are still independent systems, and nothing is shuffled.

import { Line } from "./layouts";
import { OWN } from "./own";
import { VECTOR, Vector, add, both, get, mul, sub } from "./simd";
import { FULL, inverseOrZero } from "./sweep";

/** The running values for each vector of a row, each with its imaginary part FULL bytes on. */
const RATIO = memory.data(2 * <i32>FULL, 16) + OWN;
const VALUE = memory.data(2 * <i32>FULL, 16) + OWN;
const SHORTFALL = memory.data(2 * <i32>FULL, 16) + OWN;
/** Space for one more complex vector, which holds a reciprocal between `invert` and `divide`. */
const INVERSE = memory.data(2 * <i32>VECTOR, 16) + OWN;

// prettier-ignore
class Complex {
  /** The parts of z times the number at `at`, whose imaginary part is `gap` bytes on. */
  @inline static re(zr: v128, zi: v128, at: usize, gap: usize): v128 {
    return Vector.cross(zr, get(at), zi, get(at + gap));
  }

  @inline static im(zr: v128, zi: v128, at: usize, gap: usize): v128 {
    return Vector.blend(zr, get(at + gap), zi, get(at));
  }

  @inline static put(at: usize, gap: usize, re: v128, im: v128): void {
    v128.store(at, re);
    v128.store(at + gap, im);
  }

  /** Stores 1/z, or 0 for 0, at INVERSE. z is first scaled to size 1, so that its square cannot overflow or vanish. */
  @inline static invert(zr: v128, zi: v128): void {
    const scale = inverseOrZero(add(f64x2.abs(zr), f64x2.abs(zi)));
    const re = mul(zr, scale), im = mul(zi, scale);
    // The square is at least ½ unless z is 0.
    const factor = f64x2.div(scale, f64x2.pmax(Vector.blend(re, re, im, im), both(0.25)));
    Complex.put(INVERSE, VECTOR, mul(re, factor), f64x2.neg(mul(im, factor)));
  }

  /** Stores z divided by the number that was last inverted. */
  @inline static divide(at: usize, gap: usize, zr: v128, zi: v128): void {
    Complex.put(at, gap, Complex.re(zr, zi, INVERSE, VECTOR), Complex.im(zr, zi, INVERSE, VECTOR));
  }

  /** Adds z times the number at `by` to the one at `at`, both in panels. */
  @inline static gain(at: usize, zr: v128, zi: v128, by: usize, width: usize): void {
    Complex.put(at, width, add(get(at), Complex.re(zr, zi, by, width)), add(get(at + width), Complex.im(zr, zi, by, width)));
  }

  /** Solves the first `count` rows as if the unknowns beyond them were zero. If cyclic, also finds the complement. */
  @inline static open(line: Line, count: usize, shifts: usize, x: usize, upper: usize, complement: usize, width: usize, cyclic: bool): void {
    for (let lane: usize = 0; lane < width; lane += VECTOR) {
      Complex.put(RATIO + lane, FULL, both(1), both(0));
      Complex.put(VALUE + lane, FULL, both(0), both(0));
      Complex.put(SHORTFALL + lane, FULL, both(0), both(0));
    }
    for (let i: usize = 0; i < count; i++) {
      const row = line.row(i), other = line.imaginaryRow(i);
      const br = both(row.below), bi = both(other.below), ar = both(row.above), ai = both(other.above);
      const er = both(row.excess), ei = both(other.excess), weight = both(row.weight);
      for (let lane: usize = 0, at = i * width * 2; lane < width; lane += VECTOR, at += VECTOR) {
        const own = add(er, mul(weight, get(shifts + lane)));
        const sr = add(own, Complex.re(br, bi, RATIO + lane, FULL)), si = add(ei, Complex.im(br, bi, RATIO + lane, FULL));
        Complex.invert(add(sr, ar), add(si, ai));
        Complex.divide(RATIO + lane, FULL, sr, si);
        Complex.divide(upper + at, width, ar, ai);
        Complex.divide(VALUE + lane, FULL,
          sub(Complex.re(br, bi, VALUE + lane, FULL), get(x + at)), sub(Complex.im(br, bi, VALUE + lane, FULL), get(x + at + width)));
        Complex.put(x + at, width, get(VALUE + lane), get(VALUE + FULL + lane));
        if (!cyclic) continue;
        Complex.divide(SHORTFALL + lane, FULL,
          add(Complex.re(br, bi, SHORTFALL + lane, FULL), own), add(Complex.im(br, bi, SHORTFALL + lane, FULL), ei));
        Complex.put(complement + at, width, get(SHORTFALL + lane), get(SHORTFALL + FULL + lane));
      }
    }
    for (let i = count - 1; i-- > 0;)
      for (let at = i * width * 2, end = at + width; at < end; at += VECTOR) {
        const re = get(upper + at), im = get(upper + at + width);
        Complex.gain(x + at, re, im, x + at + 2 * width, width);
        if (cyclic) Complex.gain(complement + at, re, im, complement + at + 2 * width, width);
      }
  }
}

/** The last unknown follows from its own equation, and the others are then corrected for it. */
// prettier-ignore
function sweepCycle(line: Line, shifts: usize, x: usize, work: usize, width: usize): void {
  const count = <usize>line.size - 1, step = width * 2, end = count * step, complement = work + end + step;
  Complex.open(line, count, shifts, x, work, complement, width, true);
  const row = line.row(count), other = line.imaginaryRow(count);
  const br = both(row.below), bi = both(other.below), ar = both(row.above), ai = both(other.above);
  for (let lane: usize = 0; lane < width; lane += VECTOR) {
    const before = end - step + lane, last = x + end + lane, pivot = complement + end + lane;
    Complex.put(pivot, width, add(both(row.excess), mul(both(row.weight), get(shifts + lane))), both(other.excess));
    Complex.gain(pivot, br, bi, complement + before, width);
    Complex.gain(pivot, ar, ai, complement + lane, width);
    Complex.put(last, width, f64x2.neg(get(last)), f64x2.neg(get(last + width)));
    Complex.gain(last, br, bi, x + before, width);
    Complex.gain(last, ar, ai, x + lane, width);
    Complex.invert(get(pivot), get(pivot + width));
    Complex.divide(last, width, get(last), get(last + width));
  }
  for (let start: usize = 0; start < end; start += step)
    for (let lane: usize = 0, at = start; lane < width; lane += VECTOR, at += VECTOR)
      Complex.gain(x + at, sub(both(1), get(complement + at)), f64x2.neg(get(complement + at + width)), x + end + lane, width);
}

/** Solves in place the systems in the panel at `x`. `work` has the room of two such panels. */
export function sweepComplex(line: Line, shifts: usize, x: usize, work: usize, width: usize): void {
  if (line.cyclic) sweepCycle(line, shifts, x, work, width);
  else Complex.open(line, <usize>line.size, shifts, x, work, 0, width, false);
}
