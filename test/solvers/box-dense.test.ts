// PWSCRT and D03FAF against dense solves of their difference equations, with random data on every side.
import { describe, expect, test } from "vitest";
import { maxAbs, maxDifference } from "../support/arrays.js";
import { BOUNDARY_CODES, box, isSingular, randomBox, randomField, solveBoxDensely } from "../support/box.js";
import { seeded } from "../support/random.js";
import { solveBox } from "../support/solve.js";

const PAIRS = BOUNDARY_CODES.flatMap((first) => BOUNDARY_CODES.map((second) => [first, second]));

/** In a singular problem this checks PERTRB and the zero weighted mean too. */
function expectDenseSolution(panels, codes, lambda, random) {
  const axes = randomBox(panels, codes, random);
  const f = randomField(axes, random);
  const actual = solveBox(axes, lambda, f);
  const expected = solveBoxDensely(axes, lambda, f);
  const label = `panels ${panels}, codes ${codes}, λ = ${lambda}`;
  const tolerance = lambda > 0 ? 1e-10 : 1e-12;
  expect.soft(maxDifference(actual.u, expected.u) / maxAbs(expected.u), label).toBeLessThan(tolerance);
  if (isSingular(axes, lambda)) expect.soft(actual.pertrb, `PERTRB, ${label}`).toBeCloseTo(expected.pertrb, 12);
  else expect.soft(actual.pertrb, `PERTRB, ${label}`).toBe(0);
}

describe("PWSCRT", () => {
  test.each(PAIRS)("MBDCND = %i, NBDCND = %i", (mbdcnd, nbdcnd) => {
    const random = seeded(5 * mbdcnd + nbdcnd);
    for (const panels of [
      [4, 3],
      [5, 4],
      [7, 5],
      [6, 6],
      [13, 8],
      [8, 9],
      [17, 10],
      [4, 15],
      [5, 16],
      [4, 36],
    ])
      for (const lambda of [0, -2.5, 23.7]) expectDenseSolution(panels, [mbdcnd, nbdcnd], lambda, random);
  });

  test.each([1, 2, 3])("M = %i, with every pair of codes", (m) => {
    const random = seeded(m);
    for (const codes of PAIRS)
      for (const n of [3, 4, 10])
        for (const lambda of [0, -2.5, 1.3]) expectDenseSolution([m, n], codes, lambda, random);
  });

  test("pivots where elimination in order would divide by zero", () => {
    // With unit spacing and λ = 2 the mode that is constant in y has a zero diagonal, yet the system is regular.
    const axes = box([5, 3], [1, 0], [5, 3]);
    const f = randomField(axes, seeded(1));
    expect(maxDifference(solveBox(axes, 2, f).u, solveBoxDensely(axes, 2, f).u)).toBeLessThan(1e-13);
  });
});

describe("D03FAF", () => {
  test.each(PAIRS)("LBDCND = %i, MBDCND = %i, with every NBDCND", (lbdcnd, mbdcnd) => {
    const random = seeded(5 * lbdcnd + mbdcnd);
    for (const nbdcnd of BOUNDARY_CODES) {
      expectDenseSolution([5, 6, 7], [lbdcnd, mbdcnd, nbdcnd], 0, random);
      expectDenseSolution([6, 5, 5], [lbdcnd, mbdcnd, nbdcnd], -2.5, random);
      expectDenseSolution([5, 5, 6], [lbdcnd, mbdcnd, nbdcnd], 23.7, random);
    }
  });

  test.each([0, 1, 2])("a prime number of panels along axis %i, with every code", (d) => {
    const random = seeded(d);
    for (const code of BOUNDARY_CODES)
      for (const prime of [7, 11, 13])
        expectDenseSolution([5, 5, 5].with(d, prime), [0, 0, 0].with(d, code), 0, random);
  });
});
