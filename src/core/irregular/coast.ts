// Values given on a coastline that follows the grid (Blayo and Le Provost 1993).
// They go into the right side, and a charge at each point of the coast then holds the solution to zero there.
//
// It is the method of `maskSolver`. The cost is that of embedding.ts, with p the number of points on the coast.

import type { Values } from "../runtime/copy";
import { heap } from "../runtime/memory";
import type { Grid } from "../grids/grid";
import { PointList } from "./capacitance";
import { Embedding, SingularRegion } from "./embedding";
import type { Mask } from "./mask";
import { resonantPoint } from "./resonance";

export class Coast {
  /** The coast's points within the rectangle. Those on its edge are zero already. */
  readonly points: number[];
  private readonly links: { sea: number; land: number; coupling: number }[] = [];

  constructor(private readonly mask: Mask) {
    const list = new PointList();
    for (const { start, step, length } of [...mask.rows, ...mask.segments(mask.nx)]) {
      const coupling = step === 1 ? mask.rectangle.cx : mask.rectangle.cy;
      const end = start + (length - 1) * step;
      this.links.push({ sea: start, land: start - step, coupling }, { sea: end, land: end + step, coupling });
    }
    for (const { land } of this.links) if (mask.place(land) >= 0) list.indexOf(mask.place(land));
    this.points = list.keys;
  }

  /** Does the costly set-up, and returns the function that solves in place. */
  solver(): (values: Values) => void {
    const { mask, points, links } = this;
    const embedding = new Embedding(
      mask.rectangle,
      points,
      points.map((_, p) => ({ points: [p], weights: [1] })),
    );
    const zeros = new Float64Array(points.length);
    const solve = (values: Values) => {
      const fill = (grid: Grid) => {
        mask.copyIn(values, grid);
        const cells = heap();
        for (const { sea, land, coupling } of links)
          cells[grid.at + mask.place(sea, grid.pitch)] -= coupling * values[land];
      };
      embedding.solve(fill, zeros, (grid) => mask.copyOut(values, grid));
    };
    const peak = resonantPoint(mask, solve);
    if (peak !== undefined) throw new SingularRegion((peak % mask.nx) - mask.i0, Math.floor(peak / mask.nx) - mask.j0);
    return solve;
  }
}
