// The entry point `fishpak/threads`, in a page or its worker. index.ts has its documentation.

import { MAX_THREADS, setThreadCount } from "../core/threads/thread-count";
import { WORKER } from "../core/threads/embedded.generated";
import type { SpawnWorker } from "../core/threads/workers";

const START = `onmessage = ({ data }) => { worker.serve(data, () => postMessage("ready")); close(); };`;

let address: string | undefined;

const spawn: SpawnWorker = (context) => {
  address ??= URL.createObjectURL(new Blob([`${WORKER}\n${START}`], { type: "text/javascript" }));
  const worker = new Worker(address);
  const ready = new Promise<void>((resolve, reject) => {
    worker.onmessage = () => resolve();
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error(event.message || "a worker was refused. A Content Security Policy must allow worker-src blob:"));
    };
  });
  worker.postMessage(context);
  return { ready, stop: () => worker.terminate() };
};

function getSpawner(): SpawnWorker {
  if (typeof Worker !== "function") throw new Error("fishpak goes on with one thread, since there are no workers here");
  if (!globalThis.crossOriginIsolated)
    throw new Error(
      "fishpak goes on with one thread, since this page is not cross-origin isolated. Serve it by HTTPS or from localhost, with " +
        "the headers Cross-Origin-Opener-Policy: same-origin and Cross-Origin-Embedder-Policy: require-corp.",
    );
  return spawn;
}

export function useThreads(
  count = Math.min(globalThis.navigator?.hardwareConcurrency || 1, MAX_THREADS),
): Promise<void> {
  return setThreadCount(count, getSpawner);
}
