// What the shape of the call graph says about each routine: whether it can be entered twice, and how often it runs.

import type { CallGraph } from "../../analysis/call-graph";
import { fixpoint } from "../../analysis/worklist";
import type { Call, Routine, Statement } from "../../ir/index";
import { bodiesOf, eachExpression, expressionsOf } from "../../ir/walk";

function routinesReachedBy(call: Call, graph: CallGraph): Routine[] {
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

export const isLoop = ({ is }: Statement): boolean => ["do", "while", "repeat", "dispatch"].includes(is);

/** For each routine, the fewest loops that enclose it on any path of calls from the main program. */
export function findLoopDepths(main: Routine, graph: CallGraph): Map<Routine, number> {
  const depths = new Map([[main, 0]]);
  fixpoint([main], (routine, revisit) => {
    const note = (call: Call, depth: number) => {
      const nearer = routinesReachedBy(call, graph).filter((callee) => depth < (depths.get(callee) ?? Infinity));
      for (const callee of nearer) depths.set(callee, depth);
      revisit(nearer);
    };
    const visit = (body: Statement[], depth: number) => {
      for (const statement of body) {
        if (statement.is === "call") note(statement.call, depth);
        for (const e of expressionsOf(statement))
          eachExpression(e, (one) => one.is === "call" && note(one.call, depth));
        for (const inner of bodiesOf(statement)) visit(inner, depth + Number(isLoop(statement)));
      }
    };
    visit(routine.body, depths.get(routine) as number);
  });
  return depths;
}
