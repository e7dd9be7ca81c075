// GENBUN, and its counterparts: POISTG for a staggered grid, and CMGNBN for complex coefficients.

import type { Diagonals } from "../../core/grids/line";
import { solveWithWaves } from "../../core/separable/systems";
import type { ComplexArray, RealArray, WorkArray } from "../../convention/arrays";
import { Checks } from "../../convention/checks";
import { lastCode, outside } from "../../convention/codes";
import { type Output, assign } from "../../convention/ref";
import { returnInWork } from "../../convention/work";
import { checkSizes, complexDiagonals, diagonals, rightSides, waveFor } from "../system";
import { bunemanLength } from "../work";
import { type Coefficients, hasOpenEnds, varies } from "./coefficients";

/**
 * Replaces A by C. Periodic coefficients have been checked to have A = C, except for A(1), which GENBUN and CMGNBN
 * ignore.
 */
const symmetric = (line: Diagonals): Diagonals => ({
  ...line,
  a: line.c,
  imaginary: line.imaginary && symmetric(line.imaginary),
});

// prettier-ignore
function solve(
  check: Checks, kind: "plain" | "staggered" | "complex", nperod: number, n: number, mperod: number, m: number, abc: Coefficients,
  idimy: number, y: RealArray, ierror: Output, w: WorkArray,
): number {
  const staggered = kind === "staggered";
  const parts = kind === "complex" ? 2 : 1;
  check.integer("NPEROD", nperod);
  check.integer("MPEROD", mperod);
  checkSizes(check, m, n, idimy, ierror);
  const code = lastCode([
    [1, m < 3],
    [2, n < 3],
    [3, idimy < m],
    [4, outside(nperod, staggered ? 1 : 0, 4)],
    [5, outside(mperod, 0, 1)],
    // GENBUN and CMGNBN do not look at A(1).
    [6, mperod !== 1 && varies(abc, m, staggered ? 0 : 1, parts)],
    [7, mperod === 1 && hasOpenEnds(abc, m, parts)],
  ]);
  if (code) return assign(ierror, code);
  const block = rightSides(check, m, n, idimy, y, parts);
  const line = (kind === "complex" ? complexDiagonals : diagonals)(check, "", m, mperod === 0, ...abc);
  solveWithWaves(line.cyclic ? symmetric(line) : line, [waveFor(nperod, n, 1, staggered)], block);
  returnInWork(w, bunemanLength(m, n, staggered ? 9 : 10), [y, ...abc]);
  return assign(ierror, 0);
}

/**
 * GENBUN: the linear system of POIS, for any N.
 *
 *     A(I)·X(I−1,J) + B(I)·X(I,J) + C(I)·X(I+1,J) + X(I,J−1) − 2·X(I,J) + X(I,J+1) = Y(I,J)
 *
 * for I = 1..M and J = 1..N. A singular but consistent system gets a solution of ordinary size.
 *
 * @param nperod What X(I,0) and X(I,N+1) stand for: 0 X(I,N) and X(I,1); 1 zero and zero; 2 zero and X(I,N−1); 3
 * X(I,2) and X(I,N−1); 4 X(I,2) and zero.
 * @param n The number of unknowns in J, at least 3.
 * @param mperod 0 if I is periodic: A(1) is then taken to be C(1), every other A(I) and C(I) must equal C(1), and every
 * B(I) must equal B(1). 1 if not, and then A(1) = C(M) = 0.
 * @param m The number of unknowns in I, at least 3.
 * @param a A(M), the coefficients of X(I−1,J). Not changed.
 * @param b B(M), the coefficients of X(I,J), without the −2 of the difference in J. Not changed.
 * @param c C(M), the coefficients of X(I+1,J). Not changed.
 * @param idimy The declared first dimension of Y, at least M.
 * @param y Y(IDIMY, N). On entry the right side, on return X.
 * @param ierror Receives the code that is returned.
 * @param w Optional. W(1) receives the length that the Fortran needed.
 * @returns IERROR: 0 done; 1 M < 3; 2 N < 3; 3 IDIMY < M; 4 NPEROD is not 0..4; 5 MPEROD is not 0 or 1; 6 periodic
 * coefficients are not constant; 7 MPEROD = 1, and A(1) or C(M) is not 0.
 */
// prettier-ignore
export function genbun(
  nperod: number, n: number, mperod: number, m: number, a: RealArray, b: RealArray, c: RealArray,
  idimy: number, y: RealArray, ierror: Output, w?: WorkArray,
): number {
  const check = new Checks("GENBUN", arguments.length, 11, 1);
  return solve(check, "plain", nperod, n, mperod, m, [a, b, c], idimy, y, ierror, w);
}

/**
 * POISTG: the linear system of a separable equation on a staggered grid.
 *
 *     A(I)·X(I−1,J) + B(I)·X(I,J) + C(I)·X(I+1,J) + X(I,J−1) − 2·X(I,J) + X(I,J+1) = Y(I,J)
 *
 * for I = 1..M and J = 1..N. A singular but consistent system gets a solution of ordinary size.
 *
 * @param nperod What X(I,0) and X(I,N+1) stand for: 1 −X(I,1) and −X(I,N); 2 −X(I,1) and X(I,N); 3 X(I,1) and X(I,N);
 * 4 X(I,1) and −X(I,N).
 * @param n The number of unknowns in J, at least 3.
 * @param mperod 0 if I is periodic, and then every A(I) and C(I) must equal C(1), and every B(I) must equal B(1). 1 if
 * not, and then A(1) = C(M) = 0.
 * @param m The number of unknowns in I, at least 3.
 * @param a A(M), the coefficients of X(I−1,J). Not changed.
 * @param b B(M), the coefficients of X(I,J), without the −2 of the difference in J. Not changed.
 * @param c C(M), the coefficients of X(I+1,J). Not changed.
 * @param idimy The declared first dimension of Y, at least M.
 * @param y Y(IDIMY, N). On entry the right side, on return X.
 * @param ierror Receives the code that is returned.
 * @param w Optional. W(1) receives the length that the Fortran needed.
 * @returns IERROR: 0 done; 1 M < 3; 2 N < 3; 3 IDIMY < M; 4 NPEROD is not 1..4; 5 MPEROD is not 0 or 1; 6 periodic
 * coefficients are not constant; 7 MPEROD = 1, and A(1) or C(M) is not 0.
 */
// prettier-ignore
export function poistg(
  nperod: number, n: number, mperod: number, m: number, a: RealArray, b: RealArray, c: RealArray,
  idimy: number, y: RealArray, ierror: Output, w?: WorkArray,
): number {
  const check = new Checks("POISTG", arguments.length, 11, 1);
  return solve(check, "staggered", nperod, n, mperod, m, [a, b, c], idimy, y, ierror, w);
}

/**
 * CMGNBN: the linear system of GENBUN, with complex A, B, C and Y.
 *
 *     A(I)·X(I−1,J) + B(I)·X(I,J) + C(I)·X(I+1,J) + X(I,J−1) − 2·X(I,J) + X(I,J+1) = Y(I,J)
 *
 * for I = 1..M and J = 1..N. A singular but consistent system gets a solution of ordinary size. A COMPLEX
 * array has its real and imaginary parts in turn, and M and IDIMY count complex elements.
 *
 * @param nperod What X(I,0) and X(I,N+1) stand for: 0 X(I,N) and X(I,1); 1 zero and zero; 2 zero and X(I,N−1); 3
 * X(I,2) and X(I,N−1); 4 X(I,2) and zero.
 * @param n The number of unknowns in J, at least 3.
 * @param mperod 0 if I is periodic: A(1) is then taken to be C(1), every other A(I) and C(I) must equal C(1), and every
 * B(I) must equal B(1). 1 if not, and then A(1) = C(M) = 0.
 * @param m The number of unknowns in I, at least 3.
 * @param a COMPLEX A(M), the coefficients of X(I−1,J). Not changed.
 * @param b COMPLEX B(M), the coefficients of X(I,J), without the −2 of the difference in J. Not changed.
 * @param c COMPLEX C(M), the coefficients of X(I+1,J). Not changed.
 * @param idimy The declared first dimension of Y, at least M.
 * @param y COMPLEX Y(IDIMY, N). On entry the right side, on return X.
 * @param ierror Receives the code that is returned.
 * @param w Optional. The real part of W(1) receives the documented length of W, in complex elements.
 * @returns IERROR: 0 done; 1 M < 3; 2 N < 3; 3 IDIMY < M; 4 NPEROD is not 0..4; 5 MPEROD is not 0 or 1; 6 periodic
 * coefficients are not constant; 7 MPEROD = 1, and A(1) or C(M) is not 0.
 */
// prettier-ignore
export function cmgnbn(
  nperod: number, n: number, mperod: number, m: number, a: ComplexArray, b: ComplexArray, c: ComplexArray,
  idimy: number, y: ComplexArray, ierror: Output, w?: WorkArray,
): number {
  const check = new Checks("CMGNBN", arguments.length, 11, 1);
  return solve(check, "complex", nperod, n, mperod, m, [a, b, c], idimy, y, ierror, w);
}
