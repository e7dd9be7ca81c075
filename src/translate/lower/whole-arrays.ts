// Values as the run-time takes them, in which an array is contiguous.

import type * as ir from "../ir/index";
import type * as model from "../meaning/model";
import { wholeOf } from "../meaning/ranks";
import type { Context } from "./context";
import { wholePlace } from "./copies";

/** Whether an expression is all of an array that is held as itself. */
export function isPlainArray(e: model.Expression, { environment }: Context): boolean {
  const whole = wholeOf(e);
  return whole !== undefined && !environment.representation.isView(whole);
}

/** A scalar, or an array as a whole place. If that has to be a copy, it goes back afterwards if it `isChanged`. */
export function valueOrWhole(e: model.Expression, isChanged: boolean, context: Context): ir.Expression {
  if (e.rank === 0 || context.substitutes.has(e) || isPlainArray(e, context)) return context.expression(e);
  return wholePlace(context.elements(e), isChanged, context);
}
