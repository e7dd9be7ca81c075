// Finds the variables that can be changed, by their own routine or by one that they are passed to.

import type { Routine, Variable } from "../ir/index";
import { holderOf, isArray, isIndirect } from "../ir/walk";
import { type CallGraph, type Edge, type Slot, callsLibrary, isUnknown } from "./call-graph";
import { fixpoint } from "./worklist";

/**
 * Code that we cannot see is taken to change whole arrays, the variables given to a subroutine that is a parameter, and
 * a local that nothing else sets.
 */
function looksLikeOutput(slot: Slot, graph: CallGraph): boolean {
  if (!slot.incoming.every(({ from }) => from)) return false;
  return slot.incoming.some(({ argument, site }) => {
    if (argument.by !== "reference") return false;
    const { variable, subscripts } = argument.value;
    const { callee } = site.call;
    if (isArray(variable)) return subscripts.length === 0;
    if (callee.is === "procedure-parameter") return !callee.returns && site.callees.members.length === 0;
    const isSet = variable.initial.length > 0 || graph.uses.get(site.caller)?.set.has(variable);
    return variable.role === "local" && !variable.shared && !isSet;
  });
}

/** Whether a scalar stands in for an array that a library routine does not need. */
export function isPlaceholder(edge: Edge): boolean {
  const [{ argument }, [parameter]] = [edge, edge.to.fixed];
  const isOptional = callsLibrary(edge) && parameter.is === "array" && parameter.optional === true;
  return isOptional && argument.by === "reference" && !isArray(argument.value.variable);
}

/** The variables, fields and referents that a routine stores into, or passes to a parameter that can be changed. */
export function storedBy(routine: Routine, graph: CallGraph): Set<Variable> {
  const uses = graph.uses.get(routine);
  const stored = new Set(uses?.set);
  for (const call of uses?.calls.keys() ?? [])
    for (const { argument, to, from } of graph.sites.get(call)?.edges ?? [])
      if (argument.by === "reference" && to.changed && from?.changed)
        stored.add(argument.value.variable).add(holderOf(argument.value));
  return stored;
}

/** Sets `changed` in every slot that can be changed. */
export function findChanges(graph: CallGraph): void {
  for (const { set } of graph.uses.values()) for (const variable of set) graph.slot(variable).changed = true;
  for (const { named } of graph.uses.values())
    for (const one of named) if (one.is === "variable" && isIndirect(one)) graph.slot(one).changed = true;
  for (const slot of new Set(graph.edges.map(({ to }) => to))) {
    if (slot.ignored) continue;
    if (slot.fixed.some(({ is }) => is === "output" || is === "array")) slot.changed = true;
    if (isUnknown(slot) && looksLikeOutput(slot, graph)) slot.changed = true;
  }
  fixpoint(graph.edges, (edge, revisit) => {
    const { argument, to } = edge;
    const from = argument.by === "reference" && graph.slot(holderOf(argument.value));
    if (!from || from.changed || !to.changed || isPlaceholder(edge)) return;
    from.changed = true;
    revisit(from.incoming);
  });
}
