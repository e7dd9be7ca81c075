// A program's streams and files, sent to the page as they are written. Passing a limit is a failure of the statement.

import { type Host, memoryHost } from "fishpak/fortran";
import type { Send } from "../messages";

type HostFile = ReturnType<Host["openFile"]>;

export const LIMITS = { lines: 10_000, characters: 1_000_000, files: 50, bytes: 16_000_000 };
/** While the program runs, the page gets the start of each file: after each of the first changes, then now and again. */
const NEWS = { bytes: 1 << 16, changes: 20, milliseconds: 250 };

/** A plain `Error`, which IOSTAT= and ERR= do not catch. */
const tooMuch = (limit: number, what: string) =>
  new Error(`This page keeps at most ${limit.toLocaleString("en-GB")} ${what}, so the run ends here.`);

/** A worker that is stopped can send nothing more, so no line is held back. */
function printer(send: Send) {
  let [lines, characters] = [0, 0];
  return (text: string, unit: 0 | 6): true => {
    lines += Math.max(1, text.split("\n", LIMITS.lines + 2).length - 1);
    characters += text.length;
    if (lines > LIMITS.lines) throw tooMuch(LIMITS.lines, "lines of a listing");
    if (characters > LIMITS.characters) throw tooMuch(LIMITS.characters, "characters of a listing");
    send({ is: "output", text, unit });
    return true;
  };
}

export function boundedHost(deck: string, send: Send): { host: Host; sendFiles(): void } {
  const memory = memoryHost({ input: deck });
  const scratchSizes = new Map<HostFile, number>();
  const print = printer(send);
  let [changes, sentAt] = [0, 0];

  function sendFiles(most = Infinity): void {
    const files = [...memory.files].map(([name, all]) => ({ name, size: all.length, bytes: all.slice(0, most) }));
    send({ is: "files", files });
    sentAt = Date.now();
  }
  function allow(growth: number): void {
    const sizes = [...scratchSizes.values(), ...Array.from(memory.files.values(), ({ length }) => length)];
    if (sizes.length > LIMITS.files) throw tooMuch(LIMITS.files, "files");
    if (sizes.reduce((sum, size) => sum + size, growth) > LIMITS.bytes) throw tooMuch(LIMITS.bytes, "bytes in files");
  }
  const bounded = (file: HostFile, size: () => number, resized: (size: number) => void): HostFile => ({
    ...file,
    write(bytes, at) {
      const end = Math.max(size(), at + bytes.length);
      allow(end - size());
      file.write(bytes, at);
      resized(end);
    },
    truncate(end) {
      file.truncate(end);
      resized(end);
    },
    close: () => void scratchSizes.delete(file),
  });

  const host: Host = {
    ...memory,
    interactive: true,
    writeOutput: (text) => print(text, 6),
    writeError: (text) => print(text, 0),
    openFile(name, mode) {
      const file = memory.openFile(name, mode);
      allow(0);
      return bounded(
        file,
        () => memory.findFile(name)?.size ?? 0,
        () => (++changes <= NEWS.changes || Date.now() - sentAt > NEWS.milliseconds) && sendFiles(NEWS.bytes),
      );
    },
    scratchFile() {
      const file = memory.scratchFile();
      scratchSizes.set(file, 0);
      allow(0);
      return bounded(
        file,
        () => scratchSizes.get(file) ?? 0,
        (size) => scratchSizes.set(file, size),
      );
    },
  };
  return { host, sendFiles };
}
