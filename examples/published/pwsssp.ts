// Δu = 2 − 6 sin²θ sin²φ on the northern hemisphere, with ∂u/∂θ = 0 on the equator.
// The solution is u = sin²θ sin²φ plus any constant.
import { pwsssp, ref } from "fishpak";
import type { Problem } from "./figure.js";
import { gridPoints, largestError, tabulate } from "./grid.js";

export const pwssspExample: Problem = {
  title: "PWSSSP: a singular problem on a hemisphere",
  source: "Swarztrauber and Sweet, NCAR TN/IA-109 (1975), chapter V",
  run() {
    const exact = (theta: number, phi: number): number => (Math.sin(theta) * Math.sin(phi)) ** 2;
    const [m, n] = [18, 72];
    const [thetas, phis] = [gridPoints(0, Math.PI / 2, m), gridPoints(0, 2 * Math.PI, n)];
    const f = tabulate((theta, phi) => 2 - 6 * exact(theta, phi), thetas, phis);
    const [bdtf, pertrb] = [phis.map(() => 0), ref(0)];

    pwsssp(0, 0, Math.PI / 2, m, 6, null, bdtf, 0, 2 * Math.PI, n, 0, null, null, 0, f, m + 1, pertrb, ref(0), null);

    return [
      { label: "PERTRB", computed: pertrb.value, published: "6.3220E-04" },
      {
        label: "discretisation error",
        computed: largestError(f, tabulate(exact, thetas, phis)),
        published: "3.3811E-03",
      },
    ];
  },
};
