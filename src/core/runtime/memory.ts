// The kernels' memory, as a stack of cells of one double each. docs/architecture.md explains the three lifetimes.
//
// Plans lie at the bottom and outlive a call. The scratch of the call in hand lies above them, and goes when the call
// ends. Nothing is freed piecemeal: when the plans outgrow their budget, all of them are dropped.

import { instantiate } from "./instance";
import type { Kernels } from "./interface.generated";
import type { WorkerPool } from "./share";

/** Bytes in a cell. */
export const CELL = 8;
const CELLS_IN_PAGE = 65536 / CELL;
/** Every block starts on a cache line. */
export const CELLS_IN_LINE = 8;

/** What the kernels take for an address or a pitch. Everywhere else those are plain numbers of cells. */
export type Bytes = number & { readonly unit: "bytes" };
export const bytes = (cells: number): Bytes => (cells * CELL) as Bytes;

/** A whole number of cells, rounded up to whole lines. */
export const wholeLines = (count: number): number => count + ((0 - count) & (CELLS_IN_LINE - 1));

/** An instance of the kernels, the byte from which its memory is free, and the threads that share that, if any do. */
export interface Engine {
  kernels: Kernels;
  base: number;
  workerPool?: WorkerPool;
}

function singleEngine(): Engine {
  const kernels = instantiate();
  return { kernels, base: kernels.heapBase() };
}

/** One engine, and what has been taken of its memory. */
class Stack {
  constructor(private readonly engine: Engine) {}

  kernels = this.engine.kernels;
  readonly workerPool = this.engine.workerPool;
  cells = new Float64Array(this.kernels.memory.buffer);
  /** The plans lie from `base` to `floor`, and the scratch from there to `top`. */
  readonly base = wholeLines(Math.ceil(this.engine.base / CELL));
  floor = this.base;
  top = this.base;
  /** The last view that was asked for, since making one costs as much as copying a short run. */
  view = this.cells;
  viewAt = 0;
  /** How many scopes are open. With none, no call is under way. */
  depth = 0;

  grow(count: number): void {
    const { memory } = this.engine.kernels;
    try {
      memory.grow(Math.ceil((this.top + count - this.cells.length) / CELLS_IN_PAGE));
    } catch (cause) {
      const needed = Math.ceil(((this.top + count) * CELL) / 1e6);
      throw new RangeError(`fishpak needs ${needed} MB of WebAssembly memory, which the engine refused`, { cause });
    }
    this.view = this.cells = new Float64Array(memory.buffer);
    this.viewAt = 0;
  }
}

let stack: Stack | undefined;
let newEngine: (() => Engine) | undefined;

export const isInCall = (): boolean => stack !== undefined && stack.depth > 0;

function current(): Stack {
  if (stack === undefined || stack.depth === 0) throw new Error("The kernels' memory is used outside inCore()");
  return stack;
}

export const kernels = (): Kernels => current().kernels;

export const workerPool = (): WorkerPool | undefined => stack?.workerPool;

/** Has `kernels()` give a stand-in while `work` runs. */
export function withKernels(standIn: Kernels, work: () => void): void {
  const memory = current();
  const { kernels } = memory;
  memory.kernels = standIn;
  try {
    work();
  } finally {
    memory.kernels = kernels;
  }
}

/** All of the memory. The view is good until the next allocation. */
export const heap = (): Float64Array => current().cells;

/** `count` cells from `at` on. */
export function viewOf(at: number, count: number): Float64Array {
  const memory = current();
  if (at !== memory.viewAt || count !== memory.view.length)
    memory.view = memory.cells.subarray((memory.viewAt = at), at + count);
  return memory.view;
}

/** Room that is good until the next allocation. */
export function transient(count: number): number {
  const memory = current();
  // An unpaired lane is loaded together with its neighbour, so a little more must be readable.
  if (memory.top + count + CELLS_IN_LINE > memory.cells.length) memory.grow(count + CELLS_IN_LINE);
  return memory.top;
}

/** Room that is good until the innermost scope ends. */
export function scratch(count: number): number {
  const at = transient(count);
  current().top += wholeLines(count);
  return at;
}

/** Room for part of a plan. Scratch in use is trapped beneath it, so a call makes its plans first. */
export function persistent(count: number): number {
  const at = scratch(count);
  current().floor = current().top;
  return at;
}

/** Stores values as part of a plan. */
export function persist(values: ArrayLike<number>): number {
  const at = persistent(values.length);
  heap().set(values, at);
  return at;
}

/** In cells: what some work adds to the plans, and what it uses for a while beside them. */
export interface Need {
  persistent: number;
  transient: number;
}

/** Grows the memory for works that run in turn while `held` cells are in use, so that a refusal comes before any of them. */
export function reserve(held: number, needs: Need[]): void {
  const plans = needs.reduce((sum, need) => sum + need.persistent, 0);
  transient(held + plans + Math.max(0, ...needs.map((need) => need.transient)));
}

/** Runs `work`, then takes back the scratch that it used. The outermost scope is `inCore`'s. */
export function scoped<T>(work: () => T): T {
  const memory = (stack ??= new Stack((newEngine ?? singleEngine)()));
  const mark = memory.top;
  memory.depth++;
  try {
    return work();
  } finally {
    memory.depth--;
    memory.top = Math.max(mark, memory.floor);
  }
}

export const persistentCells = (): number => (stack ? stack.floor - stack.base : 0);

export function dropPersistent(): void {
  if (stack) stack.top = stack.floor = stack.base;
}

/** WebAssembly memory never shrinks, so giving it back means giving up the instance. */
export function dropInstance(): void {
  stack?.workerPool?.terminate();
  stack = undefined;
}

/** After `dropInstance`: the engine to go on with, if one is ready, and how to make others. By default, for one thread. */
export function chooseEngine(make?: () => Engine, ready?: Engine): void {
  newEngine = make;
  stack = ready && new Stack(ready);
}
