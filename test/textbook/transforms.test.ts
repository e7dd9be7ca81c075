import { c06fpf, c06gqf, fft } from "fishpak";
import {
  bergland,
  finish,
  forms,
  halfComplex,
  mixedRadix,
  singleton,
  symmetricFactors,
  twoDimensional,
} from "fishpak/textbook";
import { describe, expect, test } from "vitest";
import { range, relativeL2 } from "../support/arrays.js";
import { seeded } from "../support/random.js";

const complexData = (n) => range(1, n).map((j) => [...seeded(n + j).array(2)]);
const realData = (n) => [...seeded(n).array(n)];
const LENGTHS = [...range(1, 36), 49, 96, 120, 128, 210, 270, 1080];

/** By Singleton's FFT in the core, along each of the extents. */
function coreTransform(data, ...extents) {
  const z = Float64Array.from(data.flat(2));
  extents.reduce((span, n) => (fft(z, z.subarray(1), z.length / 2, n, span * n, 2), span * n), 1);
  return z;
}

function coreReal(data) {
  const [n, x] = [data.length, [...data]];
  c06fpf(1, n, x, "I", new Float64Array(2 * n), null, 0);
  c06gqf(1, n, x, 0);
  return x.map((value) => value * Math.sqrt(n));
}

const expectClose = (algorithm, expected) =>
  expect.soft(relativeL2(finish(algorithm).state.flat(2), expected), `${expected.length}`).toBeLessThan(1e-15);

describe("agreement with the core", () => {
  test.each(forms)("%s", (form) => {
    for (const n of LENGTHS) expectClose(mixedRadix(form, complexData(n)), coreTransform(complexData(n), n));
    expectClose(
      mixedRadix(form, complexData(960), { factors: [6, 16, 10], specialAngles: true }),
      coreTransform(complexData(960), 960),
    );
  });

  test("Singleton", () =>
    LENGTHS.forEach((n) => expectClose(singleton(complexData(n)), coreTransform(complexData(n), n))));

  test("half-complex", () => {
    for (const n of LENGTHS) expectClose(halfComplex(realData(n)), coreReal(realData(n)));
    expectClose(halfComplex(realData(120), { factors: [5, 4, 6] }), coreReal(realData(120)));
  });

  test("Bergland", () =>
    range(0, 10).forEach((m) => expectClose(bergland(realData(2 ** m)), coreReal(realData(2 ** m)))));

  test.each([true, false])("two dimensions, merged = %s", (merged) => {
    for (const [m, n] of [
      [1, 1],
      [12, 12],
      [5, 24],
      [18, 7],
    ]) {
      const data = range(1, m).map((i) => complexData(n + i).slice(i));
      expectClose(twoDimensional(data, { merged }), coreTransform(data, n, m));
    }
  });
});

describe("the papers' counts", () => {
  // In complex multiplications of four real ones, for n = p^digits and m = log₂ n.
  test.each([
    [2, 8, (n, m) => (m * n) / 2],
    [4, 4, (n, m) => (3 * m * n) / 8],
    [8, 3, (n, m) => (m * n) / 3],
    [16, 2, (n, m) => (21 * m * n) / 64],
    ...[3, 5, 7].map((p) => [p, 3, (n) => (3 * n * (p - 1) * (p + 3)) / (4 * p)]),
  ])("Singleton's for radix %i", (p, digits, formula) => {
    const n = p ** digits;
    const { counts } = finish(singleton(complexData(n), { factors: new Array(digits).fill(p) }));
    expect(counts.multiplications / 4).toBe(formula(n, Math.log2(n)) - (n - 1));
  });

  test("Singleton's factoring", () => {
    expect([270, 1, 4, 8, 64, 1024].map(symmetricFactors)).toEqual([
      [3, 2, 3, 5, 3],
      [],
      [4],
      [2, 2, 2],
      [4, 4, 4],
      [4, 4, 4, 4, 4],
    ]);
  });

  test.each(range(3, 10))("Bergland's Table I, m = %i", (m) => {
    const n = 2 ** m;
    expect(finish(bergland(realData(n))).counts).toMatchObject({
      multiplications: (m - 3.5) * n + 6,
      additions: (1.5 * m - 2.5) * n + 4,
    });
    const complex = finish(mixedRadix("Cooley-Tukey", complexData(n), { specialAngles: true })).counts;
    expect(complex).toMatchObject({ multiplications: (2 * m - 7) * n + 12, additions: (3 * m - 3) * n + 4 });
  });

  test("7047 rotations against 10368 at 64 × 64", () => {
    const [data, factors] = [new Array(64).fill(complexData(64)), new Array(2).fill([4, 4, 4])];
    expect([true, false].map((merged) => finish(twoDimensional(data, { factors, merged })).counts.rotations)).toEqual([
      7047, 10368,
    ]);
  });

  test("the six forms do the same arithmetic, and the real transform about half of it", () => {
    const [first, ...others] = forms.map((form) => finish(mixedRadix(form, complexData(360))).counts);
    for (const counts of others) expect(counts).toEqual(first);
    const real = finish(halfComplex(realData(360))).counts;
    expect((real.additions + real.multiplications) / (first.additions + first.multiplications)).toBeCloseTo(0.5, 1);
  });
});

test("each step is a copy, with the counts so far", () => {
  const data = complexData(6);
  const steps = [...mixedRadix("Gentleman-Sande", data)];
  expect(steps.map(({ title, counts }) => [title, counts.rotations])).toEqual([
    ["The data", 0],
    ["The pass for the factor 2", 2],
    ["The pass for the factor 3", 2],
    ["Digit reversal", 2],
  ]);
  expect([steps[0].state, data]).toEqual([complexData(6), complexData(6)]);
  expect(() => finish(singleton(data, { factors: [2, 2] }))).toThrow("The factors 2 × 2 do not make the length 6");
  expect(() => finish(mixedRadix("Cooley-Tukey", realData(4)))).toThrow(/\[re, im\]/);
  expect(() => finish(bergland(realData(6)))).toThrow(/power of two/);
});
