import { fft, realtr } from "fishpak";
import { describe, expect, test } from "vitest";
import { product, range, relativeL2, strided } from "../support/arrays.js";
import { complexSum, cosTurn, sinTurn, slotsToCheck, waveSum } from "../support/direct-sums.js";
import { BATCH_SIZES, LONG_LENGTHS, MEDIUM_LENGTHS, SHORT_LENGTHS } from "../support/lengths.js";
import { seeded } from "../support/random.js";

const TOLERANCE = 1e-15;

/** Transforms an array (inner, n, outer) along its middle index, and compares with the direct sums. */
function expectDirectSums(inner, n, outer, sign) {
  const random = seeded(1000 * n + inner);
  const total = inner * n * outer;
  const [a, b] = [random.array(total), random.array(total)];
  const [re, im] = [a.slice(), b.slice()];
  fft(re, im, total, n, inner * n, sign);

  const slots = slotsToCheck(n, random);
  const starts = range(0, inner * outer - 1).map((s) => (s % inner) + inner * n * Math.floor(s / inner));
  const actual = starts.flatMap((at) => slots.flatMap((k) => [re[at + inner * k], im[at + inner * k]]));
  const expected = starts.flatMap((at) => {
    const [x, y] = [strided(a, at, inner, n), strided(b, at, inner, n)];
    return slots.flatMap((k) => complexSum(x, y, sign, k));
  });
  expect.soft(relativeL2(actual, expected), `(${inner}, ${n}, ${outer}), ISN = ${sign}`).toBeLessThan(TOLERANCE);
}

describe("FFT", () => {
  test.each([1, -1])("matches the direct sum, past the original's limits on factors, ISN = %i", (sign) => {
    for (const n of [...SHORT_LENGTHS, ...MEDIUM_LENGTHS, 330, 462]) expectDirectSums(1, n, 1, sign);
  });

  test.each(LONG_LENGTHS)("keeps its accuracy at N = %i", (n) => expectDirectSums(1, n, 1, n % 2 ? 1 : -1));

  test("matches the direct sum in batches at every short length", () => {
    for (const n of SHORT_LENGTHS) expectDirectSums(3, n, 1, 1);
  });

  test("transforms the first, the middle or the last index, for every remainder of a panel", () => {
    for (const count of BATCH_SIZES)
      for (const n of [5, 24]) {
        expectDirectSums(1, n, count, 1);
        expectDirectSums(count, n, 3, -1);
        expectDirectSums(count, n, 1, 1);
      }
    expectDirectSums(3, 71, 5, -1);
  });

  test("gathers a three-dimensional plane wave into one coefficient, in three calls", () => {
    const sizes = [6, 5, 8];
    const total = product(sizes);
    const turns = (at) => 2 * (at % 6) * 40 + 3 * (Math.floor(at / 6) % 5) * 48 + 7 * Math.floor(at / 30) * 30;
    const [a, b] = [cosTurn, sinTurn].map((wave) => new Float64Array(total).map((_, at) => wave(turns(at), total)));
    sizes.forEach((n, d) => fft(a, b, total, n, product(sizes.slice(0, d + 1)), -1));
    const expected = new Float64Array(2 * total).with(2 + 6 * 3 + 30 * 7, total);
    expect(relativeL2([...a, ...b], expected)).toBeLessThan(TOLERANCE);
  });

  test.each([2, -2, 3, -5])("ISN = %i is a stride through one array, and skips what lies between", (isn) => {
    const [stride, total] = [Math.abs(isn), 3 * 20 * 2];
    const z = seeded(stride).array(stride * (total - 1) + 2);
    const [a, b] = [strided(z, 0, stride, total), strided(z, 1, stride, total)];
    fft(a, b, total, 20, 60, Math.sign(isn));
    const expected = z.map((value, at) => [a, b][at % stride]?.[Math.floor(at / stride)] ?? value);
    fft(z, z.subarray(1), total, 20, 60, isn);
    expect(z).toEqual(expected);
  });

  test.each([4099, 65521, 65536, 3 * 2 ** 17])("there and back multiplies every element by N = %i", (n) => {
    const z = seeded(n).array(2 * n);
    const expected = z.map((value) => n * value);
    for (const isn of [2, -2]) fft(z, z.subarray(1), n, n, n, isn);
    expect(relativeL2(z, expected)).toBeLessThan(2 * TOLERANCE);
  });

  test.each([NaN, Infinity, 1e300])("keeps %d in one sequence out of the others", (poison) => {
    for (const n of [12, 71]) {
      const [clean, poisoned] = [0.5, poison].map((value) => {
        const z = seeded(n)
          .array(2 * 5 * n)
          .with(2 * 7, value);
        fft(z, z.subarray(1), 5 * n, n, 5 * n, 2);
        return z;
      });
      const others = (z) => z.filter((_, at) => (at >> 1) % 5 !== 2);
      expect(others(poisoned)).toEqual(others(clean));
      expect(Math.abs(poisoned[2 * 2]) < 1e290).toBe(false);
    }
  });

  test.each([7, 60, 71, 1024, 8192])("gives a sequence the same bits alone as in a batch, N = %i", (n) => {
    const m = 5;
    const [a, b] = [seeded(1).array(m * n), seeded(2).array(m * n)];
    const alone = range(0, m - 1).map((p) => [strided(a, p, m, n), strided(b, p, m, n)]);
    fft(a, b, m * n, n, m * n, 1);
    alone.forEach(([x, y], p) => {
      fft(x, y, n, n, n, 1);
      const differing = x.findIndex((_, k) => !Object.is(x[k], a[p + m * k]) || !Object.is(y[k], b[p + m * k]));
      expect(differing, `first differing slot of sequence ${p}`).toBe(-1);
    });
  });

  test.each([1, 0, -3])("returns at once for N = %i", (n) => {
    const [a, b] = [
      [1, 2],
      [3, 4],
    ];
    fft(a, b, n, n, n, 1);
    expect([...a, ...b]).toEqual([1, 2, 3, 4]);
  });
});

describe("REALTR", () => {
  const LENGTHS = [...range(1, 33), 71, 100, 256, 1009, 32768];

  test("after FFT, gives twice the cosine and sine sums of 2N real values", () => {
    for (const n of LENGTHS) {
      const random = seeded(n);
      const x = random.array(2 * n);
      const [a, b] = [0, 1].map((start) => Float64Array.of(...strided(x, start, 2, n), NaN));
      fft(a, b, n, n, n, 1);
      realtr(a, b, n, 1);
      const slots = slotsToCheck(n + 1, random);
      const actual = slots.flatMap((k) => [a[k], b[k]]);
      const expected = slots.flatMap((k) => [2 * waveSum("cos", x, 2 * n, k), 2 * waveSum("sin", x, 2 * n, k)]);
      expect.soft(relativeL2(actual, expected), `N = ${n}`).toBeLessThan(TOLERANCE);
    }
  });

  test("with FFT there and back multiplies interleaved data by 4N", () => {
    for (const n of LENGTHS) {
      const x = seeded(n).array(2 * n + 2);
      const expected = x.slice(0, 2 * n).map((value) => 4 * n * value);
      fft(x, x.subarray(1), n, n, n, 2);
      realtr(x, x.subarray(1), n, 2);
      realtr(x, x.subarray(1), n, -2);
      fft(x, x.subarray(1), n, n, n, -2);
      expect.soft(relativeL2(x.subarray(0, 2 * n), expected), `N = ${n}`).toBeLessThan(2 * TOLERANCE);
    }
  });

  test.each([1, -1])("ISN = 3 × %i skips the elements between", (sign) => {
    const n = 9;
    const spread = [seeded(1).array(3 * n + 1), seeded(2).array(3 * n + 1)];
    const [a, b] = spread.map((x) => strided(x, 0, 3, n + 1));
    realtr(a, b, n, sign);
    const expected = [a, b].map((packed, part) => spread[part].map((value, at) => (at % 3 ? value : packed[at / 3])));
    realtr(spread[0], spread[1], n, 3 * sign);
    expect(spread).toEqual(expected);
  });
});

test("FFT recognises the argument order of the later variant, and converts it", () => {
  const [a, b] = [new Float64Array(24), new Float64Array(24)];
  expect(() => fft(a, b, 1, 24, 1, -1)).toThrow(/later variant .*NSEG, N, NSPN.* NTOT = 24 and NSPAN = 24/);
  expect(() => fft(a, b, 2, 4, 3, 1)).toThrow(/NTOT = 24 and NSPAN = 12, and divide the result by N/);
});
