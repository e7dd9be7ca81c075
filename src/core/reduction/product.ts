// A rational function of the line operator L as a product of factors, which src/core/kernels/reduction.ts applies.
//
// Idea. A pole p that is paired with a zero z gives (L − z)/(L − p) = 1 + (p − z)/(L − p), and any other gives
// gain/(L − p). So each factor is one tridiagonal solve, L is never multiplied out, and no long sum cancels.
//
// Cost. One solve for each pole, one after another, where partial fractions run up to 16 at once.
// Chosen for a link whose fractions would cancel (link.ts), and for the last row of a cyclic axis, whose poles may be complex.
// Source. Cyclic reduction is classically written with such products (Swarztrauber 1974). The order of factors is our own.

import type { Complex } from "../math/complex";
import { indexOfLeast } from "../math/lists";

/**
 * (√5 − 1)/2, whose multiples modulo 1 are evenly spread. Sorted poles taken in that order sample the whole spectrum at
 * every stage, which keeps each partial product near its share of the whole, and so clear of overflow and underflow.
 */
const GOLDEN_SECTION = 0.6180339887498949;

/**
 * The factors of Π gains · Π(L − zeros) / Π(L − poles). Zeros and poles ascend in their real parts, and there is a gain
 * for each pole that the zeros fall short by. A factor is the six numbers of the kernel's `Factor`: a complex pole, a
 * complex gain, the constant term (1 or 0), and padding.
 */
export function productFactors(gains: number[], zeros: number[], poles: Complex[]): number[] {
  const sortedGains = gains.toSorted((p, q) => Math.abs(p) - Math.abs(q));
  let [zero, gain] = [0, 0];
  // Each zero goes with the first pole above it, so that their ratio stays near 1.
  const factors = poles.map(([re, im]) =>
    zero < zeros.length && (zeros[zero] <= re || gain === gains.length)
      ? [re, im, re - zeros[zero++], im, 1, 0]
      : [re, im, sortedGains[gain++], 0, 0, 0],
  );
  // The pole nearest zero may be singular. It goes last, so that nothing magnifies what it leaves undetermined.
  const distances = poles.map(([re, im]) => Math.abs(re) + Math.abs(im));
  const nearest = indexOfLeast(distances);
  const position = (k: number) => (k === nearest ? 1 : (k * GOLDEN_SECTION) % 1);
  const order = poles.map((_, k) => k).sort((p, q) => position(p) - position(q));
  return order.flatMap((k) => factors[k]);
}
