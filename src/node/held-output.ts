// Buffers output in memory that the watchdog thread shares, so that a signal does not lose it. Until that thread is ready
// every record is written at once, and a program that writes little never starts it.

import { Copier } from "../fortran/io/copy";
import { writeAll } from "./files";
import {
  CUT_AT,
  FIELDS,
  FINISHING,
  LAST_SLOT,
  LENGTH,
  LOCK,
  PHASE,
  POSITION,
  SENT,
  SLOTS,
  SLOT_BYTES,
  STARTING,
  STDOUT,
  WATCHING,
  startWatchdog,
} from "./watchdog";

/** Starting the thread costs about as much as this many system calls. */
const UNBUFFERED_WRITES = 4000;
/** A signal can cut a longer write short, so the thread must be listening before one is made. */
const SAFE_WRITE = 1 << 12;
/** Copying more bytes than this to shared memory costs more than a system call. */
const MOST_HELD = 1 << 13;
/** A long write lets go of the lock after this many bytes, so that the thread can stop it. */
const PIECE = 1 << 22;
/** How many milliseconds to wait for the thread, before going on without it. */
const START_TIMEOUT = 3000;

export class HeldOutput {
  private readonly control = new Int32Array(new SharedArrayBuffer(12));
  private readonly slots = new Float64Array(new SharedArrayBuffer(8 * FIELDS * SLOTS));
  private buffers: Uint8Array = new Uint8Array(0);
  private readonly copier = new Copier();
  private watchdog: ReturnType<typeof startWatchdog>;
  private hasStarted = false;
  private hasWaited = false;
  private writes = 0;
  private openRecords = 0;

  private start(): void {
    if (this.hasStarted) return;
    this.hasStarted = true;
    this.buffers = new Uint8Array(new SharedArrayBuffer(SLOTS * SLOT_BYTES));
    this.watchdog = startWatchdog({ control: this.control, slots: this.slots, buffers: this.buffers });
  }

  private waitForWatchdog(): void {
    this.start();
    if (this.watchdog && !this.hasWaited) Atomics.wait(this.control, PHASE, STARTING, START_TIMEOUT);
    this.hasWaited = true;
  }

  /** After a signal this never returns, except to let a record be completed. */
  private lock(): void {
    const { control } = this;
    while (
      control[PHASE] > (this.openRecords > 0 ? FINISHING : WATCHING) ||
      Atomics.compareExchange(control, LOCK, 0, 1) !== 0
    )
      Atomics.wait(control, LOCK, control[LOCK], 10);
  }

  private unlock(): void {
    Atomics.store(this.control, LOCK, 0);
  }

  private send(slot: number): void {
    const { slots } = this;
    const [fields, buffer] = [slot * FIELDS, slot * SLOT_BYTES];
    const [sent, length] = [slots[fields + SENT], slots[fields + LENGTH]];
    if (length === 0) return;
    const at = slot === STDOUT ? null : slots[fields + POSITION] + sent;
    try {
      writeAll(slot, this.buffers.subarray(buffer + sent, buffer + length), at);
    } finally {
      slots[fields + SENT] = slots[fields + LENGTH] = 0;
    }
  }

  /** Makes the watchdog look at a descriptor. Gives false if there is no slot for it. */
  adopt(descriptor: number): boolean {
    if (descriptor >= SLOTS) return false;
    this.control[LAST_SLOT] = Math.max(this.control[LAST_SLOT], descriptor);
    return true;
  }

  /** Writes out what a slot holds, and then does something that a signal must not interrupt. */
  flush(slot: number, action?: () => void): void {
    if (!action && this.slots[slot * FIELDS + LENGTH] === 0) return;
    this.lock();
    try {
      this.send(slot);
      action?.();
    } finally {
      this.unlock();
    }
  }

  private writeNow(slot: number, bytes: Uint8Array, at: number): void {
    if (bytes.length > SAFE_WRITE) this.waitForWatchdog();
    else if (++this.writes > UNBUFFERED_WRITES) this.start();
    for (let done = 0; done < bytes.length; done += PIECE)
      this.flush(slot, () => writeAll(slot, bytes.subarray(done, done + PIECE), slot === STDOUT ? null : at + done));
  }

  /** Writes the bytes between `from` and `to`, now or later. Standard output ignores `at`. */
  hold(slot: number, bytes: Uint8Array, from: number, to: number, at: number): void {
    const count = to - from;
    if (count > MOST_HELD || this.control[PHASE] === STARTING) return this.writeNow(slot, bytes.subarray(from, to), at);
    const { slots } = this;
    const fields = slot * FIELDS;
    this.lock();
    try {
      let length = slots[fields + LENGTH];
      if (length + count > SLOT_BYTES || (slot !== STDOUT && at !== slots[fields + POSITION] + length)) {
        this.send(slot);
        slots[fields + POSITION] = at;
        length = 0;
      }
      this.copier.copy(bytes, from, to, this.buffers, slot * SLOT_BYTES + (length | 0));
      slots[fields + LENGTH] = length + count;
    } finally {
      this.unlock();
    }
  }

  beginRecord(slot: number, size: number): void {
    this.waitForWatchdog();
    this.lock();
    if (this.slots[slot * FIELDS + CUT_AT] === 0) this.openRecords++;
    this.slots[slot * FIELDS + CUT_AT] = size + 1;
    this.unlock();
  }

  endRecord(slot: number): void {
    if (this.slots[slot * FIELDS + CUT_AT] === 0) return;
    this.lock();
    this.slots[slot * FIELDS + CUT_AT] = 0;
    this.openRecords--;
    this.unlock();
  }

  /** Ends the watchdog, once everything has been flushed. */
  close(): void {
    // If a signal has already been heard, this waits for it to end the process.
    this.lock();
    void this.watchdog?.terminate();
  }
}
