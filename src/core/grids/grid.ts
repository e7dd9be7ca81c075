// A block of unknowns in the kernels' memory, and the copying of it from and to a caller's array.

import { type Values, copyIn, copyOut, paddedPitch, runIn, runOut } from "../runtime/copy";
import { CELLS_IN_LINE, heap, scratch, wholeLines } from "../runtime/memory";

/** One number for each of three axes. An axis that a problem lacks has size 1. */
export type Triple = readonly [number, number, number];

export const withEntry = ([x, y, z]: Triple, axis: number, value: number): Triple => [
  axis === 0 ? value : x,
  axis === 1 ? value : y,
  axis === 2 ? value : z,
];

/** Unknown (i, j, k) is cell `at + i + j·pitch + k·plane`. */
export interface Grid {
  at: number;
  sizes: Triple;
  pitch: number;
  plane: number;
  /** The length of a row, made even if there is a cell to spare after it. That cell may then be overwritten. */
  lanes: number;
}

/** Unknown (i, j, k) is `values[start + i·strides[0] + j·strides[1] + k·strides[2]]`. */
export interface Block {
  values: Values;
  start: number;
  strides: Triple;
}

const lanesOf = (length: number, pitch: number): number => (pitch > length ? length + (length & 1) : length);

const planeOf = (pitch: number, rows: number): number => wholeLines(pitch * rows) | CELLS_IN_LINE;

/** The cells that `newGrid` takes. */
export const paddedCells = (sizes: Triple, extraRows = 0): number =>
  planeOf(paddedPitch(sizes[0]), sizes[1] + extraRows) * sizes[2];

/** A grid in scratch, with `extraRows` more rows after its first plane. */
export function newGrid(sizes: Triple, extraRows = 0): Grid {
  const pitch = paddedPitch(sizes[0]);
  const plane = planeOf(pitch, sizes[1] + extraRows);
  return { at: scratch(plane * sizes[2]), sizes, pitch, plane, lanes: lanesOf(sizes[0], pitch) };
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

/**
 * Copies a grid's values in and out one plane at a time, so that other threads can work on some planes while others are
 * being copied.
 */
export interface PlaneTransfer {
  enter(plane: number): void;
  leave(plane: number): void;
}

/** `load` or `store` for one plane. */
function movePlane(move: typeof load, block: Block, grid: Grid, k: number): void {
  const sizes = withEntry(grid.sizes, 2, 1);
  move({ ...block, start: block.start + k * block.strides[2] }, { ...grid, at: grid.at + k * grid.plane, sizes });
}

/**
 * Rows longer than this are worth copying one by one, to a pitch that suits the cache. The figure is a rule of thumb,
 * and affects only speed.
 */
const SHORT_ROW = 160;

/**
 * The cells from a block's first unknown to its last, if the block is compact enough to copy in one piece, gaps
 * included. Otherwise 0. The allowance for gaps, a quarter and 64 cells, is a rule of thumb.
 */
function compactSpan({ values, strides }: Block, sizes: Triple): number {
  const span = sizes[0] + strides[1] * (sizes[1] - 1) + strides[2] * (sizes[2] - 1);
  const isCompact = strides[0] === 1 && strides[1] <= SHORT_ROW && span < 1.25 * sizes[0] * sizes[1] * sizes[2] + 64;
  return isCompact && values instanceof Float64Array && values.buffer instanceof ArrayBuffer ? span : 0;
}

/** The cells that `withGrid` takes, with no extra rows. */
export const gridCells = (block: Block, sizes: Triple): number => compactSpan(block, sizes) || paddedCells(sizes);

/**
 * Copies a block into a grid, calls `solve` on it, and copies the result back. `solve` must change only the unknowns,
 * and any `extraRows` that are asked for.
 *
 * A compact block is copied in one piece, including the gaps between its rows, since one long copy is much faster than
 * many short ones. The gaps are written back unchanged. Only another thread could notice that, so this is not done for
 * a shared array.
 */
export function withGrid(block: Block, sizes: Triple, solve: (grid: Grid) => void, extraRows = 0): void {
  const { values, start, strides } = block;
  const pitch = strides[1];
  const plane = strides[2];
  const span = extraRows === 0 ? compactSpan(block, sizes) : 0;
  if (span > 0) {
    const at = scratch(span + 1);
    runIn(values, start, 1, span, at);
    const lanes = lanesOf(sizes[0], pitch);
    solve({ at, sizes, pitch, plane, lanes });
    const cells = heap();
    for (let k = 0; k < sizes[2] && lanes > sizes[0]; k++)
      for (let j = 0, gap = sizes[0] + k * plane; j < sizes[1] && gap < span; j++, gap += pitch)
        cells[at + gap] = values[start + gap];
    runOut(values, start, 1, span, at);
  } else {
    const grid = newGrid(sizes, extraRows);
    load(block, grid);
    solve(grid);
    store(block, grid);
  }
}

/**
 * Like `withGrid`, but `solve` copies each plane in and out when it is ready to. `entered` is called for each plane
 * just after it is copied in.
 */
export function throughGrid(
  block: Block,
  sizes: Triple,
  solve: (grid: Grid, transfer: PlaneTransfer) => void,
  entered?: (grid: Grid, plane: number) => void,
): void {
  const grid = newGrid(sizes);
  solve(grid, {
    enter(plane) {
      movePlane(load, block, grid, plane);
      entered?.(grid, plane);
    },
    leave: (plane) => movePlane(store, block, grid, plane),
  });
}
