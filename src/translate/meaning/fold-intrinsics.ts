// The values of intrinsic functions of constants.

import type { Type, Value } from "./model";
import { compared, complexValue, integerValue, valueAs, wholeNumber } from "./values";

type Table<Argument> = Record<string, (...args: Argument[]) => Value | undefined>;

const nearestWhole = (x: number): number => Math.sign(x) * Math.round(Math.abs(x));
const magnitude = (n: bigint): bigint => (n < 0n ? -n : n);

const OF_REALS: Table<number> = {
  abs: Math.abs,
  aint: Math.trunc,
  anint: nearestWhole,
  nint: nearestWhole,
  floor: Math.floor,
  ceiling: Math.ceil,
  max: Math.max,
  min: Math.min,
  sqrt: Math.sqrt,
  isnan: Number.isNaN,
  mod: (a, p) => a % p,
  modulo: (a, p) => (a % p !== 0 && a < 0 !== p < 0 ? (a % p) + p : Math.sign(p) * Math.abs(a % p)),
  sign: (a, b) => (b < 0 || Object.is(b, -0) ? -Math.abs(a) : Math.abs(a)),
  dim: (x, y) => Math.max(x - y, 0),
  dprod: (x, y) => x * y,
  cmplx: (re, im) => ({ re, im }),
};

const OF_INTEGERS: Table<bigint> = {
  abs: magnitude,
  max: (...all) => all.reduce((a, b) => (a > b ? a : b)),
  min: (...all) => all.reduce((a, b) => (a < b ? a : b)),
  mod: (a, p) => (p === 0n ? undefined : a % p),
  modulo: (a, p) => (p === 0n ? undefined : ((a % p) + p) % p),
  sign: (a, b) => (b < 0n ? -magnitude(a) : magnitude(a)),
  dim: (x, y) => (x > y ? x - y : 0n),
  iand: (i, j) => i & j,
  ior: (i, j) => i | j,
  ieor: (i, j) => i ^ j,
  not: (i) => ~i,
};

/** The first argument comes without a sign, and the others are no larger than its width. */
const OF_BITS: Table<bigint> = {
  ishft: (i, shift) => i << shift,
  shiftl: (i, shift) => i << shift,
  shiftr: (i, shift) => i >> shift,
  ibset: (i, pos) => i | (1n << pos),
  ibclr: (i, pos) => i & ~(1n << pos),
  ibits: (i, pos, len) => (i >> pos) & ((1n << len) - 1n),
};

const trimmed = (text: string): string => text.slice(0, text.split("").findLastIndex((c) => c !== " ") + 1);

const OF_TEXT: Table<string> = {
  ichar: (c) => c.charCodeAt(0),
  iachar: (c) => c.charCodeAt(0),
  len_trim: (text) => trimmed(text).length,
  trim: trimmed,
  adjustl: (text) => text.replace(/^ +/, "").padEnd(text.length),
  adjustr: (text) => trimmed(text).padStart(text.length),
  index: (text, part, back) => (back ? text.lastIndexOf(part) : text.indexOf(part)) + 1,
  lge: (a, b) => compared(">=", a, b),
  lgt: (a, b) => compared(">", a, b),
  lle: (a, b) => compared("<=", a, b),
  llt: (a, b) => compared("<", a, b),
};

/** The longest string that is built here and not by the run. */
const LONGEST_REPEAT = 65536;

function unconverted(name: string, args: Value[], type: Type): Value | undefined {
  const [first, second] = args;
  if (name === "merge") return args[2] ? first : second;
  if (name === "char" || name === "achar") return String.fromCharCode(Number(first) & 255);
  if (typeof first === "string") {
    if (name !== "repeat") return OF_TEXT[name]?.(...(args as string[]));
    const count = Number(second);
    return count >= 0 && count * first.length <= LONGEST_REPEAT ? first.repeat(count) : undefined;
  }
  if (typeof first === "object") {
    if (name === "abs") return OF_REALS.hypot?.(first.re, first.im);
    return name === "aimag" ? first.im : name === "conjg" ? { re: first.re, im: -first.im } : undefined;
  }
  if (name === "btest")
    return Math.abs(Number(second)) < 64 ? ((wholeNumber(first) >> wholeNumber(second)) & 1n) === 1n : undefined;
  if (type.base === "integer" && (name in OF_INTEGERS || name in OF_BITS)) {
    const [i, ...rest] = args.map(wholeNumber);
    const width = 8 * type.kind;
    if (name in OF_BITS && rest.some((n) => magnitude(n) > width)) return undefined;
    const n = name in OF_BITS ? OF_BITS[name](BigInt.asUintN(width, i), ...rest) : OF_INTEGERS[name](i, ...rest);
    return n === undefined ? undefined : integerValue(wholeNumber(n), type.kind);
  }
  return OF_REALS[name]?.(...args.map(Number));
}

/** `type` is that of the result. Undefined if only the run can tell. */
export function intrinsicValue(name: string, args: Value[], type: Type): Value | undefined {
  const value = unconverted(name, args, type);
  return value === undefined ? undefined : valueAs(value, type);
}

/** A power that exact arithmetic cannot give. */
export function realPower(base: Value, exponent: Value, type: Type): Value | undefined {
  return type.base === "real" ? intrinsicValue("pow", [complexValue(base).re, exponent], type) : undefined;
}
