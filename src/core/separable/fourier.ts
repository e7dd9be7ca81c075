// The separable solver for axes with constant coefficients (Hockney's Fourier analysis): transform along the second
// and third axes, solve a tridiagonal system along the first for every mode, and transform back. O(N log N).
//
// The second difference along such an axis has sines or cosines as eigenvectors, so in a mode it is a number, which
// shifts the diagonal of the line. It is chosen whenever all axes but one have constant coefficients. Source: Hockney
// 1970; Swarztrauber 1977 compares it with cyclic reduction.

import { type List, productOf, tabulate } from "../math/lists";
import { persist } from "../runtime/memory";
import { type Plan, run } from "../transforms/plan";
import { inParts, isWorthSharing, shareOut } from "../runtime/share";
import type { Block, Grid, PlaneTransfer, Triple } from "../grids/grid";
import { LANES, type StoredLine, type Line, realsOf, storeLine, solveRows } from "../grids/line";
import { CutSolver } from "./cut-solver";
import { cutsOf } from "./cuts";
import { type Basis, type Wave, basisOf, smoothestFirst } from "./wave";

/** Replaces the mean right side along a line, at the given cell, by the mean solution. */
export type MeanSolver = (at: number) => void;

/** Runs a transform along the second axis, a plane at a time. */
function inPlanes(plan: Plan, grid: Grid, before?: PlaneTransfer["enter"], after?: PlaneTransfer["leave"]): void {
  const { at, sizes, pitch, plane, lanes } = grid;
  if (sizes[2] === 1) return run(plan, at, 0, pitch, lanes);
  const work = (k: number) => run(plan, at + k * plane, 0, pitch, lanes);
  inParts({ parts: sizes[2], values: productOf(sizes), before, work, after });
}

/**
 * Transforms a grid along all axes but its first, lets `visit` change the lines, and transforms back. The lines come a
 * sheet at a time, while it is in cache: `rows` of them, `pitch` apart, which are the modes of the last axis. The visit
 * of any sheet but the first is a task (runtime/share.ts).
 */
export function inModes(
  bases: Basis[],
  grid: Grid,
  visit: (at: number, pitch: number, rows: number, sheet: number) => void,
  transfer?: PlaneTransfer,
): void {
  const { at, sizes, pitch, plane, lanes } = grid;
  const [second, third] = bases;
  if (second) inPlanes(second.analyse, grid, transfer?.enter);
  if (third) {
    const inSheet = (sheet: number) => {
      run(third.analyse, at + sheet * pitch, 0, plane, lanes);
      visit(at + sheet * pitch, plane, sizes[2], sheet);
      run(third.synthesise, at + sheet * pitch, 0, plane, lanes);
    };
    inSheet(0);
    shareOut(sizes[1] - 1, productOf(sizes), (k) => inSheet(k + 1));
  } else visit(at, pitch, sizes[1], 0);
  if (second) inPlanes(second.synthesise, grid, undefined, transfer?.leave);
}

/**
 * Whether threads would gain from copying a three-dimensional grid in and out a plane at a time. This is never done in
 * two dimensions, where the grid could be copied only in strips of columns. That takes up to four times as long as
 * copying whole rows, which costs more than the overlap saves.
 */
export const wantsPlaneTransfer = (method: object, { strides }: Block, sizes: Triple): method is FourierSolver =>
  isWorthSharing(sizes[0] * sizes[1] * sizes[2], sizes[2]) &&
  sizes[1] > 1 &&
  strides[2] !== 1 &&
  method instanceof FourierSolver;

class FourierSolver {
  readonly extraRows = 0;
  private readonly bases: Basis[];
  /** The address of a list of the last wave's modes, in the order in which they are swept. */
  private readonly order: number;
  /**
   * The address of the shifts, one for each mode. Those of the last wave's modes are adjacent, in the order of `order`.
   */
  private readonly shifts: number;

  constructor(
    private readonly line: Pick<StoredLine, "address" | "size">,
    waves: Wave[],
  ) {
    this.bases = waves.map(basisOf);
    const order = waves.length > 0 ? smoothestFirst(waves[waves.length - 1]) : [0];
    this.order = persist(order);
    const [ys = [0], zs = [0]] = this.bases.map(({ eigenvalues }, d) =>
      eigenvalues.map((_, k) => waves[d].coupling * eigenvalues[d === waves.length - 1 ? order[k] : k]),
    );
    const last = ys.length * zs.length - 1;
    const shiftOf = (mode: number) => 0 + ys[Math.floor(mode / zs.length)] + zs[mode % zs.length];
    this.shifts = persist(tabulate(last + 2, (mode) => shiftOf(Math.min(mode, last))));
  }

  /** Solves in place. If `mean` is given, it is used to solve for the constant mode. */
  solve(grid: Grid, mean?: MeanSolver, transfer?: PlaneTransfer): void {
    inModes(
      this.bases,
      grid,
      (at, pitch, rows, sheet) => {
        const first = mean && sheet === 0 ? 1 : 0;
        if (first) mean?.(at);
        if (rows > first)
          solveRows(this.line, this.shifts + sheet * rows + first, at, pitch, rows - first, this.order + first);
      },
      transfer,
    );
  }
}

/** The solver for the operator line + weight·Σ waves, with up to two waves. */
export function planFourier(line: Line<List>, waves: Wave[]): FourierSolver | CutSolver {
  const { address, dominantFrom } = storeLine(line);
  // The plan outlives the call, so it keeps only the line's address and size, and the line's arrays can be collected.
  const stored = { address, size: realsOf(line) };
  const [wave] = waves;
  // The axis may be cut only if every piece is diagonally dominant. Every piece's shifts are larger than this bound, so
  // dominance from the bound up is enough.
  const isDefinite = waves.length === 1 && wave.coupling > 0 && dominantFrom <= wave.coupling / (wave.size * wave.size);
  const cuts = isDefinite && line.size >= LANES ? cutsOf(wave) : [];
  return cuts.length > 0 ? new CutSolver(stored, line, wave, cuts) : new FourierSolver(stored, waves);
}
