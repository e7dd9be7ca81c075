import { cfft99, cftfax } from "fishpak";
import { describe, expect, test } from "vitest";
import { maxDifference, product, range, strided } from "../support/arrays.js";
import { complexSum, cosTurn, sinTurn } from "../support/direct-sums.js";
import { seeded } from "../support/random.js";

function prepared(n: number) {
  const [trigs, ifax] = [new Float64Array(2 * n), new Int32Array(13)];
  cftfax(n, ifax, trigs);
  return [trigs, ifax];
}

describe.each([2, 3, 4, 5, 6, 15, 32, 90])("CFFT99 with N = %i", (n) => {
  test.each([
    [1, 0, 1],
    [3, -7, 1],
    [1, n, 4],
    [1, n + 3, 70],
    [5, 1, 5],
    [73, 1, 70],
    [2, 2 * n + 1, 3],
    [7, 2, 3],
    [2, 3, 2],
  ])("INC = %i, JUMP = %i, LOT = %i gives the direct sums, and leaves the padding", (inc, jump, lot) => {
    const given = new Float64Array(2 * ((lot - 1) * jump + n * inc + 1)).fill(NaN);
    const places = range(0, lot - 1).flatMap((p) => range(0, n - 1).map((j) => 2 * (p * jump + j * inc)));
    const random = seeded(n);
    for (const at of places) given.set(random.array(2), at);
    const padding = range(0, given.length - 1).filter((at) => Number.isNaN(given[at]));
    for (const at of padding) given[at] = 1e9 + at;
    for (const isign of [-2, -1, 0, 1]) {
      const expected = given.slice();
      places.forEach((at, k) => {
        const [re, im] = [0, 1].map((part) => strided(given, places[k - (k % n)] + part, 2 * inc, n));
        expected.set(complexSum(re, im, isign < 0 ? -1 : 1, k % n), at);
      });
      for (const a of [given.slice(), Array.from(given)]) {
        cfft99(a, null, ...prepared(n), inc, jump, n, lot, isign);
        expect(maxDifference(a, expected)).toBeLessThan(2e-15 * Math.sqrt(n));
      }
    }
  });
});

test("CFTFAX stores fours and then primes, and the whole circle", () => {
  const [trigs, ifax] = prepared(480);
  expect([...ifax]).toEqual([5, 4, 4, 2, 3, 5, 0, 0, 0, 0, 0, 0, 0]);
  const circle = range(0, 479).flatMap((k) => [cosTurn(k, 480), sinTurn(k, 480)]);
  expect(maxDifference(trigs, circle)).toBeLessThan(3e-16);
});

test("thirteen factors fit in IFAX(13)", () => {
  const [count, ...factors] = prepared(2 * 3 ** 12)[1];
  expect([count, product(factors)]).toEqual([12, 2 * 3 ** 12]);
});

test.each([0, 1, 7, 22])("CFTFAX rejects N = %i, and CFFT99 says so", (n) => {
  const [trigs, ifax] = prepared(n);
  expect(ifax[0]).toBe(-99);
  expect(() => cfft99(new Float64Array(44), null, trigs, ifax, 1, n, n, 1, 1)).toThrow(/CFTFAX rejected/);
});

test("CFFT99 refuses a wrong IFAX and vectors that overlap, and does nothing for LOT = 0", () => {
  const a = seeded(1).array(64);
  expect(() => cfft99(a, null, ...prepared(16), 1, 8, 8, 1, 1)).toThrow(/IFAX was not set for N = 8/);
  expect(() => cfft99(a, null, new Float64Array(16), new Int32Array(13), 1, 8, 8, 1, 1)).toThrow(/IFAX was not set/);
  expect(() => cfft99(a, null, ...prepared(8), 1, 7, 8, 2, 1)).toThrow(/overlap/);
  cfft99(a, null, ...prepared(8), 1, 8, 8, 0, 1);
  expect(a).toEqual(seeded(1).array(64));
});
