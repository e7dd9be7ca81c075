// The one way to share out work. Callers describe it as independent tasks, and need not know who will run them: without
// `useThreads` these are plain loops, and with it core/threads records each task's calls to the kernels and distributes
// them among the threads.
//
// Because those calls run later, a task may do nothing but call kernels, with memory from `workspace`. It must not read
// or write the kernels' memory itself, or use a kernel's result. The results must be identical however the work is
// divided into tasks.

import { type Bytes, bytes, workerPool, transient } from "./memory";

/** Work in parts, each of which the calling thread prepares and finishes while other threads work on its neighbours. */
export interface Pipeline {
  parts: number;
  /** About how many values all the parts go through. */
  values: number;
  /** The most parts between `before` and `after` at once. By default all. */
  window?: number;
  before?(part: number): void;
  /** One task, or one call of `shareOut`. */
  work(part: number): void;
  after?(part: number): void;
}

/** A pool of threads that share the kernels' memory. core/threads/pool.ts implements it. */
export interface WorkerPool {
  /** Whether this much work repays the cost of sharing it. Work that is already within a task is never shared again. */
  wants(values: number, tasks: number): boolean;
  shareOut(tasks: number, values: number, task: (k: number) => void): void;
  pipeline(pipeline: Pipeline): void;
  /** Within a task, returns a placeholder for the workspace of whichever thread will run it. */
  workspace(cells: number): Bytes | undefined;
  terminate(): void;
}

export const isWorthSharing = (values: number, tasks: number): boolean => workerPool()?.wants(values, tasks) ?? false;

/** Room for one call of a kernel, or for all those of one task. */
export const workspace = (cells: number): Bytes => workerPool()?.workspace(cells) ?? bytes(transient(cells));

/** Runs the tasks in any order. `values` estimates how many values they process in all. */
export function shareOut(tasks: number, values: number, task: (k: number) => void): void {
  if (isWorthSharing(values, tasks)) workerPool()?.shareOut(tasks, values, task);
  else for (let k = 0; k < tasks; k++) task(k);
}

export function inParts(pipeline: Pipeline): void {
  if (isWorthSharing(pipeline.values, pipeline.parts) && pipeline.window !== 1) return workerPool()?.pipeline(pipeline);
  for (let part = 0; part < pipeline.parts; part++) {
    pipeline.before?.(part);
    pipeline.work(part);
    pipeline.after?.(part);
  }
}
