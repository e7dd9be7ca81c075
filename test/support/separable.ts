// The linear systems of POIS and BLKTRI: a three-point operator along I plus one along J, on X(M, N).
import { AccurateSum } from "./accurate-sum.js";
import { solveDense, zeroMatrix } from "./dense.js";
import type { Random } from "./random.js";

/** Row i is a[i]·x[i−1] + b[i]·x[i] + c[i]·x[i+1]. Unless it is periodic, a[0] and the last c do not count. */
export interface Operator {
  a: Float64Array;
  b: Float64Array;
  c: Float64Array;
  periodic: boolean;
}

export function operator(size: number, periodic: boolean, row: (i: number) => number[]): Operator {
  const rows = Array.from({ length: size }, (_, i) => row(i));
  const [a, b, c] = [0, 1, 2].map((k) => Float64Array.from(rows, (entries) => entries[k]));
  return { a, b, c, periodic };
}

/** Random couplings, not symmetric, and a diagonal that exceeds their sum by `excess`. */
export const randomOperator = (size: number, periodic: boolean, random: Random, excess = 0.1) =>
  operator(size, periodic, () => {
    const [a, c] = random.array(2, 0.5, 1.5);
    return [a, -(a + c + excess), c];
  });

/** POIS's second difference along J, closed as NPEROD says. */
export const secondDifference = (n: number, nperod: number) =>
  operator(n, nperod === 0, (j) => [j === n - 1 && nperod >= 2 ? 2 : 1, -2, j === 0 && nperod === 3 ? 2 : 1]);

type Term = (point: number, coefficient: number) => void;

function termsAlong({ a, b, c, periodic }: Operator, i: number, at: number, stride: number, term: Term) {
  const last = b.length - 1;
  term(at, b[i]);
  if (i > 0 || periodic) term(at + stride * (i > 0 ? -1 : last), a[i]);
  if (i < last || periodic) term(at + stride * (i < last ? 1 : -last), c[i]);
}

function terms(alongI: Operator, alongJ: Operator, at: number, term: Term) {
  const m = alongI.b.length;
  termsAlong(alongI, at % m, at, 1, term);
  termsAlong(alongJ, Math.floor(at / m), at, m, term);
}

/** The right side whose solution is x, rounded only once. */
export function differenceSeparable(alongI: Operator, alongJ: Operator, x: Float64Array) {
  const sum = new AccurateSum();
  const term: Term = (point, coefficient) => sum.add(x[point], coefficient);
  return x.map((_, at) => {
    terms(alongI, alongJ, at, term);
    return sum.take();
  });
}

export function solveSeparableDensely(alongI: Operator, alongJ: Operator, y: Float64Array) {
  const rows = zeroMatrix(y.length);
  rows.forEach((row, at) => terms(alongI, alongJ, at, (point, coefficient) => (row[point] += coefficient)));
  return solveDense(rows, y);
}
