// Nested dissection of an axis: splits it at its middle row, again and again, and finds the modes (eigenpairs) of every
// segment from those of its halves. The modes are those of minus the axis's operator, made symmetric by a diagonal
// similarity, which needs above[j]·below[j + 1] ≥ 0.
//
// Idea. Without its middle row a segment falls into two independent halves. In the basis of their eigenvectors it is
// diagonal but for that row, whose entries are a coupling times the last entries of the left half's eigenvectors and the
// first entries of the right half's. That is an arrowhead matrix (arrowhead.ts). So only the first, middle and last
// entries of an eigenvector are ever needed, here or by the reduction.
//
// Cost. O(N²) time for N rows, half of it at the top, and O(N log N) storage. Used once for each schedule (schedule.ts).
// Source. This is divide and conquer for the symmetric tridiagonal eigenproblem, in its arrowhead form. It suits cyclic
// reduction, which needs the spectrum of every segment on the way.

import type { Line } from "../grids/line";
import { type Mode, type Pole, arrowheadModes } from "./arrowhead";

/** Rows `low` to `high`. Its halves lie either side of row `middle`, and an empty one is absent. */
export interface Segment {
  low: number;
  middle: number;
  high: number;
  left?: Segment;
  right?: Segment;
  /** In ascending order. */
  modes: Mode[];
}

export const valuesOf = (segment?: Segment): number[] => segment?.modes.map(({ value }) => value) ?? [];

export class Dissection {
  /** The matrix is divided by this power of two while its modes are found. */
  private readonly scale: number = 1;

  constructor(private readonly line: Line) {
    let largest = 0;
    for (let j = 0; j < line.size; j++) largest = Math.max(largest, Math.abs(this.diagonal(j)), -this.coupling(j));
    while (largest > this.scale && this.scale < Infinity) this.scale *= 2;
    while (largest > 0 && largest < this.scale / 2) this.scale /= 2;
  }

  private diagonal(j: number): number {
    return this.line.below[j] + this.line.above[j] + this.line.excess[j];
  }

  /** The symmetric entry between row j and the next. */
  private coupling(j: number): number {
    const { above, below, size } = this.line;
    const [up, down] = [Math.abs(above[j]), Math.abs(below[(j + 1) % size])];
    return up === down ? -up : -Math.sqrt(up) * Math.sqrt(down);
  }

  private modesAround(corner: number, poles: Pole[]): Mode[] {
    const { scale } = this;
    for (const pole of poles) {
      pole.d /= scale;
      pole.z /= scale;
    }
    const modes = arrowheadModes(poles, this.diagonal(corner) / scale);
    for (const mode of modes) mode.value *= scale;
    return modes.sort((p, q) => p.value - q.value);
  }

  segment(low: number, high: number): Segment {
    const middle = (low + high) >> 1;
    const left = middle > low ? this.segment(low, middle - 1) : undefined;
    const right = middle < high ? this.segment(middle + 1, high) : undefined;
    const poles: Pole[] = [];
    for (const { value, first, last } of left?.modes ?? [])
      poles.push({ d: value, z: this.coupling(middle - 1) * last, first, last: 0 });
    for (const { value, first, last } of right?.modes ?? [])
      poles.push({ d: value, z: this.coupling(middle) * first, first: 0, last });
    const modes = this.modesAround(middle, poles);
    if (!left) for (const mode of modes) mode.first = mode.middle;
    if (!right) for (const mode of modes) mode.last = mode.middle;
    return { low, middle, high, left, right, modes };
  }

  /** The eigenvalues of a cyclic axis made symmetric, given the segment of all its rows but the last. */
  cyclicValues(open: Segment): number[] {
    const { size, above, below } = this.line;
    // Changing the signs of unknowns can make every coupling negative but one.
    const cornerSign = above.reduce((sign, c, j) => sign * (c < 0 || below[(j + 1) % size] < 0 ? -1 : 1), 1);
    const poles = open.modes.map(({ value, first, last }) => {
      const z = this.coupling(size - 2) * last + cornerSign * this.coupling(size - 1) * first;
      return { d: value, z, first: 0, last: 0 };
    });
    return this.modesAround(size - 1, poles).map(({ value }) => value);
  }
}
