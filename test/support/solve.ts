// Calls the solvers on the problems of box.ts and separable.ts. Each returns a new array and leaves its input alone.
import { blktri, d03faf, pois, pwscrt, ref } from "fishpak";
import { expect } from "vitest";
import type { BoxAxis } from "./box.js";
import { requiredLwrk } from "./calls.js";
import type { Operator } from "./separable.js";

/** The manual's bound on D03FAF's LWRK. */
const axisArguments = ({ from, to, panels, code, lower, upper }: BoxAxis) =>
  [from, to, panels, code, lower, upper] as const;

/** PWSCRT for two axes, D03FAF for three. The status must be 0, or the warning if λ > 0. */
export function solveBox(axes: BoxAxis[], lambda: number, f: Float64Array) {
  const u = f.slice();
  const pertrb = ref(NaN);
  const [x, y, z] = axes.map(axisArguments);
  const [l, m, n] = axes.map(({ panels }) => panels);
  const status = z
    ? d03faf(...x, ...y, ...z, lambda, l + 1, m + 1, u, pertrb, null, requiredLwrk(l, m, n), ref(1))
    : pwscrt(0, ...x, ...y, lambda, u, l + 1, pertrb, ref(0), null);
  expect(status).toBe(lambda > 0 ? (z ? 3 : 6) : 0);
  return { u, pertrb: pertrb.value };
}

export function solvePois({ a, b, c, periodic }: Operator, nperod: number, y: Float64Array) {
  const x = y.slice();
  const m = b.length;
  expect(pois(0, nperod, y.length / m, periodic ? 0 : 1, m, a, b, c, m, x, ref(0), null)).toBe(0);
  return x;
}

export function solveBlktri(alongI: Operator, alongJ: Operator, y: Float64Array) {
  const x = y.slice();
  const [i, j] = [alongI, alongJ].map(({ a, b, c, periodic }) => [periodic ? 0 : 1, b.length, a, b, c] as const);
  for (const iflg of [0, 1]) expect(blktri(iflg, ...j, ...i, alongI.b.length, x, ref(0), null)).toBe(0);
  return x;
}
