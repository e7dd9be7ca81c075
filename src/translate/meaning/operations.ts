// Operators and conversions: which types they take, and what type they give.

import { Refusal } from "../diagnostics";
import type { BinaryOperator, UnaryOperator } from "../syntax/tree";
import { bitsAs, textAs } from "./literals";
import { valueOf } from "./fold";
import { commonRank } from "./ranks";
import type { Expression, NumericType, Type } from "./model";
import {
  integerConstant,
  intrinsicType,
  isIntrinsicType,
  isNumber,
  LOGICAL,
  sameType,
  typeName,
  widerType,
} from "./types";
import { complexValue, valueAs } from "../values/arithmetic";

const SPELLINGS: Record<string, string> = { and: ".AND.", or: ".OR.", eqv: ".EQV.", neqv: ".NEQV." };
const COMPARISONS = new Set(["==", "/=", "<", "<=", ">", ">="]);

/** Whether the expression is Hollerith or BOZ data, which takes its type from its context. */
export const isTypeless = (e: Expression): boolean =>
  e.is === "constant" && (e.bits !== undefined || (e.hollerith !== undefined && e.type.base === "character"));

/** Converts by the rules of assignment. Characters are neither cut nor padded. */
export function converted(e: Expression, type: Type): Expression {
  const from = e.type;
  if (!isIntrinsicType(type) || !isIntrinsicType(from)) {
    if (sameType(from, type)) return e;
  } else if (type.base === "character") {
    if (from.base === "character") return e;
  } else if (e.is === "constant" && e.bits !== undefined) return bitsAs(e.bits, type);
  else if (sameType(from, type)) return e;
  else if (from.base === "character") {
    const text = valueOf(e);
    if (typeof text === "string") return textAs(text, type);
  } else if (isNumber(from) === isNumber(type)) {
    const value = e.is === "constant" && !e.text && from.base !== "complex" ? valueAs(e.value, type) : undefined;
    return value === undefined
      ? { is: "convert", type, rank: e.rank, operand: e }
      : { is: "constant", type, rank: 0, value };
  } else if (from.base === "integer") {
    return converted(binary("/=", e, integerConstant(0)), type);
  } else if (type.base === "integer") {
    const [one, zero] = [1, 0].map((n) => converted(integerConstant(n), type));
    return { is: "intrinsic", type, rank: e.rank, name: "merge", args: [one, zero, e] };
  }
  throw new Refusal("type-mismatch", `A value of type ${typeName(from)} cannot become ${typeName(type)}.`);
}

export function unary(operator: UnaryOperator, operand: Expression): Expression {
  const { type, rank } = operand;
  if (operator === "not") {
    if (type.base !== "logical")
      throw new Refusal("type-mismatch", `.NOT. takes a LOGICAL value, not ${typeName(type)}.`);
    return { is: "not", type, rank, operand };
  }
  if (!isNumber(type))
    throw new Refusal("type-mismatch", `The sign ${operator} takes a number, not ${typeName(type)}.`);
  if (operator === "-") return { is: "negate", type, rank, operand };
  return operand.is === "designator" ? { is: "parentheses", type, rank, operand } : operand;
}

/**
 * Whether an operation on constants must be folded here. gfortran folds it with a single rounding, so computing it at
 * run time, with a rounding at each step, could give different bits.
 */
function roundsTwice({ operator, left, right, type }: Extract<Expression, { is: "binary" }>): boolean {
  if (type.base === "integer" || (operator !== "**" && type.base !== "complex")) return false;
  const [a, b] = [valueOf(left), valueOf(right)];
  if (a === undefined || b === undefined) return false;
  if (operator === "**") return Number.isInteger(Number(b)) && (type.base === "complex" || Number(b) !== 2);
  return complexValue(b).im !== 0 && (operator === "/" || (operator === "*" && complexValue(a).im !== 0));
}

function arithmetic(operator: BinaryOperator, left: Expression, right: Expression, type: NumericType): Expression {
  const keepsType = operator === "**" && right.type.base === "integer" && type.base !== "integer";
  const e = {
    is: "binary",
    type,
    rank: Math.max(left.rank, right.rank),
    operator,
    left: converted(left, type),
    right: keepsType ? right : converted(right, type),
  } as const;
  const value = roundsTwice(e) ? valueOf(e) : undefined;
  return value === undefined ? e : { is: "constant", type, rank: 0, value };
}

export function binary(operator: BinaryOperator, left: Expression, right: Expression): Expression {
  if (isTypeless(left) && isNumber(right.type)) left = converted(left, right.type);
  else if (isTypeless(right) && isNumber(left.type)) right = converted(right, left.type);
  const [a, b] = [intrinsicType(left.type), intrinsicType(right.type)];
  const rank = commonRank([left, right]);
  const resultOfType = (type: Type): Expression => ({ is: "binary", type, rank, operator, left, right });
  const compares = COMPARISONS.has(operator);
  let advice = "";
  if (a.base === "character" || b.base === "character") {
    if (a.base === "character" && b.base === "character") {
      if (compares) return resultOfType(LOGICAL);
      const length = a.length === undefined || b.length === undefined ? undefined : a.length + b.length;
      if (operator === "//") return resultOfType({ base: "character", length });
    }
  } else if (a.base === "logical" && b.base === "logical") {
    if (operator in SPELLINGS) return resultOfType(widerType(a, b));
    if (compares) advice = " Compare LOGICAL values with .EQV. or .NEQV.";
  } else if (operator in SPELLINGS) {
    if (a.base === "integer" && b.base === "integer") advice = " For the bits of integers, use IAND, IOR or IEOR.";
  } else if (isNumber(a) && isNumber(b) && operator !== "//") {
    const type = widerType(a, b);
    if (!compares) return arithmetic(operator, left, right, type);
    [left, right] = [converted(left, type), converted(right, type)];
    if (type.base !== "complex" || operator === "==" || operator === "/=") return resultOfType(LOGICAL);
  }
  throw new Refusal(
    "type-mismatch",
    `The operator ${SPELLINGS[operator] ?? operator} cannot join ${typeName(a)} and ${typeName(b)}.${advice}`,
  );
}
