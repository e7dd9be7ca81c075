// DO loops. Fortran fixes the limits on entry, so those that the body could change are copied first.

import type { Structured } from "../flow/structured";
import { binary, constant, designatorFor, tripCount } from "../analysis/model";
import { valueOf } from "../analysis/model";
import type { DoControl, Expression, Item, Variable } from "../analysis/model";
import { load, slotOf, store } from "./access";
import { LEVEL, operand } from "./code";
import { type Effects, addUses, anyIn, effectsOfItems, noEffects } from "./effects";
import { expression } from "./expressions";
import type { Scope } from "./scope";

type ImpliedDo = Extract<Item, { is: "implied-do" }>;

/** With no `body`, the loop is an implied DO. */
function isSteady(value: Expression, counting: DoControl, scope: Scope, body?: Structured[]): boolean {
  const { uses, calls } = addUses(value, noEffects());
  if (calls || uses.has(counting.variable) || value.is === "intrinsic") return false;
  if (!body && scope.reading) return uses.size === 0;
  const isDoneInLoop = (test: (effects: Effects) => boolean) =>
    body ? anyIn(body, test) : test(effectsOfItems((counting as ImpliedDo).items));
  return [...uses].every((used) => {
    const isPrivate = scope.placeOf(used).form === "value" && !used.shared && !scope.unit.recursive;
    if (isPrivate) return !isDoneInLoop(({ sets }) => sets.has(used));
    const couldBe = (other: Variable) =>
      other === used ||
      (other.type.base === used.type.base &&
        (other.role === "dummy" ? scope.placeOf(other).form !== "value" : used.role === "dummy" && !!other.shared));
    return (
      (!body || scope.placeOf(used).form !== "array") &&
      !isDoneInLoop(({ sets, calls }) => calls || [...sets].some(couldBe))
    );
  });
}

/** Writes the loop, and gives the index of its first line among the scope's. */
export function countedLoop(counting: DoControl, scope: Scope, writeBody: () => void, body?: Structured[]): number {
  const { variable } = counting;
  const target = designatorFor(variable);
  const declares = scope.sites.has(counting);
  const copies: string[] = [];
  const copied = (value: Expression, hint: string): Expression => {
    const copy = scope.counter(hint, value.type);
    copies.push(`${scope.name(copy)} = ${expression(value, scope).text}`);
    return designatorFor(copy);
  };
  const fixed = (value: Expression, hint: string) =>
    isSteady(value, counting, scope, body) ? value : copied(value, hint);
  const step = counting.step ? valueOf(counting.step) : 1;
  let { first } = counting;
  let test: string, advance: string;
  if (variable.type.base === "integer" && typeof step === "number" && slotOf(target, scope)) {
    test = `${load(target, scope).text} ${step > 0 ? "<=" : ">="} ${operand(expression(fixed(counting.last, "last"), scope), LEVEL.shift)}`;
    const change =
      Math.abs(step) === 1
        ? step > 0
          ? "++"
          : "--"
        : counting.step?.is === "named"
          ? ` += ${expression(counting.step, scope).text}`
          : ` ${step > 0 ? "+" : "-"}= ${Math.abs(step)}`;
    advance = load(target, scope).text + change;
  } else {
    if (addUses(first, noEffects()).calls) first = copied(first, "first");
    const stride = counting.step ? fixed(counting.step, "step") : constant(1, variable.type);
    const trips = expression(copied(tripCount(first, counting.last, stride), "trips"), scope).text;
    test = `${trips} > 0`;
    advance = `${store(target, expression(binary("+", target, stride), scope), scope)}, ${trips}--`;
  }
  const start = store(target, expression(first, scope), scope);
  const inHead = declares && first === counting.first && !advance.includes(",");
  if (!inHead) for (const copy of copies) scope.line(`let ${copy};`);
  const head = scope.lines.length;
  scope.block(
    `for (${declares ? "let " : ""}${[start, ...(inHead ? copies : [])].join(", ")}; ${test}; ${advance})`,
    writeBody,
  );
  return head;
}
