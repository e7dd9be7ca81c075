// A real sequence and its trigonometric series, x[j] = mean + Σ a[k]·cos(2πjk/n) + b[k]·sin(2πjk/n) for k = 1..n/2.
// The rows hold the mean, then a, then b. For even n the last of b is zero, and is not read.

import { type Spectrum, realBackward, realForward } from "./real";
import { DATA, type Recipe, slice } from "./recipe";

const X = DATA.re;

function inSeries(n: number, realGain: number, gain: number): Spectrum {
  const terms = { re: slice(X, 1), im: slice(X, (n >> 1) + 1) };
  return { first: X, firstGain: realGain, middle: slice(X, n >> 1), middleGain: realGain, terms, gain };
}

export function toSeries(recipe: Recipe, n: number, scale: number): void {
  const series = inSeries(n, scale / n, (2 * scale) / n);
  realForward(recipe, n, X, series);
  recipe.scale((n - 1) >> 1, series.terms.im, series.terms.im, -1);
  recipe.clear(1, slice(X, n));
}

export function fromSeries(recipe: Recipe, n: number, scale: number): void {
  realBackward(recipe, n, inSeries(n, scale, scale / 2), X, -1);
}
