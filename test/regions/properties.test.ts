// The solvers of fishpak/solvers over units, scale, aspect ratio and singularity.
import { boxSolver, curvedSolver, maskSolver } from "fishpak/solvers";
import { describe, expect, test } from "vitest";
import { maxAbs, maxDifference, maxDifferenceUpToConstant, range } from "../support/arrays.js";
import { box, differenceBox, isSingular, randomField } from "../support/box.js";
import { seeded } from "../support/random.js";

const decades = (random, most) => 10 ** random.real(-most, most);
/** Of minus the second difference over n intervals of 1. */
const eigenvalue = (k, n) => 4 * Math.sin((Math.PI * k) / (2 * n)) ** 2;

describe("maskSolver", () => {
  const maskOf = (nx, ny, isInside) =>
    new Uint8Array(nx * ny).map((_, at) => {
      const [i, j] = [at % nx, Math.floor(at / nx)];
      return i % (nx - 1) && j % (ny - 1) && isInside(i, j);
    });
  const apply = ({ nx, dx, dy, lambda, inside }, u) =>
    u.map((value, at) =>
      inside[at]
        ? (u[at - 1] - 2 * value + u[at + 1]) / dx ** 2 +
          (u[at - nx] - 2 * value + u[at + nx]) / dy ** 2 +
          lambda * value
        : value,
    );
  /** The error and the residual, each relative to the size of its terms. */
  function errors(options, u) {
    const f = apply(options, u);
    const x = f.slice();
    maskSolver(options).solve(x);
    const norm = 4 / options.dx ** 2 + 4 / options.dy ** 2 + Math.abs(options.lambda);
    return { error: maxDifference(x, u) / maxAbs(u), residual: maxDifference(apply(options, x), f) / norm / maxAbs(x) };
  }

  test("any units, scale, aspect ratio and λ", () => {
    const random = seeded(1);
    for (let trial = 0; trial < 300; trial++) {
      const [nx, ny, density] = [random.integer(3, 24), random.integer(3, 24), random.real(0.3, 1.2)];
      const [dx, scale] = [decades(random, 9), decades(random, 9)];
      const dy = dx * decades(random, trial % 2 ? 1 : 6);
      const lambda =
        [0, -decades(random, 12), random.real(0, 4), decades(random, 12)][(trial >> 1) % 4] / Math.min(dx, dy) ** 2;
      const inside = maskOf(nx, ny, () => random.real(0, 1) < density);
      const { error, residual } = errors({ nx, ny, dx, dy, lambda, inside }, random.array(nx * ny, -scale, scale));
      expect.soft(lambda > 0 ? residual : error, `trial ${trial}`).toBeLessThan(1e-11);
    }
  });

  /** A rectangle of m × n cells, alone or with a pond beyond its corner, at one of its eigenvalues. */
  function resonant(random, trial) {
    const [m, n, margin] = [random.integer(2, 40), random.integer(2, 40), trial % 2 ? 0 : random.integer(2, 9)];
    const [nx, ny, dx] = [m + 1 + margin, n + 1 + margin, decades(random, 9)];
    const dy = trial % 5 ? dx * decades(random, 0.5) : dx;
    const [k, l] = trial % 3 ? [1, 1] : [random.integer(1, m - 1), random.integer(1, n - 1)];
    const inside = maskOf(nx, ny, (i, j) => (i < m && j < n) || (i === nx - 2 && j === ny - 2));
    return { nx, ny, dx, dy, inside, lambda: eigenvalue(k, m) / dx ** 2 + eigenvalue(l, n) / dy ** 2 };
  }

  test("every eigenvalue is refused, and a λ beside it is solved", () => {
    const random = seeded(2);
    for (let trial = 0; trial < 150; trial++) {
      const options = resonant(random, trial);
      expect.soft(() => maskSolver(options), `trial ${trial}`).toThrow(/is an eigenvalue/);
      const norm = 4 / options.dx ** 2 + 4 / options.dy ** 2;
      for (const gap of [1e-6, -1e-10]) {
        const { error } = errors(
          { ...options, lambda: options.lambda + gap * norm },
          random.array(options.inside.length),
        );
        expect.soft(error, `trial ${trial}, ${gap}`).toBeLessThan(1e-13 / Math.abs(gap));
      }
    }
  });

  test("the eigenvalues of a triangle are refused", () => {
    for (const n of [5, 12, 33, 64])
      for (const [k, l] of [
        [1, 2],
        [2, 3],
        [1, n - 2],
      ]) {
        const options = { nx: n + 1, ny: n + 1, dx: 1, dy: 1, inside: maskOf(n + 1, n + 1, (i, j) => i < j) };
        expect
          .soft(() => maskSolver({ ...options, lambda: eigenvalue(k, n) + eigenvalue(l, n) }))
          .toThrow(/is an eigenvalue/);
      }
  });

  // At an eigenvalue of an island the capacitance matrix is singular, although the problem in the sea is not. The solver
  // may refuse if it meets a pivot of zero, but one that refused every island would otherwise pass this test.
  test("an eigenvalue of an island is seldom refused, and never solved wrongly", () => {
    const random = seeded(3);
    const refusals: string[] = [];
    for (let trial = 0; trial < 40; trial++) {
      const [m, n] = [random.integer(3, 14), random.integer(3, 14)];
      const grid = { nx: 24, ny: 25, dx: 1, dy: 1.1, lambda: eigenvalue(1, m) + eigenvalue(1, n) / 1.1 ** 2 };
      const inland = maskOf(24, 25, (i, j) => i > 4 && i < 4 + m && j > 5 && j < 5 + n);
      expect(() => maskSolver({ ...grid, inside: inland }), "the island resonates").toThrow(/is an eigenvalue/);

      const sea = maskOf(24, 25, (i, j) => i < 4 || i > 4 + m || j < 5 || j > 5 + n);
      let result;
      try {
        result = errors({ ...grid, inside: sea }, random.array(sea.length));
      } catch (error) {
        expect(error.message).toMatch(/is an eigenvalue/);
        refusals.push(`trial ${trial}`);
        continue;
      }
      expect.soft(result.residual, `trial ${trial}`).toBeLessThan(1e-11);
      expect.soft(result.error, `trial ${trial}`).toBeLessThan(1e-9);
    }
    expect(refusals.length, `refused in ${refusals.join(", ")}`).toBeLessThanOrEqual(2);
  });
});

test("curvedSolver recovers a polynomial in any units, on ellipses of any shape", () => {
  const random = seeded(4);
  for (let trial = 0; trial < 60; trial++) {
    const [h, scale] = [decades(random, 9), decades(random, 9)];
    // Whole radii about a mesh point put mesh points on the curve, or a rounding error from it.
    const draw = trial % 2 ? random.real : random.integer;
    const [a, b, x0, y0] = [draw(14, 36), draw(14, 24), draw(-50, 50), draw(-50, 50)];
    const local = (field) => (x, y) => scale * field((x / h - x0) / a, (y / h - y0) / b);
    const exact = local((s, t) => s * s + s * t + 2 * t * t - t + 1);
    const { x, y, u } = curvedSolver({
      region: local((s, t) => s * s + t * t - 1),
      bounds: [(x0 - a) * h, (x0 + a) * h, (y0 - b) * h, (y0 + b) * h],
      h,
      degree: random.integer(3, 4),
      corrections: trial % 3,
    }).solve(
      local(() => (2 / a ** 2 + 4 / b ** 2) / h ** 2),
      exact,
    );
    const wanted = x.map((_, k) => exact(x[k], y[k]));
    // The scheme is exact for a quadratic, but for the correction on a grazing line of two points.
    expect
      .soft(maxDifference(u, wanted) / scale, `trial ${trial}`)
      .toBeLessThan(trial % 3 ? 0.1 / Math.min(a, b) ** 3 : 1e-12);
  }
});

describe("boxSolver", () => {
  const NAMES = ["periodic", "dirichlet", ["dirichlet", "neumann"], "neumann", ["neumann", "dirichlet"]];
  const solverOf = (axes, lambda) =>
    boxSolver({ axes: axes.map(({ to, panels, code }) => ({ to, panels, boundary: NAMES[code] })), lambda });
  function randomAxes(random, spread, choices) {
    const [unit, each] = [decades(random, 9), range(1, random.integer(1, 3))];
    return box(
      each.map(() => random.integer(3, 12)),
      each.map(() => choices[random.integer(0, choices.length - 1)]),
      each.map(() => unit * decades(random, spread)),
    );
  }
  const normOf = (axes) => axes.reduce((sum, { to, panels }) => sum + 4 * (panels / to) ** 2, 0);

  test("any units, scale, aspect ratio and λ", () => {
    const random = seeded(5);
    for (let trial = 0; trial < 400; trial++) {
      const axes = randomAxes(random, trial % 2 ? 0.3 : 3, trial % 3 ? [0, 1, 2, 3, 4] : [0, 3]);
      const lambda = [0, -1, 1][random.integer(0, 2)] * decades(random, 12) * normOf(axes);
      const scale = decades(random, 9);
      const u = randomField(axes, random).map((value) => scale * value);
      const f = differenceBox(axes, lambda, u);
      const x = f.slice();
      solverOf(axes, lambda).solve(x);
      const residual = maxDifference(differenceBox(axes, lambda, x), f) / (normOf(axes) + Math.abs(lambda));
      expect.soft(residual / scale, `trial ${trial}`).toBeLessThan(1e-13);
      if (trial % 2 && isSingular(axes, lambda))
        expect.soft(maxDifferenceUpToConstant(x, u) / scale).toBeLessThan(1e-12);
    }
  });

  test("every eigenvalue is refused, and a λ beside it is solved", () => {
    const random = seeded(6);
    for (let trial = 0; trial < 200; trial++) {
      const axes = randomAxes(random, 0.3, [0, 1, 2, 3, 4]);
      const lambda = axes.reduce((sum, { to, panels, code }) => {
        const k = random.integer(1, panels - 1);
        return sum + eigenvalue([2 * Math.ceil(k / 2), k, k - 0.5, k, k - 0.5][code], panels) * (panels / to) ** 2;
      }, 0);
      expect.soft(() => solverOf(axes, lambda), `trial ${trial}`).toThrow(/is an eigenvalue/);
      const [near, u] = [lambda + 1e-10 * normOf(axes), randomField(axes, random)];
      const x = differenceBox(axes, near, u);
      solverOf(axes, near).solve(x);
      expect.soft(maxDifference(x, u), `trial ${trial}`).toBeLessThan(1e-5);
    }
  });

  test("an eigenvalue is refused when it was computed as 2 − 2 cos θ, with that formula's cancellation", () => {
    for (const panels of [10, 33, 100, 1000]) {
      const lambda = 2 * (2 - 2 * Math.cos(Math.PI / panels)) * panels ** 2;
      expect.soft(() => solverOf(box([panels, panels], [1, 1]), lambda), `${panels}`).toThrow(/is an eigenvalue/);
    }
  });
});
