// The capacitance-matrix method (Temperton 1977, section 2), which holds a rectangle's solution at zero on a coast.
//
// A charge is an addition to the right side at one point. Column k of the matrix C is what a unit charge at point k does
// at all the points, so the charges s that cancel the rectangle's solution w there satisfy C·s = −w.
//
// Here C and its factors grow by a row and a column for each point, so that there is a solution to show after each.
// A solver for real use finds only the last of them, and keeps the factors for the next right side.

import { sinTurn } from "../core/math/turn";
import { type Algorithm, Arithmetic, tabulate } from "./arithmetic";
import { BlockSystem, type PoissonProblem, type Row } from "./block-system";

/** Fourier analysis, with plain sums for its sine transforms so that any number of rows will do. */
function solveRectangle(system: BlockSystem, y: Row[]): Row[] {
  const { ar, zero } = system;
  const n = y.length + 1;
  const sineTransform = (rows: Row[]) =>
    tabulate(n - 1, (k) => {
      const sums = [...zero];
      rows.forEach((row, j) => {
        if (row === zero) return;
        const sine = sinTurn((j + 1) * (k + 1), 2 * n);
        for (let i = 0; i < row.length; i++) sums[i] = ar.add(sums[i], ar.mul(sine, row[i]));
      });
      return sums;
    });
  return sineTransform(
    sineTransform(y).map((mode, k) => system.solve(1, mode, k + 1, 2 * n).map((value) => ar.mul(2 / n, value))),
  );
}

/** C = L·U, with ones on the diagonal of L. The Laplacian's C is definite, and so needs no pivoting. */
class Factors {
  private readonly lowerRows: Row[] = [];
  private readonly upperColumns: Row[] = [];

  constructor(private readonly ar: Arithmetic) {}

  /** first − Σ a[t]·b[t], over the length of a. */
  private less(first: number, a: Row, b: Row): number {
    return a.reduce((rest, value, t) => this.ar.sub(rest, this.ar.mul(value, b[t])), first);
  }

  private forwards(right: Row): Row {
    const x: Row = [];
    right.forEach((value, k) => x.push(this.less(value, this.lowerRows[k], x)));
    return x;
  }

  /** Takes in a new last row of C, short of the diagonal, and a new last column. */
  extend(row: Row, column: Row): void {
    const lower: Row = [];
    this.upperColumns.forEach((upper, k) => lower.push(this.ar.div(this.less(row[k], lower, upper), upper[k])));
    this.lowerRows.push(lower);
    this.upperColumns.push(this.forwards(column));
  }

  solve(right: Row): Row {
    const { ar, upperColumns } = this;
    const x = this.forwards(right);
    for (let k = x.length - 1; k >= 0; k--) {
      x[k] = ar.div(x[k], upperColumns[k][k]);
      for (let t = 0; t < k; t++) x[t] = ar.sub(x[t], ar.mul(upperColumns[k][t], x[k]));
    }
    return x;
  }
}

/**
 * For any number of rows, with zero beyond them, and zero at the points of a coast, where the equation no longer holds.
 * The first step is the rectangle's own solution. Then each point has two: the solution for a unit charge there, and the
 * solution that is zero at all the points so far.
 *
 * @param problem The right side `y`, as a list of rows, and the coefficients `a`, `b` and `c` along a row.
 * @param coast The points, each as `[i, j]` for `y[j][i]`.
 * @throws RangeError if a point is not one of the grid's, or is given twice.
 */
export function* capacitance(
  problem: PoissonProblem,
  coast: readonly (readonly [i: number, j: number])[],
): Algorithm<number[][]> {
  const system = new BlockSystem(new Arithmetic(), problem);
  const { ar, y, zero } = system;
  coast.forEach(([i, j], k) => {
    if (y[j]?.[i] === undefined) throw new RangeError(`The coast's point [${i}, ${j}] is not one of the grid's`);
    if (coast.findIndex((point) => point[0] === i && point[1] === j) < k)
      throw new RangeError(`The coast has the point [${i}, ${j}] twice`);
  });
  const onCoast = (x: Row[]) => coast.map(([i, j]) => x[j][i]);

  const free = solveRectangle(system, y);
  yield ar.step("The rectangle's solution", free);
  const wanted = onCoast(free).map((value) => -value);
  const columns: Row[] = [];
  const factors = new Factors(ar);

  for (const [k, [i, j]] of coast.entries()) {
    const unit = y.map((_, row) => (row === j ? tabulate(zero.length, (at) => +(at === i)) : zero));
    const response = solveRectangle(system, unit);
    yield ar.step(`A unit charge at point ${k + 1}`, response);

    const row = columns.map((column) => column[k]);
    columns.push(onCoast(response));
    factors.extend(row, columns[k].slice(0, k + 1));
    const charged = y.map((values) => [...values]);
    factors.solve(wanted.slice(0, k + 1)).forEach((charge, t) => {
      const [at, line] = coast[t];
      charged[line][at] = ar.add(charged[line][at], charge);
    });
    yield ar.step(`Zero at ${k + 1} of the ${coast.length} points`, solveRectangle(system, charged));
  }
}
