import type { RealArray, RealArrayOrDummy, WorkArray } from "../../convention/arrays";
import { Checks } from "../../convention/checks";
import { lastCode, outside } from "../../convention/codes";
import type { Direction } from "../../convention/problem";
import type { Output } from "../../convention/ref";
import { SURFACE } from "../coordinates";
import { Driver } from "../driver";
import {
  endsAtPole,
  endsWithDerivative,
  exceedsFullTurn,
  snapToPole,
  startsAtPole,
  startsWithDerivative,
} from "../poles";
import { bunemanLength } from "../work";

/**
 * HWSSSP: the Helmholtz equation on the surface of the unit sphere, by five-point differences.
 *
 *     (1/sin θ)·∂/∂θ(sin θ·∂u/∂θ) + (1/sin²θ)·∂²u/∂φ² + λu = f
 *
 * @param ts The lower end of the range of θ, measured from the north pole: 0 ≤ TS < TF.
 * @param tf The upper end of the range of θ, measured from the north pole: TS < TF ≤ π. An angle within 1e-6 of π is
 * the south pole.
 * @param m The number of panels in θ: at least 5. Point I is at TS + (I − 1)(TF − TS)/M.
 * @param mbdcnd What is given at TS and at TF: 1 value and value, 2 value and derivative, 3 derivative and derivative,
 * 4 derivative and value, 5 north pole and value, 6 north pole and derivative, 7 value and south pole, 8 derivative
 * and south pole, 9 both poles.
 * @param bdts BDTS(N+1): ∂u/∂θ at θ = TS. May be `null` unless MBDCND calls for that derivative.
 * @param bdtf BDTF(N+1): ∂u/∂θ at θ = TF. May be `null` unless MBDCND calls for that derivative.
 * @param ps The lower end of the range of φ, PS < PF.
 * @param pf The upper end of the range of φ, PF > PS.
 * @param n The number of panels in φ: at least 5. Point J is at PS + (J − 1)(PF − PS)/N.
 * @param nbdcnd What is given at PS and at PF: 0 periodic, 1 value and value, 2 value and derivative, 3 derivative and
 * derivative, 4 derivative and value.
 * @param bdps BDPS(M+1): ∂u/∂φ at φ = PS. May be `null` unless NBDCND calls for that derivative.
 * @param bdpf BDPF(M+1): ∂u/∂φ at φ = PF. May be `null` unless NBDCND calls for that derivative.
 * @param elmbda λ.
 * @param f F(IDIMF, N+1). On entry it holds the right side f, except that it holds u where a value is prescribed. On
 * return it holds the solution u. At a pole, f is taken from the first column.
 * @param idimf The declared first dimension of F, at least M + 1.
 * @param pertrb Receives the constant taken from f to make the problem solvable, if λ = 0 and no value is prescribed;
 * otherwise 0.
 * @param ierror Receives the code that is returned.
 * @param w Optional. W(1) receives the length that the Fortran needed.
 * @returns IERROR: 0 done; 1 TS < 0 or TF > π; 2 TS ≥ TF; 3 MBDCND is not 1..9; 4 PS < 0 or PF > 2π; 5 PS ≥ PF; 6 N <
 * 5; 7 M < 5; 8 NBDCND is not 0..4; 9 λ > 0, a warning that comes with a solution; 10 IDIMF < M + 1; 11 MBDCND ≥ 5
 * with NBDCND 1, 2 or 4; 12 TS = 0 with MBDCND 3, 4 or 8; 13 TF = π with MBDCND 2, 3 or 6; 14 TS ≠ 0 with MBDCND 5, 6
 * or 9; 15 TF ≠ π with MBDCND ≥ 7.
 */
// prettier-ignore
export function hwsssp(
  ts: number, tf: number, m: number, mbdcnd: number, bdts: RealArrayOrDummy, bdtf: RealArrayOrDummy,
  ps: number, pf: number, n: number, nbdcnd: number, bdps: RealArrayOrDummy, bdpf: RealArrayOrDummy,
  elmbda: number, f: RealArray, idimf: number, pertrb: Output, ierror: Output, w?: WorkArray,
): number {
  const check = new Checks("HWSSSP", arguments.length, 18, 1);
  tf = snapToPole(tf);
  const directions: Direction[] = [[ts, tf, m, mbdcnd, bdts, bdtf], [ps, pf, n, nbdcnd, bdps, bdpf]];
  const driver = new Driver(check, SURFACE, directions, elmbda, f, [idimf], pertrb, ierror);
  const code = lastCode([
    [1, ts < 0 || tf > Math.PI],
    [2, ts >= tf],
    [3, outside(mbdcnd, 1, 9)],
    [4, ps < 0 || exceedsFullTurn(pf)],
    [5, ps >= pf],
    [6, n < 5],
    [7, m < 5],
    [8, outside(nbdcnd, 0, 4)],
    [10, idimf < m + 1],
    [11, mbdcnd >= 5 && (nbdcnd === 1 || nbdcnd === 2 || nbdcnd === 4)],
    [12, ts === 0 && startsWithDerivative(mbdcnd)],
    [13, tf === Math.PI && endsWithDerivative(mbdcnd)],
    [14, ts !== 0 && startsAtPole(mbdcnd)],
    [15, tf !== Math.PI && endsAtPole(mbdcnd)],
  ]);
  return driver.finishWithLength(code, 9, w, bunemanLength(m + 1, n + 1, 16));
}
