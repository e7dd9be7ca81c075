// A rational function of the line operator as a product of factors, which src/core/kernels/reduction.ts applies.
// Unlike partial fractions it has no cancellation, but its solves must run one after another.

import type { Complex } from "../math/complex";
import { indexOfLeast } from "../math/lists";

/** The golden section. Stepping by it through sorted poles keeps every partial product near its share of the whole. */
const STRIDE = 0.6180339887498949;

/**
 * The factors of Π gains · Π(L − zeros) / Π(L − poles). Zeros and poles ascend in their real parts, and there is a gain
 * for each pole that the zeros fall short by.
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
  const turn = (k: number) => (k === nearest ? 1 : (k * STRIDE) % 1);
  const order = poles.map((_, k) => k).sort((p, q) => turn(p) - turn(q));
  return order.flatMap((k) => factors[k]);
}
