// A host whose streams and files are in memory, for a test or a page.

import { bytesOf } from "../io/decode";
import { encodeUtf8, utf8, windows1252 } from "../io/encodings";
import { IOSTAT, IoError } from "./errors";
import type { Host, HostFile } from "./host";

type Content = string | ArrayBufferView | ArrayBuffer;

/** What a program finds when it starts. */
export interface MemoryHostOptions {
  /** Standard input. */
  input?: Content;
  /** The files, by name. They are copied. */
  files?: Readonly<Record<string, Content>> | ReadonlyMap<string, Content>;
  /** What GETARG gives. */
  args?: readonly string[];
  /** What GETENV gives. */
  environment?: Readonly<Record<string, string>>;
}

/** A host that keeps what its programs write. */
export interface MemoryHost extends Host {
  /** Standard output so far. */
  readonly output: string;
  /** Standard error so far. */
  readonly errors: string;
  /** The bytes of each file, by name. */
  readonly files: Map<string, Uint8Array>;
  /** The text of one of `files`. */
  text(name: string): string;
}

function copyOf(content: Content, what: string): Uint8Array {
  const bytes = typeof content === "string" ? encodeUtf8(content) : bytesOf(content)?.slice();
  if (!bytes) throw new TypeError(`memoryHost needs text or bytes for ${what}`);
  return bytes;
}

/** Makes a file that lives in memory. `changed` is given the contents after each change. */
function memoryFile(initial: Uint8Array, changed?: (bytes: Uint8Array) => void): HostFile {
  let store = initial;
  let size = initial.length;
  return {
    size,
    read(target, at) {
      const part = store.subarray(at, Math.min(size, at + target.length));
      target.set(part);
      return part.length;
    },
    write(bytes, at) {
      const end = at + bytes.length;
      if (end > store.length) {
        const larger = new Uint8Array(Math.max(end, 2 * store.length));
        larger.set(store.subarray(0, size));
        store = larger;
      }
      store.fill(0, size, at).set(bytes, at);
      size = Math.max(size, end);
      changed?.(store.subarray(0, size));
    },
    truncate(length) {
      size = length;
      // The store is copied, so that later writes do not change contents that a caller took from `files` earlier.
      store = store.slice(0, size);
      changed?.(store);
    },
    close() {},
  };
}

const normalizePath = (name: string) => name.replace(/(?<=^|\/)(\.\/)+/g, "");

/**
 * Makes a host that touches nothing outside itself. After `runProgram`, look at its `output`, `errors` and `files`.
 *
 * @param options Standard input, the files that exist, the command's arguments and the environment.
 */
export function memoryHost(options: MemoryHostOptions = {}): MemoryHost {
  const given: [string, Content][] =
    options.files instanceof Map ? [...options.files] : Object.entries(options.files ?? {});
  const files = new Map(given.map(([name, content]) => [normalizePath(name), copyOf(content, `the file ${name}`)]));
  const input = memoryFile(copyOf(options.input ?? "", "its input"));
  const environment = new Map(Object.entries(options.environment ?? {}));
  /** The name of each open file, which follows the file if it is renamed. */
  const openNames = new Set<{ key: string }>();
  const started = Date.now();
  let [output, errors, consumed] = ["", "", 0];
  const missing = (name: string) =>
    new IoError(IOSTAT.noSuchFile, `Cannot open file '${name}': No such file or directory`);
  return {
    get output() {
      return output;
    },
    get errors() {
      return errors;
    },
    files,
    text(name) {
      const bytes = files.get(normalizePath(name));
      if (!bytes) throw missing(name);
      return utf8(bytes) ?? windows1252(bytes);
    },
    args: options.args ?? [],
    environment: (name) => environment.get(name),
    now: () => new Date(),
    cpuTime: () => (Date.now() - started) / 1000,
    readInput(target) {
      const count = input.read(target, consumed);
      consumed += count;
      return count;
    },
    writeOutput: (text) => ((output += text), true),
    writeError: (text) => void (errors += text),
    openFile(name, { status }) {
      const key = normalizePath(name);
      const existing = files.get(key);
      if (existing && status === "new") throw new IoError(IOSTAT.fileExists, `Cannot open file '${name}': File exists`);
      if (!existing && (status === "old" || key === "")) throw missing(name);
      const bytes = existing ?? new Uint8Array(0);
      files.set(key, bytes);
      const current = { key };
      openNames.add(current);
      const file = memoryFile(bytes, (contents) => files.set(current.key, contents));
      return { ...file, close: () => void openNames.delete(current) };
    },
    scratchFile: () => memoryFile(new Uint8Array(0)),
    findFile(name) {
      const bytes = files.get(normalizePath(name));
      return bytes && { size: bytes.length, identity: normalizePath(name) };
    },
    renameFile(from, to) {
      const bytes = files.get(normalizePath(from));
      if (!bytes || to === "") throw missing(from);
      files.delete(normalizePath(from));
      files.set(normalizePath(to), bytes);
      for (const name of openNames) if (name.key === normalizePath(from)) name.key = normalizePath(to);
    },
    removeFile: (name) => void files.delete(normalizePath(name)),
  };
}
