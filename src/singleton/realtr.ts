import { middleIndex, transformSequences } from "../core/transforms/sequences";
import type { RealArray } from "../convention/arrays";
import { Checks } from "../convention/checks";
import { strideOf } from "./stride";

/**
 * Singleton's REALTR (1969): with FFT, the transform of 2N real values, stored alternately in A and B.
 *
 * `fft(a, b, n, n, n, 1)` and then `realtr(a, b, n, 1)` leave, for k = 0..N,
 *
 *     A(k+1) = 2·Σ x(j)·cos(πjk/N),   B(k+1) = 2·Σ x(j)·sin(πjk/N),   j = 0..2N−1
 *
 * Multiplied by 0.5/N these are the Fourier series coefficients. `realtr(a, b, n, -1)`, then `fft(a, b, n, n, n, -1)`
 * and a factor 0.5, evaluate the series.
 *
 * @param a A(N+1), with its elements |ISN| apart. If ISN > 0, FFT's real parts on entry and the cosine sums on return.
 * If ISN < 0, the cosine coefficients on entry and the real parts for FFT on return.
 * @param b B(N+1), with its elements |ISN| apart. If ISN > 0, FFT's imaginary parts on entry and the sine sums on
 * return. If ISN < 0, the sine coefficients on entry and the imaginary parts for FFT on return.
 * @param n Half the number of real values, N ≥ 1.
 * @param isn Positive after FFT, negative before it. Its size is the stride.
 */
export function realtr(a: RealArray, b: RealArray, n: number, isn: number): void {
  const check = new Checks("REALTR", arguments.length, 4);
  check.atLeast("N", n, 1);
  const stride = strideOf(check, isn);
  check.side("N", n);
  const [re, im] = [check.reals("A", a, n * stride + 1), check.reals("B", b, n * stride + 1)];
  transformSequences(isn > 0 ? "untangle" : "tangle", n, 1, re, im, middleIndex(1, n + 1, 1, stride));
}
