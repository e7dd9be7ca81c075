// One direction of a separable equation with variable coefficients, a·u″ + b·u′ + c·u, in central differences.
// A mixed condition u′ + factor·u = data gives the neighbour beyond its end, which is then eliminated.

import type { Diagonals } from "../grids/line";
import type { Values } from "../runtime/copy";

export interface MixedEnd {
  factor: number;
  /** At each grid point of the other direction. */
  data: Values;
}

export interface Direction {
  spacing: number;
  panels: number;
  periodic: boolean;
  /** An end that is neither periodic nor mixed has a given value. */
  lower?: MixedEnd;
  upper?: MixedEnd;
  /** The grid points from `first` to `last` are unknowns. */
  first: number;
  last: number;
  /** At each grid point, though only those of the unknowns count. */
  a: Float64Array;
  b: Float64Array;
  c: Float64Array;
}

/** The weight in point i's equation of its neighbour below (side −1) or above (side 1). */
export const neighbourWeight = ({ a, b, spacing }: Direction, i: number, side: number): number =>
  a[i] / (spacing * spacing) + (side * b[i]) / (2 * spacing);

export function diagonalsOf(direction: Direction): Diagonals {
  const { first, last, lower, upper, spacing } = direction;
  const size = last - first + 1;
  const [a, b, c] = [0, 0, 0].map(() => new Float64Array(size));
  for (let k = 0; k < size; k++) {
    a[k] = neighbourWeight(direction, first + k, -1);
    c[k] = neighbourWeight(direction, first + k, 1);
    // Written so that a row with no term in u sums to zero, however large the drift.
    b[k] = direction.c[first + k] - (a[k] + c[k]);
  }
  const end = size - 1;
  if (lower) [b[0], c[0]] = [b[0] + 2 * spacing * lower.factor * a[0], a[0] + c[0]];
  if (upper) [b[end], a[end]] = [b[end] - 2 * spacing * upper.factor * c[end], a[end] + c[end]];
  return { size, cyclic: direction.periodic, a, b, c };
}

export const annihilatesConstants = ({ periodic, lower, upper, c }: Direction): boolean =>
  (periodic || (lower?.factor === 0 && upper?.factor === 0)) && c.every((value) => value === 0);

/** Beyond this, a null vector is scaled down as it is built. Any size far from overflow would do. */
const HUGE = 1e100;

/**
 * The left null vector, with a sum of 1, of diagonals whose rows sum to zero.
 *
 * The unknowns are eliminated from the last to the first. Each is then coupled only to the one before it and, if the line
 * is cyclic, to unknown 0. A pivot is the sum of its row's other entries, so nothing is lost to subtraction.
 */
export function leftNullVector({ size, cyclic, a, c }: Diagonals): Float64Array {
  const [pivots, fromFirst, vector] = [0, 0, 0].map(() => new Float64Array(size));
  let [toFirst, inflow] = cyclic ? [c[size - 1], a[0]] : [0, 0];
  for (let k = size - 1; k > 0; k--) {
    pivots[k] = a[k] + toFirst;
    fromFirst[k] = inflow;
    toFirst &&= (c[k - 1] * toFirst) / pivots[k];
    inflow &&= (inflow * a[k]) / pivots[k];
  }
  vector[0] = 1;
  for (let k = 1; k < size; k++) {
    const value = (vector[k - 1] * c[k - 1] + vector[0] * fromFirst[k]) / pivots[k];
    vector[k] = value;
    if (Math.abs(value) < HUGE) continue;
    for (let i = 0; i < k; i++) vector[i] /= value;
    vector[k] = 1;
  }
  const sum = vector.reduce((total, value) => total + value);
  return vector.map((value) => value / sum);
}
