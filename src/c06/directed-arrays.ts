// NAG's later Fourier transforms of COMPLEX arrays with several dimensions.

import { productOf } from "../core/math/lists";
import { transformComplexArray, transformComplexSequences } from "../core/transforms/interleaved";
import { middleIndex } from "../core/transforms/sequences";
import type { ComplexArray, IntegerArray, WorkArray } from "../convention/arrays";
import { Checks } from "../convention/checks";
import { fail } from "../convention/ifail";
import type { Output } from "../convention/ref";
import { badDirect, directed, signOf, succeed } from "./direct";
import { tooSmall } from "./multiple";

// prettier-ignore
function transformGrid(
  check: Checks, direct: string, sizes: Record<string, number>, x: ComplexArray, work: WorkArray, ifail: Output,
): number {
  return directed(check, direct, sizes, ifail, (sign) => {
    for (const name in sizes) check.side(name, sizes[name]);
    const extents = Object.values(sizes);
    const total = productOf(extents);
    check.total("the number of values", total);
    transformComplexArray(sign, extents, check.reals("X", x, 2 * total));
    return succeed(work, extents.reduce((length, n) => length + n + 15, total), [x], ifail);
  });
}

/**
 * `only` is the one dimension to transform, counted from 1. If it is given, its test takes error code 2, and the later
 * codes are each one higher.
 */
// prettier-ignore
function transformAnyRank(
  check: Checks, direct: string, ndim: number, only: number | undefined, nd: IntegerArray, n: number, x: ComplexArray, work: WorkArray, lwork: number, ifail: Output,
): number {
  const sign = signOf(check, direct);
  check.integers({ NDIM: ndim, N: n, LWORK: lwork });
  check.output("IFAIL", ifail);
  const report = (code: number, explanation: string) => fail(check.routine, ifail, code, explanation);
  if (ndim < 1) return report(1, tooSmall("NDIM", ndim));
  if (only !== undefined && (only < 1 || only > ndim)) return report(2, `L = ${only}, but it must be from 1 to NDIM.`);
  const shift = only === undefined ? 0 : 1;
  if (!sign) return report(2 + shift, badDirect(direct));
  const extents = Array.from(check.integerArray("ND", nd, ndim).slice(0, ndim));
  extents.forEach((extent, d) => check.integer(`ND(${d + 1})`, extent));
  const empty = extents.findIndex((extent) => extent < 1);
  if (empty >= 0) return report(3 + shift, tooSmall(`ND(${empty + 1})`, extents[empty]));
  if (productOf(extents) !== n) return report(4 + shift, `N = ${n}, but the product of ND is ${productOf(extents)}.`);
  // NAG's minimum for LWORK has not been verified, so LWORK is refused only if it is less than N.
  if (lwork < n) return report(5 + shift, tooSmall("LWORK", lwork, n));

  extents.forEach((extent, d) => check.side(`ND(${d + 1})`, extent));
  check.total("N", n);
  const z = check.reals("X", x, 2 * n);
  if (only === undefined) {
    transformComplexArray(sign, extents, z);
    return succeed(work, n + 3 * Math.max(...extents) + 15, [x, nd], ifail);
  }
  const length = extents[only - 1];
  const layout = middleIndex(productOf(extents.slice(0, only - 1)), length, productOf(extents.slice(only)));
  transformComplexSequences(sign, length, 1 / Math.sqrt(length), z, layout);
  return succeed(work, n + length + 15, [x, nd], ifail);
}

/**
 * C06PUF: the Fourier transform of a two-dimensional complex array. Each direction is the inverse of the other.
 *
 *     z(k,l) ← 1/√(MN) · Σ Σ z(i,j)·exp(∓2πi·(ik/M + jl/N)),   minus for 'F'
 *
 * @param direct `'F'` for forward, `'B'` for backward.
 * @param m The first extent, M ≥ 1.
 * @param n The second extent, N ≥ 1.
 * @param x COMPLEX X(0:M−1, 0:N−1), with real and imaginary parts in turn. Overwritten by the transform.
 * @param work Not needed. WORK(1) receives the length that NAG's routine asks for.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 M < 1; 2 N < 1; 3 DIRECT is not F or B. These numbers are unverified.
 */
export function c06puf(direct: string, m: number, n: number, x: ComplexArray, work: WorkArray, ifail: Output): number {
  const check = new Checks("C06PUF", arguments.length, 6);
  return transformGrid(check, direct, { M: m, N: n }, x, work, ifail);
}

/**
 * C06PXF: the Fourier transform of a three-dimensional complex array, with the minus sign for 'F' and the factor
 * 1/√(N1·N2·N3). Each direction is the inverse of the other.
 *
 * @param direct `'F'` for forward, `'B'` for backward.
 * @param n1 The first extent, N1 ≥ 1.
 * @param n2 The second extent, N2 ≥ 1.
 * @param n3 The third extent, N3 ≥ 1.
 * @param x COMPLEX X(N1, N2, N3), with real and imaginary parts in turn. Overwritten by the transform.
 * @param work Not needed. WORK(1) receives the length that NAG's routine asks for.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1, 2, 3 N1, N2, N3 < 1; 4 DIRECT is not F or B. These numbers are unverified.
 */
// prettier-ignore
export function c06pxf(
  direct: string, n1: number, n2: number, n3: number, x: ComplexArray, work: WorkArray, ifail: Output,
): number {
  const check = new Checks("C06PXF", arguments.length, 7);
  return transformGrid(check, direct, { N1: n1, N2: n2, N3: n3 }, x, work, ifail);
}

/**
 * C06PJF: the Fourier transform of a complex array along all its dimensions, with the minus sign for 'F' and the factor
 * 1/√N. Each direction is the inverse of the other.
 *
 * @param direct `'F'` for forward, `'B'` for backward.
 * @param ndim The number of dimensions, at least 1.
 * @param nd ND(NDIM), the extents, each at least 1.
 * @param n The product of the extents.
 * @param x COMPLEX X(N), in column-major order, with real and imaginary parts in turn. Overwritten by the transform.
 * @param work Not needed. WORK(1) receives the length that NAG's routine asks for.
 * @param lwork The length of WORK. It must be at least N.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 NDIM < 1; 2 DIRECT is not F or B; 3 an extent is below 1; 4 N is not the product of ND; 5
 * LWORK is too small. These numbers are unverified.
 */
// prettier-ignore
export function c06pjf(
  direct: string, ndim: number, nd: IntegerArray, n: number, x: ComplexArray, work: WorkArray, lwork: number, ifail: Output,
): number {
  const check = new Checks("C06PJF", arguments.length, 8);
  return transformAnyRank(check, direct, ndim, undefined, nd, n, x, work, lwork, ifail);
}

/**
 * C06PFF: the Fourier transform of a complex array along one dimension, with the minus sign for 'F' and the factor
 * 1/√ND(L). Each direction is the inverse of the other.
 *
 * @param direct `'F'` for forward, `'B'` for backward.
 * @param ndim The number of dimensions, at least 1.
 * @param l The dimension to transform, from 1 to NDIM.
 * @param nd ND(NDIM), the extents, each at least 1.
 * @param n The product of the extents.
 * @param x COMPLEX X(N), in column-major order, with real and imaginary parts in turn. Overwritten by the transform.
 * @param work Not needed. WORK(1) receives the length that NAG's routine asks for.
 * @param lwork The length of WORK. It must be at least N.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 NDIM < 1; 2 L is out of range; 3 DIRECT is not F or B; 4 an extent is below 1; 5 N is not
 * the product of ND; 6 LWORK is too small. These numbers are unverified.
 */
// prettier-ignore
export function c06pff(
  direct: string, ndim: number, l: number, nd: IntegerArray, n: number, x: ComplexArray, work: WorkArray, lwork: number, ifail: Output,
): number {
  const check = new Checks("C06PFF", arguments.length, 9);
  check.integer("L", l);
  return transformAnyRank(check, direct, ndim, l, nd, n, x, work, lwork, ifail);
}
