// (1 + x)² u_xx − 2(1 + x) u_x + u_yy = 3(1 + x)⁴ sin y on [0, 1] × [−π, π], with the solution u = (1 + x)⁴ sin y.
// ∂u/∂x = 4 sin y at x = 0, u = 16 sin y at x = 1, and y is periodic. POIS takes the equations multiplied by Δy².
import { pois, ref } from "fishpak";
import type { Problem } from "./figure.js";
import { gridPoints, largestError, tabulate } from "./grid.js";

const exact = (x: number, y: number): number => (1 + x) ** 4 * Math.sin(y);

/** The equations for m × n unknowns, and the solution of the differential equation. */
export function poisSystem(m: number, n: number) {
  const [dx, dy] = [1 / m, (2 * Math.PI) / n];
  const [xs, ys] = [gridPoints(0, 1, m).slice(0, m), gridPoints(-Math.PI, Math.PI, n).slice(0, n)];

  const diffusion = (x: number): number => (((1 + x) * dy) / dx) ** 2;
  const drift = (x: number): number => ((1 + x) * dy ** 2) / dx;
  const a = xs.map((x) => diffusion(x) + drift(x));
  const b = xs.map((x) => -2 * diffusion(x));
  const c = xs.map((x) => diffusion(x) - drift(x));
  const f = tabulate((x, y) => 3 * dy ** 2 * exact(x, y), xs, ys);

  // The point left of x = 0 is u(Δx) − 2Δx ∂u/∂x, and the point at x = 1 is known.
  ys.forEach((y, j) => {
    f[m * j] += a[0] * 2 * dx * 4 * Math.sin(y);
    f[m * j + m - 1] -= c[m - 1] * exact(1, y);
  });
  c[0] += a[0];
  a[0] = c[m - 1] = 0;

  return { a, b, c, y: f, solution: tabulate(exact, xs, ys) };
}

export const poisExample: Problem = {
  title: "POIS: a separable equation with variable coefficients in x",
  source: "Swarztrauber and Sweet, NCAR TN/IA-109 (1975), chapter VI",
  run() {
    const [m, n] = [20, 120];
    const { a, b, c, y, solution } = poisSystem(m, n);
    const ierror = ref(0);
    pois(0, 0, n, 1, m, a, b, c, m, y, ierror, null);

    // The report prints 7.94113E-03. Its sixth digit is wrong: these equations have the exact answer 7.941082954E-03.
    return [
      { label: "IERROR", computed: ierror.value, published: "0" },
      { label: "discretisation error", computed: largestError(y, solution), published: "7.9411E-03" },
    ];
  },
};
