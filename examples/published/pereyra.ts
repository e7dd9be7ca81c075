// Poisson's equation in the unit disk with h = 1/23, and the solution sin(ax + by), before and after each correction.
import { curvedSolver } from "fishpak/solvers";
import type { Figure, Problem } from "./figure.js";

/** a, b, the degree, and for 0, 1 and 2 corrections, the root mean square error and the largest. */
const TABLES: [number, number, number, string[]][] = [
  [2, -7, 2, ["4.7E-03 8.8E-03", "3.3E-04 1.3E-03", "3.4E-04 1.4E-03"]],
  [2, -7, 6, ["4.8E-03 9.2E-03", "2.8E-05 5.3E-05", "3.4E-06 1.3E-05"]],
  [1, 1, 6, ["1.0E-05 1.9E-05", "5.4E-10 1.0E-09", "3.4E-12 5.6E-12"]],
];

export const pereyraExample: Problem = {
  title: "curvedSolver, Tables 1 and 2",
  source: "Pereyra, Proskurowski and Widlund (1977)",
  brief: true,
  run: () =>
    TABLES.flatMap(([a, b, degree, columns]) =>
      columns.flatMap((column, corrections) => {
        const exact = (x: number, y: number): number => Math.sin(a * x + b * y);
        const disk = curvedSolver({
          region: (x, y) => x * x + y * y - 1,
          bounds: [-1, 1, -1, 1],
          h: 1 / 23,
          degree,
          corrections,
        });
        const { x, y, u } = disk.solve((x, y) => -(a * a + b * b) * exact(x, y), exact);
        const errors = u.map((value, k) => Math.abs(value - exact(x[k], y[k])));
        const norms = [Math.hypot(...errors) / Math.sqrt(u.length), Math.max(...errors)];
        return column.split(" ").map((published, k): Figure => ({
          label: `${k ? "error" : "rms"}, ${corrections} corrections`,
          computed: norms[k],
          published,
          between: [0, 2 * Number(published)],
        }));
      }),
    ),
};
