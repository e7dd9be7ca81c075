// Where each point of a grid goes on the screen, and back. A point is (s, t), its fractions of the way along the two axes.

import type { Point } from "./types";

export interface Mapping {
  place(s: number, t: number): Point;
  /** Writes (s, t) into `found`. Beyond the domain, one of them is outside 0 to 1. It is called for every pixel. */
  locate(x: number, y: number, found: Point): void;
  /** Set if it takes straight lines to straight lines. */
  affine?: true;
}

/** The pixel of the origin, and the pixels in a unit of length. On the screen y runs downwards. */
export interface Frame {
  x: number;
  y: number;
  unit: number;
}

export type Interval = readonly [from: number, to: number];
export type Vector = readonly [x: number, y: number, z: number];

/** Where the viewer is: the angle round the z axis from x, and the angle above the plane z = 0. */
export type Turn = readonly [azimuth: number, elevation: number];

export const between = ([from, to]: Interval, fraction: number): number => from + fraction * (to - from);

/** An angle outside the interval counts as beyond the nearer end. */
function fractionOfArc(from: number, to: number, angle: number): number {
  const turns = (angle - (from + to) / 2) / (2 * Math.PI);
  return 0.5 + (2 * Math.PI * (turns - Math.round(turns))) / (to - from);
}

/** Given the pixels of the corners (0, 0), (1, 0) and (0, 1). */
export function parallelogram([x0, y0]: Point, sEnd: Point, tEnd: Point): Mapping {
  const [a, b, c, d] = [sEnd[0] - x0, sEnd[1] - y0, tEnd[0] - x0, tEnd[1] - y0];
  const area = a * d - b * c;
  return {
    affine: true,
    place: (s, t) => [x0 + a * s + c * t, y0 + b * s + d * t],
    locate(x, y, found) {
      found[0] = (d * (x - x0) - c * (y - y0)) / area;
      found[1] = (a * (y - y0) - b * (x - x0)) / area;
    },
  };
}

export const rectangle = ({ x, y, unit }: Frame, aspect: number): Mapping =>
  parallelogram([x, y], [x + unit * aspect, y], [x, y - unit]);

/** s is along the radius, and t round anticlockwise from the right. The outer radius is one unit. */
export function polar({ x: x0, y: y0, unit }: Frame, radii: Interval, angles: Interval): Mapping {
  const [inner, outer] = radii.map((radius) => (unit * radius) / Math.max(...radii));
  const [from, to] = angles;
  return {
    place(s, t) {
      const [r, angle] = [between([inner, outer], s), between(angles, t)];
      return [x0 + r * Math.cos(angle), y0 - r * Math.sin(angle)];
    },
    locate(x, y, found) {
      found[0] = (Math.sqrt((x - x0) * (x - x0) + (y - y0) * (y - y0)) - inner) / (outer - inner);
      found[1] = fractionOfArc(from, to, Math.atan2(y0 - y, x - x0));
    },
  };
}

/** s is round clockwise from the top, and t along the radius. */
export function meridian(frame: Frame, [from, to]: Interval, radii: Interval): Mapping {
  const { place, locate } = polar(frame, radii, [Math.PI / 2 - from, Math.PI / 2 - to]);
  return {
    place: (s, t) => place(t, s),
    locate(x, y, found) {
      locate(x, y, found);
      const along = found[0];
      found[0] = found[1];
      found[1] = along;
    },
  };
}

/** An orthographic view, with z upwards. */
export class Camera {
  readonly right: Vector;
  readonly up: Vector;
  readonly towards: Vector;

  constructor(
    readonly frame: Frame,
    [azimuth, elevation]: Turn,
  ) {
    const [cos, sin, level, rise] = [Math.cos(azimuth), Math.sin(azimuth), Math.cos(elevation), Math.sin(elevation)];
    this.right = [-sin, cos, 0];
    this.up = [-rise * cos, -rise * sin, level];
    this.towards = [level * cos, level * sin, rise];
  }

  project(point: Vector): Point {
    const { x, y, unit } = this.frame;
    return [x + unit * dot(point, this.right), y - unit * dot(point, this.up)];
  }

  /** Positive in front of the origin. */
  nearness(point: Vector): number {
    return dot(point, this.towards);
  }
}

const dot = (a: Vector, b: Vector) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export const onSphere = (colatitude: number, longitude: number): Vector => [
  Math.sin(colatitude) * Math.cos(longitude),
  Math.sin(colatitude) * Math.sin(longitude),
  Math.cos(colatitude),
];

/** s is along the colatitude, and t along the longitude. A pixel is taken to be on the near side, or else on the rim. */
export function sphere(camera: Camera, colatitudes: Interval, longitudes: Interval): Mapping {
  const { frame, right, up, towards } = camera;
  const [[top, bottom], [west, east]] = [colatitudes, longitudes];
  return {
    place: (s, t) => camera.project(onSphere(between(colatitudes, s), between(longitudes, t))),
    locate(x, y, found) {
      const a = (x - frame.x) / frame.unit;
      const b = (frame.y - y) / frame.unit;
      const c = Math.sqrt(Math.max(0, 1 - a * a - b * b));
      const px = a * right[0] + b * up[0] + c * towards[0];
      const py = a * right[1] + b * up[1] + c * towards[1];
      found[0] = (Math.atan2(Math.sqrt(px * px + py * py), b * up[2] + c * towards[2]) - top) / (bottom - top);
      found[1] = fractionOfArc(west, east, Math.atan2(py, px));
    },
  };
}
