import { buneman, corf, facr, finish, fourierAnalysis, sor, variableCoefficients } from "fishpak/textbook";
import { describe, expect, test } from "vitest";
import { maxDifference, range } from "../support/arrays.js";
import { seeded } from "../support/random.js";
import { solvePois } from "../support/solve.js";

const rows = (m, n) => range(1, n).map((j) => [...seeded(j).array(m)]);
const laplacian = (m) => ({ a: new Array(m).fill(1), b: new Array(m).fill(-2), c: new Array(m).fill(1) });
const variable = (m) =>
  variableCoefficients({ m, dx: 0.1, dy: 0.15, k1: (i) => 1 + i / m, k2: Math.sin, k3: (i) => i });
const total = ({ counts }) => counts.additions + counts.multiplications;

/** Against POIS. */
function error(algorithm, problem, nperod = 1) {
  const core = solvePois(
    { ...laplacian(problem.y[0].length), ...problem },
    nperod,
    Float64Array.from(problem.y.flat()),
  );
  return maxDifference(finish(algorithm(problem)).state.flat(), core);
}

describe.each([laplacian, variable])("agreement with the core, %o", (coefficients) => {
  const problem = (n) => ({ y: rows(9, n), ...coefficients(9) });

  test.each([fourierAnalysis, corf, sor, ...range(0, 2).map((l) => (given) => facr(given, l))])("%o", (algorithm) => {
    expect(error(algorithm, problem(7))).toBeLessThan(1e-11);
  });

  test.each([1, 2])("Buneman's variant %i with every kind of end", (variant) => {
    for (const [ends, nperod, more] of [
      ["dirichlet", 1, -1],
      ["neumann", 3, 1],
      ["periodic", 0, 0],
    ])
      for (const n of [4, 8, 64])
        expect
          .soft(
            error((given) => buneman(given, { variant, ends }), problem(n + more), nperod),
            `${ends} ${n}`,
          )
          .toBeLessThan(1e-13);
  });
});

test("Rosmond and Faulkner's coefficients difference their equation", () => {
  const { a, b, c } = variableCoefficients({ m: 1, dx: 0.5, dy: 2, k1: () => 3, k2: () => 5, k3: () => 7 });
  // u = x² at x = 1: 3·2 + 5·2 − 7.
  expect((a[0] * 0.25 + b[0] + c[0] * 2.25) / 4).toBe(9);
});

test("CORF loses its digits as the grid grows, and Buneman keeps them", () => {
  const errors = (algorithm) => [8, 16, 32, 64, 128].map((n) => error(algorithm, { y: rows(n - 1, n - 1) }));
  const lost = errors(corf);
  expect(lost[0]).toBeLessThan(1e-12);
  expect(lost.slice(1).every((value, k) => value > 10 * lost[k])).toBe(true);
  expect(lost[3]).toBeGreaterThan(1);
  for (const variant of [1, 2]) expect(Math.max(...errors((given) => buneman(given, { variant })))).toBeLessThan(1e-11);
});

test.each([64, 128, 256])("FACR's best l on %i intervals is that of Swarztrauber's formula", (n) => {
  const costs = range(0, 4).map((l) => total(finish(facr({ y: rows(63, n - 1) }, l))));
  expect(costs.indexOf(Math.min(...costs))).toBe(Math.round(Math.log2(Math.log2(n)) - 1));
});

test("SOR's work for each point doubles with the grid, and is many times FACR's", () => {
  const [coarse, fine] = [15, 31].map((n) => total(finish(sor({ y: rows(n, n) }))) / n ** 2);
  expect(fine / coarse).toBeCloseTo(2, 0);
  expect(fine).toBeGreaterThan((20 * total(finish(facr({ y: rows(31, 31) }, 1)))) / 31 ** 2);
});

test("a wrong size is named", () => {
  expect(() => finish(buneman({ y: rows(3, 8) }, { ends: "neumann" }))).toThrow(
    "There must be 2^k + 1 rows, with k ≥ 1, but there are 8",
  );
  expect(() => finish(facr({ y: rows(3, 7) }, 3))).toThrow(/l must be from 0 to 2/);
  expect(() => finish(sor({ y: rows(3, 3) }, { omega: 2, sweeps: 50 }))).toThrow(/not converged in 50/);
});
