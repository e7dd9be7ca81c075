// The residual of (L + T)·x = y, which drives the iterative refinement in solver.ts and says when it has succeeded.
//
// Idea. It is formed from differences of neighbours, so a large constant in x does not cancel. Each equation is judged
// against the size of its own coefficients (a row-scaled backward error), so large rows cannot hide the errors of small ones.
//
// Cost. O(MN) for N rows of M unknowns, after each sweep that is refined. A diagonally dominant problem seldom needs it.

import type { List } from "../math/lists";
import { heap } from "../runtime/memory";
import type { Grid } from "../grids/grid";
import { type Line, rowSize } from "../grids/line";

export interface ResidualNorms {
  /** The largest residual over the size of its equation, with what the rounding of x can add. It has the units of x. */
  absolute: number;
  /** The same residual without the allowance for rounding, divided by the largest x. */
  relative: number;
  /** The largest x, over the largest right side in the same units. */
  growth: number;
}

/**
 * Stores from cell `target` on the residual of the grid's x, for the right side at cell `given`. No x can remove the
 * part of a `singular` problem's right side that is inconsistent, which shows as a constant; that is left out.
 */
export function residual(
  along: Line<List>,
  across: Line,
  grid: Grid,
  given: number,
  target: number,
  singular: boolean,
): ResidualNorms {
  const { at, pitch } = grid;
  const [m, n] = [along.size, across.size];
  const cells = heap();
  const sizes = along.excess.map((_, i) => rowSize(along, i));
  const { imaginary } = along;
  const parts = imaginary ? 2 : 1;
  /** The couplings of `line` in row i, applied to the part of x that starts at cell `row`. */
  const coupled = (line: Line<List>, row: number, i: number, x: number) =>
    line.below[i] * (cells[row + parts * ((i || m) - 1)] - x) +
    line.above[i] * (cells[row + parts * ((i + 1) % m)] - x);
  let [absolute, largestX, largestY] = [0, 0, 0];
  for (let part = 0; part < parts; part++) {
    let [sum, weights] = [0, 0];
    for (let j = 0; j < n; j++) {
      const [row, before, after] = [j, (j + n - 1) % n, (j + 1) % n].map((k) => at + part + k * pitch);
      for (let i = 0, k = j * pitch + part; i < m; i++, k += parts) {
        const x = cells[at + k];
        let within = coupled(along, row, i, x);
        if (imaginary) {
          // The imaginary coefficients act on the other part of x.
          const sign = part ? 1 : -1;
          const other = cells[at + k - sign];
          within += sign * (coupled(imaginary, row - sign, i, other) - imaginary.excess[i] * other);
        }
        const between =
          across.below[j] * (cells[before + parts * i] - x) + across.above[j] * (cells[after + parts * i] - x);
        const own = (along.excess[i] + across.excess[j]) * x;
        const defect = (cells[target + k] = cells[given + k] - (within + between - own));
        if (!singular) continue;
        const weight = 1 / (sizes[i] + rowSize(across, j) || Infinity);
        sum += weight * defect;
        weights += weight;
      }
    }
    const constant = weights && sum / weights;
    for (let j = 0; j < n; j++)
      for (let i = 0, k = j * pitch + part, other = rowSize(across, j); i < m; i++, k += parts) {
        const size = sizes[i] + other || 1;
        absolute = Math.max(absolute, Math.abs((cells[target + k] -= constant)) / size);
        largestX = Math.max(largestX, Math.abs(cells[at + k]));
        largestY = Math.max(largestY, Math.abs(cells[given + k]) / size);
      }
  }
  return {
    absolute: absolute + Number.EPSILON * largestX,
    relative: absolute && absolute / largestX,
    growth: largestX && largestX / largestY,
  };
}
