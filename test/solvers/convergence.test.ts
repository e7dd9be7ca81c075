// Second-order convergence to a smooth solution, in every coordinate system, with the poles in the error.
import { describe, expect, test } from "vitest";
import { maxDifference, maxDifferenceUpToConstant } from "../support/arrays.js";
import { ENDS, SYSTEMS, pointsOf, solveCurved } from "../support/curved.js";

const { sin, cos, exp, PI } = Math;

/** For each system: a solution that is smooth in space, and its Laplacian. */
const SOLUTIONS = {
  crt: [(x, y) => exp(sin(x)) * cos(y), (x, y) => exp(sin(x)) * cos(y) * (cos(x) ** 2 - sin(x) - 1)],
  plr: [(r, t) => exp(r * cos(t - 1)), (r, t) => exp(r * cos(t - 1))],
  cyl: [(r, z) => exp(r * r) * cos(z), (r, z) => exp(r * r) * cos(z) * (3 + 4 * r * r)],
  ssp: [
    (t, p) => exp(0.6 * cos(t) + 0.8 * sin(t) * cos(p)),
    (t, p) => [0.6 * cos(t) + 0.8 * sin(t) * cos(p)].map((c) => exp(c) * (1 - c * c - 2 * c))[0],
  ],
  csp: [(t, r) => exp(r * cos(t)), (t, r) => exp(r * cos(t))],
};

/** System, then [from, to, code] for each axis, then λ. */
// prettier-ignore
const CASES = [
  ["crt", [0, 2 * PI, 0], [0.2, 1, 2], -1], ["crt", [0, 1, 4], [0.2, 1, 3], 0], ["crt", [0, 1, 3], [0, 2 * PI, 0], 0],
  ["plr", [0, 1, 5], [0, 2 * PI, 0], 0], ["plr", [0, 1, 6], [0, 2 * PI, 0], -2], ["plr", [0, 1, 5], [0, 2, 3], 0],
  ["plr", [0.5, 1, 3], [0, 2, 4], 0], ["plr", [0, 1, 6], [0, 2, 3], 0],
  ["cyl", [0, 1, 5], [0, 2 * PI, 0], 0], ["cyl", [0, 1, 6], [0, 1, 3], 0], ["cyl", [0.5, 1, 4], [0, 1, 2], -3],
  ["ssp", [0, PI, 9], [0, 2 * PI, 0], 0], ["ssp", [0, PI, 9], [0, 2 * PI, 0], -1], ["ssp", [0, 2, 5], [0, 2 * PI, 0], 0],
  ["ssp", [1, PI, 8], [1, 2, 3], -1], ["ssp", [1, PI, 7], [0, 2 * PI, 0], 0], ["ssp", [0.5, 2, 2], [0, 1, 1], 0],
  ["csp", [0, PI, 9], [0, 1, 5], 0], ["csp", [0, PI, 9], [0, 1, 6], 0], ["csp", [0, 2, 6], [0, 1, 5], 0],
  ["csp", [1, PI, 8], [0, 1, 5], 0], ["csp", [1, 2, 3], [1, 2, 3], 0], ["csp", [1, 2, 4], [1, 2, 2], -1],
];

function error(name, first, second, lambda) {
  const system = name.slice(3);
  const staggered = name.startsWith("hst");
  const [exact, laplacian] = SOLUTIONS[system];
  const [ps, qs] = [first, second].map((axis) => pointsOf(axis, staggered));
  const [endsP, endsQ] = [ENDS[first[3]], ENDS[second[3]]];
  const datum = (end, along, x) => (end === "d" ? (along(x + 1e-5) - along(x - 1e-5)) / 2e-5 : along(x));
  const sides = [
    ...[0, 1].map((k) => qs.map((q) => datum(endsP[k], (p) => exact(p, q), first[k]))),
    ...[0, 1].map((k) => ps.map((p) => datum(endsQ[k], (q) => exact(p, q), second[k]))),
  ];
  const given = (ends, k, last) => !staggered && ends[[0, last].indexOf(k)] === "v";
  const table = (rule) => Float64Array.from(qs.flatMap((q, j) => ps.map((p, i) => rule(p, q, i, j))));
  const f = table((p, q, i, j) =>
    given(endsP, i, first[2]) || given(endsQ, j, second[2])
      ? exact(p, q)
      : laplacian(p, q) + (lambda && lambda * SYSTEMS[system].l(p, q) * exact(p, q)),
  );
  const singular = lambda === 0 && !(endsP + endsQ).includes("v");
  const { u } = solveCurved(name, first, second, sides, lambda, f);
  return (singular ? maxDifferenceUpToConstant : maxDifference)(u, table(exact));
}

describe.each(["pws", "hws", "hst"])("%s", (family) => {
  test.each(CASES)("%s on %j by %j, λ = %d", (system, first, second, lambda) => {
    const [coarse, fine] = [64, 128].map((panels) => {
      const lack = family + system === "pwscsp" ? [0, 0, 1, 2, 1, 0, 1][second[2]] : 0;
      return error(family + system, first.toSpliced(2, 0, panels), second.toSpliced(2, 0, panels - lack), lambda);
    });
    // Near a pole the error has a factor log(1/h), which lowers the apparent order a little.
    expect(Math.log2(coarse / fine)).toBeGreaterThan(1.75);
    expect(fine).toBeLessThan(2e-3);
  });
});
