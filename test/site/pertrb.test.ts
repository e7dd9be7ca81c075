// What the lesson on PERTRB says of its plate, against the heat that goes in and out.
import { buneman, finish } from "fishpak/textbook";
import { expect, test } from "vitest";
import { DT, STEPS, history, meanOf, steady } from "../../site/src/lessons/pertrb-plate";

const PLATE = { heater: 3, cooler: 1, edge: 0, sides: "insulated" };
const largestGap = (u, v, shift = 0) => Math.max(...u.map((value, at) => Math.abs(value - v[at] - shift)));

test.each([
  [{}, 2],
  [{ edge: 2 }, 0],
  [{ heater: 0.5, edge: 1 }, -1.5],
  [{ sides: "joined", edge: 7 }, 2],
])("the plate %j warms at minus PERTRB, in the shape of PWSCRT's solution", (changes, surplus) => {
  const plate = { ...PLATE, ...changes };
  const [{ u, pertrb }, states] = [steady(plate), history(plate, 1)];
  expect(pertrb).toBeCloseTo(-surplus / 1.5, 3);
  states.forEach((state, step) => expect(meanOf(state)).toBeCloseTo(1 - pertrb * step * DT, 9));
  expect(meanOf(u)).toBeCloseTo(0, 10);
  expect(largestGap(states[STEPS], u, meanOf(states[STEPS]))).toBeLessThan(0.005);
});

test("a plate with an edge held at 0 has no PERTRB, and forgets its start", () => {
  const plate = { ...PLATE, sides: "held" };
  const { u, pertrb } = steady(plate);
  expect([pertrb, u[90], u.at(-1)]).toEqual([0, 0, 0]);
  const gaps = history(plate, 5).map((state) => largestGap(state, u));
  // The slowest mode is a quarter of a wave across the plate.
  expect(gaps[STEPS - 1] / gaps[STEPS]).toBeCloseTo(1 + DT * (Math.PI / 3) ** 2, 3);
});

test("refinement shrinks the PERTRB of balanced data, but not that of a mistake", () => {
  const on = (n, changes) => steady({ ...PLATE, ...changes }, n).pertrb;
  expect(on(64, { edge: 2 }) / on(128, { edge: 2 })).toBeCloseTo(4, 2);
  expect(1.5 * on(128, { edge: -2 })).toBeCloseTo(-4, 3);
});

test("the textbook's Buneman takes Neumann ends only if its rows have a value at an end", () => {
  const y = [1, 0, 0, 0, 0].map((source) => [source, 0, 0]);
  const solved = (b) => finish(buneman({ y, b }, { ends: "neumann" })).state.flat();
  expect(solved([-1, -2, -2]).every(Number.isFinite)).toBe(true);
  expect(solved([-1, -2, -1]).every(Number.isFinite)).toBe(false);
});
