// A thread that writes out held output when a signal arrives, and then lets the signal end the process. It is needed
// because Node runs a signal's listeners on the main thread's event loop, to which a Fortran program never returns.

import { createRequire } from "node:module";
import type * as threads from "node:worker_threads";

/** The cells of `Shared.control`. */
export const [LOCK, PHASE, LAST_SLOT] = [0, 1, 2];
/** The values of PHASE. While it is FINISHING, the program may go on only to complete a record that it has begun. */
export const [STARTING, WATCHING, FINISHING, STOPPED] = [0, 1, 2, 3];
/**
 * The fields of a slot in `Shared.slots`. The bytes from SENT to LENGTH have yet to be written, and the first byte of the
 * buffer belongs at POSITION. During a long record, CUT_AT is one more than the size of the file without it.
 */
export const [SENT, LENGTH, POSITION, CUT_AT, FIELDS] = [0, 1, 2, 3, 4];
/** A file's slot is its descriptor. The buffers take no memory until they are used. */
export const [SLOTS, SLOT_BYTES, STDOUT] = [1024, 1 << 15, 1];

export interface Shared {
  control: Int32Array;
  slots: Float64Array;
  buffers: Uint8Array;
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** Output is also written this often, in milliseconds, so that a log shows progress and SIGKILL loses little. */
const INTERVAL = 25;
/** After a signal, this many milliseconds are allowed for a long record to be completed. */
const GRACE = 1000;
/** This many milliseconds are allowed for a write that may be waiting on a full pipe. */
const PATIENCE = 250;

// Node gives a worker no public way to hear a signal, so this takes the handle that `process.on` is built on. Where that
// cannot be had, signals keep their default action, and at most one interval's output is lost.
const SCRIPT = `
const fs = require("node:fs");
const { promisify } = require("node:util");
const { control, slots, buffers, signals } = require("node:worker_threads").workerData;
const write = promisify(fs.write);
const sleep = (time) => new Promise((resolve) => setTimeout(resolve, time));
const lock = () => Atomics.compareExchange(control, ${LOCK}, 0, 1) === 0;
const inUse = () => Array.from({ length: Atomics.load(control, ${LAST_SLOT}) + 1 }, (_, slot) => slot);
const field = (slot, name) => slots[slot * ${FIELDS} + name];
const isHeld = (slot) => field(slot, ${SENT}) < field(slot, ${LENGTH});
const isMidRecord = (slot) => field(slot, ${CUT_AT}) > 0;

// The write is asynchronous so that a full pipe cannot keep a signal from being heard. After a failure the bytes stay
// held, and the program meets the same failure when it writes them itself.
async function send(slot) {
  while (isHeld(slot)) {
    const sent = field(slot, ${SENT});
    const at = slot === ${STDOUT} ? null : field(slot, ${POSITION}) + sent;
    try {
      const { bytesWritten } = await write(slot, buffers, slot * ${SLOT_BYTES} + sent, field(slot, ${LENGTH}) - sent, at);
      slots[slot * ${FIELDS} + ${SENT}] = sent + bytesWritten;
    } catch (error) {
      if (error.code !== "EAGAIN") return;
      await sleep(1);
    }
  }
}

async function sendFiles() {
  for (const slot of inUse()) if (slot !== ${STDOUT}) await send(slot);
}

async function tick() {
  if (control[${PHASE}] !== ${WATCHING} || !inUse().some(isHeld) || !lock()) return;
  await sendFiles();
  await send(${STDOUT});
  Atomics.store(control, ${LOCK}, 0);
  Atomics.notify(control, ${LOCK});
}

async function until(isDone, limit) {
  for (const start = performance.now(); !isDone(); await sleep(1)) if (performance.now() - start > limit) return false;
  return true;
}

async function finish(signal) {
  if (control[${PHASE}] > ${WATCHING}) return;
  try {
    Atomics.store(control, ${PHASE}, ${FINISHING});
    await until(() => !inUse().some(isMidRecord), ${GRACE});
    Atomics.store(control, ${PHASE}, ${STOPPED});
    // If the lock cannot be had, its owner is stuck on a full pipe, and the files can still be saved.
    const canPrint = await until(lock, ${PATIENCE});
    await sendFiles();
    for (const slot of inUse().filter(isMidRecord)) fs.ftruncateSync(slot, field(slot, ${CUT_AT}) - 1);
    if (canPrint) await Promise.race([send(${STDOUT}), sleep(${PATIENCE})]);
  } finally {
    await Promise.all(handles.map((handle) => new Promise((resolve) => handle.close(resolve))));
    process.kill(process.pid, signal);
    // A listener that a loader has hidden would swallow the signal, and leave the program stopped for ever.
    await sleep(${PATIENCE});
    process.kill(process.pid, "SIGKILL");
  }
}

const handles = [];
try {
  const { Signal } = require("internal/test/binding").internalBinding("signal_wrap");
  for (const signal of signals) {
    const handle = new Signal();
    handle.onsignal = () => finish(signal);
    handle.start(require("node:os").constants.signals[signal]);
    handles.push(handle);
  }
} catch {}
setInterval(tick, ${INTERVAL});
Atomics.store(control, ${PHASE}, ${WATCHING});
Atomics.notify(control, ${PHASE});
`;

/** Starts the thread, which sets PHASE to WATCHING once it is ready. Gives undefined if threads are forbidden. */
export function startWatchdog(shared: Shared): threads.Worker | undefined {
  // A signal that the process listens for does not end it, so it loses nothing.
  const signals = SIGNALS.filter((signal) => process.listenerCount(signal) === 0);
  try {
    // The module is loaded here so that a short program does not pay for it.
    const { Worker } = createRequire(process.execPath)("node:worker_threads") as typeof threads;
    const worker = new Worker(SCRIPT, {
      eval: true,
      workerData: { ...shared, signals },
      execArgv: ["--expose-internals"],
      env: {},
      // Otherwise Node would open process.stdout, which makes a pipe non-blocking.
      stdout: true,
      stderr: true,
    });
    worker.on("error", () => {}).unref();
    return worker;
  } catch {
    return undefined;
  }
}
