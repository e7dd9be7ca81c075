// Whether a positive λ is an eigenvalue of a region, as far as its solver can tell.
//
// The pivots of the capacitance matrix do not show this reliably. Inverse iteration does: it finds the mode nearest to λ,
// and if that is at λ, then no solution has it for a right side, and the residual is as large as the mode itself.
//
// The test costs at most STEPS solves. It is skipped for λ ≤ 0, where the operator is definite.

import type { Mask } from "./mask";

/**
 * The relative residual at which a solution is not worth returning: it may have fewer than two right digits. The figure
 * is not tuned.
 */
const USELESS = 0.01;
/**
 * The number of steps of inverse iteration. A resonant mode dominates after one step, and the others are a safety
 * margin that is not tuned.
 */
const STEPS = 3;

/** Numbers between −½ and ½ from Park and Miller's generator. They are always the same, so a verdict repeats. */
export function randomSequence(): () => number {
  let seed = 1;
  return () => (seed = (seed * 16807) % 2147483647) / 2147483647 - 0.5;
}

/** The point at which the resonant mode is largest, if there is one. `solve` works in place on the mask's grid. */
export function resonantPoint(mask: Mask, solve: (values: Float64Array) => void): number | undefined {
  const { nx, inside, rectangle } = mask;
  const { cx, cy, lambda } = rectangle;
  if (lambda <= 0) return undefined;
  const rounding = Number.EPSILON * (4 * cx + 4 * cy + lambda);
  // Start from random values, since a start with any symmetry would lack some modes.
  const next = randomSequence();
  let f = Float64Array.from(inside, (set) => set && next());
  let peak = inside.indexOf(1);
  for (let step = 0; step < STEPS; step++) {
    const u = f.slice();
    solve(u);
    let residual = 0;
    for (let at = 0; at < u.length; at++) {
      if (!inside[at]) continue;
      const laplacian = cx * (u[at - 1] - 2 * u[at] + u[at + 1]) + cy * (u[at - nx] - 2 * u[at] + u[at + nx]);
      residual = Math.max(residual, Math.abs(laplacian + lambda * u[at] - f[at]));
      if (Math.abs(u[at]) > Math.abs(u[peak])) peak = at;
    }
    const largest = Math.abs(u[peak]);
    if (!(residual + rounding * largest < USELESS)) return peak;
    f = u.map((value) => value / largest);
  }
  return undefined;
}
