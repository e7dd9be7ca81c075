// An argument that is data, in the form that its parameter takes.

import { Refusal } from "../../diagnostics";
import { constant, fit } from "../../ir/build";
import type { Argument, Expression, Place } from "../../ir/index";
import { sum } from "../../ir/index-arithmetic";
import { type Type, isInteger8, isIntrinsic, kindOf, lengthOf, sameKind, typeName } from "../../values/types";
import { endsOf, startOf, textLength } from "./access";
import { notePassedOn } from "./checking";
import type { Context } from "./context";
import { zeroOf } from "./literals";
import { asIndex, exact } from "./operands";
import { accessTo } from "./parts";
import type { Form, Passing } from "./representation/types";
import { array, builtin, call, element, isLiteral, literal, member, method } from "./tree/build";
import type { Node } from "./tree/nodes";
import { sameNode } from "./tree/walk";
import { arrayClassOf, needsLength } from "./types";
import { guardedIndex } from "./guards";

export type DataArgument = Argument & { by: "reference" | "copy" };
type Data = Passing & { is: "data" };

/** Whether a value of one type means the same to a parameter of the other. Otherwise the parameter sees its bits. */
function suits(given: Type, wanted: Type): boolean {
  if (given.base !== wanted.base) return false;
  if (given.base === "integer") return isInteger8(given) === isInteger8(wanted);
  return given.base === "logical" || kindOf(given) === kindOf(wanted);
}

const accessOf = (argument: DataArgument, context: Context) =>
  argument.by === "reference" ? accessTo(argument.value, context) : undefined;

/** A new array that holds just this value. */
function boxed(argument: DataArgument, asStrings: boolean, context: Context): Node {
  const { value } = argument;
  const { type } = value;
  if (type.base === "record" || (type.base === "character" && asStrings)) return array([exact(value, context)]);
  if (argument.by === "copy" && argument.padded && value.is === "constant" && type.base === "character")
    return context.runtime("bytesOfText", literal(String(value.value).padEnd(8 * Math.ceil((type.length ?? 0) / 8))));
  const [node, Class] = [exact(value, context), builtin(arrayClassOf(type))];
  if (type.base === "character") return context.runtime("bytesOfText", node);
  if (type.base === "complex") return method(Class, "from", context.runtime("partsOf", node));
  return method(
    Class,
    "of",
    type.base === "logical" ? call(builtin(type.kind === 8 ? "BigInt" : "Number"), node) : node,
  );
}

/** The array that a parameter of the wanted type sees, and where it starts there. */
function storageOf(argument: DataArgument, wanted: Type, form: Form, context: Context): [array: Node, start: Node] {
  const access = accessOf(argument, context);
  const place = argument.value as Place;
  const asStrings = wanted.base === "character" && form === "array";
  const isStored =
    access?.form === "bytes" ? !asStrings : access?.form === "array" && asStrings === (place.type.base === "character");
  const shares = access && isStored && !(asStrings && place.substring);
  const storage = shares ? access.node : boxed(argument, asStrings, context);
  const start = shares ? startOf(place, context) : literal(0);
  if (asStrings || arrayClassOf(place.type) === arrayClassOf(wanted)) return [storage, start];
  return [context.runtime("reinterpret", builtin(arrayClassOf(wanted)), storage, start), literal(0)];
}

function viewFrom(storage: Node, start: Node): Node {
  if (isLiteral(start, 0)) return storage;
  const isWholeView = storage.is === "member" && sameNode(start, member(storage.object, "start"));
  return isWholeView && storage.key === "data" ? method(storage.object, "storage") : method(storage, "subarray", start);
}

/** The value as a parameter of the wanted type sees it. */
function valueFor(argument: DataArgument, wanted: Type, context: Context): Node {
  const value: Expression = argument.value;
  if (value.type.base === "character" && wanted.base === "character")
    return exact(wanted.length === undefined ? value : fit(value, constant(wanted.length)), context);
  if (suits(value.type, wanted)) return exact(value, context);
  if (value.is === "constant" && value.value === 0) return zeroOf(wanted, context);
  const [storage, start] = storageOf(argument, wanted, "bytes", context);
  if (wanted.base === "character") return context.runtime("textAt", storage, start, literal(wanted.length ?? 1));
  if (wanted.base === "complex") return context.runtime("complexAt", storage, start);
  return wanted.base === "logical" ? call(builtin("Boolean"), element(storage, start)) : element(storage, start);
}

/** A `Ref` to the argument's storage. There is none for a copy or for a plain variable. */
function referenceTo(argument: DataArgument, wanted: Type, context: Context): Node | undefined {
  if (argument.by !== "reference") return undefined;
  const place = argument.value;
  const { form, node } = accessTo(place, context);
  const length = lengthOf(wanted);
  const isStrings = form === "array" && place.type.base === "character";
  if (form === "bytes" || (form === "array" && !isStrings)) {
    const [whole, start] = storageOf(argument, wanted, "bytes", context);
    const storage = [whole, whole === node ? guardedIndex(place, start, context) : start];
    if (wanted.base === "character")
      return context.runtime("textRef", ...storage, length ? literal(length) : textLength(place, context));
    return context.runtime(
      wanted.base === "complex" ? "complexRef" : wanted.base === "logical" ? "logicalRef" : "elementRef",
      ...storage,
    );
  }
  if (!suits(place.type, wanted) || (form === "value" && node.is !== "member")) return undefined;
  let whole = node;
  if (isStrings) whole = context.runtime("refTo", node, startOf(place, context));
  else if (form === "value" && node.is === "member") whole = context.runtime("refTo", node.object, literal(node.key));
  if (place.type.base !== "character") return whole;
  if (!place.substring && (length ?? place.type.length) === place.type.length) return whole;
  const [first, last] = endsOf(place, context);
  const ends = [first, length ? sum(first, constant(length - 1)) : last];
  return context.runtime("substringRef", whole, ...ends.map((end) => asIndex(end, context)));
}

function libraryArgument(argument: DataArgument, passing: Data, context: Context): Node {
  const { value } = argument;
  const { type } = value;
  const isStored = accessOf(argument, context)?.form === "array";
  if (passing.form === "value") return exact(value, context);
  if (passing.form === "reference") {
    const reference = referenceTo(argument, type, context);
    if (!reference) return exact(value, context);
    return type.base === "real" && type.kind === 4 && !isStored ? context.runtime("real4Ref", reference) : reference;
  }
  if (passing.optional && !isStored)
    return type.base === "logical" || type.base === "character" ? literal(null) : exact(value, context);
  return viewFrom(...storageOf(argument, argument.as ?? type, "array", context));
}

/** The JavaScript arguments for one argument of the IR. */
export function argumentsFor(
  argument: DataArgument,
  passing: Exclude<Passing, { is: "procedure" }>,
  toLibrary: boolean,
  context: Context,
): Node[] {
  const { value } = argument;
  if (passing.is === "unused")
    return [value.is === "place" && value.within ? literal(undefined) : exact(value, context)];
  if (![value.type, passing.type].every(isIntrinsic) && !sameKind(value.type, passing.type))
    throw new Refusal(
      "argument-mismatch",
      `The argument ${passing.name.toUpperCase()} is ${typeName(passing.type)}, but is given ${typeName(value.type)}. Give them one type.`,
    );
  if (toLibrary) return [libraryArgument(argument, passing, context)];
  const { type, form } = passing;
  if (form === "value") return [valueFor(argument, type, context)];
  if (form === "reference") {
    const reference = referenceTo(argument, type, context);
    // A copy would lose the change.
    if (!reference && passing.changed && argument.by === "reference")
      throw new Refusal(
        "argument-mismatch",
        `${argument.value.variable.name.toUpperCase()} is changed through the argument ${passing.name.toUpperCase()}, which has another type. Give them one type.`,
      );
    return [reference ?? context.runtime("ref", valueFor(argument, type, context))];
  }
  notePassedOn(value);
  const [storage, start] = storageOf(argument, type, form, context);
  const length = needsLength(passing)
    ? [value.type.base === "character" ? textLength(value, context) : literal(1)]
    : [];
  return passing.offset ? [storage, start, ...length] : [viewFrom(storage, start), ...length];
}
