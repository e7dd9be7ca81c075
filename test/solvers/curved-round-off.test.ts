// The report's round-off test in the curved systems: difference a random field, solve, and compare.
import { expect, test } from "vitest";
import { maxDifference, maxDifferenceUpToConstant } from "../support/arrays.js";
import { ENDS, differenceCurved, solveCurved } from "../support/curved.js";
import { seeded } from "../support/random.js";

const { PI } = Math;

// prettier-ignore
test.each([
  ["pwsssp", [0, PI, 360, 9], [0, 2 * PI, 720, 0]],
  ["pwsssp", [0, PI / 2, 301, 6], [0, 1, 300, 3]],
  ["hwsssp", [1, PI, 257, 7], [0, 2 * PI, 419, 0]],
  ["pwsplr", [0, 1, 400, 5], [0, 2 * PI, 384, 0]],
  ["pwsplr", [0, 1, 333, 6], [0, 2, 375, 3]],
  ["hwsplr", [1, 2, 300, 4], [0, 2, 301, 2]],
  ["pwscyl", [0, 1, 400, 5], [0, 1, 400, 1]],
  ["pwscyl", [0, 1, 311, 6], [0, 3, 360, 0]],
  ["pwscsp", [0, PI, 360, 9], [0, 1, 256, 5]],
  ["pwscsp", [0, PI, 200, 9], [0, 1, 255, 6]],
  ["hwscsp", [1, 2, 300, 3], [1, 2, 300, 3]],
  ["hwscsp", [0, 2, 300, 5], [1, 2, 257, 1]],
])("%s on %j by %j", (name, first, second) => {
  const field = seeded(1).array((first[2] + 1) * (second[2] + 1), 0, 1);
  const f = differenceCurved(name.slice(3), first, second, field);
  const { u, pertrb } = solveCurved(name, first, second, new Array(4).fill(new Float64Array(721)), 0, f);
  const singular = !(ENDS[first[3]] + ENDS[second[3]]).includes("v");
  expect((singular ? maxDifferenceUpToConstant : maxDifference)(u, field)).toBeLessThan(8e-12);
  expect(Math.abs(pertrb)).toBeLessThan(1e-9);
});
