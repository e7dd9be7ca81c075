// Bluestein's transform, for a length with a large prime factor.
//
// Since jk = (j² + k² − (k − j)²)/2, the transform is a convolution with a chirp, between two multiplications by its
// conjugate. The convolution is done by two transforms of a convenient length, so the cost is O(n log n).

import type { Complex } from "../math/complex";
import { cosTurn, sinTurn } from "../math/turn";
import { heap, scratch, briefly } from "../runtime/memory";
import { mixedRadix } from "./mixed-radix";
import { compile, run } from "./plan";
import { type ComplexRows, DATA, type Recipe, sliceBoth, swapped } from "./recipe";

/** The least of 2^k, 3·2^k, 5·2^k and 9·2^k that is long enough. More odd factors cost accuracy and save little. */
function convolutionLength(least: number): number {
  const candidates = [1, 3, 5, 9].map((length) => {
    while (length < least) length *= 2;
    return length;
  });
  return Math.min(...candidates);
}

/** The transform of the chirp's conjugate over lags from 1 − inputs to outputs − 1, real parts first. */
function filter(chirp: (j: number) => Complex, length: number, inputs: number, outputs: number): Float64Array {
  const plan = compile((recipe) => mixedRadix(recipe, length, DATA, DATA));
  return briefly(() => {
    const at = scratch(2 * length);
    const cells = heap().fill(0, at, at + 2 * length);
    for (let lag = 1 - inputs; lag < outputs; lag++) {
      const value = chirp(lag);
      const slot = at + (lag < 0 ? lag + length : lag);
      cells[slot] = value[0];
      cells[slot + length] = -value[1];
    }
    run(plan, at, at + length, 1, 1);
    return heap().slice(at, at + 2 * length);
  });
}

/** Gives the first `outputs` terms of the transform of a sequence that is zero after its first `inputs`. */
// prettier-ignore
export function bluestein(recipe: Recipe, n: number, inputs: number, outputs: number, from: ComplexRows, to?: ComplexRows): ComplexRows {
  const chirp = (j: number): Complex => [cosTurn(j * j, 2 * n), -sinTurn((j * j) % (2 * n), 2 * n)];
  const length = convolutionLength(inputs + outputs - 1);
  const response = filter(chirp, length, inputs, outputs);

  const padded = recipe.borrowComplex(length);
  recipe.rotate(inputs, from, padded, chirp);
  recipe.release(from.re, from.im);
  const padding = sliceBoth(padded, inputs);
  for (const rows of [padding.re, padding.im]) recipe.clear(length - inputs, rows);

  const spectrum = mixedRadix(recipe, length, padded);
  recipe.rotate(length, spectrum, spectrum, (k) => [response[k] / length, response[length + k] / length]);
  const convolved = swapped(mixedRadix(recipe, length, swapped(spectrum)));
  recipe.rotate(outputs, convolved, to ?? convolved, chirp);
  if (to) recipe.release(convolved.re, convolved.im);
  return to ?? convolved;
}
