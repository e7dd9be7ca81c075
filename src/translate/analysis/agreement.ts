// Checks that the two sides of each call agree, where only the call graph can tell what the other side is.

import type { Diagnostics } from "../diagnostics";
import type { Expression, Procedure } from "../ir/index";
import { isArray, isWholeArray } from "../ir/walk";
import { sameKind, typeName } from "../values/types";
import { type CallGraph, type CallSite, type Edge, callsLibrary, fixedParametersOf } from "./call-graph";

/** A character constant may be Hollerith data for a numeric parameter. */
export const isTextConstant = (e: Expression): boolean =>
  (e.is === "constant" || e.is === "named") && e.type.base === "character";

function suits({ argument, to }: Edge): boolean {
  if (argument.by === "absent") return true;
  if (argument.by === "procedure") return to.callees !== undefined && to.variables.length === 0;
  if (to.callees) return false;
  const { value } = argument;
  const [parameter] = to.variables;
  if (!parameter) {
    const first = to.incoming[0].argument;
    return "value" in first && sameKind(first.value.type, value.type);
  }
  const inArray = argument.by === "reference" && isArray(argument.value.variable);
  return sameKind(parameter.type, value.type) && (isArray(parameter) ? inArray : !isWholeArray(value));
}

function parameterCount(procedure: Procedure): number | undefined {
  if (procedure.is === "routine") return procedure.parameters.length;
  return procedure.is === "missing" ? undefined : fixedParametersOf(procedure).length;
}

function callbackFault({ argument, to }: Edge, graph: CallGraph): string | undefined {
  const [parameter] = to.fixed;
  if (parameter.is !== "callback" || argument.by !== "procedure") return undefined;
  const { length } = parameter.signature.parameters;
  const odd = graph.calleesOf(argument.procedure).members.find((one) => (parameterCount(one) ?? length) !== length);
  return odd && `is called with ${length} arguments, but ${odd.name.toUpperCase()} takes ${parameterCount(odd)}.`;
}

function checkEdge(edge: Edge, graph: CallGraph, diagnostics: Diagnostics): void {
  const { argument, to, site, index } = edge;
  const { at, callee } = site.call;
  const report = (severity: "error" | "warning", fault?: string) =>
    fault &&
    diagnostics[severity](at, "argument-mismatch", `Argument ${index + 1} of ${callee.name.toUpperCase()} ${fault}`);
  const [parameter] = to.variables;
  if (callsLibrary(edge)) report("error", callbackFault(edge, graph));
  else if (to.ignored || to.fixed.length > 0 || argument.by === "absent") return;
  else if (argument.by === "procedure") {
    const name = parameter?.name.toUpperCase();
    report("warning", name && `is a subprogram, but its dummy ${name} is data. The call will fail if ${name} is used.`);
  } else if (to.callees)
    report("warning", "is data, but its dummy is a subprogram. The call will fail if that is called.");
  else if (parameter && argument.by === "copy" && !isTextConstant(argument.value)) {
    const { type } = argument.value;
    if (sameKind(parameter.type, type)) return;
    const types = `${typeName(type)}, but its dummy is ${typeName(parameter.type)}`;
    report("warning", `is ${types}. Its bits are passed, not its value.`);
  }
}

function checkIndirectCall({ call, callees, edges }: CallSite, diagnostics: Diagnostics): void {
  const name = call.callee.name.toUpperCase();
  for (const { to, index } of callees.sites[0].call === call ? edges : []) {
    const odd = to.used && to.variables.find(({ type }) => !sameKind(type, to.variables[0].type));
    if (!odd) continue;
    const types = `${typeName(to.variables[0].type)} in one and ${typeName(odd.type)} in another`;
    const message = `Of the subprograms passed as ${name}, argument ${index + 1} is ${types}. Each gets the argument's bits.`;
    diagnostics.warning(call.at, "argument-mismatch", message);
  }
  const counts = callees.members.map(parameterCount);
  if (counts.length === 0 || counts.some((count = 0) => count <= edges.length)) return;
  const message = `What is passed as ${name} takes ${counts[0]} arguments, but this call has ${edges.length}. The call will fail if it uses the rest.`;
  diagnostics.warning(call.at, "argument-count", message);
}

/** Marks the parameters that are never used and are given arguments that do not suit them. Any argument will do there. */
export function findIgnored(graph: CallGraph): void {
  for (const edge of graph.edges)
    if (!edge.to.used && edge.to.fixed.length === 0 && !suits(edge)) edge.to.ignored = true;
}

export function checkAgreement(graph: CallGraph, diagnostics: Diagnostics): void {
  for (const edge of graph.edges) checkEdge(edge, graph, diagnostics);
  for (const site of graph.sites.values())
    if (site.call.callee.is === "procedure-parameter") checkIndirectCall(site, diagnostics);
}
