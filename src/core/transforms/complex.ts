// The complex transform of any length, on which all the others are built.
//
// This file only chooses the algorithm: mixed-radix.ts if no prime factor exceeds LARGEST_RADIX, and otherwise
// bluestein.ts. One interleaved sequence with small factors goes to lone.ts.

import { primeFactors } from "../math/factors";
import { bluestein } from "./bluestein";
import { LARGEST_LONE_PRIME, lonePasses } from "./lone";
import { LARGEST_RADIX, mixedRadix } from "./mixed-radix";
import { type ComplexRows, type Recipe, arePairs, sliceBoth } from "./recipe";

interface Options {
  /** Where the result goes. By default, in scratch rows that are the caller's to release. */
  target?: ComplexRows;
  /** Only this many inputs are given, in borrowed rows with room for n; the rest are zero. */
  inputs?: number;
  /** Only this many outputs are wanted. */
  outputs?: number;
}

/**
 * Z[k] = Σ z[j]·exp(−2πi·jk/n). It releases `source`, which may overlap `target`.
 * The real and imaginary rows of each must have the same step.
 */
export function complex(recipe: Recipe, n: number, source: ComplexRows, options: Options = {}): ComplexRows {
  const { target, inputs = n, outputs = n } = options;
  if (n === 1) {
    if (!target) return source;
    recipe.scale(1, source.re, target.re);
    recipe.scale(1, source.im, target.im);
    recipe.release(source.re, source.im);
    return target;
  }
  const largest = Math.max(...primeFactors(n));
  if (largest > LARGEST_RADIX) return bluestein(recipe, n, inputs, outputs, source, target);
  const padding = sliceBoth(source, inputs);
  for (const rows of [padding.re, padding.im]) recipe.clear(n - inputs, rows);
  if (recipe.lone && largest <= LARGEST_LONE_PRIME && arePairs(source)) return lonePasses(recipe, n, source, target);
  return mixedRadix(recipe, n, source, target);
}
