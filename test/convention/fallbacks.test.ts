// Systems that the solvers' first method cannot solve. Each is built so that only the fallback named can rescue it.
import { describe, expect, test } from "vitest";
import { maxDifference } from "../support/arrays.js";
import { seeded } from "../support/random.js";
import { differenceSeparable, operator, secondDifference } from "../support/separable.js";
import { solveBlktri, solvePois } from "../support/solve.js";

function errorOf(solve, alongI, alongJ) {
  const field = seeded(3).array(alongI.b.length * alongJ.b.length);
  return maxDifference(solve(differenceSeparable(alongI, alongJ, field)), field);
}
const blktriError = (alongI, alongJ) => errorOf((y) => solveBlktri(alongI, alongJ, y), alongI, alongJ);

describe("BLKTRI", () => {
  // Its first row stands alone, so `eigenvalue` is one exactly. Couplings of opposite signs forbid a reduction along I.
  const irreducible = (eigenvalue) => operator(6, false, (i) => (i === 0 ? [0, eigenvalue, 0] : [1, -3, -0.5]));
  // Its first row is a segment, with the eigenvalue −2.
  const alongJ = operator(7, false, (j) => [1, -2 - j / 4, 1]);

  test("refines the solution where a segment is nearly singular", () => {
    expect(blktriError(irreducible(2 + 1e-7), alongJ)).toBeLessThan(1e-13);
  });

  test("shifts a segment that is singular, though the system is not", () => {
    expect(blktriError(irreducible(2), alongJ)).toBeLessThan(1e-13);
  });

  test("returns to a usable solution along J when a reduction along I does no better", () => {
    const alongI = operator(21, false, (i) => [i === 20 ? -0.01 : 1, -2, 1]);
    const convective = operator(128, true, () => [1.3, -1.7, 2 - 1.3]);
    expect(blktriError(alongI, convective)).toBeLessThan(1e-9);
  });

  test("takes a NaN in an indefinite system for the answer, and not for a failure to converge", () => {
    const y = seeded(1).array(42).with(18, NaN);
    expect(solveBlktri(irreducible(2.5), alongJ, y).every(Number.isNaN)).toBe(true);
  });
});

test.each([0, 1e-14])("POIS pivots where a mode's diagonal is %d", (diagonal) => {
  // The middle mode of three has the eigenvalue −2.
  const [alongI, alongJ] = [operator(6, false, () => [1, 2 + diagonal, 1]), secondDifference(3, 1)];
  expect(errorOf((y) => solvePois(alongI, 1, y), alongI, alongJ)).toBeLessThan(1e-13);
});
