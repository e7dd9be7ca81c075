// Paints a drawing on a canvas. A smooth field is sampled coarsely and enlarged; whatever has an edge is drawn at the
// device's own resolution.

import { lengthOf } from "./edge";
import type { Frame } from "./maps";
import { type Survey, palette } from "./palette";
import { type Lattice, contours, interpolate, sample } from "./raster";
import { type Drawing, type Line, type Piece, type Sheet, boxAround, trace } from "./shape";
import { clamp } from "./ticks";
import type { Point } from "./types";

export interface Brush {
  context: CanvasRenderingContext2D;
  survey: Survey;
  cells: boolean;
  dark: boolean;
  ink: string;
  paper: string;
}

export const STROKES: Record<Line["style"], { width: number; dashes: number[]; alpha?: number }> = {
  value: { width: 2.5, dashes: [] },
  derivative: { width: 2.5, dashes: [7, 6] },
  periodic: { width: 2.5, dashes: [0.1, 5.5] },
  pole: { width: 1.3, dashes: [12, 4, 1, 4] },
  edge: { width: 1, dashes: [], alpha: 0.65 },
  faint: { width: 0.8, dashes: [], alpha: 0.28 },
};

function follow(context: CanvasRenderingContext2D, points: Point[]): void {
  context.beginPath();
  for (const [x, y] of points) context.lineTo(x, y);
}

const isSide = ({ style }: Line) => style !== "edge" && style !== "faint";

/** A side has a border of paper, so that it shows on any colour. One that has shrunk to a point, as a pole has, is a dot. */
function stroke({ context, ink, paper }: Brush, lines: Line[]): void {
  const dots = lines.filter((line) => isSide(line) && lengthOf(line.points) < 1);
  const others = lines.filter((line) => !dots.includes(line));
  function draw(points: Point[], colour: string, width: number, dashes: number[] = [], alpha = 1): void {
    [context.strokeStyle, context.lineWidth, context.globalAlpha] = [colour, width, alpha];
    context.setLineDash(dashes);
    follow(context, points);
    context.stroke();
  }
  context.save();
  context.lineCap = context.lineJoin = "round";
  for (const { points, style } of others.filter(isSide)) draw(points, paper, STROKES[style].width + 1.5);
  for (const { points, style } of others) {
    const { width, dashes, alpha } = STROKES[style];
    draw(points, ink, width, dashes, alpha);
  }
  for (const { points } of dots) {
    const dot: Point[] = [points[0], [points[0][0] + 0.1, points[0][1]]];
    draw(dot, paper, 9);
    draw(dot, ink, 6);
  }
  context.restore();
}

/** One serves for every image, since making a context is slow. */
let scratch: OffscreenCanvasRenderingContext2D | undefined;

function imageOf(values: ArrayLike<number>, across: number, down: number, colour: (value: number) => number) {
  const image = new ImageData(across, down);
  const pixels = new Uint32Array(image.data.buffer);
  for (let at = 0; at < pixels.length; at++) pixels[at] = colour(values[at]);
  scratch ??= new OffscreenCanvas(1, 1).getContext("2d") as OffscreenCanvasRenderingContext2D;
  [scratch.canvas.width, scratch.canvas.height] = [across, down];
  scratch.putImageData(image, 0, 0);
  return scratch.canvas;
}

function latticeOver({ outline }: Piece, step: number): Lattice {
  const { left, top, right, bottom } = boxAround(outline);
  const count = (length: number) => Math.ceil(length / step) + 3;
  return { left: left - step, top: top - step, step, across: count(right - left), down: count(bottom - top) };
}

function show({ context }: Brush, samples: Float64Array, lattice: Lattice, colour: (value: number) => number): void {
  const { left, top, step, across, down } = lattice;
  context.drawImage(
    imageOf(samples, across, down, colour),
    left - step / 2,
    top - step / 2,
    across * step,
    down * step,
  );
}

/** About two samples to a step of the grid. A ball's domain is edged by its samples, and a box has many pieces. */
function stepFor({ scales: [across, up] }: Sheet, { mapping, ball, lines }: Piece): number {
  if (ball || lines.length > 0) return 2;
  const wide = lengthOf(trace((s) => mapping.place(s, 0.5), 8));
  const high = lengthOf(trace((t) => mapping.place(0.5, t), 8));
  return clamp(Math.min(wide / across.count, high / up.count) / 2, mapping.affine ? 1 : 1.5, 3);
}

function paintSmoothly(brush: Brush, sheet: Sheet, piece: Piece): void {
  const { context, survey, dark } = brush;
  const lattice = latticeOver(piece, stepFor(sheet, piece));
  const samples = sample(piece, lattice, (s, t) => interpolate(sheet, s, t));
  const colour = palette(survey, dark);
  // Beside a value that is not finite nothing can be interpolated, and the nearest value is shown, without contours.
  const [across, up] = sheet.scales;
  const nearest = (s: number, t: number) => sheet.values[across.nearest(s) + across.count * up.nearest(t)];
  const patches = survey.odd.length > 0 ? sample(piece, lattice, nearest) : undefined;
  const shown = patches?.map((value, at) => (Number.isNaN(samples[at]) ? value : samples[at])) ?? samples;
  show(brush, shown, lattice, (value) => (piece.ball && Number.isNaN(value) ? 0 : colour(value)));
  if (survey.interval === 0) return;
  context.lineWidth = 0.9;
  for (const [k, ends] of contours(samples, lattice, survey.interval, survey.extent)) {
    context.strokeStyle = contourColour((k * survey.interval) / survey.extent, dark);
    context.beginPath();
    for (let at = 0; at < ends.length; at += 4) {
      context.moveTo(ends[at], ends[at + 1]);
      context.lineTo(ends[at + 2], ends[at + 3]);
    }
    context.stroke();
  }
}

/** One that shows against the colour of its level, which is from −1 to 1. */
export const contourColour = (level: number, dark: boolean): string =>
  Math.abs(level) > 0.6 === dark ? "rgb(0 0 0 / 0.36)" : "rgb(255 255 255 / 0.42)";

/** Gives each point its own patch of one colour. */
function paintCells(
  brush: Brush,
  { values, scales: [across, up] }: Sheet,
  piece: Piece,
  colour: (value: number) => number,
) {
  const { context } = brush;
  if (!piece.mapping.affine) {
    const lattice = latticeOver(piece, 1 / Math.min(2, devicePixelRatio));
    const places = sample(piece, lattice, (s, t) => across.nearest(s) + across.count * up.nearest(t));
    return show(brush, places, lattice, (at) => (Number.isNaN(at) ? 0 : colour(values[at])));
  }
  const corner = (i: number, j: number) => piece.mapping.place(across.fractionOf(i - 0.5), up.fractionOf(j - 0.5));
  const [[x, y], [xi, yi], [xj, yj]] = [corner(0, 0), corner(1, 0), corner(0, 1)];
  context.transform(xi - x, yi - y, xj - x, yj - y, x, y);
  context.imageSmoothingEnabled = false;
  context.drawImage(imageOf(values, across.count, up.count, colour), 0, 0);
}

/** Tells the bare part of a ball from a part where the field is zero. */
function hatch({ context, ink }: Brush, { x, y, unit }: Frame): void {
  context.beginPath();
  for (let shift = -2 * unit; shift < 2 * unit; shift += 7) {
    context.moveTo(x + shift - unit, y + unit);
    context.lineTo(x + shift + unit, y - unit);
  }
  [context.strokeStyle, context.lineWidth, context.globalAlpha] = [ink, 1, 0.13];
  context.stroke();
  context.globalAlpha = 1;
}

/** Light from the upper left. It leaves most of the face in its true colours. */
function shade({ context, dark }: Brush, { x, y, unit }: Frame): void {
  const light = context.createRadialGradient(x - 0.3 * unit, y - 0.35 * unit, 0, x, y, unit);
  light.addColorStop(0, "rgb(255 255 255 / 0.12)");
  light.addColorStop(0.45, "rgb(128 128 128 / 0)");
  light.addColorStop(0.8, "rgb(0 0 0 / 0.07)");
  light.addColorStop(1, `rgb(0 0 0 / ${dark ? 0.35 : 0.26})`);
  context.fillStyle = light;
  context.fillRect(x - unit, y - unit, 2 * unit, 2 * unit);
}

function paintPiece(brush: Brush, sheet: Sheet, piece: Piece): void {
  const { context, survey, cells, dark } = brush;
  const colour = palette(survey, dark);
  context.save();
  follow(context, piece.outline);
  context.clip();
  if (piece.ball) hatch(brush, piece.ball);
  if (cells) paintCells(brush, sheet, piece, colour);
  else {
    paintSmoothly(brush, sheet, piece);
    if (survey.odd.length > 0) paintCells(brush, sheet, piece, (value) => (Number.isFinite(value) ? 0 : colour(value)));
  }
  if (piece.ball) shade(brush, piece.ball);
  context.restore();
  if (piece.ball) stroke(brush, [{ points: piece.outline, style: "faint" }]);
  stroke(brush, piece.lines);
}

export function paint(brush: Brush, sheets: Sheet[], { behind, pieces, lines }: Drawing): void {
  stroke(brush, behind);
  for (const piece of pieces) paintPiece(brush, sheets[piece.sheet], piece);
  stroke(brush, lines);
}
