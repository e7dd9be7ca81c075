// DO loops and implied DOs. The number of trips is fixed when the loop starts.

import type { Location } from "../diagnostics";
import { constant } from "../ir/build";
import { valueOf } from "../ir/evaluate";
import type * as ir from "../ir/index";
import type * as model from "../meaning/model";
import { hasSideEffects } from "../ir/walk";
import type { Context } from "./context";

/** The body is lowered after the control, so that what it names is met in the order of the source. */
export function lowerLoop(
  control: model.DoControl,
  at: Location,
  context: Context,
  lowerBody: () => ir.Statement[],
): ir.Statement[] {
  const counter = context.variable(control.variable);
  const { type } = counter;
  let first = context.expression(control.first);
  let last = context.expression(control.last);
  let step = control.step ? context.expression(control.step) : constant(1, type);
  // gfortran compares the counter with the limit only for a step of 1 or −1, which matters if the body changes it.
  if (type.base === "integer" && Math.abs(Number(valueOf(step))) === 1)
    return [{ at, is: "do", counter, first, last, step, fixedTrips: false, body: lowerBody() }];
  const before: ir.Statement[] = [];
  first = context.reusable(first, "first", at, before);
  if (hasSideEffects(step)) last = context.reusable(last, "last", at, before);
  step = context.reusable(step, "step", at, before);
  return [...before, { at, is: "do", counter, first, last, step, fixedTrips: true, body: lowerBody() }];
}
