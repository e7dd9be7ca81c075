// Runs a program as this process, so that what it has written survives SIGINT and SIGTERM.

import { copyAscii } from "../fortran/io/copy";
import type { Host, HostFile } from "../fortran/units/host";
import type { WriteBehindFile, WriteBehindHost } from "../fortran/units/write-behind";
import { codeOf, descriptors, ioErrorOf } from "./files";
import { HeldOutput } from "./held-output";
import { STDOUT } from "./watchdog";

function heldFile(file: HostFile, name: string, held: HeldOutput): HostFile | WriteBehindFile {
  const slot = descriptors.get(file);
  if (file.size === undefined || slot === undefined || slot === STDOUT || !held.adopt(slot)) return file;
  const writing = `Cannot write to file '${name}'`;
  function hold(bytes: Uint8Array, from: number, to: number, at: number): void {
    try {
      held.hold(slot as number, bytes, from, to, at);
    } catch (error) {
      throw ioErrorOf(writing, error);
    }
  }
  function flush(action?: () => void): void {
    try {
      held.flush(slot as number, action);
    } catch (error) {
      throw ioErrorOf(writing, error);
    }
  }
  return {
    size: file.size,
    hold,
    flush,
    beginRecord: (size) => held.beginRecord(slot, size),
    endRecord: () => held.endRecord(slot),
    read: (target, at) => (flush(), file.read(target, at)),
    write: (bytes, at) => hold(bytes, 0, bytes.length, at),
    truncate: (size) => flush(() => file.truncate(size)),
    close() {
      try {
        flush();
      } finally {
        held.endRecord(slot);
        file.close();
      }
    },
  };
}

function heldStandardOutput(host: Host, held: HeldOutput): Pick<WriteBehindHost, "writeOutput" | "flushOutput"> {
  const line = new Uint8Array(1 << 12);
  held.adopt(STDOUT);
  function failed(error: unknown): false {
    if (codeOf(error) === "EPIPE" || codeOf(error) === "ECONNRESET") return false;
    throw ioErrorOf("Cannot write to standard output", error);
  }
  return {
    writeOutput(text) {
      let isRead = true;
      try {
        // How anything but ASCII is encoded is for the host to say.
        if (copyAscii(text, line)) held.hold(STDOUT, line, 0, text.length, 0);
        else held.flush(STDOUT, () => (isRead = host.writeOutput(text)));
        return isRead;
      } catch (error) {
        return failed(error);
      }
    },
    flushOutput() {
      try {
        held.flush(STDOUT);
        return true;
      } catch (error) {
        return failed(error);
      }
    },
  };
}

/** Calls `run` with a host like the given `nodeHost`, whose files and standard output a signal leaves in whole records. */
export function withSignalSafety<T>(host: Host, run: (host: Host) => T): T {
  const held = new HeldOutput();
  try {
    return run({
      ...host,
      ...(host.interactive ? {} : heldStandardOutput(host, held)),
      openFile: (name, mode) => heldFile(host.openFile(name, mode), name, held),
    });
  } finally {
    held.close();
  }
}
