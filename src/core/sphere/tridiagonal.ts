// A complex tridiagonal system that is factored once, with partial pivoting, and solved many times.

import { type Complex, times } from "../math/complex";

export type ComplexRow = readonly [below: Complex, diagonal: Complex, above: Complex];

const ZERO: Complex = [0, 0];
const size = (z: Complex) => Math.abs(z[0]) + Math.abs(z[1]);
const less = (a: Complex, b: Complex): Complex => [a[0] - b[0], a[1] - b[1]];

function reciprocal(z: Complex): Complex {
  const [re, im] = [z[0] / size(z), z[1] / size(z)];
  const scale = 1 / (size(z) * (re * re + im * im));
  return [re * scale, -im * scale];
}

export class ComplexTridiagonal {
  /** The first row at which a pivot is lost in rounding, or −1. */
  readonly singularAt: number = -1;
  /** For each row, its multiplier; and its inverse pivot, and the next entry over that pivot. */
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;
  private readonly swapped: Uint8Array;
  /** The entry after the next, which only a swap brings about. */
  private readonly fill: Float64Array;

  constructor(rows: ComplexRow[]) {
    const n = rows.length;
    [this.lower, this.upper, this.fill, this.swapped] = [
      new Float64Array(2 * n),
      new Float64Array(4 * n),
      new Float64Array(2 * n),
      new Uint8Array(n),
    ];
    const norms = rows.map((row) => size(row[0]) + size(row[1]) + size(row[2]));
    let current: ComplexRow = [rows[0][1], rows[0][2], ZERO];
    let norm = norms[0];
    for (let j = 0; j < n; j++) {
      const next = rows[j + 1] ?? [ZERO, ZERO, ZERO];
      // Rows near a pole are far larger than the others, so each is judged against its own size.
      const swap = size(next[0]) / norms[j + 1] > (2 * size(current[0])) / norm;
      const [top, other]: ComplexRow[] = swap ? [next, current] : [current, next];
      if (this.singularAt < 0 && !(size(top[0]) > 8 * Number.EPSILON * (swap ? norms[j + 1] : norm)))
        this.singularAt = j;
      const inverse = reciprocal(top[0]);
      const multiplier = times(other[0], inverse);
      this.swapped[j] = +swap;
      this.lower.set(multiplier, 2 * j);
      this.upper.set([...inverse, ...times(top[1], inverse)], 4 * j);
      this.fill.set(times(top[2], inverse), 2 * j);
      current = [less(other[1], times(multiplier, top[1])), less(other[2], times(multiplier, top[2])), ZERO];
      if (!swap) norm = norms[j + 1];
    }
  }

  /** Solves in place. The real parts start at `re`, and the imaginary ones at `im`. */
  solve(x: Float64Array, re: number, im: number): void {
    const { lower, upper, fill, swapped } = this;
    const n = swapped.length;
    let a = x[re];
    let b = x[im];
    for (let j = 1; j < n; j++) {
      let p = x[re + j];
      let q = x[im + j];
      if (swapped[j - 1] !== 0) [a, b, p, q] = [p, q, a, b];
      x[re + j - 1] = a;
      x[im + j - 1] = b;
      const real = lower[2 * j - 2];
      const imaginary = lower[2 * j - 1];
      p -= real * a - imaginary * b;
      b = q - (real * b + imaginary * a);
      a = p;
    }
    x[re + n - 1] = a;
    x[im + n - 1] = b;
    a = b = 0;
    for (let j = n - 1; j >= 0; j--) {
      const givenRe = x[re + j];
      const givenIm = x[im + j];
      const inverseRe = upper[4 * j];
      const inverseIm = upper[4 * j + 1];
      const nextRe = upper[4 * j + 2];
      const nextIm = upper[4 * j + 3];
      let p = inverseRe * givenRe - inverseIm * givenIm;
      let q = inverseRe * givenIm + inverseIm * givenRe;
      if (swapped[j] !== 0 && j + 2 < n) {
        p -= fill[2 * j] * x[re + j + 2] - fill[2 * j + 1] * x[im + j + 2];
        q -= fill[2 * j] * x[im + j + 2] + fill[2 * j + 1] * x[re + j + 2];
      }
      p -= nextRe * a - nextIm * b;
      x[im + j] = b = q - (nextRe * b + nextIm * a);
      x[re + j] = a = p;
    }
  }
}
