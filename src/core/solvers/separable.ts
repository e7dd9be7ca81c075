// Solves Δu + λu = f on a product of one to three axes, in any of the coordinate systems of geometry.ts.

import { beginCall } from "../runtime/plans";
import type { Axis } from "./axis";
import { type Field, type Sides, addBoundaryData, copyPeriodicEnds, firstOf, hubRightSide, storeHub } from "./boundary";
import { type Block, load, newGrid, store } from "./grid";
import type { MeanSolution } from "./mean";
import { pinToPole } from "./pinned";
import { planScheme } from "./scheme";

/** Solves in place, and returns the constant that was taken from f to make a singular problem solvable. */
export function solveSeparable(axes: Axis[], lambda: number, field: Field, sides: readonly Sides[]): number {
  beginCall();
  const scheme = planScheme(axes, lambda);
  const { order, mean, method } = scheme;
  if (!method) return 0;
  const { values, strides } = field;
  const block: Block = {
    values,
    start: firstOf(scheme, 0) * strides[0] + firstOf(scheme, 1) * strides[1] + firstOf(scheme, 2) * strides[2],
    strides: [strides[order[0]], strides[order[1]], strides[order[2]]],
  };
  const grid = newGrid(scheme.sizes, method.extraRows);
  load(block, grid);
  addBoundaryData(scheme, grid, field, sides);

  let solution: MeanSolution = { perturbation: 0, hubs: [0, 0] };
  if (mean) {
    const hubs = [hubRightSide(scheme, field, sides, 0), hubRightSide(scheme, field, sides, 1)] as const;
    const pin = pinToPole(axes, scheme, grid, sides);
    method.solve(grid, (at) => (solution = mean.solve(at, hubs)));
    pin?.(solution.perturbation);
  } else method.solve(grid);

  store(block, grid);
  copyPeriodicEnds(scheme, field);
  for (let end = 0; end < 2; end++) storeHub(scheme, field, end, solution.hubs[end]);
  return solution.perturbation;
}
