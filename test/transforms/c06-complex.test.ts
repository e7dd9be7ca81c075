// The complex transforms of C06 in any number of dimensions, and convolution.
import * as nag from "fishpak";
import { describe, expect, test } from "vitest";
import { maxDifference, product, range, relativeL2, strided } from "../support/arrays.js";
import { complexSum, realToHermitian } from "../support/direct-sums.js";
import { seeded } from "../support/random.js";

const trig = (n) => new Float64Array(2 * n).fill(NaN);

/** The direct sums along the listed dimensions, in place. */
function direct(extents, dimensions, x, y) {
  for (const d of dimensions) {
    const [n, stride] = [extents[d], product(extents.slice(0, d))];
    for (const start of range(0, x.length - 1).filter((at) => Math.floor(at / stride) % n === 0)) {
      const [a, b] = [x, y].map((part) => strided(part, start, stride, n));
      for (let k = 0; k < n; k++)
        [x[start + k * stride], y[start + k * stride]] = complexSum(a, b, -1, k).map((sum) => sum / Math.sqrt(n));
    }
  }
}

function expectDirect(extents, dimensions, transform) {
  const parts = () => [1, 2].map((seed) => seeded(seed).array(product(extents)));
  const [actual, expected] = [parts(), parts()];
  expect(transform(...actual)).toBe(0);
  direct(extents, dimensions, ...expected);
  expect
    .soft(
      relativeL2(
        actual.flatMap((part) => [...part]),
        expected.flatMap((part) => [...part]),
      ),
      `${extents}`,
    )
    .toBeLessThan(1e-15);
}

// prettier-ignore
test.each([[1, 1], [1, 6], [6, 1], [3, 5], [5, 3], [16, 71], [71, 16], [33, 64], [150, 2]])("C06FUF and C06FRF, %i × %i", (m, n) => {
  expectDirect([m, n], [0, 1], (x, y) => nag.c06fuf(m, n, x, y, "I", trig(m), trig(n), null, 0));
  expectDirect([m, n], [1], (x, y) => nag.c06frf(m, n, x, y, "I", trig(n), null, 0));
});

test("one array serves as TRIGM and TRIGN, if M = N", () => {
  const both = trig(12);
  for (const init of ["I", "S"])
    expectDirect([12, 12], [0, 1], (x, y) => nag.c06fuf(12, 12, x, y, init, both, both, null, 0));
  expect(nag.c06fuf(6, 12, trig(72), trig(72), "S", both, both, null, 1)).toBe(5);
});

test("C06FXF, with TRIG arrays or with the placeholders of Mark 26", () => {
  const tables = [4, 7, 23].map(trig);
  for (const init of ["I", "S"])
    for (const trigs of [tables, [[0], [0], [0]]])
      expectDirect([4, 7, 23], [0, 1, 2], (x, y) => nag.c06fxf(4, 7, 23, x, y, init, ...trigs, null, 0));
  expect(nag.c06fxf(4, 7, 23, trig(644), trig(644), "S", ...tables.toReversed(), null, 1)).toBe(6);
});

test("C06FJF and C06FFF at random shapes", () => {
  const random = seeded(3);
  for (let trial = 0; trial < 25; trial++) {
    const nd = range(1, random.integer(1, 5)).map(() => random.integer(1, 7));
    const [rank, l] = [nd.length, random.integer(1, nd.length)];
    expectDirect(nd, [...nd.keys()], (x, y) => nag.c06fjf(rank, nd, x.length, x, y, null, 21, 0));
    expectDirect(nd, [l - 1], (x, y) => nag.c06fff(rank, l, Int32Array.from(nd), x.length, x, y, null, 21, 0));
  }
});

test.each([
  [1, 0, 1, [2], 2, 6],
  [2, 2, 1, [2, 3], 5, 9],
  [3, 2, 3, [2, 3], 6, 9],
  [21, 2, 2, [2, 23], 46, 99],
  [12, 1, 1, [2 ** 21], 2 ** 21, 1e7],
  [23, 2, 1, [2, 0], 0, 9],
  [24, 2, 2, [2, 3], 6, 8],
])("C06FFF gives IFAIL = %i", (code, ndim, l, nd, n, lwork) => {
  expect(nag.c06fff(ndim, l, nd, n, [], [], null, lwork, 1)).toBe(code);
});

describe("C06EKF", () => {
  test.each([2, 3, 8, 15, 38, 360])("matches the direct sums, N = %i", (n) => {
    for (const job of [1, 2]) {
      const [x, y] = [1, 2].map((seed) => seeded(seed).array(n));
      const z = x.map((_, k) => x.reduce((sum, value, j) => sum + value * y[(job === 1 ? k - j + n : k + j) % n], 0));
      const spectrum = realToHermitian(z);
      expect(nag.c06ekf(job, x, y, n, 0)).toBe(0);
      expect(maxDifference(x, z)).toBeLessThan(1e-13);
      expect(
        maxDifference(
          y,
          z.map((_, k) => spectrum(k)),
        ),
      ).toBeLessThan(1e-13);
    }
  });

  test("correlates an array with itself", () => {
    const x = [1, 2, 3, 4];
    nag.c06ekf(2, x, x, 4, 0);
    expect(x).toEqual([30, 24, 22, 24]);
  });
});

test("the utilities", () => {
  expect([nag.x01aaf(0), 1 + nag.x02ajf(), 1 + 2 * nag.x02ajf() > 1]).toEqual([Math.PI, 1, true]);
  const [messages, unit] = [[], nag.ref(0)];
  nag.redirectMessages((text) => messages.push(text));
  for (const nerr of [-1, 6]) {
    nag.x04aaf(1, nerr);
    nag.x04aaf(0, unit);
    nag.c06gcf([], 0, -1);
    expect([unit.value, messages.length]).toEqual([nerr, nerr < 0 ? 0 : 1]);
  }
  nag.redirectMessages(null);
});
