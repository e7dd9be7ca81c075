// All that a worker does. The build bundles this into a string, so that no bundler of a user's has a file to find.

import { Control, TaskRunner, type WorkerContext, spinUntilChanged } from "./queue";

/** Takes tasks until the crew is dismissed, and sleeps when there are none. */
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
