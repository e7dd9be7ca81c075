// The figures that several drawings share: a stem plot, a circle in the complex plane, and arrays side by side.

import { range } from "../../numbers";
import { type Box, type Point, FAINT, RULE, centreOf, dot, line, path, ring, tick, title } from ".";

/** Axes for n values from −extent to extent, under a caption. */
export function stemPlot(box: Box, caption: string, n: number, extent: number, colour?: string) {
  const [left, top, bottom] = [box.x + 24, box.y + 26, box.y + box.height - 22];
  const pitch = (box.x + box.width - left) / n;
  const at = (k: number, value: number): Point => [
    left + pitch * (k + 0.5),
    (top + bottom) / 2 - ((bottom - top) / 2) * (value / extent),
  ];
  const radius = Math.min(5, pitch / 4);
  const levels = [-Math.floor(extent), 0, Math.floor(extent)];
  const axes = [
    title([box.x, box.y + 9], caption, colour),
    ...levels.flatMap((level) => [
      line([at(-0.5, level), at(n - 0.5, level)], level ? RULE : FAINT, level ? 0.5 : 1),
      tick([left - 5, at(0, level)[1]], level, "end"),
    ]),
    ...range(n).flatMap((k) => (k % Math.ceil(16 / pitch) ? [] : tick([at(k, 0)[0], bottom + 11], k))),
  ];
  const stems = (values: ArrayLike<number>, colourAt: (k: number) => string | undefined) =>
    range(n).flatMap((k) => {
      const own = colourAt(k);
      return own ? [line([at(k, 0), at(k, values[k])], own, 2), dot(at(k, values[k]), radius, own)] : [];
    });
  const rings = (values: ArrayLike<number>) => range(n).map((k) => ring(at(k, values[k]), radius + 3, FAINT, 1.5));
  return { at, axes, stems, rings };
}

/** The complex plane about zero, and its unit circle. */
export function plane(centre: Point, unit: number, reach = 1) {
  const at = (re: number, im: number): Point => [centre[0] + unit * re, centre[1] - unit * im];
  const axes = [line([at(-reach, 0), at(reach, 0)], RULE), line([at(0, -reach), at(0, reach)], RULE)];
  return { at, axes, circle: ring(centre, unit, FAINT) };
}

/** Arrays of up to `length` elements: one under another, or on a narrow screen, one beside another. */
export function lanes(width: number, narrow: boolean, count: number, length: number) {
  const height = narrow ? 370 : 150 * count - 20;
  const [across, along] = narrow ? [width / count, Math.min(40, 330 / length)] : [150, Math.min(84, width / length)];
  const cell = (lane: number, k: number): Box =>
    narrow
      ? { x: across * lane + 16, y: 38 + along * k, width: across - 24, height: along }
      : { x: along * k, y: across * lane + 44, width: along, height: 58 };
  const heading = (lane: number, name: string, note: string, indices: number[]) => [
    ...(narrow
      ? [title([across * lane + 18, 8], name), tick([across * lane + 18, 24], note, "start")]
      : [title([0, across * lane + 10], `${name} ${note}`)]),
    ...indices.map((index, k) => {
      const box = cell(lane, k);
      return narrow ? tick([box.x - 1, centreOf(box)[1]], index, "end") : tick([centreOf(box)[0], box.y - 9], index);
    }),
  ];
  /** A curve between the facing edges of two cells, to be drawn beneath them. */
  function link(from: Box, to: Box, colour: string): SVGElement {
    const edge = (box: Box, other: Box): Point => {
      const [x, y] = centreOf(box);
      return narrow
        ? [x + (Math.sign(other.x - box.x) * (box.width - 3)) / 2, y]
        : [x, y + (Math.sign(other.y - box.y) * (box.height - 3)) / 2];
    };
    const [[x0, y0], [x1, y1]] = [edge(from, to), edge(to, from)];
    const [x, y] = [(x0 + x1) / 2, (y0 + y1) / 2];
    return path(`M${x0},${y0}C${narrow ? [x, y0, x, y1] : [x0, y, x1, y]},${x1},${y1}`, colour, 2);
  }
  return { height, cell, heading, link };
}
