// The ways in which a driver returns a solution that is not the one wanted.

import { scientific } from "../numbers";
import type { Example } from "./examples";
import { type PosedAxis, axesOf, codeFor, codeNameOf, derivative, hasValue, over, pointsOf, resonance } from "./posed";
import { atPoles, atSouthPole } from "./refusals";
import { type Finding, type Remedy, type Settings, type Solution, isLarge, setting } from "./solver";

interface Case {
  example: Example;
  settings: Settings;
  axes: PosedAxis[];
  solution: Solution;
}

type Doubt = (given: Case) => Finding | undefined;

const warning = (text: string, ...remedies: Remedy[]): Finding => ({ kind: "warning", text, remedies });

const incidental = (finding: Finding): Finding => ({ ...finding, incidental: true });

/** Gives a value on a side that has some area. */
function anchored(axes: PosedAxis[]): Remedy {
  const axis = axes.find((axis) => axis.coordinate === "r") ?? axes[0];
  if (atSouthPole(axis)) return setting({ lambda: -1 });
  return setting({ [codeNameOf(axis)]: codeFor(axis.code === 0 ? "value" : axis.sides[0], "value") });
}

const poleAtEquator: Doubt = ({ example, axes: [axis] }) =>
  axis.sides[1] !== "pole" || atSouthPole(axis)
    ? undefined
    : {
        kind: "error",
        text: `MBDCND = ${axis.code} says that θ ends at the south pole, but TF = π/2 is the equator. ${example.routine.toUpperCase()} does not check this, though the later ${example.successor.toUpperCase()} does. Go on to the pole, or give the equator a condition.`,
        remedies: [
          ["TF = π", { TF: 180 }],
          ...(["value", "derivative"] as const).map((side) => setting({ MBDCND: codeFor(axis.sides[0], side) })),
        ],
      };

const notPeriodic: Doubt = ({ example: { exact }, axes }) => {
  const points = pointsOf(axes.map((axis) => ({ ...axis, panels: 7 })));
  const joins = ({ from, to }: PosedAxis, d: number) =>
    [exact, derivative(exact, d)].every((field) => {
      const [lower, upper] = [from, to].map((at) => over(field, points.with(d, [at])));
      return lower.every((value, at) => Math.abs(value - upper[at]) < 1e-8);
    });
  const broken = axes.filter((axis, d) => axis.code === 0 && !joins(axis, d));
  if (broken.length === 0) return undefined;
  return {
    kind: "error",
    text: `The exact solution is not periodic in ${broken.map(({ coordinate }) => coordinate).join(" or ")}. Code 0 joins the two ends all the same, so this solves a different problem, and no finer grid will help. Give those ends values or derivatives.`,
    remedies: [1, 3].map((code) => setting(Object.fromEntries(broken.map((axis) => [codeNameOf(axis), code])))),
  };
};

const nearlySingular: Doubt = ({ settings: { lambda }, axes, solution }) => {
  if (lambda === 0 || Math.abs(lambda) > 0.1 || hasValue(axes)) return undefined;
  const mean = solution.error.reduce((sum, value) => sum + value, 0) / solution.error.length;
  if (Math.abs(mean) < 0.5 * solution.largest) return undefined;
  return warning(
    "With no value given, 0 is an eigenvalue, and λ is close to it. Any imbalance in the data is divided by λ and added to the whole solution. Only when λ is exactly 0 is the imbalance taken out.",
    setting({ lambda: 0 }),
    setting({ lambda: -1 }),
  );
};

const nearEigenvalue: Doubt = ({ example, settings, solution }) => {
  if (settings.lambda <= 0 || !isLarge(solution)) return undefined;
  const { gap, eigenvalue } = resonance(example, settings, solution.error);
  if (!(gap < Math.min(1, 0.1 * settings.lambda))) return undefined;
  const place =
    eigenvalue === undefined
      ? `about ${scientific(gap, 1)} from`
      : `${scientific(gap, 1)} from ${eigenvalue.toPrecision(5)},`;
  return warning(
    `λ is ${place} an eigenvalue on this grid. The error in that mode is divided by the gap. Move λ away.`,
    setting({ lambda: -1 }),
  );
};

const positiveLambda: Doubt = ({ settings: { lambda } }) =>
  lambda > 0
    ? incidental(
        warning(
          "λ is positive, so it could be close to an eigenvalue, where the error grows without bound. The routine solves, and warns.",
          setting({ lambda: -1 }),
        ),
      )
    : undefined;

const valueOnlyAtPole: Doubt = ({ settings: { lambda }, axes }) => {
  const inner = axes.map((axis): PosedAxis => ({
    ...axis,
    sides: [axis.pole ? "pole" : axis.sides[0], atSouthPole(axis) ? "pole" : axis.sides[1]],
  }));
  if (lambda !== 0 || !hasValue(axes) || hasValue(inner)) return undefined;
  const poles = axes.filter(({ pole }) => pole).map((axis) => atPoles(axis, "pole"));
  return warning(
    "The only value is given where the side has no area. That holds the solution less and less firmly as the grid is refined, so the error need not fall at second order. Give a value on a true side, or none at all.",
    anchored(axes),
    setting(Object.assign({}, ...poles) as Settings),
  );
};

const freeConstant: Doubt = ({ example, settings: { lambda }, axes, solution: { constant, pertrb } }) => {
  if (lambda !== 0 || hasValue(axes)) return undefined;
  const singular = `With λ = 0 and no value given, u is fixed only up to a constant, and PERTRB = ${scientific(pertrb)} was taken from f to balance the data.`;
  const hub = axes.find(({ coordinate }) => coordinate === "r") ?? axes[0];
  const zeroAt = atSouthPole(hub) ? "the south pole" : hub.pole;
  if (example.pinned)
    return incidental({
      kind: "done",
      text: `${singular} The routine makes u zero at ${zeroAt}, as the exact solution is.`,
      remedies: [],
    });
  return incidental(
    warning(
      `${singular} This solution lies ${scientific(Math.abs(constant), 2)} ${constant < 0 ? "below" : "above"} the exact one, which the error leaves out. A value on any side fixes the constant.`,
      anchored(axes),
    ),
  );
};

const thinLayer: Doubt = ({ settings: { lambda }, axes }) =>
  lambda < -1000 && axes.some(({ sides }) => sides.includes("derivative"))
    ? incidental({
        kind: "done",
        text: `On a side with a derivative, the error may fall only at first order until the spacing is below 1/√−λ = ${scientific(1 / Math.sqrt(-lambda), 1)}.`,
        remedies: [],
      })
    : undefined;

/** The gravest first. */
const DOUBTS = [
  poleAtEquator,
  notPeriodic,
  nearlySingular,
  nearEigenvalue,
  positiveLambda,
  valueOnlyAtPole,
  freeConstant,
  thinLayer,
];

export function gravestDoubt(example: Example, settings: Settings, solution: Solution): Finding | undefined {
  const given = { example, settings, solution, axes: axesOf(example, settings) };
  for (const doubt of DOUBTS) {
    const finding = doubt(given);
    if (finding) return finding;
  }
  return undefined;
}
