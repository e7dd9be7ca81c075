import { pois, ref } from "fishpak";
import { describe, expect, test } from "vitest";
import { maxAbs, maxDifference, maxDifferenceUpToConstant } from "../support/arrays.js";
import { HARD_OPERATORS, conservative, shifted } from "../support/hard-operators.js";
import { seeded } from "../support/random.js";
import {
  differenceSeparable,
  operator,
  randomOperator,
  secondDifference,
  solveSeparableDensely,
} from "../support/separable.js";
import { solvePois } from "../support/solve.js";

const TOLERANCE = 1e-10;
const NPERODS = [0, 1, 2, 3];

/** The N that goes with a number of panels 2^p·3^q·5^r. */
const unknowns = (panels, nperod) => panels + [0, -1, 0, 1][nperod];

/** A random field, and what POIS makes of its exact differences. */
function roundTrip(alongI, nperod, panels) {
  const n = unknowns(panels, nperod);
  const field = seeded(n).array(alongI.b.length * n, 0, 1);
  return [solvePois(alongI, nperod, differenceSeparable(alongI, secondDifference(n, nperod), field)), field] as const;
}

describe.each([false, true])("periodic in I: %s", (periodic) => {
  test.each(NPERODS)("NPEROD = %i matches a dense solve", (nperod) => {
    const random = seeded(nperod);
    for (const m of [3, 4, 5, 9])
      for (const panels of [2, 3, 4, 5, 6, 8, 9, 10, 15, 16, 18, 25]) {
        const n = unknowns(panels, nperod);
        if (n < 3) continue;
        const alongI = randomOperator(m, periodic, random);
        const y = random.array(m * n);
        const expected = solveSeparableDensely(alongI, secondDifference(n, nperod), y);
        const error = maxDifference(solvePois(alongI, nperod, y), expected) / maxAbs(expected);
        expect.soft(error, `M = ${m}, N = ${n}`).toBeLessThan(1e-13);
      }
  });

  test.each(NPERODS)("NPEROD = %i matches a dense solve with coefficients of any sign", (nperod) => {
    const random = seeded(nperod);
    for (const m of [3, 4, 5, 12]) {
      const n = unknowns(12, nperod);
      const alongI = operator(m, periodic, () => [random.real(), random.real(0, 4), random.real()]);
      const y = random.array(m * n);
      const expected = solveSeparableDensely(alongI, secondDifference(n, nperod), y);
      const error = maxDifference(solvePois(alongI, nperod, y), expected) / maxAbs(expected);
      expect.soft(error, `M = ${m}`).toBeLessThan(TOLERANCE);
    }
  });

  test.each(Object.keys(HARD_OPERATORS))("round-off: %s", (name) => {
    // A closed or periodic J needs damping from I, or the system would be singular.
    for (const nperod of NPERODS) {
      const given = HARD_OPERATORS[name](45, periodic, seeded(1));
      const alongI = shifted(given, -1e-4 * maxAbs(given.b));
      const error = maxDifference(...roundTrip(alongI, nperod, nperod % 2 ? 256 : 120));
      expect.soft(error, `NPEROD = ${nperod}`).toBeLessThan(TOLERANCE);
    }
  });

  test("round-off: a long, strongly convective I", () => {
    const alongI = operator(1000, periodic, () => [10, -11, 1]);
    expect(maxDifference(...roundTrip(alongI, 1, 16))).toBeLessThan(TOLERANCE);
  });

  test.each(NPERODS)("round-off: indefinite, NPEROD = %i", (nperod) => {
    const constant = operator(61, periodic, () => [1, -0.5, 1]);
    const varying = shifted(conservative(61, periodic, seeded(1)), 1.5);
    for (const alongI of [constant, varying])
      expect.soft(maxDifference(...roundTrip(alongI, nperod, 256))).toBeLessThan(TOLERANCE);
  });

  test.each([0, 3])("a singular but consistent system has a solution of ordinary size, NPEROD = %i", (nperod) => {
    for (const [m, panels] of [
      [3, 4],
      [8, 9],
      [100, 256],
    ]) {
      const operators = [secondDifference(m, periodic ? 0 : 3), conservative(m, periodic, seeded(m))];
      if (periodic) operators.push(operator(m, true, () => [1.5, -2.5, 1]));
      operators.forEach((alongI, kind) => {
        const [x, field] = roundTrip(alongI, nperod, panels);
        expect.soft(maxDifferenceUpToConstant(x, field), `M = ${m}, operator ${kind}`).toBeLessThan(TOLERANCE);
        expect.soft(maxAbs(x), `M = ${m}, operator ${kind}`).toBeLessThan(10);
      });
    }
  });
});

test.each([1, 2, -1])("MPEROD = %i is not periodic, and A(1) and C(M) are ignored", (mperod) => {
  const alongI = randomOperator(6, false, seeded(1));
  const y = seeded(2).array(6 * 8);
  const expected = solvePois(alongI, 0, y);
  pois(0, 0, 8, mperod, 6, alongI.a.with(0, NaN), alongI.b, alongI.c.with(5, NaN), 6, y, ref(0), null);
  expect(y).toEqual(expected);
});
