// Successive over-relaxation, for contrast. On an n × n grid it needs a number of sweeps that grows as n.

import { cosTurn } from "../core/math/turn";
import { type Algorithm, Arithmetic } from "./arithmetic";
import { BlockSystem, type PoissonProblem } from "./block-system";

/** The best factor for the five-point Laplacian on m × n unknowns. */
function bestFactor(m: number, n: number): number {
  const jacobi = (cosTurn(1, 2 * m + 2) + cosTurn(1, 2 * n + 2)) / 2;
  return 2 / (1 + Math.sqrt(1 - jacobi * jacobi));
}

/**
 * Successive over-relaxation. For any number of rows, with zero beyond them. There is a step for each sweep.
 *
 * @param problem The right side `y`, as a list of rows, and the coefficients `a`, `b` and `c` along a row.
 * @param options The relaxation factor `omega`, by default the best for the Laplacian; `tolerance`, by default 1e-12;
 * and the most `sweeps` to make, by default 10,000.
 * @param options.tolerance It stops when no change in a sweep exceeds this fraction of the first sweep's largest.
 * @throws RangeError if that takes more than `sweeps` sweeps.
 */
export function* sor(
  problem: PoissonProblem,
  options: { omega?: number; tolerance?: number; sweeps?: number } = {},
): Algorithm<number[][]> {
  const { ar, y, a, b, c, zero } = new BlockSystem(new Arithmetic(), problem);
  const { omega = bestFactor(zero.length, y.length), tolerance = 1e-12, sweeps = 10_000 } = options;
  const gains = b.map((value) => omega / (value - 2));
  const x = y.map(() => [...zero]);
  yield ar.step("A guess of zero", x);

  for (let sweep = 1, first = 0; sweep <= sweeps; sweep++) {
    let largest = 0;
    x.forEach((row, j) =>
      row.forEach((value, i) => {
        const along = ar.add(ar.mul(a[i], row[i - 1] ?? 0), ar.mul(c[i], row[i + 1] ?? 0));
        const across = ar.add(x[j - 1]?.[i] ?? 0, x[j + 1]?.[i] ?? 0);
        row[i] = ar.add(ar.mul(1 - omega, value), ar.mul(gains[i], ar.sub(y[j][i], ar.add(along, across))));
        largest = Math.max(largest, Math.abs(row[i] - value));
      }),
    );
    yield ar.step(`Sweep ${sweep}`, x);
    if (sweep === 1) first = largest;
    if (!(largest > tolerance * first)) return;
  }
  throw new RangeError(`SOR has not converged in ${sweeps} sweeps, with omega = ${omega}`);
}
