// Δu − 4u = f on [0, 2] × [−1, 3], with the solution u = x² cos(π(y + 1)/2).
// u is given at x = 0, ∂u/∂x is given at x = 2, and y is periodic.
import { pwscrt, ref } from "fishpak";
import type { Problem } from "./figure.js";
import { gridPoints, largestError, tabulate } from "./grid.js";

const wave = (y: number): number => Math.cos((Math.PI * (y + 1)) / 2);
const exact = (x: number, y: number): number => x ** 2 * wave(y);
const rightSide = (x: number, y: number): number => 2 * wave(y) - (4 + Math.PI ** 2 / 4) * exact(x, y);

export const pwscrtExample: Problem = {
  title: "PWSCRT: the Helmholtz equation on a rectangle",
  source: "Swarztrauber and Sweet, NCAR TN/IA-109 (1975), chapter I",
  run() {
    const [m, n] = [100, 80];
    const [xs, ys] = [gridPoints(0, 2, m), gridPoints(-1, 3, n)];
    const f = tabulate((x, y) => (x === 0 ? exact : rightSide)(x, y), xs, ys);
    const bdb = ys.map((y) => 4 * wave(y));
    const ierror = ref(0);

    pwscrt(0, 0, 2, m, 2, null, bdb, -1, 3, n, 0, null, null, -4, f, m + 1, ref(0), ierror, null);

    return [
      { label: "IERROR", computed: ierror.value, published: "0" },
      { label: "discretisation error", computed: largestError(f, tabulate(exact, xs, ys)), published: "5.35989E-04" },
    ];
  },
};
