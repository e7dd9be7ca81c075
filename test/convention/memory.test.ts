// Eviction, growth and release of the kernels' memory. Each test watches the memory, to be sure that the event happened.
import { c06frf, releaseMemory } from "fishpak";
import { boxSolver, curvedSolver, maskSolver, sphereSolver } from "fishpak/solvers";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { range } from "../support/arrays.js";
import { ROUTINE_NAMES, after } from "../support/calls.js";
import { HARD_OPERATORS, shifted } from "../support/hard-operators.js";
import { seeded } from "../support/random.js";
import { randomOperator, secondDifference } from "../support/separable.js";
import { solveBlktri, solvePois } from "../support/solve.js";

const MB = 2 ** 20;
const { Instance } = WebAssembly;

/** The memory of each instance that the library has made during a test. */
let memories;
const bytesInUse = () => memories.at(-1).buffer.byteLength;

beforeEach(() => {
  releaseMemory();
  memories = [];
  vi.spyOn(WebAssembly, "Instance").mockImplementation(function (...args) {
    const instance = new Instance(...args);
    memories.push(instance.exports.memory);
    return instance;
  });
});
afterEach(() => vi.restoreAllMocks());

/** Leaves NaN in the scratch memory. */
const transform = (n) =>
  c06frf(1, n, new Float64Array(n).fill(NaN), new Float64Array(n), "I", new Float64Array(2 * n), null, 0);

function inPlace(solver, length) {
  return () => {
    const f = seeded(1).array(length);
    solver.solve(f);
    return f;
  };
}

/** For a side of n points, each makes a solver and returns a function that solves one problem with it. */
const SOLVERS = {
  boxSolver: (n) =>
    inPlace(boxSolver({ axes: [n - 1, n - 1].map((panels) => ({ panels, boundary: "dirichlet" })) }), n * n),
  maskSolver(n) {
    const inside = Uint8Array.from({ length: n * n }, (_, k) => +(Math.hypot((k % n) - n / 2, k / n - n / 2) < n / 3));
    return inPlace(maskSolver({ nx: n, ny: n, dx: 1, dy: 1, lambda: 0, inside }), n * n);
  },
  curvedSolver(n) {
    const solver = curvedSolver({ region: (x, y) => x * x + 2 * y * y - 1, bounds: [-1, 1, -1, 1], h: 2 / n });
    return () => solver.solve(Math.hypot, Math.max).u.slice();
  },
  sphereSolver: (n) => inPlace(sphereSolver({ longitudes: n, latitudes: n, c4: Math.cos }), n * n),
  POIS: (n) => () => solvePois(randomOperator(n, false, seeded(1)), 0, seeded(2).array(n * n)),
  BLKTRI: (n) => () =>
    solveBlktri(randomOperator(n, false, seeded(1)), HARD_OPERATORS.graded(n - 1, false), seeded(2).array(n * (n - 1))),
  "BLKTRI, indefinite": (n) => () =>
    solveBlktri(shifted(secondDifference(n, 1), 1.37), secondDifference(n, 0), seeded(2).array(n * n)),
};

/** Makes every solver, and returns a function that gives their results and those of every routine. */
function everything() {
  const solves = Object.values(SOLVERS).map((make) => make(32));
  return () => [...ROUTINE_NAMES.map((name) => after(name)), ...solves.map((solve) => solve())];
}

test("results survive more plans than the cache can hold", () => {
  const results = everything();
  const expected = results();
  // These plans take a few megabytes each. The cache holds 64 MB and three of them, and a call's scratch lies above.
  for (const k of range(1, 50)) transform(71 * (400 + k));
  expect(bytesInUse()).toBeGreaterThan(56 * MB);
  expect(bytesInUse()).toBeLessThan(96 * MB);
  expect(results()).toEqual(expected);
  expect(memories).toHaveLength(1);
});

test("repeating a call takes no more memory", () => {
  const results = everything();
  results();
  results();
  const bytes = bytesInUse();
  for (let k = 0; k < 20; k++) results();
  expect(bytesInUse()).toBe(bytes);
});

test("releaseMemory gives up a large memory, and solvers made before it go on working", () => {
  const results = everything();
  const expected = results();
  transform(2 ** 18);
  const large = bytesInUse();
  releaseMemory();
  expect(results()).toEqual(expected);
  expect(memories).toHaveLength(2);
  expect(bytesInUse()).toBeLessThan(large / 4);
});

describe.each(Object.keys(SOLVERS))("%s", (name) => {
  test("gives the same bits whether or not the memory grows during the call", () => {
    const solve = SOLVERS[name](128);
    transform(2 ** 17);
    const expected = solve();
    releaseMemory();
    transform(2);
    const small = bytesInUse();
    expect(solve()).toEqual(expected);
    expect(bytesInUse()).toBeGreaterThan(small);
  });

  test("explains a refusal to grow the memory, wherever it comes, and works afterwards", () => {
    const solve = SOLVERS[name](128);
    const { grow } = WebAssembly.Memory.prototype;
    const spy = vi.spyOn(WebAssembly.Memory.prototype, "grow");
    releaseMemory();
    const expected = solve();
    const growths = spy.mock.calls.length;
    expect(growths).toBeGreaterThan(0);
    for (const refused of range(1, growths)) {
      releaseMemory();
      let count = 0;
      spy.mockImplementation(function (pages) {
        if (++count === refused) throw new RangeError("Maximum memory size exceeded");
        return grow.call(this, pages);
      });
      expect(solve).toThrow(/^fishpak needs \d+ MB/);
      expect(solve()).toEqual(expected);
    }
  });
});
