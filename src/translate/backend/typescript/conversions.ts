// Conversions between types.

import { rangeOf } from "../../analysis/ranges";
import { valueOf } from "../../ir/evaluate";
import type { Expression } from "../../ir/index";
import { type NumericType, type Type, isInteger8, kindOf } from "../../values/types";
import type { Context, Unrounded } from "./context";
import { constantNode } from "./literals";
import { asNumber, exact, rounded, unrounded, widened } from "./operands";
import { builtin, call, literal, member, method } from "./tree/build";
import type { Node } from "./tree/nodes";

/** Every integer up to this size is a REAL*4. */
const LARGEST_EXACT_REAL4 = 0x1000000;

/** A number, with any fraction dropped, as an integer of the given type. */
export function toInteger(node: Node, type: Type, context: Context): Unrounded {
  return { node: context.runtime(isInteger8(type) ? "int8" : "int", node), needsRounding: kindOf(type) < 4 };
}

const realPart = (e: Expression, context: Context): Node =>
  e.type.base === "complex" ? member(exact(e, context), "re") : asNumber(e, context);

function toReal(e: Expression, type: NumericType, context: Context): Unrounded {
  if (e.is === "constant" && typeof e.value === "number")
    return { node: constantNode(type.kind === 4 ? Math.fround(e.value) : e.value, type, context) };
  const fits = (value: number) => Math.abs(value) <= LARGEST_EXACT_REAL4;
  const isSmall = () => kindOf(e.type) < 4 || fits(Number(valueOf(e))) || rangeOf(e).every(fits);
  const isExact = e.type.base === "integer" ? isSmall() : kindOf(e.type) <= type.kind;
  return { node: realPart(e, context), needsRounding: !isExact };
}

export function conversion(e: Expression, type: Type, context: Context): Unrounded {
  const from = e.type;
  if (type.base === "logical" || type.base === "character") return { node: exact(e, context) };
  if (type.base === "real") return toReal(e, type, context);
  if (type.base === "complex") {
    if (from.base === "complex") return { node: exact(e, context), needsRounding: from.kind > type.kind };
    const part = { base: "real", kind: type.kind } as const;
    return { node: context.runtime("complex", rounded(toReal(e, part, context), part, context), literal(0)) };
  }
  if (from.base !== "integer") return toInteger(realPart(e, context), type, context);
  const node = exact(e, context);
  if (from.kind <= type.kind) return { node: from.kind === 8 ? node : widened(node, type) };
  if (from.kind < 8) return unrounded(node);
  return { node: call(builtin("Number"), method(builtin("BigInt"), "asIntN", literal(8 * type.kind), node)) };
}
