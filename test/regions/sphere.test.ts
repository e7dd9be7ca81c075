import { releaseMemory } from "fishpak";
import { sphereSolver } from "fishpak/solvers";
import { describe, expect, test } from "vitest";
import { maxAbs, maxDifference } from "../support/arrays.js";
import { differenced, randomField } from "../support/sphere.js";

const { sin, cos, PI } = Math;
const GENERAL = {
  c1: (t) => 1.2 + sin(t),
  c2: (t) => 0.3 * cos(t),
  c3: (t) => 1 + 0.5 * sin(2 * t),
  c4: (t) => 2 - t,
  c5: (t) => 0.4 + t,
  c6: (t) => -1 - t * t,
};

describe.each([
  [1, 5],
  [2, 3],
  [15, 12],
  [96, 49],
  [142, 30],
])("%i × %i", (longitudes, latitudes) => {
  const shape = { longitudes, latitudes, radius: 1.5, longitudinal: "differences" };

  test.each([{}, { c6: () => 37.3 }])(
    "recovers a random field with all six coefficients, definite or not",
    (changes) => {
      const [options, u] = [{ ...shape, ...GENERAL, ...changes }, randomField(longitudes, latitudes)];
      const f = differenced(options, u);
      expect(sphereSolver(options).solve(f)).toBe(0);
      expect(maxDifference(f, u)).toBeLessThan(1e-11);
    },
  );

  test.each([GENERAL.c5, () => 0])("with c6 = 0, returns the constant that it removed", (c5) => {
    const options = { ...shape, ...GENERAL, c5, c6: () => 0 };
    const given = differenced(options, randomField(longitudes, latitudes));
    const f = given.map((value) => value + 7);
    expect(sphereSolver(options).solve(f)).toBeCloseTo(7, 10);
    expect(maxDifference(differenced(options, f), given) / maxAbs(given)).toBeLessThan(1e-13);
  });
});

test("by default it is the Laplacian, exact in longitude and of second order in latitude", () => {
  const [coarse, fine] = [33, 65].map((latitudes) => {
    const u = new Float64Array(8 * latitudes).map(
      (_, k) => sin((PI * Math.floor(k / 8)) / (latitudes - 1)) ** 3 * cos((3 * PI * k) / 4),
    );
    const f = Array.from(u, (value) => -12 * value);
    sphereSolver({ longitudes: 8, latitudes }).solve(f);
    return maxDifference(f, u);
  });
  expect(Math.log2(coarse / fine)).toBeCloseTo(2, 1);
});

test("solvers of one shape keep their own factors, and outlive the memory that they used", () => {
  const shape = { longitudes: 12, latitudes: 21, radius: 1, longitudinal: "differences" };
  const problems = [-1, 150].map((c6) => ({ ...shape, ...GENERAL, c6: () => c6 }));
  const solvers = problems.map((options) => sphereSolver(options));
  const u = randomField(12, 21);
  for (const release of [false, false, true]) {
    if (release) releaseMemory();
    solvers.forEach((solver, k) => {
      const f = differenced(problems[k], u);
      solver.solve(f);
      expect(maxDifference(f, u)).toBeLessThan(1e-11);
    });
  }
});

test("bad coefficients are named", () => {
  const shape = { longitudes: 8, latitudes: 9 };
  expect(() => sphereSolver({ ...shape, c3: 0 })).toThrow(/singular for wavenumber 0/);
  expect(() => sphereSolver({ ...shape, c6: (t) => 1 / t })).toThrow(/c6 at latitude 0 must be finite/);
});
