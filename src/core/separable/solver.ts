// Solves Δu + λu = f on a product of one to three axes, in any of the coordinate systems of geometry.ts.

import { inCore } from "../runtime/plans";
import type { Axis } from "./axis";
import { type Field, type Sides, addBoundaryData, copyPeriodicEnds, hubRightSide, storeHub } from "./boundary";
import { type Block, throughGrid, withGrid } from "../grids/grid";
import { wantsPlaneTransfer } from "./fourier";
import type { MeanSolution } from "./mean";
import { pinToPole } from "./pinned";
import { planScheme } from "./scheme";

const NO_MEAN: MeanSolution = { perturbation: 0, hubs: [0, 0] };

/** Solves in place, and returns the constant that was taken from f to make a singular problem solvable. */
export function solveSeparable(axes: Axis[], lambda: number, field: Field, sides: readonly Sides[]): number {
  return inCore(() => {
    const scheme = planScheme(axes, lambda, field);
    const { firsts, order, mean, method } = scheme;
    if (!method) return 0;
    const { values, strides } = field;
    const block: Block = {
      values,
      start: firsts[0] * strides[0] + firsts[1] * strides[1] + firsts[2] * strides[2],
      strides: [strides[order[0]], strides[order[1]], strides[order[2]]],
    };
    let solution = NO_MEAN;
    const meanSolver =
      mean &&
      ((at: number) => {
        solution = mean.solve(at, [hubRightSide(scheme, field, sides, 0), hubRightSide(scheme, field, sides, 1)]);
      });
    // Only three-dimensional problems are copied a plane at a time. They have no poles, so they need no `pinToPole`.
    if (wantsPlaneTransfer(method, block, scheme.sizes))
      throughGrid(
        block,
        scheme.sizes,
        (grid, transfer) => method.solve(grid, meanSolver ?? undefined, transfer),
        (grid, plane) => addBoundaryData(scheme, grid, field, sides, plane),
      );
    else
      withGrid(
        block,
        scheme.sizes,
        (grid) => {
          addBoundaryData(scheme, grid, field, sides);
          const pin = mean && pinToPole(axes, scheme, grid, sides);
          method.solve(grid, meanSolver ?? undefined);
          pin?.(solution.perturbation);
        },
        method.extraRows,
      );
    copyPeriodicEnds(scheme, field);
    for (let end = 0; mean && end < 2; end++) storeHub(scheme, field, end, solution.hubs[end]);
    return solution.perturbation;
  });
}
