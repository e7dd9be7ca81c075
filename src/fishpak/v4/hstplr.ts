import type { RealArray, RealArrayOrDummy, WorkArray } from "../../convention/arrays";
import { Checks } from "../../convention/checks";
import { lastCode, outside } from "../../convention/codes";
import type { Direction } from "../../convention/problem";
import type { Output } from "../../convention/ref";
import { POLAR, staggered } from "../coordinates";
import { Driver } from "../driver";
import { bunemanLength } from "../work";

const SYSTEM = staggered(POLAR);

/**
 * HSTPLR: the Helmholtz equation in polar coordinates, by five-point differences on a staggered grid.
 *
 *     (1/r)·∂/∂r(r·∂u/∂r) + (1/r²)·∂²u/∂θ² + λu = f
 *
 * @param a The lower end of the range of r, 0 ≤ A < B.
 * @param b The upper end of the range of r, B > A.
 * @param m The number of cells in r: at least 3. Unknown I is at A + (I − ½)(B − A)/M.
 * @param mbdcnd What is given at A and at B: 1 value and value, 2 value and derivative, 3 derivative and derivative, 4
 * derivative and value, 5 unspecified at r = 0 and value, 6 unspecified at r = 0 and derivative.
 * @param bda BDA(N): u or ∂u/∂r at r = A, whichever MBDCND calls for. May be `null` if it calls for neither.
 * @param bdb BDB(N): u or ∂u/∂r at r = B, whichever MBDCND calls for. May be `null` if it calls for neither.
 * @param c The lower end of the range of θ, C < D.
 * @param d The upper end of the range of θ, D > C.
 * @param n The number of cells in θ: at least 3. Unknown J is at C + (J − ½)(D − C)/N.
 * @param nbdcnd What is given at C and at D: 0 periodic, 1 value and value, 2 value and derivative, 3 derivative and
 * derivative, 4 derivative and value.
 * @param bdc BDC(M): u or ∂u/∂θ at θ = C, whichever NBDCND calls for. May be `null` if it calls for neither.
 * @param bdd BDD(M): u or ∂u/∂θ at θ = D, whichever NBDCND calls for. May be `null` if it calls for neither.
 * @param elmbda λ.
 * @param f F(IDIMF, N). On entry it holds the right side f, and on return the solution u.
 * @param idimf The declared first dimension of F, at least M.
 * @param pertrb Receives the constant taken from f to make the problem solvable, if λ = 0 and no value is prescribed
 * (other than at a point); otherwise 0.
 * @param ierror Receives the code that is returned.
 * @param w Optional. W(1) receives the length that the Fortran needed.
 * @returns IERROR: 0 done; 1 A < 0; 2 A ≥ B; 3 MBDCND is not 1..6; 4 C ≥ D; 5 N < 3; 6 NBDCND is not 0..4; 7 A = 0
 * with MBDCND 3 or 4; 8 A > 0 with MBDCND ≥ 5; 9 MBDCND ≥ 5 with NBDCND neither 0 nor 3; 10 IDIMF < M; 11 λ > 0, a
 * warning that comes with a solution; 12 M < 3.
 */
// prettier-ignore
export function hstplr(
  a: number, b: number, m: number, mbdcnd: number, bda: RealArrayOrDummy, bdb: RealArrayOrDummy,
  c: number, d: number, n: number, nbdcnd: number, bdc: RealArrayOrDummy, bdd: RealArrayOrDummy,
  elmbda: number, f: RealArray, idimf: number, pertrb: Output, ierror: Output, w?: WorkArray,
): number {
  const check = new Checks("HSTPLR", arguments.length, 18, 1);
  const directions: Direction[] = [[a, b, m, mbdcnd, bda, bdb], [c, d, n, nbdcnd, bdc, bdd]];
  const driver = new Driver(check, SYSTEM, directions, elmbda, f, [idimf], pertrb, ierror);
  const code = lastCode([
    [1, a < 0],
    [2, a >= b],
    [3, outside(mbdcnd, 1, 6)],
    [4, c >= d],
    [5, n < 3],
    [6, outside(nbdcnd, 0, 4)],
    [7, a === 0 && (mbdcnd === 3 || mbdcnd === 4)],
    [8, a > 0 && mbdcnd >= 5],
    [9, mbdcnd >= 5 && nbdcnd !== 0 && nbdcnd !== 3],
    [10, idimf < m],
    [12, m < 3],
  ]);
  return driver.finishWithLength(code, 11, w, bunemanLength(m, n, 13));
}
