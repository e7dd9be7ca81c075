// A complex tridiagonal system that is factored once, with partial pivoting, and solved many times.

import { type Complex, times } from "../math/complex";
import { CELL, kernels, spare } from "../runtime/memory";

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
  /**
   * Four lists, in the order in which a solve reads them, since it is bound by memory:
   * - a byte for each row, which says whether it was swapped with the next;
   * - each row's multiplier;
   * - from the last row back, its inverse pivot and the next entry over that pivot;
   * - likewise the entry after the next, from the first row on. Only a swap brings one about, so this list may be absent.
   */
  readonly factors: Float64Array;

  constructor(rows: ComplexRow[]) {
    const n = rows.length;
    const multipliers = Math.ceil(n / CELL);
    const fills = multipliers + 6 * n;
    const factors = new Float64Array(fills + 2 * n);
    const swapped = new Uint8Array(factors.buffer, 0, n);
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
      swapped[j] = +swap;
      factors.set(multiplier, multipliers + 2 * j);
      factors.set([...inverse, ...times(top[1], inverse)], fills - 4 * (j + 1));
      factors.set(times(top[2], inverse), fills + 2 * j);
      current = [less(other[1], times(multiplier, top[1])), less(other[2], times(multiplier, top[2])), ZERO];
      if (!swap) norm = norms[j + 1];
    }
    this.factors = swapped.includes(1) ? factors : factors.slice(0, fills);
  }
}

/** Solves in place with a copy of the factors at cell `factors`. Real parts start at cell `re`, and imaginary ones at `im`. */
export function substitute(factors: number, n: number, re: number, im: number): void {
  const work = spare(2 * n);
  kernels().substitute(factors * CELL, n, re * CELL, im * CELL, work * CELL);
}
