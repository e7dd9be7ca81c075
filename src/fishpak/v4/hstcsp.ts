import type { RealArray, RealArrayOrDummy, WorkArray } from "../../convention/arrays";
import { Checks } from "../../convention/checks";
import { lastCode, outside } from "../../convention/codes";
import type { Direction } from "../../convention/problem";
import type { Output } from "../../convention/ref";
import { BALL, staggered } from "../coordinates";
import { Driver } from "../driver";
import { endsAtPole, prescribesValue, snapToPole, startsAtPole } from "../poles";
import { reductionLength } from "../work";

const SYSTEM = staggered(BALL);

/**
 * HSTCSP: the Helmholtz equation in axisymmetric spherical coordinates, by five-point differences on a staggered grid.
 *
 *     (1/r²)·∂/∂r(r²·∂u/∂r) + (1/(r²·sin θ))·∂/∂θ(sin θ·∂u/∂θ) + λu/(r·sin θ)² = f
 *
 * @param intl 0 on a first call, 1 on later ones. It makes no difference here.
 * @param a The lower end of the range of θ, measured from the north pole: 0 ≤ A < B.
 * @param b The upper end of the range of θ, measured from the north pole: A < B ≤ π. An angle within 1e-6 of π is the
 * south pole.
 * @param m The number of cells in θ: at least 5. Unknown I is at A + (I − ½)(B − A)/M.
 * @param mbdcnd What is given at A and at B: 1 value and value, 2 value and derivative, 3 derivative and derivative, 4
 * derivative and value, 5 north pole and value, 6 north pole and derivative, 7 value and south pole, 8 derivative and
 * south pole, 9 both poles.
 * @param bda BDA(N): u or ∂u/∂θ at θ = A, whichever MBDCND calls for. May be `null` if it calls for neither.
 * @param bdb BDB(N): u or ∂u/∂θ at θ = B, whichever MBDCND calls for. May be `null` if it calls for neither.
 * @param c The lower end of the range of r, 0 ≤ C < D.
 * @param d The upper end of the range of r, D > C.
 * @param n The number of cells in r: at least 5. Unknown J is at C + (J − ½)(D − C)/N.
 * @param nbdcnd What is given at C and at D: 1 value and value, 2 value and derivative, 3 derivative and derivative, 4
 * derivative and value, 5 unspecified at r = 0 and value, 6 unspecified at r = 0 and derivative.
 * @param bdc BDC(M): u or ∂u/∂r at r = C, whichever NBDCND calls for. May be `null` if it calls for neither.
 * @param bdd BDD(M): u or ∂u/∂r at r = D, whichever NBDCND calls for. May be `null` if it calls for neither.
 * @param elmbda λ.
 * @param f F(IDIMF, N). On entry it holds the right side f, and on return the solution u.
 * @param idimf The declared first dimension of F, at least M.
 * @param pertrb Receives the constant taken from f to make the problem solvable, if λ = 0 and no value is prescribed
 * (other than at a point); otherwise 0.
 * @param ierror Receives the code that is returned.
 * @param w Optional. W(1) receives the length that the Fortran needed.
 * @returns IERROR: 0 done; 1 A < 0 or B > π; 2 A ≥ B; 3 MBDCND is not 1..9; 4 C < 0; 5 C ≥ D; 6 NBDCND is not 1..6; 7
 * N < 5; 8 NBDCND 5 or 6 with MBDCND 1, 2, 4, 5 or 7; 9 C > 0 with NBDCND ≥ 5; 10 λ > 0, a warning that comes with a
 * solution; 11 IDIMF < M; 12 M < 5; 13 A = 0 with MBDCND not 5, 6 or 9; 14 B = π with MBDCND ≤ 6; 15 A > 0 with MBDCND
 * 5, 6 or 9; 16 B < π with MBDCND ≥ 7; 17 λ ≠ 0 with NBDCND ≥ 5.
 */
// prettier-ignore
export function hstcsp(
  intl: number,
  a: number, b: number, m: number, mbdcnd: number, bda: RealArrayOrDummy, bdb: RealArrayOrDummy,
  c: number, d: number, n: number, nbdcnd: number, bdc: RealArrayOrDummy, bdd: RealArrayOrDummy,
  elmbda: number, f: RealArray, idimf: number, pertrb: Output, ierror: Output, w?: WorkArray,
): number {
  const check = new Checks("HSTCSP", arguments.length, 19, 1);
  check.integer("INTL", intl);
  b = snapToPole(b);
  const directions: Direction[] = [[a, b, m, mbdcnd, bda, bdb], [c, d, n, nbdcnd, bdc, bdd]];
  const driver = new Driver(check, SYSTEM, directions, elmbda, f, [idimf], pertrb, ierror);
  const code = lastCode([
    [1, a < 0 || b > Math.PI],
    [2, a >= b],
    [3, outside(mbdcnd, 1, 9)],
    [4, c < 0],
    [5, c >= d],
    [6, outside(nbdcnd, 1, 6)],
    [7, n < 5],
    [8, nbdcnd >= 5 && nbdcnd <= 6 && prescribesValue(mbdcnd)],
    [9, c > 0 && nbdcnd >= 5],
    [11, idimf < m],
    [12, m < 5],
    [13, a === 0 && !startsAtPole(mbdcnd)],
    [14, b === Math.PI && !endsAtPole(mbdcnd)],
    [15, a > 0 && startsAtPole(mbdcnd)],
    [16, b < Math.PI && endsAtPole(mbdcnd)],
    [17, elmbda !== 0 && nbdcnd >= 5],
  ]);
  return driver.finishWithLength(code, 10, w, reductionLength(m, n) + 4 * (m + n));
}
