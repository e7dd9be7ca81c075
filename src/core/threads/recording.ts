// Records the kernel calls that a pipeline makes, and lays them out as the queue that queue.ts describes.

import type { Kernels } from "../runtime/interface.generated";
import { SHARED_KERNELS, TASK_WORDS } from "./queue";

export class Recording {
  /** The largest workspace that any task has asked for, in cells. */
  workspaceCells = 0;
  isInTask = false;
  /** For each part, the number of tasks up to its end. */
  readonly ends: number[] = [];
  private readonly calls: number[] = [];
  /** For each task, the length of `calls` at its end. */
  private readonly tasks: number[] = [];

  constructor(readonly parts: number) {}

  /** These functions replace the kernels during recording. Each appends its call to the list, and computes nothing. */
  readonly kernels = Object.fromEntries(
    SHARED_KERNELS.map((name, number) => [name, (...args: number[]) => this.calls.push(number, args.length, ...args)]),
  ) as unknown as Kernels;

  addTask(task: () => void): void {
    this.isInTask = true;
    task();
    this.isInTask = false;
    this.tasks.push(this.calls.length);
  }

  addPart(work: () => void): void {
    work();
    if (this.calls.length > (this.tasks.at(-1) ?? 0)) this.tasks.push(this.calls.length);
    this.ends.push(this.tasks.length);
  }

  /** Returns the offset in the queue of the counter of a part's unfinished tasks. */
  unfinished(part: number): number {
    return TASK_WORDS * this.tasks.length + part;
  }

  get words(): number {
    return this.unfinished(this.ends.length) + this.calls.length;
  }

  write(queue: Int32Array): void {
    const first = this.unfinished(this.ends.length);
    queue.set(this.calls, first);
    for (let part = 0, task = 0; part < this.ends.length; part++) {
      queue[this.unfinished(part)] = this.ends[part] - task;
      for (; task < this.ends[part]; task++) {
        queue[TASK_WORDS * task] = first + (this.tasks[task - 1] ?? 0);
        queue[TASK_WORDS * task + 1] = first + this.tasks[task];
        queue[TASK_WORDS * task + 2] = this.unfinished(part);
      }
    }
  }
}
