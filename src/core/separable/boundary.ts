// Moves boundary data into the right side, and fills in the boundary points that repeat an unknown.

import type { Values } from "../runtime/copy";
import { heap } from "../runtime/memory";
import { type Axis, spacingOf } from "./axis";
import { type Grid, type Triple, withEntry } from "../grids/grid";
import type { Scheme } from "./scheme";

/** The caller's array of all grid points: the right side on entry, and the solution on return. */
export interface Field {
  values: Values;
  strides: Triple;
}

/**
 * The data at the two ends of an axis, over all points of the other axes; neighbours along the later of those axes are
 * `leading` elements apart. An end has none if its closure needs none, or if it is a value that the field itself holds.
 */
export interface Sides {
  lower: Values | null;
  upper: Values | null;
  leading: number;
}

/** The earlier and the later of the two axes other than d. */
const earlier = (d: number): number => (d === 0 ? 1 : 0);
const later = (d: number): number => (d === 2 ? 1 : 2);

/** The cells between neighbours along the caller's axis d. */
export function pitchAlong({ order }: Scheme, grid: Grid, d: number): number {
  return d === order[0] ? 1 : d === order[1] ? grid.pitch : grid.plane;
}

/** Adds the data at both ends of axis d, to the unknowns from `lows` up to `highs` along each of the caller's axes. */
function addEnds(scheme: Scheme, grid: Grid, field: Field, d: number, sides: Sides, lows: Triple, highs: Triple): void {
  const { firsts, counts } = scheme;
  const { gains } = scheme.stencils[d];
  const p = earlier(d);
  const q = later(d);
  const first = lows[p];
  const count = highs[p];
  const step = pitchAlong(scheme, grid, p);
  const stride = pitchAlong(scheme, grid, q);
  // Only a problem in two dimensions has a curved axis.
  const across = p === scheme.lead ? scheme.across : null;
  const cells = heap();
  for (let end = 0; end < 2; end++) {
    const gain = gains[end];
    if (gain === 0 || (end ? highs[d] < counts[d] : lows[d] > 0)) continue;
    const side = end ? sides.upper : sides.lower;
    const values = side ?? field.values;
    const along = side ? 1 : field.strides[p];
    const over = side ? sides.leading : field.strides[q];
    let source = (side || !end ? 0 : scheme.axes[d].panels * field.strides[d]) + firsts[p] * along + firsts[q] * over;
    let target = end ? grid.at + (counts[d] - 1) * pitchAlong(scheme, grid, d) : grid.at;
    source += first * along + lows[q] * over;
    target += first * step + lows[q] * stride;
    for (let k = lows[q]; k < highs[q]; k++, source += over, target += stride)
      for (let i = first, to = target, from = source; i < count; i++, to += step, from += along)
        cells[to] += (across ? gain * across[i] : gain) * values[from];
  }
}

const ORIGIN: Triple = [0, 0, 0];

/** Adds the boundary data to the right side, in the whole grid or in one plane of it. */
export function addBoundaryData(
  scheme: Scheme,
  grid: Grid,
  field: Field,
  sides: readonly Sides[],
  plane?: number,
): void {
  const lows = plane === undefined ? ORIGIN : withEntry(ORIGIN, scheme.order[2], plane);
  const highs = plane === undefined ? scheme.counts : withEntry(scheme.counts, scheme.order[2], plane + 1);
  for (let d = 0; d < sides.length; d++) addEnds(scheme, grid, field, d, sides[d], lows, highs);
}

/** What flows out through the ends of axis d, at index i of the other axis, for each unit of that axis's volume. */
export function outflow(scheme: Scheme, d: number, { lower, upper }: Sides, i: number): number {
  const axis = scheme.axes[d];
  const { geometry, from, to } = axis;
  const leaving = axis.upper === "derivative" && upper ? geometry.area(to) * upper[i] : 0;
  const entering = axis.lower === "derivative" && lower ? geometry.area(from) * lower[i] : 0;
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

const repeats = ({ lower, staggered }: Axis): boolean => lower === "periodic" && !staggered;

/** Repeats the first point of each periodic axis at its far end, wherever that point is an unknown or such a copy. */
export function copyPeriodicEnds({ axes, firsts, counts }: Scheme, { values, strides }: Field): void {
  for (let d = 0; d < axes.length; d++) {
    if (!repeats(axes[d])) continue;
    const p = earlier(d);
    const q = later(d);
    const period = axes[d].panels * strides[d];
    const count = counts[p] + (p < d && repeats(axes[p]) ? 1 : 0);
    const lines = counts[q] + (q < d && repeats(axes[q]) ? 1 : 0);
    for (let k = 0; k < lines; k++) {
      const start = firsts[p] * strides[p] + (firsts[q] + k) * strides[q];
      for (let i = 0, at = start; i < count; i++, at += strides[p]) values[at + period] = values[at];
    }
  }
}
