// The main loop of a worker. The build bundles this file into a string, so that a user's bundler has no separate worker
// file to find.

import { Control, TaskRunner, type WorkerContext, spinUntilChanged } from "./queue";

/** Runs tasks until the pool is terminated, and sleeps when there are none. */
export function serve(context: WorkerContext, signalReady: () => void): void {
  const { control } = context;
  const runner = new TaskRunner(context);
  signalReady();
  try {
    for (;;) {
      const posted = Atomics.load(control, Control.POSTED);
      if (Atomics.load(control, Control.CLOSED)) return;
      if (!runner.takeTask(posted) && !spinUntilChanged(control, Control.POSTED, posted))
        Atomics.wait(control, Control.POSTED, posted);
    }
  } catch {
    Atomics.store(control, Control.FAILED, 1);
  }
}
