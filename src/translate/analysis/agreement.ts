// Checks that the two sides of each call agree, as far as they must, and finds the dummies that take anything.

import type { Diagnostics } from "../diagnostics";
import type { Argument, Type } from "./model";
import { sameType } from "../meaning/types";
import type { Cell, Graph, Link, Site } from "./graph";
import type { Passing, Procedure } from "./program";
import { isArray, isDesignator, isWholeArray } from "./uses";

/** The same type, but for the length of characters. */
export const alike = (a: Type, b: Type): boolean => (a.base === "character" ? b.base === a.base : sameType(a, b));

/** A character constant is Hollerith data to a numeric dummy. */
export const isText = (actual: Argument): boolean =>
  (actual.is === "constant" || actual.is === "named") && actual.type.base === "character";

/** Whether the place is one of a procedure whose code we do not have. */
export const isUnknown = (place: Cell): boolean => place.variables.length === 0 && place.fixed.length === 0;

const typeName = (type: Type) => (type.base === "character" ? "CHARACTER" : numericName(type.base, type.kind));
const numericName = (base: string, kind: number) => `${base.toUpperCase()}*${base === "complex" ? 2 * kind : kind}`;

function suits({ actual, to }: Link): boolean {
  if (actual.is === "procedure") return to.family !== undefined && to.variables.length === 0;
  if (to.family) return false;
  const [dummy] = to.variables;
  if (!dummy) {
    const first = to.incoming[0].actual;
    return first.is !== "procedure" && alike(first.type, actual.type);
  }
  const inArray = isDesignator(actual) && isArray(actual.variable);
  return alike(dummy.type, actual.type) && (isArray(dummy) ? inArray : !isWholeArray(actual));
}

const countOf = (procedure: Procedure): number | undefined => {
  if (procedure.origin === "source") return procedure.entry.dummies.length;
  return procedure.origin === "missing" ? undefined : procedure.signature.parameters.length;
};

function libraryFault({ actual }: Link, passing: Passing, graph: Graph): string | undefined {
  if (passing.is === "unused" || (passing.is === "data" && passing.optional)) return undefined;
  if (passing.is === "procedure") {
    if (actual.is !== "procedure") return "must be a subprogram. Name it in an EXTERNAL statement";
    const { length } = passing.signature.parameters;
    const odd = graph.family(actual.external).members.find((member) => (countOf(member) ?? length) !== length);
    return odd && `is called with ${length} arguments, but ${odd.name.toUpperCase()} takes ${countOf(odd)}`;
  }
  if (actual.is === "procedure") return "must be data, and this is a subprogram";
  if (passing.form === "array") return undefined;
  const { base } = actual.type;
  const fits = passing.type.base === "character" ? base === "character" : base === "integer" || base === "real";
  return fits ? undefined : `must be ${passing.type.base.toUpperCase()}, and this is ${typeName(actual.type)}`;
}

function checkLink(link: Link, graph: Graph, diagnostics: Diagnostics): void {
  const { actual, to, site, index } = link;
  const { at, callee } = site.call;
  const which = `Argument ${index + 1} of ${callee.name.toUpperCase()}`;
  if (site.library) {
    const fault = libraryFault(link, to.fixed[0], graph);
    if (fault) diagnostics.error(at, "argument-mismatch", `${which} ${fault}.`);
  } else if (to.ignored || to.fixed.length > 0) return;
  else if (actual.is === "procedure") {
    if (to.variables.length === 0) return;
    const name = to.variables[0].name.toUpperCase();
    diagnostics.error(
      at,
      "argument-mismatch",
      `${which} is a subprogram, but its dummy ${name} is data. Declare ${name} EXTERNAL.`,
    );
  } else if (to.family) {
    diagnostics.error(
      at,
      "argument-mismatch",
      `${which} must be a subprogram. Pass one that is named in an EXTERNAL statement.`,
    );
  } else if (to.variables.length > 0 && !isDesignator(actual) && !isText(actual)) {
    const { type } = to.variables[0];
    if (alike(type, actual.type)) return;
    const types = `${typeName(actual.type)}, but its dummy is ${typeName(type)}`;
    diagnostics.warning(at, "argument-mismatch", `${which} is ${types}. Its bits are passed, not its value.`);
  }
}

function checkSite({ call, family, links }: Site, graph: Graph, diagnostics: Diagnostics): void {
  const name = call.callee.name.toUpperCase();
  const procedure = graph.procedures.get(call.callee);
  if (procedure?.origin === "dummy") {
    for (const { to, index } of family.sites[0].call === call ? links : []) {
      const odd = to.used && to.variables.find(({ type }) => !alike(type, to.variables[0].type));
      if (!odd) continue;
      const types = `${typeName(to.variables[0].type)} in one and ${typeName(odd.type)} in another`;
      diagnostics.error(
        call.at,
        "argument-mismatch",
        `Of the subprograms passed as ${name}, argument ${index + 1} is ${types}. Make them agree.`,
      );
    }
    const { members } = family;
    if (members.length > 0 && members.every((member) => (countOf(member) ?? 0) > links.length)) {
      diagnostics.error(
        call.at,
        "argument-count",
        `What is passed as ${name} takes ${countOf(members[0])} arguments, but this call has ${links.length}. Make them agree.`,
      );
    }
  }
  if (!("type" in call) || !call.callee.type) return;
  if (procedure?.origin !== "source" && procedure?.origin !== "library") return;
  const result = procedure.origin === "source" ? procedure.entry.result?.type : procedure.signature.result;
  const { type } = call.callee;
  if (!result) diagnostics.error(call.at, "result-mismatch", `${name} is a subroutine, and has no value. Use CALL.`);
  else if (result.base === "real" && type.base === "real" && procedure.origin === "library") return;
  else if (!alike(result, type)) {
    const message = `${name} is ${typeName(type)} here, but it returns ${typeName(result)}. Declare it so in this unit.`;
    diagnostics.error(call.at, "result-mismatch", message);
  }
}

export function checkAgreement(graph: Graph, diagnostics: Diagnostics): void {
  for (const link of graph.links) {
    const { to } = link;
    if (!to.used && to.fixed.length === 0 && !suits(link)) to.ignored = true;
  }
  for (const link of graph.links) checkLink(link, graph, diagnostics);
  for (const site of graph.sites.values()) checkSite(site, graph, diagnostics);
}
