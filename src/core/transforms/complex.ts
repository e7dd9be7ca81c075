// The complex transform of any length, on which all the others are built.

import { primeFactors } from "../math/factors";
import { bluestein } from "./bluestein";
import { LARGEST_RADIX, mixedRadix } from "./mixed-radix";
import { type ComplexRows, type Recipe, sliceBoth } from "./recipe";

interface Options {
  /** Where the result goes. By default, in scratch rows that are the caller's to release. */
  to?: ComplexRows;
  /** Only this many inputs are given, in borrowed rows with room for n; the rest are zero. */
  inputs?: number;
  /** Only this many outputs are wanted. */
  outputs?: number;
}

/**
 * Z[k] = Σ z[j]·exp(−2πi·jk/n). It releases `from`, which may overlap `to`.
 * The real and imaginary rows of each must have the same step.
 */
export function complex(recipe: Recipe, n: number, from: ComplexRows, options: Options = {}): ComplexRows {
  const { to, inputs = n, outputs = n } = options;
  if (n === 1) {
    if (!to) return from;
    recipe.scale(1, from.re, to.re);
    recipe.scale(1, from.im, to.im);
    recipe.release(from.re, from.im);
    return to;
  }
  if (primeFactors(n).some((p) => p > LARGEST_RADIX)) return bluestein(recipe, n, inputs, outputs, from, to);
  const padding = sliceBoth(from, inputs);
  for (const rows of [padding.re, padding.im]) recipe.clear(n - inputs, rows);
  return mixedRadix(recipe, n, from, to);
}
