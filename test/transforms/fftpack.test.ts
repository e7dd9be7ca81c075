// FFTPACK's routines against their defining sums, and the record in WSAVE.
import { ref } from "fishpak";
import * as fftpack from "fishpak/fftpack";
import { describe, expect, test } from "vitest";
import { maxDifference } from "../support/arrays.js";
import { seeded } from "../support/random.js";

const cos = (k, n) => Math.cos((2 * Math.PI * (k % n)) / n);
const sin = (k, n) => Math.sin((2 * Math.PI * (k % n)) / n);
const sum = (x, weight) => x.reduce((total, value, j) => total + value * weight(j), 0);

/** The weight of element j of the data in element k of the result. */
const complexWeight = (sign) => (j, k, n) =>
  (j ^ k) & 1 ? (k & 1 ? sign : -sign) * sin((j >> 1) * (k >> 1), n) : cos((j >> 1) * (k >> 1), n);
const packedWeight = (j, k, n) => (k > 0 && k % 2 === 0 ? -sin((j * k) / 2, n) : cos(j * ((k + 1) >> 1), n));
const WEIGHTS = {
  rfftf: packedWeight,
  rfftb: (j, k, n) => (j === 0 || (j === n - 1 && n % 2 === 0) ? 1 : 2) * packedWeight(k, j, n),
  cfftf: complexWeight(-1),
  cfftb: complexWeight(1),
  sint: (j, k, n) => 2 * sin((j + 1) * (k + 1), 2 * n + 2),
  cost: (j, k, n) => (n === 1 ? 1 : (j === 0 || j === n - 1 ? 1 : 2) * cos(j * k, 2 * n - 2)),
  sinqf: (j, k, n) => (j === n - 1 ? 1 : 2) * sin((j + 1) * (2 * k + 1), 4 * n),
  sinqb: (j, k, n) => 4 * sin((2 * j + 1) * (k + 1), 4 * n),
  cosqf: (j, k, n) => (j === 0 ? 1 : 2) * cos(j * (2 * k + 1), 4 * n),
  cosqb: (j, k, n) => 4 * cos((2 * j + 1) * k, 4 * n),
};
const PER_POINT = { rffti: 2, cffti: 4, ezffti: 3, sinti: 2.5, costi: 3, sinqi: 3, cosqi: 3 };
const LENGTHS = [...Array.from({ length: 50 }, (_, k) => k + 1), 64, 71, 96, 125, 142, 256, 360, 512, 1000];

const doubleName = (name) => name.replace(/^(r|e(?=z)|(?=sin|cos))/, "d").replace(/^cf/, "zf");
const documented = (initialiser, n) => Math.floor(PER_POINT[initialiser] * n) + 15;

function table(initialiser, n, name = initialiser) {
  const wsave = new Float64Array(documented(initialiser, n));
  fftpack[name](n, wsave);
  return wsave;
}

describe.each(Object.keys(WEIGHTS))("%s", (name) => {
  const initialiser = `${name.slice(0, 4)}i`;
  const dataOf = (n) => seeded(n).array(initialiser === "cffti" ? 2 * n : n);

  test("agrees with its sum, under both names, and writes nothing beyond its data", () => {
    for (const n of LENGTHS) {
      const x = dataOf(n);
      const [y, double] = [Float64Array.of(...x, 7), x.slice()];
      fftpack[name](n, y, table(initialiser, n));
      fftpack[doubleName(name)](n, double, table(initialiser, n, doubleName(initialiser)));
      const expected = x.map((_, k) => sum(x, (j) => WEIGHTS[name](j, k, n)));
      expect(maxDifference(double, expected), `N = ${n}`).toBeLessThan(1e-14 * n);
      expect(y).toEqual(Float64Array.of(...double, 7));
    }
  });

  test.each([4097, 30000, 65536])("agrees with some terms of its sum for N = %d", (n) => {
    const [x, y, random] = [dataOf(n), dataOf(n), seeded(1)];
    fftpack[name](n, y, table(initialiser, n));
    for (const k of [0, x.length - 1, ...Array.from({ length: 8 }, () => random.integer(1, x.length - 2))])
      expect(Math.abs(y[k] - sum(x, (j) => WEIGHTS[name](j, k, n)))).toBeLessThan(1e-10);
  });
});

test.each(["ez", "dz"])("%sfftf gives the series that sums to the data, and its partner sums it", (prefix) => {
  for (const n of LENGTHS) {
    const [r, wsave, azero] = [seeded(n).array(n), table("ezffti", n, `${prefix}ffti`), ref()];
    const [a, b, back] = [n >> 1, n >> 1, n].map((length) => new Float64Array(length).fill(NaN));
    fftpack[`${prefix}fftf`](n, r, azero, a, b, wsave);
    expect(r).toEqual(seeded(n).array(n));
    const series = r.map(
      (_, j) => azero.value + sum(a, (k) => cos(j * (k + 1), n)) + sum(b, (k) => sin(j * (k + 1), n)),
    );
    expect(maxDifference(series, r)).toBeLessThan(1e-14);
    if (n % 2 === 0) {
      expect(b.at(-1)).toBe(0);
      b[n / 2 - 1] = NaN;
    }
    fftpack[`${prefix}fftb`](n, back, azero.value, a, b, wsave);
    expect(maxDifference(back, r)).toBeLessThan(1e-14);
  }
});

describe("WSAVE", () => {
  test.each(Object.keys(PER_POINT))("%s writes only the documented length", (initialiser) => {
    for (const n of [1, 2, 7]) {
      const wsave = Array(60).fill(7);
      fftpack[initialiser](n, wsave);
      expect(wsave).toEqual([...table(initialiser, n), ...Array(60 - documented(initialiser, n)).fill(7)]);
    }
  });

  test.each([
    ["never set up", () => new Float64Array(31), "it was never set up, or has been overwritten"],
    ["for a longer N", () => table("rffti", 5000), "it was set up for N = 5000"],
    ["for a shorter N", () => table("rffti", 7), "it was set up for N = 7"],
    ["of another kind", () => table("cffti", 8), "it was set up by CFFTI or ZFFTI for N = 8"],
  ])("one that is %s is refused, and the data are kept", (_, wsave, cause) => {
    const r = seeded(1).array(8);
    const message = `DFFTF: WSAVE must be set up by RFFTI or DFFTI for N = 8, but ${cause}`;
    expect(() => fftpack.dfftf(8, r, wsave())).toThrow(new RangeError(message));
    expect(r).toEqual(seeded(1).array(8));
  });

  test("a copy works, in single precision or printed, and so does the other quarter-wave initialiser's", () => {
    const n = 5000;
    const result = (wsave) => {
      const x = seeded(1).array(n);
      fftpack.sinqf(n, x, wsave);
      return x;
    };
    const wsave = table("sinqi", n);
    for (const copy of [Float32Array.from(wsave), [...wsave].map((value) => +value.toPrecision(6)), table("cosqi", n)])
      expect(result(copy)).toEqual(result(wsave));
  });

  test("its record is stored data", () => {
    expect([...table("costi", 5000).subarray(0, 5)]).toEqual([1985, 5, 1, 904, 0]);
  });

  test("N below 1 is refused", () => {
    expect(() => fftpack.rffti(0, new Float64Array(15))).toThrow("RFFTI: N must be at least 1, but got 0");
  });
});
