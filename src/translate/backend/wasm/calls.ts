// Calls of the program's own procedures.

import { absentArgumentFault } from "../../analysis/absence";
import type { Slot } from "../../analysis/call-graph";
import { constant, fit } from "../../ir/build";
import type { Argument, Call, Expression, Procedure } from "../../ir/index";
import { isArray, isWholeArray } from "../../ir/walk";
import { type Type, lengthOf, sameType } from "../../values/types";
import { Arguments } from "./arguments";
import { i32, local } from "./code/build";
import type { Node } from "./code/tree";
import type { Context, Reference } from "./context";
import type { Convention, Passing } from "./conventions";
import { indexOf } from "./operands";
import { inline, isWorthInlining } from "./inlining";
import { RESULT, ZEROS, widthOf } from "./layout";
import { libraryCall } from "./library-calls";
import { emptyFunction } from "./linker";
import { partsHolding } from "./places";
import { allocate, asDouble } from "./stack";
import { type Parts, loadParts, zeroOf } from "./values";
import type { Received } from "./variables";

/** A procedure's index in the table. */
export function indexOfProcedure(procedure: Procedure, { linker, procedures }: Context): Node {
  return procedure.is === "procedure-parameter"
    ? (procedures.get(procedure) as Node)
    : i32(linker.indexOf(linker.functionOf(procedure)));
}

const bare = (address: Node): Received => ({ is: "address", address, start: address, size: i32(0), length: i32(0) });

/** What stands in for an argument that is missing or of the wrong sort. Touching it fails. */
function unsuitable(given: string, slot: Slot, index: number, source: Call, context: Context): Received {
  const { callee } = source;
  const { linker } = context;
  const name = callee.is === "routine" ? callee.parameters[index]?.name : slot.variables.at(0)?.name;
  const fault = absentArgumentFault(name ?? "an argument", source, given);
  const parameter = callee.is === "routine" ? callee.parameters.at(index) : undefined;
  if (parameter?.is !== "procedure-parameter") return bare(i32(linker.absence(fault)));
  const failing = { ...emptyFunction(linker.conventions.of(parameter).signature), body: context.failing(fault) };
  return bare(i32(linker.indexOf(failing)));
}

/** Evaluates one argument, and gives a function that finishes it once the others have been evaluated. */
function argumentFor(
  source: Call,
  index: number,
  convention: Convention,
  list: Arguments,
  inlined: boolean,
  context: Context,
): () => Received {
  const [passing, slot] = [convention.parameters[index], convention.slots[index]];
  const argument: Argument | undefined = source.args.at(index);
  const settled = (one: Received) => () => one;
  if (passing.is === "nothing" || argument?.by === "absent") {
    if (argument && "value" in argument) list.discard(argument.value);
    return settled(
      passing.is === "value"
        ? { is: "value", parts: zeroOf(passing.type) }
        : passing.is === "address"
          ? bare(i32(ZEROS))
          : passing,
    );
  }
  if (!argument) return settled(unsuitable("no argument", slot, index, source, context));
  const takesData = slot.variables.length + slot.fixed.length > 0;
  if (argument.by === "procedure")
    return settled(
      slot.callees
        ? bare(indexOfProcedure(argument.procedure, context))
        : unsuitable("a subprogram", slot, index, source, context),
    );
  if (!takesData) return settled(unsuitable("data", slot, index, source, context));
  if (passing.is === "value") {
    const read = list.value(argument, passing.type);
    return () => ({ is: "value", parts: read() });
  }
  const { value } = argument;
  const length = paddedLength(value, slot, context);
  if (length)
    return settled({
      is: "address",
      ...list.reference({ by: "copy", value: fit(value, constant(length)) }, false, true),
    });
  // An inlined routine can work on the caller's own locals.
  const parts = inlined && !passing.storage && argument.by === "reference" && partsHolding(argument.value, context);
  if (parts && sharesLocals(source, value.type, context)) return settled({ is: "value", parts });
  const isScalar = slot.used && !passing.storage && !slot.variables.some(isArray);
  const isElement = value.is === "place" && (value.subscripts.length > 0 || (!!value.within && !isWholeArray(value)));
  const reference = isScalar
    ? list.scalar(argument, slot.changed, isElement, widestOf(slot))
    : list.reference(argument, slot.changed, isElement && isOneText(slot));
  return settled({ is: "address", ...reference });
}

const widestOf = ({ variables }: Slot): number =>
  variables.reduce((most, { type }) => Math.max(most, widthOf(type)), 0);

/** The length of a parameter that is only read, if its argument may be shorter and so must be padded with blanks. */
function paddedLength({ type }: Expression, slot: Slot, { linker }: Context): number | undefined {
  if (type.base !== "character" || !isOneText(slot) || slot.changed) return undefined;
  const [length, ...others] = slot.variables.map((variable) => lengthOf(variable.type));
  const isPassedOnAsArray = slot.outgoing.some(({ to }) => !isOneText(to) && to.used);
  const mayBeShorter = length && (type.length ?? 1) < length && others.every((other) => other === length);
  return mayBeShorter && !isPassedOnAsArray && !linker.facts.aliased.has(slot) ? length : undefined;
}

const isOneText = ({ used, variables }: Slot): boolean =>
  used && variables.length > 0 && variables.every((one) => one.type.base === "character" && !isArray(one));

/** Whether each parameter that is given a variable of this type in locals takes it as it is, so that none needs a copy. */
function sharesLocals({ args, callee }: Call, type: Type, context: Context): boolean {
  const { parameters, slots } = context.linker.conventions.of(callee);
  return args.every((argument, k) => {
    if (argument.by !== "reference" || !sameType(argument.value.type, type)) return true;
    const passing = parameters[k];
    if (passing.is === "nothing" || !partsHolding(argument.value, context)) return true;
    return (
      !(passing.is === "address" && passing.storage) && slots[k].variables.every((one) => sameType(one.type, type))
    );
  });
}

function nodesOf(one: Received, passing: Passing): Node[] {
  if (one.is !== "address") return one.is === "value" ? one.parts : [];
  if (passing.is !== "address") return [];
  return [
    one.address,
    ...(passing.storage ? [one.start, one.size] : []),
    ...(passing.length ? [one.length ?? i32(1)] : []),
  ];
}

/** The place for a result of characters. */
function roomForText(
  { resultLength }: Call,
  type: Type | undefined,
  context: Context,
): Pick<Reference, "address"> & { length: Node } {
  const length = resultLength ? context.pin(indexOf(resultLength, context)) : i32((type && lengthOf(type)) ?? 0);
  if (length.is === "constant") return { address: context.scratch(Number(length.value)), length };
  context.frame.allocates = true;
  return { address: allocate(asDouble(length), "the result", context).address, length };
}

export function callOf(source: Call, type: Type | undefined, context: Context): Parts {
  const { callee } = source;
  const { linker } = context;
  if (callee.is === "library") return libraryCall(source, callee, type, context);
  const convention = linker.conventions.of(callee);
  const list = new Arguments(context);
  const inlined = callee.is === "routine" && !convention.returnsText && isWorthInlining(callee, context);
  const pending = convention.parameters.map((_, k) => argumentFor(source, k, convention, list, inlined, context));
  list.copyIn();
  const given = pending.map((finish) => finish());
  if (inlined) {
    const results = inline(callee, given, convention, context);
    list.copyOut();
    return results;
  }
  const room = convention.returnsText ? roomForText(source, type, context) : undefined;
  const text = room ? [room.address, room.length] : [];
  const args = [...given.flatMap((one, k) => nodesOf(one, convention.parameters[k])), ...text];
  const results = convention.signature.results.map((one) => local(one));
  const { trace } = context;
  if (callee.is !== "procedure-parameter")
    context.emit({ is: "call", callee: linker.functionOf(callee), args, results, trace });
  else
    context.emit({
      is: "call",
      callee: convention.signature,
      args: [...args, indexOfProcedure(callee, context)],
      results,
      trace,
    });
  list.copyOut();
  if (type?.base === "character") return text;
  return type && convention.returnsInMemory
    ? loadParts(type, { address: i32(RESULT) }).map((part) => context.pin(part))
    : results;
}
