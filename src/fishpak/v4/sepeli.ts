// SEPELI and SEPX4: separable equations with variable coefficients and mixed conditions.

import type { RealArray, RealArrayOrDummy, WorkArray } from "../../convention/arrays";
import { Checks } from "../../convention/checks";
import type { Output } from "../../convention/ref";
import { floorLog2 } from "../../core/math/factors";
import { reductionLength } from "../work";
import { type CoefficientRoutine, solveGeneral } from "./separable";

/**
 * SEPELI: a separable elliptic equation on a rectangle, to second or fourth order.
 *
 *     a(x)·u_xx + b(x)·u_x + c(x)·u + d(y)·u_yy + e(y)·u_y + f(y)·u = g(x, y)
 *
 * @param intl 0 on a first call, or 1 if the y direction is as before. The result is the same.
 * @param iorder The order of accuracy, 2 or 4.
 * @param a The lower end in x.
 * @param b The upper end in x.
 * @param m The number of panels in x, at least 6.
 * @param mbdcnd The ends in x: 0 periodic; 1 value, value; 2 value, mixed; 3 mixed, mixed; 4 mixed, value.
 * @param bda u_x + ALPHA·u at x = A, for each of the N + 1 values of y, if that end is mixed.
 * @param alpha The factor on u in the condition at x = A.
 * @param bdb u_x + BETA·u at x = B, likewise.
 * @param beta The factor on u in the condition at x = B.
 * @param c The lower end in y.
 * @param d The upper end in y.
 * @param n The number of panels in y, at least 5.
 * @param nbdcnd The ends in y, as for MBDCND.
 * @param bdc u_y + GAMA·u at y = C, for each of the M + 1 values of x, if that end is mixed.
 * @param gama The factor on u in the condition at y = C.
 * @param bdd u_y + XNU·u at y = D, likewise.
 * @param xnu The factor on u in the condition at y = D.
 * @param cofx Sets a, b and c at a point x.
 * @param cofy Sets d, e and f at a point y.
 * @param grhs GRHS(IDMN, N + 1), the right side g. It is left as it is.
 * @param usol USOL(IDMN, N + 1): the given values on its edges, and on return the solution.
 * @param idmn The first dimension of GRHS and USOL, at least M + 1.
 * @param w The work array, which may be `null`. If it is an array, W(1) must hold its length, and receives the length
 * that the Fortran needs.
 * @param pertrb Receives the constant that was taken from g to make a singular problem solvable.
 * @param ierror Receives the error code.
 * @returns IERROR: 0 done; 1 A ≥ B or C ≥ D; 2, 3 MBDCND, NBDCND not 0..4; 5 IDMN < 7; 6 M < 6 or M ≥ IDMN; 7 N < 5;
 * 8 IORDER is not 2 or 4; 9 INTL is not 0 or 1; 10 a·d ≤ 0 somewhere; 11 W(1) is too small; 4 the drift in y is too
 * strong for the grid, as when |e|·Δy > 2|d|.
 */
// prettier-ignore
export function sepeli(
  intl: number, iorder: number, a: number, b: number, m: number, mbdcnd: number, bda: RealArrayOrDummy,
  alpha: number, bdb: RealArrayOrDummy, beta: number, c: number, d: number, n: number, nbdcnd: number,
  bdc: RealArrayOrDummy, gama: number, bdd: RealArrayOrDummy, xnu: number, cofx: CoefficientRoutine,
  cofy: CoefficientRoutine, grhs: RealArray, usol: RealArray, idmn: number, w: WorkArray, pertrb: Output,
  ierror: Output,
): number {
  const needed = () => reductionLength(m + 1, n + 1, nbdcnd === 0 ? n : n + 1) + 6 * (m + n) + 13 + (nbdcnd === 0 ? 2 * n + 2 : 0);
  return solveGeneral(
    new Checks("SEPELI", arguments.length, 26), intl, iorder,
    [a, b, m, mbdcnd, bda, alpha, bdb, beta, cofx], [c, d, n, nbdcnd, bdc, gama, bdd, xnu, cofy],
    grhs, usol, idmn, w, needed, pertrb, ierror,
  );
}

const secondDerivative: CoefficientRoutine = (_, dfun) => void (dfun.value = 1);

/**
 * SEPX4: SEPELI for an equation whose part in y is u_yy alone, which is solved faster.
 *
 *     a(x)·u_xx + b(x)·u_x + c(x)·u + u_yy = g(x, y)
 *
 * @param iorder The order of accuracy, 2 or 4.
 * @param a The lower end in x.
 * @param b The upper end in x.
 * @param m The number of panels in x, at least 6.
 * @param mbdcnd The ends in x: 0 periodic; 1 value, value; 2 value, mixed; 3 mixed, mixed; 4 mixed, value.
 * @param bda u_x + ALPHA·u at x = A, for each of the N + 1 values of y, if that end is mixed.
 * @param alpha The factor on u in the condition at x = A.
 * @param bdb u_x + BETA·u at x = B, likewise.
 * @param beta The factor on u in the condition at x = B.
 * @param c The lower end in y.
 * @param d The upper end in y.
 * @param n The number of panels in y, at least 5.
 * @param nbdcnd The ends in y, as for MBDCND, with a derivative for each mixed end.
 * @param bdc u_y at y = C, for each of the M + 1 values of x, if it is given there.
 * @param bdd u_y at y = D, likewise.
 * @param cofx Sets a, b and c at a point x.
 * @param grhs GRHS(IDMN, N + 1), the right side g. It is left as it is.
 * @param usol USOL(IDMN, N + 1): the given values on its edges, and on return the solution.
 * @param idmn The first dimension of GRHS and USOL, at least M + 1.
 * @param w The work array, which may be `null`. If it is an array, W(1) must hold its length, and receives the length
 * that the Fortran needs.
 * @param pertrb Receives the constant that was taken from g to make a singular problem solvable.
 * @param ierror Receives the error code.
 * @returns IERROR: 0 done; 1 A ≥ B or C ≥ D; 2, 3 MBDCND, NBDCND not 0..4; 5 IDMN < 7; 6 M < 6 or M ≥ IDMN; 7 N < 5;
 * 8 IORDER is not 2 or 4; 10 a ≤ 0 somewhere; 11 W(1) is too small; 12 periodic in x, but a or c varies or b ≠ 0.
 */
// prettier-ignore
export function sepx4(
  iorder: number, a: number, b: number, m: number, mbdcnd: number, bda: RealArrayOrDummy, alpha: number,
  bdb: RealArrayOrDummy, beta: number, c: number, d: number, n: number, nbdcnd: number, bdc: RealArrayOrDummy,
  bdd: RealArrayOrDummy, cofx: CoefficientRoutine, grhs: RealArray, usol: RealArray, idmn: number, w: WorkArray,
  pertrb: Output, ierror: Output,
): number {
  // The Fortran rounds log₂(N + 1) to the nearest integer.
  const needed = () => 10 * n + (16 + floorLog2(Math.floor(Math.SQRT2 * (n + 1)))) * (m + 1) + 11;
  return solveGeneral(
    new Checks("SEPX4", arguments.length, 22), 0, iorder,
    [a, b, m, mbdcnd, bda, alpha, bdb, beta, cofx], [c, d, n, nbdcnd, bdc, 0, bdd, 0, secondDerivative],
    grhs, usol, idmn, w, needed, pertrb, ierror,
  );
}
