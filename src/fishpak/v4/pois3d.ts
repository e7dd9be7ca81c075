import { solveWithWaves } from "../../core/separable/systems";
import type { RealArray, WorkArray } from "../../convention/arrays";
import { Checks } from "../../convention/checks";
import { lastCode, outside } from "../../convention/codes";
import { type Output, assign } from "../../convention/ref";
import { returnInWork } from "../../convention/work";
import { diagonals, waveFor } from "../system";
import { boxLength } from "../work";
import { hasOpenEnds, varies } from "./coefficients";

/**
 * POIS3D: the linear system of a separable equation in three dimensions, whose coefficients vary in the third.
 *
 *     C1·(X(I−1,J,K) − 2·X(I,J,K) + X(I+1,J,K)) + C2·(X(I,J−1,K) − 2·X(I,J,K) + X(I,J+1,K))
 *       + A(K)·X(I,J,K−1) + B(K)·X(I,J,K) + C(K)·X(I,J,K+1) = F(I,J,K)
 *
 * @param lperod What X(0,J,K) and X(L+1,J,K) stand for: 0 X(L) and X(1); 1 zero and zero; 2 zero and X(L−1); 3 X(2)
 * and X(L−1); 4 X(2) and zero.
 * @param l The number of unknowns in I, at least 3.
 * @param c1 The coefficient in I.
 * @param mperod As LPEROD, for J.
 * @param m The number of unknowns in J, at least 3.
 * @param c2 The coefficient in J.
 * @param nperod 0 if K is periodic, and then every A(K) and C(K) must equal C(1), and every B(K) must equal B(1). 1 if
 * not, and then A(1) = C(N) = 0.
 * @param n The number of unknowns in K, at least 3.
 * @param a A(N), the coefficients of X(I,J,K−1). Not changed.
 * @param b B(N), the coefficients of X(I,J,K), without the terms in C1 and C2. Not changed.
 * @param c C(N), the coefficients of X(I,J,K+1). Not changed.
 * @param ldimf The declared first dimension of F, at least L.
 * @param mdimf The declared second dimension of F, at least M.
 * @param f F(LDIMF, MDIMF, N). On entry the right side, on return X.
 * @param ierror Receives the code that is returned.
 * @param w Optional. W(1) receives the length that the Fortran needed.
 * @returns IERROR: 0 done; 1 LPEROD is not 0..4; 2 L < 3; 3 MPEROD is not 0..4; 4 M < 3; 5 NPEROD is not 0 or 1; 6 N <
 * 3; 7 LDIMF < L; 8 MDIMF < M; 9 periodic coefficients are not constant; 10 NPEROD = 1, and A(1) or C(N) is not 0.
 */
// prettier-ignore
export function pois3d(
  lperod: number, l: number, c1: number, mperod: number, m: number, c2: number,
  nperod: number, n: number, a: RealArray, b: RealArray, c: RealArray,
  ldimf: number, mdimf: number, f: RealArray, ierror: Output, w?: WorkArray,
): number {
  const check = new Checks("POIS3D", arguments.length, 16, 1);
  check.integers({ LPEROD: lperod, L: l, MPEROD: mperod, M: m, NPEROD: nperod, N: n, LDIMF: ldimf, MDIMF: mdimf });
  check.real("C1", c1);
  check.real("C2", c2);
  check.output("IERROR", ierror);
  const code = lastCode([
    [1, outside(lperod, 0, 4)],
    [2, l < 3],
    [3, outside(mperod, 0, 4)],
    [4, m < 3],
    [5, outside(nperod, 0, 1)],
    [6, n < 3],
    [7, ldimf < l],
    [8, mdimf < m],
    [9, nperod === 0 && varies([a, b, c], n, 0)],
    [10, nperod === 1 && hasOpenEnds([a, b, c], n)],
  ]);
  if (code) return assign(ierror, code);

  check.side("the largest of L, M and N", Math.max(l, m, n));
  check.total("L·M·N", l * m * n);
  const values = check.reals("F", f, l + ldimf * (m - 1 + mdimf * (n - 1)));
  const waves = [waveFor(lperod, l, c1), waveFor(mperod, m, c2)];
  solveWithWaves(diagonals(check, "", n, nperod === 0, a, b, c), waves, { values, start: 0, strides: [ldimf * mdimf, 1, ldimf] });
  returnInWork(w, boxLength(l, m, n, 2), [f, a, b, c]);
  return assign(ierror, 0);
}
