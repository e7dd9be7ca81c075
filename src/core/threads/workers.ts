// The workers that share one memory, from their start to their dismissal.

import { Control, type WorkerContext } from "./queue";

export interface WorkerHandle {
  /** Fulfilled when the worker can take tasks. */
  ready: Promise<void>;
  stop(): void;
}

/** A host's way to start a worker that runs worker.ts. It calls `ended` if the worker ends after it was ready. */
export type SpawnWorker = (context: WorkerContext, ended: () => void) => WorkerHandle;

export class Workers {
  private readonly handles: WorkerHandle[] = [];
  /** Need not be awaited: until a worker is ready, the others do its share. */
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
