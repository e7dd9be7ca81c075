import type { RealArray, RealArrayOrDummy, WorkArray } from "../../convention/arrays";
import { Checks } from "../../convention/checks";
import { lastCode, outside } from "../../convention/codes";
import type { Direction } from "../../convention/problem";
import type { Output } from "../../convention/ref";
import { BALL } from "../coordinates";
import { Driver } from "../driver";
import {
  endsAtPole,
  endsWithDerivative,
  prescribesValue,
  ringsOf,
  snapToPole,
  startsAtPole,
  startsWithDerivative,
} from "../poles";
import { reductionLength } from "../work";

/**
 * HWSCSP: the Helmholtz equation in axisymmetric spherical coordinates, by five-point differences.
 *
 *     (1/r²)·∂/∂r(r²·∂u/∂r) + (1/(r²·sin θ))·∂/∂θ(sin θ·∂u/∂θ) + λu/(r·sin θ)² = f
 *
 * @param intl 0 on a first call, 1 on later ones. It makes no difference here.
 * @param ts The lower end of the range of θ, measured from the north pole: 0 ≤ TS < TF.
 * @param tf The upper end of the range of θ, measured from the north pole: TS < TF ≤ π. An angle within 1e-6 of π is
 * the south pole.
 * @param m The number of panels in θ: at least 5. Point I is at TS + (I − 1)(TF − TS)/M.
 * @param mbdcnd What is given at TS and at TF: 1 value and value, 2 value and derivative, 3 derivative and derivative,
 * 4 derivative and value, 5 north pole and value, 6 north pole and derivative, 7 value and south pole, 8 derivative
 * and south pole, 9 both poles.
 * @param bdts BDTS(N+1): ∂u/∂θ at θ = TS. May be `null` unless MBDCND calls for that derivative.
 * @param bdtf BDTF(N+1): ∂u/∂θ at θ = TF. May be `null` unless MBDCND calls for that derivative.
 * @param rs The lower end of the range of r, 0 ≤ RS < RF.
 * @param rf The upper end of the range of r, RF > RS.
 * @param n The number of panels in r: at least 5. Point J is at RS + (J − 1)(RF − RS)/N.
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
 * @param w Optional. W(1) receives the length that the Fortran needed.
 * @returns IERROR: 0 done; 1 TS < 0 or TF > π; 2 TS ≥ TF; 3 M < 5; 4 MBDCND is not 1..9; 5 RS < 0; 6 RS ≥ RF; 7 N < 5;
 * 8 NBDCND is not 1..6; 9 λ > 0, a warning that comes with a solution; 10 IDIMF < M + 1; 11 λ ≠ 0 with MBDCND ≥ 5; 12
 * λ ≠ 0 with NBDCND 5 or 6; 13 TS ≠ 0 with MBDCND 5, 6 or 9; 14 TF ≠ π with MBDCND ≥ 7; 15 TS = 0 with MBDCND 3, 4 or
 * 8; 16 TF = π with MBDCND 2, 3 or 6; 17 RS ≠ 0 with NBDCND ≥ 5; 18 NBDCND ≥ 5 with MBDCND 1, 2, 4, 5 or 7.
 */
// prettier-ignore
export function hwscsp(
  intl: number,
  ts: number, tf: number, m: number, mbdcnd: number, bdts: RealArrayOrDummy, bdtf: RealArrayOrDummy,
  rs: number, rf: number, n: number, nbdcnd: number, bdrs: RealArrayOrDummy, bdrf: RealArrayOrDummy,
  elmbda: number, f: RealArray, idimf: number, pertrb: Output, ierror: Output, w?: WorkArray,
): number {
  const check = new Checks("HWSCSP", arguments.length, 19, 1);
  check.integer("INTL", intl);
  tf = snapToPole(tf);
  const directions: Direction[] = [[ts, tf, m, mbdcnd, bdts, bdtf], [rs, rf, n, nbdcnd, bdrs, bdrf]];
  const driver = new Driver(check, BALL, directions, elmbda, f, [idimf], pertrb, ierror);
  const rings = ringsOf(n, nbdcnd);
  const code = lastCode([
    [1, ts < 0 || tf > Math.PI],
    [2, ts >= tf],
    [3, m < 5],
    [4, outside(mbdcnd, 1, 9)],
    [5, rs < 0],
    [6, rs >= rf],
    [7, n < 5],
    [8, outside(nbdcnd, 1, 6)],
    [10, idimf < m + 1],
    [11, elmbda !== 0 && mbdcnd >= 5],
    [12, elmbda !== 0 && (nbdcnd === 5 || nbdcnd === 6)],
    [13, ts !== 0 && startsAtPole(mbdcnd)],
    [14, tf !== Math.PI && endsAtPole(mbdcnd)],
    [15, ts === 0 && startsWithDerivative(mbdcnd)],
    [16, tf === Math.PI && endsWithDerivative(mbdcnd)],
    [17, rs !== 0 && nbdcnd >= 5],
    [18, nbdcnd >= 5 && prescribesValue(mbdcnd)],
  ]);
  return driver.finishWithLength(code, 9, w, reductionLength(m, n, rings) + 5 * (m + n) + 18);
}
