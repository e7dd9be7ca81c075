// What every geometry provides: a drawing, as plain data in pixels. And how one is fitted to the room that it has.

import { range } from "../numbers";
import type { Frame, Mapping, Turn } from "./maps";
import type { Scale } from "./scale";
import type { Point, Side } from "./types";

/** A grid in two dimensions: the whole field, or a slice of a box. */
export interface Sheet {
  values: ArrayLike<number>;
  scales: [Scale, Scale];
  /** The coordinates of a point, and its subscripts in the whole array. */
  describe(i: number, j: number): [coordinates: string[], subscripts: number[]];
}

/** A point of a sheet. */
export interface Spot {
  sheet: number;
  i: number;
  j: number;
}

export interface Line {
  points: Point[];
  style: Side | "edge" | "faint";
}

export interface Label {
  text: string;
  /** Its middle. */
  at: Point;
  kind: "tick" | "name" | "side";
  /** In radians, clockwise. */
  angle?: number;
}

/** A part of a sheet, and the lines that lie on it. */
export interface Piece {
  sheet: number;
  mapping: Mapping;
  outline: Point[];
  lines: Line[];
  /** Set if the outline is that of a ball, which the sheet may not cover. */
  ball?: Frame;
}

export interface Drawing {
  behind: Line[];
  /** The furthest first. */
  pieces: Piece[];
  lines: Line[];
  /** Where two collide, the earlier is kept. */
  labels: Label[];
}

export interface Shape {
  sheets: Sheet[];
  /** `em` is the size of the type. */
  draw(frame: Frame, em: number, turn: Turn): Drawing;
  /** For a solid: its first view, and a name that it shares with solids that should turn with it. */
  solid?: { name: string; home: Turn };
  /** A view that shows a point which this view hides. */
  reveal?(spot: Spot, turn: Turn): Turn | undefined;
  stretched?: boolean;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export function boxAround(points: Point[]): Box {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}

export const trace = <T>(pointAt: (fraction: number) => T, intervals = 120): T[] =>
  range(intervals + 1).map((k) => pointAt(k / intervals));

/** An estimate, which holds for the wide fonts of Linux too. There a figure is wider than the average letter. */
export const textWidth = (text: string, em: number): number =>
  em * (0.58 * text.length + 0.1 * text.replace(/[^\dE+−]/g, "").length);

function cornersOf({ text, at: [x, y], angle = 0 }: Label, em: number): Point[] {
  const [cos, sin, long] = [Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle)), textWidth(text, em) / 2];
  const [across, down] = [cos * long + 0.55 * sin * em, sin * long + 0.55 * cos * em];
  return [
    [x - across, y - down],
    [x + across, y + down],
  ];
}

/** Leaves out each tick's label that would collide with an earlier label. */
export function uncluttered(labels: Label[], em: number): Label[] {
  const taken: (Box & { gap: number })[] = [];
  return labels.filter((label) => {
    const box = boxAround(cornersOf(label, em));
    const hits = ({ left, top, right, bottom, gap }: (typeof taken)[0]) =>
      left < box.right + gap && box.left < right + gap && top < box.bottom && box.top < bottom;
    if (label.kind === "tick" && taken.some(hits)) return false;
    // The box round a slanting label is mostly empty. Two numbers side by side need a gap, or they read as one.
    if (Math.abs(Math.sin(2 * (label.angle ?? 0))) < 0.3)
      taken.push({ ...box, gap: label.kind === "tick" ? 0.6 * em : 0 });
    return true;
  });
}

/** The largest frame in which a shape and its labels fit, centred across, and the height that they then take. */
export function fit(shape: Shape, turn: Turn, em: number, width: number, most: number): [Frame, height: number] {
  const margin = { left: 4, top: 4, right: 4, bottom: 4 };
  let [unit, body] = [Math.min(width, most), margin];
  // The labels depend on the size, and the size on the labels.
  for (let round = 0; round < 4; round++) {
    const { behind, pieces, labels } = shape.draw({ x: 0, y: 0, unit }, em, turn);
    const solid = boxAround([...pieces.flatMap(({ outline }) => outline), ...behind.flatMap(({ points }) => points)]);
    if (round > 0) {
      const text = boxAround(labels.flatMap((label) => cornersOf(label, em)));
      for (const side of ["left", "top"] as const) margin[side] = Math.max(margin[side], solid[side] - text[side]);
      for (const side of ["right", "bottom"] as const) margin[side] = Math.max(margin[side], text[side] - solid[side]);
    }
    body = { left: solid.left / unit, top: solid.top / unit, right: solid.right / unit, bottom: solid.bottom / unit };
    unit = Math.min(
      Math.max(2 * em, width - margin.left - margin.right) / (body.right - body.left),
      Math.max(2 * em, most - margin.top - margin.bottom) / (body.bottom - body.top),
    );
  }
  const x = (width + margin.left - margin.right - unit * (body.left + body.right)) / 2;
  const height = Math.ceil(margin.top + unit * (body.bottom - body.top) + margin.bottom - 1e-6);
  return [{ x, y: margin.top - unit * body.top, unit }, height];
}

export function placeOf(shape: Shape, { pieces }: Drawing, { sheet, i, j }: Spot): Point {
  const [across, up] = shape.sheets[sheet].scales;
  const { mapping } = pieces.find((piece) => piece.sheet === sheet) as Piece;
  return mapping.place(across.fractionOf(i), up.fractionOf(j));
}

function encloses(outline: Point[], [x, y]: Point): boolean {
  const crossings = outline.filter(([x1, y1], k) => {
    const [x0, y0] = outline.at(k - 1) as Point;
    return y0 > y !== y1 > y && x < x0 + ((y - y0) * (x1 - x0)) / (y1 - y0);
  });
  return crossings.length % 2 === 1;
}

export const isInDomain = (found: Point): boolean =>
  Math.max(Math.abs(found[0] - 0.5), Math.abs(found[1] - 0.5)) < 0.5005;

/** The grid point nearest to what is seen at a pixel. */
export function spotAt(shape: Shape, { pieces }: Drawing, pixel: Point): Spot | undefined {
  const piece = pieces.findLast(({ outline }) => encloses(outline, pixel));
  if (!piece) return undefined;
  const found: Point = [0, 0];
  piece.mapping.locate(...pixel, found);
  const [across, up] = shape.sheets[piece.sheet].scales;
  return isInDomain(found) ? { sheet: piece.sheet, i: across.nearest(found[0]), j: up.nearest(found[1]) } : undefined;
}
