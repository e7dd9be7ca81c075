// The compiler's own subroutines: random numbers, clocks, the command line and the environment.

import { Refusal } from "../diagnostics";
import type { Designator, Expression, Statement } from "../analysis/model";
import { store, wholeOf } from "./access";
import { type Code, numeral } from "./code";
import { widened } from "./conversions";
import { count, expression, textLength } from "./expressions";
import { exact, isBig, kindOf, loose, member, runtime } from "./operations";
import type { Scope } from "./scope";

type IntrinsicCall = Omit<Extract<Statement, { is: "intrinsic-call" }>, "at">;

/** The subroutines that set their last argument to what a function of the run-time gives for the others. */
const SOURCES: Record<string, string> = {
  getarg: "getarg",
  get_command_argument: "getarg",
  getenv: "getenv",
  get_environment_variable: "getenv",
  cpu_time: "cpuTime",
  second: "cpuTime",
  etime: "etime",
  dtime: "dtime",
  fdate: "fdate",
};

const isWhole = (e: Expression): e is Designator =>
  e.is === "designator" && e.variable.bounds.length > e.subscripts.length;

/** Gives a value to an argument, if it is one that can take it. */
function assign(target: Expression | undefined, value: () => Code, scope: Scope): void {
  if (target?.is !== "designator") return;
  const { type } = target;
  const code =
    type.base === "character"
      ? runtime(scope, "fit", value(), textLength(target, scope))
      : isBig(type)
        ? widened(value(), type)
        : exact(loose(value()), type, scope);
  scope.line(`${store(target, code, scope)};`);
}

export function intrinsicCall({ name, args }: IntrinsicCall, scope: Scope): void {
  const given = (arg: Expression) => (isWhole(arg) ? wholeOf(arg, scope) : count(arg, scope));
  const call = (as: string, ...codes: (Code | string)[]) => scope.line(`${runtime(scope, as, ...codes).text};`);
  if (name in SOURCES)
    return assign(args.at(-1), () => runtime(scope, SOURCES[name], ...args.slice(0, -1).map(given)), scope);
  switch (name) {
    case "srand":
    case "flush":
    case "exit":
    case "abort":
    case "idate":
    case "itime":
      return call(name, ...args.map(given));
    case "random_number":
      if (isWhole(args[0])) return call("fillRandom", given(args[0]));
      return assign(args[0], () => runtime(scope, "randomNumber", numeral(kindOf(args[0].type))), scope);
    case "system_clock":
      assign(args[0], () => runtime(scope, "systemClock"), scope);
      assign(args[1], () => numeral(1000), scope);
      return assign(args[2], () => numeral(0x7fffffff), scope);
    case "date_and_time": {
      for (const [k, part] of ["date", "time", "zone"].entries())
        assign(args[k], () => member(runtime(scope, "dateAndTime"), part), scope);
      const values = args.at(3);
      return values && call("dateAndTime", given(values));
    }
    case "mvbits": {
      const codes = args.map((arg, k) => (k % 3 ? count(arg, scope) : expression(arg, scope)));
      return assign(args[3], () => runtime(scope, isBig(args[0].type) ? "mvbits8" : name, ...codes), scope);
    }
  }
  throw new Refusal(
    "unsupported-intrinsic",
    `The intrinsic ${name.toUpperCase()} is not supported. Define a subroutine of that name.`,
  );
}
