// Real transforms whose spectrum is stored in pairs, a₀ b₀ a₁ b₁ …, in the n + 2 slots of Temperton's FFT99.
// The grid values fill the first n slots; or, if `wrapped`, the middle n, with a periodic copy at each end.

import { type Spectrum, realBackward, realForward } from "./real";
import { DATA, type Recipe, slice } from "./recipe";

const X = DATA.re;

function inPairs(n: number, gain: number): Spectrum {
  const terms = { re: slice(X, 2, 2), im: slice(X, 3, 2) };
  return { first: X, firstGain: gain, middle: slice(X, n), middleGain: gain, terms, gain };
}

export function toPairs(recipe: Recipe, n: number, scale: number, wrapped: boolean): void {
  realForward(recipe, n, slice(X, +wrapped), inPairs(n, scale));
  recipe.clear(n % 2 === 0 ? 2 : 1, slice(X, 1, n));
}

export function fromPairs(recipe: Recipe, n: number, scale: number, wrapped: boolean): void {
  realBackward(recipe, n, inPairs(n, scale), slice(X, +wrapped));
  if (wrapped) recipe.scale(2, slice(X, n, 1 - n), slice(X, 0, n + 1));
  else recipe.clear(2, slice(X, n));
}
