// Δu − 2u = f on [0, 1] × [0, 2π] × [0, π/2], with the solution u = x⁴ sin y cos z.
// u is given at both ends in x and at z = 0, ∂u/∂z is given at z = π/2, and y is periodic.
import { d03faf, ref } from "fishpak";
import type { Problem } from "./figure.js";
import { gridPoints, largestError, tabulate } from "./grid.js";

const { PI, sin, cos } = Math;
const exact = (x: number, y: number, z: number): number => x ** 4 * sin(y) * cos(z);
const rightSide = (x: number, y: number, z: number): number => (12 * x ** 2 - 4 * x ** 4) * sin(y) * cos(z);

export const d03fafExample: Problem = {
  title: "D03FAF: the Helmholtz equation in a box",
  source: "NAG Fortran Library routine document D03FAF, section 9",
  run() {
    const [l, m, n] = [16, 32, 20];
    const [xs, ys, zs] = [gridPoints(0, 1, l), gridPoints(0, 2 * PI, m), gridPoints(0, PI / 2, n)];
    const f = tabulate((x, y, z) => (x === 0 || x === 1 || z === 0 ? exact : rightSide)(x, y, z), xs, ys, zs);
    const bdzf = tabulate((x, y) => -(x ** 4) * sin(y), xs, ys);
    const w = new Float64Array(2 * (n + 1) * Math.max(l, m) + 3 * l + 3 * m + 4 * n + 6);

    // prettier-ignore
    d03faf(
      0, 1, l, 1, null, null,
      0, 2 * PI, m, 0, null, null,
      0, PI / 2, n, 2, null, bdzf,
      -2, l + 1, m + 1, f, ref(0), w, w.length, ref(0),
    );

    const error = largestError(f, tabulate(exact, xs, ys, zs));
    return [{ label: "discretisation error", computed: error, published: "5.176553E-04" }];
  },
};
