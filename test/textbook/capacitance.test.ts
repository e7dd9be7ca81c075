import { capacitance, finish, variableCoefficients } from "fishpak/textbook";
import { describe, expect, test } from "vitest";
import { maxDifference, range } from "../support/arrays.js";
import { seeded } from "../support/random.js";

const [M, N] = [7, 6];
const y = range(1, N).map((j) => [...seeded(j).array(M)]);
const COAST = [
  [3, 2],
  [0, 0],
  [4, 2],
  [6, 5],
  [3, 3],
  [1, 4],
];

/** Gauss-Jordan elimination on the whole system, with the equation at each held point replaced by x = 0. */
function dense(right, { a, b, c }, held) {
  const rows = right.flatMap((line, j) =>
    line.map((value, i) => {
      const row = new Array(M * N + 1).fill(0);
      const put = (x, z, entry) => right[z]?.[x] !== undefined && (row[x + M * z] = entry);
      if (held.some(([x, z]) => x === i && z === j)) return row.with(i + M * j, 1);
      put(i - 1, j, a[i]);
      put(i, j, b[i] - 2);
      put(i + 1, j, c[i]);
      put(i, j - 1, 1);
      put(i, j + 1, 1);
      return row.with(-1, value);
    }),
  );
  for (let k = 0; k < rows.length; k++)
    for (let r = 0; r < rows.length; r++)
      if (r !== k) rows[r] = rows[r].map((entry, t, row) => entry - (row[k] / rows[k][k]) * rows[k][t]);
  return rows.map((row, k) => row.at(-1) / row[k]);
}

describe("the capacitance method", () => {
  test.each([
    ["the Laplacian", { a: new Array(M).fill(1), b: new Array(M).fill(-2), c: new Array(M).fill(1) }],
    [
      "an unsymmetric system",
      variableCoefficients({ m: M, dx: 0.1, dy: 0.15, k1: (i) => 1 + i, k2: Math.sin, k3: (i) => i }),
    ],
  ])("every step agrees with a dense solve, for %s", (_, coefficients) => {
    const expected = [
      dense(y, coefficients, []),
      ...COAST.flatMap(([i, j], k) => [
        dense(
          y.map((row, z) => row.map((_, x) => +(x === i && z === j))),
          coefficients,
          [],
        ),
        dense(y, coefficients, COAST.slice(0, k + 1)),
      ]),
    ];
    const steps = [...capacitance({ y, ...coefficients }, COAST)];
    expect(steps).toHaveLength(expected.length);
    steps.forEach(({ state, title }, k) => expect(maxDifference(state.flat(), expected[k]), title).toBeLessThan(1e-13));
  });

  test("with no coast it counts two sine transforms and a tridiagonal system for each mode", () => {
    expect(finish(capacitance({ y }, [])).counts).toEqual({
      additions: 2 * N * N * M + 3 * N * (M - 1),
      multiplications: 2 * N * N * M + N * (4 * (M - 1) + 2 * M),
      rotations: 0,
    });
  });

  test.each([
    [[[7, 0]], /\[7, 0\] is not one of the grid's/],
    [[[1, 0.5]], /not one of the grid's/],
    [
      [
        [1, 2],
        [3, 2],
        [1, 2],
      ],
      /\[1, 2\] twice/,
    ],
  ])("the coast %j is refused", (coast, message) => {
    expect(() => finish(capacitance({ y }, coast))).toThrow(message);
  });
});
