// The sine and cosine transforms of types II, III and IV, each one real or half-length complex transform.
//
// Types II and III take the even elements forwards and the odd ones backwards, which turns the cosine sum into a
// Fourier sum and a rotation. A sine transform is a cosine transform with every other sign changed on one side, and
// the order reversed on the other. There is no running sum, so the error does not grow with n.
//
// Derivation: with v[j] = x[2j] and v[n − 1 − j] = x[2j + 1], every cosine of type II becomes cos(π(4j + 1)k/2n). So
// y[k] = Re(exp(−πi·k/2n)·V[k]), where V is the Fourier transform of v, and minus the imaginary part is y[n − k]. All
// cost O(n log n); type IV of odd length takes a type II of length 2n. They serve staggered axes, axes with unlike
// ends, and the odd outputs of half-wave.ts.

import type { Complex } from "../math/complex";
import { tabulate } from "../math/lists";
import { cosTurn, sinTurn } from "../math/turn";
import { complex } from "./complex";
import { type RealRows, type Spectrum, halfComplex, realBackward, realForward } from "./real";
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
export function foldedII(
  recipe: Recipe,
  parity: Parity,
  n: number,
  source: RealRows,
  target: Rows,
  scale: number,
): void {
  realForward(recipe, n, source, rotatedSpectrum(n, parity, target, -1, scale));
}

/** Type III, with its result left in folded order: the even elements forwards, and then the odd ones backwards. */
export function foldedIII(
  recipe: Recipe,
  parity: Parity,
  n: number,
  source: Rows,
  target: Rows | undefined,
  scale: number,
): RealRows {
  return realBackward(recipe, n, rotatedSpectrum(n, parity, source, 1, scale / 2), target);
}

/** Which element is at each place of the folded order. */
export const foldedOrder = (n: number): Float64Array => tabulate(n, (at) => (2 * at < n ? 2 * at : 2 * (n - at) - 1));

/** The runs of rows that correspond between a sequence and its folded order, and the sign that goes with each. */
function foldedRuns(n: number, parity: Parity, plain: Rows, folded: RealRows) {
  const sign = parity === "sine" ? -1 : 1;
  const evens = n - (n >> 1);
  if ("store" in folded)
    return [
      { count: evens, plain: slice(plain, 0, 2), folded, sign: 1 },
      { count: n >> 1, plain: slice(plain, 1, 2), folded: slice(folded, n - 1, -1), sign },
    ];
  const last = n / 2 - 1;
  const parts = [folded.re, slice(folded.im, last, -1), folded.im, slice(folded.re, last, -1)];
  return parts.map((part, k) => ({
    count: Math.ceil((n - k) / 4),
    plain: slice(plain, k, 4),
    folded: part,
    sign: k & 1 ? sign : 1,
  }));
}

/** Cosine: y[k] = scale·Σ x[j]·cos(π(2j + 1)k/2n). Sine: y[k] = scale·Σ x[j]·sin(π(2j + 1)(k + 1)/2n). */
export function typeII(recipe: Recipe, parity: Parity, n: number, source: Rows, target: Rows, scale: number): void {
  const rows = n % 2 === 1 ? recipe.borrow(n) : recipe.borrowComplex(n / 2);
  for (const { count, plain, folded, sign } of foldedRuns(n, parity, source, rows))
    recipe.scale(count, plain, folded, sign);
  recipe.release(source);
  foldedII(recipe, parity, n, rows, target, scale);
}

/** The transpose of type II, with the constant term (cosine) or the alternating term (sine) halved. */
export function typeIII(recipe: Recipe, parity: Parity, n: number, source: Rows, target: Rows, scale: number): void {
  const rows = foldedIII(recipe, parity, n, source, undefined, scale);
  for (const { count, plain, folded, sign } of foldedRuns(n, parity, target, rows))
    recipe.scale(count, folded, plain, sign);
  recipe.release(source, ...("store" in rows ? [rows] : [rows.re, rows.im]));
}

/** y[k] = scale·Σ x[j]·cos(π(2j + 1)(2k + 1)/4n) */
export function cosineIV(recipe: Recipe, n: number, source: Rows, target: Rows, scale: number): void {
  if (n % 2 === 1) {
    const padded = recipe.borrow(2 * n);
    const doubled = recipe.borrow(2 * n);
    recipe.scale(n, source, padded);
    recipe.clear(n, slice(padded, n));
    typeII(recipe, "cosine", 2 * n, padded, doubled, scale);
    recipe.scale(n, slice(doubled, 1, 2), target);
    recipe.release(doubled);
    return;
  }
  const ends = (rows: Rows) => ({ re: slice(rows, 0, 2), im: slice(rows, n - 1, -2) });
  const turned = recipe.borrowComplex(n / 2);
  recipe.rotate(n / 2, ends(source), turned, (j) => [cosTurn(4 * j + 1, 8 * n), -sinTurn(4 * j + 1, 8 * n)]);
  const z = complex(recipe, n / 2, turned);
  const back = (k: number): Complex => [scale * sinTurn(k, 2 * n), scale * cosTurn(k, 2 * n)];
  recipe.rotate(n / 2, z, swapped(ends(target)), back);
  recipe.release(z.re, z.im);
}
