// What PWSCRT makes of a picture when it is given the wrong IDIMF.

import { ref } from "fishpak";
import { dimension } from "fishpak/fortran";
import { extentOf } from "../../colour";
import { element, status } from "../../dom";
import { range } from "../../numbers";
import type { Scene } from "../../page";
import { picture } from "../../picture";
import { type Argument, call, realArgument } from "../../routines/call";
import { remark } from "../sketch";
import "./storage.css";

export const DECLARED = [56, 27] as const;
const [M, N] = [48, 24];
export const POINTS = [M + 1, N + 1] as const;

/** The strokes of a letter F, as the least and the greatest I and J. */
const STROKES = [
  [20, 22, 4, 18],
  [20, 30, 16, 18],
  [20, 28, 10, 12],
];

/** The right side is −1 in the letter. It is zero elsewhere, as are the boundary values and the padding. */
function filled(): Float64Array {
  const f = dimension(...DECLARED);
  for (const [left, right, bottom, top] of STROKES)
    for (let j = bottom; j <= top; j++) for (let i = left; i <= right; i++) f.set(i, j, -1);
  return f.data;
}

/** The grid, as it appears to code that takes the first dimension to be `idimf`. Past the end there is no value. */
const gridIn = (f: Float64Array, idimf: number): number[] =>
  range(N + 1).flatMap((j) => range(M + 1).map((i) => f[i + idimf * j] ?? NaN));

function solve(idimf: number) {
  const f = filled();
  // prettier-ignore
  const args: Argument[] = [
    0,
    realArgument(0), realArgument(M), M, 1, ["bda", null], ["bdb", null],
    realArgument(0), realArgument(N), N, 1, ["bdc", null], ["bdd", null],
    realArgument(0), ["f", f], idimf, ["pertrb", ref(0)], ["ierror", ref(0)], ["w", null],
  ];
  const advice = {
    7: `IDIMF must be at least M + 1 = ${M + 1}, so F is left as it was. Pass ${DECLARED[0]}, as declared.`,
  };
  try {
    return { f, ...call("pwscrt", args, advice) };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const words = `${String(error)}. Fortran would run off the end of F. Pass ${DECLARED[0]}, as declared.`;
    return { f, solved: false, status: [status("error", words)], listings: [] };
  }
}

export function shear(idimf: number): Scene {
  const right = gridIn(solve(DECLARED[0]).f, DECLARED[0]);
  const outcome = solve(idimf);
  const found = gridIn(outcome.f, DECLARED[0]);
  const error = extentOf(found.map((value, at) => value - right[at])) / extentOf(right);
  const shown = (caption: string, values: number[], extent: number) =>
    picture({
      caption,
      values,
      extent,
      columns: M + 1,
      height: 275,
      blank: "past F",
      cells: true,
      axes: [
        { label: "I", from: 1, to: M + 1 },
        { label: "J", from: 1, to: N + 1 },
      ],
    });
  const grid = (...pictures: Node[]) => element("div", { class: "storage-pictures" }, ...pictures);
  const verdict = !outcome.solved
    ? outcome.status[0]
    : error === 0
      ? status("done", "IERROR = 0, and IDIMF is as declared: this is the solution.")
      : status(
          "error",
          `IERROR = 0, yet the answer is wrong by ${Math.round(100 * error)}% of the solution's peak. Pass ${DECLARED[0]}, as declared.`,
        );
  return {
    stage: [
      grid(
        shown("What was drawn", gridIn(filled(), DECLARED[0]), 1),
        shown(outcome.solved ? "What PWSCRT reads" : "What it would read", gridIn(filled(), idimf), 1),
        shown("The solution", right, extentOf(right)),
        shown("F after the call", found, outcome.solved ? extentOf(right) : 1),
      ),
      remark(verdict),
    ],
    details: outcome.listings,
  };
}
