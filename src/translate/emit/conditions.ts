// Comparisons and negations. Characters compare as if padded with blanks, and a NaN fails every test but `!==`.

import { valueOf } from "../analysis/model";
import type { Expression } from "../analysis/model";
import { type Code, LEVEL, infix, numeral } from "./code";
import { expression, fitted } from "./expressions";
import { comparable, widen } from "./narrowing";
import { type Binary, arithmetic, bare, prefix, runtime } from "./operations";
import { isDefaultInteger, needsNoWrap } from "./ranges";
import type { Scope } from "./scope";

const OPERATORS: Record<string, string> = { "==": "===", "/=": "!==", "<": "<", "<=": "<=", ">": ">", ">=": ">=" };
const OPPOSITES: Record<string, string> = { "===": "!==", "!==": "===", "<": ">=", "<=": ">", ">": "<=", ">=": "<" };

const isEquality = (operator: string): boolean => operator.length === 3;

const lengthIn = ({ type }: Expression): number | undefined => (type.base === "character" ? type.length : undefined);

/** Both sides at one length, if that takes no more than padding a short literal. */
function aligned(left: Expression, right: Expression, scope: Scope): Code[] | undefined {
  const [a, b] = [lengthIn(left), lengthIn(right)];
  if (a === undefined || b === undefined) return undefined;
  if (a !== b && ((a < b ? left : right).is !== "constant" || Math.max(a, b) > 24)) return undefined;
  return [left, right].map((side) => fitted(side, Math.max(a, b), scope));
}

/** One side of a comparison, to which the sign of a remainder of zero is nothing. */
function comparand(given: Expression, scope: Scope): Code {
  const e = bare(given);
  if (e.is !== "intrinsic" || e.name !== "mod" || !isDefaultInteger(e) || !valueOf(e.args[1]))
    return expression(e, scope);
  return arithmetic(expression(e.args[0], scope), "%", expression(e.args[1], scope));
}

/** `operator` is JavaScript's. */
export function compared(left: Expression, operator: string, right: Expression, scope: Scope): Code {
  const difference = bare(left);
  if (difference.is === "binary" && difference.operator === "-" && right.is === "constant" && right.value === 0)
    if (isDefaultInteger(difference) && (isEquality(operator) || needsNoWrap(difference)))
      return compared(difference.left, operator, difference.right, scope);
  const level = isEquality(operator) ? LEVEL.equality : LEVEL.relation;
  const padded = left.type.base === "character" ? aligned(left, right, scope) : undefined;
  const [a, b] = padded ?? [comparand(left, scope), comparand(right, scope)];
  if (left.type.base === "character" && !padded)
    return infix(runtime(scope, "compareText", a, b), operator, numeral(0), level);
  if (left.type.base === "complex") {
    const same = runtime(scope, "cequal", a, b);
    return operator === "===" ? same : prefix("!", same);
  }
  return infix(isEquality(operator) ? comparable([left, right], [a, b], operator, scope) : a, operator, b, level);
}

export const comparison = (e: Binary, scope: Scope): Code => compared(e.left, OPERATORS[e.operator], e.right, scope);

export function equivalence({ left, operator, right }: Binary, scope: Scope): Code {
  const grouped = (code: Code): Code => (code.level < LEVEL.unary ? { ...code, level: 0 } : code);
  const [a, b] = [widen(expression(left, scope), left.type, scope), expression(right, scope)];
  return infix(grouped(a), operator === "eqv" ? "===" : "!==", grouped(b), LEVEL.equality);
}

/** `.NOT. given`. */
export function negation(given: Expression, scope: Scope): Code {
  const e = bare(given);
  if (e.is === "not") return expression(e.operand, scope);
  if (e.is === "binary" && e.operator in OPERATORS) {
    const operator = OPERATORS[e.operator];
    if (isEquality(operator) || e.left.type.base !== "real")
      return compared(e.left, OPPOSITES[operator], e.right, scope);
  }
  return prefix("!", expression(e, scope));
}
