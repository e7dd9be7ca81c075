import { hfft2, hfft2a, hfft3, hfft3a } from "fishpak";
import { describe, expect, test } from "vitest";
import { maxDifference, maxDifferenceUpToConstant, offsets, range } from "../support/arrays.js";

const { exp, sin, PI } = Math;
/** The sides of each axis, lower first, counted from 1. */
const SIDES = [
  [3, 1],
  [2, 4],
  [6, 5],
];
const PAIRS = [
  [1, 1],
  [1, 2],
  [2, 1],
  [2, 2],
  [3, 3],
];

/** The solution is a product of one factor for each axis, periodic where the axis is. */
function solve(pairs, order, lambda, n) {
  const factors = pairs.map(([type], d) =>
    type === 3
      ? [(x) => sin(2 * PI * x + d), (x) => 2 * PI * Math.cos(2 * PI * x + d), -4 * PI * PI]
      : [(x) => exp((d + 1) * x), (x) => (d + 1) * exp((d + 1) * x), (d + 1) ** 2],
  );
  const field = (point, across = -1) =>
    factors.reduce((product, factor, d) => product * factor[+(d === across)](point[d]), 1);
  const bcty = [];
  pairs.forEach((pair, d) => pair.forEach((type, end) => (bcty[SIDES[d][end] - 1] = type)));
  const prhs = (...point) => field(point) * factors.reduce((sum, factor) => sum + factor[2], lambda);
  const brhs = (k, ...point) => field(point, bcty[k - 1] === 2 ? SIDES.findIndex((sides) => sides.includes(k)) : -1);
  const [u, work, ld] = [new Float64Array((n + 2) ** pairs.length), [NaN], n + 2];
  const info =
    pairs.length === 2
      ? hfft2(lambda, prhs, brhs, 0, 1, 0, 1, n, n, bcty, order, u, ld, work, 1e9, 0)
      : hfft3(lambda, prhs, brhs, 0, 1, 0, 1, 0, 1, n, n, n, bcty, order, u, ld, ld, work, 1e9, 0);
  const used = offsets(
    pairs.map(() => n),
    pairs.map(() => ld),
  );
  const exact = Float64Array.from(used, (at) => field(pairs.map((_, d) => (Math.floor(at / ld ** d) % ld) / (n - 1))));
  return {
    info,
    added: work[0],
    error: (info === 2 ? maxDifferenceUpToConstant : maxDifference)(
      Float64Array.from(used, (at) => u[at]),
      exact,
    ),
  };
}

const combinations = (rank) =>
  range(0, 5 ** rank - 1).map((k) => range(0, rank - 1).map((d) => PAIRS[Math.floor(k / 5 ** d) % 5]));

describe.each([2, 4])("order %i", (order) => {
  test.each([
    [2, 33],
    [3, 13],
  ])("converges with every combination of sides in %i dimensions", (rank, n) => {
    combinations(rank).forEach((pairs, k) => {
      const free = !pairs.flat().includes(1);
      const lambda = free ? 0 : [-5, 0, 0.5][k % 3];
      const [coarse, fine] = [n, 2 * n - 1].map((lines) => solve(pairs, order, lambda, lines));
      expect.soft(Math.log2(coarse.error / fine.error), `${pairs}`).toBeGreaterThan(order - 0.5);
      expect([fine.info, free ? Math.abs(fine.added) < Math.abs(coarse.added) / 8 + 1e-12 : fine.added === 0]).toEqual([
        free ? 2 : +(lambda > 0),
        true,
      ]);
    });
  });
});

test("every code of the routines that take functions, with U untouched", () => {
  const [u, one] = [new Float64Array(400).fill(7), () => 1];
  const flat = {
    ax: 0,
    bx: 1,
    ay: 0,
    by: 1,
    nx: 5,
    ny: 5,
    bcty: [1, 1, 1, 1],
    iorder: 4,
    u,
    ldxu: 7,
    work: null,
    nwork: 123,
  };
  const faults = [
    { nx: 3 },
    { ny: 3 },
    { ldxu: 6 },
    { iorder: 3 },
    { bcty: [1, 1, 0, 1] },
    { bcty: [1, 3, 1, 1] },
    { nwork: 122 },
    { bx: 0 },
    { by: 0 },
    { by: 1.1 },
  ];
  expect(faults.map((fault) => hfft2(0, one, one, ...Object.values({ ...flat, ...fault }), 0))).toEqual(
    range(1, 10).map((k) => -k),
  );

  const solid = {
    ax: 0,
    bx: 1,
    ay: 0,
    by: 1,
    az: 0,
    bz: 1,
    nx: 5,
    ny: 5,
    nz: 5,
    bcty: [1, 1, 1, 1, 1, 1],
    iorder: 4,
    u,
    ldxu: 7,
    ldyu: 7,
    work: null,
    nwork: 491,
  };
  // prettier-ignore
  const more = [{ nx: 3 }, { ny: 3 }, { nz: 3 }, { ldxu: 6 }, { ldyu: 6 }, { iorder: 0 }, { bcty: [1, 1, 1, 1, 1, 4] }, { bcty: [1, 1, 1, 1, 3, 2] },
    { nwork: 490 }, { bx: 0 }, { by: 0 }, { bz: -1 }, { by: 2 }, { bz: 2 }];
  expect(more.map((fault) => hfft3(0, one, one, ...Object.values({ ...solid, ...fault }), 0))).toEqual(
    range(1, 14).map((k) => -k),
  );
  expect(() => hfft2(0, one, () => undefined, ...Object.values(flat), 0)).toThrow(
    /HFFT2: BRHS\(3, 0, 0.*must be a number/,
  );
  expect(u.every((value) => value === 7)).toBe(true);
});

test("the routines that take arrays name a short one, and need none that they do not read", () => {
  const [u, bd] = [new Float64Array(400), new Float64Array(25)];
  expect(hfft2a(-1, 5, 5, 0.25, null, 6, [3, 1, 3, 2], null, bd, null, bd, 2, u, 7, null, 99, 0)).toBe(0);
  expect(() => hfft2a(-1, 5, 5, 0.25, bd, 6, [3, 3, 3, 3], 0, 0, 0, 0, 4, u, 7, null, 99, 0)).toThrow(
    "HFFT2A: GH needs 29 elements, but has 25",
  );
  expect(() =>
    hfft3a(-1, 5, 5, 5, 0.25, null, 6, 6, [1, 3, 1, 3, 3, 3], bd, 0, bd, 0, 0, 0, 5, 6, 2, u, 7, 7, null, 999, 0),
  ).toThrow(/BD3 needs 29/);
});
