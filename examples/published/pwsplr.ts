// Δu = 16r² on a quarter of the unit disk, with the solution u = r⁴(1 − cos 4θ).
// u is given at r = 1, and ∂u/∂θ = 0 on the straight sides.
import { pwsplr, ref } from "fishpak";
import type { Problem } from "./figure.js";
import { gridPoints, largestError, tabulate } from "./grid.js";

export const pwsplrExample: Problem = {
  title: "PWSPLR: Poisson's equation on a quarter disk",
  source: "Swarztrauber and Sweet, NCAR TN/IA-109 (1975), chapter II",
  run() {
    const exact = (r: number, theta: number): number => r ** 4 * (1 - Math.cos(4 * theta));
    const [m, n] = [50, 48];
    const [rs, thetas] = [gridPoints(0, 1, m), gridPoints(0, Math.PI / 2, n)];
    const f = tabulate((r, theta) => (r === 1 ? exact(r, theta) : 16 * r ** 2), rs, thetas);
    const level = rs.map(() => 0);

    pwsplr(0, 0, 1, m, 5, null, null, 0, Math.PI / 2, n, 3, level, level, 0, f, m + 1, ref(0), ref(0), null);

    return [
      {
        label: "discretisation error",
        computed: largestError(f, tabulate(exact, rs, thetas)),
        published: "6.19134E-04",
      },
    ];
  },
};
