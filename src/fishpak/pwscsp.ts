import { isPowerOfTwo } from "../core/math/factors";
import type { RealArray, RealArrayOrDummy, WorkArray } from "../convention/arrays";
import { Checks } from "../convention/checks";
import { lastCode, outside } from "../convention/codes";
import type { Direction } from "../convention/problem";
import type { Output } from "../convention/ref";
import { BALL } from "./coordinates";
import { Driver } from "./driver";
import { endsWithDerivative, prescribesValue, ringsOf, snapToPole, startsWithDerivative } from "./poles";

/**
 * PWSCSP: the Helmholtz equation in axisymmetric spherical coordinates, by five-point differences.
 *
 *     (1/r²)·∂/∂r(r²·∂u/∂r) + (1/(r²·sin θ))·∂/∂θ(sin θ·∂u/∂θ) + λu/(r·sin θ)² = f
 *
 * @param intl 0 on a first call, 1 on later ones. It makes no difference here.
 * @param ts The lower end of the range of θ, measured from the north pole: 0 ≤ TS < TF.
 * @param tf The upper end of the range of θ, measured from the north pole: TS < TF ≤ π. An angle within 1e-6 of π is
 * the south pole.
 * @param m The number of panels in θ. Point I is at TS + (I − 1)(TF − TS)/M.
 * @param mbdcnd What is given at TS and at TF: 1 value and value, 2 value and derivative, 3 derivative and derivative,
 * 4 derivative and value, 5 north pole and value, 6 north pole and derivative, 7 value and south pole, 8 derivative
 * and south pole, 9 both poles.
 * @param bdts BDTS(N+1): ∂u/∂θ at θ = TS. May be `null` unless MBDCND calls for that derivative.
 * @param bdtf BDTF(N+1): ∂u/∂θ at θ = TF. May be `null` unless MBDCND calls for that derivative.
 * @param rs The lower end of the range of r, 0 ≤ RS < RF.
 * @param rf The upper end of the range of r, RF > RS.
 * @param n The number of panels in r: with k > 1, 2^k for NBDCND = 1 or 5, 2^k − 1 for 2, 4 or 6, and 2^k − 2 for 3.
 * Point J is at RS + (J − 1)(RF − RS)/N.
 * @param nbdcnd What is given at RS and at RF: 1 value and value, 2 value and derivative, 3 derivative and derivative,
 * 4 derivative and value, 5 unspecified at r = 0 and value, 6 unspecified at r = 0 and derivative.
 * @param bdrs BDRS(M+1): ∂u/∂r at r = RS. May be `null` unless NBDCND calls for that derivative.
 * @param bdrf BDRF(M+1): ∂u/∂r at r = RF. May be `null` unless NBDCND calls for that derivative.
 * @param elmbda λ.
 * @param f F(IDIMF, N+1). On entry it holds the right side f, except that it holds u where a value is prescribed. On
 * return it holds the solution u. F(1,1) is f at the centre.
 * @param idimf The declared first dimension of F, at least M + 1.
 * @param pertrb Receives the constant taken from f to make the problem solvable, if λ = 0 and no value is prescribed;
 * otherwise 0.
 * @param ierror Receives the code that is returned.
 * @param w Not used.
 * @returns IERROR: 0 done; 1 TS < 0 or TF > π; 2 TS ≥ TF; 3 MBDCND is not 1..9; 4 RS < 0; 5 RS ≥ RF; 6 NBDCND is not
 * 1..6; 7 N is not of the form that NBDCND calls for; 8 NBDCND 5 or 6 with MBDCND 1, 2, 4, 5 or 7; 9 λ ≠ 0 with
 * MBDCND ≥ 5 or NBDCND ≥ 5; 10 λ > 0, a warning that comes with a solution; 11 IDIMF < M + 1; 12 a derivative is given
 * at a pole.
 */
// prettier-ignore
export function pwscsp(
  intl: number,
  ts: number, tf: number, m: number, mbdcnd: number, bdts: RealArrayOrDummy, bdtf: RealArrayOrDummy,
  rs: number, rf: number, n: number, nbdcnd: number, bdrs: RealArrayOrDummy, bdrf: RealArrayOrDummy,
  elmbda: number, f: RealArray, idimf: number, pertrb: Output, ierror: Output, w: WorkArray,
): number {
  const check = new Checks("PWSCSP", arguments.length, 19);
  check.integer("INTL", intl);
  tf = snapToPole(tf);
  const directions: Direction[] = [[ts, tf, m, mbdcnd, bdts, bdtf], [rs, rf, n, nbdcnd, bdrs, bdrf]];
  const driver = new Driver(check, BALL, directions, elmbda, f, [idimf], pertrb, ierror);
  const rings = ringsOf(n, nbdcnd);
  const code = lastCode([
    [1, ts < 0 || tf > Math.PI],
    [2, ts >= tf],
    [3, outside(mbdcnd, 1, 9)],
    [4, rs < 0],
    [5, rs >= rf],
    [6, outside(nbdcnd, 1, 6)],
    [7, !outside(nbdcnd, 1, 6) && (rings < 3 || !isPowerOfTwo(rings + 1))],
    [8, nbdcnd >= 5 && nbdcnd <= 6 && prescribesValue(mbdcnd)],
    [9, elmbda !== 0 && (mbdcnd >= 5 || nbdcnd >= 5)],
    [11, idimf < m + 1],
    [12, (ts === 0 && startsWithDerivative(mbdcnd)) || (tf === Math.PI && endsWithDerivative(mbdcnd))],
  ]);
  return driver.finish(code, 10);
}
