// A construct that is entered by a jump from outside it cannot stay a construct, so it is spelt out in jumps.

import type { Location } from "../diagnostics";
import type { DoControl, Expression, Type, Variable } from "../analysis/model";
import { binary, constant, designatorFor, tripCount } from "../analysis/model";
import { INTEGER, LOGICAL } from "../meaning/types";
import { negation } from "./conditions";
import { type Structured, bodiesOf, withBodies } from "./structured";

export type MakeTemporary = (hint: string, type: Type) => Variable;

const jump = (label: string, at: Location): Structured => ({ is: "goto", label, at });
const mark = (label: string, at: Location): Structured => ({ is: "label", label, at });

/** What starts a DO, what must hold for another turn, and what ends a turn. */
function countingSteps({ variable, first, last, step }: DoControl, at: Location, temporary: MakeTemporary) {
  const set = (target: Variable, value: Expression): Structured => ({
    is: "assignment",
    at,
    target: designatorFor(target),
    value,
  });
  const [start, stride, trips] = [
    temporary("first", variable.type),
    temporary("step", variable.type),
    temporary("trips", INTEGER),
  ];
  const [from, by, left] = [start, stride, trips].map((one) => designatorFor(one));
  return {
    before: [
      set(start, first),
      set(stride, step ?? constant(1, variable.type)),
      set(trips, tripCount(from, last, by)),
      set(variable, from),
    ],
    condition: binary(">", left, constant(0), LOGICAL),
    after: [set(variable, binary("+", designatorFor(variable), by)), set(trips, binary("-", left, constant(1)))],
  };
}

function spelt(node: Structured, name: string, temporary: MakeTemporary): Structured[] {
  const { at } = node;
  const end = `${name}end`;
  if (node.is === "do" || node.is === "while") {
    const { before, condition, after } =
      node.is === "do" ? countingSteps(node, at, temporary) : { before: [], after: [], ...node };
    const test: Structured[] = condition
      ? [{ is: "if", at, branches: [{ at, condition: negation(condition), body: [jump(end, at)] }] }]
      : [];
    return [...before, mark(name, at), ...test, ...node.body, ...after, jump(name, at), mark(end, at)];
  }
  let count = 0;
  const choice = withBodies(node, () => [jump(`${name}_${count++}`, at)]);
  const branches = bodiesOf(node).flatMap((body, k) => [jump(end, at), mark(`${name}_${k}`, at), ...body]);
  return [choice, ...branches, mark(end, at)];
}

export function flattenEntered(body: Structured[], temporary: MakeTemporary): Structured[] {
  // With the statements numbered in order, a body is entered if its labels' jumps are not all within its own numbers.
  const spans = new Map<string, [first: number, last: number]>();
  let count = 0;
  const number = (node: Structured): void => {
    count++;
    if (node.is === "goto") spans.set(node.label, [spans.get(node.label)?.[0] ?? count, count]);
    for (const inner of bodiesOf(node)) inner.forEach(number);
  };
  body.forEach(number);
  count = 0;
  const visit = (list: Structured[]) => {
    let [first, last] = [Infinity, -Infinity];
    const flat = list.flatMap((node) => {
      const own = ++count;
      const span = node.is === "label" ? spans.get(node.label) : undefined;
      if (span) [first, last] = [Math.min(first, span[0]), Math.max(last, span[1])];
      let entered = false;
      const changed = withBodies(node, (inner) => {
        const before = count;
        const result = visit(inner);
        entered ||= result.first <= before || result.last > count;
        [first, last] = [Math.min(first, result.first), Math.max(last, result.last)];
        return result.flat;
      });
      return entered ? spelt(changed, `part${own}`, temporary) : changed;
    });
    return { flat, first, last };
  };
  return visit(body).flat;
}
