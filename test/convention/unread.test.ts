// What the Fortran does not read, or does not need, may not change a result.
import { blktri, pois } from "fishpak";
import * as v4 from "fishpak/v4";
import { describe, expect, test } from "vitest";
import { maxDifference } from "../support/arrays.js";
import { after, requiredLwrk } from "../support/calls.js";
import { seeded } from "../support/random.js";
import { differenceSeparable, operator } from "../support/separable.js";

const [m, n] = [6, 7];
const field = seeded(1).array(m * n);

describe.each([0, 3, -1e30, NaN])("a coefficient of %d that is not read", (junk) => {
  test("periodic GENBUN takes A(1) to be C(1), and leaves A alone", () => {
    const { a, b, c } = operator(m, true, () => [1.5, -4, 1.5]);
    const y = differenceSeparable(
      operator(m, true, () => [1.5, -4, 1.5]),
      operator(n, false, () => [1, -2, 1]),
      field,
    );
    a[0] = junk;
    expect(v4.genbun(1, n, 0, m, a, b, c, m, y, 0)).toBe(0);
    expect(maxDifference(y, field)).toBeLessThan(1e-13);
    expect(a[0]).toBe(junk);
  });

  const byBlktri = (routine) => (I, J, y) => routine(1, 1, n, J.a, J.b, J.c, 1, m, I.a, I.b, I.c, m, y, 0, null);
  test.each([
    ["POIS", (I, J, y) => pois(0, 1, n, 1, m, I.a, I.b, I.c, m, y, 0, null)],
    ["BLKTRI", byBlktri(blktri)],
    ["the later BLKTRI", byBlktri(v4.blktri)],
  ])("%s ignores the first A and the last C of a direction that is not periodic", (_, solve) => {
    const [I, J] = [operator(m, false, () => [1.5, -4, 0.5]), operator(n, false, () => [1, -2, 1])];
    const y = differenceSeparable(I, J, field);
    I.a[0] = I.c[m - 1] = J.a[0] = J.c[n - 1] = junk;
    expect(solve(I, J, y)).toBe(0);
    expect(maxDifference(y, field)).toBeLessThan(1e-13);
  });
});

test("POISTG and POIS3D do read a periodic A(1), and refuse one that is not C(1)", () => {
  const { a, b, c } = operator(m, true, () => [1, -3, 1]);
  a[0] = 0;
  expect(v4.poistg(1, n, 0, m, a, b, c, m, field.slice(), 0)).toBe(6);
  expect(v4.pois3d(1, 3, 1, 1, 3, 1, 0, m, a, b, c, 3, 3, new Float64Array(9 * m), 0)).toBe(9);
});

test("D03FAF solves with an LWRK of half the manual's upper bound, and no less", () => {
  const lwrk = Math.ceil(requiredLwrk(5, 6, 7) / 2);
  const { f, ifail } = after("d03faf", { lwrk });
  expect(ifail.value).toBe(0);
  expect(f).toEqual(after("d03faf", {}).f);
  expect(after("d03faf", { lwrk: lwrk - 1 }).ifail.value).toBe(2);
});
