// The intrinsic subroutines, one row each: its arguments, its other names and its IR.

import { callStatement, constant, effectfulCall, outcome, pureCall, truth } from "../ir/build";
import type { Expression } from "../ir/index";
import { isWholeArray } from "../ir/walk";
import { DOUBLE, INTEGER, isInteger8, kindOf } from "../values/types";
import { type SubroutineRow, asNumber } from "./rows";
import { TEXT, direct, getter, roomIn, set, unpacked } from "./subroutine-rows";

/** The narrowest argument decides SYSTEM_CLOCK's rate, and one of fewer than four bytes finds no clock, as in gfortran. */
function clockOf(kind: number): Expression[] {
  if (kind < 4) return [constant(kind === 1 ? -0x7f : -0x7fff), constant(0), constant(0)];
  if (kind === 4) return [effectfulCall("systemClock", [], INTEGER), constant(1000), constant(0x7fffffff)];
  const type = { base: "integer", kind: 8 } as const;
  return [effectfulCall("systemClock8", [], type), constant(1e9), { is: "constant", type, value: (1n << 63n) - 1n }];
}

export const SUBROUTINES: Record<string, SubroutineRow> = {
  srand: direct("srand", "seed:i"),
  flush: direct("flush", "unit:i?"),
  exit: direct("exit", "status:i?"),
  abort: direct("abort", ""),
  idate: direct("idate", "values:i![]"),
  itime: direct("itime", "values:i![]"),
  getarg: getter("getarg", TEXT, "pos:i value:c!"),
  get_command_argument: {
    parameters: "number:i value:c!? length:i!? status:i!?",
    lower: ({ number, value, length, status }, at) =>
      length || status
        ? unpacked(at, "getCommandArgument", [number, ...roomIn(value)], { value, length, status })
        : set(at, value, effectfulCall("getarg", [asNumber(number)], TEXT)),
  },
  getenv: getter("getenv", TEXT, "name:c value:c!"),
  get_environment_variable: {
    parameters: "name:c value:c!? length:i!? status:i!? trim_name:l?",
    lower({ name, value, length, status, trim_name: trimName }, at) {
      if (!length && !status && !trimName) return set(at, value, effectfulCall("getenv", [name], TEXT));
      const args = [name, trimName ?? truth(true), ...roomIn(value)];
      return unpacked(at, "getEnvironmentVariable", args, { value, length, status });
    },
  },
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
    lower(args, at) {
      const clock = clockOf(Math.min(...Object.values(args).map(({ type }) => kindOf(type))));
      return [args.count, args.count_rate, args.count_max].flatMap((target, k) => set(at, target, clock[k]));
    },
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
