// The type I transforms of half-wave.ts, for a solver, which does not care about the order or the signs of its modes.
// Leaving the outputs of each type III part in the order in which they are computed saves a pass over the data. The
// inverse is then the transposed algorithm.
//
// A solver only pairs each amplitude with its eigenvalue, so it is enough that wave.ts lists those in `modeOrder`. This
// form is chosen for an unstaggered axis with the same condition at both ends, and costs O(n log n). half-wave.ts
// derives the split.

import { tabulate } from "../math/lists";
import { typeI } from "./half-wave";
import { type Parity, foldedII, foldedIII, foldedOrder } from "./quarter-wave";
import { type Recipe, type Rows, slice } from "./recipe";

const splits = (n: number): boolean => n % 2 === 0 && n > 2;

/** The number of modes of the half-length type I part, which come first. */
const evenModes = (parity: Parity, n: number): number => n / 2 + (parity === "sine" ? -1 : 1);

/** The wavenumber k at each place. */
export function modeOrder(parity: Parity, n: number): Float64Array {
  const count = evenModes(parity, 2 * n);
  if (!splits(n)) return tabulate(count, (at) => at + +(parity === "sine"));
  const [even, odd] = [modeOrder(parity, n / 2), foldedOrder(n / 2)];
  return tabulate(count, (at) => (at < even.length ? 2 * even[at] : 2 * odd[at - even.length] + 1));
}

export function toModes(recipe: Recipe, parity: Parity, n: number, source: Rows, target: Rows, scale: number): void {
  if (!splits(n)) return typeI(recipe, parity, n, source, target, scale);
  const sine = parity === "sine";
  const [sums, differences] = [recipe.borrow(n / 2 + 1), recipe.borrow(n / 2 + 1)];
  recipe.fold(n / 2 + +!sine, [source, slice(source, sine ? n - 2 : n, -1)], [sums, differences]);
  const [odd, even] = sine ? [sums, differences] : [differences, sums];
  recipe.release(source);
  foldedIII(recipe, parity, n / 2, odd, slice(target, evenModes(parity, n)), scale);
  recipe.release(odd);
  toModes(recipe, parity, n / 2, even, target, scale);
}

export function fromModes(recipe: Recipe, parity: Parity, n: number, source: Rows, target: Rows, scale: number): void {
  if (!splits(n)) return typeI(recipe, parity, n, source, target, scale);
  const sine = parity === "sine";
  const half = n / 2;
  const even = recipe.borrow(half + 1);
  fromModes(recipe, parity, half, source, even, scale);
  const odd = recipe.borrow(half + 1);
  foldedII(recipe, parity, half, slice(source, evenModes(parity, n)), odd, scale);
  // The part that is antisymmetric about the middle is zero there.
  const [symmetric, antisymmetric] = sine ? [odd, even] : [even, odd];
  const pairs = sine ? half - 1 : half;
  recipe.fold(pairs, [symmetric, antisymmetric], [target, slice(target, 2 * pairs, -1)]);
  recipe.scale(1, slice(symmetric, pairs), slice(target, pairs));
  recipe.release(even, odd);
}
