import type { RealArray, RealArrayOrDummy, WorkArray } from "../../convention/arrays";
import { BOX } from "../../convention/box";
import { Checks } from "../../convention/checks";
import { lastCode, outside } from "../../convention/codes";
import type { Direction } from "../../convention/problem";
import type { Output } from "../../convention/ref";
import { Driver } from "../driver";
import { boxLength } from "../work";

const SYSTEM = { ...BOX, lambda: "ELMBDA" };

/**
 * HW3CRT: the Helmholtz equation in a box, by seven-point differences.
 *
 *     ∂²u/∂x² + ∂²u/∂y² + ∂²u/∂z² + λu = f
 *
 * A boundary code is 0 for periodic; or, for the lower and the upper end, 1 value and value, 2 value and derivative,
 * 3 derivative and derivative, 4 derivative and value. Derivatives are along the increasing coordinate. A derivative
 * array that the code does not call for may be `null`.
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
 * @param elmbda λ.
 * @param ldimf The declared first dimension of F, at least L + 1.
 * @param mdimf The declared second dimension of F, at least M + 1.
 * @param f F(LDIMF, MDIMF, N+1). On entry it holds the right side f, except that it holds u where a value is
 * prescribed. On return it holds the solution u.
 * @param pertrb Receives the constant taken from f to make the problem solvable, if λ = 0 and no value is prescribed;
 * otherwise 0.
 * @param ierror Receives the code that is returned.
 * @param w Optional. W(1) receives the length that the Fortran needed.
 * @returns IERROR: 0 done; 1 XS ≥ XF; 2 L < 5; 3 LBDCND is not 0..4; 4, 5, 6 the same for y; 7, 8, 9 the same for z;
 * 10 LDIMF < L + 1; 11 MDIMF < M + 1; 12 λ > 0, a warning that comes with a solution.
 */
// prettier-ignore
export function hw3crt(
  xs: number, xf: number, l: number, lbdcnd: number, bdxs: RealArrayOrDummy, bdxf: RealArrayOrDummy,
  ys: number, yf: number, m: number, mbdcnd: number, bdys: RealArrayOrDummy, bdyf: RealArrayOrDummy,
  zs: number, zf: number, n: number, nbdcnd: number, bdzs: RealArrayOrDummy, bdzf: RealArrayOrDummy,
  elmbda: number, ldimf: number, mdimf: number, f: RealArray, pertrb: Output, ierror: Output, w?: WorkArray,
): number {
  const check = new Checks("HW3CRT", arguments.length, 25, 1);
  const directions: Direction[] = [[xs, xf, l, lbdcnd, bdxs, bdxf], [ys, yf, m, mbdcnd, bdys, bdyf], [zs, zf, n, nbdcnd, bdzs, bdzf]];
  const driver = new Driver(check, SYSTEM, directions, elmbda, f, [ldimf, mdimf], pertrb, ierror);
  const code = lastCode([
    [1, xs >= xf], [2, l < 5], [3, outside(lbdcnd, 0, 4)],
    [4, ys >= yf], [5, m < 5], [6, outside(mbdcnd, 0, 4)],
    [7, zs >= zf], [8, n < 5], [9, outside(nbdcnd, 0, 4)],
    [10, ldimf < l + 1], [11, mdimf < m + 1],
  ]);
  return driver.finishWithLength(code, 12, w, boxLength(l, m, n, 5));
}
