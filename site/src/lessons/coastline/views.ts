// The lesson's two views of a field: a map with the shore on it, and a plot of the values along the coast.

import * as Plot from "@observablehq/plot";
import { chart } from "../../chart";
import { svg } from "../../dom";
import { type Picture, picture } from "../../picture";
import { clamp } from "../../pictures/ticks";
import type { Point } from "../../pictures/types";
import { COAST, alongCoast } from "./charges";
import { type GridPoint, MAINLAND_SHORE, NX, NY, type Sea, pointOf } from "./sea";
import "./coastline.css";

export type Place = (i: number, j: number) => Point;

export const map = (caption: string, values: Float64Array, options: Partial<Picture>): HTMLElement =>
  picture({
    caption,
    values,
    columns: NX,
    axes: [
      { label: "x", from: 0, to: NX - 1 },
      { label: "y", from: 0, to: NY - 1 },
    ],
    ...options,
  });

/** The line that runs half-way between land and water. */
function shoreline(sea: Sea, place: Place): SVGElement {
  const strokes = sea.flatMap((wet, at) => {
    const [i, j] = pointOf(at);
    const corner = `M${place(i + 0.5, j + 0.5)}L`;
    return [
      i < NX - 1 && wet !== sea[at + 1] ? `${corner}${place(i + 0.5, j - 0.5)}` : "",
      j < NY - 1 && wet !== sea[at + NX] ? `${corner}${place(i - 0.5, j + 0.5)}` : "",
    ];
  });
  return svg("path", { class: "coastline-shore", d: strokes.join("") });
}

/** A tint over the land, and its shore. */
export function land(sea: Sea, place: Place): SVGElement {
  const corner = (i: number, j: number) => place(clamp(i, 0, NX - 1), clamp(j, 0, NY - 1));
  const runs = sea.map((wet, at) => {
    const [i, j] = pointOf(at);
    if (wet || (i > 0 && !sea[at - 1])) return "";
    let end = i;
    while (end < NX && !sea[end + NX * j]) end++;
    const [[left, top], [right, bottom]] = [corner(i - 0.5, j + 0.5), corner(end - 0.5, j - 0.5)];
    return `M${left} ${top}H${right}V${bottom}H${left}Z`;
  });
  return svg("g", {}, svg("path", { class: "coastline-land", d: runs.join("") }), shoreline(sea, place));
}

/** Its radius is in steps of the grid. */
export function dot(place: Place, point: GridPoint, radius: number, kind: string): SVGElement {
  const [cx, cy] = place(...point);
  return svg("circle", { class: `coastline-dot ${kind}`, cx, cy, r: radius * (place(1, 0)[0] - place(0, 0)[0]) });
}

/** `isMarked` is asked about each point, counted from 1. */
export function profile(caption: string, u: Float64Array, domain: Point, isMarked: (point: number) => boolean) {
  const points = alongCoast(u).map((value, k) => ({ point: k + 1, value }));
  const island = MAINLAND_SHORE.length + 0.5;
  return chart(caption, () => ({
    height: 125,
    marginTop: 16,
    marginBottom: 34,
    x: { label: "point of the coast", labelAnchor: "center", labelArrow: "none", domain: [0, COAST.length + 1] },
    y: { label: null, domain, ticks: 3 },
    marks: [
      Plot.ruleY([0], { stroke: "var(--rule)" }),
      Plot.ruleX([island], { stroke: "var(--rule)" }),
      Plot.text([island], {
        x: (x) => x,
        text: () => "mainland",
        frameAnchor: "top",
        textAnchor: "end",
        dx: -4,
        dy: -14,
      }),
      Plot.text([island], {
        x: (x) => x,
        text: () => "island",
        frameAnchor: "top",
        textAnchor: "start",
        dx: 4,
        dy: -14,
      }),
      Plot.dot(points, {
        x: "point",
        y: "value",
        r: 2,
        fill: ({ point }) => (isMarked(point) ? "var(--green)" : "var(--faint)"),
      }),
    ],
  }));
}
