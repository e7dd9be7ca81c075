import { isPowerOfTwo } from "../core/math/factors";
import type { RealArray, RealArrayOrDummy, WorkArray } from "../convention/arrays";
import { Checks } from "../convention/checks";
import { firstCode } from "../convention/codes";
import { type Output, assign } from "../convention/ref";
import { BlockSystem } from "./block-system";

/**
 * BLKTRI, as in 1975: the linear system of a separable equation whose coefficients vary in both directions.
 *
 *     AN(J)·X(I,J−1) + AM(I)·X(I−1,J) + (BN(J) + BM(I))·X(I,J) + CN(J)·X(I,J+1) + CM(I)·X(I+1,J) = Y(I,J)
 *
 * for I = 1..M and J = 1..N. A singular but consistent system gets a solution of ordinary size. The BLKTRI of
 * `fishpak/v4` takes any N, and has other codes.
 *
 * @example
 * import { blktri, ref } from "fishpak";
 * // Second differences on 5 × 3 unknowns, periodic in I and zero beyond the ends in J. X(I,J) = J(4 − J).
 * const [an, bn, cn] = [1, -2, 1].map((value) => new Float64Array(3).fill(value));
 * const [am, bm, cm] = [1, -2, 1].map((value) => new Float64Array(5).fill(value));
 * const y = new Float64Array(5 * 3).fill(-2);
 * const ierror = ref();
 * for (const iflg of [0, 1]) blktri(iflg, 1, 3, an, bn, cn, 0, 5, am, bm, cm, 5, y, ierror, null);
 * console.log(ierror.value, y[0].toFixed(6), y[5].toFixed(6)); // → 0 3.000000 4.000000
 *
 * @param iflg 0 checks and prepares, and leaves Y alone. 1 solves.
 * @param np 0 if J is periodic. Otherwise AN(1) and CN(N) are ignored.
 * @param n The number of unknowns in J: 2^k if it is periodic, and 2^k − 1 if not, with k > 1.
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
