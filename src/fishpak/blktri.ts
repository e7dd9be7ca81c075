import { isPowerOfTwo } from "../core/math/factors";
import type { RealArray, RealArrayOrDummy, WorkArray } from "../fortran/arrays";
import { Checks } from "../fortran/checks";
import { firstCode } from "../fortran/codes";
import { type Output, assign } from "../fortran/ref";
import { BlockSystem } from "./block-system";

/**
 * BLKTRI, as in 1975: the linear system of a separable equation whose coefficients vary in both directions.
 *
 *     AN(J)·X(I,J−1) + AM(I)·X(I−1,J) + (BN(J) + BM(I))·X(I,J) + CN(J)·X(I,J+1) + CM(I)·X(I+1,J) = Y(I,J)
 *
 * for I = 1..M and J = 1..N. A singular but consistent system gets a solution of ordinary size. The BLKTRI of
 * `fishpak/v4` takes any N, and has other codes.
 *
 * @param iflg 0 checks and prepares, and leaves Y alone. 1 solves.
 * @param np 0 if J is periodic. Otherwise AN(1) and CN(N) are ignored.
 * @param n The number of unknowns in J: 2^k if it is periodic, and 2^k − 1 if not, with k > 1.
 * @param an,bn,cn AN(N), BN(N), CN(N). No AN(J)·CN(J−1) may be negative. Not changed.
 * @param mp 0 if I is periodic. Otherwise AM(1) and CM(M) are ignored.
 * @param m The number of unknowns in I, at least 5.
 * @param am,bm,cm AM(M), BM(M), CM(M). Not changed, and not read if IFLG = 0.
 * @param idimy The declared first dimension of Y, at least M.
 * @param y Y(IDIMY, N). On entry the right side, on return X.
 * @param ierror Receives the code that is returned.
 * @param w Not used.
 * @returns IERROR: 0 done; 1 M < 5; 2 NP = 1 and N is not 2^k − 1; 3 NP = 0 and N is not 2^k;
 * 4 AN, BN and CN cannot be reduced; 5 IDIMY < M.
 */
// prettier-ignore
export function blktri(
  iflg: number, np: number, n: number, an: RealArray, bn: RealArray, cn: RealArray,
  mp: number, m: number, am: RealArray, bm: RealArray, cm: RealArray,
  idimy: number, y: RealArrayOrDummy, ierror: Output, w: WorkArray,
): number {
  const system = new BlockSystem(new Checks("BLKTRI", arguments.length, 15), iflg, [np, n, an, bn, cn], [mp, m, am, bm, cm], idimy, ierror);
  const code = firstCode([
    [1, m < 5],
    [2, np !== 0 && (n < 3 || !isPowerOfTwo(n + 1))],
    [3, np === 0 && (n < 4 || !isPowerOfTwo(n))],
    [5, idimy < m],
  ]);
  return assign(ierror, code || (system.run(y) === "done" ? 0 : 4));
}
