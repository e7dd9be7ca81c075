import type { RealArray, RealArrayOrDummy, WorkArray } from "../../convention/arrays";
import { Checks } from "../../convention/checks";
import { lastCode, outside } from "../../convention/codes";
import type { Direction } from "../../convention/problem";
import type { Output } from "../../convention/ref";
import { CARTESIAN } from "../coordinates";
import { Driver } from "../driver";
import { bunemanLength } from "../work";

/**
 * HWSCRT: the Helmholtz equation in a rectangle, by five-point differences.
 *
 *     ∂²u/∂x² + ∂²u/∂y² + λu = f
 *
 * @param a The lower end of the range of x, A < B.
 * @param b The upper end of the range of x, B > A.
 * @param m The number of panels in x: at least 4. Point I is at A + (I − 1)(B − A)/M.
 * @param mbdcnd What is given at A and at B: 0 periodic, 1 value and value, 2 value and derivative, 3 derivative and
 * derivative, 4 derivative and value.
 * @param bda BDA(N+1): ∂u/∂x at x = A. May be `null` unless MBDCND calls for that derivative.
 * @param bdb BDB(N+1): ∂u/∂x at x = B. May be `null` unless MBDCND calls for that derivative.
 * @param c The lower end of the range of y, C < D.
 * @param d The upper end of the range of y, D > C.
 * @param n The number of panels in y: at least 4. Point J is at C + (J − 1)(D − C)/N.
 * @param nbdcnd What is given at C and at D: 0 periodic, 1 value and value, 2 value and derivative, 3 derivative and
 * derivative, 4 derivative and value.
 * @param bdc BDC(M+1): ∂u/∂y at y = C. May be `null` unless NBDCND calls for that derivative.
 * @param bdd BDD(M+1): ∂u/∂y at y = D. May be `null` unless NBDCND calls for that derivative.
 * @param elmbda λ.
 * @param f F(IDIMF, N+1). On entry it holds the right side f, except that it holds u where a value is prescribed. On
 * return it holds the solution u.
 * @param idimf The declared first dimension of F, at least M + 1.
 * @param pertrb Receives the constant taken from f to make the problem solvable, if λ = 0 and no value is prescribed;
 * otherwise 0.
 * @param ierror Receives the code that is returned.
 * @param w Optional. W(1) receives the length that the Fortran needed.
 * @returns IERROR: 0 done; 1 A ≥ B; 2 MBDCND is not 0..4; 3 C ≥ D; 4 N < 4; 5 NBDCND is not 0..4; 6 λ > 0, a warning
 * that comes with a solution; 7 IDIMF < M + 1; 8 M < 4.
 */
// prettier-ignore
export function hwscrt(
  a: number, b: number, m: number, mbdcnd: number, bda: RealArrayOrDummy, bdb: RealArrayOrDummy,
  c: number, d: number, n: number, nbdcnd: number, bdc: RealArrayOrDummy, bdd: RealArrayOrDummy,
  elmbda: number, f: RealArray, idimf: number, pertrb: Output, ierror: Output, w?: WorkArray,
): number {
  const check = new Checks("HWSCRT", arguments.length, 18, 1);
  const directions: Direction[] = [[a, b, m, mbdcnd, bda, bdb], [c, d, n, nbdcnd, bdc, bdd]];
  const driver = new Driver(check, CARTESIAN, directions, elmbda, f, [idimf], pertrb, ierror);
  const code = lastCode([
    [1, a >= b],
    [2, outside(mbdcnd, 0, 4)],
    [3, c >= d],
    [4, n < 4],
    [5, outside(nbdcnd, 0, 4)],
    [7, idimf < m + 1],
    [8, m < 4],
  ]);
  return driver.finishWithLength(code, 6, w, bunemanLength(m + 1, n + 1, 13));
}
