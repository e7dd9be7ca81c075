// DO loops and implied DOs. The number of trips is fixed when the loop starts.

import type { Location } from "../diagnostics";
import { addTemporary, assignment, constant, placeOf } from "../ir/build";
import { valueOf } from "../ir/evaluate";
import type * as ir from "../ir/index";
import type * as model from "../meaning/model";
import { bare } from "../meaning/walk";
import { hasSideEffects, isSimple } from "../ir/walk";
import type { Context } from "./context";

/** The body is lowered after the control, so that what it names is met in the order of the source. */
export function lowerLoop(
  control: model.DoControl,
  at: Location,
  context: Context,
  lowerBody: () => ir.Statement[],
): ir.Statement[] {
  const own = context.place(bare(control.variable));
  if (isSimple(own)) return countedLoop(own.variable, control, at, context, lowerBody);
  // A pointer, or a variable that one may point to, follows a counter of the loop's own.
  const counter = placeOf(addTemporary(context.routine, "counter", own.type));
  const follow = assignment(at, own, counter);
  return [...countedLoop(counter.variable, control, at, context, () => [follow, ...lowerBody()]), follow];
}

function countedLoop(
  counter: ir.Variable,
  control: model.DoControl,
  at: Location,
  context: Context,
  lowerBody: () => ir.Statement[],
): ir.Statement[] {
  const { type } = counter;
  let first = context.control(control.first);
  let last = context.control(control.last);
  let step = control.step ? context.control(control.step) : constant(1, type);
  // gfortran compares the counter with the limit only for a step of 1 or −1, which matters if the body changes it.
  if (type.base === "integer" && Math.abs(Number(valueOf(step))) === 1)
    return [{ at, is: "do", counter, first, last, step, fixedTrips: false, body: lowerBody() }];
  const before: ir.Statement[] = [];
  first = context.reusable(first, "first", at, before);
  if (hasSideEffects(step)) last = context.reusable(last, "last", at, before);
  step = context.reusable(step, "step", at, before);
  return [...before, { at, is: "do", counter, first, last, step, fixedTrips: true, body: lowerBody() }];
}
