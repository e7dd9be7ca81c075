// SYSTEM and EXECUTE_COMMAND_LINE, which hand a command to the host's shell.

import { trim } from "./characters";
import { currentSession } from "./units/session";

/** A shell ends with one of these if it cannot run the command, or cannot find it. */
const NOT_RUN = [126, 127];

const refusal = (command: string) => `This host runs no commands, so it cannot run '${trim(command)}'`;

/** Runs a command once everything that the program has written is where the command will look for it. */
function execute(command: string, wait: boolean) {
  const { host, units } = currentSession();
  if (!host.execute) return undefined;
  for (const unit of units.values()) unit.flush();
  return host.execute(trim(command), wait);
}

/**
 * SYSTEM: runs a command, and gives 256 times its exit status, or the number of the signal that ended it. It throws if
 * the host runs no commands.
 *
 * @param command A line for the shell.
 */
export function system(command: string): number {
  const ending = execute(command, true);
  if (!ending) throw new Error(refusal(command));
  return ending.signal ?? 256 * ending.status;
}

/**
 * EXECUTE_COMMAND_LINE: runs a command. The result has the values for EXITSTAT, CMDSTAT and CMDMSG. CMDSTAT is −1 if
 * the host runs no commands, and 3 if the shell could not run this one.
 *
 * @param command A line for the shell.
 * @param wait Whether to wait for it to end.
 * @param recover Whether a failure is returned in `cmdstat`. Otherwise it is thrown.
 * @param exitstat What EXITSTAT holds, which stays if the command gives no status.
 * @param cmdmsg What CMDMSG holds, which stays unless there is a failure.
 */
export function executeCommandLine(
  command: string,
  wait = true,
  recover = false,
  exitstat = 0,
  cmdmsg = "",
): { exitstat: number; cmdstat: number; cmdmsg: string } {
  const ending = execute(command, wait);
  if (!ending && !recover) throw new Error(refusal(command));
  if (!ending) return { exitstat, cmdstat: -1, cmdmsg: refusal(command) };
  if (!wait) return { exitstat, cmdstat: 0, cmdmsg };
  if (!NOT_RUN.includes(ending.status)) return { exitstat: ending.signal ?? ending.status, cmdstat: 0, cmdmsg };
  if (!recover) throw new Error(`EXECUTE_COMMAND_LINE: Invalid command line '${trim(command)}'`);
  return { exitstat: ending.status, cmdstat: 3, cmdmsg: "Invalid command line" };
}
