// A block of unknowns in the kernels' memory, and its passage from and to a caller's array.

import { type Values, copyIn, copyOut, paddedPitch } from "../runtime/copy";
import { CELLS_IN_LINE, scratch, wholeLines } from "../runtime/memory";

/** One number for each of three axes. An axis that a problem lacks has size 1. */
export type Triple = readonly [number, number, number];

/** Unknown (i, j, k) is cell `at + i + j·pitch + k·plane`. */
export interface Grid {
  at: number;
  sizes: Triple;
  pitch: number;
  plane: number;
}

/** Unknown (i, j, k) is `values[start + i·strides[0] + j·strides[1] + k·strides[2]]`. */
export interface Block {
  values: Values;
  start: number;
  strides: Triple;
}

/** A grid in scratch, with `extraRows` more rows after its first plane. */
export function newGrid(sizes: Triple, extraRows = 0): Grid {
  const pitch = paddedPitch(sizes[0]);
  const plane = wholeLines(pitch * (sizes[1] + extraRows)) | CELLS_IN_LINE;
  return { at: scratch(plane * sizes[2]), sizes, pitch, plane };
}

function move(copy: typeof copyIn, { values, start, strides }: Block, { at, sizes, pitch, plane }: Grid): void {
  // A sheet must include the axis that is contiguous in the caller's array.
  const [inner, outer] = strides[2] === 1 && sizes[2] > 1 ? [2, 1] : [1, 2];
  const pitches = [1, pitch, plane];
  const sheet = {
    columns: sizes[0],
    rows: sizes[inner],
    across: strides[0],
    down: strides[inner],
    pitch: pitches[inner],
  };
  for (let k = 0; k < sizes[outer]; k++) copy(values, start + k * strides[outer], sheet, at + k * pitches[outer]);
}

export const load = (block: Block, grid: Grid): void => move(copyIn, block, grid);
export const store = (block: Block, grid: Grid): void => move(copyOut, block, grid);
