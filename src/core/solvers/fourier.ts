// The separable solver for axes with constant coefficients (Hockney's Fourier analysis): transform along the second
// and third axes, solve a tridiagonal system along the first for every mode, and transform back. O(N log N).

import { keepValues } from "../runtime/memory";
import { run } from "../transforms/plan";
import type { Grid } from "./grid";
import { type KeptLine, type Line, keepLine, solveRows } from "./line";
import { type Basis, type Wave, basisOf } from "./wave";

/** Replaces the mean right side along a line, at the given cell, by the mean solution. */
export type MeanSolver = (at: number) => void;

export class FourierSolver {
  private readonly line: KeptLine;
  private readonly bases: Basis[];
  /** One for each mode, with the last wave's modes adjacent. */
  private readonly shifts: number;

  /** The operator is line + weight·Σ waves, with up to two waves. */
  constructor(line: Line, waves: Wave[]) {
    this.line = keepLine(line);
    this.bases = waves.map(basisOf);
    let shifts = [0];
    this.bases.forEach(({ eigenvalues }, d) => {
      shifts = shifts.flatMap((shift) => eigenvalues.map((eigenvalue) => shift + waves[d].coupling * eigenvalue));
    });
    this.shifts = keepValues([...shifts, shifts[shifts.length - 1]]);
  }

  /** Solves in place. If `mean` is given, it takes charge of the constant mode. */
  solve({ at, sizes, pitch, plane, lanes }: Grid, mean?: MeanSolver): void {
    const { 1: rows, 2: planes } = sizes;
    const outer = this.bases.length === 2 ? this.bases[0] : undefined;
    if (!outer) return this.solveSheet(at, lanes, pitch, rows, this.shifts, mean);
    for (let k = 0; k < planes; k++) run(outer.analyse, at + k * plane, 0, pitch, lanes);
    for (let j = 0; j < rows; j++)
      this.solveSheet(at + j * pitch, lanes, plane, planes, this.shifts + j * planes, j === 0 ? mean : undefined);
    for (let k = 0; k < planes; k++) run(outer.synthesise, at + k * plane, 0, pitch, lanes);
  }

  private solveSheet(at: number, lanes: number, pitch: number, rows: number, shifts: number, mean?: MeanSolver): void {
    const basis = this.bases.at(-1);
    if (basis) run(basis.analyse, at, 0, pitch, lanes);
    mean?.(at);
    const first = mean ? 1 : 0;
    if (rows > first) solveRows(this.line, shifts + first, at + first * pitch, pitch, rows - first);
    if (basis) run(basis.synthesise, at, 0, pitch, lanes);
  }
}
