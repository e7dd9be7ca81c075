// The report's round-off test for PWSCRT and D03FAF: difference a random field exactly, solve, and compare.
import { describe, expect, test } from "vitest";
import { maxDifference } from "../support/arrays.js";
import { BOUNDARY_CODES, box, differenceBox, isSingular, randomField, weightedMean } from "../support/box.js";
import { seeded } from "../support/random.js";
import { solveBox } from "../support/solve.js";

/** FISHPACK's error on a 1024 × 1024 Dirichlet grid. */
const DEFINITE = 8e-12;
const INDEFINITE = 1e-10;

function roundOff(axes, lambda) {
  const field = randomField(axes, seeded(1));
  const mean = isSingular(axes, lambda) ? weightedMean(axes, field) : 0;
  const { u } = solveBox(axes, lambda, differenceBox(axes, lambda, field));
  return maxDifference(
    u,
    field.map((value) => value - mean),
  );
}

describe("PWSCRT", () => {
  test("is no worse than FISHPACK on a 1024 × 1024 Dirichlet grid", () => {
    expect(roundOff(box([1024, 1024], [1, 1]), 0)).toBeLessThanOrEqual(DEFINITE);
  });

  test.each(BOUNDARY_CODES)("MBDCND = %i with every NBDCND, λ = 0 and λ < 0", (mbdcnd) => {
    for (const nbdcnd of BOUNDARY_CODES) {
      expect.soft(roundOff(box([131, 120], [mbdcnd, nbdcnd]), 0), `NBDCND = ${nbdcnd}`).toBeLessThan(DEFINITE);
      expect.soft(roundOff(box([64, 75], [mbdcnd, nbdcnd]), -4), `NBDCND = ${nbdcnd}`).toBeLessThan(DEFINITE);
    }
  });

  test("λ = 1.5 on a 200 × 180 Dirichlet grid of unit spacing", () => {
    expect(roundOff(box([200, 180], [1, 1], [200, 180]), 1.5)).toBeLessThan(INDEFINITE);
  });

  test.each(BOUNDARY_CODES)("MBDCND = %i with every NBDCND, λ > 0", (mbdcnd) => {
    for (const nbdcnd of BOUNDARY_CODES)
      for (const lambda of [0.37, 1.5, 6.1, 9]) {
        const error = roundOff(box([67, 60], [mbdcnd, nbdcnd], [67, 60]), lambda);
        expect.soft(error, `NBDCND = ${nbdcnd}, λ = ${lambda}`).toBeLessThan(INDEFINITE);
      }
  });

  test.each([1e-60, 1e-6, 1e6, 1e60])("does not depend on the unit of length, %d", (length) => {
    for (const code of BOUNDARY_CODES)
      expect.soft(roundOff(box([33, 30], [code, code], [length, length]), 0), `code ${code}`).toBeLessThan(DEFINITE);
  });

  test.each([
    [3, 4096],
    [4099, 3],
  ])("a long thin grid of unit spacing, %i × %i", (m, n) => {
    for (const code of BOUNDARY_CODES)
      expect.soft(roundOff(box([m, n], [code, code], [m, n]), -0.01), `code ${code}`).toBeLessThan(DEFINITE);
  });

  test("finds the constant that was added to a consistent right side", () => {
    const axes = box([100, 96], [3, 0]);
    const f = differenceBox(axes, 0, randomField(axes, seeded(2))).map((value) => value + 0.75);
    const { u, pertrb } = solveBox(axes, 0, f);
    expect(pertrb).toBeCloseTo(0.75, 10);
    expect(weightedMean(axes, u)).toBeCloseTo(0, 14);
  });
});

describe("D03FAF", () => {
  test.each(BOUNDARY_CODES)("code %i on every axis of a 40 × 36 × 33 grid", (code) => {
    expect(roundOff(box([40, 36, 33], [code, code, code]), 0)).toBeLessThan(DEFINITE);
    expect(roundOff(box([20, 18, 17], [code, code, code], [20, 18, 17]), 1.7)).toBeLessThan(INDEFINITE);
  });

  test.each([0, 1, 2])("a large prime number of panels along axis %i, with every code", (d) => {
    for (const code of BOUNDARY_CODES)
      for (const prime of [67, 71, 127]) {
        const error = roundOff(box([6, 5, 7].with(d, prime), [2, 0, 3].with(d, code)), -1);
        expect.soft(error, `${prime} panels, code ${code}`).toBeLessThan(DEFINITE);
      }
  });
});
