// The start of a ported program, and the `--threads N` that it and `fishpak run` take.

import { runProgram } from "../fortran/units/program";
import { nodeHost } from "./host";
import { withSignalSafety } from "./signal-safe";

/**
 * Checks the value of `--threads`, and starts the workers. The module is imported here, so that a program that asks for
 * no threads does not pay for loading it.
 */
export async function startThreads(count: string | undefined): Promise<void> {
  if (!/^\d+$/.test(count ?? "") || Number(count) < 1)
    throw new Error(
      `--threads needs a whole number from 1 up, but got ${count === undefined ? "nothing" : `"${count}"`}`,
    );
  await (await import("../threads/index")).useThreads(Number(count));
}

/**
 * Runs a main program as this process, and sets its exit status. If the command line starts with `--threads N`, that
 * goes to `useThreads`, and GETARG sees the rest. If SIGINT or SIGTERM ends the process, every record that the program
 * had written is kept.
 *
 * @param main The main program.
 */
export async function runMain(main: () => void): Promise<void> {
  const args = process.argv.slice(2);
  try {
    if (args[0] === "--threads") await startThreads(args.splice(0, 2)[1]);
    else if (args[0]?.startsWith("--threads=")) await startThreads(args.splice(0, 1)[0].slice("--threads=".length));
  } catch (error) {
    process.stderr.write(`${(error as Error).message}\n`);
    process.exitCode = 2;
    return;
  }
  process.exitCode = withSignalSafety(nodeHost({ args }), (host) => runProgram(main, host));
}
