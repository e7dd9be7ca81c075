// Grids large enough for an axis to be cut, for pivots to settle and for sums of fractions to be shortened. A solution is
// chosen, and its right side is worked out directly.
import { describe, expect, it } from "vitest";
import { ref } from "fishpak";
import { blktri, genbun, poistg } from "fishpak/v4";

const list = (n, valueAt) => Float64Array.from({ length: n }, (_, k) => valueAt(k));

/** Row i's two couplings, and what its diagonal has beyond their sum. */
const LINES = {
  uniform: () => [1, 1, 0],
  weak: () => [0.01, 0.01, 0],
  strong: () => [30, 30, 0],
  damped: () => [1, 1, 0.5],

  "with a late jump": (i, m) => [1, 1, i > 0.8 * m ? 2 : 0],
  stretched: (i, m) => [1 + i / m, 1 + (i + 1) / m, 0],
  "with mild drift": () => [0.995, 1.005, 0],
  "with strong drift": () => [0.4, 1.6, 0],
};

function diagonals(m, row, cyclic = false) {
  const [a, c, excess] = [0, 1, 2].map((part) => list(m, (i) => row(i, m)[part]));
  const b = a.map((_, i) => -a[i] - c[i] - excess[i]);
  if (!cyclic) a[0] = c[m - 1] = 0;
  return [a, b, c];
}

/** The largest error when `solve` is given the right side of a solution with every wavelength in it. */
function errorOf(m, n, [a, b, c], across, solve) {
  const x = list(m * n, (k) => 1 + Math.sin(k * k));
  const y = x.map((value, k) => {
    const [i, j] = [k % m, Math.floor(k / m)];
    const along = a[i] * x[((i + m - 1) % m) + m * j] + b[i] * value + c[i] * x[((i + 1) % m) + m * j];
    return along + across((row) => x[i + m * row], j);
  });
  expect(solve(y)).toBe(0);
  return y.reduce((worst, value, k) => Math.max(worst, Math.abs(value - x[k])), 0);
}

/** The value beyond each end, by NPEROD. */
const zero = () => 0;
const [mirror, odd, even] = [(x, _, next) => x(next), (x, end) => -x(end), (x, end) => x(end)];
const wrap = (x, end, _, n) => x(n - 1 - end);
const ENDS = [
  ...[
    [wrap, wrap],
    [zero, zero],
    [zero, mirror],
    [mirror, mirror],
    [mirror, zero],
  ].map((ends, code) => [genbun, code, ends]),
  ...[
    [odd, odd],
    [odd, even],
    [even, even],
    [even, odd],
  ].map((ends, code) => [poistg, code + 1, ends]),
];

describe.each(Object.entries(LINES))("a line that is %s", (_, row) => {
  it.each([
    [64, 63],
    [97, 126],
    [130, 127],
    [45, 255],
    [201, 262],
  ])("is solved across every kind of end on %i × %i", (m, n) => {
    const line = diagonals(m, row);
    for (const [routine, code, [lower, upper]] of ENDS) {
      const across = (x, j) =>
        (j > 0 ? x(j - 1) : lower(x, 0, 1, n)) - 2 * x(j) + (j < n - 1 ? x(j + 1) : upper(x, j, j - 1, n));
      const error = errorOf(m, n, line, across, (y) => routine(code, n, 1, m, ...line, m, y, ref(0), null));
      expect(error, `${routine.name} ${code}`).toBeLessThan(2e-12);
    }
  });

  it.each([
    [70, 255],
    [33, 300],
  ])("is solved by cyclic reduction on %i × %i", (m, n) => {
    for (const [np, mp] of [
      [1, 1],
      [0, 1],
      [1, 0],
    ]) {
      const [line, other] = [diagonals(m, row, mp === 0), diagonals(n, np ? LINES.stretched : LINES.uniform, np === 0)];
      const across = (x, j) => other[0][j] * x((j + n - 1) % n) + other[1][j] * x(j) + other[2][j] * x((j + 1) % n);
      const solve = (y) => blktri(1, np, n, ...other, mp, m, ...line, m, y, ref(0), null);
      expect(errorOf(m, n, line, across, solve), `NP ${np}, MP ${mp}`).toBeLessThan(2e-11);
    }
  });
});

it("keeps a tiny excess that is all that makes a problem regular", () => {
  const [m, n, excess] = [400, 64, 2 ** -40];
  const [a, b, c] = diagonals(m, (i) => [i > 0 ? 1 : 0, i < m - 1 ? 1 : 0, excess]);
  const y = list(m * n, () => -excess);
  expect(genbun(3, n, 1, m, a, b, c, m, y, ref(0), null)).toBe(0);
  expect(y.reduce((worst, value) => Math.max(worst, Math.abs(value - 1)), 0)).toBeLessThan(1e-12);
});
