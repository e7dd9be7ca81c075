// DO loops and implied DOs. The number of trips is fixed when the loop starts.

import type { Location } from "../diagnostics";
import { binary, constant, convert } from "../ir/build";
import { valueOf } from "../ir/evaluate";
import type * as ir from "../ir/index";
import type * as model from "../meaning/model";
import { INTEGER } from "../values/types";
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
  const last = context.expression(control.last);
  let step = control.step ? context.expression(control.step) : constant(1, type);
  if (type.base === "integer" && typeof valueOf(step) === "number")
    return [{ at, is: "do", counter, first, step, until: "last", limit: last, body: lowerBody() }];

  const before: ir.Statement[] = [];
  first = context.reusable(first, "first", at, before);
  step = context.reusable(step, "step", at, before);
  const trips = convert(binary("/", binary("+", binary("-", last, first), step), step), INTEGER);
  return [...before, { at, is: "do", counter, first, step, until: "trips", limit: trips, body: lowerBody() }];
}
