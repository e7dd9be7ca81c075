// The entry point `fishpak/threads`, in Node. A bundler for browsers takes browser.ts in its place.

import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { MAX_THREADS, setThreadCount } from "../core/threads/thread-count";
import { WORKER } from "../core/threads/embedded.generated";
import type { SpawnWorker } from "../core/threads/workers";

const START = `const { parentPort, workerData } = require("node:worker_threads");
worker.serve(workerData, () => parentPort.postMessage("ready"));`;

const spawn: SpawnWorker = (workerData, ended) => {
  // The process's own flags, such as --input-type and loaders, are not meant for this script.
  const worker = new Worker(`${WORKER}\n${START}`, { eval: true, workerData, execArgv: [] });
  const ready = new Promise<void>((resolve, reject) => {
    worker.on("error", reject);
    worker.once("exit", () => reject(new Error("a worker ended as it started")));
    worker.once("message", () => {
      worker.unref();
      worker.once("exit", ended);
      resolve();
    });
  });
  return { ready, stop: () => void worker.terminate() };
};

/**
 * Shares large solves and batches of transforms among threads. Every routine is then called as before, synchronously and
 * on ordinary arrays, and gives the same bits. Small calls stay on the calling thread.
 *
 * It works in Node, and in a cross-origin-isolated page or its worker. Elsewhere it rejects with the reason, and the
 * library goes on with one thread.
 *
 * @param count The threads in all, the calling one included: by default one for each core. 1 ends the workers.
 */
export function useThreads(count: number = Math.min(availableParallelism(), MAX_THREADS)): Promise<void> {
  return setThreadCount(count, () => spawn);
}
