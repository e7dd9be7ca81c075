// The values of intrinsic functions of constants.

import { adjustl, adjustr, char, index, lenTrim, scan, trim, verify } from "../../fortran/characters";
import { cabs, ccos, ccosh, cexp, clog, cpow, csin, csinh, csqrt, ctan, ctanh } from "../../fortran/complex-functions";
import { acos, asin, atan, atan2 } from "../../fortran/math/arcs";
import { cos, sin, tan } from "../../fortran/math/circular";
import { exp } from "../../fortran/math/exponential";
import { acosh, asinh, atanh, cosh, sinh, tanh } from "../../fortran/math/hyperbolic";
import { log, log10 } from "../../fortran/math/logarithm";
import { hypot, pow } from "../../fortran/math/power";
import { erf, erfc, gamma, logGamma } from "../../fortran/math/special";
import type { Type, Value } from "../values/types";
import { compared, type ComplexValue, complexValue, integerValue, valueAs, wholeNumber } from "../values/arithmetic";

type Table<Argument> = Record<string, (...args: Argument[]) => Value | undefined>;

const nearestWhole = (x: number): number => Math.sign(x) * Math.round(Math.abs(x));
const magnitude = (n: bigint): bigint => (n < 0n ? -n : n);

const OF_REALS: Table<number> = {
  ...{ sin, cos, tan, asin, acos, atan, atan2, sinh, cosh, tanh, asinh, acosh, atanh },
  ...{ exp, log, log10, hypot, erf, erfc, gamma, log_gamma: logGamma },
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

/** The first argument comes without a sign, and the others are no larger than its width. */
const OF_BITS: Table<bigint> = {
  ishft: (i, shift) => i << shift,
  shiftl: (i, shift) => i << shift,
  shiftr: (i, shift) => i >> shift,
  ibset: (i, pos) => i | (1n << pos),
  ibclr: (i, pos) => i & ~(1n << pos),
  ibits: (i, pos, len) => (i >> pos) & ((1n << len) - 1n),
};

const OF_COMPLEX: Table<ComplexValue> = {
  ...{ abs: cabs, sqrt: csqrt, exp: cexp, log: clog },
  ...{ sin: csin, cos: ccos, tan: ctan, sinh: csinh, cosh: ccosh, tanh: ctanh },
  aimag: ({ im }) => im,
  conjg: ({ re, im }) => ({ re, im: -im }),
};

const OF_TEXT: Table<string> = {
  ichar: (c) => c.charCodeAt(0),
  iachar: (c) => c.charCodeAt(0),
  len: (text) => text.length,
  len_trim: lenTrim,
  ...{ trim, adjustl, adjustr },
  index: (text, part, back) => index(text, part, Boolean(back)),
  scan: (text, set, back) => scan(text, set, Boolean(back)),
  verify: (text, set, back) => verify(text, set, Boolean(back)),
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
  if (name === "char" || name === "achar") return char(Number(first));
  if (typeof first === "string") {
    if (name !== "repeat") return OF_TEXT[name]?.(...(args as string[]));
    const count = Number(second);
    return count >= 0 && count * first.length <= LONGEST_REPEAT ? first.repeat(count) : undefined;
  }
  if (typeof first === "object") return OF_COMPLEX[name]?.(first);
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
export function inexactPower(base: Value, exponent: Value, type: Type): Value | undefined {
  if (type.base === "complex") return valueAs(cpow(complexValue(base), complexValue(exponent)), type);
  return type.base === "real" ? valueAs(pow(Number(base), Number(exponent)), type) : undefined;
}
