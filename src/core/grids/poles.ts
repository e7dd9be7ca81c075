// Replaces a long sum of partial fractions Σ w[k]·(L − θ[k])⁻¹ by a short one with the same value but for rounding.
//
// Derivation (our own, though it is the skeleton of a Cauchy matrix). Let x stand for an eigenvalue of −L. Choose r of
// the poles, θ[j], and as many values x[j], and put P(θ) = Π (θ − θ[j])/(θ + x[j]) and Q(x) = Π (x − x[j])/(x + θ[j]). Then
//
//   (1 − P(θ)·Q(x)) / (x + θ) = Σ ℓ[j](θ) / (x + θ[j]),   where ℓ[j](θ) = P(θ) / ((θ − θ[j])·P′(θ[j])),
//
// as the residues in x show. So each fraction is a blend of the chosen ones, with a relative error of P·Q. Taking each
// θ[j] and x[j] where |P| and |Q| are largest so far is Gaussian elimination with complete pivoting: the error falls
// geometrically, and the blends stay small. A second difference of a thousand rows needs 56 poles.
//
// The bound is for real x, so it holds for an operator that `isNearlySymmetric`. It costs O(n·r) to plan for n poles.

import { type List, tabulate } from "../math/lists";
import type { Line } from "./line";

/** The relative error allowed in a fraction: ε/16. */
const TOLERANCE = Number.EPSILON / 16;
/** The most by which the squares of a line's scale factors may differ. The error then grows by 64 at most, to 4ε. */
const WIDEST_SCALING = 4096;
/**
 * The candidates for x form a geometric series. STEP is its ratio, which is a third of that between chosen values, and
 * BEYOND is the factor by which it extends past the poles.
 */
const [STEP, BEYOND] = [1.1, 1000];
/** Poles that are spread more widely are left alone, since little would be saved. */
const WIDEST_SPREAD = 1e16;

/** Whether a modest scaling of its unknowns makes a line symmetric. */
export function isNearlySymmetric({ size, cyclic, below, above, weight, imaginary }: Line<List>): boolean {
  const ratio = (i: number, next: number) => above[i] / weight[i] / (below[next] / weight[next]);
  let [square, least, greatest] = [1, 1, 1];
  for (let i = 1; i < size; i++) {
    square *= ratio(i - 1, i);
    least = Math.min(least, square);
    greatest = Math.max(greatest, square);
  }
  const closes = !cyclic || Math.abs(square * ratio(size - 1, 0) - 1) <= 4 * size * Number.EPSILON;
  return !imaginary && closes && least > 0 && greatest <= WIDEST_SCALING * least;
}

export interface FewerPoles {
  poles: number[];
  /** The new poles are valid for any line that is diagonally dominant from this shift up. */
  reach: number;
  /** The weights of the new poles, from those of the old. */
  reweigh(weights: List): number[];
}

/** Multiplies each value by its factor, and scales them so that the largest is ±1. Returns its place, and the scale. */
function multiply(values: Float64Array, factor: (k: number) => number): [at: number, scale: number] {
  let at = 0;
  for (let k = 0; k < values.length; k++) if (Math.abs((values[k] *= factor(k))) > Math.abs(values[at])) at = k;
  const scale = Math.abs(values[at]);
  for (let k = 0; scale > 0 && k < values.length; k++) values[k] /= scale;
  return [at, scale];
}

/**
 * Finds a shorter list of poles, or returns undefined if it would need `most` or more. Poles that are not positive are
 * kept as they are.
 */
export function fewerPoles(given: List, most: number): FewerPoles | undefined {
  const places = Array.from(given, (_, k) => k);
  const [kept, free] = [places.filter((k) => !(given[k] > 0)), places.filter((k) => given[k] > 0)];
  const least = free.reduce((value, k) => Math.min(value, given[k]), Infinity);
  // Measure the poles in units of the least one, with the origin at half of it.
  const thetas = tabulate(free.length, (k) => given[free[k]] / least - 0.5);
  const greatest = thetas.reduce((value, theta) => Math.max(value, theta), 0);
  if (!(greatest > 0 && greatest < WIDEST_SPREAD)) return undefined;
  const xs = [0];
  for (let x = 1 / BEYOND; x < BEYOND * greatest; x *= STEP) xs.push(x);

  const [p, q] = [tabulate(free.length, () => 1), tabulate(xs.length, () => 1)];
  const chosen: { at: number; theta: number; x: number; scale: number }[] = [];
  for (let error = 1, at = 0, xAt = 0; error > TOLERANCE;) {
    if (kept.length + chosen.length + 1 >= most) return undefined;
    const [theta, x] = [thetas[at], xs[xAt]];
    const [next, scale] = multiply(p, (k) => (thetas[k] - theta) / (thetas[k] + x));
    const [nextX, xScale] = multiply(q, (k) => (xs[k] - x) / (xs[k] + theta));
    chosen.push({ at, theta, x, scale: scale || 1 });
    [error, at, xAt] = [error * scale * xScale, next, nextX];
  }
  const slopes = chosen.map((own) =>
    chosen.reduce(
      (slope, other) => (slope * (other === own ? 1 : own.theta - other.theta)) / (own.theta + other.x) / other.scale,
      1,
    ),
  );
  return {
    poles: [...kept, ...chosen.map(({ at }) => free[at])].map((k) => given[k]),
    reach: least / 2,
    reweigh: (weights) => [
      ...kept.map((k) => weights[k]),
      ...chosen.map(({ theta }, j) => {
        let sum = 0;
        for (let k = 0; k < free.length; k++)
          sum += weights[free[k]] * (thetas[k] === theta ? 1 : p[k] / ((thetas[k] - theta) * slopes[j]));
        return sum;
      }),
    ],
  };
}
