// The page's end of a worker, which does one task at a time.

import type { Message, Request, Send } from "./messages";

export class Background {
  private worker?: Worker;
  busy = false;

  /** `onError` is called if the worker cannot be loaded, or fails outside the program. */
  constructor(
    private readonly onMessage: Send,
    private readonly onError: (reason: string) => void,
  ) {}

  /** Abandons the task in hand, if there is one. */
  start(request: Request): void {
    if (this.busy) this.stop();
    this.worker ??= this.spawn();
    this.busy = true;
    this.worker.postMessage(request);
  }

  stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.busy = false;
  }

  private spawn(): Worker {
    const worker = new Worker(new URL("./worker/main.ts", import.meta.url), { type: "module" });
    worker.addEventListener("message", ({ data }: MessageEvent<Message>) => {
      if (worker !== this.worker) return;
      if (data.is === "translated") this.busy = false;
      // A run leaves plans and memory behind it, so the next has a new worker.
      if (data.is === "ended") this.stop();
      this.onMessage(data);
    });
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      if (worker !== this.worker) return;
      this.stop();
      this.onError(event.message || "The translator could not be loaded. Load the page again.");
    });
    return worker;
  }
}
