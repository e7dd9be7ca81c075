// NAG's complex Fourier transforms of an array with any number of dimensions.

import { productOf } from "../core/math/lists";
import { transformDimensions } from "../core/transforms/dimensions";
import { middleIndex, transformSequences } from "../core/transforms/sequences";
import type { IntegerArray, RealArray, WorkArray } from "../convention/arrays";
import { Checks } from "../convention/checks";
import { fail } from "../convention/ifail";
import { type Output, assign } from "../convention/ref";
import { factorFault } from "./lengths";
import { tooSmall } from "./multiple";

/** `only` is the one dimension to transform, counted from 1. */
function faultOf(extents: number[], only: number | undefined, n: number, lwork: number): [number, string] | undefined {
  if (productOf(extents) !== n) return [2, `N = ${n}, but the product of ND is ${productOf(extents)}.`];
  if (only !== undefined && (only < 1 || only > extents.length))
    return [3, `L = ${only}, but it must be from 1 to NDIM.`];
  for (let d = 1; d <= extents.length; d++) {
    const extent = extents[d - 1];
    if (extent < 1) return [10 * d + 3, tooSmall(`ND(${d})`, extent)];
    if ((only ?? d) !== d) continue;
    const fault = factorFault(`ND(${d})`, extent);
    if (fault) return [10 * d + fault[0], fault[1]];
    if (lwork < 3 * extent) return [10 * d + 4, tooSmall("LWORK", lwork, 3 * extent)];
  }
  return undefined;
}

// prettier-ignore
function transformArray(
  check: Checks, ndim: number, only: number | undefined, nd: IntegerArray, n: number, x: RealArray, y: RealArray, lwork: number, ifail: Output,
): number {
  check.integers({ NDIM: ndim, N: n, LWORK: lwork });
  check.output("IFAIL", ifail);
  if (ndim < 1) return fail(check.routine, ifail, 1, tooSmall("NDIM", ndim));
  const extents = Array.from(check.integerArray("ND", nd, ndim).slice(0, ndim));
  extents.forEach((extent, d) => check.integer(`ND(${d + 1})`, extent));
  const fault = faultOf(extents, only, n, lwork);
  if (fault) return fail(check.routine, ifail, ...fault);

  extents.forEach((extent, d) => check.side(`ND(${d + 1})`, extent));
  check.total("N", n);
  const [re, im] = [check.reals("X", x, n), check.reals("Y", y, n)];
  if (only === undefined) transformDimensions(extents, re, im);
  else {
    const length = extents[only - 1];
    const layout = middleIndex(productOf(extents.slice(0, only - 1)), length, productOf(extents.slice(only)));
    transformSequences("complexMinus", length, 1 / Math.sqrt(length), re, im, layout);
  }
  return assign(ifail, 0);
}

/**
 * C06FJF: the Fourier transform of a complex array along all its dimensions, with the minus sign and the factor 1/√N.
 * For the inverse, call C06GCF before and after.
 *
 * @param ndim The number of dimensions, at least 1.
 * @param nd ND(NDIM), the extents. One that is transformed has no prime factor above 19, and at most 20 prime factors.
 * @param n The product of the extents.
 * @param x X(N): the real parts, in column-major order. Overwritten by those of the transform.
 * @param y Y(N): the imaginary parts, in column-major order. Overwritten by those of the transform.
 * @param work Not used.
 * @param lwork At least 3 times the largest extent.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 NDIM < 1; 2 N is not the product of ND; 10d + 1 ND(d) has a prime factor above 19; 10d + 2
 * ND(d) has more than 20 prime factors; 10d + 3 ND(d) < 1; 10d + 4 LWORK is too small. Here d is the dimension at
 * fault.
 */
// prettier-ignore
export function c06fjf(
  ndim: number, nd: IntegerArray, n: number, x: RealArray, y: RealArray, work: WorkArray, lwork: number, ifail: Output,
): number {
  return transformArray(new Checks("C06FJF", arguments.length, 8), ndim, undefined, nd, n, x, y, lwork, ifail);
}

/**
 * C06FFF: the Fourier transform of a complex array along one dimension, with the minus sign and the factor 1/√ND(L).
 * For the inverse, call C06GCF before and after.
 *
 * @param ndim The number of dimensions, at least 1.
 * @param l The dimension to transform, from 1 to NDIM.
 * @param nd ND(NDIM), the extents. One that is transformed has no prime factor above 19, and at most 20 prime factors.
 * @param n The product of the extents.
 * @param x X(N): the real parts, in column-major order. Overwritten by those of the transform.
 * @param y Y(N): the imaginary parts, in column-major order. Overwritten by those of the transform.
 * @param work Not used.
 * @param lwork At least 3·ND(L).
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 NDIM < 1; 2 N is not the product of ND; 3 L is out of range; 10d + 1 ND(d) has a prime
 * factor above 19; 10d + 2 ND(d) has more than 20 prime factors; 10d + 3 ND(d) < 1; 10d + 4 LWORK is too small. Here d
 * is the dimension at fault.
 */
// prettier-ignore
export function c06fff(
  ndim: number, l: number, nd: IntegerArray, n: number, x: RealArray, y: RealArray, work: WorkArray, lwork: number, ifail: Output,
): number {
  const check = new Checks("C06FFF", arguments.length, 9);
  check.integer("L", l);
  return transformArray(check, ndim, l, nd, n, x, y, lwork, ifail);
}
