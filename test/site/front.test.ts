import { expect, test } from "vitest";
import { COLUMNS, Jet, M, N } from "../../site/src/front/jet";

/** The sum of a function of the vorticity and the height, over one period. */
function total(jet, term) {
  let sum = 0;
  for (let j = 0; j <= N; j++) for (let i = 0; i < M; i++) sum += term(jet.vorticity[i + COLUMNS * j], j - N / 2);
  return sum;
}

test("the front page's jet keeps its circulation and its impulse, and loses enstrophy", () => {
  const jet = new Jet();
  const invariants = () => [(z) => z, (z, y) => z * y, (z) => z * z].map((term) => total(jet, term));
  const before = invariants();
  for (let step = 0; step < 100; step++) jet.step();
  const after = invariants();
  expect(Math.abs(after[0] - before[0])).toBeLessThan(1e-9);
  expect(after[1] / before[1]).toBeCloseTo(1, 3);
  expect(after[2]).toBeLessThan(before[2]);
  expect(after[2]).toBeGreaterThan(before[2] / 2);
});
