// Assignments and I/O items that must keep every bit, because their variables may hold the bits of another type.

import { copiedVariable, isPunned } from "../../analysis/punning";
import { placeOf } from "../../ir/build";
import type { Constant, Expression, Place } from "../../ir/index";
import { isWholeArray } from "../../ir/walk";
import type { Type } from "../../values/types";
import { startOf } from "./access";
import type { Context } from "./context";
import { guardedIndex } from "./guards";
import { exact } from "./operands";
import { accessTo } from "./parts";
import { binary, literal, method } from "./tree/build";
import type { Node } from "./tree/nodes";

const entryCount = (type: Type): Node[] => (type.base === "complex" ? [literal(2)] : []);

const locate = (place: Place, context: Context): [storage: Node, index: Node] => [
  accessTo(place, context).node,
  guardedIndex(place, startOf(place, context), context),
];

export const setBits = (storage: Node, index: Node, { bits, type }: Constant, context: Context): Node =>
  context.runtime("setBits", storage, index, literal(bits), ...entryCount(type));

/** The assignment as an exact copy, if it needs to be one. */
export function exactAssignment(target: Place, value: Expression, context: Context): Node | undefined {
  if (value.is === "constant" && value.bits !== undefined) return setBits(...locate(target, context), value, context);
  if (!isPunned(copiedVariable(value), context.port.facts)) return undefined;
  if (value.is !== "place") return context.runtime("receiveBits", ...locate(target, context), exact(value, context));
  return context.runtime("copyBits", ...locate(target, context), ...locate(value, context), ...entryCount(value.type));
}

/** What a `return` gives. If that is the function's result, its bits are noted for a caller that assigns it. */
export function returnedValue(value: Expression, context: Context): Node {
  const { result } = context.routine;
  if (!result || !isPunned(result, context.port.facts)) return exact(value, context);
  return context.runtime("returnBits", exact(value, context), exactView(placeOf(result), context) as Node);
}

/** A view of just one element, if the item is one whose bits must be kept. */
export function exactView(item: Expression, context: Context): Node | undefined {
  if (item.is !== "place" || isWholeArray(item) || !isPunned(item.variable, context.port.facts)) return undefined;
  const [storage, index] = locate(item, context);
  const entries = item.type.base === "complex" ? 2 : 1;
  const end =
    index.is === "literal"
      ? literal(Number(index.value) + entries)
      : binary(startOf(item, context), "+", literal(entries));
  return method(storage, "subarray", index, end);
}
