// Temperton's two-dimensional transform (1982). The passes along the rows and along the columns go in step, so that their
// two rotations of each value become one.

import { type Algorithm, Arithmetic, type Complex, complexList, tabulate } from "./arithmetic";
import { LAYOUTS, passesOf } from "./canonical";
import { factorsFor, shortTransform } from "./short-transform";

const { before, after } = LAYOUTS.selfSorting;

/**
 * Temperton's two-dimensional transform. x[k][l] = Σ Σ z[i][j]·exp(2πi·(ik/M + jl/N)).
 *
 * @param data The complex values z, as M rows of N. Not changed.
 * @param options `factors`, the radices in each direction, and `merged`, whether one rotation serves both directions.
 * @param options.factors Those of M and those of N.
 * @param options.merged False for the conventional method, which rotates for each direction separately.
 */
export function* twoDimensional(
  data: readonly (readonly Complex[])[],
  options: { factors?: readonly [readonly number[], readonly number[]]; merged?: boolean } = {},
): Algorithm<Complex[][]> {
  if (data.some((row) => row.length !== data[0].length)) throw new RangeError("The rows must be of one length");
  const lists = [factorsFor(data.length, options.factors?.[0]), factorsFor(data[0].length, options.factors?.[1])];
  const count = Math.max(lists[0].length, lists[1].length);
  const [down, across] = lists.map((factors) => passesOf(tabulate(count, (i) => factors[i] ?? 1)));
  const ar = new Arithmetic();
  let z = data.map(complexList);
  yield ar.step("The data", z);

  for (let i = 0; i < count; i++) {
    const [u, v] = [down[i], across[i]];
    const [uTurn, vTurn] = [u.p * u.m, v.p * v.m];
    const next = z.map((row) => [...row]);
    for (let s = 0; s < u.l * u.m; s++)
      for (let t = 0; t < v.l * v.m; t++) {
        const [ub, ua, vb, va] = [s % u.l, Math.floor(s / u.l), t % v.l, Math.floor(t / v.l)];
        const rows = tabulate(u.p, (j) =>
          shortTransform(
            ar,
            tabulate(v.p, (k) => z[before(u, ub, ua, j)][before(v, vb, va, k)]),
          ),
        );
        for (let r = 0; r < v.p; r++)
          shortTransform(
            ar,
            rows.map((row) => row[r]),
          ).forEach((value, q) => {
            next[after(u, ub, ua, q)][after(v, vb, va, r)] =
              options.merged === false
                ? ar.rotate(ar.rotate(value, ua * q, uTurn), va * r, vTurn)
                : ar.rotate(value, ua * q * vTurn + va * r * uTurn, uTurn * vTurn);
          });
      }
    yield ar.step(`The pass for the factors ${u.p} × ${v.p}`, (z = next));
  }
}
