// Writes the function of a procedure.

import { fail } from "../../../fortran/faults";
import type { Slot } from "../../analysis/call-graph";
import { placeOf, scalarVariable } from "../../ir/build";
import type {
  Argument,
  Expression,
  InlineFunction,
  LibraryRoutine,
  Procedure,
  Routine,
  Variable,
} from "../../ir/index";
import { constant as irConstant } from "../../ir/build";
import type { Type } from "../../values/types";
import { block, branch, constant, i32, label, local, set } from "./code/build";
import type { Definition, Node } from "./code/tree";
import { Context, Frame } from "./context";
import { type Convention, typesOf } from "./conventions";
import { storedValue } from "./expressions";
import { RESULT } from "./layout";
import type { Linker } from "./linker";
import { allocate, mark } from "./stack";
import { BodyWriter } from "./statements";
import { storeText } from "./text";
import { type Parts, storeParts, zeroOf } from "./values";
import { type Received, Variables, inMemory } from "./variables";
import { callOf } from "./calls";
import type { Location } from "../../diagnostics";

/** Writes a routine's statements into the function in hand, and gives its result. Characters are stored in `text`. */
export function writeBody(
  routine: Routine,
  received: Received[],
  text: { address: Node; length: Node },
  context: Context,
): Parts {
  const { frame } = context;
  const { returns, body } = routine;
  const [variables, end] = [new Variables(routine, context, text.length), label()];
  const zeros = returns && returns.base !== "character" ? zeroOf(returns) : [];
  const results = zeros.map(({ type }) => local(type));
  const give = (value?: Expression) => {
    if (value?.type.base === "character") storeText(text, value, context);
    else if (value) context.emit(...storedValue(value, context).map((part, k) => set(results[k], part)));
  };
  const [outer, start] = [frame.movesStack, frame.body.length];
  frame.movesStack = false;
  frame.open.push(routine);
  variables.enter(received);
  context.emit(...results.map((result, k) => set(result, zeros[k])));
  const last = body.findLast(({ is }) => is !== "comment");
  let jumps = false;
  const statements = context.capture(() => {
    const leave = (value?: Expression) => {
      give(value);
      context.emit(branch(end));
      jumps = true;
    };
    new BodyWriter(context, leave).write(last?.is === "return" ? body.filter((one) => one !== last) : body);
    if (last?.is === "return") new BodyWriter(context, give).write([last]);
  });
  for (const one of jumps ? [block(end, statements)] : statements) context.emit(one);
  variables.leave();
  if (frame.movesStack) {
    const { save, restore } = mark();
    frame.body.splice(start, 0, save);
    context.emit(restore);
  }
  frame.movesStack = outer;
  frame.open.pop();
  return results;
}

function receivedBy({ parameters }: Definition, convention: Convention, linker: Linker): Received[] {
  let next = 0;
  return convention.parameters.map((passing, k): Received => {
    const nodes = parameters.slice(next, (next += typesOf(passing).length));
    if (passing.is !== "address") return passing.is === "value" ? { is: "value", parts: nodes } : passing;
    const [address, start = address, size = i32(0)]: Node[] = passing.storage ? nodes : nodes.slice(0, 1);
    const regions = linker.conventions.regionsAt(convention.slots[k]);
    return { is: "address", address, start, size, length: passing.length ? nodes.at(-1) : undefined, regions };
  });
}

/** The type of what the calls give at a position. */
const givenType = ({ incoming }: Slot): Type | undefined =>
  incoming.flatMap(({ argument }) => ("value" in argument ? [argument.value.type] : [])).at(0);

/** The body of an intrinsic or a library routine that is passed as an argument. */
function writeAdapter(
  procedure: InlineFunction | LibraryRoutine,
  received: Received[],
  { slots }: Convention,
  context: Context,
): Parts {
  const { at } = context;
  const bind = (variable: Variable, one: Received) =>
    one.is === "address" &&
    context.homes.set(
      variable,
      inMemory(
        variable,
        one,
        variable.bounds.map(() => ({ lower: i32(1) })),
        context,
      ),
    );
  if (procedure.is === "inline") {
    procedure.formals.forEach((formal, k) => bind(formal, received[k]));
    return storedValue(procedure.body, context);
  }
  const args = procedure.parameters.map((parameter, k): Argument => {
    const one = received[k];
    if (parameter.is === "unused" || one.is !== "address") return { by: "absent" };
    if (parameter.is === "callback") {
      const callee = { is: "procedure-parameter" as const, name: parameter.name };
      const passed = slots[k].incoming.flatMap(({ argument }) =>
        argument.by === "procedure" ? [argument.procedure] : [],
      );
      if (passed.length > 0) context.linker.conventions.alias(callee, passed[0]);
      context.procedures.set(callee, one.address);
      return { by: "procedure", procedure: callee };
    }
    const variable = scalarVariable(parameter.name, at, givenType(slots[k]) ?? parameter.type, "temporary");
    if (parameter.is === "array") variable.bounds = [{ lower: irConstant(1) }];
    bind(variable, one);
    return { by: "reference", value: placeOf(variable) };
  });
  return callOf({ at, callee: procedure, args }, procedure.returns, context);
}

export function writeFunction(procedure: Procedure, definition: Definition, linker: Linker, start: Location): void {
  const convention = linker.conventions.of(procedure);
  const frame = new Frame(linker, procedure.is === "routine" && linker.reentrant.has(procedure));
  const context = new Context(frame, "at" in procedure ? procedure.at : start);
  if (procedure.is === "missing" || procedure.is === "procedure-parameter") {
    definition.body = context.failure(
      () => () => fail(`${procedure.name.toUpperCase()} is called, but is neither in the sources nor in fishpak`),
    );
    for (const one of definition.body) if (one.is === "call") one.trace = [];
    return;
  }
  const received = receivedBy(definition, convention, linker);
  const [address, length] = convention.returnsText ? definition.parameters.slice(-2) : [i32(0), i32(0)];
  const results =
    procedure.is === "routine"
      ? writeBody(procedure, received, { address, length }, context)
      : writeAdapter(procedure, received, convention, context);
  if (convention.returnsInMemory) {
    const type = procedure.is === "inline" ? procedure.body.type : procedure.returns;
    if (type) context.emit(...storeParts(type, { address: i32(RESULT) }, results));
  } else definition.results = results;
  definition.body = frame.body;
  if (frame.bytes === 0) return;
  context.at = "at" in procedure ? procedure.at : start;
  const { save, restore } = mark();
  const prologue = context.capture(() =>
    context.emit(set(frame.base, allocate(constant("f64", frame.bytes), "another call", context).address)),
  );
  definition.body = [save, ...prologue, ...frame.body, restore];
}
