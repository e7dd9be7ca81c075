// What INIT does, in calls that are really made: in good order, with another N, and with a damaged table.

import { c06fpf, ref } from "fishpak";
import { element, figure, listing, status } from "../../dom";
import { arbitrary, range } from "../../numbers";
import type { Scene } from "../../page";
import { call } from "../../routines/call";
import { BLUE, FAINT, GREEN, INK, ORANGE, PURPLE, RED, decimal, dot, remark, ring, sketch, title } from "../sketch";
import { stemPlot } from "../sketch/figures";
import { dial } from "./roots";
import { STATEMENTS, stateAfter } from "./runs";
import { trigFor, trigTiles } from "./table";
import "./trig.css";

/** On a narrow screen, each half of a long table takes two rows. */
const acrossFor = (n: number, narrow: boolean) => (narrow && n > 6 ? Math.ceil(n / 2) : n);

export function twoRuns(n: number, moment: number): Scene {
  const done = Math.min(moment, STATEMENTS.length);
  const { trig, file, ifail } = stateAfter(done, n);
  const lines = STATEMENTS.flatMap(({ opens, fortran }, k) => [
    ...(opens ? [element("i", {}, `! ${opens}`)] : []),
    element(k === done - 1 ? "mark" : "span", {}, fortran),
  ]);
  const program = element(
    "div",
    { class: "trig-runs" },
    figure("The program. IFAIL is 1 on each entry", element("pre", { tabindex: "0" }, ...lines)),
    listing("The file on unit 7", file || "(empty)"),
  );
  const filled = trig.some((value) => value !== 0) ? n : 0;
  const drawing = sketch(`TRIG, which is ${filled ? "filled" : "empty"}`, (width, narrow) => ({
    height: narrow ? 136 : 146,
    marks: [
      title([0, 9], "TRIG in memory"),
      ...trigTiles({ x: 0, y: 20, width }, narrow ? Math.min(8, n) : n, narrow ? 38 : 62, { values: trig, filled }),
    ],
  }));
  const words =
    STATEMENTS[done - 1]?.meaning ?? "Nothing has been called yet. Press Play, or step through the program.";
  const outcome = ifail === undefined ? words : status(ifail ? "error" : "done", `IFAIL = ${ifail}: ${words}`);
  return { stage: [program, drawing, remark(outcome)], lastMoment: STATEMENTS.length };
}

export function anotherLength(first: number, n: number, init: string, moment: number): Scene {
  const before = trigFor(first, 2 * Math.max(first, n));
  const trig = before.slice();
  const record = [n, 2 * n].map((k) => `TRIG(${k}) = ${decimal(before[k - 1])}`).join(" and ");
  const second = call("c06fpf", [1, n, ["x", arbitrary(n)], init, ["trig", trig], ["work", null], ["ifail", ref(-1)]], {
    3: "INIT must be 'I', 'S' or 'R'.",
    5: `${record}, where both should be ${n}. X is not transformed. Call with 'I', or keep a TRIG for each N.`,
  });
  const made = moment > 0;
  const refilled = made && second.solved && init === "I";
  const filled = refilled ? n : first;
  const tested = made && (init === "S" || init === "R");

  const drawing = sketch(`The points in a table for N = ${filled}, and those that N = ${n} needs`, (width, narrow) => {
    const [radius, top] = narrow ? [62, 176] : [120, 304];
    const centre = [narrow ? radius + 24 : width / 3, radius + 26] as const;
    const [held, needed] = [filled, n].map((length) => dial(centre, radius, length));
    const key = (row: number) => [centre[0] + radius + (narrow ? 40 : 80), centre[1] + 28 * (row - 1)] as const;
    const values = made ? trig : before;
    const lookAt = (place: number) => (tested && (place === n - 1 || place === 2 * n - 1) ? "marked" : undefined);
    return {
      height: top + (narrow ? 172 : 150),
      marks: [
        ...held.marks,
        ...range(filled).map((k) => dot(held.point(k), 5, PURPLE)),
        ...range(n).map((k) => ring(needed.point(k), 10, (k * filled) % n === 0 ? INK : RED, 2)),
        dot(key(0), 5, PURPLE),
        title([key(0)[0] + 16, key(0)[1]], `in TRIG, for N = ${filled}`, PURPLE),
        ring(key(1), 10, INK, 2),
        title([key(1)[0] + 16, key(1)[1]], `needed for N = ${n}`),
        ...(filled % n ? [ring(key(2), 10, RED, 2), title([key(2)[0] + 16, key(2)[1]], "needed, not there", RED)] : []),
        title([0, top + 6], `TRIG ${made ? "after" : "before"} the second call`),
        ...trigTiles({ x: 0, y: top + 18, width }, acrossFor(values.length / 2, narrow), narrow ? 38 : 64, {
          values,
          filled,
          lookAt,
        }),
      ],
    };
  });
  if (!made)
    return { stage: [drawing, remark(`The first call, with 'I', has filled TRIG for N = ${first}.`)], lastMoment: 1 };
  return { stage: [drawing, remark(second.status[0])], details: second.listings, lastMoment: 1 };
}

const RUBBISH = 99;

export function damage(n: number, moment: number): Scene {
  const spoilt = Math.min(moment, 2 * n) - 1;
  const data = arbitrary(n).map((value) => 2 * value - 1);
  const [right, x, trig] = [[...data], [...data], new Float64Array(2 * n)];
  c06fpf(1, n, right, "I", trig, null, 0);
  if (spoilt >= 0) trig[spoilt] = RUBBISH;
  const ifail = c06fpf(1, n, x, "S", trig, null, ref(1));
  const extent = 1.1 * Math.max(1, ...right.map(Math.abs));
  const changed = x.filter((value, k) => value !== right[k]).length;

  const drawing = sketch(`fishpak's TRIG for N = ${n}, and the result of a call with 'S'`, (width, narrow) => {
    const [top, height] = narrow ? [196, 350] : [190, 440];
    const caption = "X after 'S'. The rings are the right answer";
    const plot = stemPlot({ x: 0, y: top, width, height: height - top }, caption, n, extent, ifail ? FAINT : INK);
    const lookAt = (place: number) => (place === spoilt ? "marked" : undefined);
    return {
      height,
      marks: [
        title([0, 9], "TRIG:"),
        ...[
          ["cosines", BLUE],
          ["sines", ORANGE],
          ["the record of N", PURPLE],
        ].map(([text, colour], k) => title([[48, 118, 170][k], 9], text, colour)),
        ...trigTiles({ x: 0, y: 24, width }, acrossFor(n, narrow), narrow ? 40 : 70, {
          values: trig,
          filled: n,
          lookAt,
        }),
        ...plot.axes,
        ...plot.rings(right),
        ...plot.stems(x, () => (ifail ? RED : GREEN)),
      ],
    };
  });
  const cause = spoilt < 0 ? "TRIG is as 'I' left it" : `TRIG(${spoilt + 1}) is overwritten with ${RUBBISH}`;
  const outcome = ifail
    ? status(
        "error",
        `IFAIL = ${ifail}: ${cause}, and that was the record of N. X is not transformed. Call with 'I' again.`,
      )
    : status(
        changed ? "warning" : "done",
        `IFAIL = 0: ${cause}, and ${n - changed} of the ${n} results are right to the last bit.`,
      );
  return { stage: [drawing, remark(outcome)], lastMoment: 2 * n };
}
