// The transforms' formulas summed term by term, against which their pages check the routines.

import { range } from "../numbers";

const { PI, sin, cos, sqrt } = Math;

export type Parts = [real: number[], imaginary: number[]];

/** Σ z(j)·exp(sign·2πi·jk/n), for each k. */
export function fourierSum([a, b]: Parts, sign: number): Parts {
  const n = a.length;
  const [c, s] = [range(n).map((j) => cos((2 * PI * j) / n)), range(n).map((j) => sign * sin((2 * PI * j) / n))];
  const terms = range(n).map((k) => {
    let [re, im] = [0, 0];
    for (let j = 0, at = 0; j < n; j++, at = (at + k) % n) {
      re += a[j] * c[at] - b[j] * s[at];
      im += a[j] * s[at] + b[j] * c[at];
    }
    return [re, im];
  });
  return [terms.map(([re]) => re), terms.map(([, im]) => im)];
}

/** A sequence in NAG's Hermitian form, written out in full. */
export function unpacked(x: number[]): Parts {
  const n = x.length;
  return [
    range(n).map((k) => x[Math.min(k, n - k)]),
    range(n).map((k) => (k === 0 || 2 * k === n ? 0 : 2 * k < n ? x[n - k] : -x[k])),
  ];
}

/** In Hermitian form, and scaled as NAG's is. C06FPF has the sign −1, and the inverse of C06FQF has +1. */
export function realToHermitian(x: number[], sign: number): number[] {
  const n = x.length;
  const [a, b] = fourierSum([x, x.map(() => 0)], sign);
  return range(n).map((k) => (2 * k <= n ? a[k] : b[n - k]) / sqrt(n));
}

export const hermitianToReal = (x: number[]): number[] =>
  fourierSum(unpacked(x), -1)[0].map((value) => value / sqrt(x.length));

/** Quarter wave k + 1 of n, at any point from 0 to n. */
const quarterWave = (k: number, at: number, n: number) => sin((PI * (2 * k + 1) * at) / (2 * n));

export function toQuarterWaves(x: number[]): number[] {
  const n = x.length;
  const halved = x.with(-1, x[n - 1] / 2);
  return range(n).map((k) => halved.reduce((sum, value, j) => sum + value * quarterWave(k, j + 1, n), 0) / sqrt(n));
}

export const sumOfQuarterWaves = (y: number[], at: number): number =>
  (2 * y.reduce((sum, value, k) => sum + value * quarterWave(k, at, y.length), 0)) / sqrt(y.length);

export const fromQuarterWaves = (y: number[]): number[] => y.map((_, j) => sumOfQuarterWaves(y, j + 1));

/** The largest difference, and whether rounding can explain it. It cannot explain a NaN. */
export function compare(computed: number[], summed: number[]): { difference: number; agrees: boolean } {
  const difference = summed.reduce((most, value, k) => Math.max(most, Math.abs(computed[k] - value)), 0);
  const size = summed.reduce((most, value) => Math.max(most, Math.abs(value)), 1);
  return { difference, agrees: difference <= 1e-11 * size };
}
