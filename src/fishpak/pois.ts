import { isSmooth } from "../core/math/factors";
import { solveWithWaves } from "../core/separable/systems";
import type { RealArray, WorkArray } from "../convention/arrays";
import { Checks } from "../convention/checks";
import { lastCode, outside } from "../convention/codes";
import { type Output, assign } from "../convention/ref";
import { checkSizes, diagonals, rightSides, waveFor } from "./system";

/**
 * POIS: the linear system of a separable equation whose coefficients vary in one direction.
 *
 *     A(I)·X(I−1,J) + B(I)·X(I,J) + C(I)·X(I+1,J) + X(I,J−1) − 2·X(I,J) + X(I,J+1) = Y(I,J)
 *
 * for I = 1..M and J = 1..N. A singular but consistent system gets a solution of ordinary size.
 *
 * @example
 * import { pois, ref } from "fishpak";
 * // The five-point Laplacian on 3 × 3 unknowns, with zero around them and a source in the middle.
 * const [a, b, c] = [1, -2, 1].map((value) => new Float64Array(3).fill(value));
 * const y = Float64Array.of(0, 0, 0, 0, -16, 0, 0, 0, 0);
 * const ierror = pois(0, 1, 3, 1, 3, a, b, c, 3, y, ref(), null);
 * console.log(ierror, Array.from(y, (x) => x.toFixed(1)).join(" ")); // → 0 1.0 2.0 1.0 2.0 6.0 2.0 1.0 2.0 1.0
 *
 * @param iflg 0 on a first call, 1 on later ones. It makes no difference here.
 * @param nperod What X(I,0) and X(I,N+1) stand for: 0 X(I,N) and X(I,1); 1 zero and zero; 2 zero and X(I,N−1);
 * 3 X(I,2) and X(I,N−1).
 * @param n The number of unknowns in J, more than 2. With S = 2^p·3^q·5^r it is S for NPEROD = 0 or 2, S − 1 for
 * NPEROD = 1, and S + 1 for NPEROD = 3.
 * @param mperod 0 if I is periodic. Otherwise A(1) and C(M) are ignored.
 * @param m The number of unknowns in I, more than 2.
 * @param a A(M), the coefficients of X(I−1,J). Not changed.
 * @param b B(M), the coefficients of X(I,J), without the −2 of the difference in J. Not changed.
 * @param c C(M), the coefficients of X(I+1,J). Not changed.
 * @param idimy The declared first dimension of Y, at least M.
 * @param y Y(IDIMY, N). On entry the right side, on return X.
 * @param ierror Receives the code that is returned.
 * @param w Not used.
 * @returns IERROR: 0 done; 1 M ≤ 2; 2 N ≤ 2 or not of the form that NPEROD calls for; 3 IDIMY < M; 4 NPEROD is not
 * 0..3.
 */
// prettier-ignore
export function pois(
  iflg: number, nperod: number, n: number, mperod: number, m: number, a: RealArray, b: RealArray, c: RealArray,
  idimy: number, y: RealArray, ierror: Output, w: WorkArray,
): number {
  const check = new Checks("POIS", arguments.length, 12);
  check.integer("IFLG", iflg);
  check.integer("NPEROD", nperod);
  check.integer("MPEROD", mperod);
  checkSizes(check, m, n, idimy, ierror);
  const code = lastCode([
    [1, m <= 2],
    [2, n <= 2 || !isSmooth(nperod === 1 ? n + 1 : nperod === 3 ? n - 1 : n)],
    [3, idimy < m],
    [4, outside(nperod, 0, 3)],
  ]);
  if (code) return assign(ierror, code);
  const block = rightSides(check, m, n, idimy, y);
  solveWithWaves(diagonals(check, "", m, mperod === 0, a, b, c), [waveFor(nperod, n)], block);
  return assign(ierror, 0);
}
