// How poles are recognised, and the additive constant of a singular problem.
import { pwscsp, pwsplr } from "fishpak";
import { describe, expect, test } from "vitest";
import { solveCurved } from "../support/curved.js";
import { seeded } from "../support/random.js";

const { PI } = Math;
const sides = [1, 2, 3, 4].map((seed) => seeded(seed).array(9));
const solve = (name, first, second) => solveCurved(name, first, second, sides, 0, seeded(5).array(81)).u;

describe.each(["pwsssp", "hwsssp", "hstssp", "pwscsp", "hwscsp", "hstcsp"])("%s", (name) => {
  const second = name.endsWith("ssp") ? [0, 2 * PI, 8, 0] : [0, 1, 8, 5];
  test.each([3.14159265358979, 3.141592, Math.fround(PI)])("takes %d for π", (pi) => {
    expect(solve(name, [0, pi, 8, 9], second)).toEqual(solve(name, [0, PI, 8, 9], second));
  });
});

test("HWSSSP takes twice single-precision π for a full turn", () => {
  expect(solve("hwsssp", [0, PI, 8, 9], [0, 2 * Math.fround(PI), 8, 0]).every(Number.isFinite)).toBe(true);
});

test.each([
  ["pwsplr", [0, 1, 8, 6], [0, 1, 8, 3], 0],
  ["pwsssp", [0, 1, 8, 6], [0, 1, 8, 3], 0],
  ["pwsssp", [1, PI, 8, 8], [0, 1, 8, 0], 8],
  ["pwsssp", [0, PI, 8, 9], [0, 1, 8, 0], 8],
  ["pwscsp", [1, 2, 8, 3], [0, 1, 7, 6], 0],
])("%s on %j by %j is zero at element %i, as the Fortran is", (name, first, second, at) => {
  expect(solve(name, first, second)[at]).toBe(0);
});

test("a grid that the Fortran would divide by zero on, or overrun, is refused", () => {
  const [bd, f] = [sides[0], new Float64Array(81)];
  expect(() => pwscsp(0, 1, 2, 8, 1, 0, 0, 0, 1, 7, 4, bd, bd, 0, f, 9, 0, 0, null)).toThrow(
    /PWSCSP: NBDCND .* RS = 0/,
  );
  expect(() => pwsplr(0, 0, 1, 1, 5, 0, 0, 0, 1, 8, 0, 0, 0, 0, f, 9, 0, 0, null)).toThrow(
    /PWSPLR: M must be at least 2/,
  );
});
