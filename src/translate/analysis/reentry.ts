// Finds the routines that a cycle of calls can enter twice, whether or not they are declared RECURSIVE.

import type { Call, Routine } from "../ir/index";
import type { CallGraph } from "./call-graph";
import { fixpoint } from "./worklist";

export function routinesReachedBy(call: Call, graph: CallGraph): Routine[] {
  const site = graph.sites.get(call);
  const members = site ? graph.reachedBy(site).flatMap(({ members }) => members) : [];
  return members.filter((member) => member.is === "routine");
}

/** The routines that may be entered while they are running. Those on a path from one cycle to another are among them. */
export function findReentrant(graph: CallGraph): Set<Routine> {
  const remaining = new Set(graph.uses.keys());
  const neighbours = () => new Map([...remaining].map((routine) => [routine, new Set<Routine>()]));
  const [callees, callers] = [neighbours(), neighbours()];
  for (const [call, { caller }] of graph.sites)
    for (const callee of routinesReachedBy(call, graph)) {
      callees.get(caller)?.add(callee);
      callers.get(callee)?.add(caller);
    }
  fixpoint([...remaining], (routine, revisit) => {
    const [below, above] = [callees, callers].map((map) => map.get(routine) as Set<Routine>);
    if (!remaining.has(routine) || (below.size > 0 && above.size > 0)) return;
    remaining.delete(routine);
    for (const callee of below) callers.get(callee)?.delete(routine);
    for (const caller of above) callees.get(caller)?.delete(routine);
    revisit([...below, ...above]);
  });
  return remaining;
}
