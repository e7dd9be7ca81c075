// Double-double arithmetic: a number of twice the usual precision is held as a rounded value and the error of that
// rounding (Dekker, 1971). The common functions work on the two parts separately, so that they allocate nothing. Tables
// and the rarer functions use whole pairs, which are easier to read.

export type Pair = readonly [high: number, low: number];

/** A function that returns the high part of a pair leaves the low part here, so that it need not allocate an array. */
export const low = new Float64Array(1);

export const ONE: Pair = [1, 0];
export const LN2: Pair = [Math.LN2, 2.3190468138462996e-17];
export const PI: Pair = [Math.PI, 1.2246467991473532e-16];

export const SPLITTER = 0x8000001;

/** Returns the rounding error of `sum`, which is a + b rounded. This is Knuth's TwoSum. */
export function sumError(a: number, b: number, sum: number): number {
  const part = sum - a;
  return a - (sum - part) + (b - part);
}

/**
 * Returns the rounding error of `product`, which is a × b rounded. Neither factor may exceed 10³⁰⁰, or splitting it
 * would overflow.
 */
export function productError(a: number, b: number, product: number): number {
  const a1 = SPLITTER * a - (SPLITTER * a - a);
  const b1 = SPLITTER * b - (SPLITTER * b - b);
  return a1 * b1 - product + a1 * (b - b1) + (a - a1) * b1 + (a - a1) * (b - b1);
}

/**
 * Returns large + small rounded, and leaves the rounding error in `low`. This is Dekker's Fast2Sum, which is exact
 * provided that `large` is the larger in size.
 */
export function fastTwoSum(large: number, small: number): number {
  const sum = large + small;
  low[0] = small - (sum - large);
  return sum;
}

/** Returns the quotient of two pairs, and leaves its low part in `low`. */
export function quotient(a: number, aLow: number, b: number, bLow: number): number {
  const q = a / b;
  return fastTwoSum(q, (a - q * b - productError(q, b, q * b) + aLow - q * bLow) / b);
}

/** Returns the square root of a positive pair, and leaves its low part in `low`. */
export function root(a: number, aLow: number): number {
  const r = Math.sqrt(a);
  return fastTwoSum(r, (a - r * r - productError(r, r, r * r) + aLow) / (2 * r));
}

/** Makes a pair of the high part that a function has just returned and the low part that it left in `low`. */
export const toPair = (high: number): Pair => [high, low[0]];

export const pair = (x: number): Pair => [x, 0];
export const negate = (a: Pair): Pair => [-a[0], -a[1]];
export const exactProduct = (a: number, b: number): Pair => [a * b, productError(a, b, a * b)];
export const add = (a: Pair, b: Pair): Pair =>
  toPair(fastTwoSum(a[0] + b[0], sumError(a[0], b[0], a[0] + b[0]) + a[1] + b[1]));
export const subtract = (a: Pair, b: Pair): Pair => add(a, negate(b));
export const multiply = (a: Pair, b: Pair): Pair =>
  toPair(fastTwoSum(a[0] * b[0], productError(a[0], b[0], a[0] * b[0]) + a[0] * b[1] + a[1] * b[0]));
export const divide = (a: Pair, b: Pair): Pair => toPair(quotient(a[0], a[1], b[0], b[1]));
export const squareRoot = (a: Pair): Pair => (a[0] === 0 ? a : toPair(root(a[0], a[1])));

/** The sum of a series whose term k is the one before it times x × above(k) / below(k). */
export function series(first: Pair, x: Pair, above: (k: number) => number, below: (k: number) => number): Pair {
  let sum = first;
  for (let k = 1, term = first; Math.abs(term[0]) > 1e-28 * Math.abs(sum[0]); k++) {
    term = divide(multiply(multiply(term, x), pair(above(k))), pair(below(k)));
    sum = add(sum, term);
  }
  return sum;
}

/** Tabulates the pairs `valueAt(0)` to `valueAt(count − 1)`, with the high and low parts interleaved. */
export const tabulatePairs = (count: number, valueAt: (k: number) => Pair): Float64Array =>
  Float64Array.from(Array.from({ length: count }, (_, k) => valueAt(k)).flat());
