// Translates an expression of the IR into JavaScript that gives the same bits.

import { needsNoWrap } from "../../analysis/ranges";
import { valueOf } from "../../ir/evaluate";
import type { Binary, Expression } from "../../ir/index";
import { isInteger8, kindOf } from "../../values/types";
import { load } from "./access";
import { procedureCall, runtimeCall } from "./calls";
import { comparison, equivalence, negation } from "./conditions";
import { constantBinding } from "./constants";
import type { Context, Unrounded } from "./context";
import { conversion } from "./conversions";
import { constantNode } from "./literals";
import { exact, truncated, unrounded, widened } from "./operands";
import { primitive } from "./primitives";
import { binary, call, math, name, unary } from "./tree/build";
import type { Node } from "./tree/nodes";
import { viewExpression } from "./views";

/** Adding a constant up to this size to a variable is counting, which is taken not to overflow. */
const LARGEST_STEP = 100;
const COMPLEX_OPERATIONS: Record<string, string> = { "+": "cadd", "-": "csub", "*": "cmul", "/": "cdiv" };

/** Puts a minus sign on the first factor of a product, unless it has one. Rounding is symmetric, so the value is the same. */
function negatedProduct(node: Node): Node | undefined {
  if (node.is === "binary" && ["*", "/", "%"].includes(node.operator)) {
    const left = negatedProduct(node.left);
    return left && { ...node, left };
  }
  const isNegative = node.is === "unary" || (node.is === "literal" && !(1 / Number(node.value) > 0));
  return isNegative ? undefined : unary("-", node);
}

function negated(e: Expression, context: Context): Unrounded {
  if (e.type.base === "complex") return { node: context.runtime("cneg", exact(e, context)) };
  if (e.type.base !== "integer") {
    const value = exact(e, context);
    return { node: negatedProduct(value) ?? unary("-", value) };
  }
  const isPositive = (e.is === "constant" || e.is === "named") && Number(valueOf(e)) > 0;
  return { node: unary("-", translate(e, context).node), needsRounding: !isPositive };
}

function isStep(step: Expression, from: Expression): boolean {
  const isCount = ["place", "named", "constant"].includes(from.is) || (from.is === "primitive" && from.name === "len");
  return isCount && step.is === "constant" && Math.abs(Number(step.value)) <= LARGEST_STEP;
}

function integerOperation(e: Binary, context: Context): Unrounded {
  const { operator, left, right, type } = e;
  if (operator === "/") {
    const [dividend, divisor] = [exact(left, context), exact(right, context)];
    if (isInteger8(type)) return { node: binary(dividend, "/", divisor) };
    return {
      node: valueOf(right) ? truncated(binary(dividend, "/", divisor)) : context.runtime("idiv", dividend, divisor),
    };
  }
  // Wrapping commutes with these operations, so one wrap at the end serves for all.
  const [a, b] = [translate(left, context), translate(right, context)];
  const node = binary(a.node, operator, b.node);
  if (isInteger8(type)) return unrounded(node);
  if (!a.needsRounding && !b.needsRounding && needsNoWrap(e)) return { node };
  const [isDefault, isCounting] = [kindOf(type) === 4, isStep(right, left) || isStep(left, right)];
  if (operator !== "*") return { node, needsRounding: !(isDefault && isCounting) };
  return isCounting ? unrounded(node) : { node: math("imul", a.node, b.node), needsRounding: !isDefault };
}

function arithmetic(e: Binary, context: Context): Unrounded {
  const { operator, type } = e;
  if (type.base === "integer") return integerOperation(e, context);
  const [left, right] = [exact(e.left, context), exact(e.right, context)];
  if (type.base !== "complex") return unrounded(binary(left, operator, right));
  const isSum = operator === "+" || operator === "-";
  const helper = COMPLEX_OPERATIONS[operator] + (isSum || type.kind === 8 ? "" : "4");
  return { node: context.runtime(helper, left, right), needsRounding: isSum };
}

function operation(e: Binary, context: Context): Unrounded {
  const joined = (operator: string) => ({ node: binary(exact(e.left, context), operator, exact(e.right, context)) });
  switch (e.operator) {
    case "//":
      return joined("+");
    case "and":
      return joined("&&");
    case "or":
      return joined("||");
    case "eqv":
    case "neqv":
      return { node: equivalence(e, context) };
    case "+":
    case "-":
    case "*":
    case "/":
      return arithmetic(e, context);
    default:
      return { node: comparison(e, context) };
  }
}

/** The value, perhaps short of its last rounding or wrap. */
export function translate(e: Expression, context: Context): Unrounded {
  const substitute = context.substitutes.get(e);
  if (substitute) return { node: substitute };
  switch (e.is) {
    case "constant":
      return { node: constantNode(e.value, e.type, context) };
    case "null":
    case "view":
    case "allocate":
      return { node: viewExpression(e, context) };
    case "place":
      return { node: load(e, context) };
    case "named":
      return { node: name(constantBinding(e.constant, context)) };
    case "not":
      return { node: negation(e.operand, context) };
    case "negate":
      return negated(e.operand, context);
    case "binary":
      return operation(e, context);
    case "convert":
      return conversion(e.operand, e.type, context);
    case "primitive":
      return primitive(e, context);
    case "runtime":
      return { node: runtimeCall(e.call, context) };
    case "outcome":
      return { node: widened(context.outcome?.(e.field) as Node, e.type) };
    case "call":
      return { node: procedureCall(e.call, context) };
    case "inline-call":
      return { node: call(name(context.binding(e.callee)), ...e.args.map((arg) => exact(arg, context))) };
  }
}
