// Writes the function of a procedure, which takes its arguments and gives its result as its convention says.

import { fail } from "../../../fortran/faults";
import type { Slot } from "../../analysis/call-graph";
import type { Location } from "../../diagnostics";
import { constant as irConstant, placeOf, scalarVariable } from "../../ir/build";
import type { Argument, InlineFunction, LibraryRoutine, Procedure, Variable } from "../../ir/index";
import type { Type } from "../../values/types";
import { constant, i32, set } from "./code/build";
import type { Definition, Node } from "./code/tree";
import { Context, Frame } from "./context";
import { type Convention, typesOf } from "./conventions";
import { TRANSLATOR } from "./expressions";
import { RESULT } from "./layout";
import type { Linker } from "./linker";
import { callOf, storedValue } from "./operands";
import { writeBody } from "./routines";
import { allocate, mark } from "./stack";
import { type Parts, storeParts } from "./values";
import { type Received, inMemory } from "./variables";

function receivedBy({ parameters }: Definition, convention: Convention, linker: Linker): Received[] {
  let next = 0;
  return convention.parameters.map((passing, k): Received => {
    const nodes = parameters.slice(next, (next += typesOf(passing).length));
    if (passing.is !== "address") return passing.is === "value" ? { is: "value", parts: nodes } : passing;
    const [address, start = address, size = i32(0)]: Node[] = passing.storage ? nodes : nodes.slice(0, 1);
    const regions = linker.regions.at(convention.slots[k]);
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
  const frame = new Frame(linker, TRANSLATOR, procedure.is === "routine" && linker.reentrant.has(procedure));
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
