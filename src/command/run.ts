// The command line of `fishpak run`.

import { parseArgs } from "node:util";
import { nodeHost } from "../node/index";
import { startThreads } from "../node/main";
import { withSignalSafety } from "../node/signal-safe";
import { BACK_ENDS } from "../translate/check-options";
import { formatDiagnostic } from "../translate/report";
import { RunTimeError, executableOf } from "../translate/executable";
import { failure, type Outcome } from "./outcome";
import { SHARED_HELP, SHARED_OPTIONS, optionsOf, report, sourcesAt } from "./sources";
import { translating } from "./translation-speed";

const HELP = `Usage: fishpak run [options] FILE... [-- ARGUMENT...] < deck

Translates a Fortran program in memory, and runs it. A routine that it calls and does not
define is taken from fishpak. Units 5 and 6 are standard input and output, files are
relative to the working folder, and GETARG sees the arguments after --.

  --backend wasm|js     run as WebAssembly (the default) or as JavaScript
  --threads N           share large solves and transforms among N threads
${SHARED_HELP}

Exit status: the program's own, or 2 if it is refused or fails.`;

/** A program waits only for the routines that it calls. */
const MODULES: Record<string, () => Promise<object>> = {
  fishpak: () => import("../index"),
  "fishpak/fftpack": () => import("../fftpack/index"),
  "fishpak/fortran": () => import("../fortran/index"),
  "fishpak/v4": () => import("../fishpak/v4/index"),
};
const MOST_CALLERS = 10;

function describe({ reason, trace: [at, ...callers] }: RunTimeError): string {
  if (!at) return `fishpak: ${reason}`;
  const calls = callers.slice(0, MOST_CALLERS).map(({ file, line }) => `  called from ${file}:${line}`);
  return [formatDiagnostic({ ...at, severity: "error", message: reason }), ...calls].join("\n");
}

export async function runCommand(words: string[]): Promise<Outcome> {
  const end = words.includes("--") ? words.indexOf("--") : words.length;
  const args = words.slice(0, end);
  const { values, positionals } = parseArgs({
    args,
    options: { ...SHARED_OPTIONS, threads: { type: "string" }, backend: { type: "string" } },
    allowPositionals: true,
  });
  if (values.help) return { status: 0, text: HELP };
  const backend = BACK_ENDS.find((one) => one === (values.backend ?? "wasm"));
  if (!backend) throw new Error(`--backend needs wasm or js, but got "${values.backend}"`);
  const sources = sourcesAt(positionals, "run");
  const { output: executable, diagnostics } = await translating(sources, () =>
    executableOf(sources, { ...optionsOf(values), backend }),
  );
  report(diagnostics, "nothing was run");
  if (!executable) return { status: 2, text: "" };
  const modules = await Promise.all(executable.imports.map(async (name) => [name, await MODULES[name]()] as const));
  if (values.threads !== undefined) await startThreads(values.threads);
  try {
    const host = nodeHost({ args: words.slice(end + 1) });
    const status = withSignalSafety(host, (safe) => executable.run(Object.fromEntries(modules), safe));
    return { status, text: "" };
  } catch (error) {
    if (!(error instanceof RunTimeError)) throw error;
    return failure(error, describe(error));
  }
}
