// Opens Node's files for a Fortran program. A failure carries the system's error number, because that is the IOSTAT
// code that gfortran gives.

import { closeSync, constants, fstatSync, ftruncateSync, openSync, readSync, writeSync } from "node:fs";
import { constants as system } from "node:os";
import { IOSTAT, IoError } from "../fortran/units/errors";
import type { FileMode, HostFile } from "../fortran/units/host";

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** Turns a failure of the system into an `IoError` that starts with `what`, and leaves any other error as it is. */
export function ioErrorOf(what: string, error: unknown): unknown {
  const code = codeOf(error);
  if (code === undefined) return error;
  const { message } = error as Error;
  const reason = /^\w+: ([^,]+)/.exec(message)?.[1] ?? message;
  const number = (system.errno as Record<string, number | undefined>)[code];
  return new IoError(number ?? IOSTAT.system, `${what}: ${reason[0].toUpperCase()}${reason.slice(1)}`);
}

export function withIoErrors<T>(what: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw ioErrorOf(what, error);
  }
}

/**
 * Repeats a read or a write until it succeeds. Another process may have left a terminal or a pipe non-blocking, and it
 * then fails with EAGAIN where it would have waited.
 */
function retryWhileBlocked(action: () => number): number {
  for (let wait = 0.1; ; wait = Math.min(2 * wait, 20))
    try {
      return action();
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if (codeOf(error) === "EOF") return 0;
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    }
}

/** Transfers are cut to this many bytes, because Node refuses to read or write 2 GiB in one call. */
const MAX_TRANSFER = 1 << 30;

export const readSome = (descriptor: number, target: Uint8Array, at: number | null): number =>
  retryWhileBlocked(() => readSync(descriptor, target, 0, Math.min(MAX_TRANSFER, target.length), at));

export function writeAll(descriptor: number, bytes: Uint8Array, at: number | null): void {
  for (let done = 0; done < bytes.length;)
    done += retryWhileBlocked(() =>
      writeSync(descriptor, bytes, done, Math.min(MAX_TRANSFER, bytes.length - done), at === null ? null : at + done),
    );
}

/** The descriptor of each file that `openFile` has opened. */
export const descriptors = new WeakMap<HostFile, number>();

/** Opens the file at `path`, which messages call `name`. `closed` is called after the file has been closed. */
export function openFile(path: string, name: string, { action, status }: FileMode, closed?: () => void): HostFile {
  const { O_RDONLY, O_WRONLY, O_RDWR, O_CREAT, O_EXCL } = constants;
  const flags =
    { read: O_RDONLY, write: O_WRONLY, readwrite: O_RDWR }[action] |
    { old: 0, new: O_CREAT | O_EXCL, unknown: O_CREAT }[status];
  const descriptor = withIoErrors(`Cannot open file '${name}'`, () => openSync(path, flags));
  const stats = fstatSync(descriptor);
  if (stats.isDirectory()) {
    closeSync(descriptor);
    throw new IoError(system.errno.EISDIR, `Cannot open file '${name}': Is a directory`);
  }
  const place = (at: number) => (stats.isFile() ? at : null);
  const writing = `Cannot write to file '${name}'`;
  const file: HostFile = {
    size: stats.isFile() ? stats.size : undefined,
    read: (target, at) => withIoErrors(`Cannot read file '${name}'`, () => readSome(descriptor, target, place(at))),
    write: (bytes, at) => withIoErrors(writing, () => writeAll(descriptor, bytes, place(at))),
    truncate: (size) => withIoErrors(writing, () => ftruncateSync(descriptor, size)),
    close: () => withIoErrors(writing, () => (closeSync(descriptor), closed?.())),
  };
  descriptors.set(file, descriptor);
  return file;
}
