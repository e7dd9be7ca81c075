// Solves separable linear systems that are given by their coefficients, rather than by a differential equation.
//
// With constant coefficients along all axes but one, it uses Fourier analysis (fourier.ts). With two variable lines it
// uses generalised cyclic reduction (Swarztrauber 1974; core/reduction), and tries the other direction if the residual
// is poor. Either solve is O(N log N); the set-up of a reduction is quadratic in its axis.
//
// The first line may be complex. The other axes are real, so they treat its interleaved rows as real ones, twice as long.

import { LONG_LINE } from "../limits";
import { Reduction, USABLE, canReduce } from "../reduction/solver";
import { inCore, planFor } from "../runtime/plans";
import { planFourier, wantsPlaneTransfer } from "./fourier";
import { type Block, load, newGrid, store, throughGrid, withGrid } from "../grids/grid";
import { type Diagonals, storeLine, keyOf, realsOf } from "../grids/line";
import { guardedLine } from "../grids/singular";
import { checkReducible, reserveReduction, reserveWaves } from "./needs";
import { type Wave, waveKey } from "./wave";

/** Solves (line + Σ waves)·x = block in place. The block's axes are in that order. */
export function solveWithWaves(line: Diagonals, waves: Wave[], block: Block): void {
  return inCore(() => {
    const reals = realsOf(line);
    if (reals > LONG_LINE) reserveWaves(reals, waves, block, true);
    const start = [waves.length];
    for (const wave of waves) waveKey(wave, start);
    const key = keyOf(line, start);
    const solver = planFor("waves", key, () => {
      reserveWaves(reals, waves, block);
      const background = waves.reduce((sum, { coupling }) => sum + 4 * Math.abs(coupling), 0);
      return planFourier(guardedLine(line, background), waves);
    });
    const sizes = [reals, waves[0].size, waves[1]?.size ?? 1] as const;
    if (wantsPlaneTransfer(solver, block, sizes))
      throughGrid(block, sizes, (grid, transfer) => solver.solve(grid, undefined, transfer));
    else withGrid(block, sizes, (grid) => solver.solve(grid));
  });
}

/**
 * A reduction's set-up grows as the square of its axis, so a second axis far longer than the first is not reduced. The
 * 8 and the 32 are rules of thumb.
 */
const isLopsided = (first: number, second: number) => second > 8 * Math.max(first, 32);

const reductionFor = (line: Diagonals) => planFor("reduction", keyOf(line), () => Reduction.plan(guardedLine(line)));

/** Does the part of `solveTwoLines` that needs only the second axis, and says whether it could be done. */
export function prepareTwoLines(firstSize: number, second: Diagonals, complex = false): boolean {
  return inCore(() => {
    if (!complex && isLopsided(firstSize, second.size)) return true;
    checkReducible(second.size);
    return reductionFor(second) !== undefined;
  });
}

/** Returns the relative residual, and stores the solution only if that is within `bound`. */
function reduceAcross(along: Diagonals, across: Diagonals, block: Block, bound: number): number {
  return inCore(() => {
    if (!canReduce(across)) return Infinity;
    reserveReduction([realsOf(along), across.size, 1], Reduction.EXTRA_ROWS);
    const reduction = reductionFor(across);
    if (!reduction) return Infinity;
    const line = planFor("line", keyOf(along), () => storeLine(guardedLine(along)));
    const grid = newGrid([realsOf(along), across.size, 1], Reduction.EXTRA_ROWS);
    load(block, grid);
    const residual = reduction.solve(line, grid);
    if (residual <= bound) store(block, grid);
    return Number.isNaN(residual) ? Infinity : residual;
  });
}

/**
 * A residual below this is so near rounding error that reducing in the other direction is not worth trying. It is about
 * 450ε, and is not tuned.
 */
const GOOD_ENOUGH = 1e-13;

/**
 * Solves (first + second)·x = block in place, where both axes have variable coefficients. If neither axis can be
 * reduced, it leaves the block alone and returns false. A complex axis is never reduced.
 */
export function solveTwoLines(first: Diagonals, second: Diagonals, block: Block): boolean {
  const straight = (bound: number) => reduceAcross(first, second, block, bound);
  if (first.imaginary) return straight(USABLE) <= USABLE;
  const turnedBlock: Block = { ...block, strides: [block.strides[1], block.strides[0], 0] };
  const turned = (bound: number) => reduceAcross(second, first, turnedBlock, bound);
  const [preferred, other] = isLopsided(first.size, second.size) ? [turned, straight] : [straight, turned];
  const isOtherCostly = isLopsided(first.size, second.size) || isLopsided(second.size, first.size);
  const target = isOtherCostly ? USABLE : GOOD_ENOUGH;
  const residual = preferred(target);
  if (residual <= target) return true;
  const bound = Math.min(residual, USABLE);
  return other(bound) <= bound || (residual <= USABLE && preferred(USABLE) <= USABLE);
}
