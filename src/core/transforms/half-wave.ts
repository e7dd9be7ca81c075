// The sine and cosine transforms of type I, over n intervals.
//
// Folding the sequence about its middle splits the transform in two of half the length: the odd outputs are of type
// III, and the even ones of type I again. When n is odd, the sequence is extended to its full period instead.

import { type Parity, typeIII } from "./quarter-wave";
import { realForward } from "./real";
import { type Recipe, type Rows, slice } from "./recipe";

function byExtension(recipe: Recipe, parity: Parity, n: number, from: Rows, to: Rows, scale: number): void {
  const sine = parity === "sine";
  const inner = sine ? from : slice(from, 1);
  const period = recipe.borrow(2 * n);
  const unwanted = recipe.borrow(n);
  if (sine) recipe.clear(2, slice(period, 0, n));
  else recipe.scale(2, slice(from, 0, n), slice(period, 0, n));
  recipe.scale(n - 1, inner, slice(period, 1));
  recipe.scale(n - 1, inner, slice(period, 2 * n - 1, -1), sine ? -1 : 1);
  const gain = (sine ? -scale : scale) / 2;
  realForward(recipe, 2 * n, period, {
    first: sine ? unwanted : to,
    firstGain: gain,
    middle: sine ? unwanted : slice(to, n),
    middleGain: gain,
    terms: sine ? { re: unwanted, im: to } : { re: slice(to, 1), im: unwanted },
    gain,
  });
  recipe.release(from, unwanted);
}

/**
 * Sine: rows hold j, k = 1..n − 1, and y[k] = scale·Σ x[j]·sin(πjk/n).
 * Cosine: rows hold j, k = 0..n, and y[k] = scale·Σ x[j]·cos(πjk/n), with the first and last terms halved.
 */
export function typeI(recipe: Recipe, parity: Parity, n: number, from: Rows, to: Rows, scale: number): void {
  const sine = parity === "sine";
  if (sine && n <= 2) return recipe.scale(n - 1, from, to, scale);
  if (n === 1) {
    const ends = (rows: Rows) => ({ re: rows, im: slice(rows, 1) });
    return recipe.mix(1, ends(from), ends(to), [scale / 2, scale / 2, scale / 2, -scale / 2]);
  }
  if (n % 2 === 1) return byExtension(recipe, parity, n, from, to, scale);

  const half = n / 2;
  const count = sine ? half : half + 1;
  const { re: sums, im: differences } = recipe.borrowComplex(count);
  const mirrored = slice(from, sine ? n - 2 : n, -1);
  recipe.fold(count, { re: from, im: mirrored }, { re: sums, im: differences });
  recipe.release(from);
  typeIII(recipe, parity, half, sine ? sums : differences, slice(to, sine ? 0 : 1, 2), scale);
  typeI(recipe, parity, half, sine ? differences : sums, slice(to, sine ? 1 : 0, 2), scale);
}
