// How the parts of the back end ask for the value of an operand. It goes through the frame, so that they need not import
// the modules that in turn use them.

import type { Call, Expression } from "../../ir/index";
import { hasSideEffects } from "../../ir/walk";
import { DOUBLE, INTEGER, type Type, type ViewType } from "../../values/types";
import { converted } from "./arithmetic";
import { i32 } from "./code/build";
import type { Node } from "./code/tree";
import type { Context } from "./context";
import { type Descriptor, descriptorFrom } from "./descriptors";
import type { Parts } from "./values";

export const evaluate = (e: Expression, context: Context): Parts => context.frame.translator.evaluate(e, context);

/** The value as it is stored, with every bit that it had if it is only copied. */
export const storedValue = (e: Expression, context: Context): Parts => context.frame.translator.storedValue(e, context);

/** Gives the result in its stored form, or the address and the length of characters. `type` is absent for a CALL. */
export const callOf = (call: Call, type: Type | undefined, context: Context): Parts =>
  context.frame.translator.callOf(call, type, context);

/** Evaluates some expressions from the left, so that a side effect of one leaves the values before it alone. */
export function inOrder(list: Expression[], evaluate: (e: Expression) => Parts, context: Context): Parts[] {
  const last = list.length > 1 ? list.findLastIndex(hasSideEffects) : 0;
  return list.map((e, k) => (k < last ? evaluate(e).map((part) => context.pin(part)) : evaluate(e)));
}

export const operandsOf = (list: Expression[], context: Context): Parts[] =>
  inOrder(list, (e) => evaluate(e, context), context);

export const scalarOf = (e: Expression, context: Context): Node => evaluate(e, context)[0];

/** The descriptor of a view. Its parts are loaded only where they are used. */
export function descriptorOf(e: Expression, context: Context): Descriptor {
  const view = descriptorFrom(evaluate(e, context), e.type as ViewType);
  view.dimensions.forEach((dimension, d) => {
    const isTested = d === 0 && e.is === "place" && context.unitStrides.has(e.variable);
    const known = isTested ? 1 : context.linker.facts.strideOf(e, d);
    if (known !== undefined) dimension.stride = i32(known);
  });
  return view;
}

/** A subscript, a bound or a length, as an i32. */
export function indexOf(e: Expression, context: Context): Node {
  const value = scalarOf(e, context);
  if (value.type !== "i64") return converted([value], INTEGER, context)[0];
  // An INTEGER*8 that does not fit must not wrap round to a good subscript.
  return converted(converted([value], DOUBLE, context), INTEGER, context)[0];
}
