// What a program needs of the world around it: the standard streams, files, its arguments and a clock.

/** An open file. A failure is thrown as an `IoError` with the system's error number. */
export interface HostFile {
  /** The size in bytes when the file was opened. A device or a pipe has no size, and ignores `at`. */
  readonly size: number | undefined;
  /** Fills as much of `target` as it can from byte `at`, and gives the count, which is 0 only at the end. */
  read(target: Uint8Array, at: number): number;
  /** Writes all of `bytes`, which it must not keep. A gap before `at` is filled with zeros. */
  write(bytes: Uint8Array, at: number): void;
  truncate(size: number): void;
  close(): void;
}

/** How a file is opened. */
export interface FileMode {
  action: "read" | "write" | "readwrite";
  /** An "old" file must exist, and a "new" one must not. An "unknown" one is made if need be. */
  status: "old" | "new" | "unknown";
}

/** Where a program runs. `nodeHost` and `memoryHost` make the usual ones. */
export interface Host {
  /** The command's arguments, without its name. */
  readonly args: readonly string[];
  /** Whether someone is watching standard output, so that no line is held back. */
  readonly interactive?: boolean;
  environment(name: string): string | undefined;
  now(): Date;
  /** The processor time used, in seconds. */
  cpuTime(): number;
  /** Waits for some standard input, puts it in `target`, and gives the count of bytes, which is 0 only at the end. */
  readInput(target: Uint8Array): number;
  /** Gives false if nothing reads standard output any more, which ends the run. */
  writeOutput(text: string): boolean;
  writeError(text: string): void;
  openFile(name: string, mode: FileMode): HostFile;
  /** Makes an empty file with no name, which is deleted when it is closed. */
  scratchFile(): HostFile;
  /**
   * Looks a file up, and gives undefined if it does not exist. All the names of a file give the same `identity`, so
   * that two units on one file can be recognised. A device has no identity.
   */
  findFile(name: string): { size: number; identity?: string } | undefined;
  removeFile(name: string): void;

  // The services below are optional. Those on files throw an `IoError` with the system's error number if they fail.

  /** Runs a line in the shell, and tells how it ended. Without `wait` it returns at once, with the status 0. */
  execute?(command: string, wait: boolean): { status: number; signal?: number };
  renameFile?(from: string, to: string): void;
  /** Fails unless the file exists, and may be read, written and run, as far as `mode` has the letters r, w and x. */
  checkAccess?(name: string, mode: string): void;
  /** The folder that the names of files are relative to. */
  workingFolder?(): string;
  changeFolder?(name: string): void;
  readonly processId?: number;
  machineName?(): string;
  /** Whether standard input (0), output (1) or error (2) is a terminal. */
  isTerminal?(stream: number): boolean;
  sleep?(seconds: number): void;
  /** A clock that never goes back, and is finer than `now`. */
  nanoseconds?(): bigint;
}
