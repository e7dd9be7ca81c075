// A field on a sphere, as a globe with its graticule. What is outside the domain is left bare.

import { range } from "../numbers";
import { SIDE_NAMES } from "./edge";
import { Camera, type Frame, type Turn, type Vector, between, onSphere, sphere } from "./maps";
import { isWholeTurn } from "./scale";
import { type Label, type Line, type Shape, type Sheet, trace } from "./shape";
import { clamp } from "./ticks";
import type { Point } from "./types";

type Curve = (fraction: number) => Vector;

/** The stretches of a curve that are on the near side. */
function visible(camera: Camera, curve: Curve, style: Line["style"]): Line[] {
  const runs: Point[][] = [[]];
  for (const point of trace(curve, 96))
    if (camera.nearness(point) >= -1e-9) runs[runs.length - 1].push(camera.project(point));
    else runs.push([]);
  return runs.filter((points) => points.length > 1).map((points) => ({ points, style }));
}

const GRATICULE: Curve[] = [
  ...range(7).map((k) => (fraction: number) => onSphere(((k + 1) * Math.PI) / 8, 2 * Math.PI * fraction)),
  ...range(8).map((k) => (fraction: number) => onSphere(2 * Math.PI * fraction, (k * Math.PI) / 8)),
];

export function globe(sheet: Sheet): Shape {
  const [down, round] = sheet.scales;
  const point = (s: number, t: number) => onSphere(between(down.ends, s), between(round.ends, t));
  const latitude = (s: number) => Math.PI / 2 - between(down.ends, s);

  function draw(frame: Frame, em: number, turn: Turn) {
    const camera = new Camera(frame, turn);
    const outline = trace((fraction): Point => {
      const angle = 2 * Math.PI * fraction;
      return [frame.x + frame.unit * Math.cos(angle), frame.y + frame.unit * Math.sin(angle)];
    });
    const lines = GRATICULE.flatMap((curve) => visible(camera, curve, "faint"));
    const labels: Label[] = [];
    function write(kind: Label["kind"], text: string, where: Vector, drop = 0): void {
      const [x, y] = camera.project(where);
      // Text stays within the globe's square, so that turning it never changes its size.
      const [across, high] = [frame.unit - 0.3 * em * text.length, frame.unit - 0.6 * em];
      const at: Point = [clamp(x, frame.x - across, frame.x + across), clamp(y + drop, frame.y - high, frame.y + high)];
      // On a small globe the ticks' labels would hide the field.
      if (kind === "tick" && frame.unit < 8 * em) return;
      if (camera.nearness(where) > (kind === "side" ? 0.02 : 0.3)) labels.push({ kind, text, at });
    }
    /** Of some fractions along a curve, the one that faces the viewer best. */
    const facing = (curve: Curve, fractions: number[]) =>
      fractions.reduce((best, next) => (camera.nearness(curve(next)) > camera.nearness(curve(best)) ? next : best));

    for (const fixed of [0, 1])
      for (const end of [0, 1]) {
        const side = sheet.scales[fixed].sides?.[end];
        const isSeam = fixed === 1 && isWholeTurn(round.length) && (side ?? "periodic") === "periodic";
        if (isSeam && (end === 1 || !side)) continue;
        const curve: Curve = (fraction) => (fixed === 0 ? point(end, fraction) : point(fraction, end));
        lines.push(...visible(camera, curve, side ?? "edge"));
        const spots = trace((fraction) => 0.1 + 0.8 * fraction, 40);
        if (side) write("side", SIDE_NAMES[side], curve(facing(curve, spots)), fixed === 0 ? (2 * end - 1) * em : 0);
      }

    const intervals = (length: number) => clamp((frame.unit * length) / (4 * em), 2, length > 1.6 ? 8 : 4);
    const [parallels, meridians] = [down, round].map((scale) =>
      scale.ticks(intervals(scale.length)).map(([value, text]) => ({ fraction: scale.fractionAt(value), text })),
    );
    // Longitudes are written along the parallel nearest the equator, and colatitudes between two meridians.
    const waist = clamp(down.fractionAt(Math.PI / 2), 0, 1);
    const middles = meridians.slice(1).map(({ fraction }, k) => (fraction + meridians[k].fraction) / 2);
    const front = facing((t) => point(waist, t), middles);
    for (const { fraction, text } of meridians)
      write("tick", `${round.label} = ${text}`, point(waist, fraction), -0.9 * em);
    for (const { fraction, text } of parallels) write("tick", `${down.label} = ${text}`, point(fraction, front));

    const mapping = sphere(camera, down.ends, round.ends);
    return { behind: [], pieces: [{ sheet: 0, mapping, outline, lines: [], ball: frame }], lines, labels };
  }

  const middle = latitude(0.5);
  const azimuth = isWholeTurn(round.length) ? round.ends[0] + 0.9 : between(round.ends, 0.5) + 0.1;
  return {
    sheets: [sheet],
    draw,
    solid: {
      name: `sphere ${down.ends} ${round.ends}`,
      home: [azimuth, middle < -0.01 ? Math.min(-0.4, 0.7 * middle) : Math.max(0.4, 0.7 * middle)],
    },
    reveal({ i, j }, turn) {
      const [s, t] = [down.fractionOf(i), round.fractionOf(j)];
      const isSeen = new Camera({ x: 0, y: 0, unit: 1 }, turn).nearness(point(s, t)) > 0;
      return isSeen ? undefined : [between(round.ends, t), 0.7 * latitude(s)];
    },
  };
}
