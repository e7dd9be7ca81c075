// The plan for a boundary-value problem on a product of axes: its stencils, and which method solves it.
//
// One axis is called the leading axis. It alone may have hubs, and its geometry scales the operator along the others.
// If those others are flat, they are transformed. If not, cyclic reduction runs along the leading axis.

import { Reduction } from "../reduction/solver";
import { heap, scratch } from "../runtime/memory";
import { planFor } from "../runtime/plans";
import {
  AXIS_KEY,
  type Axis,
  type Stencil,
  axisKey,
  discretise,
  effectiveClosures,
  unknownsOf,
  waveOf,
  withLambda,
} from "./axis";
import { planFourier, type MeanSolver } from "./fourier";
import { FLAT } from "./geometry";
import type { Field } from "./boundary";
import { type Grid, type Triple, gridCells } from "../grids/grid";
import { LINE_CELLS, type StoredLine, storeLine } from "../grids/line";
import { MeanProblem, weightedMean } from "./mean";
import { reserveFourier, reserveReduction } from "./needs";
import { awkwardness } from "./wave";

export interface Scheme {
  /** The axes, with the boundary conditions that take effect. They and `stencils` are in the caller's order. */
  axes: Axis[];
  stencils: Stencil[];
  lead: number;
  /** The leading axis's factor on the others, at each of its unknowns. */
  across: Float64Array;
  /** For each of the caller's axes, padded to three: the index of its first unknown, and their number. */
  firsts: Triple;
  counts: Triple;
  /** The caller's axes in the order of the grid, padded to three, and their numbers of unknowns. */
  order: Triple;
  sizes: Triple;
  /** Null unless the problem is singular or has a hub. */
  mean: MeanProblem | null;
  /** Null if there are no unknowns. */
  method: { extraRows: number; solve(grid: Grid, mean?: MeanSolver): void } | null;
}

/**
 * Chooses the leading axis, which is not transformed. It is the curved axis if there is one. Otherwise it is the one
 * that would be slowest to transform, unless the first is nearly as slow. The first is favoured since its rows are
 * copied without transposing; 1.3 is a rule of thumb.
 */
function leadingAxis(axes: Axis[]): number {
  const curved = axes.findLastIndex(({ geometry }) => geometry !== FLAT);
  if (curved >= 0) return curved;
  const costs = axes.map(({ panels }, d) => awkwardness(panels) * (d === 0 ? 1.3 : 1));
  return costs.indexOf(Math.max(...costs));
}

/** Cyclic reduction along the second axis of the grid, with the mean over the first taken out and put back. */
function byReduction(first: Stencil, along: StoredLine, solver: Reduction, across: Float64Array): Scheme["method"] {
  const { volumes } = first;
  const addToRow = (at: number, constant: number, divisor = 1) => {
    const cells = heap();
    for (let i = at; i < at + volumes.length; i++) cells[i] = (cells[i] + constant) / divisor;
  };
  const solve = (grid: Grid, mean?: MeanSolver) => {
    const profile = scratch(across.length);
    for (let j = 0, row = grid.at; j < across.length; j++, row += grid.pitch) {
      heap()[profile + j] = mean ? weightedMean(volumes, row) : 0;
      addToRow(row, -heap()[profile + j], across[j]);
    }
    solver.solve(along, grid);
    if (!mean) return;
    mean(profile);
    for (let j = 0, row = grid.at; j < across.length; j++, row += grid.pitch)
      addToRow(row, heap()[profile + j] - weightedMean(volumes, row));
  };
  return { extraRows: Reduction.EXTRA_ROWS, solve };
}

function build(given: Axis[], lambda: number, { values, strides }: Field): Scheme {
  const axes = given.map(effectiveClosures);
  const lead = leadingAxis(axes);
  const others = axes.map((_, d) => d).filter((d) => d !== lead);
  const transformable = others.every((d) => axes[d].geometry === FLAT);
  const [first, second = 1, third = 2] = transformable ? [lead, ...others] : [...others, lead];
  const sizeOf = (d: number) => (d < axes.length ? unknownsOf(axes[d]) : 1);
  const sizes: Triple = [sizeOf(first), sizeOf(second), sizeOf(third)];
  const has = (closure: string) => axes.some(({ lower, upper }) => lower === closure || upper === closure);
  const hasMean = has("hub") || (lambda === 0 && !has("value"));
  const isEmpty = sizes.includes(0);
  const waves = transformable ? others.map((d) => waveOf(axes[d], sizeOf(d))) : [];
  if (!isEmpty && transformable) {
    const grid = gridCells({ values, start: 0, strides: [strides[first], strides[second], strides[third]] }, sizes);
    reserveFourier(sizes[0], waves, grid + (hasMean ? LINE_CELLS * sizes[0] : 0));
  } else if (!isEmpty) reserveReduction(sizes, Reduction.EXTRA_ROWS);

  const stencils = axes.map((axis) => discretise(axis));
  const across = stencils[lead].points.map((p) => axes[lead].geometry.across(p));
  const firsts: Triple = [stencils[0].first, stencils[1]?.first ?? 0, stencils[2]?.first ?? 0];
  const counts: Triple = [sizeOf(0), sizeOf(1), sizeOf(2)];
  const order: Triple = [first, second, third];
  const scheme: Scheme = { axes, stencils, lead, across, firsts, counts, order, sizes, mean: null, method: null };
  if (isEmpty) return scheme;

  if (hasMean) {
    const other = others[0] ?? lead;
    const { geometry, from, to, panels } = axes[other];
    const discrete = (stencils[other].volumes.reduce((sum, volume) => sum + volume) * (to - from)) / panels;
    const hubFactor = geometry === FLAT ? 1 : discrete / (geometry.volume(to) - geometry.volume(from));
    scheme.mean = new MeanProblem(axes[lead], lambda, hubFactor);
  }

  const line = withLambda(stencils[first], axes[first].geometry, lambda);
  if (transformable) {
    scheme.method = planFourier({ ...line, weight: across }, waves);
    return scheme;
  }
  const radial = stencils[lead].line;
  const [below, above, excess] = [radial.below, radial.above, radial.excess].map((row) =>
    Array.from(row, (c, j) => c / across[j]),
  );
  const solver = Reduction.plan({ ...radial, below, above, excess, weight: Array.from(radial.weight) });
  if (!solver) throw new RangeError("fishpak cannot reduce a grid whose spacing overflows or underflows");
  scheme.method = byReduction(stencils[first], storeLine(line), solver, across);
  return scheme;
}

/**
 * Buffers for the cache key, for one, two and three axes. Refilling one for each call is much faster than allocating
 * it.
 */
const KEYS = [1, 2, 3].map((count) => new Float64Array(1 + AXIS_KEY * count));

/** Returns the plan for a problem. A new plan first reserves the memory to solve for `field`. */
export function planScheme(axes: Axis[], lambda: number, field: Field): Scheme {
  const key = KEYS[axes.length - 1];
  key[0] = lambda;
  for (let d = 0; d < axes.length; d++) axisKey(axes[d], key, 1 + AXIS_KEY * d);
  return planFor("scheme", key, () => build(axes, lambda, field));
}
