// Moorthi and Higgins' solver (1993): a transform in longitude, and a complex tridiagonal system for each wavenumber.
// Only the zonal mean is non-zero at a pole, where its equation is the balance of the polar cap.

import { sinTurn } from "../math/turn";
import type { Values } from "../runtime/copy";
import { heap, keepValues, scratch, spare, wholeLines } from "../runtime/memory";
import { beginCall, planFor } from "../runtime/plans";
import { withGrid } from "../solvers/grid";
import { weightedMean } from "../solvers/mean";
import { planTransform } from "../transforms/kinds";
import { run } from "../transforms/plan";
import { type ComplexRow, ComplexTridiagonal, substitute } from "./tridiagonal";

export interface SphereProblem {
  longitudes: number;
  latitudes: number;
  radius: number;
  spectral: boolean;
  /** c1 to c6, as functions of latitude. */
  coefficients: ((latitude: number) => number)[];
}

// prettier-ignore
const IDENTITY: ComplexRow = [[0, 0], [1, 0], [0, 0]];

/** For each latitude: its share of the area, its real row, and what a first and a second zonal derivative multiply. */
function rowsOf({ latitudes, radius, coefficients: [c1, c2, c3, c4, c5, c6] }: SphereProblem) {
  const n = latitudes - 1;
  const step = (radius * Math.PI) / n;
  const latitude = (halves: number) => ((halves - n) / n) * (Math.PI / 2);
  const cosine = (halves: number) => sinTurn(halves, 4 * n);
  // The flux northwards through face j + 1/2 is north·φ[j+1] − south·φ[j].
  const faces = Array.from({ length: n }, (_, j) => {
    const [diffusion, drift] = [c3(latitude(2 * j + 1)) / (step * step), c5(latitude(2 * j + 1)) / (2 * step)];
    return { north: cosine(2 * j + 1) * (diffusion + drift), south: cosine(2 * j + 1) * (diffusion - drift) };
  });
  return Array.from({ length: latitudes }, (_, j) => {
    const pole = j === 0 || j === n;
    const [theta, area] = [latitude(2 * j), pole ? cosine(1) / 4 : cosine(2 * j)];
    const own = c6(theta);
    return {
      area,
      own,
      below: (faces[j - 1]?.south ?? 0) / area,
      above: (faces[j]?.north ?? 0) / area,
      diagonal: own - ((faces[j - 1]?.north ?? 0) + (faces[j]?.south ?? 0)) / area,
      growth: j < n ? faces[j].south / faces[j].north : 1,
      second: pole ? 0 : c1(theta) / (radius * area * radius * area),
      cross: pole ? 0 : c2(theta) / (radius * area * 2 * step),
      first: pole ? 0 : c4(theta) / (radius * area),
    };
  });
}

let solvers = 0;

export class SphereSolver {
  private readonly key = solvers++;
  /** By wavenumber. */
  readonly systems: ComplexTridiagonal[];
  private readonly areas: number[];
  /** If c6 is zero: the latitude whose mean is held at zero, and the profile that can be added to any solution. */
  private readonly free?: { pinned: number; profile: Float64Array };

  constructor(private readonly problem: SphereProblem) {
    const { longitudes: count, latitudes, spectral } = problem;
    const rows = rowsOf(problem);
    this.areas = rows.map(({ area }) => area);
    // Pinning is best conditioned where that profile, which has no flux, is largest.
    let pinned = rows.every(({ own }) => own === 0) ? latitudes >> 1 : -1;
    for (let j = 0, size = 1, largest = 1.5; pinned >= 0 && j < latitudes; size *= Math.abs(rows[j++].growth))
      if (size > largest || (j === 0 && rows.some(({ growth }) => growth !== 1))) [pinned, largest] = [j, size];

    const spacing = (2 * Math.PI) / count;
    this.systems = Array.from({ length: (count >> 1) + 1 }, (_, k) => {
      const once = spectral ? (2 * k === count ? 0 : k) : sinTurn(k, count) / spacing;
      const root = spectral ? k : (2 * sinTurn(k, 2 * count)) / spacing;
      return new ComplexTridiagonal(
        rows.map(({ below, diagonal, above, second, cross, first }, j): ComplexRow => {
          if (k === 0 ? j === pinned : j === 0 || j === latitudes - 1) return IDENTITY;
          // At a pole, a wave's amplitude is zero.
          const [south, north] = k === 0 ? [1, 1] : [+(j > 1), +(j < latitudes - 2)];
          return [
            [south * below, -south * once * cross],
            [diagonal - root * root * second, once * first],
            [north * above, north * once * cross],
          ];
        }),
      );
    });
    if (pinned < 0) return;
    beginCall();
    const [factors] = this.plan();
    const at = scratch(2 * latitudes);
    heap().fill(0, at, at + 2 * latitudes)[at + pinned] = 1;
    substitute(factors, latitudes, at, at + latitudes);
    const profile = heap().slice(at, at + latitudes);
    const mean =
      this.areas.reduce((sum, area, j) => sum + area * profile[j], 0) / this.areas.reduce((sum, area) => sum + area);
    this.free = { pinned, profile: profile.map((value) => value / mean) };
  }

  /** Where the kernels' copy of each system's factors lies. It goes whenever the plans do. */
  private plan(): number[] {
    return planFor("sphere", [this.key], () => {
      // Growing the memory once for each system would take far longer than the solve.
      spare(this.systems.reduce((total, { factors }) => total + wholeLines(factors.length), 0));
      return this.systems.map(({ factors }) => keepValues(factors));
    });
  }

  /** Solves in place, and returns the global mean that it took from the right side of a singular problem. */
  solve(values: Values): number {
    const { longitudes: count, latitudes } = this.problem;
    const { free, areas } = this;
    beginCall();
    const [analyse, synthesise] = [
      planTransform("realMinus", count, 1 / count),
      planTransform("hermitianPlus", count, 1),
    ];
    const systems = this.plan();
    const nothing = scratch(latitudes);
    let removed = 0;
    withGrid({ values, start: 0, strides: [count, 1, 0] }, [latitudes, count, 1], ({ at, pitch, lanes }) => {
      run(analyse, at, 0, pitch, lanes);
      let cells = heap();
      if (free) {
        removed = weightedMean(areas, at);
        for (let j = 0; j < latitudes; j++) cells[at + j] = j === free.pinned ? 0 : cells[at + j] - removed;
      }
      for (let k = 1; k < count; k++) cells[at + k * pitch] = cells[at + k * pitch + latitudes - 1] = 0;
      systems.forEach((factors, k) => {
        const isReal = k === 0 || 2 * k === count;
        if (isReal) heap().fill(0, nothing, nothing + latitudes);
        substitute(factors, latitudes, at + k * pitch, isReal ? nothing : at + (count - k) * pitch);
      });
      cells = heap();
      const mean = weightedMean(areas, at);
      free?.profile.forEach((value, j) => (cells[at + j] -= mean * value));
      run(synthesise, at, 0, pitch, lanes);
    });
    return removed;
  }
}
