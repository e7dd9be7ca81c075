import type { RealArray, RealArrayOrDummy, WorkArray } from "../fortran/arrays";
import { BOX } from "../fortran/box";
import { Checks } from "../fortran/checks";
import { outside } from "../fortran/codes";
import { fail } from "../fortran/ifail";
import { type Direction, Problem } from "../fortran/problem";
import { type Output, assign } from "../fortran/ref";

/** Why IFAIL is 1, if it is. */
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
 * @param xs,xf The range of x, XS < XF.
 * @param l The number of panels in x, L ≥ 5. Point I is at XS + (I − 1)(XF − XS)/L.
 * @param lbdcnd The boundary code in x.
 * @param bdxs,bdxf BDXS(MDIMF, N+1), BDXF(MDIMF, N+1): ∂u/∂x at XS and at XF.
 * @param ys,yf The range of y, YS < YF.
 * @param m The number of panels in y, M ≥ 5.
 * @param mbdcnd The boundary code in y.
 * @param bdys,bdyf BDYS(LDIMF, N+1), BDYF(LDIMF, N+1): ∂u/∂y at YS and at YF.
 * @param zs,zf The range of z, ZS < ZF.
 * @param n The number of panels in z, N ≥ 5.
 * @param nbdcnd The boundary code in z.
 * @param bdzs,bdzf BDZS(LDIMF, M+1), BDZF(LDIMF, M+1): ∂u/∂z at ZS and at ZF.
 * @param lambda λ.
 * @param ldimf,mdimf The declared first and second dimensions of F, at least L + 1 and M + 1.
 * @param f F(LDIMF, MDIMF, N+1). On entry f, but u where a value is prescribed. On return u.
 * @param pertrb Receives the constant taken from f to make the problem solvable, if λ = 0 and no value is prescribed;
 * otherwise 0.
 * @param w Not used.
 * @param lwrk At least 2(N + 1)·max(L, M) + 3L + 3M + 4N + 6.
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
  const needed = 2 * (n + 1) * Math.max(l, m) + 3 * l + 3 * m + 4 * n + 6;
  if (lwrk < needed) return fail("D03FAF", ifail, 2, `LWRK = ${lwrk}, but it must be at least ${needed}.`);

  problem.solve(f);
  if (lambda > 0) return fail("D03FAF", ifail, 3, `LAMBDA = ${lambda} is positive, so a solution may not exist.`);
  return assign(ifail, 0);
}
