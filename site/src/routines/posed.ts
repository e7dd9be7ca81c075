// A driver's example with a page's settings: its grid, its data, and the call that solves it.

import { ref } from "fishpak";
import { gridPoints } from "../../../examples/published/grid";
import type { Side } from "../picture";
import type { Example, ExampleAxis, Field } from "./examples";
import { type Argument, invoke, realArgument } from "./invoke";
import { type Settings, type Trial, compare } from "./solver";

/** By boundary code. */
// prettier-ignore
export const ENDS: [Side, Side][] = [
  ["periodic", "periodic"], ["value", "value"], ["value", "derivative"], ["derivative", "derivative"], ["derivative", "value"],
  ["pole", "value"], ["pole", "derivative"], ["value", "pole"], ["derivative", "pole"], ["pole", "pole"],
];

export const codeFor = (lower: Side, upper: Side): number => ENDS.findIndex(([l, u]) => l === lower && u === upper);

export const codeNameOf = ({ names }: ExampleAxis): string => `${names[0]}BDCND`;

export interface PosedAxis extends ExampleAxis {
  sides: [Side, Side];
}

export const axesOf = (example: Example, settings: Settings): PosedAxis[] =>
  example.axes.map((axis) => ({
    ...axis,
    to: axis.reach ? (settings[axis.reach[0]] / 180) * Math.PI : axis.to,
    panels: settings[axis.names[0]],
    code: settings[codeNameOf(axis)],
    sides: ENDS[settings[codeNameOf(axis)]],
  }));

export const hasValue = (axes: PosedAxis[]): boolean => axes.some(({ sides }) => sides.includes("value"));

/** Along coordinate d, to about twelve digits. */
export const derivative =
  (field: Field, d: number): Field =>
  (x, y, z) => {
    const at = (step: number) => field(d === 0 ? x + step : x, d === 1 ? y + step : y, d === 2 ? z + step : z);
    return (8 * (at(1e-3) - at(-1e-3)) - (at(2e-3) - at(-2e-3))) / 12e-3;
  };

export const pointsOf = (axes: PosedAxis[]): number[][] =>
  axes.map(({ from, to, panels }) => gridPoints(from, to, panels).with(-1, to));

/** Column-major. The field is also told the place of each point. */
export function over(
  field: (x: number, y: number, z: number, at: number) => number,
  [xs, ys, zs = [0]]: number[][],
): Float64Array {
  const values = new Float64Array(xs.length * ys.length * zs.length);
  let at = 0;
  for (const z of zs) for (const y of ys) for (const x of xs) values[at] = field(x, y, z, at++);
  return values;
}

/** Whether a point is on a side that has a value. */
function valueTest(axes: PosedAxis[]): (x: number, y: number, z: number) => boolean {
  const [[a, b], [c, d], [e, f] = []] = axes.map(({ from, to, sides }) =>
    [from, to].map((at, end) => (sides[end] === "value" ? at : NaN)),
  );
  return (x, y, z) => x === a || x === b || y === c || y === d || z === e || z === f;
}

/** Solves in place, with derivatives taken from the field `boundary`. */
function run(example: Example, settings: Settings, f: Float64Array, boundary: Field) {
  const axes = axesOf(example, settings);
  const points = pointsOf(axes);
  const directions = axes.flatMap(({ from, to, panels, code, names, sides }, d): Argument[] => [
    realArgument(from),
    realArgument(to),
    panels,
    code,
    ...[from, to].map((at, end): Argument => [
      names[end + 1],
      sides[end] === "derivative" ? over(derivative(boundary, d), points.with(d, [at])) : null,
    ]),
  ]);
  const [l, m, n] = axes.map(({ panels }) => panels);
  const [lambda, pertrb] = [realArgument(settings.lambda), ref(0)];
  const lwrk = 2 * (n + 1) * Math.max(l, m) + 3 * l + 3 * m + 4 * n + 6;
  // prettier-ignore
  const args: Argument[] = example.routine === "d03faf"
    ? [...directions, lambda, l + 1, m + 1, ["f", f], ["pertrb", pertrb], ["w", null], lwrk, ["ifail", ref(settings.IFAIL)]]
    : [0, ...directions, lambda, ["f", f], l + 1, ["pertrb", pertrb], ["ierror", ref(0)], ["w", null]];
  try {
    return { calls: [args], outcome: invoke(example.routine, args), pertrb };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return { calls: [args], outcome: { code: undefined, stopped: false, printed: [] }, refusal: error.message, pertrb };
  }
}

export function solveExample(example: Example, settings: Settings): Trial {
  const { laplacian, weight = () => 1 } = example;
  const { lambda } = settings;
  const axes = axesOf(example, settings);
  const [points, isGiven] = [pointsOf(axes), valueTest(axes)];
  const exact = over(example.exact, points);
  const f = over(
    (x, y, z, at) =>
      isGiven(x, y, z) ? exact[at] : laplacian(x, y, z) + (lambda && lambda * weight(x, y, z) * exact[at]),
    points,
  );
  const { pertrb, ...made } = run(example, settings, f, example.exact);
  const free = lambda === 0 && !hasValue(axes) && !example.pinned;
  const { code } = made.outcome;
  return {
    ...made,
    axes: axes.map(({ coordinate, from, to, sides }) => ({ label: coordinate, from, to, sides })),
    panels: axes.map(({ panels }) => panels),
    solution: code === 0 || code === example.warning ? compare(f, exact, pertrb.value, free) : undefined,
  };
}

const dot = (u: Float64Array, v: Float64Array) => u.reduce((sum, value, at) => sum + value * v[at], 0);

/**
 * Roughly how far λ is from the eigenvalues whose modes make up `error`, and the eigenvalue itself if there is just one.
 * This is inverse iteration: with no boundary data, the solver divides the mode of μ by λ − μ.
 */
export function resonance(
  example: Example,
  settings: Settings,
  error: Float64Array,
): { gap: number; eigenvalue?: number } {
  const { weight = () => 1 } = example;
  const axes = axesOf(example, settings);
  const [points, isGiven] = [pointsOf(axes), valueTest(axes)];
  const alignment = (u: Float64Array, v: Float64Array) => dot(u, v) ** 2 / (dot(u, u) * dot(v, v));
  function inverse(vector: Float64Array): Float64Array {
    const f = over((x, y, z, at) => (isGiven(x, y, z) ? 0 : weight(x, y, z) * vector[at]), points);
    run(example, settings, f, () => 0);
    return f;
  }
  const first = inverse(error);
  const before = inverse(first);
  const after = inverse(before);
  if (!(alignment(before, after) > 0.9999 && alignment(error, after) > 0.8))
    return { gap: Math.sqrt(dot(error, error) / dot(first, first)) };
  const shift = dot(before, after) / dot(after, after);
  return { gap: Math.abs(shift), eigenvalue: settings.lambda - shift };
}
