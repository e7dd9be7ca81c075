import { middleIndex, transformSequences } from "../core/transforms/sequences";
import type { RealArray } from "../convention/arrays";
import { Checks } from "../convention/checks";
import { strideOf } from "./stride";

/**
 * The error for an NTOT, N and NSPAN that do not describe an array. The usual cause is a call written for the later
 * variant, whose arguments are NSEG, N and NSPN.
 */
function misfit(ntot: number, n: number, nspan: number): RangeError {
  const rule = `FFT: N must divide NSPAN and NSPAN must divide NTOT, but got NTOT = ${ntot}, N = ${n}, NSPAN = ${nspan}.`;
  if (ntot < 1 || nspan < 1) return new RangeError(rule);
  return new RangeError(
    `${rule} If this is a call of the later variant FFT(A, B, NSEG, N, NSPN, ISN), pass NTOT = ${ntot * n * nspan} and ` +
      `NSPAN = ${n * nspan}, and divide the result by N when ISN > 0.`,
  );
}

/**
 * Singleton's FFT (1969): complex Fourier transforms along one dimension of an array, without scaling.
 *
 *     z(k) ← Σ z(j)·exp(±2πi·jk/N),   j, k = 0..N−1,   z = A + iB,   with the sign of ISN
 *
 * The data form an array (NSPAN/N, N, NTOT/NSPAN), transformed along its middle index. For one sequence,
 * NTOT = N = NSPAN. For dimension d of several, N = n(d) and NSPAN = n(1)·…·n(d).
 *
 * This is not the later FFT(A, B, NSEG, N, NSPN, ISN), which divides by N when ISN > 0.
 *
 * @example
 * import { fft } from "fishpak";
 * const a = Float64Array.of(1, 2, 3, 4);
 * const b = new Float64Array(4);
 * fft(a, b, 4, 4, 4, -1);
 * console.log(a.join(" ")); // → 10 -2 -2 -2
 * console.log(b.join(" ")); // → 0 2 0 -2
 *
 * @param a The real parts, NTOT values |ISN| apart. Overwritten by those of the transform.
 * @param b The imaginary parts, NTOT values |ISN| apart. Overwritten by those of the transform.
 * @param ntot The number of complex values in all.
 * @param n The length of the transform. Any N costs O(N log N), and N < 2 does nothing.
 * @param nspan N times the spacing of its elements.
 * @param isn Its sign is that of the exponent, and its size the stride. For interleaved complex data pass
 * `a`, `a.subarray(1)` and ±2.
 * @throws RangeError if ISN = 0, or unless N divides NSPAN and NSPAN divides NTOT.
 */
export function fft(a: RealArray, b: RealArray, ntot: number, n: number, nspan: number, isn: number): void {
  const check = new Checks("FFT", arguments.length, 6);
  check.integer("NTOT", ntot);
  check.integer("N", n);
  check.integer("NSPAN", nspan);
  const stride = strideOf(check, isn);
  if (n < 2) return;
  if (ntot < 1 || nspan < 1 || nspan % n !== 0 || ntot % nspan !== 0) throw misfit(ntot, n, nspan);
  check.side("N", n);
  check.total("NTOT", ntot);
  const length = (ntot - 1) * stride + 1;
  const layout = middleIndex(nspan / n, n, ntot / nspan, stride);
  transformSequences(
    isn > 0 ? "complexPlus" : "complexMinus",
    n,
    1,
    check.reals("A", a, length),
    check.reals("B", b, length),
    layout,
  );
}
