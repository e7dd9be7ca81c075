// The eigenvalues of a cyclic axis whose couplings multiply to different amounts in its two directions.
//
// Such an axis has the characteristic polynomial of its symmetric counterpart, less a constant, so its eigenvalues
// solve Π(s[k] − θ) = ±K. Above the real axis Φ(θ) = Σ log(s[k] − θ) is one-to-one, and over the gap that has j of
// the s[k] to its left, Im Φ = −jπ. Each gap of the right parity thus has two real roots if |Π| reaches K in it, and
// otherwise a complex pair, which Newton's method finds by following Φ up from the gap.

import type { Complex } from "../math/complex";
import { argument, log } from "../math/logarithm";

const BIG = 1e100;
const LOG_BIG = 100 * Math.LN10;

/** Φ and its derivative at x + iy, for y ≥ 0. Im Φ is meaningful only for y > 0. */
function potential(s: readonly number[], x: number, y: number): { value: Complex; slope: Complex } {
  let [re, im, bigs, turns, slopeRe, slopeIm] = [1, 0, 0, 0, 0, 0];
  for (let k = 0; k < s.length; k++) {
    const dx = s[k] - x;
    const inverse = 1 / (dx * dx + y * y);
    slopeRe -= dx * inverse;
    slopeIm -= y * inverse;
    // Each factor turns the product clockwise by less than π.
    const wasBelow = im < 0;
    [re, im] = [re * dx + im * y, im * dx - re * y];
    if (wasBelow && im >= 0) turns++;
    const size = Math.abs(re) + Math.abs(im);
    if (size > BIG) [re, im, bigs] = [re / BIG, im / BIG, bigs + 1];
    else if (size < 1 / BIG) [re, im, bigs] = [re * BIG, im * BIG, bigs - 1];
  }
  const value: Complex = [log(re * re + im * im) / 2 + bigs * LOG_BIG, argument(re, im) - 2 * Math.PI * turns];
  return { value, slope: [slopeRe, slopeIm] };
}

/** Where a function crosses zero between `negative` and `positive`, by Newton's method within a bracket. */
function crossing(negative: number, positive: number, valueAndSlope: (x: number) => Complex): number {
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

/** Σ 1/(s[k] − x) and Σ 1/(s[k] − x)², over the s[k] further than `blind` from x. */
function inverseSums(s: readonly number[], x: number, blind = 0): Complex {
  let [sum, squares] = [0, 0];
  for (const point of s) {
    if (Math.abs(point - x) <= blind) continue;
    sum += 1 / (point - x);
    squares += 1 / ((point - x) * (point - x));
  }
  return [sum, squares];
}

function complexRoot(s: readonly number[], x: number, y: number, target: Complex): Complex | undefined {
  for (let step = 0; step < 2000; step++) {
    const { value, slope } = potential(s, x, y);
    // The argument is put right first, or the path could stray into another gap.
    const astray = Math.abs(target[1] - value[1]) > 0.5;
    const [re, im] = [astray ? 0 : target[0] - value[0], target[1] - value[1]];
    const square = slope[0] * slope[0] + slope[1] * slope[1];
    const [dx, dy] = [(re * slope[0] + im * slope[1]) / square, (im * slope[0] - re * slope[1]) / square];
    const length = Math.sqrt(dx * dx + dy * dy);
    const damping = Math.min(1, (dy > 4 * Math.abs(dx) ? 2 * y : y / 2) / length);
    [x, y] = [x + damping * dx, y + damping * dy];
    if (!astray && (Math.abs(re) + Math.abs(im) < 1e-9 || length <= 4 * Number.EPSILON * Math.abs(x))) return [x, y];
  }
  return undefined;
}

/** The roots of Π(s[k] − θ) = sign·exp(level), for s ascending and of order 1. None if the search fails. */
export function lemniscateRoots(s: readonly number[], sign: number, level: number): Complex[] | undefined {
  const n = s.length;
  const excess = (x: number): Complex => {
    const { value, slope } = potential(s, x, 0);
    return [value[0] - level, slope[0]];
  };
  let reach = 1;
  while (n * log(reach) < level + 1) reach *= 2;

  const roots: Complex[] = [];
  for (let j = sign > 0 ? 0 : 1; j <= n; j += 2) {
    if (j === 0 || j === n) {
      const end = s[j && n - 1];
      roots.push([crossing(end, j ? end + reach : end - reach, excess), 0]);
      continue;
    }
    const closed = s[j] - s[j - 1] <= 1e-15 * Math.abs(s[j]);
    const peak = closed ? s[j] : crossing(s[j - 1], s[j], (x) => inverseSums(s, x));
    const shortfall = closed ? Infinity : -excess(peak)[0];
    if (shortfall <= 0) {
      roots.push([crossing(s[j - 1], peak, excess), 0], [crossing(s[j], peak, excess), 0]);
      continue;
    }
    const width = 1 / Math.sqrt(inverseSums(s, peak, closed ? 1e-14 * Math.abs(peak) : 0)[1] || 1);
    const root = complexRoot(s, peak, width * Math.min(Math.sqrt(2 * shortfall), closed ? 1 / n : 1), [
      level,
      -j * Math.PI,
    ]);
    if (!root) return undefined;
    roots.push(root, [root[0], -root[1]]);
  }
  return roots;
}
