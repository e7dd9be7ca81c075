// The variables that a statement itself reads and sets, leaving aside the statements within it.

import type { Expression, Statement, Variable } from "../ir/index";
import { bodiesOf, eachExpression, expressionsOf, hasSideEffects, isSimple, targetsOf } from "../ir/walk";

export interface Effects {
  /** The variables that it names, apart from a scalar that it only sets. */
  uses: Set<Variable>;
  sets: Set<Variable>;
  /** Whether it calls something that could change a variable unseen. */
  calls: boolean;
}

function addUses(value: Expression, uses: Set<Variable>): void {
  eachExpression(value, (part) => {
    if (part.is === "place") uses.add(part.variable);
    if (part.is === "inline-call") addUses(part.callee.body, uses);
  });
}

/** The effects of evaluating some expressions. */
export function effectsOfValues(values: Expression[]): Effects {
  const uses = new Set<Variable>();
  for (const value of values) addUses(value, uses);
  return { uses, sets: new Set(), calls: values.some(hasSideEffects) };
}

const known = new WeakMap<Statement, Effects>();

export function effectsOf(statement: Statement): Effects {
  let effects = known.get(statement);
  if (effects) return effects;
  // The target of an assignment or a loop is the first of its expressions.
  const onlySets = statement.is === "do" || (statement.is === "assignment" && isSimple(statement.target));
  known.set(statement, (effects = effectsOfValues(expressionsOf(statement).slice(onlySets ? 1 : 0))));
  for (const { variable } of targetsOf(statement)) effects.sets.add(variable);
  effects.calls ||= statement.is === "call" || statement.is === "free";
  return effects;
}

/** Whether the test holds for any statement of a body, at any depth. */
export const anyEffect = (body: Statement[], test: (effects: Effects) => boolean): boolean =>
  body.some((statement) => test(effectsOf(statement)) || bodiesOf(statement).some((inner) => anyEffect(inner, test)));
