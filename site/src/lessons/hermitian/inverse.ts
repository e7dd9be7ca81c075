// From a Hermitian sequence back to the data: wave by wave, and by NAG's routines.

import { status } from "../../dom";
import { range, scientific } from "../../numbers";
import type { Scene } from "../../page";
import { type Box, FAINT, GREEN, INK, PURPLE, RED, decimal, line, remark, sketch, tile, title } from "../sketch";
import { stemPlot } from "../sketch/figures";
import { COLOURS } from "./orders";
import { NAG, type Term, conjugated, nameOf, termsOf, toHermitian, toReal, waves } from "./spectrum";
import { DATA_EXTENT, spectrumExtent } from "./symmetry";

const POINTS_TO_A_SAMPLE = 24;

const distance = (u: number[], v: number[]) => Math.max(...u.map((value, j) => Math.abs(value - v[j])));

function largestError(values: number[], data: number[]): string {
  const error = distance(values, data);
  return error < 0.01 ? scientific(error, 1) : decimal(error);
}

export function rebuilding(data: number[], moment: number): Scene {
  const n = data.length;
  const x = toHermitian(data);
  const k = Math.min(moment, n >> 1);
  const terms = termsOf(NAG, n) as Term[];

  function sum(box: Box, caption: string, first: number, colour: string, extent: number) {
    const plot = stemPlot(box, caption, n, extent, colour);
    const fine = waves(x, first, k, POINTS_TO_A_SAMPLE);
    const curve = range(fine.length + 1).map((j) => {
      const at = j - POINTS_TO_A_SAMPLE / 2;
      return plot.at(at / POINTS_TO_A_SAMPLE, fine.at(at) as number);
    });
    return { plot, marks: [...plot.axes, line(curve, colour, 1.5), ...plot.stems(waves(x, first, k), () => colour)] };
  }

  const drawing = sketch(`${n} values, rebuilt from their waves`, (width, narrow) => {
    const [top, middle, height] = narrow ? [66, 180, 370] : [84, 220, 470];
    const pitch = Math.min(84, (width - 24) / n);
    const wave = sum({ x: 0, y: top, width, height: middle - top }, `Wave ${k}`, k, PURPLE, n < 6 ? DATA_EXTENT : 1.5);
    const caption = `${k ? `Waves 0 to ${k} together` : "Wave 0 alone"}. The rings are the data`;
    const total = sum({ x: 0, y: middle, width, height: height - middle }, caption, 0, INK, DATA_EXTENT);
    const elements = terms.map((term, place) =>
      tile(
        { x: 24 + pitch * place, y: 0, width: pitch, height: top - 24 },
        pitch < 36 ? [term.part, String(term.k)] : [nameOf(term), decimal(x[place])],
        COLOURS[term.part],
        term.k === k ? "solid" : term.k < k ? "plain" : "muted",
      ),
    );
    return {
      height,
      marks: [title([0, top / 2 - 12], "X"), ...elements, ...wave.marks, ...total.marks, ...total.plot.rings(data)],
    };
  });
  const error = largestError(waves(x, 0, k), data);
  const used = terms.filter((term) => term.k <= k).length;
  const words = `With ${used} of the ${n} numbers in X, the largest error is ${error}.`;
  return { stage: [drawing, remark(words)], lastMoment: n >> 1 };
}

export function roundTrip(data: number[], moment: number): Scene {
  const n = data.length;
  const x = toHermitian(data);
  const [right, wrong] = [toReal(conjugated(x)), toReal(x)];
  const terms = termsOf(NAG, n) as Term[];
  const extent = spectrumExtent(n);
  const reversed = distance(wrong, data) > 1e-12;

  const drawing = sketch(`${n} values transformed and brought back, with and without C06GQF`, (width, narrow) => {
    const [row, gap] = narrow ? [122, 12] : [155, 40];
    const box = (column: number, line: number): Box => ({
      x: (column * (width + gap)) / 2,
      y: row * line,
      width: (width - gap) / 2,
      height: row - 4,
    });
    function spectrum(place: Box, caption: string, values: number[], from: number) {
      const { axes, stems } = stemPlot(place, caption, n, extent, moment < from ? FAINT : INK);
      return [...axes, ...(moment < from ? [] : stems(values, (k) => COLOURS[terms[k].part]))];
    }
    function result(place: Box, caption: string, values: number[], colour: string) {
      const { axes, stems, rings } = stemPlot(place, caption, n, DATA_EXTENT, moment < 3 ? FAINT : colour);
      return [...axes, ...rings(data), ...(moment < 3 ? [] : stems(values, () => colour))];
    }
    const given = stemPlot(box(0, 0), "The data", n, DATA_EXTENT);
    return {
      height: 3 * row,
      marks: [
        ...given.axes,
        ...given.stems(data, () => INK),
        ...spectrum(box(1, 0), "1. After C06FPF", x, 1),
        ...spectrum(box(0, 1), "2. After C06GQF", conjugated(x), 2),
        ...spectrum(box(1, 1), "2. C06GQF forgotten", x, 2),
        ...result(box(0, 2), "3. After C06FQF", right, GREEN),
        ...result(box(1, 2), "3. After C06FQF", wrong, reversed ? RED : GREEN),
      ],
    };
  });
  const error = (values: number[]) => largestError(values, data);
  const outcome = reversed
    ? status(
        "warning",
        `With C06GQF the largest error is ${error(right)}. Without, the data come back reversed, with an error of ${error(wrong)}. IFAIL is 0 both times.`,
      )
    : `These data are the same when reversed, so forgetting C06GQF does no harm: the largest error is ${error(wrong)}.`;
  const words = [
    "Press Play to make the three calls.",
    "X holds the real parts, in blue, and then the imaginary parts, in orange.",
    "C06GQF changes the sign of the imaginary parts, and does nothing else.",
  ];
  return { stage: [drawing, remark(words[moment] ?? outcome)], lastMoment: 3 };
}
