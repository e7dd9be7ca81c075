// The roots of unity, and how often a transform comes back to each.

import { range } from "../../numbers";
import type { Scene } from "../../page";
import {
  BLUE,
  type Box,
  FAINT,
  INK,
  ORANGE,
  PURPLE,
  type Point,
  RULE,
  centreOf,
  complex,
  counted,
  decimal,
  dot,
  label,
  line,
  remark,
  ring,
  sketch,
  tick,
  tile,
  title,
} from "../sketch";
import { plane } from "../sketch/figures";
import { rootsOf } from "./table";

/** The unit circle, with its n points numbered. */
export function dial(centre: Point, radius: number, n: number) {
  const roots = rootsOf(n);
  const { at, axes, circle } = plane(centre, radius);
  const point = (k: number, scale = 1) => at(scale * roots[k][0], scale * roots[k][1]);
  const numbers = range(n).map((k) => tick(point(k, 1 + 18 / radius), k));
  return { at, point, marks: [...axes, circle], numbers };
}

export function circleOfRoots(n: number, moment: number): Scene {
  const roots = rootsOf(n);
  const k = Math.min(moment, n - 1);
  const [cos, sin] = roots[k];

  const drawing = sketch(
    `${n} points round the unit circle, and a table of their cosines and sines`,
    (width, narrow) => {
      const [height, column] = narrow ? [330, 44] : [460, 84];
      const left = width - 2 * column;
      const radius = Math.min(height / 2 - 30, left / 2 - (narrow ? 36 : 50));
      const { at, point, marks, numbers } = dial([left / 2 - 10, height / 2], radius, n);
      const pitch = Math.min(40, (height - 24) / n);
      const top = (height + 24 - pitch * n) / 2;
      const rows = roots.flatMap((root, row) => [
        tick([left - 4, top + pitch * (row + 0.5)], row, "end"),
        ...root.map((value, part) => {
          const box = { x: left + column * part, y: top + pitch * row, width: column, height: pitch };
          if (row > k) return tile(box, [], FAINT, "empty");
          return tile(box, [decimal(value)], part ? ORANGE : BLUE, row === k ? "solid" : "plain");
        }),
      ]);
      return {
        height,
        marks: [
          ...marks,
          ...numbers,
          line([at(0, 0), point(k)], INK, 2),
          line([at(0, 0), at(cos, 0)], BLUE, 4),
          line([at(cos, 0), point(k)], ORANGE, 4),
          ...range(n).map((j) => dot(point(j), j === k ? 7 : 5, j <= k ? PURPLE : RULE)),
          ...(cos ? [label([at(cos / 2, 0)[0], height / 2 + (sin < 0 ? -13 : 13)], "cos", BLUE)] : []),
          ...(sin ? [label([point(k)[0] + (cos > 0 ? -17 : 17), at(0, sin / 3)[1]], "sin", ORANGE)] : []),
          tick([left - 4, top - 12], "k", "end"),
          label([left + column / 2, top - 12], "cos", BLUE),
          label([left + 1.5 * column, top - 12], "sin", ORANGE),
          ...rows,
        ],
      };
    },
  );
  const words = `Point ${k} is ${k}/${n} of a turn round the circle, at ${complex(cos, sin)}.`;
  return { stage: [drawing, remark(words)], lastMoment: n - 1 };
}

/** The point that each product of the transform needs, as a hand on a clock. */
function hands(box: Box, n: number, k: number, j: number): SVGElement[] {
  const roots = rootsOf(n);
  const pitch = Math.min(56, (box.width - 22) / n);
  const [left, top] = [box.x + 22, box.y + 40];
  const cells = range(n * n).flatMap((at) => {
    const [row, column] = [Math.floor(at / n), at % n];
    const cell = { x: left + pitch * column, y: top + pitch * row, width: pitch, height: pitch };
    const [[x, y], [cos, sin]] = [centreOf(cell), roots[(row * column) % n]];
    const same = (row * column) % n === (j * k) % n;
    const current = row === k && column === j;
    const colour = current ? "var(--paper)" : same ? PURPLE : INK;
    const tip: Point = [x + 0.3 * pitch * cos, y - 0.3 * pitch * sin];
    return [
      tile(cell, [], PURPLE, current ? "solid" : same ? "plain" : row === k ? "marked" : "muted"),
      ring([x, y], 0.3 * pitch, current ? colour : FAINT, 0.5),
      line([[x, y], tip], colour, pitch < 24 ? 1 : 1.5),
      dot(tip, pitch / 13, colour),
    ];
  });
  return [
    title([box.x, box.y + 9], "Point jk, with k down and j across"),
    ...range(n).flatMap((at) => [
      tick([left + pitch * (at + 0.5), top - 9], at),
      tick([left - 4, top + pitch * (at + 0.5)], at, "end"),
    ]),
    ...cells,
  ];
}

export function reuse(n: number, stride: number, moment: number): Scene {
  const [k, j] = [stride % n, Math.min(moment, n - 1)];
  const visited = range(j + 1).map((step) => (step * k) % n);
  const here = visited[j];

  const drawing = sketch(
    `The ${n * n} factors of a transform of length ${n}, and the points that they are`,
    (width, narrow) => {
      const side = narrow ? 230 : Math.min(440, 0.54 * width);
      const radius = narrow ? 44 : (width - side) / 2 - 44;
      const centre: Point = narrow ? [width / 2, side + 92] : [(width + side) / 2 + 8, side / 2 + 28];
      const { at, point, marks, numbers } = dial(centre, radius, n);
      return {
        height: narrow ? side + 160 : side + 22,
        marks: [
          ...hands({ x: narrow ? (width - side) / 2 - 14 : 0, y: 0, width: side, height: side }, n, k, j),
          ...marks,
          ...numbers,
          line(
            visited.map((root) => point(root)),
            "var(--amber)",
            2,
          ),
          line([at(0, 0), point(here)], PURPLE, 3),
          ...range(n).map((root) =>
            dot(
              point(root),
              root === here ? 7 : 4.5,
              root === here ? PURPLE : visited.includes(root) ? "var(--amber)" : RULE,
            ),
          ),
        ],
      };
    },
  );
  const uses = range(n * n).filter((at) => (Math.floor(at / n) * (at % n)) % n === here).length;
  const wrapped = stride === k ? "" : `With N = ${n}, k = ${stride} is the same as k = ${k}. `;
  const product = `j × k = ${j} × ${k} = ${j * k}, which is point ${here}`;
  const words = `${wrapped}${product}. That one point serves ${uses} of the ${counted(n * n, "product")}.`;
  return { stage: [drawing, remark(words)], lastMoment: n - 1 };
}
