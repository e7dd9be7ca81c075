// Poisson's equation on the unit square in the stretched coordinates x = s², y = t², with the solution u = (st)⁵:
// (1/2s) ∂/∂s (u_s/2s) + (1/2t) ∂/∂t (u_t/2t) = 15/4 st (s⁴ + t⁴), and u given on all four sides.
import { blktri, ref } from "fishpak";
import type { Problem } from "./figure.js";
import { gridPoints, largestError, tabulate } from "./grid.js";

const exact = (s: number, t: number): number => (s * t) ** 5;

/** The interior points of one direction, and the three diagonals of its difference operator. */
function stretchedAxis(unknowns: number): { points: number[]; a: number[]; b: number[]; c: number[] } {
  const h = 1 / (unknowns + 1);
  const points = gridPoints(0, 1, unknowns + 1).slice(1, -1);
  const a = points.map((s) => 1 / (4 * h * h * s * (s - h / 2)));
  const c = points.map((s) => 1 / (4 * h * h * s * (s + h / 2)));
  return { points, a, b: a.map((lower, i) => -lower - c[i]), c };
}

/** The equations for m × n unknowns, and the solution of the differential equation. */
export function blktriSystem(m: number, n: number) {
  const { points: ss, a: am, b: bm, c: cm } = stretchedAxis(m);
  const { points: ts, a: an, b: bn, c: cn } = stretchedAxis(n);
  const y = tabulate((s, t) => 3.75 * s * t * (s ** 4 + t ** 4), ss, ts);

  // The values at s = 1 and t = 1 move to the right side. Those at s = 0 and t = 0 are zero.
  ts.forEach((t, j) => (y[m * j + m - 1] -= cm[m - 1] * exact(1, t)));
  ss.forEach((s, i) => (y[m * (n - 1) + i] -= cn[n - 1] * exact(s, 1)));

  return { an, bn, cn, am, bm, cm, y, solution: tabulate(exact, ss, ts) };
}

export const blktriExample: Problem = {
  title: "BLKTRI: Poisson's equation on a stretched grid",
  source: "Swarztrauber and Sweet, NCAR TN/IA-109 (1975), chapter VII",
  run() {
    const [m, n] = [50, 63];
    const { an, bn, cn, am, bm, cm, y, solution } = blktriSystem(m, n);
    const ierror = ref(0);
    for (const iflg of [0, 1]) blktri(iflg, 1, n, an, bn, cn, 1, m, am, bm, cm, m, y, ierror, null);

    return [
      { label: "IERROR", computed: ierror.value, published: "0" },
      { label: "discretisation error", computed: largestError(y, solution), published: "1.6478E-05" },
    ];
  },
};
