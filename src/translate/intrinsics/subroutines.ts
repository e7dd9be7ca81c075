// The intrinsic subroutines, one row each: its arguments, its other names and its IR.

import type { Location } from "../diagnostics";
import { assignment, callStatement, constant, effectfulCall, outcome, pureCall } from "../ir/build";
import type { Expression, Place, Statement } from "../ir/index";
import { isWholeArray } from "../ir/walk";
import { DOUBLE, INTEGER, type Type, isInteger8, kindOf } from "../values/types";
import { type SubroutineRow, asNumber } from "./rows";

const TEXT: Type = { base: "character" };

/** Assigns to an argument, unless it was left out. */
const set = (at: Location, target: Expression | undefined, value: Expression): Statement[] =>
  target ? [assignment(at, target as Place, value)] : [];

/** A subroutine that hands its arguments to the run-time function of the same name. */
const direct = (name: string, parameters: string): SubroutineRow => ({
  parameters,
  lower: (args, at) => [callStatement(at, name, Object.values(args).map(asNumber))],
});

/** A subroutine that sets its last argument to what a run-time function gives for the others. */
const getter = (name: string, type: Type, parameters: string, aliases?: string): SubroutineRow => ({
  parameters,
  aliases,
  lower(args, at) {
    const inputs = Object.values(args);
    const target = inputs.pop();
    return set(at, target, effectfulCall(name, inputs.map(asNumber), type));
  },
});

export const SUBROUTINES: Record<string, SubroutineRow> = {
  srand: direct("srand", "seed:i"),
  flush: direct("flush", "unit:i?"),
  exit: direct("exit", "status:i?"),
  abort: direct("abort", ""),
  idate: direct("idate", "values:i![]"),
  itime: direct("itime", "values:i![]"),
  getarg: getter("getarg", TEXT, "pos:i value:c!"),
  get_command_argument: getter("getarg", TEXT, "number:i value:c!"),
  getenv: getter("getenv", TEXT, "name:c value:c!", "get_environment_variable"),
  cpu_time: getter("cpuTime", DOUBLE, "time:r!", "second"),
  etime: getter("etime", DOUBLE, "values:r![] time:r!"),
  dtime: getter("dtime", DOUBLE, "values:r![] time:r!"),
  fdate: getter("fdate", TEXT, "date:c!"),
  random_number: {
    parameters: "harvest:r![?]",
    lower({ harvest }, at) {
      if (isWholeArray(harvest)) return [callStatement(at, "fillRandom", [harvest])];
      return set(at, harvest, effectfulCall("randomNumber", [constant(kindOf(harvest.type))], harvest.type));
    },
  },
  system_clock: {
    parameters: "count:i!? count_rate:ir!? count_max:i!?",
    lower: (args, at) => [
      ...set(at, args.count, effectfulCall("systemClock", [], INTEGER)),
      ...set(at, args.count_rate, constant(1000)),
      ...set(at, args.count_max, constant(0x7fffffff)),
    ],
  },
  date_and_time: {
    parameters: "date:c!? time:c!? zone:c!? values:i![]?",
    lower(args, at) {
      const call = { name: "dateAndTime", args: args.values ? [args.values] : [], sideEffects: true };
      const results = ["date", "time", "zone"].flatMap((part) => set(at, args[part], outcome(part, TEXT)));
      return [{ at, is: "runtime", call, results, outcome: "now" }];
    },
  },
  mvbits: {
    parameters: "from:i frompos:i len:i to:i! topos:i",
    lower({ from, frompos, len, to, topos }, at) {
      const args = [from, asNumber(frompos), asNumber(len), to, asNumber(topos)];
      return set(
        at,
        to,
        isInteger8(from.type) ? pureCall("mvbits8", args, from.type) : pureCall("mvbits", args, INTEGER),
      );
    },
  },
};
