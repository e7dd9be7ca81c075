// The arrays here are huge but hardly touched, so they cost only address space.
import { c06fuf, c06hbf, hfft2, releaseMemory } from "fishpak";
import { boxSolver, sphereSolver } from "fishpak/solvers";
import { blktri, genbun, hwscrt, hwscsp, pois3d } from "fishpak/v4";
import { beforeEach, expect, test } from "vitest";
import { persistentCells, heap } from "../../src/core/runtime/memory.js";
import { inCore } from "../../src/core/runtime/plans.js";
import { transformNeed, planTransform } from "../../src/core/transforms/kinds.js";

const LONGEST = 2 ** 24;
const PRIME = 16777213;
const zeros = (length) => new Float64Array(length);
const rows = (size) => [1, -2, 1].map((value) => zeros(size).fill(value));
const unreached = () => expect.unreachable();
const NO_MEMORY = /^fishpak needs \d+ MB/;
const TOO_LONG = /^fishpak cannot reduce an axis of \d+ unknowns/;
const box = (...panels) => boxSolver({ axes: panels.map((count) => ({ panels: count, boundary: "dirichlet" })) });

beforeEach(releaseMemory);

// prettier-ignore
test.each([
  ["C06HBF of a prime length", NO_MEMORY, PRIME + 1, (x) => c06hbf(1, PRIME, x, "I", zeros(2 * PRIME), null, 0)],
  ["C06FUF, whose first dimension would fit", NO_MEMORY, 2 * PRIME, (x) => c06fuf(2, PRIME, x, zeros(2 * PRIME), "I", zeros(4), zeros(2 * PRIME), null, 0)],
  ["HWSCRT on 2²⁴ × 4", NO_MEMORY, 5 * LONGEST + 5, (f) => hwscrt(0, 1, LONGEST, 1, null, null, 0, 1, 4, 1, null, null, 0, f, LONGEST + 1, 0, 0)],
  ["HWSCSP with a long radius", TOO_LONG, 6 * 2 ** 20 + 6, (f) => hwscsp(0, 1, 2, 5, 1, null, null, 1, 2, 2 ** 20, 1, null, null, 0, f, 6, 0, 0)],
  ["boxSolver on a line", NO_MEMORY, LONGEST + 1, (f) => box(LONGEST).solve(f)],
  ["GENBUN with a prime N + 1", NO_MEMORY, 3 * PRIME, (y) => genbun(1, PRIME - 1, 0, 3, ...rows(3), 3, y, 0)],
  ["GENBUN with a long M", NO_MEMORY, 16 * 6e6, (y) => genbun(1, 16, 1, 6e6, zeros(6e6), zeros(6e6), zeros(6e6), 6e6, y, 0)],
  ["POIS3D with a prime L + 1", NO_MEMORY, 9 * PRIME, (f) => pois3d(1, PRIME - 1, 1, 1, 3, 1, 0, 3, ...rows(3), PRIME, 3, f, 0)],
  ["BLKTRI with a long N", NO_MEMORY, 5 * 7e6, (y) => blktri(1, 1, 7e6, zeros(7e6), zeros(7e6), zeros(7e6), 0, 5, ...rows(5), 5, y, 0)],
  ["HFFT2 on 2²⁴ × 4", NO_MEMORY, 6 * LONGEST + 12, (u) => hfft2(0, unreached, unreached, 1, LONGEST, 1, 4, LONGEST, 4, [1, 1, 1, 1], 2, u, LONGEST + 2, null, 1e9, 0)],
  ["sphereSolver on 1 × 2²⁶", NO_MEMORY, 8, () => sphereSolver({ longitudes: 1, latitudes: 2 ** 26, c3: unreached })],
  ["sphereSolver with a prime number of longitudes", NO_MEMORY, 8, () => sphereSolver({ longitudes: PRIME, latitudes: 4, c3: unreached })],
])("%s is refused before any work", (_, message, length, call) => {
  const data = zeros(length).fill(7, 0, 8);
  expect(() => call(data)).toThrow(expect.objectContaining({ name: "RangeError", message: expect.stringMatching(message) }));
  expect(inCore(heap).byteLength).toBeLessThan(1e6);
  expect(persistentCells()).toBe(0);
  expect([...data.subarray(0, 8)]).toEqual(Array(8).fill(7));
});

test.each(["complexMinus", "realMinus", "cosineI", "toSineModes", "sineIII", "cosineIV"] as const)(
  "the need of %s is what its plan keeps",
  (kind) => {
    for (const n of [4096, 4099, 6000, 2 * 4099]) {
      const before = persistentCells();
      const { persistent } = inCore(() => transformNeed(kind, n, 1, 1));
      inCore(() => planTransform(kind, n, 1));
      expect(persistentCells() - before - persistent).toBeGreaterThanOrEqual(0);
      expect(persistentCells() - before - persistent).toBeLessThan(256);
      expect(transformNeed(kind, n, 1, 1).persistent).toBe(0);
    }
  },
);
