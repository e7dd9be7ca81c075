// The fast solver for the box that contains a three-dimensional region. The solution is periodic in x and y, zero below
// the mesh, and open above it. The operator is hz²·(−Δ + c), by seven points. The grid's axes are z, x, y.
//
// Transforms in x and y leave a recurrence in z for each mode, so N points cost O(N log N). dipoles.ts uses it (O'Leary
// and Widlund 1979). Where a mode decays, let r be the root of r + 1/r = 2 + shift with |r| < 1, and E the step
// upwards. The operator is then (1 − rE)(1 − r/E)/r: one stable recurrence down, and one up.

import { heap } from "../runtime/memory";
import { planFor } from "../runtime/plans";
import { inModes } from "../separable/fourier";
import type { Grid, Triple } from "../grids/grid";
import { basisOf } from "../separable/wave";
import { spacingsOf } from "./solid";

/** Solves −v[k−1] + (2 + shift)·v[k] − v[k+1] = f[k] in place, with v = 0 before the first. */
function solveColumn(v: Float64Array, at: number, end: number, shift: number): void {
  const t = 2 + shift;
  if (shift > 0 || shift < -4) {
    // The solution decays upwards by this ratio, and the operator factors into two recurrences with it.
    const ratio = 2 / (t + Math.sign(t) * Math.sqrt(shift * (shift + 4)));
    for (let k = end - 1, above = 0; k >= at; k--) v[k] = above = ratio * (v[k] + above);
    for (let k = at + 1; k < end; k++) v[k] += ratio * v[k - 1];
    return;
  }
  // Otherwise the mode oscillates. Start from Σ cos(kφ)·f[k], where t = 2 cos φ, and march.
  let value = 0;
  for (let k = at, before = 1, cos = t / 2; k < end; k++, [before, cos] = [cos, t * cos - before]) value += cos * v[k];
  for (let k = at, below = 0; k < end; k++) [v[k], below, value] = [value, value, t * value - below - v[k]];
}

export function halfSpaceSolver(sizes: Triple, c: number): (grid: Grid) => void {
  const spacings = spacingsOf(sizes);
  const bases = planFor("half-space", sizes.slice(0, 2), () =>
    [0, 1].map((axis) =>
      basisOf({ size: sizes[axis], coupling: 1, lower: "periodic", upper: "periodic", staggered: false }),
    ),
  );
  const [x, y] = bases.map(({ eigenvalues }, axis) =>
    eigenvalues.map((value) => value * (spacings[2] / spacings[axis]) * (spacings[2] / spacings[axis])),
  );
  const own = c * spacings[2] * spacings[2];
  return (grid) =>
    inModes(bases, grid, (at, pitch, rows, l) => {
      for (let m = 0; m < rows; m++) solveColumn(heap(), at + m * pitch, at + m * pitch + sizes[2], own + x[l] + y[m]);
    });
}
