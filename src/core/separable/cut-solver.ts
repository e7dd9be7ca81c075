// The separable solver for an axis whose length is awkward to transform. The method is our own. It is O(N log N), takes
// up to three sweeps where fourier.ts takes one, and is chosen by cuts.ts if every piece is diagonally dominant.
//
// Write the system as A·u = f, and hold u at zero on up to three rows, the cuts. What lies between them is then pieces
// of convenient length, each solved by a sine transform. Their solution u₀ leaves a residual r on the cuts alone, so
//
//     u = u₀ + A⁻¹r,   and on cut i,   uᵢ = Σₖ φₖ(i)·(L − λₖ)⁻¹ Σⱼ wⱼ·φₖ(j)·rⱼ / ‖φₖ‖²,
//
// where φₖ and λₖ are the modes of the whole axis, L is the other axis's operator, and w the trapezoidal weights. That
// needs the whole axis's transform only at the cuts, as plain sums, and grids/poles.ts can often shorten those. With u
// known there, the pieces are solved again. Both their solves are done in modes, so each piece is transformed once each way.

import type { Grid } from "../grids/grid";
import { LANES, type Line, type StoredLine, solveRows } from "../grids/line";
import { fewerPoles, isNearlySymmetric } from "../grids/poles";
import { type List, tabulate } from "../math/lists";
import { bytes, heap, kernels, persist, scoped, scratch, wholeLines } from "../runtime/memory";
import { run } from "../transforms/plan";
import type { MeanSolver } from "./fourier";
import { type Basis, type Wave, basisOf, modesAt, panelsOf, quadratureWeight, smoothestFirst } from "./wave";

/** Rows `pitch` apart from cell `at`. */
interface Rows {
  at: number;
  pitch: number;
}

/** A matrix with a row for each mode and `width` columns, of which the first are for the cuts. */
interface Table {
  at: number;
  width: number;
}

interface Piece {
  start: number;
  size: number;
  basis: Basis;
  /**
   * `order` lists the positions of the piece's modes in the order in which they are swept. `storedOrder` is the address
   * of that list in the kernels' memory, and `shifts` is the address of the modes' shifts in the same order.
   */
  order: Float64Array;
  storedOrder: number;
  shifts: number;
  /** In that order, each mode's values next to each cut, and last its mean over the whole axis. */
  values: Table;
  /** The amplitude of each mode that a 1 next to each cut has. */
  amplitudes: Table;
}

const tableOf = (columns: List[]): Table => ({
  width: columns.length,
  at: persist(
    tabulate(columns.length * columns[0].length, (k) => columns[k % columns.length][Math.floor(k / columns.length)]),
  ),
});

const shiftsOf = (eigenvalues: List, coupling: number): number =>
  persist(tabulate(eigenvalues.length + 1, (k) => coupling * eigenvalues[Math.min(k, eigenvalues.length - 1)]));

function pieceOf(wave: Wave, cuts: number[], start: number, size: number): Piece {
  const own: Wave = { size, coupling: wave.coupling, lower: "odd", upper: "odd", staggered: false };
  const [basis, order] = [basisOf(own), smoothestFirst(own)];
  // The modes' order and signs are the transform's own, so they are found by running it.
  const analysed = (value: (row: number) => number) =>
    scoped(() => {
      const at = scratch(size + 1);
      for (let j = 0; j < size; j++) heap()[at + j] = value(start + j);
      run(basis.analyse, at, 0, 1, 1);
      return heap().slice(at, at + size);
    });
  const isBeside = (row: number, cut: number) =>
    Math.abs(row - cut) === 1 || (wave.lower === "periodic" && row - cut === wave.size - 1);
  const amplitudes = cuts.map((cut) => analysed((row) => +isBeside(row, cut)));
  const total = panelsOf(wave);
  // The synthesis is the transpose of the analysis, but for this factor.
  const values = [...amplitudes, analysed(() => 1 / total)].map((column) =>
    order.map((place) => 2 * (size + 1) * column[place]),
  );
  return {
    start,
    size,
    basis,
    order,
    storedOrder: persist(order),
    shifts: shiftsOf(
      order.map((place) => basis.eigenvalues[place]),
      wave.coupling,
    ),
    values: tableOf(values),
    amplitudes: tableOf(amplitudes),
  };
}

/** The sum for u on the cuts. Each term solves for a blend of the residuals, and adds some of that to each cut. */
interface Sum {
  count: number;
  shifts: number;
  blends: Table;
  shares: Table;
}

/** Builds the sum for u on the cuts. If the constant function is a mode, it is the first term. */
function sumOf(wave: Wave, cuts: number[], mayShorten: boolean): Sum {
  const { eigenvalues, norms, columns } = modesAt(wave, cuts);
  const duals = columns.map((column) => column.map((value, k) => value / norms[k]));
  const stored = (poles: List, blends: List[], shares: List[]): Sum => ({
    count: poles.length,
    shifts: shiftsOf(poles, wave.coupling),
    blends: tableOf(blends),
    shares: tableOf(shares),
  });
  const fewer = mayShorten ? fewerPoles(eigenvalues, wave.size / cuts.length) : undefined;
  if (!fewer) return stored(eigenvalues, duals, columns);
  // A new pole's weights are a full matrix, so it takes a term for each cut.
  const first = +(eigenvalues[0] === 0);
  const terms = (constant: number, list: (cut: number) => number[]) => [
    ...(first ? [constant] : []),
    ...cuts.flatMap((_, cut) => list(cut).slice(first)),
  ];
  return stored(
    terms(0, () => fewer.poles),
    duals.map((dual, j) => terms(dual[0], (cut) => fewer.poles.map(() => +(cut === j)))),
    columns.map((column) => terms(column[0], (cut) => fewer.reweigh(column.map((value, k) => value * duals[cut][k])))),
  );
}

/** Calls `visit` for each panel of the terms from `first` up to `end`. One that is not full comes first, as in `solveRows`. */
function inPanels(first: number, end: number, visit: (start: number, count: number) => void): void {
  for (let count = ((end - first - 1) % LANES) + 1; first < end; first += count, count = LANES) visit(first, count);
}

export class CutSolver {
  readonly extraRows = 0;
  private readonly pieces: Piece[];
  private readonly sum: Sum;
  /**
   * `means` holds the trapezoidal weights divided by their sum, to take a mean. `ones` is all ones, to add a mean back.
   */
  private readonly means: Table;
  private readonly ones: Table;
  /** What multiplies the second difference at each place along a row. */
  private readonly couplings: number;

  constructor(
    private readonly line: Pick<StoredLine, "address" | "size">,
    operator: Line<List>,
    private readonly wave: Wave,
    private readonly cuts: number[],
  ) {
    const bounds = [-1, ...cuts, wave.size];
    this.pieces = bounds
      .slice(1)
      .flatMap((end, k) => (end - bounds[k] > 1 ? pieceOf(wave, cuts, bounds[k] + 1, end - bounds[k] - 1) : []));
    this.sum = sumOf(wave, cuts, isNearlySymmetric(operator));
    const weights = operator.weight;
    this.means = tableOf([tabulate(wave.size, (row) => quadratureWeight(wave, row) / panelsOf(wave))]);
    this.ones = tableOf([tabulate(wave.size, () => 1)]);
    this.couplings = persist(
      tabulate(line.size, (i) => wave.coupling * weights[Math.floor((i * weights.length) / line.size)]),
    );
  }

  /** Adds to the first `width` of the `few` rows the sums of `count` rows of `many`, by the table's rows from `first`. */
  private gather(few: Rows, many: Rows, count: number, table: Table, first: number, width = table.width): void {
    const [weights, step] = [bytes(table.at + first * table.width), bytes(table.width)];
    kernels().combineRows(
      bytes(few.at),
      bytes(few.pitch),
      width,
      bytes(many.at),
      bytes(many.pitch),
      count,
      weights,
      bytes(1),
      step,
      this.line.size,
      0,
    );
  }

  /** The transpose of `gather`. With `clear`, the rows of `many` start as zero. */
  private spread(many: Rows, count: number, few: Rows, table: Table, first: number, clear = false): void {
    const [weights, step] = [bytes(table.at + first * table.width), bytes(table.width)];
    kernels().combineRows(
      bytes(many.at),
      bytes(many.pitch),
      count,
      bytes(few.at),
      bytes(few.pitch),
      table.width,
      weights,
      step,
      bytes(1),
      this.line.size,
      +clear,
    );
  }

  /**
   * Solves in place. If `mean` is given, it solves for the constant mode, and this method solves for the other modes.
   */
  solve(grid: Grid, mean?: MeanSolver): void {
    const { line, cuts, pieces, wave, couplings, sum } = this;
    const { pitch, lanes } = grid;
    const rowsFrom = (row: number): Rows => ({ at: grid.at + row * pitch, pitch });
    const zeros = (count: number): Rows => {
      const rows = { at: scratch(count * wholeLines(line.size)), pitch: wholeLines(line.size) };
      heap().fill(0, rows.at, rows.at + count * rows.pitch);
      return rows;
    };
    const [near, onCuts, average] = [zeros(cuts.length + 1), zeros(cuts.length), zeros(2)];
    const panel = { at: scratch(LANES * Math.max(pitch, near.pitch)), pitch };
    const negated = { ...average, at: average.at + average.pitch };
    if (mean) {
      this.gather(average, rowsFrom(0), wave.size, this.means, 0);
      kernels().scaleRow(bytes(negated.at), line.size, -1, bytes(average.at));
      this.spread(rowsFrom(0), wave.size, negated, this.ones, 0);
      mean(average.at);
    }

    for (const { start, size, basis, order, shifts, values } of pieces) {
      run(basis.analyse, rowsFrom(start).at, 0, pitch, lanes);
      inPanels(0, size, (k, count) => {
        for (let lane = 0, cells = heap(); lane < count; lane++) {
          const row = grid.at + (start + order[k + lane]) * pitch;
          cells.copyWithin(panel.at + lane * pitch, row, row + line.size);
        }
        solveRows(line, shifts + k, panel.at, pitch, count);
        this.gather(near, panel, count, values, k, cuts.length + (mean ? 1 : 0));
      });
    }

    for (let c = 0, cells = heap(); c < cuts.length; c++) {
      const [own, residual, weight] = [rowsFrom(cuts[c]).at, near.at + c * near.pitch, quadratureWeight(wave, cuts[c])];
      for (let i = 0; i < line.size; i++)
        cells[residual + i] = weight * cells[own + i] - cells[couplings + i] * cells[residual + i];
    }
    inPanels(mean ? 1 : 0, sum.count, (k, count) => {
      this.spread(panel, count, near, sum.blends, k, true);
      solveRows(line, sum.shifts + k, panel.at, pitch, count);
      this.gather(onCuts, panel, count, sum.shares, k);
    });
    // The constant mode of A⁻¹r is what cancels that of u₀.
    const meanOfPieces = near.at + cuts.length * near.pitch;
    for (let c = 0, cells = heap(); c < cuts.length; c++)
      for (let i = 0, own = rowsFrom(cuts[c]).at, found = onCuts.at + c * onCuts.pitch; i < line.size; i++) {
        cells[own + i] = cells[found + i] - cells[meanOfPieces + i];
        cells[found + i] = -cells[couplings + i] * cells[own + i];
      }

    for (const { start, size, basis, storedOrder, shifts, amplitudes } of pieces) {
      const rows = rowsFrom(start);
      this.spread(rows, size, onCuts, amplitudes, 0);
      solveRows(line, shifts, rows.at, pitch, size, storedOrder);
      run(basis.synthesise, rows.at, 0, pitch, lanes);
    }
    if (mean) this.spread(rowsFrom(0), wave.size, average, this.ones, 0);
  }
}
