// Conversions between types.

import { rangeOf } from "../../analysis/ranges";
import { valueOf } from "../../ir/evaluate";
import type { Expression } from "../../ir/index";
import { type NumericType, type Type, isInteger8, isIntrinsic, kindOf } from "../../values/types";
import type { Context, Unrounded } from "./context";
import { constantNode } from "./literals";
import { asNumber, exact, rounded, unrounded, widened } from "./operands";
import { builtin, call, literal, member, method } from "./tree/build";
import type { Node } from "./tree/nodes";

/** Every integer up to this size is a REAL*4. */
const LARGEST_EXACT_REAL4 = 0x1000000;

/** These functions of the run-time have a faster counterpart that takes REAL*4 values and rounds its result to one. */
const SINGLE_PRECISION = new Map([
  ["exp", "exp4"],
  ["log", "log4"],
  ["log10", "alog10"],
  ["pow", "pow4"],
  ["sin", "sin4"],
  ["cos", "cos4"],
]);

/** A number, with any fraction dropped, as an integer of the given type. */
export function toInteger(node: Node, type: Type, context: Context): Unrounded {
  return { node: context.runtime(isInteger8(type) ? "int8" : "int", node), needsRounding: kindOf(type) < 4 };
}

const realPart = (e: Expression, context: Context): Node =>
  e.type.base === "complex" ? member(exact(e, context), "re") : asNumber(e, context);

const isReal4 = (type: Type): boolean => type.base === "real" && type.kind === 4;

/** A call whose result is to be rounded to REAL*4, as a call of its counterpart for REAL*4, if it has one. */
function inSinglePrecision(e: Expression, context: Context): Node | undefined {
  if (e.is !== "runtime" || context.substitutes.has(e)) return undefined;
  const { name, args } = e.call;
  const counterpart = SINGLE_PRECISION.get(name);
  if (!counterpart || !args.every(({ type }) => isReal4(type))) return undefined;
  return context.runtime(counterpart, ...args.map((arg) => exact(arg, context)));
}

function toReal(e: Expression, type: NumericType, context: Context): Unrounded {
  if (e.is === "constant" && typeof e.value === "number")
    return { node: constantNode(type.kind === 4 ? Math.fround(e.value) : e.value, type, context) };
  const single = isReal4(type) && inSinglePrecision(e, context);
  if (single) return { node: single };
  const fits = (value: number) => Math.abs(value) <= LARGEST_EXACT_REAL4;
  const isSmall = () => kindOf(e.type) < 4 || fits(Number(valueOf(e))) || rangeOf(e).every(fits);
  const isExact = e.type.base === "integer" ? isSmall() : kindOf(e.type) <= type.kind;
  if (isInteger8(e.type) && type.kind === 4 && !isExact) return { node: context.runtime("float8", exact(e, context)) };
  return { node: realPart(e, context), needsRounding: !isExact };
}

export function conversion(e: Expression, type: Type, context: Context): Unrounded {
  const from = e.type;
  if (type.base === "logical" || type.base === "character" || !isIntrinsic(type)) return { node: exact(e, context) };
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
