// The common functions of a REAL*4. Each makes an estimate in double precision, from a table and a short series, whose
// relative error is below 2⁻³⁸. That rounds as the double-precision function's result does unless it is close to
// half-way between two REAL*4 values. About one argument in 4,000 is, and it is left to that function, as is any
// unusual one. The WebAssembly back end makes the same estimates from the same tables.

import { twoTo } from "./binary";
import { cos, sin } from "./circular";
import { exp, tabulate as tabulatePowers } from "./exponential";
import { log, log10 } from "./logarithm";
import { pow } from "./power";
import { FIRST, SECOND, THIRD } from "./reduction";

/** The table of powers of two has an entry for each multiple of this in the exponent of e. */
export const STEP = Math.LN2 / 128;

/** These are the bits of some REAL*4 values. */
export const SMALLEST_NORMAL = 0x00800000;
export const THREE_QUARTERS = 0x3f400000;
export const INFINITY = 0x7f800000;
/** The centres of the table of logarithms are 256 REAL*4 from 0.75 to 1.5, whose bits are this power of two apart. */
export const SPACING = 15;

/** Beyond this angle, two parts of π are too few for the REAL*4 values that lie nearest to a zero. */
export const LARGEST_ANGLE = 0x8000;

/** Each row has a centre's reciprocal, rounded to make its product with a REAL*4 exact, and minus its logarithm. */
export function tabulateReciprocals(): Float64Array {
  const centres = new Float32Array(Int32Array.from({ length: 256 }, (_, j) => THREE_QUARTERS + (j << SPACING)).buffer);
  return Float64Array.from(Array.from(centres, (c) => Math.fround(1 / c)).flatMap((a) => [a, -log(a)]));
}

/** Each row has the sine and the cosine of a multiple of π/64. They come from one quadrant, so the zeros are exact. */
export function tabulateCircle(): Float64Array {
  const sineAt = (j: number) => (j & 64 ? -1 : 1) * sin((Math.min(j & 63, 64 - (j & 63)) * Math.PI) / 64);
  return Float64Array.from({ length: 256 }, (_, k) => sineAt((k >> 1) + 32 * (k & 1)));
}

let powers: Float64Array | undefined;
let reciprocals: Float64Array | undefined;
let circle: Float64Array | undefined;

const single = new Float32Array(1);
const singleBits = new Int32Array(single.buffer);

/** Tells whether all values within 2⁻³⁷ of an estimate, relatively, round to one REAL*4. It is false for a NaN. */
const isDecisive = (estimate: number): boolean =>
  Math.fround(estimate * (1 + 7.3e-12)) === Math.fround(estimate * (1 - 7.3e-12));

// An estimate that cannot be made is written as 0 / 0. `NaN` is a global variable, and where V8 has not yet seen it
// read, it allocates for every other result of the function.

/** Estimates exp(z × STEP), or gives NaN. The first term that the series leaves out is below 2.3 × 10⁻¹². */
function expOfSteps(z: number): number {
  if (!(Math.abs(z) < 1000 * 128)) return 0 / 0;
  const k = Math.floor(z + 0.5);
  const r = (z - k) * (Math.LN2 / 128);
  return (powers ??= tabulatePowers())[2 * (k & 127)] * twoTo(k >> 7) * (1 + r + r * r * (1 / 2 + r * (1 / 6)));
}

/**
 * Estimates a logarithm from a series in an r below 2⁻⁹, or gives NaN. One is a centre, so nothing cancels near it. The
 * relative error is below 2⁻⁴⁷, which leaves room for a power to multiply it by 104.
 */
function logarithm(x: number): number {
  const table = (reciprocals ??= tabulateReciprocals());
  single[0] = x;
  const bits = singleBits[0];
  if (bits < SMALLEST_NORMAL || bits >= INFINITY) return 0 / 0;
  const place = bits - THREE_QUARTERS + (1 << (SPACING - 1));
  const row = 2 * ((place >> SPACING) & 255);
  const e = place >> 23;
  const r = x * twoTo(0 - e) * table[row] - 1;
  const q = r * r;
  return e * Math.LN2 + table[row + 1] + r + q * (r * (1 / 3) - 1 / 2 + q * (r * (1 / 5) - 1 / 4));
}

/** Estimates sin(x + quarters × π/2), or gives NaN. */
function sine(x: number, quarters: number): number {
  if (!(Math.abs(x) < LARGEST_ANGLE)) return 0 / 0;
  const table = (circle ??= tabulateCircle());
  const k = Math.floor(x * (64 / Math.PI) + 0.5);
  const r = x - k * (FIRST / 32) - k * ((SECOND + THIRD) / 32);
  const q = r * r;
  const row = 2 * ((k + 32 * quarters) & 127);
  return table[row] * (1 + q * (q * (1 / 24) - 1 / 2)) + table[row + 1] * r * (1 + q * (q * (1 / 120) - 1 / 6));
}

/**
 * EXP for REAL*4. It is `fround(exp(x))`, but faster.
 *
 * @param x The argument, which must be a REAL*4 value.
 */
export function exp4(x: number): number {
  const estimate = expOfSteps(x * (128 / Math.LN2));
  return isDecisive(estimate) ? Math.fround(estimate) : Math.fround(exp(x));
}

/**
 * LOG for REAL*4. It is `fround(log(x))`, but faster.
 *
 * @param x The argument, which must be a REAL*4 value.
 */
export function log4(x: number): number {
  const estimate = logarithm(x);
  return isDecisive(estimate) ? Math.fround(estimate) : Math.fround(log(x));
}

/**
 * LOG10 for REAL*4. It is `fround(log10(x))`, but faster.
 *
 * @param x The argument, which must be a REAL*4 value.
 */
export function alog10(x: number): number {
  const estimate = logarithm(x) * Math.LOG10E;
  return isDecisive(estimate) ? Math.fround(estimate) : Math.fround(log10(x));
}

/**
 * X**Y for REAL*4. It is `fround(pow(x, y))`, but faster.
 *
 * @param x The base, which must be a REAL*4 value. If it is negative, Y must be whole.
 * @param y The exponent.
 */
export function pow4(x: number, y: number): number {
  const estimate = expOfSteps(y * (128 / Math.LN2) * logarithm(x));
  return isDecisive(estimate) ? Math.fround(estimate) : Math.fround(pow(x, y));
}

/**
 * SIN for REAL*4. It is `fround(sin(x))`, but faster.
 *
 * @param x The angle in radians, which must be a REAL*4 value.
 */
export function sin4(x: number): number {
  // The estimate would lose the sign of a zero.
  if (x === 0) return x;
  const estimate = sine(x, 0);
  return isDecisive(estimate) ? Math.fround(estimate) : Math.fround(sin(x));
}

/**
 * COS for REAL*4. It is `fround(cos(x))`, but faster.
 *
 * @param x The angle in radians, which must be a REAL*4 value.
 */
export function cos4(x: number): number {
  const estimate = sine(x, 1);
  return isDecisive(estimate) ? Math.fround(estimate) : Math.fround(cos(x));
}
