// The points of a grid that lie in a plane region, and how they sit in the rectangle that embeds them.

import { type Values, runIn, runOut } from "../runtime/copy";
import type { Grid } from "../grids/grid";
import { type Rectangle, enlarged } from "./rectangle";

/** Points `start`, `start + step`, … that are all inside, between two that are not. */
export interface Segment {
  start: number;
  step: number;
  length: number;
}

/** Point (i, j) is i + nx·j. None on the edge of the grid is inside, and some point is. */
export class Mask {
  readonly rows: Segment[];
  readonly rectangle: Rectangle;
  /** The point of the grid that is the rectangle's first unknown. */
  readonly i0: number;
  readonly j0: number;

  constructor(
    readonly nx: number,
    readonly inside: Uint8Array,
    operator: Pick<Rectangle, "cx" | "cy" | "lambda">,
  ) {
    this.rows = this.segments(1);
    this.i0 = this.rows.reduce((least, { start }) => Math.min(least, start % nx), nx);
    this.j0 = Math.floor(this.rows[0].start / nx);
    const width = this.rows.reduce((most, { start, length }) => Math.max(most, (start % nx) + length), 0) - this.i0;
    const height = Math.floor(this.rows[this.rows.length - 1].start / nx) + 1 - this.j0;
    this.rectangle = enlarged({ ...operator, width, height });
  }

  /** Lists the runs of points that are inside: along x for a step of 1, and along y for a step of nx. */
  segments(step: number): Segment[] {
    const { inside } = this;
    const segments: Segment[] = [];
    for (let start = step; start < inside.length; start++) {
      if (!inside[start] || inside[start - step]) continue;
      let length = 1;
      while (inside[start + length * step]) length++;
      segments.push({ start, step, length });
    }
    return segments;
  }

  /** The index of a point in the rectangle, whose rows are `pitch` apart; or −1 if it is on or beyond the edge. */
  place(point: number, pitch = this.rectangle.width): number {
    const i = (point % this.nx) - this.i0;
    const j = Math.floor(point / this.nx) - this.j0;
    return i < 0 || j < 0 || i >= this.rectangle.width || j >= this.rectangle.height ? -1 : i + pitch * j;
  }

  copyIn(values: Values, { at, pitch }: Grid): void {
    for (const { start, length } of this.rows) runIn(values, start, 1, length, at + this.place(start, pitch));
  }

  copyOut(values: Values, { at, pitch }: Grid): void {
    for (const { start, length } of this.rows) runOut(values, start, 1, length, at + this.place(start, pitch));
  }
}
