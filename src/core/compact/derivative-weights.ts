// The weights of the outward derivative in a compact scheme's right side, at a point on one, two or three derivative sides.

/** Offsets along the side's two axes, the weight at order 2, and at order 4 its constant part and its factor on λh². */
type Term = readonly [s: number, t: number, second: number, fourth: number, fourthMu: number];

const bothWays = (...terms: Term[]) =>
  terms.flatMap(([s, t, ...weights]): Term[] => [
    [s, t, ...weights],
    [s, -t, ...weights],
  ]);
const eitherAxis = (...terms: Term[]) =>
  terms.flatMap(([s, t, ...weights]): Term[] => [
    [s, t, ...weights],
    [t, s, ...weights],
  ]);

const AWAY_FROM_EDGE: Term[] = [
  [2, 0, 0, 2, -1 / 48],
  [3, 0, 0, -1 / 3, -1 / 72],
];

/**
 * The terms are indexed by the dimension, and then by the number of other derivative sides that the point is on.
 * Positive offsets lead away from those sides.
 */
// prettier-ignore
export const DERIVATIVE_WEIGHTS: Record<number, Term[][]> = {
  2: [
    [[0, 0, -12, -12, 13 / 12], [1, 0, 0, 0, 1 / 12], [-1, 0, 0, 0, 1 / 12]],
    [[0, 0, -10, -26 / 3, 131 / 144], [1, 0, -2, -5, 3 / 8], ...AWAY_FROM_EDGE],
  ],
  3: [
    [[0, 0, -12, -12, 11 / 12], ...eitherAxis(...bothWays([0, 1, 0, 0, 1 / 12]))],
    [
      [0, 0, -10, -23 / 3, 125 / 144], [1, 0, -2, -6, 1 / 4], ...AWAY_FROM_EDGE,
      ...bothWays([0, 1, 0, -1 / 2, 1 / 48], [1, 1, 0, 1 / 2, 1 / 16]),
    ],
    [
      [0, 0, -8, 0, 0], [1, 1, 0, 70 / 3, -103 / 36], [2, 2, 0, 19 / 3, -7 / 9],
      ...eitherAxis([1, 0, -2, -97 / 6, 245 / 144], [2, 0, 0, 47 / 6, -7 / 9], [3, 0, 0, -1 / 3, -1 / 72], [2, 1, 0, -73 / 6, 221 / 144]),
    ],
  ],
};
