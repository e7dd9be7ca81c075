// Moorthi and Higgins' solver (1993): a transform in longitude, and a complex tridiagonal system for each wavenumber.
// Only the zonal mean is non-zero at a pole, where its equation is the balance of the polar cap.
//
// It serves coefficients that vary with latitude alone; a first derivative in longitude is what makes the systems
// complex. With m longitudes and n latitudes, a solve costs O(mn log m).

import { SHORT_AXIS } from "../limits";
import { sinTurn } from "../math/turn";
import type { Values } from "../runtime/copy";
import { heap, persist, reserve, scratch } from "../runtime/memory";
import { inCore, isPlanned, planFor } from "../runtime/plans";
import { gridCells, withGrid } from "../grids/grid";
import { weightedMean } from "../separable/mean";
import { planTransform, transformNeed } from "../transforms/kinds";
import { run } from "../transforms/plan";
import { type Rows, type SphereProblem, pinnedLatitude, rowsOf } from "./rows";
import { type ComplexRow, type Tridiagonal, factor, factorCells, substitute } from "./tridiagonal";

// prettier-ignore
const IDENTITY: ComplexRow = [[0, 0], [1, 0], [0, 0]];

/** The system for wavenumber k. */
function systemOf(
  { longitudes: count, latitudes, spectral }: SphereProblem,
  rows: Rows,
  pinned: number,
  k: number,
): Tridiagonal {
  const { areas, north, south, own, second, cross, first } = rows;
  const spacing = (2 * Math.PI) / count;
  const once = spectral ? (2 * k === count ? 0 : k) : sinTurn(k, count) / spacing;
  const root = spectral ? k : (2 * sinTurn(k, 2 * count)) / spacing;
  const row = (j: number): ComplexRow => {
    if (k === 0 ? j === pinned : j === 0 || j === latitudes - 1) return IDENTITY;
    // At a pole, a wave's amplitude is zero.
    const below = +(k === 0 || j > 1);
    const above = +(k === 0 || j < latitudes - 2);
    return [
      [below * (south[j] / areas[j]), -below * once * cross[j]],
      [own[j] - (north[j] + south[j + 1]) / areas[j] - root * root * second[j], once * first[j]],
      [above * (north[j + 1] / areas[j]), above * once * cross[j]],
    ];
  };
  // The zonal mean's fluxes cancel over the sphere, drift and all, so c6 alone keeps it from being singular.
  return k === 0 && pinned < 0
    ? { size: latitudes, row, balance: { weights: areas, excess: own } }
    : { size: latitudes, row };
}

/** Reserves the memory for a solve, with `held` cells for the factors and the grid. */
function reserveSolve({ longitudes: count, latitudes }: SphereProblem, held: number): void {
  reserve(held + latitudes, [
    transformNeed("realMinus", count, 1 / count, latitudes),
    transformNeed("hermitianPlus", count, 1, latitudes),
    { persistent: 0, transient: 2 * latitudes },
  ]);
}

let solvers = 0;

export class SphereSolver {
  private readonly key = solvers++;
  /** The first place where a pivot is lost in rounding. If there is one, the solver is of no use. */
  readonly singular?: { wavenumber: number; latitude: number };
  /** The LU factors of all the systems, and the index at which each wavenumber's factors start. */
  private readonly factors: Float64Array;
  private readonly starts: Int32Array;
  private readonly areas: Float64Array;
  /** If c6 is zero: the latitude whose mean is held at zero, and the profile that can be added to any solution. */
  private readonly free?: { pinned: number; profile: Float64Array };

  constructor(private readonly problem: SphereProblem) {
    const { longitudes, latitudes } = problem;
    const systems = (longitudes >> 1) + 1;
    inCore(() => reserveSolve(problem, systems * factorCells(latitudes, false) + longitudes * latitudes));
    const rows = rowsOf(problem);
    const pinned = pinnedLatitude(rows);
    this.areas = rows.areas;
    this.starts = new Int32Array(systems);
    const room = new Float64Array(systems * factorCells(latitudes, true));
    let end = 0;
    for (let k = 0; k < systems && !this.singular; k++) {
      const { cells, singularAt } = factor(systemOf(problem, rows, pinned, k), room.subarray(end));
      if (singularAt >= 0) this.singular = { wavenumber: k, latitude: singularAt };
      this.starts[k] = end;
      end += cells;
    }
    this.factors = room.subarray(0, end);
    if (pinned < 0 || this.singular) return;
    const profile = inCore(() => {
      const factors = this.plan();
      const at = scratch(2 * latitudes);
      heap().fill(0, at, at + 2 * latitudes)[at + pinned] = 1;
      substitute(factors, latitudes, at, at + latitudes);
      return heap().slice(at, at + latitudes);
    });
    const mean =
      this.areas.reduce((sum, area, j) => sum + area * profile[j], 0) / this.areas.reduce((sum, area) => sum + area);
    this.free = { pinned, profile: profile.map((value) => value / mean) };
  }

  /**
   * Returns the address of the kernels' copy of the factors. That copy is lost whenever the plans are dropped, and is
   * then made again.
   */
  private plan(): number {
    return planFor("sphere", [this.key], () => persist(this.factors));
  }

  /** Solves in place, and returns the global mean that it took from the right side of a singular problem. */
  solve(values: Values): number {
    const { longitudes: count, latitudes } = this.problem;
    const { free, areas } = this;
    const block = { values, start: 0, strides: [count, 1, 0] } as const;
    const sizes = [latitudes, count, 1] as const;
    return inCore(() => {
      if (Math.max(count, latitudes) > SHORT_AXIS)
        reserveSolve(
          this.problem,
          gridCells(block, sizes) + (isPlanned("sphere", [this.key]) ? 0 : this.factors.length),
        );
      const [analyse, synthesise] = [
        planTransform("realMinus", count, 1 / count),
        planTransform("hermitianPlus", count, 1),
      ];
      const factors = this.plan();
      const nothing = scratch(latitudes);
      let removed = 0;
      withGrid(block, sizes, ({ at, pitch, lanes }) => {
        run(analyse, at, 0, pitch, lanes);
        let cells = heap();
        if (free) {
          removed = weightedMean(areas, at);
          for (let j = 0; j < latitudes; j++) cells[at + j] = j === free.pinned ? 0 : cells[at + j] - removed;
        }
        for (let k = 1; k < count; k++) cells[at + k * pitch] = cells[at + k * pitch + latitudes - 1] = 0;
        this.starts.forEach((start, k) => {
          const isReal = k === 0 || 2 * k === count;
          if (isReal) heap().fill(0, nothing, nothing + latitudes);
          substitute(factors + start, latitudes, at + k * pitch, isReal ? nothing : at + (count - k) * pitch);
        });
        cells = heap();
        const mean = weightedMean(areas, at);
        free?.profile.forEach((value, j) => (cells[at + j] -= mean * value));
        run(synthesise, at, 0, pitch, lanes);
      });
      return removed;
    });
  }
}
