// The IR's primitives. Each is JavaScript's own operation where that gives the same bits, and otherwise the run-time's.

import { rangeOf } from "../../analysis/ranges";
import { valueOf } from "../../ir/evaluate";
import type { BitPrimitive, Expression, PrimitiveCall } from "../../ir/index";
import { isSimple } from "../../ir/walk";
import { isInteger8, kindOf, lengthOf } from "../../values/types";
import { textLength, wholeOf } from "./access";
import { bitPrimitive } from "./bit-primitives";
import { LONGEST_PADDED_LITERAL } from "./conditions";
import type { Context, Unrounded } from "./context";
import { toInteger } from "./conversions";
import { asIndex, exact, truncated, unrounded, widened } from "./operands";
import { binary, builtin, conditional, literal, math, member, method } from "./tree/build";
import type { Node } from "./tree/nodes";
import { viewPrimitive } from "./views";

function fitted(text: Expression, length: Expression, context: Context): Node {
  const size = asIndex(length, context);
  const known = size.is === "literal" ? Number(size.value) : undefined;
  if (text.is === "constant" && typeof text.value === "string" && known !== undefined && known >= 0)
    if (known <= Math.max(text.value.length, LONGEST_PADDED_LITERAL))
      return literal(text.value.slice(0, known).padEnd(known));
  const node = exact(text, context);
  return known !== undefined && lengthOf(text.type) === known ? node : context.runtime("fit", node, size);
}

function square(base: Expression, context: Context): Unrounded {
  const [x, { type }] = [exact(base, context), base];
  if (isInteger8(type)) return { node: context.runtime("ipow8", x, literal(2)) };
  if (type.base !== "integer") return unrounded(isSimple(base) ? binary(x, "*", x) : context.runtime("square", x));
  return {
    node: isSimple(base) ? math("imul", x, x) : context.runtime("ipow", x, literal(2)),
    needsRounding: kindOf(type) < 4,
  };
}

function remainder([dividend, divisor]: Expression[], a: Node, b: Node, context: Context): Node {
  if (dividend.type.base !== "integer" || isInteger8(dividend.type)) return binary(a, "%", b);
  if (!valueOf(divisor)) return context.runtime("mod", a, b);
  // A negative dividend may leave a negative zero.
  return rangeOf(dividend)[0] >= 0 ? binary(a, "%", b) : truncated(binary(a, "%", b));
}

export function primitive(e: PrimitiveCall, context: Context): Unrounded {
  const { name, args, type } = e;
  const [first] = args;
  if (first.type.base === "view" && name !== "merge") return { node: viewPrimitive(e, context) };
  const operands = () => args.map((arg) => exact(arg, context));
  const x = () => exact(first, context);
  const isInteger = first.type.base === "integer";
  if (isInteger8(first.type) && ["abs", "max", "min", "modulo", "sign", "dim"].includes(name))
    return unrounded(context.runtime(`${name}8`, ...operands()));
  switch (name) {
    case "len":
      return { node: widened(textLength(first, context), type) };
    case "ichar":
      return { node: widened(method(x(), "charCodeAt", literal(0)), type) };
    case "fit":
      return { node: fitted(first, args[1], context) };
    case "join":
      return { node: method(wholeOf(first as Expression & { is: "place" }, context), "join", literal("")) };
    case "cmplx":
      return { node: context.runtime("complex", ...operands()) };
    case "aimag":
      return { node: member(x(), "im") };
    case "conjg":
      return { node: context.runtime(name, x()) };
    case "merge": {
      const [then, otherwise, test] = operands();
      return { node: conditional(test, then, otherwise) };
    }
    case "both":
    case "either": {
      // If the right operand only works out a value, nobody can tell that it was skipped.
      const [a, b] = operands();
      return {
        node: context.port.facts.acts(args[1])
          ? context.runtime(name, a, b)
          : binary(a, name === "both" ? "&&" : "||", b),
      };
    }
    case "trips":
      return {
        node: context.runtime(
          first.type.base === "real" && first.type.kind === 4 ? "tripCount4" : "tripCount",
          ...operands(),
        ),
      };
    case "square":
      return square(first, context);
    case "abs":
      return { node: math(name, x()), needsRounding: isInteger && first.is !== "place" };
    case "max":
    case "min":
      return { node: math(name, ...operands()) };
    case "sqrt":
      return unrounded(math(name, x()));
    case "aint":
      return { node: math("trunc", x()), needsRounding: kindOf(first.type) > kindOf(type) };
    case "anint":
      return { node: context.runtime(name, x()), needsRounding: kindOf(first.type) > kindOf(type) };
    case "nint":
      return isInteger8(type)
        ? toInteger(context.runtime(name, x()), type, context)
        : unrounded(context.runtime(name, x()));
    case "floor":
    case "ceiling":
      return toInteger(math(name === "floor" ? name : "ceil", x()), type, context);
    case "mod":
      return { node: remainder(args, x(), exact(args[1], context), context), needsRounding: isInteger8(type) };
    case "modulo":
      return { node: context.runtime(isInteger ? name : "realModulo", ...operands()), needsRounding: !isInteger };
    case "sign":
      return { node: context.runtime(name, ...operands()), needsRounding: isInteger };
    case "dim":
      if (!isInteger) return unrounded(context.runtime(name, ...operands()));
      return { node: math("max", truncated(binary(x(), "-", exact(args[1], context))), literal(0)) };
    case "isnan":
      return { node: method(builtin("Number"), "isNaN", x()) };
    default:
      return bitPrimitive(name as BitPrimitive, args, context);
  }
}
