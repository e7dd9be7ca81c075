// The sine and cosine transforms of type I, over n intervals.
//
// Folding the sequence about its middle splits the transform in two of half the length: the odd outputs are of type
// III, and the even ones of type I again. When n is odd, the sequence is extended to its full period instead.
//
// Derivation: j → n − j multiplies cos(πjk/n) by (−1)^k, and sin(πjk/n) by −(−1)^k. So the outputs of one parity see
// only x[j] + x[n − j], and the others only x[j] − x[n − j]. The halves add up to about one real transform of length n,
// O(n log n); an odd n costs one of length 2n. Solvers use scrambled.ts instead.

import { type Parity, typeIII } from "./quarter-wave";
import { realForward } from "./real";
import { type Recipe, type RowPair, type Rows, slice } from "./recipe";

function byExtension(recipe: Recipe, parity: Parity, n: number, source: Rows, target: Rows, scale: number): void {
  const sine = parity === "sine";
  const inner = sine ? source : slice(source, 1);
  const period = recipe.borrow(2 * n);
  const unwanted = recipe.borrow(n);
  if (sine) recipe.clear(2, slice(period, 0, n));
  else recipe.scale(2, slice(source, 0, n), slice(period, 0, n));
  recipe.scale(n - 1, inner, slice(period, 1));
  recipe.scale(n - 1, inner, slice(period, 2 * n - 1, -1), sine ? -1 : 1);
  const gain = (sine ? -scale : scale) / 2;
  realForward(recipe, 2 * n, period, {
    first: sine ? unwanted : target,
    firstGain: gain,
    middle: sine ? unwanted : slice(target, n),
    middleGain: gain,
    terms: sine ? { re: unwanted, im: target } : { re: slice(target, 1), im: unwanted },
    gain,
  });
  recipe.release(source, unwanted);
}

/**
 * Sine: rows hold j, k = 1..n − 1, and y[k] = scale·Σ x[j]·sin(πjk/n).
 * Cosine: rows hold j, k = 0..n, and y[k] = scale·Σ x[j]·cos(πjk/n), with the first and last terms halved.
 */
export function typeI(recipe: Recipe, parity: Parity, n: number, source: Rows, target: Rows, scale: number): void {
  const sine = parity === "sine";
  if (sine && n <= 2) return recipe.scale(n - 1, source, target, scale);
  if (n === 1) {
    const ends = (rows: Rows): RowPair => [rows, slice(rows, 1)];
    return recipe.mix(1, ends(source), ends(target), [scale / 2, scale / 2, scale / 2, -scale / 2]);
  }
  if (n % 2 === 1) return byExtension(recipe, parity, n, source, target, scale);

  const half = n / 2;
  const count = sine ? half : half + 1;
  const [sums, differences] = [recipe.borrow(count), recipe.borrow(count)];
  const mirrored = slice(source, sine ? n - 2 : n, -1);
  recipe.fold(count, [source, mirrored], [sums, differences]);
  recipe.release(source);
  typeIII(recipe, parity, half, sine ? sums : differences, slice(target, sine ? 0 : 1, 2), scale);
  typeI(recipe, parity, half, sine ? differences : sums, slice(target, sine ? 1 : 0, 2), scale);
}
