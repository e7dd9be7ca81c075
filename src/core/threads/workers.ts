// Starts the workers that share one memory, replaces any that exit, and terminates them.

import { Control, type WorkerContext } from "./queue";

export interface WorkerHandle {
  /** This promise is fulfilled when the worker can take tasks. */
  ready: Promise<void>;
  stop(): void;
}

/**
 * Starts a worker that runs worker.ts, in the way that the host requires. It calls `ended` if the worker exits after it
 * was ready.
 */
export type SpawnWorker = (context: WorkerContext, ended: () => void) => WorkerHandle;

export class Workers {
  private readonly handles: WorkerHandle[] = [];
  /**
   * This is fulfilled when every worker is ready. It need not be awaited, because the other threads do the share of a
   * worker that is still starting.
   */
  readonly ready: Promise<unknown>;

  constructor(
    private readonly spawn: SpawnWorker,
    private readonly shared: Omit<WorkerContext, "thread">,
    count: number,
  ) {
    this.ready = Promise.all(Array.from({ length: count }, (_, k) => this.start(k + 1)));
    this.ready.catch(() => undefined);
  }

  private async start(thread: number): Promise<void> {
    if (Atomics.load(this.shared.control, Control.CLOSED)) return;
    const replace = () => void this.start(thread).catch(() => undefined);
    this.handles[thread] = this.spawn({ ...this.shared, thread }, replace);
    await this.handles[thread].ready;
  }

  terminate(): void {
    const { control } = this.shared;
    Atomics.store(control, Control.CLOSED, 1);
    Atomics.add(control, Control.POSTED, 1);
    Atomics.notify(control, Control.POSTED);
    this.handles.forEach((worker) => worker.stop());
  }
}
