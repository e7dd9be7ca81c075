// The oracles are checked against answers known in closed form.
import { expect, test } from "vitest";
import { AccurateSum } from "./accurate-sum.js";
import { maxDifference, relativeL2 } from "./arrays.js";
import { box, differenceBox, randomBox, randomField, solveBoxDensely } from "./box.js";
import { solveDense } from "./dense.js";
import { cosTurn, sinTurn, waveSum } from "./direct-sums.js";
import { seeded } from "./random.js";

test("a sum keeps what plain arithmetic rounds away", () => {
  const sum = new AccurateSum();
  sum.add(1 + 2 ** -30, 1 - 2 ** -30);
  sum.add(2 ** -70, 1);
  sum.add(-1, 1);
  expect(sum.take()).toBe(2 ** -70 - 2 ** -60);
});

test("angles are reduced exactly", () => {
  expect(Math.abs(sinTurn(3e12, 6))).toBe(0);
  for (let p = -24; p <= 24; p++) {
    expect(cosTurn(p + 24e9, 24)).toBeCloseTo(Math.cos((Math.PI * p) / 12), 14);
    expect(sinTurn(p + 24e9, 24)).toBeCloseTo(Math.sin((Math.PI * p) / 12), 14);
  }
});

test("a long direct sum is good to the last digit", () => {
  const n = 65521;
  const wave = new Float64Array(n).map((_, j) => sinTurn(12345 * j, n));
  expect(Math.abs(waveSum("sin", wave, n, 12345) / (n / 2) - 1)).toBeLessThan(3e-16);
});

test("the dense solve pivots", () => {
  expect([...solveDense([Float64Array.of(0, 2), Float64Array.of(4, 1)], [6, 11])]).toEqual([2, 3]);
});

test("differencing is exact on a quadratic, derivative ends included", () => {
  const axes = box([4, 2], [3, 3]);
  axes[0].lower?.fill(1);
  axes[0].upper?.fill(3);
  const u = new Float64Array(15).map((_, at) => ((at % 5) / 4) ** 2 + (at % 5) / 4);
  expect([...differenceBox(axes, 0, u)]).toEqual(Array(15).fill(2));
});

test("the dense solve of a box undoes the differencing", () => {
  const random = seeded(1);
  const axes = randomBox([3, 4, 5], [0, 2, 3], random);
  const u = randomField(axes, random);
  expect(maxDifference(solveBoxDensely(axes, -1, differenceBox(axes, -1, u)).u, u)).toBeLessThan(1e-14);
});

test("a NaN or a missing value fails every bound", () => {
  for (const measure of [maxDifference, relativeL2]) {
    expect(measure([NaN, 1], [1, 1])).toBeNaN();
    expect(measure([1], [1, 1])).toBeNaN();
  }
});
