// The value of a constant expression of the IR.

import * as runtime from "../../fortran/index";
import { operated, valueAs } from "../values/arithmetic";
import { type Value, lengthOf } from "../values/types";
import { primitiveValue } from "./evaluate-primitives";
import type { Expression, RuntimeCall } from "./index";

/** A longer string is left for the run to build. */
const LONGEST_TEXT = 65536;

/** Each level of an expression may ask about those below it, so values are remembered to keep the time linear. */
const known = new WeakMap<Expression, Value | undefined>();

/** Gives undefined if the expression is not constant, or has no value, as after an overflow. */
export function valueOf(e: Expression): Value | undefined {
  if (e.is === "constant") return e.value;
  if (e.is === "named") return e.constant.value;
  if (e.is === "place") return undefined;
  if (!known.has(e)) known.set(e, evaluated(e));
  return known.get(e);
}

/** The value of a constant integer expression. */
export function integerOf(e: Expression): number | undefined {
  const value = e.type.base === "integer" ? valueOf(e) : undefined;
  return value === undefined ? undefined : Number(value);
}

function valuesOf(args: Expression[]): Value[] | undefined {
  const values = args.map(valueOf);
  return values.every((value) => value !== undefined) ? values : undefined;
}

/** Calling the run-time's own function makes sure that a folded value is the one that the run would give. */
function runtimeValue({ name, args, options, sideEffects }: RuntimeCall): Value | undefined {
  const values = sideEffects || options ? undefined : valuesOf(args);
  if (!values) return undefined;
  try {
    const value = (Reflect.get(runtime, name) as (...args: Value[]) => Value)(...values);
    return typeof value === "string" && value.length > LONGEST_TEXT ? undefined : value;
  } catch (error) {
    // A bad argument is left to fail at run time, where the statement may never be reached.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function unconverted(e: Expression): Value | undefined {
  if (e.is === "runtime") return runtimeValue(e.call);
  if (e.is === "convert") return valueOf(e.operand);
  if (e.is !== "primitive") return undefined;
  const { type } = e.args[0];
  const length = e.name === "len" ? lengthOf(type.base === "view" ? type.of : type) : undefined;
  const values = valuesOf(e.args);
  return length ?? (values && primitiveValue(e.name, values, e.type));
}

function evaluated(e: Expression): Value | undefined {
  if (e.is === "binary") {
    const values = valuesOf([e.left, e.right]);
    return values && operated(e.operator, values[0], values[1], e.type);
  }
  if (e.is !== "not" && e.is !== "negate") {
    const value = unconverted(e);
    return value === undefined ? undefined : valueAs(value, e.type);
  }
  const value = valueOf(e.operand);
  if (value === undefined) return undefined;
  if (e.is === "not") return !value;
  if (typeof value === "object") return { re: -value.re, im: -value.im };
  return e.type.base === "integer" ? operated("-", 0, value, e.type) : -(value as number);
}
