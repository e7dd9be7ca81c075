// Arithmetic on constant values. What has no value, such as 1/0 or an overflow, gives undefined.

import { cpow } from "../../fortran/complex-functions";
import { pow } from "../../fortran/math/power";
import { type ComplexFraction, fractionOf, integerPower, product, reciprocal, rounded, wholePower } from "./exact";
import { type Operator, type Type, type Value, isIntrinsic, kindOf } from "./types";

export type ComplexValue = Extract<Value, object>;

/** Beyond this a power is too long to work out exactly. */
const LARGEST_EXPONENT = 1100;

export const wholeNumber = (value: Value): bigint => BigInt(value as number | bigint);

export const complexValue = (value: Value): ComplexValue =>
  typeof value === "object" ? value : { re: Number(value), im: 0 };

/** An integer of this kind, wrapped if it does not fit. */
export function integerValue(n: bigint, kind: number): number | bigint {
  const wrapped = BigInt.asIntN(8 * kind, n);
  return kind === 8 ? wrapped : Number(wrapped);
}

function realValue(x: number, kind: number): number | undefined {
  const value = kind === 4 ? Math.fround(x) : x;
  return Number.isFinite(value) ? value : undefined;
}

/** Converts by the rules of assignment. */
export function valueAs(value: Value, type: Type): Value | undefined {
  if (!isIntrinsic(type)) return undefined;
  if (type.base === "character") {
    return type.length === undefined ? value : String(value).slice(0, type.length).padEnd(type.length);
  }
  if (type.base === "logical") return Boolean(value);
  const { re, im } = complexValue(value);
  if (type.base === "integer") {
    if (!Number.isFinite(re)) return undefined;
    const n = typeof value === "bigint" ? value : BigInt(Math.trunc(re));
    return BigInt.asIntN(8 * type.kind, n) === n ? integerValue(n, type.kind) : undefined;
  }
  const x = typeof value === "bigint" ? rounded([value, 1n], type.kind) : realValue(re, type.kind);
  if (type.base === "real" || x === undefined) return x;
  const y = realValue(im, type.kind);
  return y === undefined ? undefined : { re: x, im: y };
}

function integerOperation(operator: Operator, a: bigint, b: bigint): bigint | undefined {
  if (operator === "+") return a + b;
  if (operator === "-") return a - b;
  if (operator === "*") return a * b;
  if (operator === "/") return b === 0n ? undefined : a / b;
  if (a === 1n || a === -1n) return b % 2n === 0n ? 1n : a;
  if (b < 0n) return a === 0n ? undefined : 0n;
  return b > 64n ? undefined : integerPower(a, Number(b));
}

const exactly = ({ re, im }: ComplexValue): ComplexFraction => [fractionOf(re), fractionOf(im)];

function floatingOperation(operator: Operator, a: ComplexValue, b: ComplexValue, kind: number): Value | undefined {
  if (![a.re, a.im, b.re, b.im].every(Number.isFinite)) return undefined;
  if (operator === "+") return { re: a.re + b.re, im: a.im + b.im };
  if (operator === "-") return { re: a.re - b.re, im: a.im - b.im };
  const nearest = ([re, im]: ComplexFraction) => ({ re: rounded(re, kind), im: rounded(im, kind) });
  if (operator === "*") {
    if (a.im === 0 || b.im === 0) return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
    return nearest(product(exactly(a), exactly(b)));
  }
  if (operator === "/") {
    if (b.im === 0) return { re: a.re / b.re, im: a.im / b.re };
    return nearest(product(exactly(a), reciprocal(exactly(b))));
  }
  if (b.im !== 0 || !Number.isInteger(b.re) || Math.abs(b.re) > LARGEST_EXPONENT) return undefined;
  return b.re < 0 && a.re === 0 && a.im === 0 ? undefined : nearest(wholePower(exactly(a), b.re));
}

/** Compares two values that are not complex. The shorter of two strings is padded with blanks. */
export function compared(operator: Operator, a: Value, b: Value): boolean {
  if (typeof a === "string" && typeof b === "string") [a, b] = [a.padEnd(b.length), b.padEnd(a.length)];
  if (operator === "<") return a < b;
  if (operator === "<=") return a <= b;
  if (operator === ">") return a > b;
  if (operator === ">=") return a >= b;
  const equal = typeof a === "object" && typeof b === "object" ? a.re === b.re && a.im === b.im : a === b;
  return equal === (operator === "==" || operator === "eqv");
}

/** `type` is that of the result. */
export function operated(operator: Operator, a: Value, b: Value, type: Type): Value | undefined {
  if (type.base === "character") return String(a) + String(b);
  if (type.base === "logical")
    return operator === "and" ? a && b : operator === "or" ? a || b : compared(operator, a, b);
  if (type.base === "integer") {
    const n = integerOperation(operator, wholeNumber(a), wholeNumber(b));
    return n === undefined ? undefined : integerValue(n, type.kind);
  }
  const result = floatingOperation(operator, complexValue(a), complexValue(b), kindOf(type));
  return result === undefined ? undefined : valueAs(result, type);
}

/** A power that exact arithmetic cannot give. */
export function inexactPower(base: Value, exponent: Value, type: Type): Value | undefined {
  if (type.base === "complex") return valueAs(cpow(complexValue(base), complexValue(exponent)), type);
  return type.base === "real" ? valueAs(pow(Number(base), Number(exponent)), type) : undefined;
}
