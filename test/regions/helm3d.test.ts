import { helm3d, helm3dRegion } from "fishpak";
import { describe, expect, test } from "vitest";

const [N, NZ] = [16, 17];
const distance = (x, y, z) => Math.hypot(x - 0.5, y - 0.49, z - 0.51);
const ball = (x, y, z) => distance(x, y, z) - 0.41;
const hollow = (x, y, z) => Math.max(ball(x, y, z), 0.17 - distance(x, y, z));
/** Thin enough at its rim for points of the second kind. */
const lens = (x, y, z) => Math.hypot(x - 0.5, y - 0.5, 5 * (z - 0.51)) - 0.4;
const quadratic = (x, y, z) => x * x + y * y + 2 * z * z;

function setUp(region, cc) {
  const lists = helm3dRegion({ region, nnx: N, nny: N, nnz: NZ });
  const { ipp1, ipp2, delta, nipdim, napdim, icoord, inside } = lists;
  const table = (field) =>
    new Float64Array(inside.length).map((_, at) =>
      field((at % N) / N, (Math.floor(at / N) % N) / N, Math.floor(at / N / N) / (NZ - 1)),
    );
  const [w, s, indord] = [table(() => NaN), new Float64Array(nipdim), new Int32Array(nipdim)];
  let gg, values;
  return {
    ...lists,
    indord,
    /** In modes 1 to 4, for the solution `exact`, whose Laplacian is constant. */
    run(mode, exact, laplacian, nit = 200) {
      if (mode <= 4)
        [gg, values] = [
          table((...point) => (cc * exact(...point) - laplacian) / (NZ - 1) ** 2),
          lists.boundaryValues(exact),
        ];
      const { r, p, ap } = values;
      const ier = helm3d(
        mode,
        w,
        mode % 2 ? null : gg,
        N,
        N,
        NZ,
        ipp1,
        ipp2,
        delta,
        N,
        N,
        NZ,
        nipdim,
        napdim,
        icoord,
        indord,
        cc,
        nit,
        1e-12,
        s,
        r,
        p,
        ap,
        0,
      );
      return {
        ier,
        error: table(exact).reduce(
          (most, value, at) => (inside[at] ? Math.max(most, Math.abs(w[at] - value)) : most),
          0,
        ),
      };
    },
  };
}

function expectSolved({ ier, error }, tolerance = 1e-8) {
  expect(ier).toBe(0);
  expect(error).toBeLessThan(tolerance);
}

describe.each([
  ["ball", ball],
  ["hollow ball", hollow],
  ["lens", lens],
])("in a %s", (_, region) => {
  test.each([0, 1e-3, 100, -20])("mode 2 recovers a quadratic, CC = %d", (cc) =>
    expectSolved(setUp(region, cc).run(2, quadratic, 8)),
  );

  test("modes 3 and 4 start from the last strengths, and modes 5 and 6 go on", () => {
    const harmonic = (x, y, z) => x * y - z;
    for (const [first, exact, laplacian] of [
      [1, harmonic, 0],
      [2, quadratic, 8],
    ]) {
      const problem = setUp(region, 0);
      expect(problem.run(first, exact, laplacian, 3).ier).toBe(3);
      expectSolved(problem.run(first + 4, exact, laplacian));
      expectSolved(problem.run(first + 2, exact, laplacian, 1));
      expectSolved(problem.run(first + 2, (...point) => exact(...point) + point[0], laplacian));
    }
  });
});

test.each([0, 1e-3])("a flux out of a cavity comes out right, CC = %d", (cc) => {
  // The solution ranges from 2.4 to 5.9, and this is the scheme's own error.
  expectSolved(
    setUp(hollow, cc).run(2, (...point) => 1 / Math.max(distance(...point), 0.1), 0),
    0.04,
  );
});

test("the region of the paper's Table 2 has its point counts, and the error of the scheme solved directly", () => {
  const radius = (...point) => Math.hypot(...point.map((x) => x - 0.5));
  const problem = setUp(
    (...point) => Math.max(...point.map((x) => Math.abs(x - 0.5) - 0.4), 0.2 - radius(...point)),
    0,
  );
  expect([problem.inside.reduce((sum, set) => sum + set), problem.ipp1 + problem.ipp2]).toEqual([2050, 1000]);
  expect(problem.run(1, (...point) => 1 / radius(...point), 0).error).toBeCloseTo(0.014, 3);
});

test("a point of the second kind has its nearer crossings put first, with their values", () => {
  const [sorted, reversed] = [setUp(lens, 0), setUp(lens, 0)];
  expect(sorted.ipp2).toBeGreaterThan(0);
  const { delta, ipp1, ipp2 } = reversed;
  for (let at = 3 * ipp1; at < 3 * (ipp1 + 2 * ipp2); at += 6)
    delta.set([...delta.slice(at + 3, at + 6), ...delta.slice(at, at + 3)], at);
  const values = reversed.boundaryValues(quadratic);
  const before = values.ap.slice();
  const { nipdim, napdim, icoord, indord } = reversed;
  helm3d(
    1,
    new Float64Array(N * N * NZ),
    null,
    N,
    N,
    NZ,
    ipp1,
    ipp2,
    delta,
    N,
    N,
    NZ,
    nipdim,
    napdim,
    icoord,
    indord,
    0,
    0,
    0,
    new Float64Array(nipdim),
    values.r,
    values.p,
    values.ap,
    0,
  );
  expect(delta.map(Math.abs)).toEqual(sorted.delta.map(Math.abs));
  expect(values.ap).not.toEqual(before);
  expect(values.ap).toEqual(reversed.boundaryValues(quadratic).ap);
  expect(indord.subarray(0, ipp1 + ipp2).every((order) => order >= 1 && order <= 6)).toBe(true);
});

test("with no irregular point, GG is solved for on the whole mesh", () => {
  const gg = new Float64Array(8 * 8 * 5).fill(1, 0, 64);
  expect(helm3d(2, null, gg, 8, 8, 5, 0, 0, null, 8, 8, 5, 0, 0, null, null, 0, 0, 0, null, null, null, null, 0)).toBe(
    0,
  );
  expect(gg.every((value) => Math.abs(value - 1) < 1e-14)).toBe(true);
});

test("the helper says where a region is unusable, and why", () => {
  const build = (region) => () => helm3dRegion({ region, nnx: N, nny: N, nnz: NZ });
  expect(build((...point) => ball(...point) - 0.2)).toThrow(/at mesh point \(\d+, \d+, 1\): it reaches the edge/);
  expect(build((x, y, z) => Math.max(ball(x, y, z), 0.02 - distance(x, y, z)))).toThrow(
    /at mesh point \(\d+, \d+, \d+\): .* too thin for the mesh/,
  );
  expect(build(() => 1)).toThrow(/no mesh point is inside/);
});
