// The sine and cosine transforms of types II, III and IV, each one real or half-length complex transform.
//
// Types II and III take the even elements forwards and the odd ones backwards, which turns the cosine sum into a
// Fourier sum and a rotation. A sine transform is a cosine transform with every other sign changed on one side, and
// the order reversed on the other. There is no running sum, so the error does not grow with n.

import type { Complex } from "../math/complex";
import { cosTurn, sinTurn } from "../math/turn";
import { complex } from "./complex";
import { type Spectrum, halfComplex, realBackward, realForward } from "./real";
import { type Recipe, type Rows, slice, swapped } from "./recipe";

export type Parity = "sine" | "cosine";

/** Cosine coefficients k and n − k as one rotated term of a spectrum. `sign` is that of the Fourier sum. */
function rotatedSpectrum(n: number, parity: Parity, rows: Rows, sign: number, scale: number): Spectrum {
  const plain = halfComplex(n, parity === "sine" ? slice(rows, n - 1, -1) : rows, scale);
  return {
    ...plain,
    middleGain: scale * (sign < 0 ? Math.SQRT1_2 : Math.SQRT2),
    terms: swapped(plain.terms),
    gain: (k) => [scale * sinTurn(k, 4 * n), -sign * scale * cosTurn(k, 4 * n)],
  };
}

/** Type II of a sequence that is already in folded order, with its signs changed. */
export function foldedII(recipe: Recipe, parity: Parity, n: number, from: Rows, to: Rows, scale: number): void {
  realForward(recipe, n, from, rotatedSpectrum(n, parity, to, -1, scale));
}

/** Type III, with its result left in that order. */
export function foldedIII(recipe: Recipe, parity: Parity, n: number, from: Rows, to: Rows, scale: number): void {
  realBackward(recipe, n, rotatedSpectrum(n, parity, from, 1, scale / 2), to);
}

/** Which element is at each place of the folded order. */
export const foldedOrder = (n: number): number[] =>
  Array.from({ length: n }, (_, at) => (2 * at < n ? 2 * at : 2 * (n - at) - 1));

/**
 * Cosine: y[k] = scale·Σ x[j]·cos(π(2j + 1)k/2n). Sine: y[k] = scale·Σ x[j]·sin(π(2j + 1)(k + 1)/2n).
 */
export function typeII(recipe: Recipe, parity: Parity, n: number, from: Rows, to: Rows, scale: number): void {
  const folded = recipe.borrow(n);
  recipe.scale(n - (n >> 1), slice(from, 0, 2), folded);
  recipe.scale(n >> 1, slice(from, 1, 2), slice(folded, n - 1, -1), parity === "sine" ? -1 : 1);
  recipe.release(from);
  foldedII(recipe, parity, n, folded, to, scale);
}

/** The transpose of type II, with the constant term (cosine) or the alternating term (sine) halved. */
export function typeIII(recipe: Recipe, parity: Parity, n: number, from: Rows, to: Rows, scale: number): void {
  const folded = recipe.borrow(n);
  foldedIII(recipe, parity, n, from, folded, scale);
  recipe.scale(n - (n >> 1), folded, slice(to, 0, 2));
  recipe.scale(n >> 1, slice(folded, n - 1, -1), slice(to, 1, 2), parity === "sine" ? -1 : 1);
  recipe.release(from, folded);
}

/** y[k] = scale·Σ x[j]·cos(π(2j + 1)(2k + 1)/4n) */
export function cosineIV(recipe: Recipe, n: number, from: Rows, to: Rows, scale: number): void {
  if (n % 2 === 1) {
    const padded = recipe.borrow(2 * n);
    const doubled = recipe.borrow(2 * n);
    recipe.scale(n, from, padded);
    recipe.clear(n, slice(padded, n));
    typeII(recipe, "cosine", 2 * n, padded, doubled, scale);
    recipe.scale(n, slice(doubled, 1, 2), to);
    recipe.release(doubled);
    return;
  }
  const ends = (rows: Rows) => ({ re: slice(rows, 0, 2), im: slice(rows, n - 1, -2) });
  const turned = recipe.borrowComplex(n / 2);
  recipe.rotate(n / 2, ends(from), turned, (j) => [cosTurn(4 * j + 1, 8 * n), -sinTurn(4 * j + 1, 8 * n)]);
  const z = complex(recipe, n / 2, turned);
  const back = (k: number): Complex => [scale * sinTurn(k, 2 * n), scale * cosTurn(k, 2 * n)];
  recipe.rotate(n / 2, z, swapped(ends(to)), back);
  recipe.release(z.re, z.im);
}
