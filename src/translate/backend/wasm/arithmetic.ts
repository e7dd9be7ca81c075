// Operators and conversions on numbers, each with the bits that the TypeScript back end gives.

import type { Binary } from "../../ir/index";
import { type Comparison, type Type, kindOf } from "../../values/types";
import { add, cast, constant, div, i32, mul, not, numberOf, op, select, sub } from "./code/build";
import type { Node } from "./code/tree";
import type { Context } from "./context";
import { type Parts, storedType } from "./values";

const TESTS: Record<Comparison, string> = { "==": "eq", "/=": "ne", "<": "lt", "<=": "le", ">": "gt", ">=": "ge" };
const OPERATIONS: Record<string, string> = { "+": "add", "-": "sub", "*": "mul", "/": "div" };

export const isReal = ({ type }: Node): boolean => type === "f32" || type === "f64";

export const isComparison = (operator: string): operator is Comparison => operator in TESTS;

export function compare(operator: Comparison, a: Node, b: Node | number): Node {
  const needsSign = !isReal(a) && operator !== "==" && operator !== "/=";
  return op(TESTS[operator] + (needsSign ? "_s" : ""), a, b);
}

/** Wraps an integer round to a type of under four bytes. */
export function wrapped(value: Node, type: Type): Node {
  return type.base === "integer" && type.kind < 4 ? op(`extend${8 * type.kind}_s`, value) : value;
}

export const negated = (value: Node): Node => (isReal(value) ? op("neg", value) : sub(constant(value.type, 0), value));

/** A divisor that is known not to be zero. `describe` gives the message, from the dividend. */
export function divisorOf(a: Node, b: Node, describe: (dividend: number) => string, context: Context): Node {
  const divisor = context.share(b);
  const isZero = divisor.is === "constant" ? i32(Number(!divisor.value)) : op("eqz", divisor);
  context.check(isZero, i32(1), () =>
    context.failure((message) => {
      const dividend = message.add(a);
      return (machine, args) => {
        throw new RangeError(describe(dividend(machine, args)));
      };
    }),
  );
  return divisor;
}

function integerQuotient(left: Node, right: Node, context: Context): Node {
  if ((numberOf(right) ?? 0) > 0) return op("div_s", left, right);
  const a = context.share(left);
  const b = divisorOf(a, right, (dividend) => `Integer division by zero: ${dividend}/0`, context);
  // WebAssembly traps where the most negative integer is divided by −1.
  const isMinusOne = op("eq", b, -1);
  return select(isMinusOne, negated(a), op("div_s", a, select(isMinusOne, constant(b.type, 1), b)));
}

function complexQuotient([p, q]: Parts, [r, s]: Parts, context: Context): Parts {
  const steep = context.pin(op("lt", op("abs", r), op("abs", s)));
  const [small, large] = [select(steep, r, s), select(steep, s, r)].map((part) => context.pin(part));
  const ratio = context.pin(div(small, large));
  const scale = context.pin(add(mul(small, ratio), large));
  const re = select(steep, add(mul(p, ratio), q), add(mul(q, ratio), p));
  const im = select(steep, sub(mul(q, ratio), p), sub(q, mul(p, ratio)));
  return [div(re, scale), div(im, scale)];
}

export function arithmetic(
  operator: Binary["operator"],
  left: Parts,
  right: Parts,
  type: Type,
  context: Context,
): Parts {
  if (type.base === "integer" && operator === "/") return [wrapped(integerQuotient(left[0], right[0], context), type)];
  if (type.base !== "complex" || operator === "+" || operator === "-")
    return left.map((part, k) => wrapped(op(OPERATIONS[operator], part, right[k]), type));
  const [a, b] = [left, right].map((parts) => parts.map((part) => context.share(part)));
  if (operator === "/") return complexQuotient(a, b, context);
  return [sub(mul(a[0], b[0]), mul(a[1], b[1])), add(mul(a[0], b[1]), mul(a[1], b[0]))];
}

export function comparison(operator: Comparison, left: Parts, right: Parts): Node {
  if (left.length === 1) return compare(operator, left[0], right[0]);
  const equal = op("and", op("eq", left[0], right[0]), op("eq", left[1], right[1]));
  return operator === "==" ? equal : not(equal);
}

/** Drops a real's fraction. A value out of range gives the most negative integer, as x86 does. */
function truncated(value: Node, type: Type, context: Context): Node {
  const [x, to] = [context.share(value), storedType(type)];
  const limit = to === "i64" ? 0x8000000000000000 : 0x80000000;
  const whole = cast(to, `${to === "i64" ? "trunc_sat" : "trunc"}_${x.type}_s`, x);
  return select(op("lt", op("abs", x), limit), whole, constant(to, -limit));
}

export function toReal(value: Node, to: Node["type"]): Node {
  if (value.type === to) return value;
  if (value.is === "constant" && value.type !== "i64")
    return constant(to, to === "f32" ? Math.fround(Number(value.value)) : Number(value.value));
  if (isReal(value)) return cast(to, to === "f64" ? "promote_f32" : "demote_f64", value);
  return cast(to, `convert_${value.type}_s`, value);
}

export function converted(parts: Parts, type: Type, context: Context): Parts {
  const [[value, imaginary], to] = [parts, storedType(type)];
  if (type.base === "logical") return parts;
  if (type.base === "real") return [toReal(value, to)];
  if (type.base === "complex") return [toReal(value, to), imaginary ? toReal(imaginary, to) : constant(to, 0)];
  if (isReal(value)) return [wrapped(truncated(value, type, context), type)];
  if (value.type === to) return [wrapped(value, type)];
  if (value.is === "constant" && kindOf(type) === 8) return [constant(to, value.value)];
  return [wrapped(cast(to, to === "i64" ? "extend_i32_s" : "wrap_i64", value), type)];
}
