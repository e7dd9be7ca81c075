// The round-off test on two irregular regions: difference a random field, solve, and compare.
import { maskSolver } from "fishpak/solvers";
import { type Problem, roundOff } from "./figure.js";
import { largestError } from "./grid.js";

/** On a square of n panels a side. */
function roundTrip(n: number, isInside: (i: number, j: number) => boolean): { error: number; boundaryPoints: number } {
  const nx = n + 1;
  let state = 1;
  const u = new Float64Array(nx * nx).map(() => (2 * (state = (state * 48271) % 2147483647)) / 2147483647 - 1);
  const inside = Array.from(u, (_, at) => [at % nx, Math.floor(at / nx)]).map(
    ([i, j]) => i % n > 0 && j % n > 0 && isInside(i, j),
  );
  const f = u.map((value, at) => (inside[at] ? u[at - 1] + u[at + 1] + u[at - nx] + u[at + nx] - 4 * value : value));
  const { solve, boundaryPoints } = maskSolver({ nx, ny: nx, dx: 1, dy: 1, inside });
  solve(f);
  return { error: largestError(f, u), boundaryPoints };
}

export const octagonExample: Problem = {
  title: "maskSolver, an octagon",
  source: "Temperton (1977)",
  brief: true,
  run() {
    const [n, q] = [60, 18];
    const { error, boundaryPoints } = roundTrip(n, (i, j) => Math.min(i, n - i) + Math.min(j, n - j) > q);
    return [{ label: "boundary points", computed: boundaryPoints, published: "68" }, roundOff("error", error, 1e-13)];
  },
};

export const lShapeExample: Problem = {
  title: "maskSolver, an L-shaped basin",
  source: "Blayo and Le Provost (1993)",
  brief: true,
  run: () => [roundOff("error", roundTrip(128, (i, j) => i < 64 || j < 64).error, 1e-13)],
};
