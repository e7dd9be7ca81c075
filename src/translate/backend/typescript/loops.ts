// Counted loops. The IR evaluates a loop's limit and step only once, so any that the body could change is copied first.

import { isInvariant, isUnchangedIn } from "../../analysis/invariance";
import { binary as operation, placeOf, tripsOf } from "../../ir/build";
import { valueOf } from "../../ir/evaluate";
import type { CountedLoop, Expression, Variable } from "../../ir/index";
import { eachExpression, isIndirect } from "../../ir/walk";
import { load, store } from "./access";
import type { Context } from "./context";
import { exact } from "./operands";
import { accessTo } from "./parts";
import { assign, binary, literal, name } from "./tree/build";
import type { Binding, ForLoop, Node } from "./tree/nodes";

const isPrivate = (variable: Variable, context: Context): boolean =>
  !isIndirect(variable) &&
  variable.type.base !== "record" &&
  context.accessOf(variable).form === "value" &&
  !variable.shared &&
  !(context.routine.recursive && variable.storageClass === "static");

/** Beside the cost of a transfer, that of loading an element on each trip is nothing. */
const isImpliedDo = ({ body }: CountedLoop): boolean =>
  body.some((inner) => inner.is === "item" || (inner.is === "do" && isImpliedDo(inner)));

/** Whether a value can be written in the loop's head as it is, which needs it to be both invariant and cheap. */
function canStayInHead(value: Expression, loop: CountedLoop, context: Context): boolean {
  let loadsElement = false;
  eachExpression(value, (e) => (loadsElement ||= e.is === "place" && accessTo(e, context).form === "array"));
  if (value.is === "primitive" || value.is === "runtime" || (loadsElement && !isImpliedDo(loop))) return false;
  return isInvariant(value, loop, (variable) => isPrivate(variable, context));
}

/** If nothing in the body changes the counter, comparing it with the limit gives the same trips as counting them. */
function isCounterLeftAlone(loop: CountedLoop, context: Context): boolean {
  return isUnchangedIn(loop.body, loop.counter, (variable) => isPrivate(variable, context));
}

function stepBy(counter: Node, step: Expression, context: Context): Node {
  const amount = Number(valueOf(step));
  if (Math.abs(amount) === 1) return { is: "update", operator: amount > 0 ? "++" : "--", target: counter };
  if (step.is === "named") return assign(counter, exact(step, context), "+=");
  return assign(counter, literal(Math.abs(amount)), amount > 0 ? "+=" : "-=");
}

/** Adds any declarations that must come before the loop, and gives the loop without its body. */
export function loopHead(loop: CountedLoop, context: Context): Omit<ForLoop, "body"> {
  const counter = placeOf(loop.counter);
  const copies: { binding: Binding; value: Node }[] = [];
  const copy = (value: Expression, hint: string): Node => {
    const binding = context.fresh(hint);
    copies.push({ binding, value: exact(value, context) });
    return name(binding);
  };
  const fixed = (value: Expression, hint: string) =>
    canStayInHead(value, loop, context) ? exact(value, context) : copy(value, hint);
  const integerStep = loop.counter.type.base === "integer" ? valueOf(loop.step) : undefined;
  let test: Node, updates: Node[];
  const comparesWithLimit = !loop.fixedTrips || (typeof integerStep === "number" && isCounterLeftAlone(loop, context));
  if (comparesWithLimit) {
    test = binary(load(counter, context), Number(valueOf(loop.step)) > 0 ? "<=" : ">=", fixed(loop.last, "last"));
    updates = [stepBy(load(counter, context), loop.step, context)];
  } else {
    if (!canStayInHead(loop.step, loop, context)) context.substitutes.set(loop.step, copy(loop.step, "step"));
    const trips = copy(tripsOf(loop), "trips");
    test = binary(trips, ">", literal(0));
    const step = context.substitutes.has(loop.step)
      ? context.standIn(exact(loop.step, context), loop.step.type)
      : loop.step;
    updates = [
      store(counter, exact(operation("+", counter, step), context), context),
      { is: "update", operator: "--", target: trips },
    ];
  }
  const first = exact(loop.first, context);
  const declares = context.declaringSites.has(loop);
  const inHead = declares && comparesWithLimit;
  if (!inHead) for (const { binding, value } of copies) context.declare(binding, value, "let");
  const own = { binding: context.binding(loop.counter), value: first };
  return {
    is: "for",
    start: declares ? [own, ...(inHead ? copies : [])] : store(counter, first, context),
    test,
    updates,
  };
}
