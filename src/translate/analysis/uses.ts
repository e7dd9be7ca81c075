// What one routine does by itself: the variables that it names and sets, and the calls that it makes.

import type { Call, Expression, Place, Procedure, Routine, Variable } from "../ir/index";
import {
  arraysChangedBy,
  boundsOf,
  eachExpression,
  eachStatement,
  expressionsOf,
  holderOf,
  targetsOf,
} from "../ir/walk";
import type { Type } from "../values/types";

export interface Uses {
  named: Set<Variable | Procedure>;
  /** A store into a field counts for the field, and for the variable that holds it. */
  set: Set<Variable>;
  /** The origins of its views, and the variables that hold those that are fields. */
  viewed: Set<Variable>;
  /** Each call, with the type of the value that the caller takes from it, if any. */
  calls: Map<Call, Type | undefined>;
}

export function usesOf(routine: Routine): Uses {
  const uses: Uses = { named: new Set(), set: new Set(), viewed: new Set(), calls: new Map() };
  const noteCall = (call: Call, type?: Type) => {
    uses.calls.set(call, type);
    uses.named.add(call.callee);
    for (const arg of call.args) if (arg.by === "procedure") uses.named.add(arg.procedure);
  };
  const noteStore = (place: Place) => uses.set.add(place.variable).add(holderOf(place));
  const note = (e: Expression) => {
    if (e.is === "place") uses.named.add(e.variable);
    else if (e.is === "call") noteCall(e.call, e.type);
    else if (e.is === "runtime") arraysChangedBy(e.call).forEach(noteStore);
    else if (e.is === "view") uses.viewed.add(e.origin.variable).add(holderOf(e.origin));
  };
  for (const bound of routine.variables.flatMap(boundsOf)) eachExpression(bound, note);
  for (const { body } of routine.inlineFunctions) eachExpression(body, note);
  eachStatement(routine.body, (statement) => {
    if (statement.is === "call") noteCall(statement.call);
    for (const e of expressionsOf(statement)) eachExpression(e, note);
    targetsOf(statement).forEach(noteStore);
  });
  return uses;
}
