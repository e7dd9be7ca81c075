import type { RealArray, RealArrayOrDummy, WorkArray } from "../../convention/arrays";
import { Checks } from "../../convention/checks";
import { lastCode, outside } from "../../convention/codes";
import type { Direction } from "../../convention/problem";
import type { Output } from "../../convention/ref";
import { SURFACE, staggered } from "../coordinates";
import { Driver } from "../driver";
import { endsAtPole, endsWithDerivative, snapToPole, startsAtPole, startsWithDerivative } from "../poles";
import { bunemanLength } from "../work";

const SYSTEM = staggered(SURFACE);

/**
 * HSTSSP: the Helmholtz equation on the surface of the unit sphere, by five-point differences on a staggered grid.
 *
 *     (1/sin θ)·∂/∂θ(sin θ·∂u/∂θ) + (1/sin²θ)·∂²u/∂φ² + λu = f
 *
 * @param a The lower end of the range of θ, measured from the north pole: 0 ≤ A < B.
 * @param b The upper end of the range of θ, measured from the north pole: A < B ≤ π. An angle within 1e-6 of π is the
 * south pole.
 * @param m The number of cells in θ: at least 3. Unknown I is at A + (I − ½)(B − A)/M.
 * @param mbdcnd What is given at A and at B: 1 value and value, 2 value and derivative, 3 derivative and derivative, 4
 * derivative and value, 5 north pole and value, 6 north pole and derivative, 7 value and south pole, 8 derivative and
 * south pole, 9 both poles.
 * @param bda BDA(N): u or ∂u/∂θ at θ = A, whichever MBDCND calls for. May be `null` if it calls for neither.
 * @param bdb BDB(N): u or ∂u/∂θ at θ = B, whichever MBDCND calls for. May be `null` if it calls for neither.
 * @param c The lower end of the range of φ, C < D.
 * @param d The upper end of the range of φ, D > C.
 * @param n The number of cells in φ: at least 3. Unknown J is at C + (J − ½)(D − C)/N.
 * @param nbdcnd What is given at C and at D: 0 periodic, 1 value and value, 2 value and derivative, 3 derivative and
 * derivative, 4 derivative and value.
 * @param bdc BDC(M): u or ∂u/∂φ at φ = C, whichever NBDCND calls for. May be `null` if it calls for neither.
 * @param bdd BDD(M): u or ∂u/∂φ at φ = D, whichever NBDCND calls for. May be `null` if it calls for neither.
 * @param elmbda λ.
 * @param f F(IDIMF, N). On entry it holds the right side f, and on return the solution u.
 * @param idimf The declared first dimension of F, at least M.
 * @param pertrb Receives the constant taken from f to make the problem solvable, if λ = 0 and no value is prescribed
 * (other than at a point); otherwise 0.
 * @param ierror Receives the code that is returned.
 * @param w Optional. W(1) receives the length that the Fortran needed.
 * @returns IERROR: 0 done; 1 A < 0 or B > π; 2 A ≥ B; 3 MBDCND is not 1..9; 4 C ≥ D; 5 N < 3; 6 NBDCND is not 0..4; 7
 * A > 0 with MBDCND 5, 6 or 9; 8 A = 0 with MBDCND 3, 4 or 8; 9 B < π with MBDCND ≥ 7; 10 B = π with MBDCND 2, 3 or 6;
 * 11 MBDCND ≥ 5 with NBDCND 1, 2 or 4; 12 IDIMF < M; 13 M < 3; 14 λ > 0, a warning that comes with a solution.
 */
// prettier-ignore
export function hstssp(
  a: number, b: number, m: number, mbdcnd: number, bda: RealArrayOrDummy, bdb: RealArrayOrDummy,
  c: number, d: number, n: number, nbdcnd: number, bdc: RealArrayOrDummy, bdd: RealArrayOrDummy,
  elmbda: number, f: RealArray, idimf: number, pertrb: Output, ierror: Output, w?: WorkArray,
): number {
  const check = new Checks("HSTSSP", arguments.length, 18, 1);
  b = snapToPole(b);
  const directions: Direction[] = [[a, b, m, mbdcnd, bda, bdb], [c, d, n, nbdcnd, bdc, bdd]];
  const driver = new Driver(check, SYSTEM, directions, elmbda, f, [idimf], pertrb, ierror);
  const code = lastCode([
    [1, a < 0 || b > Math.PI],
    [2, a >= b],
    [3, outside(mbdcnd, 1, 9)],
    [4, c >= d],
    [5, n < 3],
    [6, outside(nbdcnd, 0, 4)],
    [7, a > 0 && startsAtPole(mbdcnd)],
    [8, a === 0 && startsWithDerivative(mbdcnd)],
    [9, b < Math.PI && endsAtPole(mbdcnd)],
    [10, b === Math.PI && endsWithDerivative(mbdcnd)],
    [11, mbdcnd >= 5 && (nbdcnd === 1 || nbdcnd === 2 || nbdcnd === 4)],
    [12, idimf < m],
    [13, m < 3],
  ]);
  return driver.finishWithLength(code, 14, w, bunemanLength(m, n, 13));
}
