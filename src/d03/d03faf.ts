import type { RealArray, RealArrayOrDummy, WorkArray } from "../convention/arrays";
import { BOX } from "../convention/box";
import { Checks } from "../convention/checks";
import { outside } from "../convention/codes";
import { fail } from "../convention/ifail";
import { type Direction, Problem } from "../convention/problem";
import { type Output, assign } from "../convention/ref";

/** The explanation for IFAIL = 1, or undefined if that code does not apply. */
function badArgument(directions: Direction[], leading: number[]): string | undefined {
  for (const [d, [from, to, panels, code]] of directions.entries()) {
    const { names } = BOX.coordinates[d];
    if (from >= to) return `${names[0]} = ${from}, but it must be less than ${names[1]} = ${to}.`;
    if (panels < 5) return `${names[2]} = ${panels}, but it must be at least 5.`;
    if (outside(code, 0, 4)) return `${names[3]} = ${code}, but it must be from 0 to 4.`;
    if (leading[d] <= panels)
      return `${BOX.leading[d]} = ${leading[d]}, but it must be at least ${names[2]} + 1 = ${panels + 1}.`;
  }
  return undefined;
}

/**
 * D03FAF: the Helmholtz equation in a box, by seven-point differences.
 *
 *     ∂²u/∂x² + ∂²u/∂y² + ∂²u/∂z² + λu = f
 *
 * A boundary code is 0 for periodic; or, for the lower and the upper end, 1 value and value, 2 value and derivative,
 * 3 derivative and derivative, 4 derivative and value. Derivatives are along the increasing coordinate. A derivative
 * array that the code does not call for may be `null`.
 *
 * @example
 * import { d03faf, ref } from "fishpak";
 * // Δu = −2 with u = 0 at x = 0 and 1, periodic in y and z. The solution is x(1 − x).
 * const f = new Float64Array(11 * 6 * 6).map((_, k) => (k % 11 === 0 || k % 11 === 10 ? 0 : -2));
 * const ifail = d03faf(
 *   0, 1, 10, 1, null, null,
 *   0, 1, 5, 0, null, null,
 *   0, 1, 5, 0, null, null,
 *   0, 11, 6, f, ref(), null, 200, ref(0),
 * );
 * console.log(ifail, f[5].toFixed(6)); // → 0 0.250000
 *
 * @param xs The lower end of the range of x, XS < XF.
 * @param xf The upper end of the range of x, XF > XS.
 * @param l The number of panels in x, L ≥ 5. Point I is at XS + (I − 1)(XF − XS)/L.
 * @param lbdcnd The boundary code in x.
 * @param bdxs BDXS(MDIMF, N+1): ∂u/∂x at x = XS. May be `null` unless LBDCND calls for that derivative.
 * @param bdxf BDXF(MDIMF, N+1): ∂u/∂x at x = XF. May be `null` unless LBDCND calls for that derivative.
 * @param ys The lower end of the range of y, YS < YF.
 * @param yf The upper end of the range of y, YF > YS.
 * @param m The number of panels in y, M ≥ 5.
 * @param mbdcnd The boundary code in y.
 * @param bdys BDYS(LDIMF, N+1): ∂u/∂y at y = YS. May be `null` unless MBDCND calls for that derivative.
 * @param bdyf BDYF(LDIMF, N+1): ∂u/∂y at y = YF. May be `null` unless MBDCND calls for that derivative.
 * @param zs The lower end of the range of z, ZS < ZF.
 * @param zf The upper end of the range of z, ZF > ZS.
 * @param n The number of panels in z, N ≥ 5.
 * @param nbdcnd The boundary code in z.
 * @param bdzs BDZS(LDIMF, M+1): ∂u/∂z at z = ZS. May be `null` unless NBDCND calls for that derivative.
 * @param bdzf BDZF(LDIMF, M+1): ∂u/∂z at z = ZF. May be `null` unless NBDCND calls for that derivative.
 * @param lambda λ.
 * @param ldimf The declared first dimension of F, at least L + 1.
 * @param mdimf The declared second dimension of F, at least M + 1.
 * @param f F(LDIMF, MDIMF, N+1). On entry it holds the right side f, except that it holds u where a value is
 * prescribed. On return it holds the solution u.
 * @param pertrb Receives the constant taken from f to make the problem solvable, if λ = 0 and no value is prescribed;
 * otherwise 0.
 * @param w Not used.
 * @param lwrk The declared length of W. The manual's 2(N + 1)·max(L, M) + 3L + 3M + 4N + 6 is only an upper bound on
 * the need, so LWRK is refused only if it is less than half of that.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 a range, size, code or dimension is out of bounds; 2 LWRK is too small;
 * 3 λ > 0, a warning that comes after the solution is stored.
 */
// prettier-ignore
export function d03faf(
  xs: number, xf: number, l: number, lbdcnd: number, bdxs: RealArrayOrDummy, bdxf: RealArrayOrDummy,
  ys: number, yf: number, m: number, mbdcnd: number, bdys: RealArrayOrDummy, bdyf: RealArrayOrDummy,
  zs: number, zf: number, n: number, nbdcnd: number, bdzs: RealArrayOrDummy, bdzf: RealArrayOrDummy,
  lambda: number, ldimf: number, mdimf: number, f: RealArray, pertrb: Output, w: WorkArray, lwrk: number, ifail: Output,
): number {
  const check = new Checks("D03FAF", arguments.length, 26);
  const directions: Direction[] = [[xs, xf, l, lbdcnd, bdxs, bdxf], [ys, yf, m, mbdcnd, bdys, bdyf], [zs, zf, n, nbdcnd, bdzs, bdzf]];
  const problem = new Problem(check, BOX, directions, lambda, [ldimf, mdimf], pertrb);
  check.integer("LWRK", lwrk);
  check.output("IFAIL", ifail);

  const fault = badArgument(directions, [ldimf, mdimf]);
  if (fault) return fail("D03FAF", ifail, 1, fault);
  // The true need is unpublished, and a program that ran may pass less than the manual's upper bound.
  const bound = 2 * (n + 1) * Math.max(l, m) + 3 * l + 3 * m + 4 * n + 6;
  const least = Math.ceil(bound / 2);
  if (lwrk < least)
    return fail("D03FAF", ifail, 2, `LWRK = ${lwrk}, but it must be at least ${least}. The manual's upper bound is ${bound}.`);

  problem.solve(f);
  if (lambda > 0) return fail("D03FAF", ifail, 3, `LAMBDA = ${lambda} is positive, so a solution may not exist.`);
  return assign(ifail, 0);
}
