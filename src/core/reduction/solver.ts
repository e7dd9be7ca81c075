// Solves (L + T)·x = y for two tridiagonal operators with variable coefficients, by generalised cyclic reduction.
// Start here: schedule.ts has the algorithm, and this file runs it and makes sure of the result.
//
// Idea. If every tridiagonal system in the schedule is diagonally dominant, one sweep is accurate. If not, a segment
// can be nearly singular though the whole problem is not, so the solution gets iterative refinement against its
// residual (residual.ts). The solution is also refined when rows differ vastly in size, since the small eigenvalues may
// then be lost beside the large. If refinement stalls, it starts again with the schedule of a slightly shifted problem
// as its approximate inverse.
//
// Cost. A sweep is O(MN log N) for N rows of M unknowns, after a plan of O(N²). Refinement takes a sweep for each step.
// Chosen when neither axis can be transformed: for BLKTRI (separable/systems.ts), and where both axes are curved
// (separable/scheme.ts).
// Source. See schedule.ts. The safeguards are our own.

import { ROWS_ASIDE } from "../runtime/interface.generated";
import { type Bytes, bytes, heap, persist, kernels, scratch } from "../runtime/memory";
import { shareOut, workspace } from "../runtime/share";
import type { Grid } from "../grids/grid";
import { type Diagonals, type StoredLine, type Line, isSingular, panelCells, realsOf } from "../grids/line";
import { isNearlySymmetric } from "../grids/poles";
import { type ResidualNorms, residual } from "./residual";
import { Schedule } from "./schedule";
import type { Stage, Task } from "./stages";

/**
 * The weight of each value when deciding whether to share a stage among threads. Many terms are computed from one row,
 * so little data passes between the cores, and sharing pays off sooner than for a transform of as many values. It was
 * measured with BLKTRI on 255² and 1023².
 */
const TERM_WORTH = 8;

/** A task, with its lists in the kernels' memory as pairs of byte addresses. */
interface StoredTask {
  moved: number[];
  fractions: [Bytes, Bytes];
  products: { factors: [Bytes, Bytes]; source: number; target: number }[];
}

interface StoredStage {
  tasks: StoredTask[];
  terms: number;
}

/** The cells that a task needs for rows of `length` reals. */
export const taskCells = (length: number): number => ROWS_ASIDE * length + panelCells(length);

const storeList = (list: ArrayLike<number>): [Bytes, Bytes] => {
  const at = persist(list);
  return [bytes(at), bytes(at + list.length)];
};

const storeTask = ({ moved, fractions, products }: Task): StoredTask => ({
  moved,
  fractions: storeList(fractions),
  products: products.map((product) => ({ ...product, factors: storeList(product.factors) })),
});

const storeStages = ({ stages }: { stages: Stage[] }): StoredStage[] =>
  stages.map((stage) => ({ tasks: stage.map(storeTask), terms: stage.reduce((sum, { terms }) => sum + terms, 0) }));

/** Whether a scaling makes the operator symmetric, so that its segments have real eigenvalues. */
export function canReduce({ size, cyclic, a, c }: Diagonals): boolean {
  for (let j = cyclic ? 0 : 1; j < size; j++) if (Math.sign(a[j]) * Math.sign(c[(j || size) - 1]) < 0) return false;
  return true;
}

/** A relative residual that is rounding error, and ends refinement. */
const CONVERGED = Number.EPSILON;
/**
 * A relative residual that is small enough to end the search for a better perturbation. It is about 18ε, to allow for
 * the roundings in a residual, and is not tuned.
 */
const ACCEPTABLE = 4e-15;
/**
 * The largest relative residual with which a result is still returned as a solution. This is a choice of policy, and is
 * not tuned.
 */
export const USABLE = 1e-9;
/**
 * This limit caps the cost, and is not tuned. Refinement also stops at the first step that fails to halve the residual.
 */
const MOST_REFINEMENTS = 16;

/**
 * Shifts of every eigenvalue, as shares of a typical row, that make a singular segment regular. Refinement takes them out
 * again. With a shift δ a segment magnifies rounding by 1/δ, and a step leaves δ/eigenvalue of the error, so √ε is tried
 * first. The others lie either side of it, and are not tuned.
 */
const PERTURBATIONS = [1e-8, 1e-6, 1e-10, 1e-13];

/**
 * A problem this close to the bound of dominance, as a share of a typical row, may be singular. The figure is not
 * tuned.
 */
const DOMINANCE_MARGIN = 1e-12;

/**
 * The ratio of the sizes of rows beyond which one sweep is not trusted without refinement. It is about 1/√ε, and is not
 * tuned.
 */
const WIDEST_GRADING = 1e8;

/**
 * Whether the coefficients and the right side are all finite. If they are not, a result that is not finite is correct,
 * and there is no point in trying again.
 */
function isFiniteProblem(along: StoredLine, { sizes, pitch }: Grid, given: number): boolean {
  const rows = Array.from({ length: sizes[1] }, (_, j) => given + j * pitch);
  return (
    [along, along.imaginary ?? along].every(({ excess }) => excess.every(Number.isFinite)) &&
    rows.every((at) =>
      heap()
        .subarray(at, at + sizes[0])
        .every(Number.isFinite),
    )
  );
}

export class Reduction {
  /** A grid needs one extra row after its own, which is filled with zeros. */
  static get EXTRA_ROWS(): number {
    return 1;
  }

  private readonly spectrum: Schedule["spectrum"];
  private readonly stages: StoredStage[];
  private readonly shortened?: { stages: StoredStage[]; reach: number };
  /** The stages that have been built so far, keyed by their perturbation. */
  private readonly perturbed = new Map<number, StoredStage[]>();

  /**
   * The reduction across the rows, for an operator that `canReduce`. Returns undefined if the operator's eigenvalues
   * cannot be found.
   */
  static plan(across: Line): Reduction | undefined {
    const schedule = across.excess.every(Number.isFinite) ? new Schedule(across, 0) : undefined;
    return schedule && !schedule.failed ? new Reduction(across, schedule) : undefined;
  }

  private constructor(
    private readonly across: Line,
    schedule: Schedule,
  ) {
    this.stages = storeStages(schedule);
    this.shortened = schedule.shortened && { ...schedule.shortened, stages: storeStages(schedule.shortened) };
    this.spectrum = schedule.spectrum;
  }

  private stagesFor(perturbation: number): StoredStage[] {
    const stages = perturbation
      ? (this.perturbed.get(perturbation) ?? storeStages(new Schedule(this.across, perturbation)))
      : this.stages;
    this.perturbed.set(perturbation, stages);
    return stages;
  }

  /** Whether one sweep is accurate. Lines that are not a caller's own have no `sizes`, and need only be dominant. */
  private isOneSweepAccurate(along: StoredLine): boolean {
    const { across } = this;
    const { least, greatest, complex } = this.spectrum;
    const dominance = Math.max(least - along.dominantFrom, along.dominantTo - greatest);
    if (complex || !(dominance >= 0)) return false;
    if (!across.sizes || !along.sizes) return true;
    if (across.sizes.greatest > WIDEST_GRADING * across.sizes.least) return false;
    if (isSingular(along) && isSingular(across)) return across.ground === undefined;
    return dominance > DOMINANCE_MARGIN * (along.sizes.median + across.sizes.median);
  }

  /**
   * Solves in place, with `along` as the operator within each row, and returns the relative residual if it was measured.
   * Segments of an indefinite problem with strong convection can be too ill-conditioned for refinement to mend.
   */
  solve(along: StoredLine, grid: Grid): number {
    if (this.isOneSweepAccurate(along)) {
      const { shortened } = this;
      const mayShorten = shortened && along.dominantFrom <= shortened.reach && isNearlySymmetric(along);
      this.sweep(mayShorten ? shortened.stages : this.stages, along, grid);
      return 0;
    }
    const { across } = this;
    const { least, greatest } = this.spectrum;
    const singular = isSingular(along) && isSingular(across);
    const count = grid.pitch * across.size;
    const given = scratch(count);
    heap().copyWithin(given, grid.at, grid.at + count);
    const correction = { ...grid, at: scratch(grid.plane) };
    const attempt = (perturbation: number) =>
      this.refine(this.stagesFor(perturbation), along, grid, given, correction, singular);
    // No well-posed problem on such a grid magnifies more than the second difference along its longer side.
    const longer = Math.max(along.size, across.size);
    const isGood = ({ relative, growth }: ResidualNorms) => relative <= ACCEPTABLE && growth <= longer * longer;
    let best = attempt(0);
    if (isGood(best)) return best.relative;
    if (!isFiniteProblem(along, grid, given)) return 0;

    // Some segment is singular. A slightly shifted problem has none, and serves as well for the corrections.
    const kept = scratch(count);
    heap().copyWithin(kept, grid.at, grid.at + count);
    const typical = (along.sizes?.median ?? 0) + (across.sizes?.median ?? Math.max(greatest, -least));
    const sign = across.below.reduce((sum, coupling) => sum + Math.sign(coupling), 0) < 0 ? -1 : 1;
    for (const share of PERTURBATIONS) {
      const norms = attempt(sign * share * typical);
      if (!(norms.relative <= USABLE) || (best.relative <= USABLE && best.absolute <= norms.absolute)) continue;
      if (isGood((best = norms))) return best.relative;
      heap().copyWithin(kept, grid.at, grid.at + count);
    }
    heap().copyWithin(grid.at, kept, kept + count);
    return best.relative;
  }

  /** Solves into `grid` for the right side at cell `given`. The constant of a `singular` problem is taken out. */
  // prettier-ignore
  private refine(stages: StoredStage[], along: StoredLine, grid: Grid, given: number, correction: Grid, singular: boolean): ResidualNorms {
    const count = grid.pitch * this.across.size;
    heap().fill(0, grid.at, grid.at + count).copyWithin(correction.at, given, given + count);
    for (let step = 0, previous = Infinity; ; step++) {
      this.sweep(stages, along, correction);
      const cells = heap();
      for (let part = 0, parts = along.imaginary ? 2 : 1; part < parts; part++) {
        const constant = singular ? cells[correction.at + count - grid.pitch + realsOf(along) - parts + part] : 0;
        for (let k = part; k < count; k += parts) cells[grid.at + k] += cells[correction.at + k] - constant;
      }
      const norms = residual(along, this.across, grid, given, correction.at, singular);
      if (!(norms.relative > CONVERGED && norms.absolute < previous / 2) || step === MOST_REFINEMENTS) return norms;
      previous = norms.absolute;
    }
  }

  private sweep(stages: StoredStage[], along: StoredLine, { at, pitch }: Grid): void {
    const length = realsOf(along);
    const rowAt = (j: number) => bytes(j < 0 ? 0 : at + j * pitch);
    heap().fill(0, at + this.across.size * pitch, at + (this.across.size + 1) * pitch);
    for (const { tasks, terms } of stages)
      shareOut(tasks.length, TERM_WORTH * terms * length, (k) => {
        const { moved, fractions, products } = tasks[k];
        const work = workspace(taskCells(length));
        const core = kernels();
        for (let place = 0; place < moved.length; place++) core.setAside(rowAt(moved[place]), length, place, work);
        core.addFractions(along.address, fractions[0], fractions[1], bytes(at), bytes(pitch), work);
        for (const { factors, source, target } of products)
          core.addProduct(along.address, factors[0], factors[1], rowAt(source), rowAt(target), work);
      });
  }
}
