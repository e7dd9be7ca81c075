// A value prescribed at a pole of a staggered grid. It enters no equation, so the problem stays singular, and the value
// fixes the additive constant instead. The extrapolations to the pole are FISHPACK's, so that old output matches.
//
// The mean of the ring of unknowns next to the pole is extrapolated to the pole, and the whole solution is shifted so
// that this is the given value. It costs one pass over the grid.

import { heap } from "../runtime/memory";
import { type Axis, spacingOf } from "./axis";
import { type Sides, outflow, pitchAlong } from "./boundary";
import { FLAT } from "./geometry";
import type { Grid } from "../grids/grid";
import type { Scheme } from "./scheme";

/** Call this before the solve. If a value is so prescribed, it returns the step to take after it. */
export function pinToPole(given: Axis[], scheme: Scheme, grid: Grid, sides: readonly Sides[]) {
  const { lead } = scheme;
  const { lower, upper, staggered, panels } = given[lead];
  const side = lower === "value" ? sides[lead].lower : upper === "value" ? sides[lead].upper : null;
  if (!staggered || !side || given.length !== 2) return undefined;

  const ring = lower === "value" ? 0 : panels - 1;
  const other = given[1 - lead];
  const { volumes } = scheme.stencils[1 - lead];
  const start = grid.at + ring * pitchAlong(scheme, grid, lead);
  const step = pitchAlong(scheme, grid, 1 - lead);
  const sumOver = (weights: Float64Array) =>
    weights.reduce((sum, weight, i) => sum + weight * heap()[start + i * step], 0);
  const rightSides = sumOver(volumes.map(() => 1));

  return (perturbation: number): void => {
    const total = volumes.reduce((sum, volume) => sum + volume);
    const h = spacingOf(given[lead]);
    const sources = h * h * (rightSides - volumes.length * perturbation);
    const flux = outflow(scheme, 1 - lead, sides[1 - lead], ring);
    const { geometry, from, to } = other;
    const bothEnds = other.lower === "derivative" && other.upper === "derivative";
    const throughEnds = bothEnds ? (flux * (geometry.volume(to) - geometry.volume(from))) / (2 * (to - from)) : 0;
    const correction = geometry === FLAT ? flux - sources / (16 * total) : (sources / 8 + throughEnds) / total;
    const constant = side[0] - (sumOver(volumes) / total + correction);
    const cells = heap();
    for (let j = 0; j < grid.sizes[1]; j++)
      for (let i = 0; i < grid.sizes[0]; i++) cells[grid.at + i + j * grid.pitch] += constant;
  };
}
