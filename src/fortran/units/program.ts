// The start and the end of a program.

import { messageSettings } from "../../convention/ifail";
import { summariseBadSubscripts } from "../bad-subscripts";
import type { Host } from "./host";
import { ProgramExit, type Session, currentSession, running } from "./session";
import { printError, standardUnit } from "./table";

/** Closes every unit, even if one fails, and gives what they threw. */
function closeAll({ units }: Session): unknown[] {
  const failures: unknown[] = [];
  for (const unit of units.values())
    try {
      unit.close();
    } catch (error) {
      failures.push(error);
    }
  return failures;
}

/**
 * Runs Fortran code with units 5, 6 and 0 connected to the host's standard input, output and error. However it ends,
 * every file is written out and closed; an error is then thrown on.
 *
 * @param main The main program, or any code that calls ported subprograms. It cannot be `async`.
 * @param host The streams and files, from `memoryHost` or from `nodeHost` in `fishpak/node`.
 * @returns The exit status: STOP's code, or 0.
 */
export function runProgram(main: () => void, host: Host): number {
  if (typeof host?.writeOutput !== "function")
    throw new TypeError("runProgram takes a function and a host, such as nodeHost() or memoryHost()");
  const session: Session = { host, units: new Map(), message: "" };
  session.units.set(5, standardUnit(session, 5, "stdin"));
  session.units.set(6, standardUnit(session, 6, "stdout"));
  session.units.set(0, standardUnit(session, 0, "stderr"));
  const [slot, messages] = [running(), messageSettings()];
  const [outer, outerSink] = [slot.session, messages.program];
  slot.session = session;
  messages.program = (text) => printError(session, `${text}\n`);
  const endings: unknown[] = [];
  try {
    const result: unknown = main();
    if (result instanceof Promise)
      throw new TypeError("runProgram cannot wait for an async function: its units close when the function returns");
  } catch (error) {
    endings.push(error);
  }
  endings.push(...closeAll(session));
  summariseBadSubscripts(session);
  [slot.session, messages.program] = [outer, outerSink];
  for (const ending of endings) if (!(ending instanceof ProgramExit)) throw ending;
  return (endings[0] as ProgramExit | undefined)?.status ?? 0;
}

/**
 * STOP. It ends the program by throwing to `runProgram`, so a `catch` on the way must throw on what it does not know.
 *
 * @param code A number is the exit status. It, or any text, is shown on standard error after the word STOP.
 */
export function stop(code?: number | string): never {
  const { session } = running();
  const message = code === undefined ? "STOP" : `STOP ${code}`;
  if (session && code !== undefined) printError(session, `${message}\n`);
  throw new ProgramExit(typeof code === "number" ? code : 0, message);
}

/**
 * ERROR STOP. It ends the program as `stop` does.
 *
 * @param code A number is the exit status, which is otherwise 1. It, or any text, is shown on standard error.
 */
export function errorStop(code?: number | string): never {
  const { session } = running();
  const message = `ERROR STOP ${code ?? ""}`;
  if (session) printError(session, `${message}\n`);
  throw new ProgramExit(typeof code === "number" ? code : 1, message);
}

/**
 * PAUSE. It reads a line of standard input, and ends the program unless that is `go`.
 *
 * @param code Shown on standard error after the word PAUSE.
 */
export function pause(code?: number | string): void {
  const session = currentSession();
  printError(session, `PAUSE ${code ?? ""}\nTo resume execution, type go.  Other input will terminate the job.\n`);
  const connected = session.units.get(5);
  const input = connected?.settings.standard ? connected : standardUnit(session, 5, "stdin");
  if (input.bytes.at(input.offset) < 0 || input.readLine() !== "go") stop();
  printError(session, "RESUMED\n");
}
