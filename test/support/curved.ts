// The five coordinate systems: their differential and difference equations, written out from the 1975 report.
import * as fishpak from "fishpak";
import * as v4 from "fishpak/v4";
import { expect } from "vitest";

const { sin } = Math;
const one = () => 1;

/** Δu = s(p, q)·(a(p)·u_p)_p/a(p) + t(p)·(b(q)·u_q)_q/b(q), and λ is multiplied by l(p, q). */
export const SYSTEMS = {
  crt: { a: one, b: one, s: one, t: one, l: one },
  plr: { a: (r) => r, b: one, s: one, t: (r) => r ** -2, l: one },
  cyl: { a: (r) => r, b: one, s: one, t: one, l: (r) => r ** -2 },
  ssp: { a: sin, b: one, s: one, t: (p) => sin(p) ** -2, l: one },
  csp: { a: sin, b: (r) => r * r, s: (_, r) => r ** -2, t: one, l: (p, r) => (r * sin(p)) ** -2 },
};

/** What each end is, by boundary code: periodic, value, derivative or unspecified. */
export const ENDS = ["pp", "vv", "vd", "dd", "dv", "uv", "ud", "vu", "du", "uu"];

export function pointsOf([from, to, panels], staggered) {
  const count = staggered ? panels : panels + 1;
  return Array.from({ length: count }, (_, i) => from + ((staggered ? i + 0.5 : i) * (to - from)) / panels);
}

/** Calls a driver. Each axis is [from, to, panels, code], and `sides` holds the four boundary arrays. */
export function solveCurved(name, first, second, sides, lambda, f) {
  const [u, pertrb] = [f.slice(), fishpak.ref(NaN)];
  const intl = name.startsWith("pws") || name.endsWith("csp") ? [0] : [];
  const idimf = name.startsWith("hst") ? first[2] : first[2] + 1;
  const args = [
    ...intl,
    ...first,
    sides[0],
    sides[1],
    ...second,
    sides[2],
    sides[3],
    lambda,
    u,
    idimf,
    pertrb,
    0,
    null,
  ];
  expect((fishpak[name] ?? v4[name])(...args)).toBe(0);
  return { u, pertrb: pertrb.value };
}

/**
 * The right side of which `u` is the exact discrete solution, with λ = 0 and zero boundary data, on a vertex grid.
 * It first makes u periodic, zero where a value is given, and single-valued at each point where grid lines meet.
 */
export function differenceCurved(system, first, second, u) {
  const { a, b, s, t } = SYSTEMS[system];
  const [ps, qs] = [first, second].map((axis) => pointsOf(axis, false));
  const [m, n, dp, dq] = [first[2], second[2], ps[1] - ps[0], qs[1] - qs[0]];
  const [endI, endJ] = [(i) => ENDS[first[3]][[0, m].indexOf(i)], (j) => ENDS[second[3]][[0, n].indexOf(j)]];
  const at = (i, j) => i + (m + 1) * j;
  const meets = system === "plr" || system === "ssp";
  const each = (rule) => u.map((_, k) => rule(k % (m + 1), Math.floor(k / (m + 1))));
  u.set(
    each((i, j) => {
      if (endI(i) === "v" || endJ(j) === "v") return 0;
      if (endJ(j) === "u") return u[0];
      return u[at(i, (meets && endI(i) === "u") || endJ(j) === "p" ? 0 : j)];
    }),
  );
  const mean = (weights, value) =>
    weights.reduce((sum, w, k) => sum + w * value(k), 0) / weights.reduce((x, y) => x + y);

  return each((i, j) => {
    const [p, q, here] = [ps[i], qs[j], u[at(i, j)]];
    if (endI(i) === "v" || endJ(j) === "v") return 0;
    if (endJ(j) === "u") {
      // Only for a whole ball: both ends in θ are on the axis.
      const weights = ps.map((angle, k) => (endI(k) ? sin(dp / 2) / 4 : sin(angle)));
      return ((3 * dp * weights.reduce((x, y) => x + y)) / dq ** 2) * mean(weights, (k) => u[at(k, 1)] - here);
    }
    const [west, east] = [i > 0 ? i - 1 : 1, i < m ? i + 1 : m - 1];
    if (meets && endI(i) === "u")
      return (
        (4 / dp ** 2) *
        mean(
          qs.map((_, k) => (endJ(k) ? 0.5 : 1)),
          (k) => u[at(east, k)] - here,
        )
      );
    const [south, north] = endJ(j) === "p" ? [n - 1, 1] : [j > 0 ? j - 1 : 1, j < n ? j + 1 : n - 1];
    const [dw, de, ds, dn] = [at(west, j), at(east, j), at(i, south), at(i, north)].map((k) => u[k] - here);
    const alongP = endI(i) === "u" ? 4 * de : (a(p - dp / 2) * dw + a(p + dp / 2) * de) / a(p);
    return (s(p, q) * alongP) / dp ** 2 + (t(p) * (b(q - dq / 2) * ds + b(q + dq / 2) * dn)) / (b(q) * dq ** 2);
  });
}
