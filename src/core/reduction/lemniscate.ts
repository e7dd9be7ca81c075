// The roots of Π(s[k] − θ) = ±K for real s[k]. They lie on the lemniscate |Π(s[k] − θ)| = K.
//
// Derivation (our own). Above the real axis the potential Φ(θ) = Σ log(s[k] − θ) is one-to-one, and over the gap that has
// j of the s[k] to its left, Im Φ = −jπ. A root has Φ = log K − ijπ, with j even for +K and odd for −K. In a gap, |Π|
// rises from zero to one peak and falls again. So each gap of the right parity has two real roots if the peak reaches K,
// and otherwise a complex pair, which Newton's method finds by following Φ up from the peak. The two unbounded gaps have
// one real root each, if their parity is right. That makes n roots, and the polynomial's coefficients are never formed.
//
// Cost. O(n) for each Newton step, so O(n²) in all.
// Used by cyclic.ts, for a cyclic axis whose couplings multiply to different amounts in its two directions.
// The limits on steps and the tolerances here are margins, not tuned.

import type { Complex } from "../math/complex";
import { argument, log } from "../math/logarithm";

/** A real function and its derivative, at one point. */
type ValueAndSlope = readonly [value: number, slope: number];

/** A long product is kept as a mantissa times a power of this, which leaves room to square the mantissa. */
const RADIX = 1e100;
const LOG_RADIX = 100 * Math.LN10;

/** Φ and its derivative at x + iy, for y ≥ 0. Im Φ is meaningful only for y > 0. */
function potential(s: readonly number[], x: number, y: number): { value: Complex; slope: Complex } {
  let [re, im, exponent, windings, slopeRe, slopeIm] = [1, 0, 0, 0, 0, 0];
  for (let k = 0; k < s.length; k++) {
    const dx = s[k] - x;
    const inverse = 1 / (dx * dx + y * y);
    slopeRe -= dx * inverse;
    slopeIm -= y * inverse;
    // Each factor turns the product clockwise by less than π.
    const wasBelow = im < 0;
    [re, im] = [re * dx + im * y, im * dx - re * y];
    if (wasBelow && im >= 0) windings++;
    const size = Math.abs(re) + Math.abs(im);
    if (size > RADIX) [re, im, exponent] = [re / RADIX, im / RADIX, exponent + 1];
    else if (size < 1 / RADIX) [re, im, exponent] = [re * RADIX, im * RADIX, exponent - 1];
  }
  const value: Complex = [log(re * re + im * im) / 2 + exponent * LOG_RADIX, argument(re, im) - 2 * Math.PI * windings];
  return { value, slope: [slopeRe, slopeIm] };
}

/** Where a function crosses zero between `negative` and `positive`, by Newton's method within a bracket. */
function bracketedRoot(negative: number, positive: number, valueAndSlope: (x: number) => ValueAndSlope): number {
  let x = (negative + positive) / 2;
  for (let step = 0; step < 200 && x !== negative && x !== positive; step++) {
    const [value, slope] = valueAndSlope(x);
    if (value < 0) negative = x;
    else positive = x;
    const next = x - value / slope;
    if (Math.abs(next - x) <= 2 * Number.EPSILON * Math.abs(x) && Number.isFinite(slope)) return next;
    x = (next - negative) * (next - positive) < 0 ? next : (negative + positive) / 2;
  }
  return x;
}

/** Σ 1/(s[k] − x) and Σ 1/(s[k] − x)², over the s[k] further than `radius` from x. Over them all, these are −Φ′ and −Φ″. */
function inverseSums(s: readonly number[], x: number, radius = 0): ValueAndSlope {
  let [sum, squares] = [0, 0];
  for (const point of s) {
    if (Math.abs(point - x) <= radius) continue;
    sum += 1 / (point - x);
    squares += 1 / ((point - x) * (point - x));
  }
  return [sum, squares];
}

/** Solves Φ = `target` by Newton's method from x + iy. A step is at most y/2 long, or 2y if upwards, so y stays positive. */
function complexRoot(s: readonly number[], x: number, y: number, target: Complex): Complex | undefined {
  for (let step = 0; step < 2000; step++) {
    const { value, slope } = potential(s, x, y);
    // The argument is put right first, or the path could stray into another gap.
    const isOffBranch = Math.abs(target[1] - value[1]) > 0.5;
    const [re, im] = [isOffBranch ? 0 : target[0] - value[0], target[1] - value[1]];
    const square = slope[0] * slope[0] + slope[1] * slope[1];
    const [dx, dy] = [(re * slope[0] + im * slope[1]) / square, (im * slope[0] - re * slope[1]) / square];
    const length = Math.sqrt(dx * dx + dy * dy);
    const damping = Math.min(1, (dy > 4 * Math.abs(dx) ? 2 * y : y / 2) / length);
    [x, y] = [x + damping * dx, y + damping * dy];
    // Convergence is quadratic, so the step just taken turns an error of 1e-9 in Φ into rounding error.
    if (!isOffBranch && (Math.abs(re) + Math.abs(im) < 1e-9 || length <= 4 * Number.EPSILON * Math.abs(x)))
      return [x, y];
  }
  return undefined;
}

/**
 * The roots of Π(s[k] − θ) = sign·exp(logConstant), for s ascending and of order 1. Returns undefined if the search
 * fails.
 */
export function lemniscateRoots(s: readonly number[], sign: number, logConstant: number): Complex[] | undefined {
  const n = s.length;
  const logRatio = (x: number): ValueAndSlope => {
    const { value, slope } = potential(s, x, 0);
    return [value[0] - logConstant, slope[0]];
  };
  // At this distance beyond either end, |Π| ≥ boundⁿ > K.
  let bound = 1;
  while (n * log(bound) < logConstant + 1) bound *= 2;

  const roots: Complex[] = [];
  for (let j = sign > 0 ? 0 : 1; j <= n; j += 2) {
    if (j === 0 || j === n) {
      const end = s[j && n - 1];
      roots.push([bracketedRoot(end, j ? end + bound : end - bound, logRatio), 0]);
      continue;
    }
    const isDouble = s[j] - s[j - 1] <= 1e-15 * Math.abs(s[j]);
    const peak = isDouble ? s[j] : bracketedRoot(s[j - 1], s[j], (x) => inverseSums(s, x));
    const shortfall = isDouble ? Infinity : -logRatio(peak)[0];
    if (shortfall <= 0) {
      roots.push([bracketedRoot(s[j - 1], peak, logRatio), 0], [bracketedRoot(s[j], peak, logRatio), 0]);
      continue;
    }
    // Above the peak, Re Φ rises as (y/width)²/2, which gives the first guess.
    const width = 1 / Math.sqrt(inverseSums(s, peak, isDouble ? 1e-14 * Math.abs(peak) : 0)[1] || 1);
    const root = complexRoot(s, peak, width * Math.min(Math.sqrt(2 * shortfall), isDouble ? 1 / n : 1), [
      logConstant,
      -j * Math.PI,
    ]);
    if (!root) return undefined;
    roots.push(root, [root[0], -root[1]]);
  }
  return roots;
}
