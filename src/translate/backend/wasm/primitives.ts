// The IR's primitives on numbers.

import { tripCount, tripCount4 } from "../../../fortran/loops";
import { realModulo } from "../../../fortran/intrinsics";
import type { PrimitiveCall } from "../../ir/index";
import { type Type, kindOf } from "../../values/types";
import { compare, converted, divisorOf, isReal, negated, toReal, wrapped } from "./arithmetic";
import { bitPrimitive } from "./bit-primitives";
import { add, atLeastZero, cast, constant, mul, numberOf, op, select, sub } from "./code/build";
import type { Node } from "./code/tree";
import type { Context } from "./context";
import { byHost } from "./runtime-calls";
import type { Parts } from "./values";

const absolute = (x: Node): Node => (isReal(x) ? op("abs", x) : select(compare("<", x, 0), negated(x), x));

/** Rounds a half away from zero. The difference from the whole part is exact, so no sum is rounded on the way. */
function rounded(x: Node, context: Context): Node {
  const whole = context.pin(op("trunc", x));
  return select(op("ge", op("abs", sub(x, whole)), 0.5), add(whole, op("copysign", constant(x.type, 1), x)), whole);
}

function remainder(name: "mod" | "modulo", a: Node, p: Node, context: Context): Node {
  if (isReal(a)) {
    const compute = name === "mod" ? (x: number, y: number) => x % y : realModulo;
    return byHost(compute, [a, p], a.type, context);
  }
  const divisor = divisorOf(a, p, () => `${name} needs a non-zero second argument`, context);
  if (name === "mod") return op("rem_s", a, divisor);
  const rest = context.pin(op("rem_s", a, divisor));
  return select(op("and", op("ne", rest, 0), compare("<", op("xor", rest, divisor), 0)), add(rest, divisor), rest);
}

/** Whether a loop on integers makes any trip, and if so how many, as an unsigned integer. */
export function integerTrips(first: Node, last: Node, step: Node, context: Context): [any: Node, trips: Node] {
  const known = numberOf(step);
  if (!known) context.failIf(op("eqz", step), "The step of this DO loop is zero");
  const rises = known === undefined ? compare(">", step, 0) : constant("i32", Number(known > 0));
  const span = select(rises, sub(last, first), sub(first, last));
  const steps = Math.abs(known ?? 0) === 1 ? span : op("div_u", span, select(rises, step, negated(step)));
  return [select(rises, compare("<=", first, last), compare(">=", first, last)), add(steps, 1)];
}

function trips([first, last, step]: Node[], context: Context): Node {
  if (isReal(first))
    return byHost(first.type === "f32" ? tripCount4 : tripCount<number>, [first, last, step], "f64", context);
  const [any, count] = integerTrips(first, last, step, context);
  return select(any, add(cast("f64", `convert_${first.type}_u`, sub(count, 1)), 1), constant("f64", 0));
}

function extreme(name: "max" | "min", args: Node[], context: Context): Node {
  if (isReal(args[0])) return args.reduce((a, b) => op(name, a, b));
  return args.reduce((a, b) => context.pin(select(compare(name === "max" ? ">" : "<", a, b), a, b)));
}

function ofScalars(name: PrimitiveCall["name"], args: Node[], from: Type, type: Type, context: Context): Node {
  const [x, y] = args;
  const as = (value: Node) => converted([value], type, context)[0];
  switch (name) {
    case "both":
    case "either":
      return op(name === "both" ? "and" : "or", x, y);
    case "trips":
      return trips(args, context);
    case "square":
      return wrapped(mul(x, x), type);
    case "abs":
      return wrapped(absolute(x), type);
    case "max":
    case "min":
      return extreme(name, args, context);
    case "sqrt":
      return op(name, x);
    case "aint":
      return as(op("trunc", x));
    case "anint":
      return as(rounded(x, context));
    case "nint":
      if (kindOf(type) === 8) return as(rounded(x, context));
      // gfortran rounds to a wider integer, and keeps its low bits.
      return as(converted([rounded(x, context)], { base: "integer", kind: 8 }, context)[0]);
    case "floor":
    case "ceiling":
      return as(op(name === "floor" ? name : "ceil", x));
    case "mod":
    case "modulo":
      return remainder(name, x, y, context);
    case "sign":
      // The sign of a NaN differs between processors, so it must not count.
      if (isReal(x)) return op("copysign", x, select(op("eq", y, y), y, constant(y.type, 0)));
      return wrapped(select(compare("<", y, 0), negated(absolute(x)), absolute(x)), type);
    case "dim": {
      const difference = context.pin(sub(x, y));
      if (!isReal(x)) return wrapped(atLeastZero(difference), type);
      return select(op("le", difference, 0), constant(x.type, 0), difference);
    }
    case "isnan":
      return op("ne", x, x);
    default:
      return bitPrimitive(name, args, from, context);
  }
}

/** `operands` are the values of the arguments. */
export function primitive({ name, args, type }: PrimitiveCall, operands: Parts[], context: Context): Parts {
  const [first, second, third] = operands;
  switch (name) {
    case "cmplx":
      return operands.map(([part]) => toReal(part, kindOf(type) === 4 ? "f32" : "f64"));
    case "aimag":
      return [first[1]];
    case "conjg":
      return [first[0], op("neg", first[1])];
    case "merge": {
      const test = context.share(third[0]);
      return first.map((part, k) => select(test, part, second[k]));
    }
    default:
      return [
        ofScalars(
          name,
          operands.map(([part]) => context.share(part)),
          args[0].type,
          type,
          context,
        ),
      ];
  }
}
