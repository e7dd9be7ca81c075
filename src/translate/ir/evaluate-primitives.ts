// The value of each primitive for constant arguments.

import { fit } from "../../fortran/characters";
import { type ComplexValue, integerValue, operated, wholeNumber } from "../values/arithmetic";
import type { Type, Value } from "../values/types";
import type { Primitive } from "./expressions";

type Table<Argument> = Partial<Record<Primitive, (...args: Argument[]) => Value | undefined>>;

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
  shifta: (i, shift) => (shift < 0n ? undefined : i >> shift),
  not: (i) => ~i,
};

/** These get their first argument without a sign, and other arguments that are no larger than its width. */
const OF_BITS: Table<bigint> = {
  ishft: (i, shift) => i << shift,
  shiftl: (i, shift) => i << shift,
  shiftr: (i, shift) => i >> shift,
  ibset: (i, pos) => i | (1n << pos),
  ibclr: (i, pos) => i & ~(1n << pos),
  ibits: (i, pos, len) => (i >> pos) & ((1n << len) - 1n),
};

const OF_COMPLEX: Table<ComplexValue> = {
  aimag: ({ im }) => im,
  conjg: ({ re, im }) => ({ re, im: -im }),
};

const OF_TEXT: Table<string> = {
  ichar: (c) => c.charCodeAt(0),
  len: (text) => text.length,
  fit: (text, length) => fit(text, Number(length)),
};

function integerResult(name: Primitive, args: Value[], kind: number): Value | undefined {
  const [i, ...rest] = args.map(wholeNumber);
  const width = 8 * kind;
  if (name in OF_BITS && rest.some((n) => magnitude(n) > width)) return undefined;
  const n = OF_BITS[name]?.(BigInt.asUintN(width, i), ...rest) ?? OF_INTEGERS[name]?.(i, ...rest);
  return n === undefined ? undefined : integerValue(wholeNumber(n), kind);
}

/** `type` is that of the result, to which the caller converts it. Gives undefined if only the run can tell. */
export function primitiveValue(name: Primitive, args: Value[], type: Type): Value | undefined {
  const [first, second] = args;
  if (name === "merge") return args[2] ? first : second;
  if (name === "both" || name === "either") return name === "both" ? first && second : first || second;
  if (name === "square") return operated("*", first, first, type);
  if (typeof first === "string") return OF_TEXT[name]?.(...(args as string[]));
  if (typeof first === "object") return OF_COMPLEX[name]?.(first);
  if (name === "btest")
    return Math.abs(Number(second)) < 64 ? ((wholeNumber(first) >> wholeNumber(second)) & 1n) === 1n : undefined;
  if (type.base === "integer" && (name in OF_INTEGERS || name in OF_BITS)) return integerResult(name, args, type.kind);
  return OF_REALS[name]?.(...args.map(Number));
}
