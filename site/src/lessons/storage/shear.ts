// What PWSCRT makes of a picture when it is given the wrong IDIMF.

import { ref } from "fishpak";
import { dimension } from "fishpak/fortran";
import { extentOf } from "../../colour";
import { element, status } from "../../dom";
import { range } from "../../numbers";
import type { Scene } from "../../page";
import { picture } from "../../picture";
import { call } from "../../routines/call";
import { remark } from "../sketch";
import "./storage.css";

export const DECLARED = [40, 36] as const;
const PANELS = 32;
const POINTS = PANELS + 1;

/** The strokes of a letter F, as the least and the greatest I and J. */
const STROKES = [
  [10, 13, 7, 27],
  [10, 24, 24, 27],
  [10, 21, 15, 18],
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
  range(POINTS * POINTS).map((at) => f[(at % POINTS) + idimf * Math.floor(at / POINTS)] ?? NaN);

function solve(idimf: number) {
  const f = filled();
  const unused = (name: string) => [name, null] as const;
  const side = (lower: string, upper: string) =>
    [["0D0", 0, "0"], [`${PANELS}D0`, PANELS, String(PANELS)], PANELS, 1, unused(lower), unused(upper)] as const;
  const outputs = [["pertrb", ref(0)], ["ierror", ref(0)], unused("w")] as const;
  const args = [0, ...side("bda", "bdb"), ...side("bdc", "bdd"), ["0D0", 0, "0"] as const, ["f", f] as const, idimf];
  const advice = {
    7: `IDIMF must be at least M + 1 = ${POINTS}, so F is left as it was. Pass ${DECLARED[0]}, as declared.`,
  };
  try {
    return { f, ...call("pwscrt", [...args, ...outputs], advice) };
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
      columns: POINTS,
      cells: true,
      axes: [
        { label: "I", from: 1, to: POINTS },
        { label: "J", from: 1, to: POINTS },
      ],
    });
  const pair = (...pictures: Node[]) => element("div", { class: "storage-pair" }, ...pictures);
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
      pair(
        shown(outcome.solved ? "What PWSCRT reads" : "What it would read", gridIn(filled(), idimf), 1),
        shown("F after the call", found, outcome.solved ? extentOf(right) : 1),
      ),
      remark(verdict),
    ],
    details: outcome.listings,
  };
}
