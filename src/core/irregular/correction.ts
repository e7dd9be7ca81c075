// Deferred correction: the error of the second difference, estimated from a solution along one mesh line.
//
// Since h²·u″ = δ²u − δ⁴u/12 + δ⁶u/90 − …, the higher differences of one solution, added to the right side, make the
// next more accurate (Pereyra, Proskurowski and Widlund 1977). The estimate costs O(1) a point. curved.ts uses it.

import type { Segment } from "./mask";

/** The weights for the first correction, δ⁴/12, and for the second, δ⁴/12 − δ⁶/90, each from the centre outwards. */
const STENCILS = [
  [6 / 12, -4 / 12, 1 / 12, 0],
  [6 / 12 + 20 / 90, -4 / 12 - 15 / 90, 1 / 12 + 6 / 90, -1 / 90],
];
/** Points on each side of the centre of δ⁶. */
const REACH = 3;

/**
 * The degree of the polynomial that continues a line past its ends, so that centred formulas serve everywhere. It is
 * the least that leaves δ⁶ an error of order h⁸.
 */
const DEGREE = 7;

/** The next value of a polynomial of the given degree, from the values before it. */
function continued(line: Float64Array, at: number, step: number, degree: number): number {
  let sum = 0;
  for (let j = 1, binomial = degree + 1; j <= degree + 1; binomial *= -(degree + 1 - j) / (j + 1), j++)
    sum += binomial * line[at - j * step];
  return sum;
}

/** `correction` is 1 or 2. */
export function addTruncationError(
  correction: number,
  { start, step, length }: Segment,
  u: Float64Array,
  source: Float64Array,
): void {
  const line = new Float64Array(length + 2 * REACH);
  for (let j = 0; j < length; j++) line[REACH + j] = u[start + j * step];
  const degree = Math.min(DEGREE, length - 1);
  for (let j = 0; j < REACH; j++) {
    line[REACH + length + j] = continued(line, REACH + length + j, 1, degree);
    line[REACH - 1 - j] = continued(line, REACH - 1 - j, -1, degree);
  }
  const weights = STENCILS[correction - 1];
  for (let j = 0, at = REACH; j < length; j++, at++) {
    let sum = weights[0] * line[at];
    for (let t = 1; t <= REACH; t++) sum += weights[t] * (line[at - t] + line[at + t]);
    source[start + j * step] += sum;
  }
}
