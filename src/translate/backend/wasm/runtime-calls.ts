// Calls of the run-time, and the values that go to it and come back.

import { integerOf } from "../../ir/evaluate";
import type { Expression, Place, RuntimeCall } from "../../ir/index";
import { isWholeArray } from "../../ir/walk";
import { type Type, type Value, sizeOf } from "../../values/types";
import { toReal } from "./arithmetic";
import { constant, div, i32, mul, op, select } from "./code/build";
import type { Node, ValueType } from "./code/tree";
import { type Context, Message } from "./context";
import { evaluate, operandsOf, scalarOf } from "./operands";
import type { Callable, Reading } from "./host/machine";
import { RESULT } from "./layout";
import { wholeOf } from "./places";
import { textOf } from "./text";
import { type Parts, loadParts, storedType } from "./values";

/** Works something out with one of the run-time's functions on numbers. */
export function byHost(
  compute: (...values: never[]) => unknown,
  nodes: Node[],
  type: ValueType,
  context: Context,
): Node {
  const message = new Message(context);
  const readings = nodes.map((node) => message.add(node));
  return message.send((machine, args) => compute(...readings.map((read) => read(machine, args) as never)), type)[0];
}

/** The value that some parts hold, in the form that the run-time takes. */
export function readingOfParts(type: Type, parts: Parts, message: Message): Reading<Value> {
  const [first, second] = parts.map((part) => message.add(part));
  if (type.base === "complex") return (machine, args) => ({ re: first(machine, args), im: second(machine, args) });
  return type.base === "logical" ? (machine, args) => Boolean(first(machine, args)) : first;
}

/** A whole array of numbers in place, or one of characters as strings. */
function readingOfArray(place: Place, message: Message): Reading<unknown> {
  const whole = wholeOf(place, message.context);
  const [address, count] = [message.add(whole.address), message.add(whole.count)];
  const { type } = place;
  if (type.base !== "character")
    return (machine, args) =>
      machine.memory.array(type, address(machine, args), (count(machine, args) >>> 0) * sizeOf(type));
  const length = message.add(whole.length as Node);
  return (machine, args) => {
    const [start, size] = [address(machine, args), length(machine, args)];
    return Array.from({ length: count(machine, args) }, (_, k) => machine.memory.text(start + k * size, size));
  };
}

export function readingOf(e: Expression, message: Message): Reading<unknown> {
  if (isWholeArray(e)) return readingOfArray(e, message);
  return e.type.base === "character"
    ? textOf(e, message)
    : readingOfParts(e.type, evaluate(e, message.context), message);
}

export function readingOfOptions(options: Record<string, Expression>, message: Message): Reading<object> {
  const entries = Object.entries(options).map(([key, value]) => [key, readingOf(value, message)] as const);
  return (machine, args) => {
    const object: Record<string, unknown> = {};
    for (const [key, read] of entries) object[key] = read(machine, args);
    return object;
  };
}

export function runtimeReading({ name, args, options }: RuntimeCall, message: Message): Reading<unknown> {
  const readings = args.map((arg) => readingOf(arg, message));
  if (options) readings.push(readingOfOptions(options, message));
  // Looking a name up in a module's namespace takes longer than most of the functions do.
  let callee: Callable | undefined;
  return (machine, values) =>
    (callee ??= machine.exported("fishpak/fortran", name))(...readings.map((read) => read(machine, values)));
}

/** Sends the message, and gives what the host works out as a value of the type. */
export function received(read: Reading<unknown>, type: Type, message: Message): Parts {
  if (type.base === "complex") {
    message.send((machine, args) => machine.memory.set(type, RESULT, read(machine, args) as Value));
    return loadParts(type, { address: i32(RESULT) }).map((part) => message.context.pin(part));
  }
  if (type.base === "logical") return message.send((machine, args) => Boolean(read(machine, args)), "i32");
  const to = storedType(type);
  return message.send(to === "i64" ? (machine, args) => BigInt(read(machine, args) as number) : read, to);
}

export const heldField =
  (field: string): Reading<unknown> =>
  ({ held }) =>
    Reflect.get(held.at(-1) as object, field);

export const outcomeOf = (field: string, type: Type, context: Context): Parts =>
  received(heldField(field), type, new Message(context));

/** A number to a constant power, with the run-time's own sequence of products. */
function power(base: Node, n: number, context: Context): Node {
  let [result, x]: [Node | undefined, Node] = [undefined, context.share(base)];
  for (let rest = Math.abs(n); rest > 0; rest >>>= 1) {
    if (rest & 1) result = result ? mul(result, x) : x;
    if (rest > 1) x = context.pin(mul(x, x));
  }
  const one = constant(base.type, 1);
  return n < 0 ? div(one, result ?? one) : (result ?? one);
}

/** A power of two, or an integer to a constant power that is not negative. Any other is left to the run-time. */
function integerPower([base, exponent]: Expression[], context: Context): Node | undefined {
  if (sizeOf(base.type) > 4 || sizeOf(exponent.type) > 4) return undefined;
  const n = integerOf(exponent) ?? -1;
  if (n >= 0) return power(context.pin(scalarOf(base, context)), n, context);
  if (integerOf(base) !== 2) return undefined;
  const shift = context.share(scalarOf(exponent, context));
  return select(op("lt_u", shift, 32), op("shl", i32(1), shift), i32(0));
}

/** A function of reals that has no side effect, and so can be moved out of a loop. */
const isMathematical = ({ args, options, sideEffects }: RuntimeCall, type: Type): boolean =>
  !sideEffects && !options && [type, ...args.map((arg) => arg.type)].every(({ base }) => base === "real");

/** The call as one on REAL*4 values, if the module has a function that gives its result rounded to REAL*4. */
export function singlePrecisionValue(e: Expression, context: Context): Node | undefined {
  if (e.is !== "runtime" || !isMathematical(e.call, e.type) || e.call.args.some(({ type }) => sizeOf(type) !== 4))
    return undefined;
  const callee = context.linker.mathematics.single(e.call.name);
  return callee && { is: "application", type: "f32", callee, args: operandsOf(e.call.args, context).flat() };
}

export function runtimeValue(call: RuntimeCall, type: Type, context: Context): Parts {
  const { name, args } = call;
  if (isMathematical(call, type)) {
    const operands = operandsOf(args, context).map(([part]) => toReal(part, "f64"));
    const callee = context.linker.mathematics.double(name, args.length);
    return [toReal({ is: "application", type: "f64", callee, args: operands }, storedType(type))];
  }
  // A modulus needs no object for its argument, so the module can call the function of the two parts directly.
  if (name === "cabs") {
    const parts = evaluate(args[0], context).map((part) => toReal(part, "f64"));
    const callee = context.linker.mathematics.double("hypot", 2);
    return [toReal({ is: "application", type: "f64", callee, args: parts }, storedType(type))];
  }
  const exponent = /^powi4?$/.test(name) && sizeOf(args[1].type) < 8 ? integerOf(args[1]) : undefined;
  if (exponent !== undefined) return [power(evaluate(args[0], context)[0], exponent, context)];
  const whole = name === "ipow" ? integerPower(args, context) : undefined;
  if (whole) return [whole];
  const message = new Message(context);
  return received(runtimeReading(call, message), type, message);
}
