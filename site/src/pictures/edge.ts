// The marks beside one edge of a picture: ticks, the coordinate's name, and what is given there.

import type { Scale } from "./scale";
import { type Label, type Line, textWidth, trace } from "./shape";
import type { Point, Side } from "./types";

export const SIDE_NAMES: Record<Side, string> = {
  value: "u given",
  derivative: "∂u/∂n given",
  periodic: "periodic",
  pole: "pole",
};

/** In a flat picture, a pole that has a length is the axis of a cylinder or a ball. */
const nameAlong = (side: Side): string => (side === "pole" ? "axis" : SIDE_NAMES[side]);

export interface Edge {
  at(fraction: number): Point;
  /** A unit vector that points away from the field. */
  outward(fraction: number): Point;
  /** The coordinate that runs along it, if it is to have ticks. */
  scale?: Scale;
  side?: Side;
}

export const minus = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1]];

export function direction([x, y]: Point): Point {
  const size = Math.hypot(x, y) || 1;
  return [x / size, y / size];
}

export const lengthOf = (points: Point[]): number =>
  points.reduce((sum, point, k) => sum + (k && Math.hypot(...minus(point, points[k - 1]))), 0);

export function marksBeside({ at, outward, scale, side }: Edge, em: number): { lines: Line[]; labels: Label[] } {
  const length = lengthOf(trace(at, 16));
  function off(fraction: number, distance: number): Point {
    const [[x, y], [dx, dy]] = [at(fraction), outward(fraction)];
    return [x + distance * dx, y + distance * dy];
  }
  /** From the middle of level text to its rim, in the outward direction. */
  function reach(fraction: number, text: string): number {
    const [dx, dy] = outward(fraction);
    return (Math.abs(dx) * textWidth(text, em) + Math.abs(dy) * em) / 2;
  }
  function level(kind: Label["kind"], text: string, fraction: number, gap: number): Label {
    return { kind, text, at: off(fraction, gap + reach(fraction, text)) };
  }
  function along(kind: Label["kind"], text: string, fraction: number, gap: number): Label {
    const [dx, dy] = outward(fraction);
    const angle = Math.abs(dy) < 1e-3 ? (Math.sign(dx) * Math.PI) / 2 : Math.atan(-dx / dy);
    return { kind, text, at: off(fraction, gap + 0.6 * em), angle: text.length > 2 ? angle : 0 };
  }

  const isUpright = [0.25, 0.5].every((fraction) => Math.abs(outward(fraction)[0]) > 0.9);
  const intervals = Math.max(2, Math.min(8, length / ((isUpright ? 2.6 : 3.8) * em)));
  const ticks = scale ? scale.ticks(intervals).map(([value, text]) => [scale.fractionAt(value), text] as const) : [];
  // Room for three figures at least, so that the picture keeps its place when a grid grows.
  const depth = (fraction: number) =>
    0.5 * em + Math.max(0, ...ticks.map(([, text]) => 2 * reach(fraction, text.padEnd(3)) + 0.2 * em));

  const labels: Label[] = [];
  if (side) labels.push(along("side", nameAlong(side), 0.5, depth(0.5)));
  if (scale) {
    const width = textWidth(scale.label, em);
    const fitsBeside = side && length / 2 > textWidth(SIDE_NAMES[side], em) / 2 + width + em;
    const fraction = fitsBeside ? Math.max(0.5 + (4.6 * em + width) / length, 0.85) : 0.5;
    const within = Math.min(fraction, Math.max(0.5, 1 - width / 2 / length));
    labels.push(along("name", scale.label, within, depth(within) + (side && !fitsBeside ? 1.2 * em : 0)));
  }
  labels.push(...ticks.map(([fraction, text]) => level("tick", text, fraction, 0.65 * em)));
  return {
    lines: ticks.map(([fraction]) => ({ points: [off(fraction, 0), off(fraction, 0.45 * em)], style: "edge" })),
    labels,
  };
}
