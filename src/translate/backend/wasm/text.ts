// Characters. They are stored as bytes, and the host works on them as strings, with the run-time's own functions.

import { compareText, fit } from "../../../fortran/characters";
import { valueOf } from "../../ir/evaluate";
import type { Expression, Place } from "../../ir/index";
import { hasSideEffects, isSimple, isWholeArray } from "../../ir/walk";
import { type Comparison, lengthOf } from "../../values/types";
import { compare } from "./arithmetic";
import { i32, local, mul, op, set, store, when } from "./code/build";
import type { Node } from "./code/tree";
import { type Context, Message, type Reference } from "./context";
import { callOf, indexOf, scalarOf } from "./operands";
import type { Reading } from "./host/machine";
import { SUBSTITUTE } from "./host/memory";
import { withFormals } from "./inline-functions";
import { memoryOf, referenceTo, wholeOf } from "./places";
import { heldField, runtimeReading } from "./runtime-calls";
import { allocate, asDouble } from "./stack";

type Bytes = Pick<Reference, "address" | "length" | "regions">;

/** The value, if it is constant. The run-time must see CHAR make a code over 127, since it writes that as one byte. */
function knownText(e: Expression): string | undefined {
  const value = valueOf(e) as string | undefined;
  return e.is === "constant" || e.is === "named" || !/[\x80-\xff]/.test(value ?? "") ? value : undefined;
}

function readingOfBytes({ address, length }: Bytes, message: Message): Reading<string> {
  const [start, count] = [message.add(address), message.add(length as Node)];
  return (machine, args) => machine.memory.text(start(machine, args), count(machine, args));
}

/** How the host gets the value of some characters. */
export function textOf(e: Expression, message: Message): Reading<string> {
  const { context } = message;
  const known = knownText(e);
  if (typeof known === "string") return () => known;
  switch (e.is) {
    case "place":
      return readingOfBytes(referenceTo(e, context), message);
    case "call": {
      const [address, length] = callOf(e.call, e.type, context);
      return readingOfBytes({ address, length }, message);
    }
    case "binary": {
      const [left, right] = textsOf([e.left, e.right], message);
      return (machine, args) => left(machine, args) + right(machine, args);
    }
    case "convert":
      return textOf(e.operand, message);
    case "runtime":
      return runtimeReading(e.call, message) as Reading<string>;
    case "outcome":
      return heldField(e.field) as Reading<string>;
    case "inline-call":
      return withFormals(e.callee, e.args, context, () => textOf(e.callee.body, message));
    case "primitive":
      return primitiveText(e.name, e.args, message);
    default:
      throw new Error(`Characters cannot come from "${e.is}"`);
  }
}

/** Each is taken at once if a later one may change it. */
function textsOf(list: Expression[], message: Message): Reading<string>[] {
  const last = list.findLastIndex(hasSideEffects);
  return list.map((e, k) => (k < last && knownText(e) === undefined ? taken(e, message.context) : textOf(e, message)));
}

/** Has the host work some characters out now, and keep them until they are read, which must be once. */
function taken(e: Expression, context: Context): Reading<string> {
  const [message, kept] = [new Message(context), [] as string[]];
  const text = textOf(e, message);
  message.send((machine, args) => kept.push(text(machine, args)));
  return () => kept.pop() as string;
}

function primitiveText(name: string, [first, second, third]: Expression[], message: Message): Reading<string> {
  const { context } = message;
  if (name === "join") {
    const { address, length, count } = wholeOf(first as Place, context);
    return readingOfBytes({ address, length: mul(count, length as Node) }, message);
  }
  if (name === "fit") {
    const [text, length] = [textOf(first, message), message.add(indexOf(second, context))];
    return (machine, args) => fit(text(machine, args), length(machine, args));
  }
  const [choices, test] = [textsOf([first, second], message), message.add(scalarOf(third, context))];
  return (machine, args) => choices.map((choice) => choice(machine, args))[test(machine, args) ? 0 : 1];
}

/** Has the host work out a number from some characters. */
function measured(list: Expression[], measure: (...texts: string[]) => number, context: Context): Node {
  const message = new Message(context);
  const texts = textsOf(list, message);
  return message.send((machine, args) => measure(...texts.map((text) => text(machine, args))), "i32")[0];
}

export function lengthOfText(e: Expression, context: Context): Node {
  const known = lengthOf(e.type);
  if (known !== undefined) return i32(known);
  if (e.is !== "place") return measured([e], (text) => text.length, context);
  return (e.substring ? referenceTo(e, context, true) : memoryOf(e, context)).length as Node;
}

/** Whether an expression is known to be one character. */
function isSingle(e: Expression): boolean {
  if (lengthOf(e.type) === 1) return true;
  const { first, last } = (e.is === "place" && e.substring) || {};
  const isScalar = (end?: Expression): end is Place => end?.is === "place" && isSimple(end);
  return isScalar(first) && isScalar(last) && first.variable === last.variable;
}

/** The code of the first character. */
export function codeOf(e: Expression, context: Context): Node {
  const known = knownText(e);
  if (typeof known === "string") return i32(known.charCodeAt(0));
  if (e.is !== "place") return measured([e], (text) => text.charCodeAt(0), context);
  const { address, regions } = referenceTo(e, context);
  const code = local("i32");
  const wide = context.capture(() => {
    const message = new Message(context);
    const at = message.add(address);
    context.emit(set(code, message.send((machine, args) => machine.memory.codeAt(at(machine, args)), "i32")[0]));
  });
  context.emit(set(code, { is: "load", type: "i32", name: "i32.load8_u", bytes: 1, address, offset: 0, regions }));
  context.emit(when(op("eq", code, SUBSTITUTE), wide));
  return code;
}

export function compareTexts(operator: Comparison, left: Expression, right: Expression, context: Context): Node {
  if (isSingle(left) && isSingle(right)) return compare(operator, codeOf(left, context), codeOf(right, context));
  return compare(operator, measured([left, right], compareText, context), 0);
}

/** Stores characters, which are cut or padded to fit. */
export function storeText(
  target: Bytes,
  value: Expression | ((message: Message) => Reading<string>),
  context: Context,
): void {
  const known = typeof value === "function" ? undefined : knownText(value);
  const isOneByte = target.length?.is === "constant" && target.length.value === 1;
  if (isOneByte && typeof known === "string" && /^[ -~]/.test(known))
    return context.emit(store(target, i32(known.charCodeAt(0)), 1));
  const message = new Message(context);
  const [address, length] = [message.add(target.address), message.add(target.length as Node)];
  const text = typeof value === "function" ? value(message) : textOf(value, message);
  message.send((machine, args) =>
    machine.memory.setText(address(machine, args), length(machine, args), text(machine, args)),
  );
}

/**
 * Some characters in memory, which are a `fresh` copy if that is asked for. A copy whose length is not known goes on the
 * stack.
 */
export function textInMemory(e: Expression, context: Context, fresh: boolean, padded = false): Reference {
  if (e.is === "place" && !fresh && !isWholeArray(e)) {
    const reference = referenceTo(e, context);
    return { ...reference, address: context.pin(reference.address) };
  }
  const known = knownText(e);
  const count = typeof known === "string" ? known.length : lengthOf(e.type);
  if (count === undefined) {
    const [message, kept] = [new Message(context), [] as string[]];
    const text = textOf(e, message);
    const [length] = message.send((machine, args) => (kept[0] = text(machine, args)).length, "i32");
    const { address } = allocate(asDouble(length), "these characters", context);
    storeText({ address, length }, () => () => kept[0], context);
    context.frame.allocates = true;
    return { address, start: address, size: length, length };
  }
  const size = padded ? 8 * Math.ceil(count / 8) : count;
  const isShared = typeof known === "string" && !fresh;
  const address = isShared ? i32(context.linker.addressOfText(known.padEnd(size))) : context.scratch(size);
  if (!isShared) storeText({ address, length: i32(size) }, e, context);
  return { address, start: address, size: i32(size), length: i32(count) };
}
