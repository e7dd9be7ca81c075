// Finds the assignments that lowering writes for safety's sake, and that a port can do without.

import { effectsOf, effectsOfValues } from "../../analysis/effects";
import type { Expression, Routine, Statement, Variable } from "../../ir/index";
import { boundsOf, eachStatement, hasSideEffects, isSimple } from "../../ir/walk";
import type { Port } from "./port";

export function findDeadStores({ body, variables }: Routine, { facts, checked }: Port): Set<Statement> {
  const dead = new Set<Statement>();
  const diesOnReturn = (one: Variable) =>
    (one.role === "local" || one.role === "temporary") && !one.shared && !facts.retained.has(one);
  // The garbage collector takes the arrays of a routine that returns, so they need not be dropped first.
  for (const statement of body.toReversed()) {
    if (statement.is === "free" || statement.is === "comment") continue;
    if (statement.is === "return" && (!statement.value || isResult(statement.value))) continue;
    if (statement.is !== "assignment" || statement.value.is !== "null") break;
    if (diesOnReturn(statement.target.variable)) dead.add(statement);
  }
  // A value that is never used may still have a subscript that must be reported.
  if (checked) return dead;
  const { uses } = effectsOfValues(variables.flatMap(boundsOf));
  eachStatement(body, (statement) => effectsOf(statement).uses.forEach((used) => uses.add(used)));
  eachStatement(body, (statement) => {
    if (statement.is !== "assignment" || !isSimple(statement.target) || hasSideEffects(statement.value)) return;
    const { variable } = statement.target;
    if (variable.role === "temporary" && diesOnReturn(variable) && !uses.has(variable)) dead.add(statement);
  });
  return dead;
}

const isResult = (e: Expression): boolean => e.is === "place" && e.variable.role === "result" && isSimple(e);
