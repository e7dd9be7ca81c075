// An expression of the IR as an operand, in each of the forms that the back end needs. JavaScript computes in doubles, so
// a REAL*4 is rounded and an integer is wrapped wherever that could change the result.

import type { Expression } from "../../ir/index";
import { type Type, isInteger8, kindOf } from "../../values/types";
import type { Context, Unrounded } from "./context";
import { constantNode } from "./literals";
import { binary, builtin, call, literal, method } from "./tree/build";
import type { Node } from "./tree/nodes";

export const unrounded = (node: Node): Unrounded => ({ node, needsRounding: true });

export const truncated = (node: Node): Node => binary(node, "|", literal(0));

/** Rounds or wraps a value to its type, if it needs that. */
export function rounded({ node, needsRounding }: Unrounded, type: Type, context: Context): Node {
  if (!needsRounding) return node;
  const kind = kindOf(type);
  if (type.base !== "integer")
    return kind === 8 ? node : context.runtime(type.base === "real" ? "fround" : "cround", node);
  if (kind === 8) return method(builtin("BigInt"), "asIntN", literal(64), node);
  const spare = literal(32 - 8 * kind);
  return kind === 4 ? truncated(node) : binary(binary(node, "<<", spare), ">>", spare);
}

/** The exact value, in the expression's own type. */
export const exact = (e: Expression, context: Context): Node => rounded(context.translate(e, context), e.type, context);

/** The value for a typed array of the expression's type, which does the last rounding or wrap itself. */
export function forStorage(e: Expression, context: Context): Node {
  return e.is === "constant" ? constantNode(e.value, e.type, context, true) : context.translate(e, context).node;
}

/** The exact value, but a number even if it is an INTEGER*8. */
export function asNumber(e: Expression, context: Context): Node {
  if (!isInteger8(e.type)) return exact(e, context);
  if (e.is === "constant") return literal(Number(e.value));
  if (e.is === "convert" && e.operand.type.base === "integer") return asNumber(e.operand, context);
  return call(builtin("Number"), exact(e, context));
}

/** A subscript or a bound, in plain arithmetic. One that overflowed would be outside its array anyway. */
export function asIndex(e: Expression, context: Context): Node {
  const isPlain = e.is === "binary" && kindOf(e.type) === 4 && ["+", "-", "*"].includes(e.operator);
  return isPlain ? binary(asIndex(e.left, context), e.operator, asIndex(e.right, context)) : asNumber(e, context);
}

/** A number that is known to fit, as an integer of the given type. */
export const widened = (node: Node, type: Type): Node => (isInteger8(type) ? call(builtin("BigInt"), node) : node);
