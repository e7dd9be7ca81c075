import type { RealArray, RealArrayOrDummy, WorkArray } from "../../convention/arrays";
import { Checks } from "../../convention/checks";
import { lastCode, outside } from "../../convention/codes";
import type { Direction } from "../../convention/problem";
import type { Output } from "../../convention/ref";
import { CYLINDER, staggered } from "../coordinates";
import { Driver } from "../driver";
import { bunemanLength } from "../work";

const SYSTEM = staggered(CYLINDER);

/**
 * HSTCYL: the Helmholtz equation in cylindrical coordinates, by five-point differences on a staggered grid.
 *
 *     (1/r)·∂/∂r(r·∂u/∂r) + ∂²u/∂z² + (λ/r²)·u = f
 *
 * @param a The lower end of the range of r, 0 ≤ A < B.
 * @param b The upper end of the range of r, B > A.
 * @param m The number of cells in r: at least 3. Unknown I is at A + (I − ½)(B − A)/M.
 * @param mbdcnd What is given at A and at B: 1 value and value, 2 value and derivative, 3 derivative and derivative, 4
 * derivative and value, 5 unspecified at r = 0 and value, 6 unspecified at r = 0 and derivative.
 * @param bda BDA(N): u or ∂u/∂r at r = A, whichever MBDCND calls for. May be `null` if it calls for neither.
 * @param bdb BDB(N): u or ∂u/∂r at r = B, whichever MBDCND calls for. May be `null` if it calls for neither.
 * @param c The lower end of the range of z, C < D.
 * @param d The upper end of the range of z, D > C.
 * @param n The number of cells in z: at least 3. Unknown J is at C + (J − ½)(D − C)/N.
 * @param nbdcnd What is given at C and at D: 0 periodic, 1 value and value, 2 value and derivative, 3 derivative and
 * derivative, 4 derivative and value.
 * @param bdc BDC(M): u or ∂u/∂z at z = C, whichever NBDCND calls for. May be `null` if it calls for neither.
 * @param bdd BDD(M): u or ∂u/∂z at z = D, whichever NBDCND calls for. May be `null` if it calls for neither.
 * @param elmbda λ.
 * @param f F(IDIMF, N). On entry it holds the right side f, and on return the solution u.
 * @param idimf The declared first dimension of F, at least M.
 * @param pertrb Receives the constant taken from f to make the problem solvable, if λ = 0 and no value is prescribed;
 * otherwise 0.
 * @param ierror Receives the code that is returned.
 * @param w Optional. W(1) receives the length that the Fortran needed.
 * @returns IERROR: 0 done; 1 A < 0; 2 A ≥ B; 3 MBDCND is not 1..6; 4 C ≥ D; 5 N < 3; 6 NBDCND is not 0..4; 7 A = 0
 * with MBDCND neither 5 nor 6; 8 A > 0 with MBDCND ≥ 5; 9 M < 3; 10 IDIMF < M; 11 λ > 0, a warning that comes with a
 * solution; 12 A = 0 and MBDCND ≥ 5 with λ ≠ 0.
 */
// prettier-ignore
export function hstcyl(
  a: number, b: number, m: number, mbdcnd: number, bda: RealArrayOrDummy, bdb: RealArrayOrDummy,
  c: number, d: number, n: number, nbdcnd: number, bdc: RealArrayOrDummy, bdd: RealArrayOrDummy,
  elmbda: number, f: RealArray, idimf: number, pertrb: Output, ierror: Output, w?: WorkArray,
): number {
  const check = new Checks("HSTCYL", arguments.length, 18, 1);
  const directions: Direction[] = [[a, b, m, mbdcnd, bda, bdb], [c, d, n, nbdcnd, bdc, bdd]];
  const driver = new Driver(check, SYSTEM, directions, elmbda, f, [idimf], pertrb, ierror);
  const code = lastCode([
    [1, a < 0],
    [2, a >= b],
    [3, outside(mbdcnd, 1, 6)],
    [4, c >= d],
    [5, n < 3],
    [6, outside(nbdcnd, 0, 4)],
    [7, a === 0 && mbdcnd !== 5 && mbdcnd !== 6],
    [8, a > 0 && mbdcnd >= 5],
    [10, idimf < m],
    [9, m < 3],
    [12, a === 0 && mbdcnd >= 5 && elmbda !== 0],
  ]);
  return driver.finishWithLength(code, 11, w, bunemanLength(m, n, 13));
}
