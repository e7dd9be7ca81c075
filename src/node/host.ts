// The host for a program that runs as a Node process.

import { spawn, spawnSync } from "node:child_process";
import { accessSync, constants, mkdtempSync, realpathSync, renameSync, rmSync, statSync, unlinkSync } from "node:fs";
import { constants as system, hostname, tmpdir } from "node:os";
import { isAbsolute, join, resolve } from "node:path";
import { isatty } from "node:tty";
import type { Host, HostFile } from "../fortran/units/host";
import { utf8Of } from "../fortran/units/text";
import { codeOf, withIoErrors, openFile, readSome, writeAll } from "./files";

/** The settings in which a program may differ from the process that runs it. */
export interface NodeHostOptions {
  /** What GETARG gives: by default, the process's arguments after the script. */
  args?: readonly string[];
  /** What the names of files are relative to: by default, the working folder. */
  folder?: string;
}

/** Writes text to a standard stream. Returns false if the process that was reading it has gone. */
function print(descriptor: number, name: string, text: string): boolean {
  return withIoErrors(`Cannot write to ${name}`, () => {
    try {
      writeAll(descriptor, /[\x80-\xff]/.test(text) ? utf8Of(text) : Buffer.from(text), null);
      return true;
    } catch (error) {
      if (codeOf(error) === "EPIPE" || codeOf(error) === "ECONNRESET") return false;
      throw error;
    }
  });
}

function scratchFile(): HostFile {
  const folder = withIoErrors("Cannot make a scratch file", () => mkdtempSync(join(tmpdir(), "fishpak-")));
  const remove = () => rmSync(folder, { recursive: true, force: true });
  const isWindows = process.platform === "win32";
  try {
    return openFile(
      join(folder, "scratch"),
      "scratch",
      { action: "readwrite", status: "new" },
      isWindows ? remove : undefined,
    );
  } finally {
    // Except on Windows, an open file outlives its name. Removing the name now leaves nothing behind even if the
    // process is killed.
    if (!isWindows) remove();
  }
}

function execute(command: string, wait: boolean, cwd: string | undefined): { status: number; signal?: number } {
  // Node refuses an empty command, which a shell would accept.
  if (command === "") return { status: 0 };
  const options = { shell: true, stdio: "inherit", cwd } as const;
  if (!wait) {
    // Nothing waits for the command, so nothing can be told if it fails to start.
    spawn(command, options)
      .on("error", () => {})
      .unref();
    return { status: 0 };
  }
  const { status, signal } = spawnSync(command, options);
  return signal ? { status: 0, signal: system.signals[signal] } : { status: status ?? 127 };
}

/** Joins a name to a folder and leaves `..` in it, because only the system knows where that leads after a link. */
function pathIn(folder: string | undefined, name: string): string {
  if (!folder || name === "") return name;
  // Windows itself resolves `..` as text, and has names that are relative to a drive.
  if (process.platform === "win32") return resolve(folder, name);
  return isAbsolute(name) ? name : `${folder}/${name}`;
}

const PERMISSIONS = { r: constants.R_OK, w: constants.W_OK, x: constants.X_OK };

/**
 * Makes a host of the process's standard streams and the file system, for `runProgram`.
 *
 * @param options The program's arguments and folder, if they are not the process's.
 */
export function nodeHost(options: NodeHostOptions = {}): Host {
  let { folder } = options;
  const pathOf = (name: string) => pathIn(folder, name);
  return {
    args: options.args ?? process.argv.slice(2),
    interactive: isatty(1),
    environment: (name) => (Object.hasOwn(process.env, name) ? process.env[name] : undefined),
    now: () => new Date(),
    cpuTime() {
      const { user, system } = process.cpuUsage();
      return (user + system) / 1e6;
    },
    readInput: (target) => withIoErrors("Cannot read standard input", () => readSome(0, target, null)),
    writeOutput: (text) => print(1, "standard output", text),
    writeError: (text) => void print(2, "standard error", text),
    openFile: (name, mode) => openFile(pathOf(name), name, mode),
    scratchFile,
    findFile(name) {
      try {
        const stats = statSync(pathOf(name), { bigint: true });
        // Some file systems have no inode numbers, so the path has to identify the file there.
        const identity = stats.ino === 0n ? realpathSync.native(pathOf(name)) : `${stats.dev}:${stats.ino}`;
        return { size: Number(stats.size), identity: stats.isFile() ? identity : undefined };
      } catch {
        return undefined;
      }
    },
    removeFile: (name) => withIoErrors(`Cannot delete file '${name}'`, () => unlinkSync(pathOf(name))),
    execute: (command, wait) => execute(command, wait, folder),
    renameFile: (from, to) => withIoErrors(`Cannot rename file '${from}'`, () => renameSync(pathOf(from), pathOf(to))),
    checkAccess(name, mode) {
      const wanted = Object.entries(PERMISSIONS).reduce((all, [key, bit]) => (mode.includes(key) ? all | bit : all), 0);
      withIoErrors(`Cannot use file '${name}'`, () => accessSync(pathOf(name), wanted));
    },
    workingFolder: () => realpathSync.native(folder || "."),
    // Only this host's folder changes, so that other programs in the process keep theirs.
    changeFolder(name) {
      const inside = name && `${pathOf(name)}/.`;
      withIoErrors(`Cannot change to folder '${name}'`, () => accessSync(inside));
      folder = realpathSync.native(inside);
    },
    processId: process.pid,
    machineName: hostname,
    isTerminal: isatty,
    sleep: (seconds) => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1000 * seconds),
    nanoseconds: () => process.hrtime.bigint(),
  };
}
