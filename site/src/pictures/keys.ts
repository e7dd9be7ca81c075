// What explains a picture's colours and lines: the colour bar, and a box's list of boundary conditions.

import { colourOf } from "../colour";
import { element, svg } from "../dom";
import { range } from "../numbers";
import { SIDE_NAMES } from "./edge";
import { type Brush, STROKES, contourColour } from "./paint";
import { css, oddColour } from "./palette";
import { Scale } from "./scale";
import { type Label, textWidth } from "./shape";
import { type Tick, brief, decimalTicks, multiples, named } from "./ticks";
import type { BoxPicture, Side } from "./types";

/** In ems. */
export const BAR_HEIGHT = 2.9;

/** Paints the bar, with a swatch for each value that is not finite and then any notes, and returns its labels. */
export function colourBar(
  brush: Brush,
  width: number,
  y: number,
  em: number,
  notes: string[],
  blank?: string,
): Label[] {
  const { context, survey, dark, ink } = brush;
  const { least, most, odd, extent, interval } = survey;
  const [top, thickness] = [y + 0.6 * em, 0.8 * em];
  const asides = [
    ...odd.map((value) => ({ text: named(value, blank), colour: oddColour(value, dark) })),
    ...(least === most ? [`${odd.length > 0 ? "the rest" : "all"} ${brief(most)}`, ...notes] : notes).map((text) => ({
      text,
      colour: undefined,
    })),
  ];
  const room = ({ text }: { text: string }) => textWidth(text, em) + 0.8 * em;
  const overhang = 2.8 * em;
  const beside = asides.reduce((sum, aside) => sum + room(aside), 0);
  const length = Math.max(3 * em, Math.min(24 * em, width - 2 * overhang - beside));
  const left = (width - length - beside) / 2;
  const xOf = (value: number) => left + (length * (1 + value / (extent || 1))) / 2;
  const rule = (x: number, from: number, high: number, colour: string) => {
    context.fillStyle = colour;
    context.fillRect(x - 0.5, from, 1, high);
  };

  const gradient = context.createLinearGradient(left, 0, left + length, 0);
  for (const k of range(5)) gradient.addColorStop(k / 4, css(colourOf(extent && k / 2 - 1, dark)));
  // An end is pointed if there are values beyond it.
  const point = (beyond: number) => (beyond > extent * (1 + 1e-9) ? thickness : 0);
  context.beginPath();
  context.lineTo(left, top);
  context.lineTo(left + length, top);
  context.lineTo(left + length + point(most), top + thickness / 2);
  context.lineTo(left + length, top + thickness);
  context.lineTo(left, top + thickness);
  context.lineTo(left - point(-least), top + thickness / 2);
  context.closePath();
  [context.fillStyle, context.strokeStyle, context.lineWidth] = [gradient, ink, 0.4];
  context.fill();
  context.stroke();
  if (interval > extent / 40 && !brush.cells)
    for (const k of multiples(interval, -extent, extent))
      rule(xOf(k * interval), top, thickness, contourColour((k * interval) / extent, dark));

  const ends = extent > 0 ? [-extent, extent, 0] : [0];
  const between = extent > 0 ? decimalTicks(-extent, extent, 5) : [];
  const labels: Label[] = [];
  for (const [value, text] of [...ends.map((end): Tick => [end, brief(end)]), ...between]) {
    // Room for a minus sign on either side of zero keeps the ticks symmetrical.
    const isClear = (other: Label) =>
      Math.abs(other.at[0] - xOf(value)) > textWidth(`${text}${other.text}`.replaceAll("−", ""), em) / 2 + 1.2 * em;
    if (!labels.every(isClear)) continue;
    rule(xOf(value), top + thickness, 0.3 * em, ink);
    labels.push({ kind: "tick", text, at: [xOf(value), top + thickness + 0.95 * em] });
  }

  let x = left + length + overhang;
  for (const aside of asides) {
    const middle = x + room(aside) / 2;
    if (aside.colour) {
      context.fillStyle = css(aside.colour);
      context.fillRect(middle - 0.7 * em, top, 1.4 * em, thickness);
    }
    labels.push({ kind: "tick", text: aside.text, at: [middle, top + thickness + 0.95 * em] });
    x += room(aside);
  }
  return labels;
}

/** A box's faces are not drawn, so what is given on them is listed, beside the line that edges the slices there. */
export function facesKey({ axes, counts }: BoxPicture): HTMLElement {
  const faces = new Map<Side, string[]>();
  axes.forEach((axis, k) =>
    axis.sides?.forEach((side, end) => {
      const face = new Scale(axis, counts[k]).describe(end * (counts[k] - 1));
      faces.set(side, [...(faces.get(side) ?? []), face]);
    }),
  );
  const entries = [...faces].map(([side, where]) => {
    const { width, dashes } = STROKES[side];
    const line = svg("path", { d: "M2 5H26", "stroke-width": width, "stroke-dasharray": dashes.join() || "none" });
    const swatch = svg("svg", { width: 28, height: 10, "aria-hidden": "true" }, line);
    return element("span", {}, swatch, `${SIDE_NAMES[side]} at ${where.join(", ")}`);
  });
  return element("div", { class: "picture-faces" }, ...entries);
}
