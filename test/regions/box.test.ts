import { dimension } from "fishpak/fortran";
import { boxSolver } from "fishpak/solvers";
import { expect, test } from "vitest";
import { maxDifference, maxDifferenceUpToConstant, range } from "../support/arrays.js";
import { differenceBox, isSingular, randomBox, randomField } from "../support/box.js";
import { seeded } from "../support/random.js";

const NAMES = ["periodic", "dirichlet", ["dirichlet", "neumann"], "neumann", ["neumann", "dirichlet"]];

test.each([1, 2, 3])("recovers a random field in %i dimensions, at any size", (rank) => {
  const random = seeded(rank);
  for (let trial = 0; trial < 100; trial++) {
    const [panels, codes] = [
      [1, trial % 2 ? 3 : 26],
      [0, 4],
    ].map((ends) => range(1, rank).map(() => random.integer(...ends)));
    const [axes, lambda] = [randomBox(panels, codes, random), trial % 3 ? 0 : -2];
    const u = randomField(axes, random);
    const f = differenceBox(axes, lambda, u);
    const solver = boxSolver({
      axes: axes.map(({ from, to, panels, code }) => ({ from, to, panels, boundary: NAMES[code] })),
      lambda,
    });
    const removed = solver.solve(
      f,
      axes.map(({ lower, upper }) => ({ lower: lower ?? undefined, upper: upper ?? undefined })),
    );
    expect
      .soft((isSingular(axes, lambda) ? maxDifferenceUpToConstant : maxDifference)(f, u), `${panels}; ${codes}`)
      .toBeLessThan(1e-12);
    expect(Math.abs(removed)).toBeLessThan(1e-11);
  }
});

test("a staggered axis takes its values from the sides", () => {
  const solver = boxSolver({
    axes: [
      { panels: 4, to: 4, boundary: ["dirichlet", "neumann"], staggered: true },
      { panels: 1, boundary: "neumann" },
    ],
  });
  const f = new Array(8).fill(0);
  solver.solve(f, [{ lower: 1, upper: 2 }]);
  expect(solver.shape).toEqual([4, 2]);
  expect(maxDifference(f, [2, 4, 6, 8, 2, 4, 6, 8])).toBeLessThan(1e-14);
});

test("mistakes are named", () => {
  expect(() => boxSolver({ axes: [{ panels: 4, boundary: ["periodic", "neumann"] }] })).toThrow(
    /axes\[0\].boundary must be/,
  );
  expect(() => boxSolver({ axes: [] })).toThrow(/1, 2 or 3/);
  const [axis, grid] = [{ panels: 4, boundary: "dirichlet" }, dimension(3, 5)];
  expect(() => boxSolver({ axes: [axis], lambda: 32 })).toThrow(/lambda = 32 is an eigenvalue/);
  expect(() => boxSolver({ axes: [axis, { ...axis, panels: 2 }], lambda: 32 }).solve(grid)).toThrow(
    /5 × 3, but got 3 × 5/,
  );
  const line = boxSolver({ axes: [{ panels: 2, boundary: "dirichlet" }] });
  expect(() => line.solve([0, 0, 0], [{ lower: 1 }])).toThrow(
    /sides\[0\].lower is not used, since the values at that end go in f/,
  );
});
