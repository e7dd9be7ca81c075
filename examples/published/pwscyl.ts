// Δu = f in the unit cylinder, with the solution u = (rz)⁴ plus any constant. Only derivatives are given.
import { pwscyl, ref } from "fishpak";
import type { Problem } from "./figure.js";
import { gridPoints, largestError, tabulate } from "./grid.js";

export const pwscylExample: Problem = {
  title: "PWSCYL: a singular problem in a cylinder",
  source: "Swarztrauber and Sweet, NCAR TN/IA-109 (1975), chapter III",
  run() {
    const [m, n] = [50, 100];
    const [rs, zs] = [gridPoints(0, 1, m), gridPoints(0, 1, n)];
    const f = tabulate((r, z) => 4 * (r * z) ** 2 * (4 * z ** 2 + 3 * r ** 2), rs, zs);
    const [bdb, bdc, bdd] = [zs.map((z) => 4 * z ** 4), rs.map(() => 0), rs.map((r) => 4 * r ** 4)];
    const pertrb = ref(0);

    pwscyl(0, 0, 1, m, 6, null, bdb, 0, 1, n, 3, bdc, bdd, 0, f, m + 1, pertrb, ref(0), null);

    const exact = tabulate((r, z) => (r * z) ** 4, rs, zs);
    const constant = f.reduce((sum, u, at) => sum + u - exact[at], 0) / f.length;
    return [
      { label: "PERTRB", computed: pertrb.value, published: "2.26743E-04" },
      {
        label: "discretisation error",
        computed: largestError(
          f.map((u) => u - constant),
          exact,
        ),
        published: "3.73672E-04",
      },
    ];
  },
};
