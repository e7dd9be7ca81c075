// A region in three dimensions, known by its irregular points: those inside that have a neighbour outside.

import type { Triple } from "../grids/grid";

export interface IrregularPoint {
  /** The point's mesh indices, counted from 0. */
  at: Triple;
  /**
   * For each axis, the signed distances to the boundary in mesh units, the nearest first. A distance of at most 1 in
   * size means that the neighbour on that side is outside.
   */
  distances: number[][];
}

/** The mesh is periodic in x and y, and spans the unit cube. */
export interface Solid {
  sizes: Triple;
  points: IrregularPoint[];
}

export const spacingsOf = ([nx, ny, nz]: Triple): Triple => [1 / nx, 1 / ny, 1 / (nz - 1)];
export const stridesOf = ([nx, ny]: Triple): Triple => [1, nx, nx * ny];
export const indexOf = ([i, j, k]: Triple, [nx, ny]: Triple): number => i + nx * (j + ny * k);
export const placeOf = (index: number, [nx, ny]: Triple): Triple => [
  index % nx,
  Math.floor(index / nx) % ny,
  Math.floor(index / (nx * ny)),
];

/** Which of an axis's distances marks the neighbour on one side as outside, or −1. */
export const crossingOn = (distances: number[], side: number): number =>
  distances.findIndex((d) => d * side > 0 && Math.abs(d) <= 1);

/**
 * A discrete dipole: a unit charge at the point, and its opposite spread over a staircase of three steps outwards, so that
 * its moment lies along the normal (O'Leary and Widlund 1979).
 */
export function dipoleOf(
  { at, distances }: IrregularPoint,
  sizes: Triple,
): { order: number[]; points: number[]; weights: number[] } {
  const e = spacingsOf(sizes).map((h, axis) => Math.abs(distances[axis][0]) * h * h);
  const order = e[0] === e[1] && e[0] > e[2] ? [2, 1, 0] : [0, 1, 2].sort((p, q) => e[p] - e[q]);
  const points = [indexOf(at, sizes)];
  for (const axis of order)
    points.push(points[points.length - 1] + Math.sign(distances[axis][0]) * stridesOf(sizes)[axis]);
  const [second, third] = [e[order[0]] / e[order[1]], e[order[0]] / e[order[2]]];
  return { order, points, weights: [1, second - 1, third - second, -third] };
}

export const [UNKNOWN, OUTSIDE, REGULAR, IRREGULAR] = [0, 1, 2, 3];

export interface Fault {
  index: number;
  reason: string;
}

function markNeighbours({ sizes, points }: Solid, status: Uint8Array): Fault | undefined {
  for (const { at } of points) {
    const index = indexOf(at, sizes);
    if (at.some((i, axis) => i < 1 || i > sizes[axis] - 2)) return { index, reason: "it reaches the edge of the mesh" };
    if (status[index] === IRREGULAR) return { index, reason: "a point is listed twice" };
    status[index] = IRREGULAR;
  }
  for (const { at, distances } of points)
    for (const [axis, stride] of stridesOf(sizes).entries())
      for (const side of [1, -1]) {
        const index = indexOf(at, sizes) + side * stride;
        const outside = crossingOn(distances[axis], side) >= 0;
        if (status[index] === UNKNOWN) status[index] = outside ? OUTSIDE : REGULAR;
        if ((status[index] === OUTSIDE) !== outside) return { index, reason: "a point is both inside and outside" };
      }
  return undefined;
}

/** The status of every mesh point, or why the list does not describe a region that the method can solve on. */
export function classify(solid: Solid): Uint8Array | Fault {
  const { sizes, points } = solid;
  const status = new Uint8Array(sizes[0] * sizes[1] * sizes[2]);
  const fault = markNeighbours(solid, status);
  if (fault) return fault;
  for (let index = 0; index < status.length; index++)
    if (status[index] === UNKNOWN)
      status[index] = index % sizes[0] === 0 || status[index - 1] === OUTSIDE ? OUTSIDE : REGULAR;

  for (const point of points) {
    const [index, ...steps] = dipoleOf(point, sizes).points;
    if (steps.some((step) => status[step] === REGULAR))
      return { index, reason: "the gap outside it is too thin for the mesh, so a dipole reaches back inside" };
  }
  const strides = stridesOf(sizes);
  const index = status.findIndex(
    (own, at) =>
      own === REGULAR && !strides.every((stride) => status[at - stride] > OUTSIDE && status[at + stride] > OUTSIDE),
  );
  return index < 0 ? status : { index, reason: "a point with a neighbour outside is not listed" };
}

/** The points of each part of the outside that the region encloses. */
export function cavitiesOf(sizes: Triple, status: Uint8Array): number[][] {
  const seen = status.map((own) => +(own !== OUTSIDE));
  const offsets = stridesOf(sizes).flatMap((stride) => [stride, -stride]);
  const parts: number[][] = [];
  for (let start = seen.indexOf(0); start >= 0; start = seen.indexOf(0, start)) {
    const part = [start];
    seen[start] = 1;
    for (const at of part)
      for (const offset of offsets) if (seen[at + offset] === 0) seen[part[part.push(at + offset) - 1]] = 1;
    parts.push(part);
  }
  // The first part contains the corner of the mesh, so it is the exterior and not a cavity.
  return parts.slice(1);
}
