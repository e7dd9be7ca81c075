// The separable solver for an axis whose length is awkward to transform. The method is our own. It is O(N log N), takes
// three sweeps where fourier.ts takes one, and is chosen by cuts.ts if every piece is diagonally dominant.
//
// Write the system as A·u = f, and hold u at zero on up to three rows, the cuts. What lies between them is then pieces
// of convenient length, each solved by a sine transform. Their solution u₀ leaves a residual r on the cuts alone, so
//
//     u = u₀ + A⁻¹r,   and on cut i,   uᵢ = Σₖ φₖ(i)·(L − λₖ)⁻¹ Σⱼ wⱼ·φₖ(j)·rⱼ / ‖φₖ‖²,
//
// where φₖ and λₖ are the modes of the whole axis, L is the other axis's operator, and w the trapezoidal weights. That
// needs the whole axis's transform only at the cuts, as plain sums. With u known there, the pieces are solved again. Both
// their solves are done in modes, so each piece is transformed once each way.

import type { Grid } from "../grids/grid";
import { LANES, type StoredLine, solveRows } from "../grids/line";
import { type List, tabulate } from "../math/lists";
import { bytes, heap, kernels, persist, scoped, scratch, wholeLines } from "../runtime/memory";
import { run } from "../transforms/plan";
import type { MeanSolver } from "./fourier";
import { type Basis, type Wave, basisOf, modesAt, panelsOf, quadratureWeight } from "./wave";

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
  shifts: number;
  /** Each mode's values next to each cut, and last its mean over the whole axis. */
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

const shiftsOf = (eigenvalues: Float64Array, coupling: number): number =>
  persist(tabulate(eigenvalues.length + 1, (k) => coupling * eigenvalues[Math.min(k, eigenvalues.length - 1)]));

function pieceOf(wave: Wave, cuts: number[], start: number, size: number): Piece {
  const basis = basisOf({ size, coupling: wave.coupling, lower: "odd", upper: "odd", staggered: false });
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
    column.map((value) => 2 * (size + 1) * value),
  );
  return {
    start,
    size,
    basis,
    shifts: shiftsOf(basis.eigenvalues, wave.coupling),
    values: tableOf(values),
    amplitudes: tableOf(amplitudes),
  };
}

export class CutSolver {
  readonly extraRows = 0;
  private readonly pieces: Piece[];
  private readonly shifts: number;
  /** The whole axis's modes at the cuts: as they are, and over their squared norms. */
  private readonly modes: Table;
  private readonly duals: Table;
  /** The trapezoidal weights over their sum, and ones. */
  private readonly means: Table;
  private readonly ones: Table;
  /** What multiplies the second difference at each place along a row. */
  private readonly couplings: number;

  constructor(
    private readonly line: Pick<StoredLine, "address" | "size">,
    weights: List,
    private readonly wave: Wave,
    private readonly cuts: number[],
  ) {
    const bounds = [-1, ...cuts, wave.size];
    this.pieces = bounds
      .slice(1)
      .flatMap((end, k) => (end - bounds[k] > 1 ? pieceOf(wave, cuts, bounds[k] + 1, end - bounds[k] - 1) : []));
    const { eigenvalues, norms, columns } = modesAt(wave, cuts);
    this.shifts = shiftsOf(eigenvalues, wave.coupling);
    this.modes = tableOf(columns);
    this.duals = tableOf(columns.map((column) => column.map((value, k) => value / norms[k])));
    this.means = tableOf([tabulate(wave.size, (row) => quadratureWeight(wave, row) / norms[0])]);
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

  /** Solves in place. If `mean` is given, it takes charge of the constant mode, and the rest is solved without it. */
  solve(grid: Grid, mean?: MeanSolver): void {
    const { line, cuts, pieces, wave, couplings } = this;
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

    for (const { start, size, basis, shifts, values } of pieces) {
      run(basis.analyse, rowsFrom(start).at, 0, pitch, lanes);
      for (let k = 0; k < size; k += LANES) {
        const [count, { at }] = [Math.min(LANES, size - k), rowsFrom(start + k)];
        heap().copyWithin(panel.at, at, at + (count - 1) * pitch + line.size);
        solveRows(line, shifts + k, panel.at, pitch, count);
        this.gather(near, panel, count, values, k, cuts.length + (mean ? 1 : 0));
      }
    }

    /** Calls `visit` for each place along each cut, with its cells in the grid and in the rows for the cuts. */
    const alongCuts = (visit: (cells: Float64Array, own: number, few: number, i: number, weight: number) => void) =>
      cuts.forEach((row, c) => {
        const [cells, weight] = [heap(), quadratureWeight(wave, row)];
        for (let i = 0; i < line.size; i++) visit(cells, grid.at + row * pitch + i, c * near.pitch + i, i, weight);
      });
    alongCuts(
      (cells, own, few, i, weight) =>
        (cells[near.at + few] = weight * cells[own] - cells[couplings + i] * cells[near.at + few]),
    );
    for (let k = mean ? 1 : 0; k < wave.size; k += LANES) {
      const count = Math.min(LANES, wave.size - k);
      this.spread(panel, count, near, this.duals, k, true);
      solveRows(line, this.shifts + k, panel.at, pitch, count);
      this.gather(onCuts, panel, count, this.modes, k);
    }
    // The constant mode of A⁻¹r is what cancels that of u₀.
    const meanOfPieces = near.at + cuts.length * near.pitch;
    alongCuts((cells, own, few, i) => {
      cells[own] = cells[onCuts.at + few] - cells[meanOfPieces + i];
      cells[onCuts.at + few] = -cells[couplings + i] * cells[own];
    });

    for (const { start, size, basis, shifts, amplitudes } of pieces) {
      for (let k = 0; k < size; k += LANES) {
        const [count, rows] = [Math.min(LANES, size - k), rowsFrom(start + k)];
        this.spread(rows, count, onCuts, amplitudes, k);
        solveRows(line, shifts + k, rows.at, pitch, count);
      }
      run(basis.synthesise, rowsFrom(start).at, 0, pitch, lanes);
    }
    if (mean) this.spread(rowsFrom(0), wave.size, average, this.ones, 0);
  }
}
