// Finds the parameters for which some call gives no data: it has too few arguments, or it passes a procedure instead.

import type { Call } from "../ir/index";
import type { CallGraph, Slot } from "./call-graph";
import { rootOf } from "./worklist";

export function findAbsent(graph: CallGraph): Set<Slot> {
  const absent = new Set<Slot>();
  for (const { callees, edges } of graph.sites.values()) {
    for (const slot of callees.slots.slice(edges.length)) absent.add(rootOf(slot));
    for (const { argument, to } of edges) if (argument.by === "procedure" && to.variables.length > 0) absent.add(to);
  }
  // Passing a parameter on does not touch it, so the parameter that receives it may be absent in its turn.
  for (const slot of absent) for (const { to } of slot.outgoing) if (to.variables.length > 0) absent.add(to);
  return absent;
}

/** The message with which a run fails on touching a parameter for which a call has given something unsuitable. */
export const absentArgumentFault = (parameter: string, { callee, at }: Call, given: string): string =>
  `${parameter.toUpperCase()} is used, but the call of ${callee.name.toUpperCase()} at ${at.file}:${at.line} gave ${given} for it`;
