// The C06P and C06R routines against their defining sums, and their error codes.
import * as f from "fishpak";
import { describe, expect, test } from "vitest";
import { maxDifference, product, range, strided } from "../support/arrays.js";
import { ROUTINES, argumentsOf, arraysOf, call } from "../support/calls.js";
import * as sums from "../support/direct-sums.js";
import { seeded } from "../support/random.js";

const SIGNS = { F: -1, B: 1 };
const SIZES = [1, 2, 3, 4, 9, 16, 30, 71, 142].flatMap((n) => [1, 3, 70].map((m) => [m, n]));
const expectClose = (actual, expected) => expect(maxDifference(actual, expected)).toBeLessThan(2e-14);

/** The unitary transform of an interleaved array along dimension d, from 0. */
function along(z: Float64Array, extents: number[], d: number, sign: number) {
  const [inner, n] = [product(extents.slice(0, d)), extents[d]];
  const result = z.slice();
  for (let at = 0; at < product(extents); at++) {
    const k = Math.floor(at / inner) % n;
    const [re, im] = [0, 1].map((part) => strided(z, 2 * (at - k * inner) + part, 2 * inner, n));
    sums.complexSum(re, im, sign, k).forEach((sum, part) => (result[2 * at + part] = sum / Math.sqrt(n)));
  }
  return result;
}

describe.each(["F", "B"])("DIRECT = %s", (direct) => {
  function check(extents, dimensions, transform) {
    const z = seeded(product(extents)).array(2 * product(extents));
    const expected = dimensions.reduce((values, d) => along(values, extents, d, SIGNS[direct]), z);
    for (const x of [z.slice(), Array.from(z)]) {
      expect(transform(x)).toBe(0);
      expectClose(x, expected);
    }
  }

  test.each(SIZES)("complex sequences, M = %i and N = %i", (m, n) => {
    check([n], [0], (x) => f.c06pcf(direct, x, n, null, 0));
    check([m, n], [1], (x) => f.c06prf(direct, m, n, x, null, 0));
    check([n, m], [0], (x) => f.c06psf(direct, n, m, x, null, 0));
    check([m, n], [0, 1], (x) => f.c06puf(direct, m, n, x, null, 0));
  });

  test.each(["1", "4 3 5", "1 23 1", "71 2 1", "2 3 1 4 5"])("an array of %s", (shape) => {
    const nd = shape.split(" ").map(Number);
    const [n, all] = [product(nd), range(0, nd.length - 1)];
    check(nd, all, (x) => f.c06pjf(direct, nd.length, nd, n, x, null, n, 0));
    for (const d of all) check(nd, [d], (x) => f.c06pff(direct, nd.length, d + 1, nd, n, x, null, n, 0));
    if (nd.length === 3) check(nd, all, (x) => f.c06pxf(direct, nd[0], nd[1], nd[2], x, null, 0));
  });
});

test.each(SIZES)("real sequences there and back, M = %i and N = %i, with NaN in the spare slots", (m, n) => {
  for (const [count, gap, step, transform] of [
    [1, 0, 1, (direct, x) => f.c06paf(direct, x, n, null, 0)],
    [m, 1, m, (direct, x) => f.c06ppf(direct, m, n, x, null, 0)],
    [m, n + 2, 1, (direct, x) => f.c06pqf(direct, n, m, x, null, 0)],
  ]) {
    const given = range(1, count).map((p) => seeded(p).array(n));
    const x = new Float64Array(count * (n + 2)).fill(NaN);
    given.forEach((values, p) => values.forEach((value, j) => (x[p * gap + j * step] = value)));
    transform("F", x);
    given.forEach((values, p) => {
      const spectrum = range(0, n >> 1).flatMap((k) => sums.complexSum(values, new Float64Array(n), -1, k));
      const expected = spectrum.map((sum) => sum / Math.sqrt(n));
      expectClose(strided(x, p * gap, step, expected.length), expected);
    });
    transform("B", x);
    given.forEach((values, p) => expectClose(strided(x, p * gap, step, n + 2), [...values, 0, 0]));
  }
});

describe.each([
  ["c06raf", [], sums.sine, -1, 2],
  ["c06rbf", [], sums.cosine, 1, 3],
  ["c06rcf", ["F"], sums.quarterSineForward, 0, 2],
  ["c06rcf", ["B"], sums.quarterSineBackward, 0, 2],
  ["c06rdf", ["F"], sums.quarterCosineForward, 0, 2],
  ["c06rdf", ["B"], sums.quarterCosineBackward, 0, 2],
])("%s %j", (name, direct, definition, moreValues, moreSlots) => {
  test.each(SIZES)("M = %i and N = %i, with NaN in the spare slots", (m, n) => {
    const [values, slots] = [n + moreValues, n + moreSlots];
    const given = seeded(n).array(m * slots);
    const x = given.fill(NaN, m * values).slice();
    f[name](...direct, m, n, x, null, 0);
    for (let p = 0; p < m; p++) {
      const output = definition(strided(given, p, m, slots - 2));
      const expected = range(0, slots - 1).map((k) => (k < values ? output(k) : 0));
      expectClose(strided(x, p, m, slots), expected);
    }
  });
});

test.each([1, 2, 9, 16, 71].flatMap((n) => [1, 2].map((job) => [job, n])))("C06PKF, JOB = %i, N = %i", (job, n) => {
  const [x, y] = [seeded(1).array(2 * n), seeded(2).array(2 * n)];
  const z = new Float64Array(2 * n);
  const sign = job === 1 ? 1 : -1;
  for (let k = 0; k < n; k++)
    for (let j = 0; j < n; j++) {
      const at = 2 * ((n + k - sign * j) % n);
      z[2 * k] += x[2 * j] * y[at] - sign * x[2 * j + 1] * y[at + 1];
      z[2 * k + 1] += x[2 * j] * y[at + 1] + sign * x[2 * j + 1] * y[at];
    }
  f.c06pkf(job, x, y, n, null, 0);
  expectClose(x, z);
  expectClose(y, along(z, [n], 0, -1));
});

const [M, N, DIRECT] = [{ m: 0 }, { n: 0 }, { direct: "X" }];
const EXTENTS = [DIRECT, { nd: [3, 0, 2] }, { n: 31 }, { lwork: 29 }];

test.each([
  ["c06paf c06pcf", [N, DIRECT]],
  ["c06ppf c06pqf c06prf c06psf c06puf c06rcf c06rdf", [M, N, DIRECT]],
  ["c06pxf", [{ n1: 0 }, { n2: 0 }, { n3: 0 }, DIRECT]],
  ["c06pff", [{ ndim: 0 }, { l: 4 }, ...EXTENTS]],
  ["c06pjf", [{ ndim: 0 }, ...EXTENTS]],
  ["c06pkf", [N, { job: 3 }]],
  ["c06raf c06rbf", [M, N]],
])("%s give the lowest code that applies, and leave the data alone", (names, faults) => {
  for (const name of names.split(" "))
    faults.forEach((_, k) => {
      const args = argumentsOf(name, Object.assign({}, ...faults.slice(k)));
      expect([call(name, args), args.ifail.value], name).toEqual([k + 1, k + 1]);
      expect(arraysOf(name, args)).toEqual(arraysOf(name));
    });
});

test.each(Object.entries({ c06paf: 130, c06ppf: 71, c06puf: 73, c06pxf: 85, c06pff: 50, c06pjf: 60, c06rbf: 71 }))(
  "%s returns %i in WORK(1)",
  (name, length) => {
    const args = ROUTINES[name].args();
    call(name, args);
    expect(args.work[0]).toBe(length);
  },
);
