// Interval analysis: proves from constants and the limits of loops that an element lies within its array.

import { integerOf } from "../ir/evaluate";
import type { Expression, Place, Routine, Statement, Variable } from "../ir/index";
import { bodiesOf, eachExpression, expressionsOf, isArray } from "../ir/walk";

type Interval = readonly [low: number, high: number];

const ANY: Interval = [-Infinity, Infinity];

function intervalOf(e: Expression, counters: Map<Variable, Interval>): Interval {
  const value = integerOf(e);
  if (value !== undefined) return [value, value];
  if (e.is === "place") return counters.get(e.variable) ?? ANY;
  if (e.is === "primitive" && (e.name === "max" || e.name === "min")) {
    const [pick, all] = [Math[e.name], e.args.map((arg) => intervalOf(arg, counters))];
    return [pick(...all.map(([low]) => low)), pick(...all.map(([, high]) => high))];
  }
  if (e.is !== "binary") return ANY;
  const [[a, b], [c, d]] = [intervalOf(e.left, counters), intervalOf(e.right, counters)];
  if (e.operator === "+") return [a + c, b + d];
  if (e.operator === "-") return [a - d, b - c];
  const products = [a * c, a * d, b * c, b * d];
  return e.operator === "*" && !products.some(Number.isNaN) ? [Math.min(...products), Math.max(...products)] : ANY;
}

function isWithinBounds({ variable, subscripts }: Place, counters: Map<Variable, Interval>): boolean {
  if (variable.role === "referent") return false;
  return subscripts.every((subscript, d) => {
    const { lower, upper } = variable.bounds[d];
    const [low, high] = intervalOf(subscript, counters);
    return low >= (integerOf(lower) ?? NaN) && high <= ((upper && integerOf(upper)) ?? NaN);
  });
}

/** Adds to `proven` each element whose subscripts are sure to be within its array's constant bounds. */
export function proveInBounds(routine: Routine, isPrivate: (variable: Variable) => boolean, proven: Set<Place>): void {
  const counters = new Map<Variable, Interval>();
  const note = (e: Expression) => {
    if (e.is === "place" && isArray(e.variable) && e.subscripts.length > 0 && isWithinBounds(e, counters))
      proven.add(e);
  };
  const walk = (body: Statement[]) => {
    for (const statement of body) {
      for (const e of expressionsOf(statement)) eachExpression(e, note);
      const step = statement.is === "do" && isPrivate(statement.counter) ? integerOf(statement.step) : undefined;
      if (statement.is === "do" && step) {
        const [first, last] = [intervalOf(statement.first, counters), intervalOf(statement.last, counters)];
        counters.set(statement.counter, step > 0 ? [first[0], last[1]] : [last[0], first[1]]);
      }
      bodiesOf(statement).forEach(walk);
      if (statement.is === "do") counters.delete(statement.counter);
    }
  };
  walk(routine.body);
}
