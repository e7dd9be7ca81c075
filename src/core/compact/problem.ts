// A problem for Boisvert's compact schemes: Δu + λu = g on a grid of one spacing, in two or three dimensions.

import type { Values } from "../runtime/copy";
import type { Block } from "../grids/grid";

/**
 * The value of u, or its derivative along the increasing coordinate, over a side. Neighbours along the side's second
 * axis are `leading` elements apart.
 */
export interface Side {
  closure: "value" | "derivative" | "periodic";
  values: Values;
  leading: number;
}

export interface CompactProblem {
  order: 2 | 4;
  h: number;
  lambda: number;
  /** For each axis: its grid lines, both ends included, and its lower and upper side. */
  axes: { lines: number; sides: [Side, Side] }[];
  /** g at the grid points, and for order 4 at the middles of the cells. */
  points: Block;
  cells?: Block;
}

export type CompactAxis = CompactProblem["axes"][number];

export const firstUnknown = ({ sides }: CompactAxis): number => +(sides[0].closure === "value");
export const lastUnknown = ({ lines, sides }: CompactAxis): number =>
  lines - (sides[1].closure === "derivative" ? 1 : 2);

/** The grid line that stands for line i, which may be one step outside: its mirror image, or its periodic copy. */
export function lineFor({ lines, sides }: CompactAxis, i: number): number {
  if (sides[0].closure === "periodic") return (i + lines - 1) % (lines - 1);
  return i < 0 ? -i : Math.min(i, 2 * (lines - 1) - i);
}

/** Like `lineFor`, but for the cell that starts at line i. */
export function cellFor({ lines, sides }: CompactAxis, i: number): number {
  return sides[0].closure === "periodic" ? (i + lines - 1) % (lines - 1) : Math.max(0, Math.min(i, lines - 2));
}

/** The weights of the scheme, for μ = λh². */
export function weightsOf({ order, h, lambda, axes }: CompactProblem) {
  const flat = axes.length === 2;
  const mu = lambda * h * h;
  const m = order === 4 ? mu : 0;
  return {
    mu,
    /**
     * The weights on u: their total, that of each nearest neighbour, and that of each neighbour a step away along two
     * axes.
     */
    total: 6 * mu - (m * m) / 8,
    axial: (flat ? 4 + m / 6 : 2 - m / 24) + (m * m) / 48,
    diagonal: 1 + (5 * m) / 48,
    /** The weights on h²g: at the point itself, at each nearest neighbour, and at each cell that touches the point. */
    own: order === 2 ? 6 : 2 - (flat ? (5 * m) / 24 : m / 4),
    neighbour: m / 48,
    cell: flat ? 1 : 1 / 2,
  };
}
