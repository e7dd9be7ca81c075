// Makes a program's JavaScript, and runs it so that a failure names the line of Fortran.

import { runProgram, type Host } from "../fortran/index";
import { checkingOf } from "./backend/typescript/checking";
import type { Script } from "./backend/typescript/output";
import { writeScript } from "./backend/typescript/program";
import { Refusal, type Location } from "./diagnostics";
import type { SourceFile, TranslateOptions } from "./options";
import { throughStages } from "./stages";
import { traceable } from "./trace";

/** A failure of a running Fortran program. Its `cause` is the error that the run-time or a routine threw. */
export class RunTimeError extends Error {
  override readonly name = "RunTimeError";

  /**
   * @param reason What went wrong, without the place.
   * @param trace The statement that failed, then the calls that led to it. Safari tells only which subprograms they are in.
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

export const scriptOf = (sources: readonly SourceFile[], options: TranslateOptions) =>
  throughStages(sources, options, (program, facts, report) => {
    if (!program.main)
      throw new Refusal("no-main-program", "There is no main program to run. Add the file that has it");
    return writeScript(program, facts, checkingOf(options), report);
  });

/** V8 keeps ten frames unless it is told otherwise, and a library routine's own can fill them. */
const FRAMES = 50;

/** Runs from the start, with fresh COMMON and SAVE. `modules` has each of the script's imports. */
export function runScript(script: Script, modules: Record<string, object>, host: Host): number {
  const { body, linesOf } = traceable(script.text);
  const engine = Error as { stackTraceLimit?: number };
  const limit = engine.stackTraceLimit;
  try {
    if (limit !== undefined) Reflect.set(engine, "stackTraceLimit", Math.max(limit, FRAMES));
    return runProgram(() => body(modules)(), host);
  } catch (error) {
    const trace = linesOf(error).flatMap((line) => script.origins[line] ?? []);
    throw new RunTimeError(error instanceof Error ? error.message : String(error), trace, error);
  } finally {
    if (limit !== undefined) Reflect.set(engine, "stackTraceLimit", limit);
  }
}
