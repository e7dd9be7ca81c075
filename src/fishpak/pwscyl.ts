import { isSmooth } from "../core/math/factors";
import type { RealArray, RealArrayOrDummy, WorkArray } from "../convention/arrays";
import { Checks } from "../convention/checks";
import { lastCode, outside } from "../convention/codes";
import type { Direction } from "../convention/problem";
import type { Output } from "../convention/ref";
import { CYLINDER } from "./coordinates";
import { Driver } from "./driver";

/**
 * PWSCYL: the Helmholtz equation in cylindrical coordinates, by five-point differences.
 *
 *     (1/r)·∂/∂r(r·∂u/∂r) + ∂²u/∂z² + (λ/r²)·u = f
 *
 * @param intl 0 on a first call, 1 on later ones. It makes no difference here.
 * @param a The lower end of the range of r, 0 ≤ A < B.
 * @param b The upper end of the range of r, B > A.
 * @param m The number of panels in r. Point I is at A + (I − 1)(B − A)/M.
 * @param mbdcnd What is given at A and at B: 1 value and value, 2 value and derivative, 3 derivative and derivative, 4
 * derivative and value, 5 unspecified at r = 0 and value, 6 unspecified at r = 0 and derivative.
 * @param bda BDA(N+1): ∂u/∂r at r = A. May be `null` unless MBDCND calls for that derivative.
 * @param bdb BDB(N+1): ∂u/∂r at r = B. May be `null` unless MBDCND calls for that derivative.
 * @param c The lower end of the range of z, C < D.
 * @param d The upper end of the range of z, D > C.
 * @param n The number of panels in z: more than 2, and of the form 2^p·3^q·5^r. Point J is at C + (J − 1)(D − C)/N.
 * @param nbdcnd What is given at C and at D: 0 periodic, 1 value and value, 2 value and derivative, 3 derivative and
 * derivative, 4 derivative and value.
 * @param bdc BDC(M+1): ∂u/∂z at z = C. May be `null` unless NBDCND calls for that derivative.
 * @param bdd BDD(M+1): ∂u/∂z at z = D. May be `null` unless NBDCND calls for that derivative.
 * @param elmbda λ.
 * @param f F(IDIMF, N+1). On entry it holds the right side f, except that it holds u where a value is prescribed. On
 * return it holds the solution u.
 * @param idimf The declared first dimension of F, at least M + 1.
 * @param pertrb Receives the constant taken from f to make the problem solvable, if λ = 0 and no value is prescribed;
 * otherwise 0.
 * @param ierror Receives the code that is returned.
 * @param w Not used.
 * @returns IERROR: 0 done; 1 A < 0; 2 A ≥ B; 3 MBDCND is not 1..6; 4 C ≥ D; 5 N ≤ 2 or not of the form 2^p·3^q·5^r; 6
 * NBDCND is not 0..4; 7 A = 0 with MBDCND 3 or 4; 8 A > 0 with MBDCND ≥ 5; 9 A = 0 and MBDCND ≥ 5 with λ ≠ 0;
 * 10 IDIMF < M + 1; 11 λ > 0, a warning that comes with a solution.
 */
// prettier-ignore
export function pwscyl(
  intl: number,
  a: number, b: number, m: number, mbdcnd: number, bda: RealArrayOrDummy, bdb: RealArrayOrDummy,
  c: number, d: number, n: number, nbdcnd: number, bdc: RealArrayOrDummy, bdd: RealArrayOrDummy,
  elmbda: number, f: RealArray, idimf: number, pertrb: Output, ierror: Output, w: WorkArray,
): number {
  const check = new Checks("PWSCYL", arguments.length, 19);
  check.integer("INTL", intl);
  const directions: Direction[] = [[a, b, m, mbdcnd, bda, bdb], [c, d, n, nbdcnd, bdc, bdd]];
  const driver = new Driver(check, CYLINDER, directions, elmbda, f, [idimf], pertrb, ierror);
  const code = lastCode([
    [1, a < 0],
    [2, a >= b],
    [3, outside(mbdcnd, 1, 6)],
    [4, c >= d],
    [5, n <= 2 || !isSmooth(n)],
    [6, outside(nbdcnd, 0, 4)],
    [7, a === 0 && (mbdcnd === 3 || mbdcnd === 4)],
    [8, a > 0 && mbdcnd >= 5],
    [9, a === 0 && mbdcnd >= 5 && elmbda !== 0],
    [10, idimf < m + 1],
  ]);
  return driver.finish(code, 11);
}
