import { blktri } from "fishpak";
import { describe, expect, test } from "vitest";
import { maxAbs, maxDifference, maxDifferenceUpToConstant } from "../support/arrays.js";
import { HARD_OPERATORS, conservative, graded, scaled, shifted } from "../support/hard-operators.js";
import { seeded } from "../support/random.js";
import {
  differenceSeparable,
  operator,
  randomOperator,
  secondDifference,
  solveSeparableDensely,
} from "../support/separable.js";
import { solveBlktri } from "../support/solve.js";

const TOLERANCE = 1e-10;
const M = 21;

/** A random field, and what BLKTRI makes of its exact differences. */
function roundTrip(alongI, alongJ) {
  const field = seeded(3).array(alongI.b.length * alongJ.b.length, 0, 1);
  return [solveBlktri(alongI, alongJ, differenceSeparable(alongI, alongJ, field)), field] as const;
}

function expectSmallRoundOff(alongI, alongJ) {
  const label = `M = ${alongI.b.length}, N = ${alongJ.b.length}`;
  expect.soft(maxDifference(...roundTrip(alongI, alongJ)), label).toBeLessThan(TOLERANCE);
}

describe.each([
  [1, 1],
  [1, 0],
  [0, 1],
  [0, 0],
])("NP = %i, MP = %i", (np, mp) => {
  const [periodicJ, periodicI] = [np === 0, mp === 0];
  const sizes = (...powers) => powers.map((power) => power - np);

  test("matches a dense solve, with no symmetry in either direction", () => {
    const random = seeded(2 * np + mp);
    for (const n of sizes(4, 8, 16, 32))
      for (const m of [5, 6, 7, 12]) {
        const [alongI, alongJ] = [randomOperator(m, periodicI, random), randomOperator(n, periodicJ, random)];
        const y = random.array(m * n);
        const expected = solveSeparableDensely(alongI, alongJ, y);
        const error = maxDifference(solveBlktri(alongI, alongJ, y), expected) / maxAbs(expected);
        expect.soft(error, `M = ${m}, N = ${n}`).toBeLessThan(1e-12);
      }
  });

  test.each(Object.keys(HARD_OPERATORS))("round-off, along J: %s", (name) => {
    for (const n of sizes(8, 64, 256)) {
      const alongJ = HARD_OPERATORS[name](n, periodicJ, seeded(n));
      // I is as strong as the middle of J, so that neither direction is negligible.
      expectSmallRoundOff(scaled(randomOperator(M, periodicI, seeded(1), 0.01), -alongJ.b[n >> 1] / 2), alongJ);
    }
  });

  test.each(Object.keys(HARD_OPERATORS))("round-off, along I: %s", (name) => {
    const alongI = HARD_OPERATORS[name](100, periodicI, seeded(1));
    expectSmallRoundOff(alongI, scaled(randomOperator(32 - np, periodicJ, seeded(2), 0.01), -alongI.b[50] / 2));
  });

  test.each([1.5, 10])("round-off: convective in both directions, A/C = %d", (ratio) => {
    const convective = (size, periodic) => operator(size, periodic, () => [ratio, -(ratio + 1.01), 1]);
    for (const n of sizes(32, 256)) expectSmallRoundOff(convective(50, periodicI), convective(n, periodicJ));
  });

  test.each([-1, 1e-100, 1e100])("round-off: the whole system multiplied by %d", (factor) => {
    for (const n of sizes(16, 256)) {
      const [alongI, alongJ] = [randomOperator(M, periodicI, seeded(1)), randomOperator(n, periodicJ, seeded(2))];
      expectSmallRoundOff(scaled(alongI, factor), scaled(alongJ, factor));
    }
  });

  test("round-off: a constant moved from BM to BN", () => {
    const [alongI, alongJ] = [randomOperator(M, periodicI, seeded(1)), randomOperator(128 - np, periodicJ, seeded(2))];
    for (const shift of [2, -50]) expectSmallRoundOff(shifted(alongI, -shift), shifted(alongJ, shift));
  });

  test("round-off: indefinite, with constant coefficients", () => {
    for (const n of sizes(16, 64, 256))
      expectSmallRoundOff(shifted(secondDifference(M, mp), 1.37), secondDifference(n, np));
  });

  test("round-off: indefinite, with varying coefficients", () => {
    for (const n of sizes(16, 64, 256))
      expectSmallRoundOff(shifted(conservative(M, periodicI, seeded(1)), 1.37), conservative(n, periodicJ, seeded(n)));
  });

  test("a singular but consistent system has a solution of ordinary size", () => {
    const families = {
      constant: (size, periodic) => secondDifference(size, periodic ? 0 : 3),
      varying: (size, periodic) => conservative(size, periodic, seeded(size)),
      drifting: (size, periodic) => (periodic ? operator(size, true, () => [1.5, -2.5, 1]) : secondDifference(size, 3)),
    };
    for (const [name, family] of Object.entries(families))
      for (const n of sizes(4, 32, 256)) {
        const [x, field] = roundTrip(family(M, periodicI), family(n, periodicJ));
        expect.soft(maxDifferenceUpToConstant(x, field), `${name}, N = ${n}`).toBeLessThan(TOLERANCE);
        expect.soft(maxAbs(x), `${name}, N = ${n}`).toBeLessThan(10);
      }
  });
});

test.each([31, 63, 127, 255])("round-off on the report's stretched grid, M = N = %i", (n) => {
  expectSmallRoundOff(graded(n, false), graded(n, false));
});

test("the corner coefficients are ignored when NP = MP = 1", () => {
  const [alongI, alongJ] = [randomOperator(6, false, seeded(1)), randomOperator(7, false, seeded(2))];
  const y = seeded(3).array(6 * 7);
  for (const junk of [0, -5, NaN]) {
    const withJunk = (given) => ({ ...given, a: given.a.with(0, junk), c: given.c.with(-1, 3 - junk) });
    expect(solveBlktri(withJunk(alongI), withJunk(alongJ), y)).toEqual(solveBlktri(alongI, alongJ, y));
  }
});

describe("an indefinite system with strong periodic convection, whose open segments are ill-conditioned", () => {
  const convective = (size) => operator(size, true, () => [1.9, -1.7, 0.1]);

  test("is reduced along the other direction", () => {
    expectSmallRoundOff(randomOperator(M, false, seeded(1), 0), convective(256));
  });

  test("gives IERROR = 4 and leaves Y alone if that cannot be reduced either", () => {
    const [i, j] = [operator(M, false, (k) => [k === M - 1 ? -0.01 : 1, -2, 1]), convective(1024)];
    const given = seeded(2).array(M * 1024);
    const y = given.slice();
    expect(blktri(1, 0, 1024, j.a, j.b, j.c, 1, M, i.a, i.b, i.c, M, y, 0, null)).toBe(4);
    expect(y).toEqual(given);
  });
});

test("a long thin system, whose directions change places", () => {
  expectSmallRoundOff(randomOperator(5, false, seeded(1)), randomOperator(16383, false, seeded(2)));
});
