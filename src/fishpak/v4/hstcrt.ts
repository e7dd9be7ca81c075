import type { RealArray, RealArrayOrDummy, WorkArray } from "../../convention/arrays";
import { Checks } from "../../convention/checks";
import { lastCode, outside } from "../../convention/codes";
import type { Direction } from "../../convention/problem";
import type { Output } from "../../convention/ref";
import { CARTESIAN, staggered } from "../coordinates";
import { Driver } from "../driver";
import { bunemanLength } from "../work";

const SYSTEM = staggered(CARTESIAN);

/**
 * HSTCRT: the Helmholtz equation in a rectangle, by five-point differences on a staggered grid.
 *
 *     ∂²u/∂x² + ∂²u/∂y² + λu = f
 *
 * @param a The lower end of the range of x, A < B.
 * @param b The upper end of the range of x, B > A.
 * @param m The number of cells in x: at least 3. Unknown I is at A + (I − ½)(B − A)/M.
 * @param mbdcnd What is given at A and at B: 0 periodic, 1 value and value, 2 value and derivative, 3 derivative and
 * derivative, 4 derivative and value.
 * @param bda BDA(N): u or ∂u/∂x at x = A, whichever MBDCND calls for. May be `null` if it calls for neither.
 * @param bdb BDB(N): u or ∂u/∂x at x = B, whichever MBDCND calls for. May be `null` if it calls for neither.
 * @param c The lower end of the range of y, C < D.
 * @param d The upper end of the range of y, D > C.
 * @param n The number of cells in y: at least 3. Unknown J is at C + (J − ½)(D − C)/N.
 * @param nbdcnd What is given at C and at D: 0 periodic, 1 value and value, 2 value and derivative, 3 derivative and
 * derivative, 4 derivative and value.
 * @param bdc BDC(M): u or ∂u/∂y at y = C, whichever NBDCND calls for. May be `null` if it calls for neither.
 * @param bdd BDD(M): u or ∂u/∂y at y = D, whichever NBDCND calls for. May be `null` if it calls for neither.
 * @param elmbda λ.
 * @param f F(IDIMF, N). On entry it holds the right side f, and on return the solution u.
 * @param idimf The declared first dimension of F, at least M.
 * @param pertrb Receives the constant taken from f to make the problem solvable, if λ = 0 and no value is prescribed;
 * otherwise 0.
 * @param ierror Receives the code that is returned.
 * @param w Optional. W(1) receives the length that the Fortran needed.
 * @returns IERROR: 0 done; 1 A ≥ B; 2 MBDCND is not 0..4; 3 C ≥ D; 4 N < 3; 5 NBDCND is not 0..4; 6 λ > 0, a warning
 * that comes with a solution; 7 IDIMF < M; 8 M < 3.
 */
// prettier-ignore
export function hstcrt(
  a: number, b: number, m: number, mbdcnd: number, bda: RealArrayOrDummy, bdb: RealArrayOrDummy,
  c: number, d: number, n: number, nbdcnd: number, bdc: RealArrayOrDummy, bdd: RealArrayOrDummy,
  elmbda: number, f: RealArray, idimf: number, pertrb: Output, ierror: Output, w?: WorkArray,
): number {
  const check = new Checks("HSTCRT", arguments.length, 18, 1);
  const directions: Direction[] = [[a, b, m, mbdcnd, bda, bdb], [c, d, n, nbdcnd, bdc, bdd]];
  const driver = new Driver(check, SYSTEM, directions, elmbda, f, [idimf], pertrb, ierror);
  const code = lastCode([
    [1, a >= b],
    [2, outside(mbdcnd, 0, 4)],
    [3, c >= d],
    [4, n < 3],
    [5, outside(nbdcnd, 0, 4)],
    [7, idimf < m],
    [8, m < 3],
  ]);
  return driver.finishWithLength(code, 6, w, bunemanLength(m, n, 13));
}
