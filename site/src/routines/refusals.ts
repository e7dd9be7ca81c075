// Why a driver refused a call whose sizes were right, and what to change.

import type { Example } from "./examples";
import { type PosedAxis, axesOf, codeFor, codeNameOf } from "./posed";
import { type Finding, type Remedy, type Settings, type Trial, setting } from "./solver";

type Reason = (axes: PosedAxis[]) => [text: string, ...remedies: Remedy[]];

export const atSouthPole = ({ pole, to }: PosedAxis): boolean => pole !== undefined && to === Math.PI;

/** The code that changes only what an axis has at its poles. */
export function atPoles(axis: PosedAxis, side: "pole" | "value"): Settings {
  return { [codeNameOf(axis)]: codeFor(side, atSouthPole(axis) ? side : axis.sides[1]) };
}

const derivativeAtPole =
  (d: number): Reason =>
  (axes) => {
    const axis = axes[d];
    const place = axis.sides[0] === "derivative" ? axis.pole : "the south pole";
    const where = axis.coordinate === "r" ? `r = 0, ${place}` : place;
    return [
      `${codeNameOf(axis)} = ${axis.code} gives a derivative at ${where}, where the side has no area for anything to flow through. Choose a code that has “pole” there, or a value.`,
      setting(atPoles(axis, "pole")),
      setting(atPoles(axis, "value")),
    ];
  };

/** The sides of the other axis meet at a pole of axis d. */
const valueIntoPole =
  (d: number, ...others: number[]): Reason =>
  (axes) => {
    const [axis, other] = [axes[d], axes[1 - d]];
    const place = axis.sides[0] === "pole" ? axis.pole : "the south pole";
    const code = others[0] ?? (atSouthPole(other) ? 9 : 6);
    const upper = axis.sides[1] === "pole" ? "value" : axis.sides[1];
    return [
      `${codeNameOf(axis)} = ${axis.code} leaves u to be found at ${place}, but ${codeNameOf(other)} = ${other.code} gives its value on a side that runs into that point. Give the value there too, or give none on those sides.`,
      setting({ [codeNameOf(axis)]: codeFor("value", upper) }),
      ...[code, ...others.slice(1)].map((choice) => setting({ [codeNameOf(other)]: choice })),
    ];
  };

const lambdaOnAxis: Reason = (axes) => [
  "The term in λ is infinite on the axis, so u cannot be left to be found there unless λ = 0. Make it so, or give the value on the axis.",
  setting({ lambda: 0 }),
  setting(
    Object.fromEntries(
      axes
        .filter(({ sides }) => sides.includes("pole"))
        .map((axis) => [codeNameOf(axis), codeFor("value", axis.sides[1] === "pole" ? "value" : axis.sides[1])]),
    ),
  ),
];

/** By IERROR. PWSCSP has no code for a derivative at the centre, for which fishpak throws. */
const REASONS: Partial<Record<Example["routine"], Record<number | string, Reason>>> = {
  pwsplr: { 7: derivativeAtPole(0), 9: valueIntoPole(0, 3, 0) },
  pwscyl: { 7: derivativeAtPole(0), 9: lambdaOnAxis },
  pwscsp: { 8: valueIntoPole(1), 9: lambdaOnAxis, 12: derivativeAtPole(0), thrown: derivativeAtPole(1) },
  pwsssp: { 7: valueIntoPole(0, 0, 3), 10: derivativeAtPole(0) },
};

export function whyRefused(example: Example, settings: Settings, { outcome }: Trial): Finding | undefined {
  const reason = REASONS[example.routine]?.[outcome.code ?? "thrown"];
  if (!reason) return undefined;
  const [text, ...remedies] = reason(axesOf(example, settings));
  return { kind: "error", text, remedies };
}
