// Translates an expression that is not characters. Whatever it must do is emitted, and its value is left as nodes.

import { valueOf } from "../../ir/evaluate";
import type { Binary, Expression } from "../../ir/index";
import { arithmetic, comparison, converted, isComparison, negated, wrapped } from "./arithmetic";
import { callOf } from "./calls";
import { local, not, op, set, when } from "./code/build";
import type { Node } from "./code/tree";
import type { Context, Translator } from "./context";
import { withFormals } from "./inline-functions";
import { operandsOf, scalarOf } from "./operands";
import { cellOf } from "./places";
import { primitive } from "./primitives";
import { outcomeOf, runtimeValue, singlePrecisionValue } from "./runtime-calls";
import { codeOf, compareTexts, lengthOfText } from "./text";
import { type Parts, constantParts, fromStored, toStored } from "./values";
import { viewPrimitive, viewValue } from "./views";

/** "and" or "or". A right operand that is only nodes can do no harm, so it is evaluated without a branch. */
function junction({ operator, left, right }: Binary, context: Context): Node {
  const first = scalarOf(left, context);
  let second = first;
  const steps = context.capture(() => (second = scalarOf(right, context)));
  if (steps.length === 0) return op(operator, first, second);
  const result = local("i32");
  context.emit(set(result, first), when(operator === "and" ? result : not(result), [...steps, set(result, second)]));
  return result;
}

function operation(e: Binary, context: Context): Parts {
  const { operator, left, right, type } = e;
  if (operator === "and" || operator === "or") return [junction(e, context)];
  if (left.type.base === "character" && isComparison(operator)) return [compareTexts(operator, left, right, context)];
  const [a, b] = operandsOf([left, right], context);
  if (operator === "eqv" || operator === "neqv") return [op(operator === "eqv" ? "eq" : "ne", a[0], b[0])];
  return isComparison(operator) ? [comparison(operator, a, b)] : arithmetic(operator, a, b, type, context);
}

function storedValue(e: Expression, context: Context): Parts {
  if (e.is === "place") return cellOf(e, context).load();
  if (e.is === "call") return callOf(e.call, e.type, context);
  if (e.is === "constant") return constantParts(e.value, e.type, e.bits);
  return toStored(e.type, evaluate(e, context));
}

function evaluate(e: Expression, context: Context): Parts {
  const { type } = e;
  const known = e.is === "constant" ? undefined : valueOf(e);
  if (known !== undefined) return fromStored(type, constantParts(known, type));
  switch (e.is) {
    case "constant":
    case "place":
    case "call":
      return fromStored(type, storedValue(e, context));
    case "named":
      return fromStored(type, constantParts(e.constant.value, type));
    case "not":
      return [not(scalarOf(e.operand, context))];
    case "negate":
      return evaluate(e.operand, context).map((part) => wrapped(negated(part), type));
    case "binary":
      return operation(e, context);
    case "convert": {
      const single = type.base === "real" && type.kind === 4 && singlePrecisionValue(e.operand, context);
      return single ? [single] : converted(evaluate(e.operand, context), type, context);
    }
    case "null":
    case "view":
    case "allocate":
      return viewValue(e, context);
    case "primitive":
      if (e.args[0].type.base === "view" && e.name !== "merge") return viewPrimitive(e, context);
      if (e.name === "len" || e.name === "ichar")
        return converted([(e.name === "len" ? lengthOfText : codeOf)(e.args[0], context)], type, context);
      return primitive(e, operandsOf(e.args, context), context);
    case "runtime":
      return runtimeValue(e.call, type, context);
    case "outcome":
      return outcomeOf(e.field, type, context);
    case "inline-call":
      return withFormals(e.callee, e.args, context, () => evaluate(e.callee.body, context));
  }
}

export const TRANSLATOR: Translator = { evaluate, storedValue, callOf };
