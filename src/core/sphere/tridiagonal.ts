// A complex tridiagonal system that is factored once, with partial pivoting, and solved many times.
//
// This is the standard band LU, and both steps cost O(n). solver.ts has one such system for each wavenumber.

import { type Complex, times } from "../math/complex";
import { CELL, bytes, kernels, transient, wholeLines } from "../runtime/memory";

export type ComplexRow = readonly [below: Complex, diagonal: Complex, above: Complex];

const ZERO: Complex = [0, 0];
const norm1 = (z: Complex) => Math.abs(z[0]) + Math.abs(z[1]);
const minus = (a: Complex, b: Complex): Complex => [a[0] - b[0], a[1] - b[1]];

function reciprocal(z: Complex): Complex {
  const [re, im] = [z[0] / norm1(z), z[1] / norm1(z)];
  const scale = 1 / (norm1(z) * (re * re + im * im));
  return [re * scale, -im * scale];
}

export interface Tridiagonal {
  size: number;
  row(j: number): ComplexRow;
  /**
   * For a real system in flux form: with row j multiplied by weights[j], column j sums to weights[j]·excess[j].
   * Pivots are then found from these sums, since a small excess is lost in the diagonal.
   */
  balance?: { weights: Float64Array; excess: Float64Array };
}

/** The cells that the factors of n rows take, in whole lines. */
export const factorCells = (n: number, swaps: boolean): number => wholeLines(Math.ceil(n / CELL) + (swaps ? 8 : 6) * n);

const normOf = (row: ComplexRow) => norm1(row[0]) + norm1(row[1]) + norm1(row[2]);

/**
 * Factors the system into `factors`, which must start as zeros. A solve is limited by memory bandwidth, so the four
 * lists are stored in the order in which it reads them:
 * - a byte for each row, which says whether it was swapped with the next;
 * - each row's multiplier;
 * - from the last row back, its inverse pivot and the next entry over that pivot;
 * - likewise the entry after the next, from the first row on. Only a swap brings one about, so this list may be absent.
 *
 * Returns the cells that it used, and the first row at which a pivot is lost in rounding, or −1.
 */
export function factor(
  { size: n, row, balance }: Tridiagonal,
  factors: Float64Array,
): { cells: number; singularAt: number } {
  const multipliers = Math.ceil(n / CELL);
  const fills = multipliers + 6 * n;
  const swapped = new Uint8Array(factors.buffer, factors.byteOffset, n);
  const put = (at: number, z: Complex) => ((factors[at] = z[0]), (factors[at + 1] = z[1]));
  const start = row(0);
  let current: ComplexRow = [start[1], start[2], ZERO];
  let norm = normOf(start);
  let singularAt = -1;
  // `origin` is the row that `current` came from. `taken` and `takenNext` are what elimination has subtracted from the
  // sums of its two columns, and `terms` and `termsNext` are the magnitudes in those sums, which bound their rounding.
  let origin = 0;
  let [taken, takenNext, terms, termsNext] = [0, 0, 0, 0];
  for (let j = 0; j < n; j++) {
    const next: ComplexRow = j + 1 < n ? row(j + 1) : [ZERO, ZERO, ZERO];
    const nextNorm = normOf(next);
    let sum = 0;
    let noise = norm;
    if (balance) {
      const { weights, excess } = balance;
      const below = j + 1 < n ? weights[j + 1] * next[0][0] : 0;
      sum = weights[j] * excess[j] - taken;
      terms += Math.abs(weights[j] * excess[j]);
      current = [[(sum - below) / weights[origin], 0], current[1], ZERO];
      const bound = (terms + Math.abs(below)) / weights[origin];
      if (bound < norm) noise = bound;
    }
    // Rows near a pole are far larger than the others, so each is judged against its own size.
    const swap = norm1(next[0]) / nextNorm > (2 * norm1(current[0])) / norm;
    const top: ComplexRow = swap ? next : current;
    const other: ComplexRow = swap ? current : next;
    const inverse = reciprocal(top[0]);
    const isSound = norm1(top[0]) > 8 * Number.EPSILON * (swap ? nextNorm : noise) && norm1(inverse) < Infinity;
    if (singularAt < 0 && !isSound) singularAt = j;
    const multiplier = times(other[0], inverse);
    const near = times(top[1], inverse);
    const far = times(top[2], inverse);
    put(multipliers + 2 * j, multiplier);
    put(fills - 4 * (j + 1), inverse);
    put(fills - 4 * j - 2, near);
    if (swap) {
      swapped[j] = 1;
      put(fills + 2 * j, far);
    } else {
      norm = nextNorm;
      origin = j + 1;
    }
    current = [minus(other[1], times(multiplier, top[1])), minus(other[2], times(multiplier, top[2])), ZERO];
    [taken, takenNext] = [takenNext + sum * near[0], sum * far[0]];
    [terms, termsNext] = [termsNext + terms * norm1(near), terms * norm1(far)];
  }
  return { cells: factorCells(n, swapped.includes(1)), singularAt };
}

/** Solves in place with a copy of the factors at cell `factors`. Real parts start at cell `re`, and imaginary ones at `im`. */
export function substitute(factors: number, n: number, re: number, im: number): void {
  const work = transient(2 * n);
  kernels().substitute(bytes(factors), n, bytes(re), bytes(im), bytes(work));
}
