// Changes the number of threads, between calls.

import { chooseEngine } from "../runtime/memory";
import { startAfresh } from "../runtime/plans";
import { ThreadPool } from "./pool";
import type { SpawnWorker } from "./workers";

/** The number of threads is limited because each takes address space, and more than this would gain nothing. */
export const MAX_THREADS = 256;

let latest: Promise<unknown> = Promise.resolve();

async function change(count: number, getSpawner: () => SpawnWorker): Promise<void> {
  startAfresh();
  chooseEngine();
  if (count === 1) return;
  const spawn = getSpawner();
  let threads: ThreadPool | undefined;
  try {
    threads = new ThreadPool(count, spawn);
    await threads.workers.ready;
  } catch (cause) {
    threads?.terminate();
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Error(`fishpak could not start ${count} threads, and goes on with one: ${reason}`, { cause });
  }
  // Calls may have been made while the workers were starting, and their plans are in the memory that is being replaced.
  startAfresh();
  chooseEngine(() => new ThreadPool(count, spawn), threads);
}

/**
 * Queues a change in the number of threads, so that changes take effect in the order in which they were asked for.
 * `getSpawner` throws if the host cannot have threads.
 */
export function setThreadCount(count: number, getSpawner: () => SpawnWorker): Promise<void> {
  if (!Number.isInteger(count) || count < 1 || count > MAX_THREADS) {
    const ErrorType = typeof count === "number" ? RangeError : TypeError;
    const shown = typeof count === "string" ? `"${count}"` : String(count);
    return Promise.reject(
      new ErrorType(`useThreads: the count must be an integer from 1 to ${MAX_THREADS}, but got ${shown}`),
    );
  }
  const changed = latest.then(() => change(count, getSpawner));
  latest = changed.catch(() => undefined);
  return changed;
}
