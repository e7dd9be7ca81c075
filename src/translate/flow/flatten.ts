// A compound statement that a jump enters from outside cannot stay one, so it is expanded into labels and jumps.

import type { Location } from "../diagnostics";
import { addTemporary, binary, comparison, constant, not, placeOf, tripsOf } from "../ir/build";
import { valueOf } from "../ir/evaluate";
import type { CountedLoop, Expression, Place, Routine, Statement } from "../ir/index";
import { bodiesOf } from "../ir/walk";
import { withControlBodies } from "./jumps";

const jump = (label: string, at: Location): Statement => ({ is: "goto", label, at });
const mark = (label: string, at: Location): Statement => ({ is: "label", label, at });

/** What starts a counted loop, what must hold for another trip, and what ends a trip. */
function loopSteps(loop: CountedLoop, at: Location, routine: Routine) {
  const set = (target: Place, value: Expression): Statement => ({ is: "assignment", at, target, value });
  const before: Statement[] = [];
  const copy = (value: Expression, hint: string) => {
    const target = placeOf(addTemporary(routine, hint, value.type));
    before.push(set(target, value));
    return target;
  };
  const counter = placeOf(loop.counter);
  const step = valueOf(loop.step) === undefined ? copy(loop.step, "step") : loop.step;
  const limit = loop.fixedTrips ? copy(tripsOf({ ...loop, step }), "trips") : copy(loop.last, "last");
  before.push(set(counter, loop.first));
  const after = [set(counter, binary("+", counter, step))];
  if (!loop.fixedTrips)
    return { before, condition: comparison(Number(valueOf(step)) > 0 ? "<=" : ">=", counter, limit), after };
  after.push(set(limit, binary("-", limit, constant(1, limit.type))));
  return { before, condition: comparison(">", limit, constant(0, limit.type)), after };
}

function expanded(node: Statement, name: string, routine: Routine): Statement[] {
  const { at } = node;
  const end = `${name}end`;
  if (node.is === "do" || node.is === "while") {
    const { before, condition, after } =
      node.is === "do" ? loopSteps(node, at, routine) : { before: [], after: [], ...node };
    const test: Statement[] = condition
      ? [{ is: "if", at, branches: [{ at, condition: not(condition), body: [jump(end, at)] }] }]
      : [];
    return [...before, mark(name, at), ...test, ...node.body, ...after, jump(name, at), mark(end, at)];
  }
  let count = 0;
  const choice = withControlBodies(node, () => [jump(`${name}_${count++}`, at)]);
  const branches = bodiesOf(node).flatMap((body, k) => [jump(end, at), mark(`${name}_${k}`, at), ...body]);
  return [choice, ...branches, mark(end, at)];
}

export function flattenEntered(routine: Routine): Statement[] {
  // With the statements numbered in order, a body is entered if its labels' jumps are not all within its own numbers.
  const spans = new Map<string, [first: number, last: number]>();
  let count = 0;
  const number = (node: Statement): void => {
    count++;
    if (node.is === "goto") spans.set(node.label, [spans.get(node.label)?.[0] ?? count, count]);
    if (node.is !== "transfer" && node.is !== "runtime") for (const inner of bodiesOf(node)) inner.forEach(number);
  };
  routine.body.forEach(number);
  count = 0;
  const visit = (list: Statement[]) => {
    let [first, last] = [Infinity, -Infinity];
    const flat = list.flatMap((node) => {
      const own = ++count;
      const span = node.is === "label" ? spans.get(node.label) : undefined;
      if (span) [first, last] = [Math.min(first, span[0]), Math.max(last, span[1])];
      let entered = false;
      const changed = withControlBodies(node, (inner) => {
        const before = count;
        const result = visit(inner);
        entered ||= result.first <= before || result.last > count;
        [first, last] = [Math.min(first, result.first), Math.max(last, result.last)];
        return result.flat;
      });
      return entered ? expanded(changed, `part${own}`, routine) : changed;
    });
    return { flat, first, last };
  };
  return visit(routine.body).flat;
}
