// Bluestein's transform, for a length with a large prime factor.
//
// Since jk = (j² + k² − (k − j)²)/2, the transform is a convolution with a chirp, between two multiplications by its
// conjugate. The convolution is done by two transforms of a convenient length, so the cost is O(n log n).
//
// complex.ts chooses it when a prime factor exceeds LARGEST_RADIX. docs/references.md lists it by name only.

import type { Complex } from "../math/complex";
import { cosTurn, sinTurn } from "../math/turn";
import { heap } from "../runtime/memory";
import { mixedRadix } from "./mixed-radix";
import { compile, layOut, run } from "./plan";
import { type ComplexRows, DATA, type Recipe, sliceBoth, swapped } from "./recipe";

/** The least of 2^k, 3·2^k, 5·2^k and 9·2^k that is long enough. More odd factors cost accuracy and save little. */
function convolutionLength(least: number): number {
  const candidates = [1, 3, 5, 9].map((length) => {
    while (length < least) length *= 2;
    return length;
  });
  return Math.min(...candidates);
}

/** Multiplies by the transform of the chirp's conjugate over lags from 1 − inputs to outputs − 1. */
// prettier-ignore
function filter(recipe: Recipe, rows: ComplexRows, chirp: (j: number) => Complex, length: number, inputs: number, outputs: number): void {
  const own = layOut((inner) => mixedRadix(inner, length, DATA, DATA));
  recipe.persistent += own.persistent;
  recipe.multiply(length, rows, rows, (_, at) => {
    const plan = compile(own);
    const cells = heap().fill(0, at, at + 2 * length);
    for (let lag = 1 - inputs; lag < outputs; lag++) {
      const value = chirp(lag);
      const slot = at + 2 * (lag < 0 ? lag + length : lag);
      cells[slot] = value[0];
      cells[slot + 1] = -value[1];
    }
    run(plan, at, at + 1, 2, 1);
    const table = heap().subarray(at, at + 2 * length);
    for (let k = 0; k < table.length; k++) table[k] /= k & 1 ? -length : length;
  });
}

/** Gives the first `outputs` terms of the transform of a sequence that is zero after its first `inputs`. */
// prettier-ignore
export function bluestein(recipe: Recipe, n: number, inputs: number, outputs: number, source: ComplexRows, target?: ComplexRows): ComplexRows {
  const chirp = (j: number): Complex => [cosTurn(j * j, 2 * n), -sinTurn((j * j) % (2 * n), 2 * n)];
  const length = convolutionLength(inputs + outputs - 1);

  const padded = recipe.borrowComplex(length);
  recipe.rotate(inputs, source, padded, chirp);
  recipe.release(source.re, source.im);
  const padding = sliceBoth(padded, inputs);
  for (const rows of [padding.re, padding.im]) recipe.clear(length - inputs, rows);

  const spectrum = mixedRadix(recipe, length, padded);
  filter(recipe, spectrum, chirp, length, inputs, outputs);
  const convolved = swapped(mixedRadix(recipe, length, swapped(spectrum)));
  recipe.rotate(outputs, convolved, target ?? convolved, chirp);
  if (target) recipe.release(convolved.re, convolved.im);
  return target ?? convolved;
}
