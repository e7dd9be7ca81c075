import { curvedSolver } from "fishpak/solvers";
import { expect, test } from "vitest";
import { maxDifference, range } from "../support/arrays.js";
import { seeded } from "../support/random.js";

const bounds = [-1.5, 1.5, -1.5, 1.5];
const smooth = (x, y) => Math.exp(x) * Math.sin(3 * y);

function error(options, exact = smooth, laplacian = (x, y) => -8 * smooth(x, y)) {
  const { x, y, u } = curvedSolver({ bounds, ...options }).solve(laplacian, exact);
  return maxDifference(
    u,
    x.map((_, k) => exact(x[k], y[k])),
  );
}

const REGIONS = {
  ellipse: (x, y) => (x - 0.1) ** 2 / 1.5 + (y + 0.03) ** 2 + 0.4 * x * y - 1,
  ring: (x, y) => Math.abs(Math.hypot(x, y) - 0.83) - 0.4,
  flower: (x, y) => Math.hypot(x, y) - 1 - 0.1 * Math.cos(3 * Math.atan2(y, x)),
};

test.each(Object.keys(REGIONS))("the order is 2, 4 and about 6 in the %s", (name) => {
  [1.9, 3.7, 5.3].forEach((least, corrections) => {
    const [coarse, fine] = [1 / 20, 1 / 80].map((h) => error({ region: REGIONS[name], h, corrections }));
    expect.soft(Math.log2(coarse / fine) / 2, `${corrections} corrections`).toBeGreaterThan(least);
  });
});

test.each(range(2, 6))("a quadratic is exact at degree %i", (degree) => {
  expect(
    error(
      { region: REGIONS.ring, h: 0.07, degree },
      (x, y) => x * x + x * y - 3 * y,
      () => 2,
    ),
  ).toBeLessThan(1e-11);
});

test("a disk is solved however its edge grazes the mesh", () => {
  const random = seeded(1);
  for (const radius of [1, 1 + 1e-15, 1 + 1e-9, 1.0001, ...random.array(25, 0.6, 1.4)])
    expect.soft(error({ region: (x, y) => Math.hypot(x, y) - radius, h: 0.05 }), `radius ${radius}`).toBeLessThan(3e-6);
});

test("a square whose sides lie on the mesh", () => {
  expect(
    error({ region: (x, y) => Math.max(Math.abs(x), Math.abs(y)) - 1, bounds: [-1, 1, -1, 1], h: 1 / 32 }),
  ).toBeLessThan(1e-7);
});

test("what cannot be solved is named, with where and why", () => {
  const strip = { region: (x, y) => x * x + (y / 0.12) ** 2 - 1, bounds, h: 0.05 };
  expect(() => curvedSolver(strip)).toThrow(
    /too thin for its mesh at \(-?[\d.]+, -?[\d.]+\): the line along y has \d of the 6 points/,
  );
  expect(error({ ...strip, h: 0.02, degree: 2 })).toBeLessThan(1e-4);
  expect(() => curvedSolver({ ...strip, bounds: [0, 1, -1, 1] })).toThrow(/beyond its bounds, at \(-0.05, -0.1\)/);
  expect(() => curvedSolver({ ...strip, bounds: [2, 3, 2, 3] })).toThrow(/no mesh point/);
  expect(() => curvedSolver({ ...strip, degree: 7 })).toThrow(/degree must be from 1 to 6/);
  expect(() => curvedSolver({ ...strip, region: (x) => x > 0 })).toThrow(
    /region\(.*\) must be a number, but got false/,
  );
  expect(() =>
    curvedSolver({
      region: (x, y) => Math.max(Math.abs(x) - 40, Math.abs(y) - 0.1),
      bounds: [-41, 41, -1, 1],
      h: 0.02,
    }),
  ).toThrow(/limit is 6000/);
});
