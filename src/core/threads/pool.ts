// The worker pool behind runtime/share.ts, as the calling thread sees it. It records a job's kernel calls as tasks. It
// then posts each part of the job once that part is prepared, and finishes the part once its tasks are done. Whenever
// it has nothing else to do, it runs tasks itself.

import { fromHex } from "../runtime/hex";
import type { Kernels } from "../runtime/interface.generated";
import {
  type Bytes,
  CELL,
  type Engine,
  bytes,
  heap,
  scoped,
  scratch,
  wholeLines,
  withKernels,
} from "../runtime/memory";
import { startAfresh } from "../runtime/plans";
import type { WorkerPool, Pipeline } from "../runtime/share";
import { SHARED_HEX } from "./embedded.generated";
import { Control, TaskRunner, STATIC_DATA_BYTES, PAGE, WORKSPACE, spinUntilChanged } from "./queue";
import { Recording } from "./recording";
import { type SpawnWorker, Workers } from "./workers";

/**
 * A job with fewer values than this stays on the calling thread. On two cores that share no cache, this is about the
 * size below which a second thread makes the solvers slower.
 */
const MIN_JOB_VALUES = 1 << 19;
/** A task with fewer values than this does not repay the cost of recording it. The figure is a rule of thumb. */
const MIN_TASK_VALUES = 1 << 9;
/**
 * Neighbouring tasks touch neighbouring memory, which one core would prefetch and so take from another's cache. Tasks
 * are therefore grouped into chunks, which are long but still numerous enough for the threads to finish together.
 */
const CHUNKS_PER_THREAD = 4;
/**
 * The workspaces of all the threads may together take this many cells (64 MB), or as many cells as the job has values
 * if that is more. A job that would need more runs on fewer threads.
 */
const WORKSPACE_BUDGET = 1 << 23;

/**
 * Returns how many milliseconds a task may take before its worker is presumed dead. A timeout is needed because a
 * killed worker sends no message, and the calling thread cannot receive events during a call. It allows 5 s, plus 2 µs
 * for each value, which is ten times what the slowest kernel needs.
 */
const timeoutFor = (values: number): number => 5000 + values / 500;
/**
 * The calling thread checks on the workers at this interval, in milliseconds. A longer gap counts as only this much
 * towards the timeout, since the whole process may have been paused.
 */
const POLL_INTERVAL = 50;

const WORDS_IN_CELL = 2;
const MAX_PAGES = 65536;

let compiled: WebAssembly.Module | undefined;

export class ThreadPool implements WorkerPool, Engine {
  readonly workerPool = this;
  readonly kernels: Kernels;
  readonly base: number;
  readonly workers: Workers;
  private readonly control = new Int32Array(new SharedArrayBuffer(4 * Control.words));
  private readonly runner: TaskRunner;
  private recording: Recording | undefined;
  /** A page's main thread may not call `Atomics.wait`. After the first refusal, it spins instead. */
  private canBlock = true;

  constructor(
    private readonly count: number,
    spawn: SpawnWorker,
  ) {
    const module = (compiled ??= new WebAssembly.Module(fromHex(SHARED_HEX)));
    this.base = (count + 1) * STATIC_DATA_BYTES;
    const memory = new WebAssembly.Memory({ initial: Math.ceil(this.base / PAGE), maximum: MAX_PAGES, shared: true });
    const shared = { module, memory, control: this.control };
    this.runner = new TaskRunner({ ...shared, thread: 0 });
    this.kernels = { ...this.runner.exports, memory } as unknown as Kernels;
    this.workers = new Workers(spawn, shared, count - 1);
  }

  terminate(): void {
    this.workers.terminate();
  }

  wants(values: number, tasks: number): boolean {
    const { recording } = this;
    return (
      tasks > 1 && values >= MIN_TASK_VALUES * tasks && (recording ? !recording.isInTask : values >= MIN_JOB_VALUES)
    );
  }

  workspace(cells: number): Bytes | undefined {
    if (!this.recording) return undefined;
    this.recording.workspaceCells = Math.max(this.recording.workspaceCells, cells);
    return WORKSPACE as Bytes;
  }

  shareOut(tasks: number, values: number, task: (k: number) => void): void {
    const { recording } = this;
    if (!recording) return this.pipeline({ parts: 1, values, work: () => this.shareOut(tasks, values, task) });
    const chunks = Math.min(tasks, Math.ceil((CHUNKS_PER_THREAD * this.count) / recording.parts));
    for (let chunk = 1, k = 0; chunk <= chunks; chunk++)
      recording.addTask(() => {
        for (; k * chunks < chunk * tasks; k++) task(k);
      });
  }

  pipeline(pipeline: Pipeline): void {
    const recording = (this.recording = new Recording(pipeline.parts));
    try {
      withKernels(recording.kernels, () => {
        for (let part = 0; part < pipeline.parts; part++) recording.addPart(() => pipeline.work(part));
      });
    } finally {
      this.recording = undefined;
    }
    scoped(() => {
      const queue = this.prepare(recording, pipeline.values);
      try {
        this.run(pipeline, recording, queue);
      } catch (error) {
        // Tasks may still be running, so nothing in this memory can be trusted again.
        startAfresh();
        throw error;
      }
    });
  }

  /**
   * Writes the job's queue into the shared memory, and allocates workspace for as many threads as the budget allows.
   */
  private prepare(recording: Recording, values: number): Int32Array {
    const { control } = this;
    const at = scratch(Math.ceil(recording.words / WORDS_IN_CELL));
    // One cell is added because a kernel may read a little past the end of its workspace.
    const workspaceCells = wholeLines(recording.workspaceCells + 1);
    let threads = Math.max(1, Math.min(this.count, Math.floor(Math.max(values, WORKSPACE_BUDGET) / workspaceCells)));
    try {
      control[Control.WORKSPACE_START] = bytes(scratch(threads * workspaceCells));
    } catch {
      threads = 1;
      control[Control.WORKSPACE_START] = bytes(scratch(workspaceCells));
    }
    control[Control.WORKSPACE_BYTES] = bytes(workspaceCells);
    control[Control.FIRST] = control[Control.POSTED];
    control[Control.QUEUE] = WORDS_IN_CELL * at;
    control[Control.PAGES] = (heap().length * CELL) / PAGE;
    Atomics.store(control, Control.THREADS, threads);
    const queue = new Int32Array(heap().buffer, bytes(at), recording.words);
    recording.write(queue);
    return queue;
  }

  private run(pipeline: Pipeline, recording: Recording, queue: Int32Array): void {
    const { control } = this;
    const { parts, values, window = parts } = pipeline;
    for (let posted = 0, finished = 0; finished < parts;) {
      if (posted < parts && posted - finished < window) {
        pipeline.before?.(posted);
        Atomics.store(control, Control.POSTED, control[Control.FIRST] + recording.ends[posted++]);
        Atomics.notify(control, Control.POSTED);
      } else if (Atomics.load(queue, recording.unfinished(finished)) === 0) {
        pipeline.after?.(finished);
        finished++;
      } else if (!this.runner.takeTask(control[Control.POSTED]))
        this.waitFor(queue, recording.unfinished(finished), timeoutFor(values / recording.ends[parts - 1]));
    }
  }

  /** Waits for the last tasks of a part, which other threads have claimed. It throws if a worker fails or times out. */
  private waitFor(queue: Int32Array, at: number, timeout: number): void {
    for (let waited = 0, then = Date.now(); ;) {
      const left = Atomics.load(queue, at);
      if (left === 0) return;
      if (waited > timeout || Atomics.load(this.control, Control.FAILED))
        throw new Error(
          "A worker thread of fishpak's died during this call, whose output arrays may now be partly overwritten. " +
            "Restore them and call again: new workers will take over.",
        );
      if (spinUntilChanged(queue, at, left)) continue;
      try {
        if (this.canBlock) Atomics.wait(queue, at, left, POLL_INTERVAL);
      } catch {
        this.canBlock = false;
      }
      const now = Date.now();
      waited += Math.max(0, Math.min(now - then, POLL_INTERVAL));
      then = now;
    }
  }
}
