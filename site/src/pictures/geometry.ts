// Chooses the shape in which a field is drawn.

import { flat, rectangular } from "./flat";
import { globe } from "./globe";
import { meridian, polar } from "./maps";
import { ANGLE_TOLERANCE, Scale } from "./scale";
import type { Shape, Sheet } from "./shape";
import type { Axis, Picture } from "./types";

const isRadius = ({ from, to }: Axis) => Math.min(from, to) >= 0 && Math.max(from, to) < Infinity;
const isAzimuth = ({ from, to }: Axis) => Math.abs(to - from) < 2 * Math.PI + ANGLE_TOLERANCE;
const isColatitude = ({ from, to }: Axis) =>
  Math.min(from, to) > -ANGLE_TOLERANCE && Math.max(from, to) < Math.PI + ANGLE_TOLERANCE;

const CURVED = {
  polar: [isRadius, isAzimuth],
  meridian: [isColatitude, isRadius],
  sphere: [isColatitude, isAzimuth],
};

export function shapeOf({ values, columns, axes, geometry = "rectangle", cells, aspect }: Picture): Shape {
  const counts = [columns, Math.floor(values.length / columns)];
  const kinds = geometry === "rectangle" ? undefined : CURVED[geometry];
  const isCurved = kinds?.every((holds, k) => holds(axes[k]) && counts[k] > 1 && axes[k].from !== axes[k].to);
  const [first, second] = axes.map(
    (axis, k) => new Scale(axis, counts[k], isCurved ? { angle: kinds?.[k] !== isRadius } : { padded: cells }),
  );
  const sheet: Sheet = {
    values,
    scales: [first, second],
    // Where cells are numbered along both axes, those numbers are the subscripts that the reader knows them by.
    describe: (i, j) => [
      [first.describe(i), second.describe(j)],
      cells && first.counting && second.counting ? [] : [i, j],
    ],
  };
  if (!isCurved) return rectangular(sheet, aspect);
  if (geometry === "sphere") return globe(sheet);
  const outer = ({ ends }: Scale) => +(ends[1] > ends[0]);
  return geometry === "polar"
    ? flat(sheet, (frame) => polar(frame, first.ends, second.ends), [outer(first), 0])
    : flat(sheet, (frame) => meridian(frame, first.ends, second.ends), [0, outer(second)]);
}
