// The core's own elementary functions, against the engine's, which are good to an ulp or so.
import { expect, test } from "vitest";
import { argument, log } from "../../src/core/math/logarithm.js";
import { cos, cosTurn, sin, sinTurn } from "../../src/core/math/turn.js";
import { seeded } from "../support/random.js";

test("sin and cos are within two units of the last place", () => {
  for (const x of [...seeded(1).array(2000, -7, 7), ...seeded(2).array(200, -1e5, 1e5), 1e-200]) {
    expect(Math.abs(sin(x) / Math.sin(x) - 1)).toBeLessThan(5e-16);
    expect(Math.abs(cos(x) / Math.cos(x) - 1)).toBeLessThan(5e-16);
  }
});

test("quarter turns are exact, however many whole turns come first", () => {
  for (const turns of [0, -3, 1e9]) {
    const quarters = [0, 1, 2, 3].map((k) => 7 * (k + 4 * turns));
    expect(quarters.map((k) => cosTurn(k, 28) + 0)).toEqual([1, 0, -1, 0]);
    expect(quarters.map((k) => sinTurn(k, 28) + 0)).toEqual([0, 1, 0, -1]);
  }
});

test("log and argument", () => {
  for (const exponent of seeded(3).array(1000, -700, 700))
    expect(Math.abs(log(Math.exp(exponent)) - exponent)).toBeLessThan(5e-16 * (1 + Math.abs(exponent)));
  expect([log(0), log(1), log(Infinity), log(-1)]).toEqual([-Infinity, 0, Infinity, NaN]);
  for (const angle of seeded(4).array(1000, -3.14, 3.14))
    expect(Math.abs(argument(3 * Math.cos(angle), 3 * Math.sin(angle)) - angle)).toBeLessThan(1e-15);
});
