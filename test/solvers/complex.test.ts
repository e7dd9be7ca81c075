// CMGNBN and CBLKTR, against the residual of their equations written out.
import { cblktr, cmgnbn } from "fishpak/v4";
import { expect, test } from "vitest";
import { type Random, seeded } from "../support/random.js";

type Axis = { size: number; cyclic: boolean; abc: Float64Array[] };
const largest = (x: Float64Array) => x.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** The left side, for a complex axis I and a real axis J. */
function apply(first: Axis, second: Axis, x: Float64Array) {
  const [m, n, y] = [first.size, second.size, new Float64Array(x.length)];
  const add = (to: number, from: number, re: number, im: number) => {
    y[2 * to] += re * x[2 * from] - im * x[2 * from + 1];
    y[2 * to + 1] += re * x[2 * from + 1] + im * x[2 * from];
  };
  for (let k = 0; k < 3 * m * n; k++) {
    const [i, j, d] = [k % m, Math.floor(k / m) % n, Math.floor(k / (m * n))];
    const [p, q] = [(i + d - 1 + m) % m, (j + d - 1 + n) % n];
    if (first.cyclic || p === i + d - 1) add(i + m * j, p + m * j, first.abc[d][2 * i], first.abc[d][2 * i + 1]);
    if (second.cyclic || q === j + d - 1) add(i + m * j, i + m * q, second.abc[d][j], 0);
  }
  return y;
}

/** Rows with drift that sum to `shift`, which has one part or two. */
function axis(random: Random, size: number, cyclic: boolean, shift: number[], constant = false): Axis {
  const parts = shift.length;
  const draw = (from: number) => random.array(parts * size, from, 2 * from).map((v, k) => (k % parts ? v / 3 : v));
  let [a, c] = [draw(1), draw(random.real(0.5, 1.5))];
  if (constant) a = c = c.map((_, k, all) => all[k % parts]);
  if (!cyclic) [a, c] = [a.fill(0, 0, parts), c.fill(0, -parts)];
  return { size, cyclic, abc: [a, a.map((v, k) => shift[k % parts] - v - c[k]), c] };
}

function secondDifference(size: number, nperod: number): Axis {
  const [a, b, c] = [1, -2, 1].map((value) => new Float64Array(size).fill(value));
  if (nperod >= 3) c[0] = 2;
  if (nperod === 2 || nperod === 3) a[size - 1] = 2;
  return { size, cyclic: nperod === 0, abc: [a, b, c] };
}

const SHIFTS = { dominant: [-0.3, 0.2], damped: [2.5, 0.01], indefinite: [1.7, 0], singular: [0, 0] };

for (const name of ["cmgnbn", "cblktr"])
  test.each(Object.entries(SHIFTS))(`${name} solves %s systems`, (_, shift) => {
    for (let seed = 0; seed < 60; seed++) {
      const random = seeded(seed);
      const [m, n, cyclic] = [random.integer(5, 60), random.integer(3, 60), seed % 2 === 0];
      const first = axis(random, m, cyclic, shift, cyclic && name === "cmgnbn");
      const second = name === "cmgnbn" ? secondDifference(n, seed % 5) : axis(random, n, seed % 4 < 2, [0]);
      const y = apply(first, second, random.array(2 * m * n));
      const [x, [a, b, c], [an, bn, cn]] = [y.slice(), first.abc, second.abc];
      const code =
        name === "cmgnbn"
          ? cmgnbn(seed % 5, n, +!cyclic, m, a, b, c, m, x, 0)
          : cblktr(1, +!second.cyclic, n, an, bn, cn, +!cyclic, m, a, b, c, m, x, 0);
      expect(code, `seed ${seed}`).toBe(0);
      expect(largest(apply(first, second, x).map((v, k) => v - y[k])), `seed ${seed}`).toBeLessThan(1e-10);
      expect(largest(x), `seed ${seed}`).toBeLessThan(1e3);
    }
  });
