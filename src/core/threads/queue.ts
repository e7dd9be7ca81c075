// The protocol between the calling thread and the workers: a block of control words, and a job's tasks in the kernels' memory.
//
// Each task has a ticket number. The numbers are never reset, and may wrap round. The calling thread posts tickets, and
// any thread, including the calling one, claims the next. A worker that is slow to start, or has died, therefore delays
// nothing unless it has already claimed a task.

/**
 * The index of each control word. The words from FIRST on describe the current job, and do not change while it has a
 * task to claim.
 */
export const Control = {
  CLAIMED: 0,
  POSTED: 16,
  CLOSED: 17,
  FAILED: 18,
  FIRST: 32,
  QUEUE: 33,
  WORKSPACE_START: 34,
  WORKSPACE_BYTES: 35,
  THREADS: 36,
  PAGES: 37,
  words: 48,
} as const;

/**
 * A queue is an array of 32-bit words, and offsets count from its start. Task k has three words at offset 3k: the
 * offset of its first call, the offset of the end of its last call, and the offset of the counter of its part's
 * unfinished tasks. A call is stored as the index of a kernel, the number of arguments, and then the arguments.
 */
export const TASK_WORDS = 3;
/** The kernels that a task may call. */
export const SHARED_KERNELS = ["transform", "solveRows", "scaleRow", "setAside", "addFractions", "addProduct"] as const;
/**
 * In a recorded call, this argument stands for the workspace of whichever thread runs it. No real address or count has
 * this value.
 */
export const WORKSPACE = -1;

/** Each thread has its own copy of the kernels' static data, with this many bytes. A test checks that they suffice. */
export const STATIC_DATA_BYTES = 16384;
export const PAGE = 65536;

/** What a thread needs in order to run tasks. Each worker is sent one, and the calling thread has the number 0. */
export interface WorkerContext {
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
  control: Int32Array;
  thread: number;
}

/**
 * A thread polls this many times before it sleeps. That takes some tens of microseconds, which is about what it costs
 * to be woken.
 */
const SPINS = 20_000;

/** Polls a word briefly, and returns whether it changed from `value` in that time. */
export function spinUntilChanged(words: Int32Array, at: number, value: number): boolean {
  for (let spin = 0; spin < SPINS; spin++) if (Atomics.load(words, at) !== value) return true;
  return false;
}

/** Holds one thread's instance of the kernels, and claims and runs tasks with it. */
export class TaskRunner {
  readonly exports: WebAssembly.Exports;
  private readonly kernels: ((...args: number[]) => void)[];
  private words: Int32Array;

  constructor(private readonly context: WorkerContext) {
    const { module, memory, thread } = context;
    const imports = { env: { memory }, own: { ownOffset: (thread + 1) * STATIC_DATA_BYTES } };
    this.exports = new WebAssembly.Instance(module, imports).exports;
    this.kernels = SHARED_KERNELS.map((name) => this.exports[name] as (...args: number[]) => void);
    this.words = new Int32Array(memory.buffer);
  }

  /** Claims and runs the next task. Returns false if there is none for this thread before the ticket `posted`. */
  takeTask(posted: number): boolean {
    const { control, thread } = this.context;
    for (;;) {
      const ticket = Atomics.load(control, Control.CLAIMED);
      if (((posted - ticket) | 0) <= 0 || thread >= Atomics.load(control, Control.THREADS)) return false;
      if (Atomics.compareExchange(control, Control.CLAIMED, ticket, ticket + 1) !== ticket) continue;
      this.run((ticket - control[Control.FIRST]) | 0);
      return true;
    }
  }

  private run(task: number): void {
    const { control, memory, thread } = this.context;
    if (this.words.byteLength < control[Control.PAGES] * PAGE) {
      // Growing by nothing makes an engine notice that another thread has grown the memory.
      memory.grow(0);
      this.words = new Int32Array(memory.buffer);
    }
    const { words } = this;
    const queue = control[Control.QUEUE];
    const entry = queue + TASK_WORDS * task;
    const work = control[Control.WORKSPACE_START] + thread * control[Control.WORKSPACE_BYTES];
    for (let at = queue + words[entry], end = queue + words[entry + 1]; at < end;) {
      const kernel = this.kernels[words[at++]];
      const args: number[] = [];
      for (let left = words[at++]; left > 0; left--, at++) args.push(words[at] === WORKSPACE ? work : words[at]);
      kernel(...args);
    }
    const unfinished = queue + words[entry + 2];
    if (Atomics.sub(words, unfinished, 1) === 1) Atomics.notify(words, unfinished);
  }
}
