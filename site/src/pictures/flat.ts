// The shapes that lie in the page: a rectangle, a polar sector, and a meridian's cut through a ball.

import { type Edge, SIDE_NAMES, direction, lengthOf, marksBeside, minus } from "./edge";
import { type Frame, type Mapping, rectangle } from "./maps";
import { type Label, type Line, type Shape, type Sheet, textWidth, trace } from "./shape";
import { clamp } from "./ticks";
import type { Point } from "./types";

const NUDGE = 1e-4;

/** The edge on which one of the two coordinates is at one of its ends. */
function edgeOf({ place }: Mapping, fixed: number, end: number): Edge {
  const point = (along: number, across: number) => (fixed === 0 ? place(across, along) : place(along, across));
  return {
    at: (fraction) => point(fraction, end),
    outward(fraction) {
      // At the very centre of a disc, no direction is outward.
      const along = clamp(fraction, NUDGE, 1 - NUDGE);
      return direction(minus(point(along, end), point(along, Math.abs(end - NUDGE))));
    },
  };
}

/** `ruled` says, for each coordinate, at which of its ends the other one has its ticks. */
export function flat(sheet: Sheet, mappingIn: (frame: Frame) => Mapping, ruled: [number, number]): Shape {
  function draw(frame: Frame, em: number) {
    const mapping = mappingIn(frame);
    const [lines, labels, rims]: [Line[], Label[], Point[][]] = [[], [], []];
    for (const fixed of [0, 1])
      for (const end of [0, 1]) {
        const [edge, opposite] = [edgeOf(mapping, fixed, end), edgeOf(mapping, fixed, 1 - end)];
        const points = trace(edge.at, mapping.affine ? 1 : 120);
        rims.push(points);
        const side = sheet.scales[fixed].sides?.[end];
        const scale = ruled[fixed] === end ? sheet.scales[1 - fixed] : undefined;
        const isSeam = Math.hypot(...minus(edge.at(0.5), opposite.at(0.5))) < 0.5 && side === "periodic";
        const isTight = !mapping.affine && !scale && side && lengthOf(points) < textWidth(SIDE_NAMES[side], em);
        if (isTight) {
          const [[x, y], [dx, dy], text] = [edge.at(0.5), edge.outward(0.5), SIDE_NAMES[side]];
          const isRing = Math.hypot(...minus(opposite.at(0), opposite.at(1))) < 0.5;
          // In the middle of a disc it goes to the side that is away from the seam.
          const gap = (isRing ? -1 : 1) * ((isRing ? 0.7 : 1.8) * em + Math.abs(dx * textWidth(text, em)) / 2);
          labels.push({ kind: "side", text, at: [x + gap * dx, y + gap * dy] });
        }
        const marks = marksBeside({ ...edge, scale, side: isTight || (isSeam && scale) ? undefined : side }, em);
        if (!isSeam || scale) lines.push({ points, style: side ?? "edge" });
        lines.push(...marks.lines);
        labels.push(...marks.labels);
      }
    const outline = [...rims[0], ...rims[3], ...rims[1].toReversed(), ...rims[2].toReversed()];
    return { behind: [], pieces: [{ sheet: 0, mapping, outline, lines: [] }], lines, labels };
  }
  return { sheets: [sheet], draw };
}

/** Beyond these proportions a rectangle would be too thin to read. */
const [TALLEST, WIDEST] = [1 / 8, 16];

export function rectangular(sheet: Sheet, aspect?: number): Shape {
  const [across, up] = sheet.scales;
  const isStrip = across.count === 1 || up.count === 1;
  const wanted = aspect ?? (isStrip ? across.count / up.count : across.length / up.length);
  const drawn = clamp(wanted || 1, TALLEST, WIDEST);
  return {
    ...flat(sheet, (frame) => rectangle(frame, drawn), [0, 0]),
    stretched: drawn !== wanted && aspect === undefined && !isStrip,
  };
}
