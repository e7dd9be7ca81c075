// Lowers a program unit in two steps, because a call can be checked only once every routine has been declared.

import type * as ir from "../ir/index";
import type * as model from "../meaning/model";
import { INTEGER, type Type } from "../values/types";
import { applyByteOrder } from "./byte-order";
import { Context, type Environment } from "./context";
import { declareEntries, jumpToEntry, lowerEntry } from "./entries";
import { enter, leave } from "./lifetimes";
import { emptyRoutine } from "./routines";
import { lowerBody, lowerReturn } from "./statements";
import { lowerStorage } from "./storage";

export interface DeclaredUnit {
  context: Context;
  /** The routines for the entries of a unit that has more than one. */
  entries: ir.Routine[];
}

/** The environments in which a main program has been declared. */
const withMain = new WeakSet<Environment>();

function returnedBy({ result, alternates }: model.Entry, { representation }: Environment): Type | undefined {
  return result ? representation.returnedFor(result) : alternates > 0 ? INTEGER : undefined;
}

/** The area that a function's results share if they have different types. */
const resultAreaOf = (unit: model.Unit): model.Area | undefined => unit.entries[0].result?.shared?.area;

export function declareUnit(unit: model.Unit, environment: Environment): DeclaredUnit {
  const [first] = unit.entries;
  const sharesResults = resultAreaOf(unit) !== undefined;
  const returns = sharesResults ? undefined : unit.entries.map((entry) => returnedBy(entry, environment)).find(Boolean);
  const hasEntries = unit.entries.length > 1;
  // Fortran's names are in lower case here, so the master's name cannot clash with one.
  const routine = emptyRoutine(unit, hasEntries ? `${unit.name}Entries` : unit.name, unit.at, returns);
  const context = new Context(unit, routine, environment);
  if (routine.kind === "main") withMain.add(environment);
  routine.preamble = unit.preamble;
  routine.heading = unit.heading.map(({ at, text }) => ({ at, text }));
  routine.exported &&= !hasEntries;
  if (first.result && returns) routine.result = context.variable(first.result);

  const entries = hasEntries
    ? unit.entries.map((one) => emptyRoutine(unit, one.name, one.at, returnedBy(one, environment)))
    : [];
  if (hasEntries) declareEntries(entries, context);
  else routine.parameters = context.variables.parametersOf(first);
  environment.linker.declare(unit, routine);
  if (routine.kind === "procedure")
    unit.entries.forEach((entry, k) => environment.linker.define(entries[k] ?? routine, entry));
  return { context, entries };
}

export function lowerUnit({ context, entries }: DeclaredUnit): ir.Routine[] {
  const { unit, routine, environment } = context;
  const { linker } = environment;
  const resultArea = resultAreaOf(unit);
  const results = resultArea && linker.block(`${unit.name}Result`);
  lowerStorage(context, results);
  for (const definition of unit.statementFunctions.filter(({ isExpanded }) => !isExpanded))
    environment.diagnostics.attempt(definition.at, () => context.inlineFunction(definition));
  const prologue = context.block(() =>
    enter(
      unit.variables.filter(({ inBlock }) => !inBlock),
      context,
    ),
  );
  const epilogue = routine.kind === "procedure" ? context.block(() => leave(unit.variables, context)) : [];
  if (epilogue.length > 0) context.exit = { label: "leave", isUsed: false };
  const start = entries.length > 0 ? [jumpToEntry(context)] : [];
  const body = lowerBody(unit.body, context);
  if (context.exit?.isUsed) body.push({ at: unit.at, is: "label", label: context.exit.label });
  routine.body = [
    ...prologue,
    ...context.entry,
    ...start,
    ...body,
    ...epilogue,
    lowerReturn(unit.at, undefined, context),
  ];
  applyByteOrder(routine, withMain.has(environment), environment.options);
  entries.forEach((entry, k) => lowerEntry(entry, k, context, results));
  return [routine, ...entries];
}
