// Reads files and folders from disk, in the form that `diff` takes.

import { closeSync, openSync, readSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Source } from "../fortran/io/decode";
import { unreadable } from "./outcome";

const STANDARD_INPUT = 0;

function readSome(file: number, buffer: Uint8Array): number {
  for (;;) {
    try {
      return readSync(file, buffer);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EOF") return 0;
      // EAGAIN means that a non-blocking pipe has no data yet, so wait briefly and try again.
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** A file's bytes, through one buffer that is used again for each chunk. "-" is standard input. */
function* chunksOfFile(path: string): Generator<Uint8Array> {
  const buffer = new Uint8Array(1 << 16);
  let file = STANDARD_INPUT;
  try {
    if (path !== "-") file = openSync(path, "r");
    for (let length; (length = readSome(file, buffer)) > 0;) yield buffer.subarray(0, length);
  } catch (cause) {
    throw unreadable(path, cause);
  } finally {
    if (file !== STANDARD_INPUT) closeSync(file);
  }
}

const isFolder = (path: string) => path !== "-" && statSync(path, { throwIfNoEntry: false })?.isDirectory();
const fileAt = (path: string): Source => ({ [Symbol.iterator]: () => chunksOfFile(path) });

/** `above` holds the folders that lead here, so that a link back to one of them is not followed. */
function* filesUnder(folder: string, prefix: string, above: string[]): Generator<[string, Source]> {
  const real = realpathSync(folder);
  if (above.includes(real)) return;
  for (const name of readdirSync(folder)) {
    const path = join(folder, name);
    if (isFolder(path)) yield* filesUnder(path, `${prefix}${name}/`, [...above, real]);
    else yield [prefix + name, fileAt(path)];
  }
}

export const sourceAt = (path: string): Source | Map<string, Source> =>
  isFolder(path) ? new Map(filesUnder(path, "", [])) : fileAt(path);
