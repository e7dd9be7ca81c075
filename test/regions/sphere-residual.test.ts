import { sphereSolver } from "fishpak/solvers";
import { describe, expect, test } from "vitest";
import { maxAbs, maxDifference, range } from "../support/arrays.js";
import { seeded } from "../support/random.js";
import { differenced, randomField } from "../support/sphere.js";

const { sin, cos, exp, PI } = Math;
const none = () => 0;

/** A problem in random units, whose drift reaches a cell Péclet number of `peclet`. c6 is `own` times c3/a². */
function randomProblem(seed, peclet, own) {
  const random = seeded(seed);
  const [longitudes, latitudes] = [
    [random.integer(1, 6), random.integer(100, 300)],
    [random.integer(60, 150), random.integer(3, 6)],
    [random.integer(8, 40), random.integer(8, 40)],
  ][seed % 3];
  const [radius, scale] = [10 ** random.real(-8, 8), 10 ** random.real(-30, 30)];
  const [aspect, contrast, wind] = [10 ** random.real(-3, 3), random.real(-3, 3), random.real(-20, 20)];
  const c3 = (t) => scale * exp(contrast * sin(t));
  const drift = (random.real() * peclet * 2 * (latitudes - 1)) / (PI * radius);
  return {
    longitudes,
    latitudes,
    radius,
    longitudinal: "differences",
    c1: (t) => aspect * c3(t),
    c2: (t) => 0.2 * Math.sqrt(aspect) * c3(t) * cos(t),
    c3,
    c4: (t) => (wind * c3(t)) / radius,
    c5: (t) => drift * c3(t),
    c6: (t) => (own * c3(t)) / (radius * radius),
  };
}

/** The largest residual, each relative to what a rough field of u's size gives along that latitude. */
function relativeResidual(problem, u, f) {
  const { longitudes: m, latitudes: n } = problem;
  const [got, rough] = [u, randomField(m, n).map((value) => value * maxAbs(u))].map((x) => differenced(problem, x));
  const row = (values, j, reach = 0) => values.subarray(m * Math.max(0, j - reach), m * (j + 1 + reach));
  return Math.max(...range(0, n - 1).map((j) => maxDifference(row(got, j), row(f, j)) / maxAbs(row(rough, j, 2))));
}

describe.each([0, 0.05, 0.9, 3])("with a cell Péclet number up to %f", (peclet) => {
  test.each([0, -1e-20, 1e-13, -1e-6, -1, 37.3, -1e12])("and c6 of %f, the residual is rounding error", (own) => {
    for (const seed of range(1, 9)) {
      const problem = randomProblem(seed, peclet, own);
      const f = differenced(problem, randomField(problem.longitudes, problem.latitudes));
      const u = f.slice();
      const removed = sphereSolver(problem).solve(u);
      expect(
        relativeResidual(
          problem,
          u,
          f.map((value) => value - removed),
        ),
      ).toBeLessThan(1e-11);
    }
  });
});

describe.each([-1e-8, -1e-14, 1e-14, -1e-100])("c6 = %f is kept", (c6) => {
  test.each([1, 6.371e6])("on a sphere of radius %f", (radius) => {
    const own = c6 / (radius * radius);
    const f = new Float64Array(36 * 181).fill(own);
    sphereSolver({ longitudes: 36, latitudes: 181, radius, c6: own }).solve(f);
    expect(maxAbs(f.map((value) => value - 1))).toBeLessThan(1e-13);
  });

  test.each([
    ["northward drift", () => 1, () => -9],
    ["southward drift", () => 1, () => 9],
    ["drift towards the equator", () => 1, (t) => 20 * t],
    ["a jump in c3", (t) => (t > 0.3 ? 1e-4 : 1), none],
  ])("with %s, where the profile without flux solves f = c6·φ", (_, c3, c5) => {
    const step = PI / 90;
    const profile = [1];
    for (const j of range(0, 89)) {
      const t = (j + 0.5) * step - PI / 2;
      profile.push((profile[j] * (c3(t) - (c5(t) * step) / 2)) / (c3(t) + (c5(t) * step) / 2));
    }
    const f = new Float64Array(4 * 91).map((_, k) => c6 * profile[k >> 2]);
    sphereSolver({ longitudes: 4, latitudes: 91, c3, c5, c6 }).solve(f);
    expect(maxAbs(f.map((value, k) => value / profile[k >> 2] - 1))).toBeLessThan(1e-12);
  });
});

test("an eigenvalue of the zonal mean is refused", () => {
  // With three latitudes, φ = (−1, 0, 1) is a mode.
  expect(() => sphereSolver({ longitudes: 1, latitudes: 3, c6: 16 / (PI * PI) })).toThrow(/singular for wavenumber 0/);
});
