// Calls of fishpak's routines. They work on the program's arrays in place, and keep their plans in memory of their own.

import type { Ref } from "../../../convention/ref";
import { rootOf } from "../../analysis/worklist";
import { constant, placeOf, primitive, scalarVariable } from "../../ir/build";
import type { Argument, Call, LibraryParameter, LibraryRoutine, LibrarySignature, Procedure } from "../../ir/index";
import { isArray } from "../../ir/walk";
import { INTEGER, type Type, sizeOf } from "../../values/types";
import { Arguments, type DataArgument } from "./arguments";
import { toReal } from "./arithmetic";
import { indexOfProcedure } from "./calls";
import { callOf } from "./operands";
import { add, i32, op, select, signature, sub } from "./code/build";
import { Context, Frame, Message } from "./context";
import { resultOf } from "./conventions";
import type { Reading } from "./host/machine";
import type { Memory } from "./host/memory";
import { emptyFunction } from "./linker";
import { readingOf, received } from "./runtime-calls";
import type { Parts } from "./values";
import { inMemory } from "./variables";

class Cell implements Ref {
  constructor(
    private readonly memory: Memory,
    private readonly type: Type,
    private readonly address: number,
  ) {}

  get value(): number {
    return this.memory.number(this.type, this.address);
  }

  set value(value: number) {
    this.memory.set(this.type, this.address, value);
  }
}

/** A function that the routine can call back. It leaves its arguments in memory, in the types that the procedure takes. */
function callback(procedure: Procedure, { parameters, returns }: LibrarySignature, message: Message): Reading<unknown> {
  const { linker, at } = message.context;
  const { slots } = linker.facts.graph.calleesOf(procedure);
  const thunk = emptyFunction(signature(["i32"], []));
  const context = new Context(new Frame(linker, message.context.frame.translator, false), at);
  const cells = parameters.map((parameter, k) => {
    const slot = slots.at(k) && rootOf(slots[k]);
    const own = "type" in parameter ? parameter.type : undefined;
    const taken =
      slot?.variables.at(0)?.type ?? (procedure.is === "inline" ? procedure.formals.at(k)?.type : undefined);
    const type = (taken?.base === own?.base && taken) || own || { base: "integer" as const, kind: 4 as const };
    const [variable, address] = [scalarVariable(parameter.name, at, type, "temporary"), linker.layout.reserve(16)];
    context.homes.set(
      variable,
      inMemory(variable, { address: i32(address), start: i32(address), size: i32(16) }, [], context),
    );
    return { variable, address, isOutput: parameter.is === "output" };
  });
  const callee =
    procedure.is === "procedure-parameter" ? procedure : { is: "procedure-parameter" as const, name: procedure.name };
  if (callee !== procedure) linker.conventions.alias(callee, procedure);
  context.procedures.set(callee, thunk.parameters[0]);
  const args = cells.map(({ variable }): Argument => ({ by: "reference", value: placeOf(variable) }));
  const type =
    returns && (linker.facts.graph.calleesOf(procedure).members.map(resultOf).find(Boolean) ?? resultOf(procedure));
  thunk.body = context.capture(() => {
    thunk.results = callOf({ at, callee, args }, type, context)
      .slice(0, Number(Boolean(type)))
      .map((part) => toReal(part, "f64"));
  });
  const [entry, index] = [linker.indexOf(thunk), message.add(indexOfProcedure(procedure, message.context))];
  return (machine, given) =>
    (...values: (number | Ref)[]) => {
      const { memory, trace } = machine;
      cells.forEach(({ variable, address }, k) => {
        const value = values[k];
        memory.set(variable.type, address, typeof value === "object" ? value.value : (value ?? 0));
      });
      const result = machine.call(entry, index(machine, given));
      machine.trace = trace;
      cells.forEach(({ variable, address, isOutput }, k) => {
        if (isOutput) (values[k] as Ref).value = memory.number(variable.type, address);
      });
      return result;
    };
}

function arrayArgument(argument: DataArgument, list: Arguments, message: Message): Reading<unknown> {
  const { address, start, size } = list.reference(argument, true, false);
  const offset = sub(address, start);
  const [at, room] = [
    message.add(address),
    message.add(select(op("ge_u", size, offset), sub(add(start, size), address), i32(0))),
  ];
  const type = argument.as ?? argument.value.type;
  return (machine, args) => {
    const bytes = room(machine, args) >>> 0;
    return machine.memory.array(type, bytes && at(machine, args), bytes);
  };
}

function libraryArgument(
  argument: Argument,
  parameter: LibraryParameter,
  list: Arguments,
  message: Message,
): Reading<unknown> {
  if (argument.by === "absent") return () => undefined;
  if (argument.by === "procedure")
    return parameter.is === "callback" ? callback(argument.procedure, parameter.signature, message) : () => null;
  const { value } = argument;
  const { type } = value;
  if (parameter.is === "unused") return (list.discard(value), () => 0);
  if (parameter.is === "array") {
    const variable = argument.by === "reference" ? argument.value.variable : undefined;
    const isStored =
      variable &&
      (isArray(variable) ||
        (variable.role === "parameter" &&
          message.context.homeOf(variable).is === "memory" &&
          message.context.linker.regions.isGivenArrays(variable)));
    if (isStored || !parameter.optional) return arrayArgument(argument, list, message);
    return type.base === "logical" || type.base === "character" ? () => null : readingOf(value, message);
  }
  if (parameter.is !== "output" || argument.by === "copy")
    return readingOf(value.is === "place" ? firstElementOf(value) : value, message);
  const address = message.add(list.scalar(argument, true, true, sizeOf(type)).address);
  return (machine, args) => new Cell(machine.memory, type, address(machine, args));
}

/** A whole array that is given for a scalar stands for its first element. */
function firstElementOf(place: DataArgument["value"] & { is: "place" }): DataArgument["value"] {
  const { variable, within } = place;
  const lowest = variable.bounds.map(({ lower }, d) =>
    within?.type.base === "view" ? primitive("lower", [within, constant(d)], INTEGER) : lower,
  );
  return place.subscripts.length > 0 ? place : { ...place, subscripts: lowest };
}

export function libraryCall(
  source: Call,
  { module, name, parameters }: LibraryRoutine,
  type: Type | undefined,
  context: Context,
): Parts {
  context.linker.modules.add(module);
  const [message, list] = [new Message(context), new Arguments(context)];
  const readings = source.args
    .slice(0, parameters.length)
    .map((argument, k) => libraryArgument(argument, parameters[k], list, message));
  list.copyIn();
  const call: Reading<unknown> = (machine, args) =>
    machine.exported(module, name)(...readings.map((read) => read(machine, args)));
  const results = type ? received(call, type, message) : message.send(call);
  list.copyOut();
  return results;
}
