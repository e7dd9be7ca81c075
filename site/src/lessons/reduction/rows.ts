// Draws the rows of the grid as colour, and beside them the ladder of which rows combine into which.

import { colourOf } from "../../colour";
import { svg } from "../../dom";
import { range } from "../../numbers";
import { label, path, point, raised } from "../drawing";
import type { Moment, Run } from "./run";
import { type Move, exampleOf, sourcesOf } from "./schedule";

/** A rectangle in which row 0 is the bottom edge, and row n the top. */
export interface Frame {
  left: number;
  top: number;
  width: number;
  height: number;
}

const levelIn =
  ({ top, height }: Frame, n: number) =>
  (j: number) =>
    top + height * (1 - j / n);

/** Shades on each side of zero. All the cells of one shade make one path. */
const SHADES = 40;
const shadeOf = (level: number) => `rgb(${colourOf(level / SHADES).join()})`;

export function brief(size: number): string {
  if (size === 0 || (size >= 0.001 && size < 1e4)) return String(Number(size.toPrecision(2)));
  const [digits, power] = size.toExponential(1).split("e");
  return `${digits}\u00a0×\u00a010${power.startsWith("-") ? "⁻" : ""}${raised(Math.abs(Number(power)))}`;
}

function cells({ shown, values, extent }: Moment, n: number, frame: Frame): SVGElement {
  // Rows that are far apart are drawn thicker than a panel, to be seen.
  const thickness = Math.max(1, Math.min(n / (shown.length + 1) / 2, n / 24));
  const byShade = new Map<number, string[]>();
  shown.forEach((j, t) =>
    values[t].forEach((value, i) => {
      const level = Math.round((SHADES * value) / (extent || 1));
      if (!byShade.has(level)) byShade.set(level, []);
      byShade.get(level)?.push(`M${i + 0.5} ${n - j - thickness / 2}h1v${thickness}h-1z`);
    }),
  );
  const transform = `translate(${frame.left} ${frame.top}) scale(${frame.width / n} ${frame.height / n})`;
  const shades = [...byShade].map(([level, pieces]) => path("", pieces, { fill: shadeOf(level) }));
  return svg("g", { class: "values", transform, "shape-rendering": "crispEdges" }, ...shades);
}

function scale(extent: number, { left, top, width, height }: Frame, name: string): SVGElement[] {
  const [y, each] = [top + height + 8, width / (2 * SHADES + 1)];
  const bar = range(2 * SHADES + 1).map((k) =>
    svg("rect", { x: left + k * each, y, width: each + 0.5, height: 8, fill: shadeOf(k - SHADES) }),
  );
  return [
    svg("g", { "shape-rendering": "crispEdges" }, ...bar),
    label("start", left, y + 19, `−${brief(extent)}`),
    label("end", left + width, y + 19, brief(extent)),
    label("name", left + width / 2, top - 12, name),
  ];
}

/** It needs 28 to its left, 22 above and 36 below. */
export function grid({ n, moments }: Run, now: number, frame: Frame, name: string): SVGElement[] {
  const { left, top, width, height } = frame;
  const moment = moments[now];
  const y = levelIn(frame, n);
  const every = Math.max(1, 2 ** Math.ceil(Math.log2((20 * n) / height)));
  const resting = range(n - 1).map((j) => `M${point(left + width / (2 * n), y(j + 1))}h${width - width / n}`);
  return [
    svg("rect", { class: "ground", x: left, y: top, width, height }),
    path("resting", resting, { "stroke-width": Math.min(1, (0.25 * height) / n) }),
    cells(moment, n, frame),
    ...range(n / every + 1).map((t) => label("end", left - 5, y(t * every), String(t * every))),
    ...scale(moment.extent, frame, name),
  ];
}

const PHASES: Record<Move["kind"], string> = {
  start: "reduce",
  reduce: "reduce",
  transform: "fourier",
  modes: "fourier",
  sum: "fourier",
  solve: "solve",
};

export function ladder({ n, moments }: Run, now: number, frame: Frame): SVGElement[] {
  const { left, top, width, height } = frame;
  const y = levelIn(frame, n);
  const stride = width / (moments.length - 1);
  const x = (step: number) => left + step * stride;
  const size = Math.max(1.2, Math.min(9, (0.5 * height) / n, 0.35 * stride));
  const line = (k: number, from: number, to: number) => `M${point(x(k - 1), y(from))}L${point(x(k), y(to))}`;
  const spots = (k: number, rows: number[]) => rows.map((j) => `M${point(x(k), y(j))}h0`);

  function rung(move: Move, k: number): SVGElement {
    const { kind, changed, shown } = move;
    const into = (j: number) => sourcesOf(move, j, n).map((from) => line(k, from, j));
    const weight = Math.max(0.5, Math.min(1.5, (0.14 * height) / changed.length));
    const allToAll = kind === "transform" || kind === "sum";
    const box = {
      x: x(k - 1),
      y: y(shown[shown.length - 1]),
      width: stride,
      height: y(shown[0]) - y(shown[shown.length - 1]),
    };
    const kept = shown.filter((j) => !changed.includes(j));
    return svg(
      "g",
      { class: `rung ${PHASES[kind]} ${k < now ? "done" : k === now ? "lit" : "later"}`, "stroke-width": weight },
      // Wires from every row to every row would merge into a block, once there are many.
      allToAll && shown.length > 15 ? svg("rect", box) : path("joins", changed.flatMap(into)),
      path(
        "kept",
        kept.map((j) => line(k, j, j)),
      ),
      ...(k === now && PHASES[kind] !== "fourier" ? [path("example", into(exampleOf(move)))] : []),
      path("spots", spots(k, shown), { "stroke-width": size }),
    );
  }
  const waiting = range(n - 1).map((j) => `M${point(left, y(j + 1))}h${width}`);
  const every = stride < 16 ? 2 : 1;
  return [
    ...(now > 0 ? [svg("rect", { class: "band", x: x(now - 1), y: top, width: stride, height, rx: 4 })] : []),
    path("resting", waiting, { "stroke-width": Math.min(1, (0.15 * height) / n) }),
    ...moments.map(rung),
    label("name", left + width / 2, top - 12, width > 200 ? "Which rows combine, step by step" : "Which rows combine"),
    ...range(moments.length).flatMap((k) =>
      k % every ? [] : label(k === now ? "now" : "", x(k), top + height + 12, String(k)),
    ),
    label("", left + width / 2, top + height + 28, "step"),
  ];
}
