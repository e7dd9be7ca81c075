// The workers that share one memory, from their start to their dismissal.

import { Control, type Membership } from "./queue";

export interface Hired {
  /** Fulfilled when the worker can take tasks. */
  ready: Promise<void>;
  stop(): void;
}

/** A host's way to start a worker that runs worker.ts. It calls `ended` if the worker ends after it was ready. */
export type Hire = (membership: Membership, ended: () => void) => Hired;

export class Workers {
  private readonly hired: Hired[] = [];
  /** Need not be awaited: until a worker is ready, the others do its share. */
  readonly ready: Promise<unknown>;

  constructor(
    private readonly hire: Hire,
    private readonly shared: Omit<Membership, "thread">,
    count: number,
  ) {
    this.ready = Promise.all(Array.from({ length: count }, (_, k) => this.start(k + 1)));
    this.ready.catch(() => undefined);
  }

  private async start(thread: number): Promise<void> {
    if (Atomics.load(this.shared.control, Control.CLOSED)) return;
    const replace = () => void this.start(thread).catch(() => undefined);
    this.hired[thread] = this.hire({ ...this.shared, thread }, replace);
    await this.hired[thread].ready;
  }

  dismiss(): void {
    const { control } = this.shared;
    Atomics.store(control, Control.CLOSED, 1);
    Atomics.add(control, Control.POSTED, 1);
    Atomics.notify(control, Control.POSTED);
    this.hired.forEach((worker) => worker.stop());
  }
}
