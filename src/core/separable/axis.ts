// One axis of a boundary-value problem, and its three-point discretisation.
//
// Each row is the balance of fluxes over a cell: a coupling is area(face)/(area(point)·h²). A derivative at an end is
// imposed by a mirror image, and a value moves to the right side. It costs O(n), once for each plan. The equations are
// those of the drivers in Swarztrauber and Sweet 1975, and of their staggered counterparts.

import { tabulate } from "../math/lists";
import type { Geometry } from "./geometry";
import type { Line } from "../grids/line";
import { type Symmetry, type Wave } from "./wave";

/**
 * The boundary condition at one end of an axis. At a "pole" the area vanishes and the solution is merely regular, as on
 * a cylinder's axis. A "hub" is a pole where all the grid lines meet in one unknown, as at the centre of a disk.
 */
export type Closure = "periodic" | "value" | "derivative" | "pole" | "hub";

export interface Axis {
  geometry: Geometry;
  from: number;
  to: number;
  panels: number;
  /** Whether the unknowns are at the middles of the panels, rather than at their ends. */
  staggered: boolean;
  lower: Closure;
  upper: Closure;
}

export interface Stencil {
  /** The index of the first unknown. A hub is not counted as one. */
  first: number;
  points: Float64Array;
  line: Line<Float64Array>;
  /** What a unit of boundary data adds to the right side of the first unknown, and of the last. */
  gains: [lower: number, upper: number];
  /** The weights that make the operator symmetric, and so define a mean. */
  volumes: Float64Array;
}

const closureId = (closure: Closure): number =>
  closure === "value" ? 0 : closure === "derivative" ? 1 : closure === "periodic" ? 2 : closure === "pole" ? 3 : 4;

/** How many numbers an axis adds to the key of a plan. */
export const AXIS_KEY = 4;

export function axisKey(axis: Axis, key: Float64Array, at: number): void {
  key[at] = axis.from;
  key[at + 1] = axis.to;
  key[at + 2] = axis.panels;
  key[at + 3] = 64 * axis.geometry.id + (axis.staggered ? 32 : 0) + 5 * closureId(axis.lower) + closureId(axis.upper);
}

export const spacingOf = ({ from, to, panels }: Axis): number => (to - from) / panels;

/**
 * Returns the axis with the boundary conditions that actually take effect. On a staggered grid there is no unknown at a
 * pole, and the face there has no area, so a hub or a value given there acts as a plain pole.
 */
export function effectiveClosures(axis: Axis): Axis {
  if (!axis.staggered) return axis;
  const effective = (closure: Closure, p: number) =>
    closure === "hub" || (closure === "value" && axis.geometry.area(p) === 0) ? "pole" : closure;
  return { ...axis, lower: effective(axis.lower, axis.from), upper: effective(axis.upper, axis.to) };
}

const isKnown = ({ staggered }: Axis, closure: Closure) => !staggered && (closure === "value" || closure === "hub");

export function unknownsOf(axis: Axis): number {
  const { panels, staggered, lower, upper } = axis;
  return staggered || lower === "periodic" ? panels : panels + 1 - +isKnown(axis, lower) - +isKnown(axis, upper);
}

/** `poleFactor` scales the equation at a pole. */
export function discretise(axis: Axis, poleFactor = 1): Stencil {
  const { geometry, from, panels, staggered, lower, upper } = axis;
  const h = spacingOf(axis);
  const first = +isKnown(axis, lower);
  const size = unknownsOf(axis);
  const coordinate = (halves: number) => (halves === 2 * panels ? axis.to : from + (halves * h) / 2);
  const halves = tabulate(size, (i) => 2 * (i + first) + +staggered);

  const points = halves.map(coordinate);
  const volumes = points.map((p) => geometry.area(p));
  const [below, above] = [-1, 1].map((side) =>
    halves.map((at, i) => geometry.area(coordinate(at + side)) / (volumes[i] * h * h)),
  );
  const excess = new Float64Array(size);
  const gains: [number, number] = [0, 0];
  const ends = [
    { end: 0, closure: lower, i: 0, outward: below, inward: above, sign: -1 },
    { end: 1, closure: upper, i: size - 1, outward: above, inward: below, sign: 1 },
  ].filter(({ closure }) => size > 0 && (closure !== "periodic" || size === 1));

  // Handle the mirror images first, because with a single unknown, the image may be of the value at the other end.
  for (const { end, closure, i, outward, inward, sign } of ends) {
    if (closure === "value" || closure === "hub") continue;
    if (closure === "derivative") gains[end] = -sign * (staggered ? 1 : 2) * h * outward[i];
    if (!staggered && closure !== "periodic") {
      inward[i] = closure === "pole" ? (poleFactor * 2 * geometry.dimension) / (h * h) : inward[i] + outward[i];
      volumes[i] = geometry.area(coordinate(halves[i] - sign)) / (inward[i] * h * h);
    }
    outward[i] = 0;
  }
  for (const { end, closure, i, outward } of ends) {
    if (closure !== "value" && closure !== "hub") continue;
    const link = (staggered ? 2 : 1) * outward[i];
    excess[i] += link;
    gains[end] = closure === "value" ? -link : 0;
    outward[i] = 0;
  }
  const line = {
    size,
    cyclic: lower === "periodic" && size > 1,
    below,
    above,
    excess,
    weight: tabulate(size, () => 1),
  };
  return { first, points, line, gains, volumes };
}

/** The line with the λ term in it. */
export function withLambda({ line, points }: Stencil, geometry: Geometry, lambda: number): Line<Float64Array> {
  if (lambda === 0) return line;
  return { ...line, excess: line.excess.map((excess, i) => excess - lambda * geometry.lambda(points[i])) };
}

/** Describes an axis with constant coefficients in the form that the transforms need. */
export function waveOf(axis: Axis, size: number): Wave {
  const symmetry = (closure: Closure): Symmetry =>
    closure === "periodic" ? "periodic" : closure === "value" ? "odd" : "even";
  const h = spacingOf(axis);
  return {
    size,
    coupling: 1 / (h * h),
    lower: symmetry(axis.lower),
    upper: symmetry(axis.upper),
    staggered: axis.staggered,
  };
}
