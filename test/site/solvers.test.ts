// Sweeps the solvers' pages: a result is the exact solution, or is not green and comes with a remedy that works.
import * as v4 from "fishpak/v4";
import { describe, expect, test } from "vitest";
import { orderOf, study } from "../../site/src/routines/convergence";
import { SOLVERS } from "../../site/src/routines/solvers";
import { ladder } from "../../site/src/routines/sizes";
import { verdict } from "../../site/src/routines/verdict";

const { PI, sin, cos } = Math;
const from = (least, most) => Array.from({ length: most - least + 1 }, (_, k) => least + k);
const [FLAT, RADIUS, COLATITUDE] = [from(0, 4), from(1, 6), from(1, 9)];

/** The exact solution, by the order of the picture's axes, and every choice that the page offers. */
const PAGES = {
  pwscrt: [(x, y) => -x * x * sin((PI * y) / 2), { MBDCND: FLAT, NBDCND: FLAT }],
  pwsplr: [(r, t) => 2 * r ** 4 * sin(2 * t) ** 2, { MBDCND: RADIUS, NBDCND: FLAT, D: [90, 180, 360] }],
  pwscyl: [(r, z) => r ** 4 * z ** 4, { MBDCND: RADIUS, NBDCND: FLAT }],
  pwscsp: [(t, r) => r ** 4 * cos(t) ** 4, { MBDCND: COLATITUDE, NBDCND: RADIUS, TF: [90, 180] }],
  pwsssp: [(t, p) => (sin(t) ** 2 * (1 - cos(2 * p))) / 2, { MBDCND: COLATITUDE, NBDCND: FLAT, TF: [90, 180] }],
  d03faf: [(x, y, z) => x ** 4 * sin(y) * cos(z), { LBDCND: FLAT, MBDCND: FLAT, NBDCND: FLAT }],
  pois: [(y, x) => (1 + x) ** 4 * sin(y), {}],
  blktri: [(s, t) => s ** 5 * t ** 5, {}],
};

const combinations = (choices) =>
  Object.entries(choices).reduce(
    (all, [name, values]) => all.flatMap((rest) => values.map((value) => ({ ...rest, [name]: value }))),
    [{}],
  );

const solverOf = (routine) => SOLVERS.find((solver) => solver.routine === routine);

function judge(routine, changes) {
  const solver = solverOf(routine);
  const settings = { ...solver.published, ...changes };
  const trial = solver.solve(settings);
  return { settings, trial, ...verdict(solver, settings, trial) };
}

/** The largest error over the largest value, from the solution as it is drawn. */
function relativeError(routine, { axes, panels, solution }) {
  const [l, m] = panels.map((count) => count + 1);
  const coordinate = (d, k) => axes[d] && axes[d].from + ((axes[d].to - axes[d].from) * k) / panels[d];
  let [error, size] = [0, 0];
  solution.values.forEach((value, at) => {
    const [i, j, k] = [at % l, Math.floor(at / l) % m, Math.floor(at / (l * m))];
    const exact = PAGES[routine][0](coordinate(0, i), coordinate(1, j), coordinate(2, k));
    [error, size] = [Math.max(error, Math.abs(value - exact)), Math.max(size, Math.abs(exact))];
  });
  return error / size;
}

describe.each(Object.keys(PAGES))("%s", (routine) => {
  const solver = solverOf(routine);
  const square = (size) => Object.fromEntries(solver.sizes.map((name) => [name, size]));
  const grids = [{}, ...[1, 2, 6, 7].map(square), { M: 1 }, { N: 30 }];
  const lambdas = routine === "d03faf" ? [-2, 0] : [-1e6, -4, -1e-9, 0, 6];
  const problems = combinations({ ...PAGES[routine][1], ...("lambda" in solver.published && { lambda: lambdas }) });

  test("starts from its published error", () => {
    const { text, trial } = judge(routine, {});
    expect(text).toContain(`The largest error is ${solver.publishedError}.`);
    expect(trial.outcome.code).toBe(0);
  });

  test("is green only beside the exact solution, and otherwise leads to it", () => {
    const faults = [];
    const seen = new Map();
    /** Whether the settings are green, or some chain of remedies makes them so. */
    function leadsToGreen(changes, depth) {
      const key = JSON.stringify({ ...solver.published, ...changes });
      if (seen.get(key)) return true;
      const { kind, text, remedies, settings, trial } = judge(routine, changes);
      if (kind === "done" && !(relativeError(routine, trial) <= 0.01)) faults.push(`green but wrong: ${key}`);
      if (/undefined|NaN|Infinity|explains this code/.test(text + remedies.map(([words]) => words)))
        faults.push(`${key}: ${text}`);
      if (kind === "done" && !(settings.lambda < -1000) && !(orderOf(study(solver, settings)) > 1.7))
        faults.push(`green but not of second order: ${key}`);
      if (settings.lambda <= 0 && text.includes("as it should")) faults.push(`unexplained: ${key}`);
      for (const [, remedy] of remedies)
        for (const [name, value] of Object.entries(remedy))
          if (PAGES[routine][1][name]?.includes(value) === false) faults.push(`no such choice: ${key}, ${name}`);
      const leads =
        kind === "done" ||
        (depth > 0 && remedies.some(([, remedy]) => leadsToGreen({ ...settings, ...remedy }, depth - 1)));
      seen.set(key, leads);
      return leads;
    }
    for (const problem of problems)
      for (const grid of routine === "d03faf" ? [{}, square(4), square(6)] : grids)
        if (!leadsToGreen({ ...problem, ...grid }, 6)) faults.push(`no way out: ${JSON.stringify([problem, grid])}`);
    expect(faults.slice(0, 20)).toEqual([]);
  });

  test("offers a remedy that is an error too only when every remedy is, as after two mistakes", () => {
    const mixed = combinations(PAGES[routine][1]).filter((change) => {
      const { kind, remedies } = judge(routine, change);
      if (kind !== "error") return false;
      return new Set(remedies.map(([, remedy]) => judge(routine, { ...change, ...remedy }).kind === "error")).size > 1;
    });
    expect(mixed).toEqual([]);
  });

  test("takes exactly the sizes that its rule states", () => {
    for (const NBDCND of routine === "pwscsp" ? [1, 2, 5, 6] : [solver.published.NBDCND])
      for (const size of solver.sizes) {
        const settings = { ...solver.published, ...(NBDCND !== undefined && { NBDCND }) };
        if (routine === "pwscsp") settings.N = NBDCND % 2 ? 32 : 31;
        const rule = solver.rule(size, settings);
        const taken = from(1, 64).filter((n) => solver.solve({ ...settings, [size]: n }).solution);
        expect(from(1, 64).filter(rule.allows)).toEqual(taken);
        expect(ladder(rule, solver.published[size], 64).filter((n) => !taken.includes(n))).toEqual([]);
      }
  });
});

test.each([
  ["pwscrt", { N: 14 }, "error", /IERROR = 4: N must be .* 2, 3 and 5, but it is 14.* 12 and 15.*HWSCRT/],
  ["pwscsp", { NBDCND: 6 }, "error", /IERROR = 7: N must be one less than a power of 2.* 31 and 63/],
  ["blktri", { N: 64 }, "error", /IERROR = 2: N must be one less than a power of 2.* 63 and 127/],
  ["pois", { N: 119 }, "error", /IERROR = 2.* 108 and 120.*GENBUN/],
  ["d03faf", { N: 4 }, "error", /IFAIL = 1: N must be at least 5/],
  ["pwsplr", { MBDCND: 3 }, "error", /IERROR = 7: MBDCND = 3 gives a derivative at r = 0/],
  ["pwscsp", { NBDCND: 4, N: 31 }, "error", /RangeError: NBDCND = 4 gives a derivative at r = 0/],
  ["pwsssp", { TF: 180 }, "error", /IERROR = 10: MBDCND = 6 gives a derivative at the south pole/],
  ["pwscyl", { lambda: -1 }, "error", /IERROR = 9: The term in λ is infinite/],
  ["pwsssp", { MBDCND: 9 }, "error", /south pole, but TF = π\/2 is the equator/],
  ["pwscsp", { MBDCND: 9 }, "error", /south pole, but TF = π\/2 is the equator/],
  ["pwsssp", { MBDCND: 9, TF: 180, M: 36 }, "done", /zero at the south pole/],
  ["pwscrt", { MBDCND: 0 }, "error", /not periodic in x/],
  ["d03faf", { LBDCND: 0, NBDCND: 0 }, "error", /not periodic in x or z/],
  ["pwsplr", { NBDCND: 0 }, "done", /no error/],
  ["pwscyl", {}, "warning", /up to a constant.*PERTRB = 2.26743E-04/],
  ["pwsplr", { MBDCND: 2 }, "warning", /only value is given where the side has no area/],
  ["pwsssp", { lambda: -1e-6 }, "warning", /0 is an eigenvalue/],
  ["pwscrt", { lambda: 1 }, "warning", /IERROR = 6, a warning. λ is positive/],
  ["d03faf", { lambda: 1 }, "warning", /IFAIL = 3, a warning/],
  ["pwsssp", { lambda: 6 }, "warning", /about .* from an eigenvalue on this grid/],
  ["pwscrt", { lambda: -1e-300, MBDCND: 3 }, "warning", /largest error is \d\.\d+E\+\d{3}\./],
  ["pwscrt", { N: 6 }, "warning", /too coarse/],
])("%s with %j is explained", (routine, changes, kind, text) => {
  expect(judge(routine, changes)).toMatchObject({ kind, text: expect.stringMatching(text) });
});

test("PWSCSP with a pole code at the equator is offered the published derivative, and not the value that it refuses", () => {
  expect(judge("pwscsp", { MBDCND: 9 }).remedies.map(([words]) => words)).toEqual(["TF = π", "MBDCND = 6"]);
});

test("the eigenvalue named is that of the difference equations", () => {
  // A quarter of a wave across x, and one wave along y.
  const eigenvalue = ((2 / 0.02) * sin((0.02 * PI) / 8)) ** 2 + ((2 / 0.05) * sin((0.05 * PI) / 4)) ** 2;
  expect(judge("pwscrt", { lambda: 3.08 }).text).toContain(`from ${eigenvalue.toPrecision(5)}, an eigenvalue`);
});

test("FISHPACK 4 takes the size that PWSCRT refuses, and refuses the pole that PWSSSP takes", () => {
  const rest = () => [0, new Float64Array(15 * 15), 15, v4.ref(), v4.ref()];
  expect(v4.hwscrt(0, 1, 14, 1, null, null, 0, 1, 14, 1, null, null, ...rest())).toBe(0);
  expect(v4.hwsssp(0, PI / 2, 14, 9, null, null, 0, 2 * PI, 14, 0, null, null, ...rest())).toBe(15);
  expect(v4.hwscsp(0, 0, PI / 2, 14, 9, null, null, 0, 1, 14, 5, null, null, ...rest())).toBe(14);
});
