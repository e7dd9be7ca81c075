// A field in a box, as three slices that cross at one point.

import { range } from "../numbers";
import { direction, marksBeside, minus } from "./edge";
import { Camera, type Frame, type Turn, type Vector, parallelogram } from "./maps";
import { Scale } from "./scale";
import type { Drawing, Line, Piece, Shape, Sheet } from "./shape";
import { clamp } from "./ticks";
import type { BoxPicture, Point } from "./types";

/** The two axes that lie in the slice across each axis. */
const IN_SLICE = [
  [1, 2],
  [0, 2],
  [0, 1],
];
const CORNERS: Point[] = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];
/** A side is drawn as at least this part of the longest. */
const THINNEST = 1 / 16;

/** Three things in the order x, y, z, given one for an axis and two for the slice across it. */
const spread = (axis: number, own: number, ...others: Point) => others.toSpliced(axis, 0, own);

export function slices({ values, counts, axes, at }: BoxPicture): Shape {
  const scales = axes.map((axis, k) => new Scale(axis, counts[k]));
  const shared = at.map((subscript, k) => clamp(Math.round(subscript), 0, counts[k] - 1));
  const cuts = scales.map((scale, k) => scale.fractionOf(shared[k]));
  const longest = Math.max(...scales.map(({ count, length }) => (count > 1 ? length : 0))) || 1;
  const sizes = scales.map(({ count, length }) => Math.max(THINNEST, count > 1 ? length / longest : 0));
  const strides = [1, counts[0], counts[0] * counts[1]];

  const sheets = IN_SLICE.map(([a, b], axis): Sheet => {
    const slice = new Float64Array(counts[a] * counts[b]);
    for (let j = 0; j < counts[b]; j++)
      for (let i = 0; i < counts[a]; i++)
        slice[i + counts[a] * j] = values[shared[axis] * strides[axis] + i * strides[a] + j * strides[b]];
    return {
      values: slice,
      scales: [scales[a], scales[b]],
      describe(i, j) {
        const subscripts = spread(axis, shared[axis], i, j);
        return [scales.map((scale, k) => scale.describe(subscripts[k])), subscripts];
      },
    };
  });

  function draw(frame: Frame, em: number, turn: Turn): Drawing {
    const camera = new Camera(frame, turn);
    function pixel(axis: number, own: number, ...others: Point): Point {
      const [x, y, z] = spread(axis, own, ...others).map((fraction, k) => (fraction - 0.5) * sizes[k]);
      return camera.project([x, y, z] satisfies Vector);
    }
    const nearEnd = camera.towards.map((part) => +(part > 0));

    // The slices cut each other into quarters. A line of sight crosses from the near to the far side of one slice at
    // a time, so a quarter can be hidden only by one that is on the near side of more slices.
    const quarters = IN_SLICE.flatMap(([a, b], axis) => {
      const on = (s: number, t: number) => pixel(axis, cuts[axis], s, t);
      const mapping = parallelogram(on(0, 0), on(1, 0), on(0, 1));
      return CORNERS.filter(([s, t]) => s !== cuts[a] && t !== cuts[b]).map(([s, t]): [number, Piece] => {
        const outline = [on(cuts[a], cuts[b]), on(s, cuts[b]), on(s, t), on(cuts[a], t)];
        // A cut is a side too where it is at 0 or 1, on a face.
        const lines: Line[] = [
          { points: [outline[0], outline[1]], style: scales[b].sides?.[cuts[b]] ?? "edge" },
          { points: [outline[0], outline[3]], style: scales[a].sides?.[cuts[a]] ?? "edge" },
          { points: [outline[1], outline[2]], style: scales[a].sides?.[s] ?? "edge" },
          { points: [outline[3], outline[2]], style: scales[b].sides?.[t] ?? "edge" },
        ];
        return [+(s === nearEnd[a]) + +(t === nearEnd[b]), { sheet: axis, mapping, outline, lines }];
      });
    });
    const drawing: Drawing = {
      behind: [],
      pieces: quarters.sort(([a], [b]) => a - b).map(([, piece]) => piece),
      lines: [],
      labels: [],
    };

    for (const axis of range(3)) {
      const edges = CORNERS.map((corner) => (fraction: number) => pixel(axis, fraction, ...corner));
      CORNERS.forEach((corner, k) => {
        const isInFront = corner.some((end, other) => end === nearEnd[IN_SLICE[axis][other]]);
        drawing[isInFront ? "lines" : "behind"].push({ points: [edges[k](0), edges[k](1)], style: "faint" });
      });
      // The ticks go on the lowest of the four edges, or for z the leftmost.
      const run = minus(edges[0](1), edges[0](0));
      const [dx, dy] = direction(run);
      const outward: Point = axis === 2 ? [-1, 0] : dx > 0 ? [-dy, dx] : [dy, -dx];
      const reach = (edge: (typeof edges)[0]) => edge(0)[0] * outward[0] + edge(0)[1] * outward[1];
      const outermost = edges.reduce((best, edge) => (reach(edge) > reach(best) ? edge : best));
      if (Math.hypot(...run) < 1) continue;
      const marks = marksBeside({ at: outermost, outward: () => outward, scale: scales[axis] }, em);
      drawing.behind.push({ points: [outermost(0), outermost(1)], style: "edge" });
      drawing.lines.push(...marks.lines);
      drawing.labels.push(...marks.labels);
    }
    return drawing;
  }

  return {
    sheets,
    draw,
    // The longer of x and y runs more nearly across the page.
    solid: { name: `box ${scales.map(({ ends }) => ends)}`, home: [sizes[1] > sizes[0] ? -0.75 : -1, 0.45] },
    stretched: scales.some(({ count, length }) => count > 1 && length / longest < THINNEST),
  };
}
