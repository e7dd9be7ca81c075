// FISHPACK 4's linear systems at sizes that the 1975 routines refuse, and its work array.
import * as v4 from "fishpak/v4";
import { describe, expect, test } from "vitest";
import { maxDifference, range } from "../support/arrays.js";
import { after, argumentsOf, call } from "../support/calls.js";
import { seeded } from "../support/random.js";
import { differenceSeparable, operator, randomOperator } from "../support/separable.js";

/** The second difference, with the point beyond each end replaced as NPEROD says. */
function closed(n, nperod, staggered, scale = 1) {
  const mirrors = [nperod >= 3, nperod === 2 || nperod === 3];
  return operator(n, nperod === 0, (j) => {
    const row = [1, -2, 1];
    const end = [0, n - 1].indexOf(j);
    if (nperod > 0 && end >= 0 && staggered) row[1] += mirrors[end] ? 1 : -1;
    else if (nperod > 0 && end >= 0 && mirrors[end]) row[2 - 2 * end]++;
    return row.map((entry) => scale * entry);
  });
}

function openEnded(size) {
  const line = randomOperator(size, false, seeded(size));
  line.a[0] = line.c[size - 1] = 0;
  return line;
}

test.each([...range(0, 4).map((k) => ["genbun", k]), ...range(1, 4).map((k) => ["poistg", k])])(
  "%s, NPEROD = %i",
  (name, nperod) => {
    for (const n of [...range(3, 20), 97, 142, 211, 256]) {
      const [line, field] = [openEnded(11), seeded(n).array(11 * n)];
      const y = differenceSeparable(line, closed(n, nperod, name === "poistg"), field);
      expect(v4[name](nperod, n, 1, 11, line.a, line.b, line.c, 11, y, 0)).toBe(0);
      expect.soft(maxDifference(y, field), `N = ${n}`).toBeLessThan(1e-13);
    }
  },
);

test.each(range(0, 4))("POIS3D, LPEROD = %i", (lperod) => {
  for (const mperod of range(0, 4)) {
    const [l, m, n] = [29, 7, 26];
    const [line, field] = [openEnded(n), seeded(1).array(l * m * n)];
    const f = new Float64Array(field.length);
    for (let k = 0, size = l * m; k < n; k++)
      f.set(
        differenceSeparable(
          closed(l, lperod, false, 2),
          closed(m, mperod, false, 0.5),
          field.slice(k * size, (k + 1) * size),
        ),
        k * size,
      );
    differenceSeparable(
      operator(l * m, false, () => [0, 0, 0]),
      line,
      field,
    ).forEach((value, at) => (f[at] += value));
    expect(v4.pois3d(lperod, l, 2, mperod, m, 0.5, 1, n, line.a, line.b, line.c, l, m, f, 0)).toBe(0);
    expect.soft(maxDifference(f, field), `MPEROD = ${mperod}`).toBeLessThan(1e-13);
  }
});

test.each([0, 1])("BLKTRI takes any N, NP = %i", (np) => {
  for (const n of [...range(3, 40), 100, 256, 257]) {
    const [i, j, field] = [
      randomOperator(9, true, seeded(1)),
      randomOperator(n, np === 0, seeded(n)),
      seeded(2).array(9 * n),
    ];
    const y = differenceSeparable(i, j, field);
    for (const iflg of [0, 1]) expect(v4.blktri(iflg, np, n, j.a, j.b, j.c, 0, 9, i.a, i.b, i.c, 9, y, 0)).toBe(0);
    expect.soft(maxDifference(y, field), `N = ${n}`).toBeLessThan(1e-13);
  }
});

// The lengths are the documented formulas, worked by hand for the sizes of test/support/calls.ts.
describe.each([
  ["v4/hwscrt", "f", 148],
  ["v4/hwsssp", "f", 169],
  ["v4/hwscsp", "f", 197],
  ["v4/hstplr", "f", 128],
  ["v4/hstcsp", "f", 165],
  ["v4/genbun", "y", 110],
  ["v4/poistg", "y", 104],
  ["v4/blktri", "y", 76],
  ["v4/hw3crt", "f", 125],
  ["v4/pois3d", "f", 98],
])("W of %s", (name, result, length) => {
  test(`returns ${length} in W(1), and is otherwise left alone`, () => {
    expect(after(name, { w: [7, 7] }).w).toEqual([length, 7]);
  });

  test("may be left out", () => {
    const args = argumentsOf(name);
    delete args.w;
    expect(call(name, args)).toBe(0);
    expect(args[result]).toEqual(after(name)[result]);
  });
});
