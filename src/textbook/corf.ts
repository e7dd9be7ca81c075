// Cyclic odd/even reduction and factorisation (Buzbee, Golub and Nielson 1969).
// It is unstable: the reduced right side is multiplied by a matrix whose size grows exponentially with the spacing.

import { type Algorithm, Arithmetic } from "./arithmetic";
import { BlockSystem, type PoissonProblem } from "./block-system";

/**
 * Cyclic odd/even reduction and factorisation, which is unstable. For 2^k − 1 rows, with zero beyond them. Each state
 * holds right sides, or the solution where it has been found.
 *
 * @param problem The right side `y`, as a list of rows, and the coefficients `a`, `b` and `c` along a row.
 */
export function* corf(problem: PoissonProblem): Algorithm<number[][]> {
  const system = new BlockSystem(new Arithmetic(), problem);
  const n = system.intervals(1);
  const y = [system.zero, ...system.y, system.zero];
  const step = (title: string) => system.ar.step(title, y.slice(1, n));
  yield step("The right side");

  for (let h = 1; 2 * h < n; h *= 2) {
    for (let j = 2 * h; j < n; j += 2 * h) y[j] = system.minus(system.plus(y[j - h], y[j + h]), system.times(h, y[j]));
    yield step(`Reduced to rows ${2 * h} apart`);
  }
  for (let h = n / 2; h >= 1; h /= 2) {
    for (let j = h; j < n; j += 2 * h) y[j] = system.solve(h, system.minus(y[j], system.plus(y[j - h], y[j + h])));
    yield step(`Solved for rows ${h} apart`);
  }
}
