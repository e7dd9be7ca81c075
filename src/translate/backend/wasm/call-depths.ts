// What the shape of the call graph says about how often each routine runs.

import type { CallGraph } from "../../analysis/call-graph";
import { routinesReachedBy } from "../../analysis/reentry";
import { fixpoint } from "../../analysis/worklist";
import type { Call, Routine, Statement } from "../../ir/index";
import { bodiesOf, eachExpression, expressionsOf } from "../../ir/walk";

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
