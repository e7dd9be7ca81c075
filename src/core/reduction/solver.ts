// Solves (L + T)·x = y for two tridiagonal operators with variable coefficients, by the schedule of schedule.ts.
//
// If every tridiagonal system in it is diagonally dominant, one sweep is accurate. If not, a segment can be nearly
// singular though the whole problem is not, so the solution is refined against its residual.

import { CELL, heap, keepValues, kernels, scratch, spare } from "../runtime/memory";
import type { Grid } from "../solvers/grid";
import { type Diagonals, type KeptLine, type Line, panelCells } from "../solvers/line";
import { ASIDE, ROWS_ASIDE, Schedule, ZEROS } from "./schedule";

/** A schedule's stage, with its lists in the kernels' memory as pairs of byte addresses. */
interface StoredStage {
  moved: number[];
  fractions: [number, number];
  products: { factors: [number, number]; from: number; to: number }[];
}

const keepList = (list: number[]): [number, number] => {
  const at = keepValues(list);
  return [at * CELL, (at + list.length) * CELL];
};

const keepStages = ({ stages }: Schedule): StoredStage[] =>
  stages.map(({ moved, fractions, products }) => ({
    moved,
    fractions: keepList(fractions),
    products: products.map((product) => ({ ...product, factors: keepList(product.factors) })),
  }));

/** Whether a scaling makes the operator symmetric, so that its segments have real eigenvalues. */
export function canReduce({ size, cyclic, a, c }: Diagonals): boolean {
  for (let j = cyclic ? 0 : 1; j < size; j++) if (Math.sign(a[j]) * Math.sign(c[(j || size) - 1]) < 0) return false;
  return true;
}

/** A residual this small, beside the terms that it is the sum of, is rounding error. */
const SETTLED = 2 * Number.EPSILON;
const ACCEPTABLE = 1e-14;
const USABLE = 1e-9;
const NUDGE = 1e-9;
const MOST_REFINEMENTS = 8;

/** If not, a result that is not finite is the right one. */
function isFiniteProblem(along: KeptLine, { sizes, pitch }: Grid, given: number): boolean {
  const rows = Array.from({ length: sizes[1] }, (_, j) => given + j * pitch);
  return (
    along.excess.every(Number.isFinite) &&
    rows.every((at) =>
      heap()
        .subarray(at, at + sizes[0])
        .every(Number.isFinite),
    )
  );
}

export class Reduction {
  /** What a grid needs after its own rows. */
  static get EXTRA_ROWS(): number {
    return ASIDE + ROWS_ASIDE;
  }

  private readonly stages: StoredStage[];
  private readonly spectrum: Schedule["spectrum"];
  private nudgedStages?: StoredStage[];

  /** The reduction across the rows, for an operator that `canReduce`. There is none if its eigenvalues elude it. */
  static plan(across: Line): Reduction | undefined {
    const schedule = across.excess.every(Number.isFinite) ? new Schedule(across, 0) : undefined;
    return schedule && !schedule.failed ? new Reduction(across, schedule) : undefined;
  }

  private constructor(
    private readonly across: Line,
    schedule: Schedule,
  ) {
    this.stages = keepStages(schedule);
    this.spectrum = schedule.spectrum;
  }

  /**
   * Solves in place, with `along` as the operator within each row, and says whether the result can be trusted.
   * Segments of an indefinite problem with strong convection can be too ill-conditioned for refinement to mend.
   */
  solve(along: KeptLine, grid: Grid): boolean {
    const { least, greatest, complex } = this.spectrum;
    if (!complex && (least >= along.from || greatest <= along.to)) {
      this.sweep(this.stages, along, grid);
      return true;
    }
    const count = grid.pitch * this.across.size;
    const given = scratch(count);
    heap().copyWithin(given, grid.at, grid.at + count);
    const correction = { ...grid, at: scratch(grid.plane) };
    const error = this.refine(this.stages, along, grid, given, correction);
    if (error <= ACCEPTABLE || !isFiniteProblem(along, grid, given)) return true;

    // Some segment is singular. A slightly shifted problem has none, and serves as well for the corrections.
    const first = scratch(count);
    heap().copyWithin(first, grid.at, grid.at + count);
    this.nudgedStages ??= keepStages(new Schedule(this.across, NUDGE * Math.max(-least, greatest)));
    const nudgedError = this.refine(this.nudgedStages, along, grid, given, correction);
    if (nudgedError <= USABLE && !(error < nudgedError)) return true;
    heap().copyWithin(grid.at, first, first + count);
    return error <= USABLE;
  }

  /** Solves into `grid` for the right side at cell `given`, and returns the relative size of the residual. */
  private refine(stages: StoredStage[], along: KeptLine, grid: Grid, given: number, correction: Grid): number {
    const count = grid.pitch * this.across.size;
    heap().copyWithin(grid.at, given, given + count);
    this.sweep(stages, along, grid);
    for (let step = 0, previous = Infinity; ; step++) {
      const error = this.residual(along, grid, given, correction.at);
      if (!(error > SETTLED && error < previous / 2) || step === MOST_REFINEMENTS) return error;
      previous = error;
      this.sweep(stages, along, correction);
      const cells = heap();
      for (let k = 0; k < count; k++) cells[grid.at + k] += cells[correction.at + k];
    }
  }

  private residual(along: KeptLine, { at, pitch }: Grid, given: number, to: number): number {
    const { across } = this;
    const [m, n] = [along.size, across.size];
    const cells = heap();
    let [largest, scale] = [0, 0];
    for (let j = 0; j < n; j++) {
      const [row, before, after] = [j, (j + n - 1) % n, (j + 1) % n].map((k) => at + k * pitch);
      for (let i = 0; i < m; i++) {
        const x = cells[row + i];
        const within =
          along.below[i] * (cells[row + (i || m) - 1] - x) + along.above[i] * (cells[row + ((i + 1) % m)] - x);
        const between = across.below[j] * (cells[before + i] - x) + across.above[j] * (cells[after + i] - x);
        const own = (along.excess[i] + across.excess[j]) * x;
        const residual = cells[given + j * pitch + i] - (within + between - own);
        cells[to + j * pitch + i] = residual;
        largest = Math.max(largest, Math.abs(residual));
        scale = Math.max(
          scale,
          Math.abs(within) + Math.abs(between) + Math.abs(own) + Math.abs(x * (along.above[i] + across.above[j])),
        );
      }
    }
    return largest === 0 ? 0 : largest / scale;
  }

  private sweep(stages: StoredStage[], along: KeptLine, { at, pitch }: Grid): void {
    const length = along.size;
    const work = spare(panelCells(length)) * CELL;
    const [cells, core] = [heap(), kernels()];
    const extra = at + this.across.size * pitch;
    cells.fill(0, extra + ZEROS * pitch, extra + ASIDE * pitch);
    for (const { moved, fractions, products } of stages) {
      moved.forEach((j, k) => {
        const row = at + j * pitch;
        cells.copyWithin(extra + (ASIDE + k) * pitch, row, row + length).fill(0, row, row + length);
      });
      core.addFractions(along.address, fractions[0], fractions[1], at * CELL, pitch * CELL, work);
      for (const { factors, from, to } of products)
        core.addProduct(
          along.address,
          factors[0],
          factors[1],
          (at + from * pitch) * CELL,
          (at + to * pitch) * CELL,
          work,
        );
    }
  }
}
