// A direct solver for a plane region, by Temperton's fast embedding (1977).
//
// The capacitance method solves on the rectangle twice. But the first solution is wanted only at a few points, and the
// second right side differs only at a few, so one transform each way is enough. Only the tridiagonal solves are repeated.
//
// Both plane solvers use it. With p boundary equations in an m × n rectangle, transformed along n, a solve costs O(mn
// log n + pn + p²), after 2p³/3 operations to factor the capacitance matrix.

import { bytes, scoped, heap, persistent, persist, kernels, scratch } from "../runtime/memory";
import { inCore, planFor } from "../runtime/plans";
import { type Grid, newGrid } from "../grids/grid";
import { LANES, filled, storeLine, panelCells } from "../grids/line";
import { basisOf } from "../separable/wave";
import { run } from "../transforms/plan";
import { Capacitance, type Combination } from "./capacitance";
import { type Rectangle, greensFunction } from "./rectangle";

/**
 * The LU factors take 8p² bytes and are stored twice, and at this size they take half a minute to compute. The limit is
 * a round figure, and is not tuned.
 */
export const MAX_BOUNDARY_POINTS = 6000;

/** Thrown when the problem on a region is singular. (i, j) is the unknown of the rectangle near which that showed. */
export class SingularRegion extends Error {
  constructor(
    readonly i: number,
    readonly j: number,
  ) {
    super("the capacitance matrix is singular");
  }
}

let embeddings = 0;

export class Embedding {
  private readonly key = embeddings++;
  private readonly capacitance: Capacitance;
  private readonly prepare: () => (shortfall: Float64Array) => Float64Array;
  private readonly is: number[];
  private readonly js: number[];

  /** A point is i + width·j. Each equation has a charge at its first point. */
  constructor(
    private readonly rectangle: Rectangle,
    points: number[],
    equations: Combination[],
  ) {
    const is = (this.is = points.map((point) => point % rectangle.width));
    const js = (this.js = points.map((point) => Math.floor(point / rectangle.width)));
    const charges = equations.map((equation) => ({ points: [equation.points[0]], weights: [1] }));
    this.capacitance = new Capacitance(points.length, equations, charges);
    const green = greensFunction(rectangle);
    const factored = this.capacitance.factor((p, q) => green(is[p], js[p], is[q], js[q]));
    if (typeof factored === "number")
      throw new SingularRegion(is[charges[factored].points[0]], js[charges[factored].points[0]]);
    this.prepare = factored;
  }

  private plan() {
    const { width, height, cx, cy, lambda } = this.rectangle;
    const basis = basisOf({ size: height, coupling: cy, lower: "odd", upper: "odd", staggered: false });
    const [below, above] = [filled(width, cx).with(0, 0), filled(width, cx).with(-1, 0)];
    const excess = below.map((_, i) => 2 * cx - below[i] - above[i] - lambda);
    const line = storeLine({ size: width, cyclic: false, below, above, excess, weight: filled(width, 1) });
    const modes = LANES * Math.ceil(height / LANES);
    const shifts = persist(
      Array.from({ length: modes }, (_, k) => cy * (basis.eigenvalues[k] ?? basis.eigenvalues[0])),
    );

    // The modes' values on the grid lines that have points, found by transforming an impulse on each.
    const lines = new Map([...new Set(this.js)].map((j, index) => [j, index]));
    const table = persistent(modes * lines.size);
    const points = persistent(this.is.length);
    new Int32Array(heap().buffer, bytes(points)).set(this.is.flatMap((i, p) => [i, lines.get(this.js[p]) ?? 0]));
    scoped(() => {
      const at = scratch(modes * lines.size);
      heap().fill(0, at, at + modes * lines.size);
      for (const [j, index] of lines) heap()[at + index + j * lines.size] = 1;
      run(basis.analyse, at, 0, lines.size, lines.size);
      for (let start = 0; start < modes * lines.size; start += LANES * lines.size)
        kernels().transpose(
          bytes(at + start),
          bytes(lines.size),
          bytes(table + start),
          bytes(LANES),
          LANES,
          lines.size,
        );
    });
    return { basis, line, shifts, table, points, lines: lines.size };
  }

  /**
   * `fill` puts the right side in a grid of zeros, and `read` takes the solution. `targets` are the right sides of the
   * boundary equations.
   */
  solve(fill: (grid: Grid) => void, targets: ArrayLike<number>, read: (grid: Grid) => void): void {
    return inCore(() => {
      const { basis, line, shifts, table, points, lines } = planFor("embedding", [this.key], () => this.plan());
      const strengthsFor = this.prepare();
      const { width, height } = this.rectangle;
      const count = this.is.length;
      const grid = newGrid([width, height, 1], LANES);
      const values = scratch(count);
      const room = scratch(panelCells(width));
      const panel = bytes(room);
      const core = kernels();
      const pitch = bytes(grid.pitch);
      heap()
        .fill(0, grid.at, grid.at + grid.plane)
        .fill(0, values, values + count);
      fill(grid);
      run(basis.analyse, grid.at, 0, grid.pitch, grid.lanes);

      const sweep = (last: boolean) => {
        for (let k = 0; k < height; k += LANES) {
          const rows = bytes(grid.at + k * grid.pitch);
          const modes = bytes(table + k * lines);
          core.transpose(rows, pitch, panel, bytes(LANES), LANES, width);
          if (last) core.force(panel, modes, bytes(points), count, bytes(values));
          core.solvePanel(line.address, bytes(shifts + k), panel, bytes(room + width * LANES), LANES);
          if (last) core.transpose(panel, bytes(LANES), rows, pitch, width, LANES);
          else core.probe(panel, modes, bytes(points), count, bytes(values));
        }
      };
      sweep(false);
      // The synthesis is the transpose of the analysis, but for this factor.
      const first = heap()
        .slice(values, values + count)
        .map((value) => value * 2 * (height + 1));
      const charges = this.capacitance.chargesOf(strengthsFor(this.capacitance.shortfall(targets, first)));
      heap().set(charges, values);
      sweep(true);
      run(basis.synthesise, grid.at, 0, grid.pitch, grid.lanes);
      read(grid);
    });
  }
}
