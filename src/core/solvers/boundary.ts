// Moves boundary data into the right side, and fills in the boundary points that repeat an unknown.

import type { Values } from "../runtime/copy";
import { heap } from "../runtime/memory";
import { spacingOf } from "./axis";
import type { Grid, Triple } from "./grid";
import type { Scheme } from "./scheme";

/** The caller's array of all grid points: the right side on entry, and the solution on return. */
export interface Field {
  values: Values;
  strides: Triple;
}

/**
 * The data at the two ends of an axis, over all points of the other axes; the later of those is `leading` apart.
 * An end has none if its closure needs none, or if it is a value that the field itself holds.
 */
export interface Sides {
  lower: Values | null;
  upper: Values | null;
  leading: number;
}

const OTHERS = [
  [1, 2],
  [0, 2],
  [0, 1],
];

export const firstOf = (scheme: Scheme, d: number): number => scheme.stencils[d]?.first ?? 0;
const sizeOf = (scheme: Scheme, d: number): number => scheme.stencils[d]?.line.size ?? 1;

/** The cells between neighbours along the caller's axis d. */
export function pitchAlong({ order }: Scheme, grid: Grid, d: number): number {
  return d === order[0] ? 1 : d === order[1] ? grid.pitch : grid.plane;
}

function addEnd(scheme: Scheme, grid: Grid, field: Field, d: number, end: number, sides: Sides): void {
  const { gains, line } = scheme.stencils[d];
  const gain = gains[end];
  if (gain === 0) return;
  const p = OTHERS[d][0];
  const q = OTHERS[d][1];
  const side = end ? sides.upper : sides.lower;
  const values = side ?? field.values;
  const along = side ? 1 : field.strides[p];
  const over = side ? sides.leading : field.strides[q];
  const start = (side ? 0 : end * scheme.axes[d].panels * field.strides[d]) + firstOf(scheme, p) * along;
  const at = grid.at + end * (line.size - 1) * pitchAlong(scheme, grid, d);
  const step = pitchAlong(scheme, grid, p);
  const count = sizeOf(scheme, p);
  // Only a problem in two dimensions has a curved axis.
  const across = p === scheme.lead ? scheme.across : undefined;
  const cells = heap();
  for (let k = 0; k < sizeOf(scheme, q); k++) {
    const from = start + (firstOf(scheme, q) + k) * over;
    const to = at + k * pitchAlong(scheme, grid, q);
    for (let i = 0; i < count; i++)
      cells[to + i * step] += (across ? gain * across[i] : gain) * values[from + i * along];
  }
}

export function addBoundaryData(scheme: Scheme, grid: Grid, field: Field, sides: readonly Sides[]): void {
  for (let d = 0; d < sides.length; d++)
    for (let end = 0; end < 2; end++) addEnd(scheme, grid, field, d, end, sides[d]);
}

/** What flows out through the ends of axis d, at index i of the other axis, for each unit of that axis's volume. */
export function outflow(scheme: Scheme, d: number, { lower, upper }: Sides, i: number): number {
  const { geometry, from, to, ...closures } = scheme.axes[d];
  const leaving = closures.upper === "derivative" && upper ? geometry.area(to) * upper[i] : 0;
  const entering = closures.lower === "derivative" && lower ? geometry.area(from) * lower[i] : 0;
  return (leaving - entering) / (geometry.volume(to) - geometry.volume(from));
}

/** The right side at a hub, less what leaves its cell through the ends of the other axis. */
export function hubRightSide(scheme: Scheme, field: Field, sides: readonly Sides[], end: number): number {
  const { lead } = scheme;
  const axis = scheme.axes[lead];
  if ((end ? axis.upper : axis.lower) !== "hub") return 0;
  const h = spacingOf(axis);
  const flux = outflow(scheme, 1 - lead, sides[1 - lead], end ? axis.panels - 1 : 1);
  // The weights of Swarztrauber and Sweet's equations for the centre of a disk and of a ball.
  const weight = axis.geometry.dimension === 2 ? 4 : 3;
  return field.values[end * axis.panels * field.strides[lead]] - (weight / (h * h)) * flux;
}

export function storeHub({ axes, lead }: Scheme, { values, strides }: Field, end: number, value: number): void {
  if ((end ? axes[lead].upper : axes[lead].lower) !== "hub") return;
  const start = end * axes[lead].panels * strides[lead];
  for (let i = 0; i <= axes[1 - lead].panels; i++) values[start + i * strides[1 - lead]] = value;
}

/** Repeats the first point of each periodic axis at its far end, wherever that point is an unknown or such a copy. */
export function copyPeriodicEnds(scheme: Scheme, { values, strides }: Field): void {
  const repeats = (d: number) => scheme.axes[d]?.lower === "periodic" && !scheme.axes[d].staggered;
  for (let d = 0; d < scheme.axes.length; d++) {
    if (!repeats(d)) continue;
    const p = OTHERS[d][0];
    const q = OTHERS[d][1];
    const period = scheme.axes[d].panels * strides[d];
    const count = sizeOf(scheme, p) + +(p < d && repeats(p));
    for (let k = 0; k < sizeOf(scheme, q) + +(q < d && repeats(q)); k++) {
      const start = firstOf(scheme, p) * strides[p] + (firstOf(scheme, q) + k) * strides[q];
      for (let i = 0, at = start; i < count; i++, at += strides[p]) values[at + period] = values[at];
    }
  }
}
