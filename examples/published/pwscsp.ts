// Two problems in half of the unit ball, with u given at r = 1 and ∂u/∂θ = 0 on the equator.
// The first has the solution r⁴cos⁴θ. The second is the first Fourier mode in longitude of a harmonic function, r sin θ.
import { pwscsp } from "fishpak";
import type { Problem } from "./figure.js";
import { gridPoints, largestError, tabulate } from "./grid.js";

export const pwscspExample: Problem = {
  title: "PWSCSP: axisymmetric problems in a ball",
  source: "Swarztrauber and Sweet, NCAR TN/IA-109 (1975), chapter IV",
  run() {
    const [m, n] = [36, 32];
    const [thetas, rs] = [gridPoints(0, Math.PI / 2, m), gridPoints(0, 1, n)];
    const level = rs.map(() => 0);
    const solve = (mbdcnd: number, nbdcnd: number, lambda: number, f: Float64Array): void =>
      void pwscsp(0, 0, Math.PI / 2, m, mbdcnd, null, level, 0, 1, n, nbdcnd, null, null, lambda, f, m + 1, 0, 0, null);

    const quartic = (theta: number, r: number): number => (r * Math.cos(theta)) ** 4;
    const first = tabulate((theta, r) => (r === 1 ? quartic(theta, r) : 12 * (r * Math.cos(theta)) ** 2), thetas, rs);
    solve(6, 5, 0, first);

    const linear = (theta: number, r: number): number => r * Math.sin(theta);
    const second = tabulate((theta, r) => (r === 1 ? linear(theta, r) : 0), thetas, rs);
    const dphi = Math.PI / 72;
    solve(2, 1, (-2 * (1 - Math.cos(dphi))) / dphi ** 2, second);

    return [
      { label: "first error", computed: largestError(first, tabulate(quartic, thetas, rs)), published: "7.9984E-04" },
      { label: "second error", computed: largestError(second, tabulate(linear, thetas, rs)), published: "5.8682E-05" },
    ];
  },
};
