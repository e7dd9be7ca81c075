// HELM3D's lists of irregular points, as the core sees them.

import { type IrregularPoint, type Solid, dipoleOf } from "../core/irregular/solid";
import type { Values } from "../core/runtime/copy";
import type { Triple } from "../core/grids/grid";
import type { Checks } from "../convention/checks";

/** The order of a dipole's three axes for each value of INDORD, starting from 1. */
const ORDERS = ["012", "120", "201", "021", "210", "102"];

export class PointLists {
  readonly solid: Solid;
  private readonly delta: Values;
  /** For each point and axis, its columns of DELTA, the nearer crossing first. */
  private readonly columns: number[][][] = [];

  constructor(check: Checks, sizes: Triple, ipp1: number, ipp2: number, icoord: unknown, given: unknown) {
    const indices = check.integerArray("ICOORD", icoord, 3 * (ipp1 + ipp2));
    const delta = (this.delta = check.reals("DELTA", given, 3 * (ipp1 + 2 * ipp2)));
    for (let k = 0; k < 3 * (ipp1 + 2 * ipp2); k++)
      if (!(Math.abs(delta[k]) > 0 && Math.abs(delta[k]) < Infinity))
        throw check.outOfRange(`DELTA(${(k % 3) + 1},${Math.floor(k / 3) + 1})`, "finite and not zero", delta[k]);
    const points = Array.from({ length: ipp1 + ipp2 }, (_, p): IrregularPoint => {
      const own = p < ipp1 ? [p] : [2 * p - ipp1, 2 * p - ipp1 + 1];
      const columns = [0, 1, 2].map((axis) =>
        own.toSorted((a, b) => Math.abs(delta[3 * a + axis]) - Math.abs(delta[3 * b + axis])),
      );
      this.columns.push(columns);
      for (const axis of [0, 1, 2]) check.integer(`ICOORD(${axis + 1},${p + 1})`, indices[3 * p + axis]);
      const at = [indices[3 * p] - 1, indices[3 * p + 1] - 1, indices[3 * p + 2] - 1] as const;
      return { at, distances: columns.map((list, axis) => list.map((column) => delta[3 * column + axis])) };
    });
    this.solid = { sizes, points };
  }

  columnOf(point: number, axis: number, crossing: number): number {
    return this.columns[point][axis][crossing];
  }

  /**
   * Updates the arguments as the original does, for use by a later call. It sets INDORD, and puts the nearer crossings
   * first in DELTA and in the boundary values.
   */
  record(values: Values[], indord: Int32Array | number[]): void {
    this.solid.points.forEach((point, p) => {
      indord[p] = ORDERS.indexOf(dipoleOf(point, this.solid.sizes).order.join("")) + 1;
      this.columns[p].forEach(([nearer, other], axis) => {
        if (!(other < nearer)) return;
        [this.delta[3 * other + axis], this.delta[3 * nearer + axis]] = point.distances[axis];
        [values[axis][other], values[axis][nearer]] = [values[axis][nearer], values[axis][other]];
      });
    });
  }
}
