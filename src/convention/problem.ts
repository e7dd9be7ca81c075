// Turns the arguments that all the elliptic drivers share into axes and a field for the core.

import type { Values } from "../core/runtime/copy";
import type { Axis, Closure } from "../core/separable/axis";
import type { Field, Sides } from "../core/separable/boundary";
import type { Geometry } from "../core/separable/geometry";
import { solveSeparable } from "../core/separable/solver";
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

/**
 * The conditions at the lower and the upper end, indexed by boundary code. `undefined` stands for the coordinate's
 * `unspecified` condition.
 */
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

/** The number of elements that an array of two or three dimensions must have, which is its last index plus one. */
const extent = (first: number, leading: number, second: number, plane = 0, third = 1) =>
  first + leading * (second - 1) + plane * (third - 1);

const pointsOf = ({ panels, staggered }: Axis): number => (staggered ? panels : panels + 1);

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

  /**
   * The data at one end of axis d, if its boundary condition needs any. `k` is that argument's index in the
   * `Direction`.
   */
  private side(d: number, axis: Axis, closure: Closure, k: number, length: number): Values | null {
    if (closure !== "derivative" && (closure !== "value" || !axis.staggered)) return null;
    return this.check.reals(this.system.coordinates[d].names[k], this.directions[d][k], length);
  }

  private sides(d: number, axis: Axis, length: number, leading: number): Sides {
    return {
      lower: this.side(d, axis, axis.lower, 4, length),
      upper: this.side(d, axis, axis.upper, 5, length),
      leading,
    };
  }

  /** Checks the arrays, solves in place and sets PERTRB. The routine's error codes have ruled out bad boundary codes. */
  solve(f: unknown): void {
    const x = this.axis(0);
    const y = this.axis(1);
    const z = this.directions.length > 2 ? this.axis(2) : null;
    const l = pointsOf(x);
    const m = pointsOf(y);
    const n = z ? pointsOf(z) : 1;
    this.check.total("the number of grid points", l * m * n);
    const row = this.leading[0];
    const rows = z ? this.leading[1] : 0;
    const values = this.check.reals("F", f, extent(l, row, m, row * rows, n));
    const ofX = this.sides(0, x, extent(m, rows, n), rows);
    const ofY = this.sides(1, y, extent(l, row, n), row);
    const sides = z ? [ofX, ofY, this.sides(2, z, extent(l, row, m), row)] : [ofX, ofY];
    const field: Field = { values, strides: [1, row, row * rows] };
    assign(this.pertrb, solveSeparable(z ? [x, y, z] : [x, y], this.lambda, field, sides));
  }
}
