// Lowers a program unit in two steps, because a call can be checked only once every routine has been declared.

import type { Location } from "../diagnostics";
import type * as ir from "../ir/index";
import type * as model from "../meaning/model";
import { INTEGER, type Type } from "../values/types";
import { applyByteOrder } from "./byte-order";
import { Context, type Environment, typeOf } from "./context";
import { declareEntries, jumpToEntry, lowerEntry } from "./entries";
import { lowerBody, lowerReturn } from "./statements";
import { lowerStorage } from "./storage";

export interface DeclaredUnit {
  context: Context;
  /** The routines for the entries of a unit that has more than one. */
  entries: ir.Routine[];
}

/** The environments in which a main program has been declared. */
const withMain = new WeakSet<Environment>();

const KINDS = { program: "main", subroutine: "procedure", function: "procedure", "block data": "data" } as const;

function emptyRoutine(unit: model.Unit, name: string, at: Location, returns: Type | undefined): ir.Routine {
  const lists = { parameters: [], variables: [], constants: [], inlineFunctions: [], areas: [], body: [] };
  const { recursive } = unit;
  return {
    is: "routine",
    kind: KINDS[unit.is],
    name,
    unitName: unit.name || "main",
    at,
    exported: true,
    recursive,
    returns,
    preamble: [],
    heading: [],
    ...lists,
  };
}

function returnedBy({ result, alternates }: model.Entry): Type | undefined {
  return result ? typeOf(result.type) : alternates > 0 ? INTEGER : undefined;
}

/** The area that a function's results share if they have different types. */
const resultAreaOf = (unit: model.Unit): model.Area | undefined => unit.entries[0].result?.shared?.area;

export function declareUnit(unit: model.Unit, environment: Environment): DeclaredUnit {
  const [first] = unit.entries;
  const sharesResults = resultAreaOf(unit) !== undefined;
  const returns = sharesResults ? undefined : unit.entries.map(returnedBy).find(Boolean);
  const hasEntries = unit.entries.length > 1;
  // Fortran's names are in lower case here, so the master's name cannot clash with one.
  const routine = emptyRoutine(unit, hasEntries ? `${unit.name}Entries` : unit.name, unit.at, returns);
  const context = new Context(unit, routine, environment);
  if (routine.kind === "main") withMain.add(environment);
  routine.preamble = unit.preamble;
  routine.heading = unit.heading.map(({ at, text }) => ({ at, text }));
  routine.variables = unit.variables.map((variable) => context.variable(variable));
  routine.exported = !hasEntries;
  if (first.result && !sharesResults) routine.result = context.variable(first.result);

  const entries = hasEntries ? unit.entries.map((one) => emptyRoutine(unit, one.name, one.at, returnedBy(one))) : [];
  if (hasEntries) declareEntries(entries, context);
  else routine.parameters = first.dummies.map((dummy) => context.parameter(dummy));
  if (routine.kind === "procedure")
    unit.entries.forEach((entry, k) => environment.linker.define(entries[k] ?? routine, entry));
  return { context, entries };
}

export function lowerUnit({ context, entries }: DeclaredUnit): ir.Routine[] {
  const { unit, routine, environment } = context;
  const { linker } = environment;
  const resultArea = resultAreaOf(unit);
  const results = resultArea && linker.block(`${unit.name}Result`);
  lowerStorage(context, (area) => {
    if (area === resultArea) return results;
    return area.common === undefined ? undefined : linker.block(area.common);
  });
  routine.inlineFunctions = unit.statementFunctions.map((definition) => context.inlineFunction(definition));
  const start = entries.length > 0 ? [jumpToEntry(context)] : [];
  routine.body = [...start, ...lowerBody(unit.body, context), lowerReturn(unit.at, undefined, context)];
  applyByteOrder(routine, withMain.has(environment), environment.options);
  entries.forEach((entry, k) => lowerEntry(entry, k, context, results));
  return [routine, ...entries];
}
