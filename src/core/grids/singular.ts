// Finds where a line with a caller's coefficients can be singular in a way that a plain sweep cannot handle.
//
// A sweep solves a singular system by dropping its last equation. With w the left null vector, the rounding errors e of
// the right side then come back as a residual of Σ w·e / w[last]. That is harmless if the line is symmetric, but under
// drift w falls off exponentially, and past a one-way coupling it is zero. Such a line is instead grounded at the row
// where w is largest: that row is tied to zero, which makes the system regular and comes to dropping its equation.
//
// Derivation: wᵀA = 0, so the residual r of any x has wᵀr = wᵀe. If every equation but row g holds, r[g] = wᵀe / w[g],
// which is least where w is largest. Finding w costs one O(n) solve, once for each plan, and only for a singular line.

import { tabulate } from "../math/lists";
import { heap, scratch } from "../runtime/memory";
import {
  type Diagonals,
  type Line,
  ROUNDING,
  dominanceBound,
  isSingular,
  storeLine,
  lineOf,
  rowSize,
  solveRows,
} from "./line";

/**
 * The last equation may be dropped if that costs no more than this factor over the best choice. It allows a loss of
 * five bits, and is not tuned.
 */
const TOLERATED_LOSS = 32;

/**
 * Where w dips below this share of its peak, the rows beyond the dip can be all but singular on their own. The figure
 * is not tuned.
 */
const DEEP_VALLEY = 1e-4;

/**
 * The shift for inverse iteration: well above rounding, and below the second eigenvalue of a line of 10⁶ rows. That is
 * about (π/n)², or 1e-11.
 */
const PROBE_SHIFT = 1e-12;

/** The left null vector of a singular line whose rows are scaled to size 1, by one step of inverse iteration. */
function leftNullVector(line: Line): Float64Array {
  const { size, cyclic } = line;
  const scaled = (couplings: number[]) =>
    tabulate(
      size,
      (i) => couplings[i] && ((line.below[i] + line.above[i] < 0 ? -1 : 1) * couplings[i]) / rowSize(line, i),
    );
  const [down, up] = [scaled(line.below), scaled(line.above)];
  const [below, above] = [up.map((_, i) => up[(i || size) - 1]), down.map((_, i) => down[(i + 1) % size])];
  const excess = down.map((_, i) => down[i] + up[i] - below[i] - above[i]);
  const transposed = storeLine({ size, cyclic, below, above, excess, weight: line.weight });
  const at = scratch(size + 2);
  heap()
    .fill(1, at, at + size)
    .fill(PROBE_SHIFT, at + size, at + size + 2);
  solveRows(transposed, at + size, at, size, 1);
  return heap()
    .slice(at, at + size)
    .map(Math.abs);
}

/** Whether some coupling is zero, so that part of the line can be singular on its own. */
const isReducible = ({ size, cyclic, below, above }: Line): boolean =>
  above.some((coupling, i) => (cyclic || i < size - 1) && (coupling === 0 || below[(i + 1) % size] === 0));

/** Whether all rows reach one side's bound of dominance together, which an irreducible line needs to be singular there. */
function isLevel(line: Line, side: number): boolean {
  const first = dominanceBound(line, 0, side);
  return line.excess.every(
    (_, i) => Math.abs(dominanceBound(line, i, side) - first) <= 2 * ROUNDING * (rowSize(line, i) + rowSize(line, 0)),
  );
}

/**
 * Converts diagonals to a line, and marks it so that any shift at which a sweep would be unsafe goes to the pivoting
 * solver.
 */
export function guardedLine(diagonals: Diagonals, background = 0): Line {
  const line: Line = { ...lineOf(diagonals), background };
  const [singular, reducible] = [isSingular(line), isReducible(line)];
  // Where the rows sum to zero, a sweep is exact however small the shift, and needs no margin.
  const isExact = (side: number) => singular && line.below.every((c, i) => side * c >= 0 && side * line.above[i] >= 0);
  const margin = (side: number) =>
    !line.imaginary && !isExact(side) && (reducible || isLevel(line, side)) ? 4 * ROUNDING : 0;
  line.margins = [margin(1), margin(-1)];
  const sizes = tabulate(line.size, (i) => rowSize(line, i)).sort();
  line.sizes = { least: sizes[0], median: sizes[line.size >> 1], greatest: sizes[line.size - 1] };
  // A singular complex line always goes to the pivoting solver, whose damping keeps the solution small.
  if (!singular || line.imaginary) return line;
  // The rounding error of a right side is proportional to the size of its whole equation.
  const weights = leftNullVector(line).map((weight, i) => weight * (1 + background / (rowSize(line, i) || Infinity)));
  const best = weights.reduce((most, weight, i) => (weight > weights[most] ? i : most), 0);
  const hasValley = weights.some((weight) => weight < DEEP_VALLEY * weights[best]);
  if (reducible || hasValley || weights[best] > TOLERATED_LOSS * weights[line.size - 1]) line.ground = best;
  return line;
}
