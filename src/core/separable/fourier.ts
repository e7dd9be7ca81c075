// The separable solver for axes with constant coefficients (Hockney's Fourier analysis): transform along the second
// and third axes, solve a tridiagonal system along the first for every mode, and transform back. O(N log N).
//
// The second difference along such an axis has sines or cosines as eigenvectors, so in a mode it is a number, which
// shifts the diagonal of the line. It is chosen whenever all axes but one have constant coefficients. Source: Hockney
// 1970; Swarztrauber 1977 compares it with cyclic reduction.

import { type List, tabulate } from "../math/lists";
import { persist } from "../runtime/memory";
import { run } from "../transforms/plan";
import type { Grid } from "../grids/grid";
import { LANES, type StoredLine, type Line, realsOf, storeLine, solveRows } from "../grids/line";
import { CutSolver } from "./cut-solver";
import { cutsOf } from "./cuts";
import { type Basis, type Wave, basisOf } from "./wave";

/** Replaces the mean right side along a line, at the given cell, by the mean solution. */
export type MeanSolver = (at: number) => void;

/**
 * Transforms a grid along all axes but its first, lets `visit` change the lines, and transforms back. The lines come a
 * sheet at a time, while it is in cache: `rows` of them, `pitch` apart, which are the modes of the last axis.
 */
export function inModes(
  bases: Basis[],
  { at, sizes, pitch, plane, lanes }: Grid,
  visit: (at: number, pitch: number, rows: number, sheet: number) => void,
): void {
  const solid = bases.length === 2;
  const last = bases[bases.length - 1];
  const step = solid ? plane : pitch;
  for (let k = 0; solid && k < sizes[2]; k++) run(bases[0].analyse, at + k * plane, 0, pitch, lanes);
  for (let sheet = 0; sheet < (solid ? sizes[1] : 1); sheet++) {
    const start = at + sheet * pitch;
    if (last) run(last.analyse, start, 0, step, lanes);
    visit(start, step, sizes[solid ? 2 : 1], sheet);
    if (last) run(last.synthesise, start, 0, step, lanes);
  }
  for (let k = 0; solid && k < sizes[2]; k++) run(bases[0].synthesise, at + k * plane, 0, pitch, lanes);
}

class FourierSolver {
  readonly extraRows = 0;
  private readonly bases: Basis[];
  /** One for each mode, with the last wave's modes adjacent. */
  private readonly shifts: number;

  constructor(
    private readonly line: Pick<StoredLine, "address" | "size">,
    waves: Wave[],
  ) {
    this.bases = waves.map(basisOf);
    const [ys = [0], zs = [0]] = this.bases.map(({ eigenvalues }, d) =>
      eigenvalues.map((value) => waves[d].coupling * value),
    );
    const last = ys.length * zs.length - 1;
    const shiftOf = (mode: number) => 0 + ys[Math.floor(mode / zs.length)] + zs[mode % zs.length];
    this.shifts = persist(tabulate(last + 2, (mode) => shiftOf(Math.min(mode, last))));
  }

  /** Solves in place. If `mean` is given, it takes charge of the constant mode. */
  solve(grid: Grid, mean?: MeanSolver): void {
    inModes(this.bases, grid, (at, pitch, rows, sheet) => {
      const first = mean && sheet === 0 ? 1 : 0;
      if (first) mean?.(at);
      if (rows > first)
        solveRows(this.line, this.shifts + sheet * rows + first, at + first * pitch, pitch, rows - first);
    });
  }
}

/** The solver for the operator line + weight·Σ waves, with up to two waves. */
export function planFourier(line: Line<List>, waves: Wave[]): FourierSolver | CutSolver {
  const { address, dominantFrom } = storeLine(line);
  // The plan outlives the call, so it lets go of the line's lists.
  const stored = { address, size: realsOf(line) };
  const [wave] = waves;
  // No piece has a shift as small as this, so none can resonate.
  const isDefinite = waves.length === 1 && wave.coupling > 0 && dominantFrom <= wave.coupling / (wave.size * wave.size);
  const cuts = isDefinite && line.size >= LANES ? cutsOf(wave) : [];
  return cuts.length > 0 ? new CutSolver(stored, line.weight, wave, cuts) : new FourierSolver(stored, waves);
}
