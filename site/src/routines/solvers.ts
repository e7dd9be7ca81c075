// The eight solvers, each with its published example.

import { ref } from "fishpak";
import { blktriSystem } from "../../../examples/published/blktri";
import { gridPoints } from "../../../examples/published/grid";
import { poisSystem } from "../../../examples/published/pois";
import { gravestDoubt } from "./doubts";
import { EXAMPLES, type Example } from "./examples";
import { type Argument, invoke } from "./invoke";
import { ENDS, codeNameOf, over, solveExample } from "./posed";
import { whyRefused } from "./refusals";
import { SMOOTH, type SizeRule, atLeast, powerOfTwo } from "./sizes";
import { type Settings, type Solver, compare } from "./solver";

function driverRule({ routine }: Example, size: string, { MBDCND, NBDCND }: Settings): SizeRule {
  if (routine === "d03faf") return atLeast(5);
  if (size === "M") return atLeast((routine === "pwsplr" || routine === "pwsssp") && MBDCND >= 5 ? 2 : 1);
  if (routine !== "pwscsp") return SMOOTH;
  const derivatives = ENDS[NBDCND]?.filter((side) => side === "derivative").length ?? 0;
  return powerOfTwo(derivatives, `, when NBDCND = ${NBDCND}`);
}

export const driverFor = (example: Example): Solver => ({
  routine: example.routine,
  successor: example.successor,
  geometry: example.geometry,
  sizes: example.axes.map(({ names }) => names[0]),
  most: example.axes.length === 3 ? 64 : 512,
  published: Object.fromEntries([
    ...example.axes.flatMap((axis) => [
      [axis.names[0], axis.panels],
      [codeNameOf(axis), axis.code],
      ...(axis.reach ? [[axis.reach[0], (axis.to / Math.PI) * 180]] : []),
    ]),
    ["lambda", example.lambda],
    ...(example.routine === "d03faf" ? [["IFAIL", 0]] : []),
  ]) as Settings,
  publishedError: example.published,
  rule: (size, settings) => driverRule(example, size, settings),
  solve: (settings) => solveExample(example, settings),
  whyRefused: (settings, trial) => whyRefused(example, settings, trial),
  doubt: (settings, solution) => gravestDoubt(example, settings, solution),
});

export const POIS: Solver = {
  routine: "pois",
  successor: "genbun",
  sizes: ["M", "N"],
  most: 512,
  published: { M: 20, N: 120 },
  publishedError: "7.9411E-03",
  rule: (size) => (size === "M" ? atLeast(3) : SMOOTH),
  solve({ M: m, N: n }) {
    const { a, b, c, y } = poisSystem(m, n);
    // prettier-ignore
    const args: Argument[] = [0, 0, n, 1, m, ["a", a], ["b", b], ["c", c], m, ["y", y], ["ierror", ref(0)], ["w", null]];
    const outcome = invoke("pois", args);
    // The region is long in y, which is therefore laid across. The value at x = 1 is known, and y = π is y = −π again.
    const exact = over((y, x) => (1 + x) ** 4 * Math.sin(y), [gridPoints(-Math.PI, Math.PI, n), gridPoints(0, 1, m)]);
    const values = exact.map((known, at) => {
      const [j, i] = [at % (n + 1), Math.floor(at / (n + 1))];
      return i === m ? known : y[i + m * (j % n)];
    });
    return {
      calls: [args],
      outcome,
      axes: [
        { label: "y", from: -Math.PI, to: Math.PI, sides: ["periodic", "periodic"] },
        { label: "x", from: 0, to: 1, sides: ["derivative", "value"] },
      ],
      panels: [n, m],
      solution: outcome.code ? undefined : compare(values, exact),
    };
  },
};

export const BLKTRI: Solver = {
  routine: "blktri",
  successor: "blktri",
  sizes: ["M", "N"],
  most: 512,
  published: { M: 50, N: 63 },
  publishedError: "1.6478E-05",
  rule: (size) => (size === "M" ? atLeast(5) : powerOfTwo(1)),
  solve({ M: m, N: n }) {
    const { an, bn, cn, am, bm, cm, y } = blktriSystem(m, n);
    // prettier-ignore
    const calls = [0, 1].map((iflg): Argument[] => [
      iflg, 1, n, ["an", an], ["bn", bn], ["cn", cn], 1, m, ["am", am], ["bm", bm], ["cm", cm], m, ["y", y], ["ierror", ref(0)], ["w", null],
    ]);
    const [, outcome] = calls.map((args) => invoke("blktri", args));
    const exact = over((s, t) => (s * t) ** 5, [gridPoints(0, 1, m + 1), gridPoints(0, 1, n + 1)]);
    const values = exact.slice();
    for (let j = 0; j < n; j++) values.set(y.subarray(m * j, m * (j + 1)), 1 + (m + 2) * (j + 1));
    return {
      calls,
      outcome,
      axes: ["s", "t"].map((label) => ({ label, from: 0, to: 1, sides: ["value", "value"] })),
      panels: [m + 1, n + 1],
      solution: outcome.code ? undefined : compare(values, exact),
    };
  },
};

export const SOLVERS = [...EXAMPLES.map(driverFor), POIS, BLKTRI];
