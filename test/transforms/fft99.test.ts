import { fft99, fft991, fftfax, set99 } from "fishpak";
import { describe, expect, test } from "vitest";
import { maxDifference, range } from "../support/arrays.js";
import { waveSum } from "../support/direct-sums.js";
import { seeded } from "../support/random.js";

const PADDING = 777;

function prepared(n) {
  const [trigs, ifax] = [new Float64Array(Math.max(n, 0)), new Int32Array(10)];
  set99(trigs, ifax, n);
  return [trigs, ifax];
}

const LAYOUTS = {
  "INC = 1": (n) => [1, n + 2, 19],
  "INC = 1 with gaps": (n) => [1, n + 5, 3],
  "JUMP = 1": () => [5, 1, 5],
  "JUMP = 1 with gaps": () => [40, 1, 33],
  "INC = 2": (n) => [2, 2 * n + 5, 4],
  "JUMP = 0 with LOT = 1": () => [3, 0, 1],
};

describe.each([
  ["FFT991", fft991, (x) => [...x, 0, 0], (x) => [...x, NaN, NaN]],
  ["FFT99", fft99, (x) => [x.at(-1), ...x, x[0]], (x) => [NaN, ...x, NaN]],
])("%s", (_, routine, written, read) => {
  test.each(Object.keys(LAYOUTS))("matches the direct sum and comes back, %s", (layout) => {
    for (const n of [2, 3, 4, 5, 6, 15, 48, 125, 180]) {
      const [inc, jump, lot] = LAYOUTS[layout](n);
      const vectors = range(1, lot).map((seed) => seeded(seed).array(n));
      const laidOut = (slots) => {
        const a = new Float64Array((lot - 1) * jump + (n + 1) * inc + 1).fill(PADDING);
        vectors.forEach((x, p) => slots(x).forEach((value, s) => (a[p * jump + s * inc] = value)));
        return a;
      };
      const spectrum = (x) =>
        range(0, n >> 1).flatMap((k) => [waveSum("cos", x, n, k) / n, -waveSum("sin", x, n, k) / n]);
      // An odd length leaves its last slot alone.
      const a = laidOut((x) => read(x).slice(0, n + 2 - (n % 2)));
      routine(a, null, ...prepared(n), inc, jump, n, lot, -1);
      expect.soft(maxDifference(a, laidOut(spectrum)), `N = ${n}`).toBeLessThan(1e-15);
      for (let p = 0; p < lot; p++) a[p * jump + inc] = a[p * jump + (n + 1) * inc] = NaN;
      routine(a, null, ...prepared(n), inc, jump, n, lot, 1);
      expect.soft(maxDifference(a, laidOut(written)), `N = ${n}`).toBeLessThan(2e-15);
    }
  });

  test.each([14, 1, 0, -4])("throws after SET99 has rejected N = %i", (n) => {
    const [trigs, ifax] = prepared(n);
    expect(ifax[0]).toBe(-99);
    expect(() => routine(new Float64Array(20), null, trigs, ifax, 1, 20, n, 1, 1)).toThrow(/IFAX\(1\) is -99/);
  });

  test("throws for an IFAX of another length or of none, a bad ISIGN, and vectors that overlap", () => {
    const [a, [trigs, ifax]] = [new Float64Array(99), prepared(12)];
    for (const other of [prepared(6)[1], new Int32Array(13)])
      expect(() => routine(a, null, trigs, other, 1, 14, 12, 1, 1)).toThrow(/not set for N = 12/);
    expect(() => routine(a, null, trigs, ifax, 1, 14, 12, 1, 0)).toThrow(/ISIGN/);
    expect(() => routine(a, null, trigs, ifax, 1, 12, 12, 2, 1)).toThrow(/overlap/);
  });

  test("takes an IFAX of 1978, which holds the factors of N/2", () => {
    const [old, fresh] = [seeded(1).array(14), seeded(1).array(14)];
    routine(old, null, new Float64Array(19), [2, 2, 3, ...new Array(10).fill(0)], 1, 14, 12, 1, -1);
    routine(fresh, null, ...prepared(12), 1, 14, 12, 1, -1);
    expect(old).toEqual(fresh);
  });
});

test.each([2, 45, 192, 3 ** 11])("FFTFAX is SET99, and IFAX holds the factors of %i", (n) => {
  const [trigs, ifax] = [new Float64Array(n), new Int32Array(10)];
  fftfax(n, ifax, trigs);
  expect([trigs, ifax]).toEqual(prepared(n));
  expect([ifax.subarray(1, ifax[0] + 1).reduce((a, b) => a * b), ifax[9]]).toEqual([n, n]);
});
