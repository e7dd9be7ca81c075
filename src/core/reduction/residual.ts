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

export interface Misfit {
  /** The largest residual over the size of its equation, with what the rounding of x can add. It has the units of x. */
  absolute: number;
  /** The residual alone, over the largest x. */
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
): Misfit {
  const { at, pitch } = grid;
  const [m, n] = [along.size, across.size];
  const cells = heap();
  const sizes = along.excess.map((_, i) => rowSize(along, i));
  let [sum, weights] = [0, 0];
  for (let j = 0; j < n; j++) {
    const [row, before, after] = [j, (j + n - 1) % n, (j + 1) % n].map((k) => at + k * pitch);
    for (let i = 0; i < m; i++) {
      const x = cells[row + i];
      const within =
        along.below[i] * (cells[row + (i || m) - 1] - x) + along.above[i] * (cells[row + ((i + 1) % m)] - x);
      const between = across.below[j] * (cells[before + i] - x) + across.above[j] * (cells[after + i] - x);
      const own = (along.excess[i] + across.excess[j]) * x;
      const defect = (cells[target + j * pitch + i] = cells[given + j * pitch + i] - (within + between - own));
      if (!singular) continue;
      const weight = 1 / (sizes[i] + rowSize(across, j) || Infinity);
      sum += weight * defect;
      weights += weight;
    }
  }
  const constant = weights && sum / weights;
  let [absolute, largestX, largestY] = [0, 0, 0];
  for (let j = 0; j < n; j++)
    for (let i = 0, k = j * pitch, other = rowSize(across, j); i < m; i++, k++) {
      const size = sizes[i] + other || 1;
      absolute = Math.max(absolute, Math.abs((cells[target + k] -= constant)) / size);
      largestX = Math.max(largestX, Math.abs(cells[at + k]));
      largestY = Math.max(largestY, Math.abs(cells[given + k]) / size);
    }
  return {
    absolute: absolute + Number.EPSILON * largestX,
    relative: absolute && absolute / largestX,
    growth: largestX && largestX / largestY,
  };
}
