// Finds the routines whose calls do nothing but work out a value, so that one whose value is not needed can be skipped.

import type { Expression, Routine, Variable } from "../ir/index";
import { eachExpression, eachStatement, expressionsOf, operandsOf } from "../ir/walk";
import type { CallGraph, CalleeSet } from "./call-graph";
import { storedBy } from "./changes";
import { append, fixpoint } from "./worklist";

const actsAlone = (e: Expression): boolean => e.is === "allocate" || (e.is === "runtime" && e.call.sideEffects);

function actsByItself(routine: Routine, graph: CallGraph, retained: Set<Variable>): boolean {
  const outlivesCall = (one: Variable) => one.role === "parameter" || one.shared?.area.block || retained.has(one);
  let acts = routine.variables.some((one) => graph.slot(one).changed && outlivesCall(one));
  acts ||= [...storedBy(routine, graph)].some(({ role }) => role === "referent");
  const note = (value: Expression) => eachExpression(value, (e) => (acts ||= actsAlone(e)));
  routine.inlineFunctions.forEach(({ body }) => note(body));
  eachStatement(routine.body, (statement) => {
    acts ||= ["transfer", "runtime", "trap", "free"].includes(statement.is);
    expressionsOf(statement).forEach(note);
  });
  return acts;
}

/** Gives a test of whether evaluating an expression can do anything but give its value. */
export function findSideEffects(graph: CallGraph, retained: Set<Variable>): (e: Expression) => boolean {
  const impure = new Set([...graph.uses.keys()].filter((routine) => actsByItself(routine, graph, retained)));
  // The library's functions only give constants, and its subroutines change their arguments, which is seen anyway.
  const mayAct = ({ members }: CalleeSet) =>
    members.length === 0 || members.some((one) => one.is === "missing" || (one.is === "routine" && impure.has(one)));
  const callers = new Map<CalleeSet, Routine[]>();
  for (const site of graph.sites.values())
    for (const callees of graph.reachedBy(site)) append(callers, callees, site.caller);
  fixpoint(callers.keys(), (callees, revisit) => {
    if (!mayAct(callees)) return;
    for (const caller of callers.get(callees) ?? []) {
      if (!impure.has(caller)) revisit([graph.calleesOf(caller)]);
      impure.add(caller);
    }
  });
  const acts = (e: Expression): boolean => {
    if (e.is === "call" && mayAct(graph.calleesOf(e.call.callee))) return true;
    if (actsAlone(e)) return true;
    return (e.is === "inline-call" && acts(e.callee.body)) || operandsOf(e).some(acts);
  };
  return acts;
}
