// Draws a flow graph: a column of dials for each state of the array, and the wires and rotations between them.

import type { Complex } from "fishpak/textbook";
import { svg } from "../../dom";
import { range } from "../../numbers";
import { label, path, point, raised } from "../drawing";
import type { Graph, Stage, Wire } from "./graph";
import { arrow } from "./phasor";

export interface Margins {
  top: number;
  left: number;
  right: number;
  bottom: number;
}

const ROOM_FOR_DIGITS = 110;

/** Where everything is. */
export function geometryOf({ n, stages }: Graph, width: number, height: number, margins: Margins, largestDial = 17) {
  const pitch = (height - margins.top - margins.bottom) / n;
  const span = width - margins.left - margins.right;
  const dial = Math.min(largestDial, 0.46 * pitch, (0.13 * span) / stages.length);
  const stride = (span - 2 * dial) / stages.length;
  const x = (column: number) => margins.left + dial + column * stride;
  const y = (place: number) => margins.top + (place + 0.5) * pitch;
  /** The level length of wire on which a rotation or a place's digits are written. */
  const lead = Math.min(42, 0.3 * stride);
  /** Where the slanting part of a stage's wires begins and ends. */
  const ends = stages.map(({ digits }, k) => {
    const isWritten = (side: "before" | "after") =>
      digits ? stride > ROOM_FOR_DIGITS : stages.some((stage) => stage[side].some(Boolean));
    const leadOn = (side: "before" | "after") => (isWritten(side) ? lead : 0.15 * lead);
    return [x(k) + dial + leadOn("before"), x(k + 1) - dial - leadOn("after")];
  });
  const slant = (k: number, { from, to }: Wire) => `M${point(ends[k][0], y(from))}L${point(ends[k][1], y(to))}`;
  const leadIn = (k: number, place: number) => `M${point(x(k) + dial, y(place))}H${ends[k][0].toFixed(1)}`;
  const leadOut = (k: number, place: number) => `M${point(ends[k][1], y(place))}H${(x(k + 1) - dial).toFixed(1)}`;
  const whole = (k: number, wire: Wire) => leadIn(k, wire.from) + slant(k, wire) + leadOut(k, wire.to);
  return { pitch, dial, stride, lead, x, y, slant, leadIn, leadOut, whole };
}

export type Geometry = ReturnType<typeof geometryOf>;

/** Round the colour wheel once in a turn: blue for 1, and orange for −1. */
export function colourOfTurn(turns: number): string {
  const hue = Math.round(245 + 360 * turns);
  return `light-dark(oklch(0.56 0.15 ${hue}), oklch(0.78 0.13 ${hue}))`;
}

/** Some of stage k's wires, by default all, with a path for each rotation that they make. */
export function wiresOf({ n, stages }: Graph, k: number, at: Geometry, wires = stages[k].wires): SVGElement[] {
  const byPower = new Map<number, string[]>();
  for (const wire of wires) {
    if (!byPower.has(wire.power)) byPower.set(wire.power, []);
    byPower.get(wire.power)?.push(at.slant(k, wire));
  }
  const leads = [
    ...[...new Set(wires.map(({ from }) => from))].map((place) => at.leadIn(k, place)),
    ...[...new Set(wires.map(({ to }) => to))].map((place) => at.leadOut(k, place)),
  ];
  const thinned = Math.min(1.2, at.pitch / 14, 8 / Math.sqrt(wires.length));
  const weight = `--weight: ${Math.max(0.15, thinned).toFixed(2)}px`;
  return [
    path("lead", leads, { style: weight }),
    ...[...byPower].map(([power, pieces]) =>
      path(2 * power === n ? "wire minus" : "wire", pieces, {
        "data-power": power,
        style: `${weight}; --turn: ${colourOfTurn(power / n)}`,
      }),
    ),
  ];
}

export type Lettering = "full" | "powers" | "dots";

/** As much of a rotation's name as there is room for. */
export const letteringFor = ({ pitch, lead }: Geometry): Lettering =>
  pitch < 11 || lead < 11 ? "dots" : pitch < 20 || lead < 32 ? "powers" : "full";

export function rotationsOf({ before, after }: Stage, k: number, at: Geometry, lettering: Lettering): SVGElement[] {
  const { x, y, dial, lead, pitch } = at;
  const tag = (centre: number) => (power: number, place: number) => {
    if (power === 0) return [];
    if (lettering === "dots")
      return svg("circle", { class: "dot", cx: centre, cy: y(place), r: Math.min(2.6, 0.36 * pitch) });
    const full = lettering === "full";
    const height = Math.min(19, pitch - 1, lead);
    const width = full ? 30 : Math.min(lead, 1.35 * height);
    return svg(
      "g",
      { class: "rotation", "font-size": full ? 14 : Math.min(12, 0.76 * height) },
      svg("rect", { x: centre - width / 2, y: y(place) - height / 2, width, height, rx: height / 2 }),
      label("", centre, y(place), full ? `ω${raised(power)}` : String(power)),
    );
  };
  return [...before.flatMap(tag(x(k) + dial + lead / 2)), ...after.flatMap(tag(x(k + 1) - dial - lead / 2))];
}

/** Each place's digits, at both ends of a digit reversal, if there is room. */
export function digitsOf({ digits }: Stage, k: number, { x, y, dial, lead, pitch, stride }: Geometry): SVGElement[] {
  if (!digits || pitch < 11 || stride <= ROOM_FOR_DIGITS) return [];
  const between = digits[0].flat().some((digit) => digit > 9) ? "·" : "";
  const centres = [x(k) + dial + lead / 2, x(k + 1) - dial - lead / 2];
  const texts = digits.flatMap((side, s) =>
    side.map((own, place) => label("", centres[s], y(place), own.join(between))),
  );
  return [
    svg(
      "g",
      { class: "digits", "font-size": Math.min(12, 0.75 * pitch, (1.35 * lead) / digits[0][0].length) },
      ...texts,
    ),
  ];
}

/** A dial's radius stands for `radius`. Without values, the dials are empty. */
export function dialsOf(n: number, column: number, at: Geometry, values?: Complex[], radius = 1): SVGElement {
  const { x, y, dial } = at;
  const circles = range(n).map((place) =>
    svg("circle", {
      class: values && Math.hypot(...values[place]) > 1e-9 * radius ? "live" : "",
      cx: x(column),
      cy: y(place),
      r: dial,
    }),
  );
  const arrows = (values ?? []).map((value, place) => arrow(x(column), y(place), value, (0.94 * dial) / radius));
  return svg(
    "g",
    { class: values ? "dials" : "dials empty" },
    ...circles,
    path("phasor", arrows, { "stroke-width": Math.min(1.8, dial / 5) }),
  );
}
