// The Bessel functions of whole order. Orders 0 and 1 come from their series in extra precision, or from Hankel's
// expansion for a large argument, and the other orders by recurrence.

import { cos, sin } from "./circular";
import { log, logOfPair } from "./logarithm";
import { ONE, PI, type Pair, add, divide, exactProduct, multiply, pair, subtract } from "./pairs";

/** From here on, the terms of Hankel's expansion fall below the last bit before they start to grow. */
const LARGE = 20;
/** Euler's constant less log 2. */
const EULER_LESS_LN2: Pair = [-0.11593151565841245, -3.7780767526472776e-19];

/** The power series of J, and the same with each term weighted by the harmonic numbers that Y needs. */
function sums(order: 0 | 1, x: number): [plain: Pair, weighted: Pair] {
  const square = exactProduct(x / 2, -x / 2);
  let [term, weight] = [order ? pair(x / 2) : ONE, pair(order)];
  let [plain, weighted] = [term, multiply(term, weight)];
  for (let k = 1; Math.abs(term[0]) > 1e-34; k++) {
    term = divide(multiply(term, square), pair(k * (k + order)));
    weight = add(weight, divide(pair(2 * k + order), pair(k * (k + order))));
    [plain, weighted] = [add(plain, term), add(weighted, multiply(term, weight))];
  }
  return [plain, weighted];
}

function hankel(order: 0 | 1, x: number): { j: number; y: number } {
  const terms = [1];
  for (let k = 1; k < 2 * LARGE && Math.abs(terms[k - 1]) > 1e-19; k++)
    terms.push((terms[k - 1] * (4 * order - (2 * k - 1) * (2 * k - 1))) / (k % 2 ? 8 * k : -8 * k) / x);
  const [p, q] = [0, 1].map((parity) => terms.reduceRight((sum, term, k) => (k % 2 === parity ? sum + term : sum), 0));
  const [plus, minus] = [sin(x) + cos(x), sin(x) - cos(x)];
  const [cosine, sine] = order ? [minus, -plus] : [plus, minus];
  const size = Math.sqrt(Math.PI) * Math.sqrt(x);
  return { j: (p * cosine - q * sine) / size, y: (p * sine + q * cosine) / size };
}

const firstKind = (order: 0 | 1, x: number): number => (x < LARGE ? sums(order, x)[0][0] : hankel(order, x).j);

function secondKind(order: 0 | 1, x: number): number {
  if (x >= LARGE) return hankel(order, x).y;
  if (x < 1e-100) return (2 / Math.PI) * (order ? -1 / x : log(x) + EULER_LESS_LN2[0]);
  const [plain, weighted] = sums(order, x);
  const logarithmic = multiply(add(logOfPair(pair(x)), EULER_LESS_LN2), add(plain, plain));
  return divide(subtract(subtract(logarithmic, weighted), divide(pair(2 * order), pair(x))), PI)[0];
}

/** Runs the recurrence upwards, which is stable for Y, and for J while the order is below the argument. */
function upwards(kind: typeof firstKind, n: number, x: number): number {
  if (n === 0 || n === 1) return kind(n, x);
  let [before, value] = [kind(0, x), kind(1, x)];
  for (let k = 1; k < n && Number.isFinite(value); k++) [before, value] = [value, ((2 * k) / x) * value - before];
  return value;
}

/** Finds each ratio J(k) / J(k − 1) from the one above it, starting where the first guess no longer matters. */
function downwards(n: number, x: number): number {
  const last = Math.floor(x);
  let [ratio, product] = [0, 1];
  for (let k = n + 20 + Math.ceil(8 * Math.sqrt(n)); k > last && product !== 0; k--) {
    ratio = x / (2 * k - x * ratio);
    if (k <= n) product *= ratio;
  }
  return product * upwards(firstKind, last, x);
}

/**
 * BESSEL_JN, the Bessel function of the first kind, with the same bits on every engine.
 *
 * @param n The order.
 * @param x The argument.
 */
export function besselJ(n: number, x: number): number {
  if (!Number.isFinite(x)) return Number.isNaN(x) ? x : 0;
  const [order, size] = [Math.abs(n), Math.abs(x)];
  const value = order < 2 || order <= size ? upwards(firstKind, order, size) : downwards(order, size);
  return order % 2 && n < 0 !== x < 0 ? -value : value;
}

/**
 * BESSEL_YN, the Bessel function of the second kind, with the same bits on every engine.
 *
 * @param n The order.
 * @param x The argument, which must not be negative.
 */
export function besselY(n: number, x: number): number {
  if (!(x >= 0)) return NaN;
  if (x === Infinity) return 0;
  const value = upwards(secondKind, Math.abs(n), x);
  return n < 0 && n % 2 ? -value : value;
}
