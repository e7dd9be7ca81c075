// A compact scheme's axes, and its need of memory, which its sizes and closures alone decide.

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

/** With `more` cells beside the plan, the grid and the slabs of source.ts. */
export function reserveCompact(axes: Axis[], order: number, more: number): void {
  const [x, y, z = 1] = axes.map(unknownsOf);
  const slabs = (order === 4 ? 6 : 3) * x * (axes.length === 3 ? y + 2 : 1);
  const waves = axes.slice(1).map((axis) => waveOf(axis, unknownsOf(axis)));
  reserveFourier(x, waves, paddedCells([x, y, z]) + slabs + more);
}

/** For a caller that has long work to do before the solve. All that is kept may be this problem's plan. */
export function reserveAhead(axes: Axis[], order: number): void {
  if (axes.every(({ panels }) => panels <= LONG_LINE)) return;
  return inCore(() => {
    reserveCompact(axes, order, -persistentCells());
  });
}
