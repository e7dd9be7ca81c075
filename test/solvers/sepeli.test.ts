// SEPELI and SEPX4 against a smooth solution, and against their own difference equations.
import { ref, sepeli, sepx4 } from "fishpak/v4";
import { expect, test } from "vitest";
import { maxAbs, maxDifference } from "../support/arrays.js";
import { BOUNDARY_CODES } from "../support/box.js";
import { seeded } from "../support/random.js";

const TURN = 2 * Math.PI;
const setting =
  (of) =>
  (p, ...refs) =>
    of(p).forEach((value, k) => (refs[k].value = value));
/** A periodic function and its first two derivatives. */
const wave = (p) => [Math.sin(TURN * p + 1), TURN * Math.cos(TURN * p + 1), -TURN * TURN * Math.sin(TURN * p + 1)];
const varying = (p) => [2 + Math.sin(TURN * p), Math.cos(TURN * p), -9];
const plain = () => [1, 0, 0];

function errorOf(name, order, n, mbdcnd, nbdcnd) {
  const points = Array.from({ length: n + 1 }, (_, i) => i / n);
  const onGrid = (field) => Float64Array.from(points.flatMap((y) => points.map((x) => field(x, y))));
  const [inX, inY] = name === "sepeli" ? [varying, varying] : [mbdcnd ? varying : () => [2, 0, -9], plain];
  const applied = (of, p) => of(p).reduce((sum, coefficient, k) => sum + coefficient * wave(p)[2 - k], 0);
  const exact = onGrid((x, y) => wave(x)[0] * wave(y)[0]);
  const g = onGrid((x, y) => applied(inX, x) * wave(y)[0] + applied(inY, y) * wave(x)[0]);
  const side = (p, factor) => points.map((q) => (wave(p)[1] + factor * wave(p)[0]) * wave(q)[0]);
  const mixed = [side(0, -1), -1, side(1, 2), 2];
  const u = exact.slice();
  const x = [order, 0, 1, n, mbdcnd, ...mixed, 0, 1, n, nbdcnd];
  const rest = [g, u, n + 1, null, 0, 0];
  if (name === "sepeli") expect(sepeli(0, ...x, ...mixed, setting(inX), setting(inY), ...rest)).toBe(0);
  else expect(sepx4(...x, side(0, 0), side(1, 0), setting(inX), ...rest)).toBe(0);
  return maxDifference(u, exact);
}

test.each(["sepeli", "sepx4"])("%s converges at its order with every pair of codes", (name) => {
  for (const mbdcnd of BOUNDARY_CODES)
    for (const nbdcnd of BOUNDARY_CODES)
      for (const order of [2, 4]) {
        const [coarse, fine] = [128, 256].map((n) => errorOf(name, order, n, mbdcnd, nbdcnd));
        expect(Math.log2(coarse / fine), `${mbdcnd}, ${nbdcnd}`).toBeGreaterThan(order - 0.3);
      }
});

test("a singular problem with strong drift satisfies its equations, less PERTRB", () => {
  const random = seeded(1);
  for (let trial = 0; trial < 40; trial++) {
    const n = trial < 4 ? 400 : random.integer(6, 40);
    const codes = [3 * (trial & 1), trial & 2 ? 3 : 0];
    const drifts = codes.map(() => 1.9 * n * (trial < 4 ? 1 : random.real()));
    const [g, zeros] = [random.array((n + 1) ** 2), new Float64Array(n + 1)];
    const [u, pertrb] = [g.slice(), ref()];
    const [x, y] = codes.map((code) => [0, 1, n, code, zeros, 0, zeros, 0]);
    expect(sepeli(0, 2, ...x, ...y, ...drifts.map((b) => setting(() => [1, b, 0])), g, u, n + 1, null, pertrb, 0)).toBe(
      0,
    );
    const along = (d, i, value) => {
      const [before, after] = [i > 0 ? i - 1 : codes[d] ? 1 : n - 1, i < n ? i + 1 : n - 1].map(value);
      return (before - 2 * value(i) + after) * n * n + (drifts[d] * n * (after - before)) / 2;
    };
    const residual = g.map((given, at) => {
      const [i, j] = [at % (n + 1), Math.floor(at / (n + 1))];
      if ((i === n && !codes[0]) || (j === n && !codes[1])) return 0;
      return along(0, i, (k) => u[k + (n + 1) * j]) + along(1, j, (k) => u[i + (n + 1) * k]) + pertrb.value - given;
    });
    expect(maxAbs(residual), `${n}; ${codes}; ${drifts}`).toBeLessThan(1e-9);
  }
});
