import { closeSync, openSync, readSync } from "node:fs";

const STANDARD_INPUT = 0;
const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

function readSome(file: number, buffer: Uint8Array): number {
  for (;;) {
    try {
      return readSync(file, buffer);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EOF") return 0;
      // A pipe that does not block has nothing yet.
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** A file's bytes, through one buffer that is used again for each chunk. "-" is standard input. */
export function* chunksOfFile(path: string): Generator<Uint8Array> {
  const buffer = new Uint8Array(1 << 16);
  let file = STANDARD_INPUT;
  try {
    if (path !== "-") file = openSync(path, "r");
    for (let length; (length = readSome(file, buffer)) > 0;) yield buffer.subarray(0, length);
  } catch (cause) {
    const { code = "", message } = cause as NodeJS.ErrnoException;
    throw new Error(`Cannot read ${path}: ${CAUSES[code] ?? message}`, { cause });
  } finally {
    if (file !== STANDARD_INPUT) closeSync(file);
  }
}
