// FISHPACK 4's BLKTRI, and CBLKTR, its counterpart for complex coefficients along I.

import type { ComplexArray, RealArray, RealArrayOrDummy, WorkArray } from "../../convention/arrays";
import { Checks } from "../../convention/checks";
import { firstCode } from "../../convention/codes";
import { type Output, assign } from "../../convention/ref";
import { returnInWork } from "../../convention/work";
import { BlockSystem, type Direction } from "../block-system";
import { reductionLength } from "../work";

// prettier-ignore
function solve(
  check: Checks, complex: boolean, iflg: number, alongJ: Direction, alongI: Direction,
  idimy: number, y: RealArrayOrDummy, ierror: Output, w: WorkArray,
): number {
  const system = new BlockSystem(check, iflg, alongJ, alongI, idimy, ierror);
  const [np, n, an, bn, cn] = alongJ;
  const [, m, am, bm, cm] = alongI;
  const code = firstCode([
    [1, m < 5],
    [2, n < 3],
    [3, idimy < m],
  ]);
  if (code) return assign(ierror, code);
  const outcome = system.run(y, complex);
  if (outcome !== "done") return assign(ierror, outcome === "failed" ? 4 : 5);
  const reals = complex ? 2 * m : m;
  returnInWork(w, np === 0 ? reductionLength(reals, n, n - 1) + 2 * n : reductionLength(reals, n), [y, an, bn, cn, am, bm, cm]);
  return assign(ierror, 0);
}

/**
 * BLKTRI, as in FISHPACK 4: the linear system of a separable equation whose coefficients vary in both directions.
 *
 *     AN(J)·X(I,J−1) + AM(I)·X(I−1,J) + (BN(J) + BM(I))·X(I,J) + CN(J)·X(I,J+1) + CM(I)·X(I+1,J) = Y(I,J)
 *
 * for I = 1..M and J = 1..N. A singular but consistent system gets a solution of ordinary size. The BLKTRI of
 * `fishpak` restricts N, and has other codes.
 *
 * @example
 * import { ref } from "fishpak";
 * import { blktri } from "fishpak/v4";
 * // Second differences on 5 × 4 unknowns, periodic in I and zero beyond the ends in J. X(I,J) = J(5 − J).
 * const [an, bn, cn] = [1, -2, 1].map((value) => new Float64Array(4).fill(value));
 * const [am, bm, cm] = [1, -2, 1].map((value) => new Float64Array(5).fill(value));
 * const y = new Float64Array(5 * 4).fill(-2);
 * const ierror = ref();
 * for (const iflg of [0, 1]) blktri(iflg, 1, 4, an, bn, cn, 0, 5, am, bm, cm, 5, y, ierror);
 * console.log(ierror.value, y[0].toFixed(6), y[5].toFixed(6)); // → 0 4.000000 6.000000
 *
 * @param iflg 0 checks and prepares, and leaves Y alone. 1 solves.
 * @param np 0 if J is periodic. Otherwise AN(1) and CN(N) are ignored.
 * @param n The number of unknowns in J, at least 3.
 * @param an AN(N), the coefficients of X(I,J−1). No AN(J)·CN(J−1) may be negative. Not changed.
 * @param bn BN(N), the part of the coefficient of X(I,J) that varies with J. Not changed.
 * @param cn CN(N), the coefficients of X(I,J+1). No AN(J)·CN(J−1) may be negative. Not changed.
 * @param mp 0 if I is periodic. Otherwise AM(1) and CM(M) are ignored.
 * @param m The number of unknowns in I, at least 5.
 * @param am AM(M), the coefficients of X(I−1,J). Not changed, and not read if IFLG = 0.
 * @param bm BM(M), the part of the coefficient of X(I,J) that varies with I. Not changed, and not read if IFLG = 0.
 * @param cm CM(M), the coefficients of X(I+1,J). Not changed, and not read if IFLG = 0.
 * @param idimy The declared first dimension of Y, at least M.
 * @param y Y(IDIMY, N). On entry the right side, on return X.
 * @param ierror Receives the code that is returned.
 * @param w Optional. W(1) receives the length that the Fortran needed.
 * @returns IERROR: 0 done; 1 M < 5; 2 N < 3; 3 IDIMY < M; 4 the reduction failed; 5 some AN(J)·CN(J−1) < 0.
 */
// prettier-ignore
export function blktri(
  iflg: number, np: number, n: number, an: RealArray, bn: RealArray, cn: RealArray,
  mp: number, m: number, am: RealArray, bm: RealArray, cm: RealArray,
  idimy: number, y: RealArrayOrDummy, ierror: Output, w?: WorkArray,
): number {
  const check = new Checks("BLKTRI", arguments.length, 15, 1);
  return solve(check, false, iflg, [np, n, an, bn, cn], [mp, m, am, bm, cm], idimy, y, ierror, w);
}

/**
 * CBLKTR: the linear system of BLKTRI, with complex AM, BM, CM and Y. AN, BN and CN are real.
 *
 *     AN(J)·X(I,J−1) + AM(I)·X(I−1,J) + (BN(J) + BM(I))·X(I,J) + CN(J)·X(I,J+1) + CM(I)·X(I+1,J) = Y(I,J)
 *
 * for I = 1..M and J = 1..N. A singular but consistent system gets a solution of ordinary size. A COMPLEX
 * array has its real and imaginary parts in turn, and M and IDIMY count complex elements.
 *
 * @param iflg 0 checks and prepares, and leaves Y alone. 1 solves.
 * @param np 0 if J is periodic. Otherwise AN(1) and CN(N) are ignored.
 * @param n The number of unknowns in J, at least 3.
 * @param an AN(N), the coefficients of X(I,J−1). No AN(J)·CN(J−1) may be negative. Not changed.
 * @param bn BN(N), the part of the coefficient of X(I,J) that varies with J. Not changed.
 * @param cn CN(N), the coefficients of X(I,J+1). No AN(J)·CN(J−1) may be negative. Not changed.
 * @param mp 0 if I is periodic. Otherwise AM(1) and CM(M) are ignored.
 * @param m The number of unknowns in I, at least 5.
 * @param am COMPLEX AM(M), the coefficients of X(I−1,J). Not changed, and not read if IFLG = 0.
 * @param bm COMPLEX BM(M), the part of the coefficient of X(I,J) that varies with I. Not changed, and not read if IFLG = 0.
 * @param cm COMPLEX CM(M), the coefficients of X(I+1,J). Not changed, and not read if IFLG = 0.
 * @param idimy The declared first dimension of Y, at least M.
 * @param y COMPLEX Y(IDIMY, N). On entry the right side, on return X.
 * @param ierror Receives the code that is returned.
 * @param w Optional. W(1) receives the length that the Fortran needed.
 * @returns IERROR: 0 done; 1 M < 5; 2 N < 3; 3 IDIMY < M; 4 the reduction failed; 5 some AN(J)·CN(J−1) < 0.
 */
// prettier-ignore
export function cblktr(
  iflg: number, np: number, n: number, an: RealArray, bn: RealArray, cn: RealArray,
  mp: number, m: number, am: ComplexArray, bm: ComplexArray, cm: ComplexArray,
  idimy: number, y: RealArrayOrDummy, ierror: Output, w?: WorkArray,
): number {
  const check = new Checks("CBLKTR", arguments.length, 15, 1);
  return solve(check, true, iflg, [np, n, an, bn, cn], [mp, m, am, bm, cm], idimy, y, ierror, w);
}
