// Changes the number of threads, between calls.

import { chooseEngine } from "../runtime/memory";
import { startAfresh } from "../runtime/plans";
import { Threads } from "./crew";
import type { Hire } from "./workers";

/** Each takes address space, and more than this would gain nothing. */
export const MOST_THREADS = 256;

let latest: Promise<unknown> = Promise.resolve();

async function change(count: number, hirer: () => Hire): Promise<void> {
  startAfresh();
  chooseEngine();
  if (count === 1) return;
  const hire = hirer();
  let threads: Threads | undefined;
  try {
    threads = new Threads(count, hire);
    await threads.workers.ready;
  } catch (cause) {
    threads?.dismiss();
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Error(`fishpak could not start ${count} threads, and goes on with one: ${reason}`, { cause });
  }
  // Calls may have been made in the meantime.
  startAfresh();
  chooseEngine(() => new Threads(count, hire), threads);
}

/** Changes take effect in the order of their asking. `hirer` throws if the host cannot have threads. */
export function chooseThreads(count: number, hirer: () => Hire): Promise<void> {
  if (!Number.isInteger(count) || count < 1 || count > MOST_THREADS) {
    const Mistake = typeof count === "number" ? RangeError : TypeError;
    const came = typeof count === "string" ? `"${count}"` : String(count);
    return Promise.reject(
      new Mistake(`useThreads: the count must be an integer from 1 to ${MOST_THREADS}, but got ${came}`),
    );
  }
  const changed = latest.then(() => change(count, hirer));
  latest = changed.catch(() => undefined);
  return changed;
}
