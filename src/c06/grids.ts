// NAG's complex Fourier transforms in two and three dimensions.

import { productOf } from "../core/math/lists";
import { transformDimensions } from "../core/transforms/dimensions";
import { type RealArray, type RealArrayOrDummy, type WorkArray, asReals } from "../convention/arrays";
import { Checks } from "../convention/checks";
import { fail } from "../convention/ifail";
import { type Output, assign } from "../convention/ref";
import { tooSmall } from "./multiple";
import { badInit, badTrig, fillTrig, isInit, recordsLength } from "./trig";

interface Dimension {
  name: string;
  n: number;
  trig: unknown;
  /** Whether TRIG is only a placeholder. */
  dummy?: boolean;
}

/**
 * The error codes are numbered from 1: one for each dimension's size, then one for INIT, one that is unused, and one
 * for TRIG.
 */
function transformGrid(
  check: Checks,
  dimensions: Dimension[],
  x: RealArray,
  y: RealArray,
  init: string,
  ifail: Output,
): number {
  for (const { name, n } of dimensions) check.integer(name, n);
  const letter = check.letter("INIT", init);
  check.output("IFAIL", ifail);
  const rank = dimensions.length;
  for (const [d, { name, n }] of dimensions.entries())
    if (n < 1) return fail(check.routine, ifail, d + 1, tooSmall(name, n));
  if (!isInit(letter)) return fail(check.routine, ifail, rank + 1, badInit(init));
  const tabled = dimensions.filter(({ dummy }) => !dummy);
  for (const { name, n, trig } of tabled)
    if (letter !== "I" && !recordsLength(check, `TRIG${name}`, n, trig))
      return fail(check.routine, ifail, rank + 3, badTrig(letter, name, `TRIG${name}`));

  for (const { name, n } of dimensions) check.side(name, n);
  const extents = dimensions.map(({ n }) => n);
  const total = productOf(extents);
  check.total("the number of values", total);
  const trigs = tabled.map(({ name, n, trig }) => check.reals(`TRIG${name}`, trig, 2 * n));
  transformDimensions(extents, check.reals("X", x, total), check.reals("Y", y, total));
  if (letter === "I") tabled.forEach(({ n }, d) => fillTrig(n, trigs[d]));
  return assign(ifail, 0);
}

/**
 * C06FUF: the Fourier transform of a two-dimensional complex array. For the inverse, call C06GCF before and after.
 *
 *     z(k,l) ← 1/√(MN) · Σ Σ z(i,j)·exp(−2πi·(ik/M + jl/N)),   z = X + iY
 *
 * @param m The first extent, M ≥ 1.
 * @param n The second extent, N ≥ 1.
 * @param x X(0:M−1, 0:N−1): the real parts. Overwritten by those of the transform.
 * @param y Y(0:M−1, 0:N−1): the imaginary parts. Overwritten by those of the transform.
 * @param init `'I'` fills the TRIG arrays and transforms. `'S'` or `'R'` transforms with those filled earlier for the
 * same sizes.
 * @param trigm TRIGM(2M), the table for the first dimension. If M = N it may be the same array as TRIGN.
 * @param trign TRIGN(2N), the table for the second dimension. If M = N it may be the same array as TRIGM.
 * @param work Not used.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 M < 1; 2 N < 1; 3 INIT is not I, S or R; 5 a TRIG was not filled for its size.
 */
// prettier-ignore
export function c06fuf(
  m: number, n: number, x: RealArray, y: RealArray, init: string, trigm: RealArray, trign: RealArray, work: WorkArray, ifail: Output,
): number {
  const dimensions = [{ name: "M", n: m, trig: trigm }, { name: "N", n, trig: trign }];
  return transformGrid(new Checks("C06FUF", arguments.length, 9), dimensions, x, y, init, ifail);
}

/**
 * C06FXF: the Fourier transform of a three-dimensional complex array, with the minus sign and the factor
 * 1/√(N1·N2·N3). For the inverse, call C06GCF before and after.
 *
 * @param n1 The first extent, N1 ≥ 1.
 * @param n2 The second extent, N2 ≥ 1.
 * @param n3 The third extent, N3 ≥ 1.
 * @param x X(N1, N2, N3): the real parts. Overwritten by those of the transform.
 * @param y Y(N1, N2, N3): the imaginary parts. Overwritten by those of the transform.
 * @param init `'I'` fills the TRIG arrays and transforms. `'S'` or `'R'` transforms with those filled earlier for the
 * same sizes.
 * @param trign1 TRIGN1(2·N1), the table for the first dimension. An array of length 1, which NAG allows from Mark 26
 * on, is not referenced.
 * @param trign2 TRIGN2(2·N2), the table for the second dimension. An array of length 1, which NAG allows from Mark 26
 * on, is not referenced.
 * @param trign3 TRIGN3(2·N3), the table for the third dimension. An array of length 1, which NAG allows from Mark 26
 * on, is not referenced.
 * @param work Not used.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1, 2, 3 N1, N2, N3 < 1; 4 INIT is not I, S or R; 6 a TRIG was not filled for its size.
 */
// prettier-ignore
export function c06fxf(
  n1: number, n2: number, n3: number, x: RealArray, y: RealArray, init: string,
  trign1: RealArrayOrDummy, trign2: RealArrayOrDummy, trign3: RealArrayOrDummy, work: WorkArray, ifail: Output,
): number {
  const dimensions = [trign1, trign2, trign3].map((trig, d) => ({
    name: `N${d + 1}`, n: [n1, n2, n3][d], trig, dummy: (asReals(trig)?.length ?? 0) <= 1,
  }));
  return transformGrid(new Checks("C06FXF", arguments.length, 11), dimensions, x, y, init, ifail);
}
