import { isSmooth } from "../core/math/factors";
import type { RealArray, RealArrayOrDummy, WorkArray } from "../convention/arrays";
import { Checks } from "../convention/checks";
import { firstCode, outside } from "../convention/codes";
import type { Direction } from "../convention/problem";
import type { Output } from "../convention/ref";
import { SURFACE } from "./coordinates";
import { Driver } from "./driver";
import { endsWithDerivative, snapToPole, startsWithDerivative } from "./poles";

/**
 * PWSSSP: the Helmholtz equation on the surface of the unit sphere, by five-point differences.
 *
 *     (1/sin θ)·∂/∂θ(sin θ·∂u/∂θ) + (1/sin²θ)·∂²u/∂φ² + λu = f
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
 * @param ps The lower end of the range of φ, PS < PF.
 * @param pf The upper end of the range of φ, PF > PS.
 * @param n The number of panels in φ: more than 2, and of the form 2^p·3^q·5^r. Point J is at PS + (J − 1)(PF − PS)/N.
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
 * @param w Not used.
 * @returns IERROR: 0 done; 1 TS < 0 or TF > π; 2 TS ≥ TF; 3 MBDCND is not 1..9; 4 PS ≥ PF; 5 N ≤ 2 or not of the form
 * 2^p·3^q·5^r; 6 NBDCND is not 0..4; 7 MBDCND ≥ 5 with NBDCND 1, 2 or 4; 8 λ > 0, a warning that comes with a solution;
 * 9 IDIMF < M + 1; 10 a derivative is given at a pole.
 */
// prettier-ignore
export function pwsssp(
  intl: number,
  ts: number, tf: number, m: number, mbdcnd: number, bdts: RealArrayOrDummy, bdtf: RealArrayOrDummy,
  ps: number, pf: number, n: number, nbdcnd: number, bdps: RealArrayOrDummy, bdpf: RealArrayOrDummy,
  elmbda: number, f: RealArray, idimf: number, pertrb: Output, ierror: Output, w: WorkArray,
): number {
  const check = new Checks("PWSSSP", arguments.length, 19);
  check.integer("INTL", intl);
  tf = snapToPole(tf);
  const directions: Direction[] = [[ts, tf, m, mbdcnd, bdts, bdtf], [ps, pf, n, nbdcnd, bdps, bdpf]];
  const driver = new Driver(check, SURFACE, directions, elmbda, f, [idimf], pertrb, ierror);
  const code = firstCode([
    [9, idimf < m + 1],
    [1, ts < 0 || tf > Math.PI],
    [2, ts >= tf],
    [3, outside(mbdcnd, 1, 9)],
    [4, ps >= pf],
    [5, n <= 2 || !isSmooth(n)],
    [6, outside(nbdcnd, 0, 4)],
    [7, mbdcnd >= 5 && (nbdcnd === 1 || nbdcnd === 2 || nbdcnd === 4)],
    [10, (ts === 0 && startsWithDerivative(mbdcnd)) || (tf === Math.PI && endsWithDerivative(mbdcnd))],
  ]);
  return driver.finish(code, 8);
}
