// The leading truncation error of central differences, estimated from a second-order solution.
//
// Inside it is h²·(a·u⁗/12 + b·u‴/6). At a mixed end the eliminated neighbour is itself in error by h³·u‴/3, which leaves
// h²·a·u⁗/12 ± h·a·u‴/3. Adding it to the right side and solving again gives fourth order (deferred correction).

import type { Direction } from "./direction";

/** The weights of 2h³·u‴ and h⁴·u⁗ on six points: from an end, for the end and for the next point; and centred. */
// prettier-ignore
const DIFFERENCES = [
  [[-5, 18, -24, 14, -3, 0], [3, -14, 26, -24, 11, -2]],
  [[-3, 10, -12, 6, -1, 0], [2, -9, 16, -14, 6, -1]],
  [[-1, 2, 0, -2, 1, 0], [1, -4, 6, -4, 1, 0]],
];

/** The grid points that the error at point i depends on, and their weights. */
export function truncationAt({ a, b, spacing: h, panels, periodic }: Direction, i: number) {
  const side = periodic || i <= panels - 2 ? 1 : -1;
  const depth = periodic ? 2 : Math.min(i, panels - i, 2);
  const [third, fourth] = DIFFERENCES[depth];
  const ofThird = depth === 0 ? a[i] / (6 * h * h) : (side * b[i]) / (12 * h);
  const points = third.map((_, k) => i + side * (depth === 2 && k === 5 ? 0 : k - depth));
  return {
    points: points.map((point) => (periodic ? (point + panels) % panels : point)),
    weights: third.map((weight, k) => ofThird * weight + (a[i] * fourth[k]) / (12 * h * h)),
  };
}
