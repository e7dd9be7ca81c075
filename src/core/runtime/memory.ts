// The kernels' memory, addressed in cells of one double.
//
// Plans lie at the bottom and outlive a call. The scratch of the call in hand lies above them, and the next call
// starts over. Nothing is freed piecemeal: when the plans outgrow their budget, all of them are dropped.

import { type Kernels, instantiate } from "./instance";

/** Bytes in a cell. */
export const CELL = 8;
const CELLS_IN_PAGE = 65536 / CELL;
/** Every block starts on a cache line. */
export const CELLS_IN_LINE = 8;

let instance: Kernels | undefined;
let cells = new Float64Array(0);
let view = cells;
let viewAt = 0;
let base = 0;
let floor = 0;
let top = 0;

/** A whole number of cells, rounded up to whole lines. */
export const wholeLines = (count: number): number => count + ((0 - count) & (CELLS_IN_LINE - 1));

function setCells(all: Float64Array<ArrayBuffer>): void {
  view = cells = all;
  viewAt = 0;
}

function start(): Kernels {
  instance = instantiate();
  setCells(new Float64Array(instance.memory.buffer));
  base = floor = top = wholeLines(Math.ceil(instance.heapBase() / CELL));
  return instance;
}

export const kernels = (): Kernels => instance ?? start();

/** All of the memory. The view is good until the next allocation. */
export const heap = (): Float64Array => cells;

/** `count` cells from `at` on. The last such view is kept, since making one costs as much as copying a short run. */
export function viewOf(at: number, count: number): Float64Array {
  if (at !== viewAt || count !== view.length) view = cells.subarray((viewAt = at), at + count);
  return view;
}

function grow(count: number): void {
  const { memory } = kernels();
  const lacking = top + count - cells.length;
  if (lacking <= 0) return;
  try {
    memory.grow(Math.ceil(lacking / CELLS_IN_PAGE));
  } catch (cause) {
    const needed = Math.ceil(((top + count) * CELL) / 1e6);
    throw new RangeError(`fishpak needs ${needed} MB of WebAssembly memory, which the engine refused`, { cause });
  }
  setCells(new Float64Array(memory.buffer));
}

/** Room that is good until the next allocation. */
export function spare(count: number): number {
  // A lone lane is loaded together with its neighbour, so a little more must be readable.
  if (top + count + CELLS_IN_LINE > cells.length) grow(count + CELLS_IN_LINE);
  return top;
}

/** In cells: what some work adds to the plans, and what it uses for a while beside them. */
export interface Need {
  kept: number;
  spare: number;
}

/** Grows the memory for works that run in turn while `held` cells are in use, so that a refusal comes before any of them. */
export function reserve(held: number, needs: Need[]): void {
  spare(needs.reduce((sum, { kept }) => sum + kept, held) + Math.max(0, ...needs.map((need) => need.spare)));
}

/** Room that is good until the call ends. */
export function scratch(count: number): number {
  const at = spare(count);
  top += wholeLines(count);
  return at;
}

/** Runs `action`, then takes back the scratch that it used. */
export function briefly<T>(action: () => T): T {
  kernels();
  const mark = top;
  const result = action();
  top = Math.max(mark, floor);
  return result;
}

/** Room for part of a plan. Scratch in use is trapped beneath it, so a call makes its plans first. */
export function keep(count: number): number {
  const at = scratch(count);
  floor = top;
  return at;
}

/** Stores values as part of a plan. */
export function keepValues(values: ArrayLike<number>): number {
  const at = keep(values.length);
  cells.set(values, at);
  return at;
}

export const cellsKept = (): number => floor - base;

export function dropScratch(): void {
  top = floor;
}

export function dropKept(): void {
  top = floor = base;
}

/** WebAssembly memory never shrinks, so giving it back means giving up the instance. */
export function dropInstance(): void {
  instance = undefined;
  setCells(new Float64Array(0));
  base = floor = top = 0;
}
