// Expressions as JavaScript that gives gfortran's bits: every REAL*4 operation is rounded, and integers wrap.

import { valueOf } from "../analysis/model";
import type { Expression } from "../analysis/model";
import { lengthOf, load } from "./access";
import { callOf } from "./calls";
import { type Code, LEVEL, atom, called, infix, numeral, quoted } from "./code";
import { comparison, equivalence, negation } from "./conditions";
import { conversion } from "./conversions";
import { intrinsic } from "./intrinsics";
import { literal } from "./literals";
import { type Binary, type Raw, arithmetic, bare, exact, isBig, kindOf, loose } from "./operations";
import { prefix, runtime, truncated } from "./operations";
import { power } from "./powers";
import { needsNoWrap } from "./ranges";
import type { Scope } from "./scope";

/** Adding a constant up to this size to a variable is counting, which is taken not to overflow. */
const LARGEST_STEP = 100;
const LONGEST_PADDED_LITERAL = 24;
const COMPLEX_OPERATIONS: Record<string, string> = { "+": "cadd", "-": "csub", "*": "cmul", "/": "cdiv" };

/** The exact value of `e`'s type. */
export const expression = (e: Expression, scope: Scope): Code => exact(raw(e, scope), e.type, scope);

/** The value for a typed array of `e`'s type, which does the last rounding or wrap itself. */
export function stored(e: Expression, scope: Scope): Code {
  if (e.is === "constant") return literal(e.value, e.type, scope, true);
  const { text, level } = raw(e, scope);
  return { text, level };
}

/** An integer of any kind as a number, exactly as Fortran has it. */
export function count(e: Expression, scope: Scope): Code {
  if (!isBig(e.type)) return expression(e, scope);
  if (e.is === "constant") return numeral(Number(e.value));
  return e.is === "convert" && e.operand.type.base === "integer"
    ? count(e.operand, scope)
    : called("Number", expression(e, scope));
}

/** An integer in plain arithmetic, for a subscript or a bound. */
export function index(given: Expression, scope: Scope): Code {
  const e = bare(given);
  if (e.type.base !== "integer") return runtime(scope, "int", expression(e, scope));
  if (kindOf(e.type) === 4 && e.is === "binary" && ["+", "-", "*"].includes(e.operator))
    return arithmetic(index(e.left, scope), e.operator, index(e.right, scope));
  return count(e, scope);
}

/** Characters, cut or padded to `length`. */
export function fitted(e: Expression, length: Code | number, scope: Scope): Code {
  const size = typeof length === "number" ? numeral(length) : length;
  const known = /^\d+$/.test(size.text) ? Number(size.text) : undefined;
  if (e.is === "constant" && typeof e.value === "string" && known !== undefined)
    if (known <= Math.max(e.value.length, LONGEST_PADDED_LITERAL)) return quoted(e.value.slice(0, known).padEnd(known));
  const code = expression(e, scope);
  const fits = known !== undefined && e.type.base === "character" && e.type.length === known;
  return fits ? code : runtime(scope, "fit", code, size);
}

/** The length of a character expression, as a number if that is known. */
export const textLength = (e: Expression, scope: Scope): Code =>
  e.type.base === "character" && e.type.length !== undefined ? numeral(e.type.length) : lengthOf(e, scope);

/** The value, perhaps short of its last rounding or wrap. */
export function raw(e: Expression, scope: Scope): Raw {
  switch (e.is) {
    case "constant":
      return literal(e.value, e.type, scope);
    case "designator":
      return load(e, scope);
    case "named":
      return atom(scope.name(e.constant));
    case "parentheses":
      return raw(e.operand, scope);
    case "not":
      return negation(e.operand, scope);
    case "negate":
      return negated(e.operand, scope);
    case "binary":
      return binary(e, scope);
    case "convert":
      return conversion(e.operand, e.type, scope);
    case "intrinsic":
      return intrinsic(e, scope);
    case "function-call":
      return callOf(e, scope, e.type);
    case "statement-call": {
      const args = e.args.map((arg, k) => {
        const { type } = e.callee.formals[k];
        return type.base === "character" && type.length !== undefined
          ? fitted(arg, type.length, scope)
          : expression(arg, scope);
      });
      return called(scope.name(e.callee), ...args);
    }
  }
}

function negated(e: Expression, scope: Scope): Raw {
  if (e.type.base === "complex") return runtime(scope, "cneg", expression(e, scope));
  if (e.type.base !== "integer") {
    const value = expression(e, scope);
    // Rounding is symmetric, so the sign may go on the first factor.
    const isProduct = value.level === LEVEL.product && !value.text.startsWith("-");
    return isProduct ? { ...value, text: `-${value.text}` } : prefix("-", value);
  }
  const code = prefix("-", raw(e, scope));
  return (e.is === "constant" || e.is === "named") && Number(valueOf(e)) > 0 ? code : loose(code);
}

function binary(e: Binary, scope: Scope): Raw {
  const { operator, left, right, type } = e;
  switch (operator) {
    case "**":
      return power(e, scope);
    case "//":
      return infix(expression(left, scope), "+", expression(right, scope), LEVEL.sum);
    case "and":
      return infix(expression(left, scope), "&&", expression(right, scope), LEVEL.and);
    case "or":
      return either(expression(left, scope), expression(right, scope));
    case "eqv":
    case "neqv":
      return equivalence(e, scope);
    case "+":
    case "-":
    case "*":
    case "/":
      if (type.base === "integer") return integerOperation(e, scope);
      if (type.base === "complex") return complexOperation(e, scope);
      return loose(arithmetic(expression(left, scope), operator, expression(right, scope)));
    default:
      return comparison(e, scope);
  }
}

/** `||`, with each `&&` under it grouped. */
function either(...sides: [Code, Code]): Code {
  const [left, right] = sides.map((side) => (side.level === LEVEL.and ? { ...side, level: 0 } : side));
  return infix(left, "||", right, LEVEL.or);
}

function isStep(step: Expression, from: Expression): boolean {
  const isCount = (e: Expression): boolean =>
    e.is === "designator" || e.is === "named" || e.is === "constant" || (e.is === "intrinsic" && e.name === "len");
  return step.is === "constant" && Math.abs(Number(step.value)) <= LARGEST_STEP && isCount(bare(from));
}

function integerOperation(e: Binary, scope: Scope): Raw {
  const { operator, left, right, type } = e;
  if (operator === "/") {
    const [dividend, divisor] = [expression(left, scope), expression(right, scope)];
    if (isBig(type)) return arithmetic(dividend, "/", divisor);
    return valueOf(right) ? truncated(arithmetic(dividend, "/", divisor)) : runtime(scope, "idiv", dividend, divisor);
  }
  // Wrapping commutes with these operations, so one wrap at the end serves for all.
  const [a, b] = [raw(left, scope), raw(right, scope)];
  const plain = arithmetic(a, operator, b);
  if (isBig(type)) return loose(plain);
  if (!a.loose && !b.loose && needsNoWrap(e)) return plain;
  const isDefault = kindOf(type) === 4;
  if (operator !== "*") return isDefault && (isStep(right, left) || isStep(left, right)) ? plain : loose(plain);
  if (isStep(right, left) || isStep(left, right)) return loose(plain);
  const product = called("Math.imul", a, b);
  return isDefault ? product : loose(product);
}

function complexOperation(e: Binary, scope: Scope): Raw {
  const isSum = e.operator === "+" || e.operator === "-";
  // The compiler rounds a product or quotient of constants only once.
  const value = isSum ? undefined : valueOf(e);
  if (value !== undefined) return literal(value, e.type, scope);
  const name = COMPLEX_OPERATIONS[e.operator] + (isSum || kindOf(e.type) === 8 ? "" : "4");
  const code = runtime(scope, name, expression(e.left, scope), expression(e.right, scope));
  return isSum ? loose(code) : code;
}
