// The host for a program that runs as a Node process.

import { mkdtempSync, rmSync, statSync, unlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { isatty } from "node:tty";
import type { Host, HostFile } from "../fortran/units/host";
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
      writeAll(descriptor, Buffer.from(text), null);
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

/**
 * Makes a host of the process's standard streams and the file system, for `runProgram`.
 *
 * @param options The program's arguments and folder, if they are not the process's.
 */
export function nodeHost(options: NodeHostOptions = {}): Host {
  const pathOf = (name: string) => (name === "" ? name : resolve(options.folder ?? "", name));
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
        const identity = stats.ino === 0n ? pathOf(name) : `${stats.dev}:${stats.ino}`;
        return { size: Number(stats.size), identity: stats.isFile() ? identity : undefined };
      } catch {
        return undefined;
      }
    },
    removeFile: (name) => withIoErrors(`Cannot delete file '${name}'`, () => unlinkSync(pathOf(name))),
  };
}
