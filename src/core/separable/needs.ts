// Reserves the memory that each method needs, estimated from its sizes alone, so that a call which cannot fit is
// refused before its plan is made.

import { MAX_REDUCED, SHORT_AXIS } from "../limits";
import { persistentCells, reserve, transient } from "../runtime/memory";
import { type Block, type Triple, gridCells, paddedCells } from "../grids/grid";
import { LINE_CELLS, LANES, panelCells } from "../grids/line";
import { taskCells } from "../reduction/solver";
import { type Wave, basisNeeds } from "./wave";

/**
 * Reserves memory for a line of `size` unknowns and its waves, beside `held` cells for the grid and whatever else the
 * caller adds.
 */
export function reserveFourier(size: number, waves: Wave[], held: number): void {
  const modes = waves.reduce((product, wave) => product * wave.size, 1);
  const rows = waves.at(-1)?.size ?? 1;
  const sweep = {
    persistent: LINE_CELLS * size + modes + rows,
    transient: panelCells(size, Math.min(LANES, rows + (rows & 1))),
  };
  reserve(held, [sweep, ...waves.flatMap((wave) => (wave.size > SHORT_AXIS ? basisNeeds(wave, size) : []))]);
}

/**
 * Reserves memory for a line that is given by its coefficients. `perhapsPlanned` means that its plan may be cached
 * already, so the cells of all cached plans are deducted from the need.
 */
export function reserveWaves(size: number, waves: Wave[], block: Block, perhapsPlanned = false): void {
  const grid = gridCells(block, [size, waves[0].size, waves[1]?.size ?? 1]);
  reserveFourier(size, waves, grid - (perhapsPlanned ? persistentCells() : 0));
}

export function checkReducible(size: number): void {
  if (size > MAX_REDUCED)
    throw new RangeError(`fishpak cannot reduce an axis of ${size} unknowns: the size limit is ${MAX_REDUCED}`);
}

/**
 * Reserves memory for cyclic reduction across the second axis. The schedule depends on the coefficients, and is not
 * counted.
 */
export function reserveReduction(sizes: Triple, extraRows: number): void {
  checkReducible(sizes[1]);
  transient(
    Math.max(0, LINE_CELLS * sizes[0] - persistentCells()) + paddedCells(sizes, extraRows) + taskCells(sizes[0]),
  );
}
