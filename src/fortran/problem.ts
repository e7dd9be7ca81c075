// Turns the arguments that all the elliptic drivers share into axes and a field for the core.

import type { Axis, Closure } from "../core/solvers/axis";
import type { Sides } from "../core/solvers/boundary";
import type { Geometry } from "../core/solvers/geometry";
import { solveSeparable } from "../core/solvers/separable";
import type { Checks } from "./checks";
import { type Output, assign } from "./ref";

/** A coordinate's arguments, in the order that every driver has them. */
export type Direction = readonly [
  from: number,
  to: number,
  panels: number,
  code: number,
  lower: unknown,
  upper: unknown,
];

export interface Coordinate {
  /** The Fortran names of its arguments. */
  names: readonly string[];
  geometry: Geometry;
  /** What codes 5 to 9 mean by an end where the solution is unspecified. */
  unspecified?: "pole" | "hub";
}

export interface System {
  coordinates: readonly Coordinate[];
  staggered: boolean;
  /** The Fortran names of λ, and of the declared dimensions of F. */
  lambda: string;
  leading: readonly string[];
}

/** By boundary code. An absent closure is the coordinate's unspecified one. */
const ENDS: (Closure | undefined)[][] = [
  ["periodic", "periodic"],
  ["value", "value"],
  ["value", "derivative"],
  ["derivative", "derivative"],
  ["derivative", "value"],
  [undefined, "value"],
  [undefined, "derivative"],
  ["value", undefined],
  ["derivative", undefined],
  [undefined, undefined],
];

/** The last index of an array of two or three dimensions, plus one. */
const extent = (first: number, leading: number, second: number, plane = 0, third = 1) =>
  first + leading * (second - 1) + plane * (third - 1);

export class Problem {
  /** Checks what can be checked before the routine's own error codes. */
  constructor(
    private readonly check: Checks,
    private readonly system: System,
    private readonly directions: readonly Direction[],
    readonly lambda: number,
    private readonly leading: readonly number[],
    private readonly pertrb: Output,
  ) {
    for (let d = 0; d < directions.length; d++) {
      const { names } = system.coordinates[d];
      check.real(names[0], directions[d][0]);
      check.real(names[1], directions[d][1]);
      check.integer(names[2], directions[d][2]);
      check.integer(names[3], directions[d][3]);
    }
    check.real(system.lambda, lambda);
    for (let d = 0; d < leading.length; d++) check.integer(system.leading[d], leading[d]);
    check.output("PERTRB", pertrb);
  }

  private axis(d: number): Axis {
    const { names, geometry, unspecified = "pole" } = this.system.coordinates[d];
    const { 0: from, 1: to, 2: panels, 3: code } = this.directions[d];
    const lower = ENDS[code][0] ?? unspecified;
    const upper = ENDS[code][1] ?? unspecified;
    this.check.atLeast(names[2], panels, lower === "hub" || upper === "hub" ? 2 : 1);
    this.check.side(names[2], panels);
    const { staggered } = this.system;
    if (lower === "derivative" && !staggered && geometry.area(from) === 0)
      throw this.check.outOfRange(names[3], `a code without a derivative at ${names[0]} = 0, the centre`, code);
    return { geometry, from, to, panels, staggered, lower, upper };
  }

  private sides(d: number, axis: Axis, points: number[]): Sides {
    const p = d === 0 ? 1 : 0;
    const leading = points.length === 2 ? 0 : this.leading[p];
    const length = extent(points[p], leading, points[d === 2 ? 1 : 2] ?? 1);
    const { names } = this.system.coordinates[d];
    const data = (closure: Closure, k: number) =>
      closure === "derivative" || (closure === "value" && axis.staggered)
        ? this.check.reals(names[k], this.directions[d][k], length)
        : null;
    return { lower: data(axis.lower, 4), upper: data(axis.upper, 5), leading };
  }

  /** Checks the arrays, solves in place and sets PERTRB. The routine's error codes have ruled out bad boundary codes. */
  solve(f: unknown): void {
    const axes = this.directions.map((_, d) => this.axis(d));
    const points = axes.map(({ panels, staggered }) => (staggered ? panels : panels + 1));
    this.check.total("the number of grid points", points[0] * points[1] * (points[2] ?? 1));
    const row = this.leading[0];
    const plane = row * (this.leading[1] ?? 0);
    const values = this.check.reals("F", f, extent(points[0], row, points[1], plane, points[2]));
    const sides = axes.map((axis, d) => this.sides(d, axis, points));
    assign(this.pertrb, solveSeparable(axes, this.lambda, { values, strides: [1, row, plane] }, sides));
  }
}
