// The subroutines through which a program uses the system, and whose names old programs also give to routines of their
// own.

import { callStatement, constant, convert, effectfulCall, text, truth } from "../ir/build";
import { INTEGER } from "../values/types";
import type { SubroutineRow } from "./rows";
import { TEXT, direct, getter, roomIn, set, unpacked } from "./subroutine-rows";

/** A subroutine whose optional last argument receives the status that a run-time function returns. */
const withStatus = (name: string, parameters: string): SubroutineRow => ({
  parameters: `${parameters} status:i!?`,
  lower({ status, ...inputs }, at) {
    const args = Object.values(inputs);
    return status ? set(at, status, effectfulCall(name, args, INTEGER)) : [callStatement(at, name, args)];
  },
});

/** A subroutine that gets a name, and tells whether there was room for it. */
const nameGetter = (name: string): SubroutineRow => ({
  parameters: "c:c! status:i!?",
  lower: ({ c, status }, at) => unpacked(at, name, roomIn(c), { value: c, status }),
});

export const SERVICES: Record<string, SubroutineRow> = {
  system: withStatus("system", "command:c"),
  rename: withStatus("rename", "path1:c path2:c"),
  unlink: withStatus("unlink", "path:c"),
  chdir: withStatus("chdir", "name:c"),
  getcwd: nameGetter("getcwd"),
  hostnm: nameGetter("hostnm"),
  getlog: getter("getlog", TEXT, "c:c!"),
  ctime: getter("ctime", TEXT, "time:i result:c!"),
  sleep: direct("sleep", "seconds:i"),
  get_command: {
    parameters: "command:c!? length:i!? status:i!?",
    lower: ({ command, length, status }, at) =>
      unpacked(at, "getCommand", roomIn(command), { value: command, length, status }),
  },
  execute_command_line: {
    parameters: "command:c wait:l? exitstat:i!? cmdstat:i!? cmdmsg:c!?",
    lower({ command, wait, exitstat, cmdstat, cmdmsg }, at) {
      const before = [exitstat ? convert(exitstat, INTEGER) : constant(0), cmdmsg ?? text("")];
      const rest = exitstat || cmdstat || cmdmsg ? [truth(cmdstat !== undefined), ...before] : [];
      const args = [command, wait ?? truth(true), ...rest];
      return unpacked(at, "executeCommandLine", args, { exitstat, cmdstat, cmdmsg });
    },
  },
  // With no argument gfortran takes a seed from the system. Here the sequence goes on, so that a run can be repeated.
  random_seed: {
    parameters: "size:i!? put:i[]? get:i![]?",
    lower: ({ size, put, get }, at) => [
      ...(size ? set(at, size, constant(8)) : []),
      ...(put ? [callStatement(at, "putSeed", [put])] : []),
      ...(get ? [callStatement(at, "getSeed", [get])] : []),
    ],
  },
};
