// Makes routines that have nothing in them yet.

import type { Location } from "../diagnostics";
import type * as ir from "../ir/index";
import type * as model from "../meaning/model";
import type { Type } from "../values/types";

const KINDS = {
  program: "main",
  subroutine: "procedure",
  function: "procedure",
  "block data": "data",
  module: "data",
} as const;

export function emptyRoutine(unit: model.Unit, name: string, at: Location, returns: Type | undefined): ir.Routine {
  const lists = { parameters: [], variables: [], constants: [], inlineFunctions: [], areas: [], body: [] };
  const { recursive } = unit;
  const exported = !unit.host || unit.host.is === "module";
  return {
    is: "routine",
    kind: KINDS[unit.is],
    name,
    unitName: unit.name || "main",
    at,
    exported,
    recursive,
    returns,
    preamble: [],
    heading: [],
    ...lists,
  };
}

/** The unit of a subroutine that `lower` makes up. */
export function emptyUnit(name: string, at: Location, dummies: model.Variable[]): model.Unit {
  const lists = {
    constants: [],
    statementFunctions: [],
    types: [],
    externals: [],
    areas: [],
    namelists: [],
    formats: [],
  };
  const entries = [{ name, at, dummies, alternates: 0 }];
  return {
    is: "subroutine",
    name,
    at,
    recursive: true,
    entries,
    variables: dummies,
    preamble: [],
    heading: [],
    body: [],
    ...lists,
  };
}
