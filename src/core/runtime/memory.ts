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

/**
 * An address or a pitch in bytes, as the kernels take it. All other code counts in cells, and this type keeps the two
 * units apart.
 */
export type Bytes = number & { readonly unit: "bytes" };
export const bytes = (cells: number): Bytes => (cells * CELL) as Bytes;

/** Rounds a number of cells up to a whole number of cache lines. */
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

/** The allocator's state for the memory of one engine. */
class Stack {
  constructor(private readonly engine: Engine) {}

  kernels = this.engine.kernels;
  readonly workerPool = this.engine.workerPool;
  cells = new Float64Array(this.kernels.memory.buffer);
  /** The plans lie from `base` to `floor`, and the scratch from there to `top`. */
  readonly base = wholeLines(Math.ceil(this.engine.base / CELL));
  floor = this.base;
  top = this.base;
  /** The last view that was asked for. It is cached because making a view costs as much as copying a short run. */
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

/** Makes `kernels()` return `standIn` while `work` runs. */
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

/** Returns the address of `count` cells that stay valid until the next allocation. */
export function transient(count: number): number {
  const memory = current();
  // A kernel loads a whole vector even for a last odd value, so the memory must extend a little past the block.
  if (memory.top + count + CELLS_IN_LINE > memory.cells.length) memory.grow(count + CELLS_IN_LINE);
  return memory.top;
}

/** Allocates `count` cells that stay valid until the innermost scope ends, and returns their address. */
export function scratch(count: number): number {
  const at = transient(count);
  current().top += wholeLines(count);
  return at;
}

/**
 * Allocates `count` cells for a plan. Any scratch that is in use lies below them and cannot be reclaimed until the
 * plans are dropped, so a call should make its plans before it takes scratch.
 */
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

/** The memory that a piece of work needs, in cells: what it adds to the plans, and what it uses only while it runs. */
export interface Need {
  persistent: number;
  transient: number;
}

/**
 * Grows the memory enough for several pieces of work that run one after another while `held` cells are in use. If the
 * engine refuses, the error then comes before any of the work has started.
 */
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

/**
 * Chooses the engine to use after `dropInstance`. `ready` is used at once if it is given, and `make` creates later
 * engines. With neither, the kernels run on one thread.
 */
export function chooseEngine(make?: () => Engine, ready?: Engine): void {
  newEngine = make;
  stack = ready && new Stack(ready);
}
