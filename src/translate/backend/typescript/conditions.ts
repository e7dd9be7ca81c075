// Comparisons and negations. A NaN fails every test but `!==`, so a test of reals is never turned into its opposite.

import { isDefaultInteger, needsNoWrap } from "../../analysis/ranges";
import { constant, fit } from "../../ir/build";
import { valueOf } from "../../ir/evaluate";
import type { Binary, Expression } from "../../ir/index";
import { lengthOf } from "../../values/types";
import type { Context } from "./context";
import { exact } from "./operands";
import { binary, cast, literal, unary } from "./tree/build";
import type { Node } from "./tree/nodes";
import { valueTypeOf } from "./types";

/** A shorter literal is padded in place up to this length. */
export const LONGEST_PADDED_LITERAL = 24;

const OPERATORS: Record<string, string> = { "==": "===", "/=": "!==", "<": "<", "<=": "<=", ">": ">", ">=": ">=" };
const OPPOSITES: Record<string, string> = { "===": "!==", "!==": "===", "<": ">=", "<=": ">", ">": "<=", ">=": "<" };

const isEquality = (operator: string): boolean => operator === "===" || operator === "!==";

/** Gives both sides one length, if that takes no more than padding a short literal. */
function aligned(left: Expression, right: Expression, context: Context): Node[] | undefined {
  const [a, b] = [lengthOf(left.type), lengthOf(right.type)];
  if (a === undefined || b === undefined) return undefined;
  const length = Math.max(a, b);
  if (a !== b && ((a < b ? left : right).is !== "constant" || length > LONGEST_PADDED_LITERAL)) return undefined;
  return [left, right].map((side) => exact(fit(side, constant(length)), context));
}

/** One side of a comparison. A remainder of zero may have either sign there, so it needs no wrap. */
function comparand(e: Expression, context: Context): Node {
  if (e.is !== "primitive" || e.name !== "mod" || !isDefaultInteger(e) || !valueOf(e.args[1])) return exact(e, context);
  return binary(exact(e.args[0], context), "%", exact(e.args[1], context));
}

/** The operator is JavaScript's. */
function compared(left: Expression, operator: string, right: Expression, context: Context): Node {
  // An arithmetic IF tests a difference against zero, where a person would compare its terms.
  if (left.is === "binary" && left.operator === "-" && right.is === "constant" && right.value === 0)
    if (isDefaultInteger(left) && (isEquality(operator) || needsNoWrap(left)))
      return compared(left.left, operator, left.right, context);
  const { type } = left;
  const padded = type.base === "character" ? aligned(left, right, context) : undefined;
  const [a, b] = padded ?? [comparand(left, context), comparand(right, context)];
  if (type.base === "character" && !padded) return binary(context.runtime("compareText", a, b), operator, literal(0));
  if (type.base === "complex") {
    const same = context.runtime("cequal", a, b);
    return operator === "===" ? same : unary("!", same);
  }
  return {
    is: "binary",
    operator,
    left: a,
    right: b,
    operandType: isEquality(operator) ? valueTypeOf(type, context.port) : undefined,
  };
}

export const comparison = (e: Binary, context: Context): Node =>
  compared(e.left, OPERATORS[e.operator], e.right, context);

/** TypeScript narrows a boolean whenever it is assigned or tested, so the left side is always cast. */
export function equivalence({ left, operator, right }: Binary, context: Context): Node {
  const widened = cast(exact(left, context), valueTypeOf(left.type, context.port));
  return binary(widened, operator === "eqv" ? "===" : "!==", exact(right, context));
}

/** The negation of a condition. */
export function negation(e: Expression, context: Context): Node {
  if (e.is === "not") return exact(e.operand, context);
  if (e.is === "binary" && e.operator in OPERATORS) {
    const operator = OPERATORS[e.operator];
    if (isEquality(operator) || e.left.type.base !== "real")
      return compared(e.left, OPPOSITES[operator], e.right, context);
  }
  return unary("!", exact(e, context));
}
