// Makes a program ready to run on one of the two back ends, and runs it so that a failure names the line of Fortran.

import { runProgram, type Host } from "../fortran/index";
import type { Script } from "./backend/typescript/output";
import { writeScript } from "./backend/typescript/program";
import { type Binary, Machine } from "./backend/wasm/host/machine";
import { writeBinary } from "./backend/wasm/program";
import { UnevenStride } from "./backend/wasm/views";
import { Refusal, type Location } from "./diagnostics";
import { type SourceFile, type TranslateOptions, checkingOf } from "./options";
import { throughStages } from "./stages";
import { traceable } from "./trace";

/** A failure of a running Fortran program. Its `cause` is the error that the run-time or a routine threw. */
export class RunTimeError extends Error {
  override readonly name = "RunTimeError";

  /**
   * @param reason What went wrong, without the place.
   * @param trace The statement that failed, then the calls that led to it. Safari does not tell of the calls.
   * @param cause What was thrown.
   */
  constructor(
    readonly reason: string,
    readonly trace: readonly Location[],
    cause?: unknown,
  ) {
    super(trace.length > 0 ? `${trace[0].file}:${trace[0].line}: ${reason}` : reason, { cause });
  }
}

export interface Executable {
  /** The entry points of fishpak that the program calls. */
  imports: string[];
  /** Runs from the start, with fresh COMMON and SAVE. `modules` has each of the imports. */
  run(modules: Record<string, object>, host: Host): number;
  /** The statement that has called the routine that is running. */
  caller(): Location | undefined;
}

/** V8 keeps ten frames unless it is told otherwise, and a library routine's own can fill them. */
const FRAMES = 50;

function runTraced(main: () => void, traceOf: (error: unknown) => Location[], host: Host): number {
  const engine = Error as { stackTraceLimit?: number };
  const limit = engine.stackTraceLimit;
  try {
    if (limit !== undefined) Reflect.set(engine, "stackTraceLimit", Math.max(limit, FRAMES));
    return runProgram(main, host);
  } catch (error) {
    throw new RunTimeError(error instanceof Error ? error.message : String(error), traceOf(error), error);
  } finally {
    if (limit !== undefined) Reflect.set(engine, "stackTraceLimit", limit);
  }
}

function fromScript({ text, origins, imports }: Script): Executable {
  let compiled: ReturnType<typeof traceable> | undefined;
  const code = () => (compiled ??= traceable(text));
  const traceOf = (error: unknown) =>
    code()
      .linesOf(error)
      .flatMap((line) => origins[line] ?? []);
  return {
    imports,
    run: (modules, host) => runTraced(() => code().body(modules)(), traceOf, host),
    caller: () => traceOf(new Error()).at(0),
  };
}

function fromBinary(binary: Binary, start: Location): Executable {
  let running: Machine | undefined;
  return {
    imports: binary.modules,
    run(modules, host) {
      const machine = (running = new Machine(binary, modules, start));
      try {
        return runTraced(
          () => machine.run(),
          (error) => machine.traceOf(error),
          host,
        );
      } finally {
        running = undefined;
      }
    },
    caller: () => running?.trace.at(0),
  };
}

export const executableOf = (sources: readonly SourceFile[], options: TranslateOptions) =>
  throughStages(sources, options, (program, facts, report) => {
    const { main } = program;
    if (!main) throw new Refusal("no-main-program", "There is no main program to run. Add the file that has it");
    try {
      if (options.backend !== "js") return fromBinary(writeBinary(program, facts, checkingOf(options)), main.at);
    } catch (error) {
      if (error instanceof UnevenStride) {
        const reason = `${error.message}. The program runs as JavaScript, which is slower, unless you pad the type.`;
        report.warning(error.at, "unsupported-feature", reason);
      } else if (error instanceof RangeError) {
        const reason = `The program is too large for WebAssembly, so it runs as JavaScript, which is slower. ${error.message}.`;
        report.warning(main.at, "too-large-for-webassembly", reason);
      } else throw error;
    }
    return fromScript(writeScript(program, facts, checkingOf(options), report));
  });
