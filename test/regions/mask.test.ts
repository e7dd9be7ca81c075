import { releaseMemory } from "fishpak";
import { maskSolver } from "fishpak/solvers";
import { expect, test } from "vitest";
import { maxDifference } from "../support/arrays.js";
import { seeded } from "../support/random.js";

const grid = (nx, ny, isInside) => ({
  nx,
  ny,
  dx: 1,
  dy: 1,
  inside: new Uint8Array(nx * ny).map((_, at) =>
    [[at % nx, Math.floor(at / nx)]].some(([i, j]) => i % (nx - 1) && j % (ny - 1) && isInside(i, j)),
  ),
});

function differenced({ nx, dx, dy, lambda = 0, inside }, u) {
  return u.map((value, at) =>
    inside[at]
      ? (u[at - 1] - 2 * value + u[at + 1]) / dx ** 2 + (u[at - nx] - 2 * value + u[at + nx]) / dy ** 2 + lambda * value
      : value,
  );
}

function roundOff(options) {
  const u = seeded(1).array(options.inside.length);
  const f = differenced(options, u);
  maskSolver(options).solve(f);
  expect(f.every((value, at) => options.inside[at] || value === u[at])).toBe(true);
  return maxDifference(f, u);
}

test("random masks, with lakes, islands and single points", () => {
  const random = seeded(2);
  for (let trial = 0; trial < 60; trial++) {
    const density = random.real(0.1, 1.1);
    const options = grid(random.integer(3, 40), random.integer(3, 40), () => random.real(0, 1) < density);
    const lambda = [0, -3, 0.013][trial % 3];
    expect
      .soft(roundOff({ ...options, dx: random.real(0.5, 2), dy: random.real(0.5, 2), lambda }), `trial ${trial}`)
      .toBeLessThan(1e-11);
  }
});

const basin = grid(257, 200, (i, j) => Math.hypot(i - 128, j - 100) < 120 && Math.hypot(i - 150, j - 90) > 20);

test.each([{ lambda: 0 }, { lambda: -1e-9, dx: 2e4, dy: 1e4 }, { dx: 1e-3, dy: 1 }])(
  "a basin with an island, %j",
  (changes) => expect(roundOff({ ...basin, ...changes })).toBeLessThan(8e-12),
);

test("the land inland may be NaN, and a solver outlives the memory that it used", () => {
  const solver = maskSolver(basin);
  const [first, second] = [0, 1].map(() =>
    seeded(3)
      .array(basin.inside.length)
      .with(0, NaN)
      .with(150 + 257 * 90, NaN),
  );
  solver.solve(first);
  releaseMemory();
  solver.solve(second);
  expect(second).toEqual(first);
  expect(first.filter(Number.isNaN)).toHaveLength(2);
});

const lowest = (n) => 8 * Math.sin(Math.PI / (2 * n)) ** 2;

test("an eigenvalue of the enclosing square alone does no harm", () => {
  expect(roundOff({ ...grid(17, 17, (i, j) => i < 8 || j < 8), lambda: lowest(16) })).toBeLessThan(1e-10);
});

test("what cannot be solved is named, with where and why", () => {
  const square = grid(17, 17, () => true);
  expect(() => maskSolver({ ...square, inside: square.inside.with(17 * 5, 1) })).toThrow(
    /touches the edge of the grid at i = 0, j = 5/,
  );
  expect(() => maskSolver({ ...square, lambda: lowest(16) })).toThrow(
    /singular at i = \d+, j = \d+: lambda = .* is an eigenvalue/,
  );
  expect(() => maskSolver(grid(130, 130, (i, j) => (i + j) % 2))).toThrow(
    /from i = 2, j = 1 .* has 8\d+ points, and the limit is 6000/,
  );
  expect(() => maskSolver({ ...square, lamda: 1 })).toThrow(/"lamda", which is not one of/);
  expect(() => maskSolver(square).solve(new Float64Array(300))).toThrow(
    /289 elements long, for 17 × 17 points, but got 300/,
  );
});
