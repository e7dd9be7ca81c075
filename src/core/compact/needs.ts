// A compact scheme's axes, and the memory that it needs, which depends only on its sizes and boundary conditions.

import { LONG_LINE } from "../limits";
import { persistentCells } from "../runtime/memory";
import { inCore } from "../runtime/plans";
import { type Axis, type Closure, unknownsOf, waveOf } from "../separable/axis";
import { FLAT } from "../separable/geometry";
import { paddedCells } from "../grids/grid";
import { reserveFourier } from "../separable/needs";

export function unitAxis(lines: number, lower: Closure, upper: Closure): Axis {
  return { geometry: FLAT, from: 0, to: lines - 1, panels: lines - 1, staggered: false, lower, upper };
}

/** Reserves memory for the plan, the grid and the slabs of source.ts, and `more` cells besides. */
export function reserveCompact(axes: Axis[], order: number, more: number): void {
  const [x, y, z = 1] = axes.map(unknownsOf);
  const slabs = (order === 4 ? 6 : 3) * x * (axes.length === 3 ? y + 2 : 1);
  const waves = axes.slice(1).map((axis) => waveOf(axis, unknownsOf(axis)));
  reserveFourier(x, waves, paddedCells([x, y, z]) + slabs + more);
}

/**
 * Reserves memory early, for a caller that has long work to do before the solve. The cached plans may already include
 * this problem's, so their cells are deducted from the need.
 */
export function reserveAhead(axes: Axis[], order: number): void {
  if (axes.every(({ panels }) => panels <= LONG_LINE)) return;
  return inCore(() => {
    reserveCompact(axes, order, -persistentCells());
  });
}
