// The error function and the gamma function, from their series in extra precision.

import { scale } from "./binary";
import { sineOfPair } from "./circular";
import { expExponent, expFraction, expOfSum } from "./exponential";
import { log, logOfPair } from "./logarithm";
import { ONE, PI, type Pair, add, divide, exactProduct, multiply, negate, pair } from "./pairs";
import { series, squareRoot, subtract, toPair } from "./pairs";

/** The Maclaurin series serves up to here, and Laplace's continued fraction beyond. */
const SERIES_LIMIT = 3;
/** B₂ₖ / (2k (2k − 1)) for k from 2, in Stirling's series. */
const STIRLING = [-1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360, 1 / 156, -3617 / 122400];
/** ζ(2) to ζ(6), and Euler's constant. */
const ZETA = [1.6449340668482264, 1.2020569031595942, 1.0823232337111381, 1.03692775514337, 1.0173430619844492];
const EULER: Pair = [0.5772156649015329, -4.942915152430645e-18];

const erfSeries = (x: number): Pair =>
  series(
    divide(pair(2 * x), squareRoot(PI)),
    exactProduct(x, -x),
    (k) => 2 * k - 1,
    (k) => k * (2 * k + 1),
  );

function fractionTail(x: number): number {
  let tail = x;
  for (let k = 60; k > 1; k--) tail = x + k / 2 / tail;
  return tail;
}

function erfcFraction(x: number): number {
  if (x > 27.3) return 0;
  const tail = fractionTail(x);
  const [exponent, rest] = exactProduct(x, -x);
  const below = multiply(add(pair(x), divide(pair(0.5), pair(tail))), squareRoot(PI));
  return scale(divide(toPair(expFraction(exponent, rest)), below)[0], expExponent(exponent));
}

/**
 * ERF, the error function, with the same bits on every engine.
 *
 * @param x The argument.
 */
export function erf(x: number): number {
  if (Math.abs(x) < 1e-200) return x === 0 ? x : scale(erfSeries(scale(x, 500))[0], -500);
  return Math.abs(x) < SERIES_LIMIT ? erfSeries(x)[0] : Math.sign(x) * (1 - erfcFraction(Math.abs(x)));
}

/**
 * ERFC, which is 1 − ERF, with the same bits on every engine.
 *
 * @param x The argument.
 */
export function erfc(x: number): number {
  if (Math.abs(x) < SERIES_LIMIT) return subtract(ONE, erfSeries(x))[0];
  return x < 0 ? 2 - erfcFraction(-x) : erfcFraction(x);
}

/**
 * ERFC_SCALED, which is EXP(X²) times ERFC, with the same bits on every engine.
 *
 * @param x The argument.
 */
export function erfcScaled(x: number): number {
  if (x < -27) return Infinity;
  if (x < SERIES_LIMIT) return expOfSum(...exactProduct(x, x)) * erfc(x);
  return 1 / Math.sqrt(Math.PI) / (x + 0.5 / fractionTail(x));
}

/** log |Γ(x)|, away from the poles. A small x is stepped up to Stirling's range, and a very negative one is reflected. */
function longLogGamma(x: number): Pair {
  if (x < -30) {
    const sine = sineOfPair(multiply(PI, pair(Math.abs(x - Math.round(x)))));
    return subtract(logOfPair(divide(PI, multiply(sine, pair(-x)))), longLogGamma(-x));
  }
  let [z, product] = [pair(x), ONE];
  for (; z[0] < 30; z = add(z, ONE)) product = multiply(product, z);
  const q = 1 / (z[0] * z[0]);
  const correction = (STIRLING.reduceRight((sum, term) => sum * q + term) * q) / z[0];
  const leading = subtract(multiply(subtract(z, pair(0.5)), logOfPair(z)), z);
  const factor = divide(squareRoot(add(PI, PI)), product[0] < 0 ? negate(product) : product);
  return add(add(leading, logOfPair(factor)), add(divide(ONE, multiply(z, pair(12))), pair(correction)));
}

/**
 * Sums the Taylor series about 1 or 2. The function is zero there, so Stirling's terms would cancel and lose digits.
 */
function logGammaNearZero(x: number): number {
  const shift = Math.round(x) - 1;
  const d = x - Math.round(x);
  const rest = ZETA.reduceRight((sum, zeta, k) => (zeta - shift) / (k + 2) - d * sum, 0);
  return multiply(add(subtract(pair(shift), EULER), pair(d * rest)), pair(d))[0] + 0;
}

const isPole = (x: number): boolean => x <= 0 && x === Math.floor(x);

/**
 * GAMMA, with the same bits on every engine.
 *
 * @param x The argument.
 */
export function gamma(x: number): number {
  if (Math.abs(x) < 1e-20) return 1 / x;
  if (isPole(x) || !(x < 172)) return x > 0 ? Infinity : NaN;
  return (x < 0 && Math.floor(x) % 2 ? -1 : 1) * expOfSum(...longLogGamma(x));
}

/**
 * LOG_GAMMA, the logarithm of the size of GAMMA, with the same bits on every engine.
 *
 * @param x The argument.
 */
export function logGamma(x: number): number {
  if (isPole(x)) return Infinity;
  if (Math.abs(x - 1) < 1e-3 || Math.abs(x - 2) < 1e-3) return logGammaNearZero(x);
  if (Math.abs(x) < 1e-20) return -log(Math.abs(x));
  return x < 1e290 ? longLogGamma(x)[0] : x * (log(x) - 1);
}
