// FACR(l) (Swarztrauber 1977): l steps of Buneman's reduction, Fourier analysis on the rows that are left, and l steps back.
// Each step halves the transforms' work and adds a fixed amount, so the best l is near log₂ log₂ n − 1.

import { floorLog2 } from "../core/math/factors";
import { type Algorithm, Arithmetic, tabulate } from "./arithmetic";
import { BlockSystem, type PoissonProblem } from "./block-system";
import { Reduction } from "./buneman";
import { inSineModes } from "./fourier-analysis";

/**
 * FACR(l): l steps of cyclic reduction, and Fourier analysis on the rows that are left. For 2^k − 1 rows, with zero
 * beyond them, and 0 ≤ l < k. The Fourier steps show only the rows that are left.
 *
 * @param problem The right side `y`, as a list of rows, and the coefficients `a`, `b` and `c` along a row.
 * @param l The number of reduction steps before the Fourier analysis.
 */
export function* facr(problem: PoissonProblem, l: number): Algorithm<number[][]> {
  const system = new BlockSystem(new Arithmetic(), problem);
  const reduction = new Reduction(system, "dirichlet", 1);
  const { n, q } = reduction;
  if (!Number.isInteger(l) || l < 0 || l >= floorLog2(n))
    throw new RangeError(`l must be from 0 to ${floorLog2(n) - 1}, but is ${l}`);
  const spacing = 1 << l;
  yield reduction.step("The right side");
  for (let h = 1; h < spacing; h *= 2) {
    reduction.reduce(h);
    yield reduction.step(`Reduced to rows ${2 * h} apart`);
  }

  // Solving for x − p needs no multiplication by the reduced matrix.
  const left = tabulate(n / spacing - 1, (t) => (t + 1) * spacing);
  const p = (j: number) => reduction.pOf(j, spacing);
  let rows = left.map((j) => system.minus(q[j], reduction.around(j, spacing, p)));
  for (const step of inSineModes(system, spacing, rows)) {
    rows = step.state.map((row) => [...row]);
    yield step;
  }
  left.forEach((j, t) => (q[j] = system.plus(p(j), rows[t])));

  for (let h = spacing / 2; h >= 1; h /= 2) {
    reduction.substitute(h);
    yield reduction.step(`Solved for rows ${h} apart`);
  }
}
