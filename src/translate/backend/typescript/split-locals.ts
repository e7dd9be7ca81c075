// Finds the COMPLEX locals that are better held as two numbers, since a loop would otherwise make an object on each trip.

import type { Statement, Variable } from "../../ir/index";
import { bodiesOf, targetsOf } from "../../ir/walk";

const LOOPS = new Set<Statement["is"]>(["do", "while", "repeat", "dispatch"]);

/** The COMPLEX variables that are assigned in a loop, and that no statement but an assignment stores into. */
export function complexInLoops(body: Statement[]): Set<Variable> {
  const [found, refused] = [new Set<Variable>(), new Set<Variable>()];
  const visit = (statements: Statement[], isInLoop: boolean): void => {
    for (const statement of statements) {
      for (const { variable } of targetsOf(statement))
        if (statement.is !== "assignment") refused.add(variable);
        else if (isInLoop && variable.type.base === "complex") found.add(variable);
      for (const inner of bodiesOf(statement)) visit(inner, isInLoop || LOOPS.has(statement.is));
    }
  };
  visit(body, false);
  return new Set([...found].filter((variable) => !refused.has(variable)));
}
