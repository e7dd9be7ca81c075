// Hockney's Fourier analysis. A sine transform across the rows leaves one independent tridiagonal system for each mode.

import { type Algorithm, Arithmetic, finish, tabulate } from "./arithmetic";
import { berglandWith } from "./bergland";
import { BlockSystem, type PoissonProblem, type Row } from "./block-system";

/** 2·Σ rows[j]·sin(πjk/n) for j, k = 1..n − 1: the imaginary part of the transform of the odd extension. */
function sineTransform(ar: Arithmetic, rows: Row[]): Row[] {
  const columns = rows[0].map((_, i) => {
    const column = rows.map((row) => row[i]);
    return finish(berglandWith(ar, [0, ...column, 0, ...column.map((value) => -value).reverse()])).state;
  });
  return tabulate(rows.length, (k) => columns.map((spectrum) => spectrum[spectrum.length - 1 - k]));
}

/** Solves the system for rows h apart, given its right side. */
export function* inSineModes(system: BlockSystem, h: number, rows: Row[]): Algorithm<Row[]> {
  const { ar } = system;
  const n = rows.length + 1;
  const modes = sineTransform(ar, rows);
  yield ar.step("The right side of each mode", modes);
  const solved = modes.map((mode, k) => system.solve(h, mode, k + 1, 2 * n).map((value) => ar.div(value, 2 * n)));
  yield ar.step("The solution of each mode", solved);
  yield ar.step("The modes summed", sineTransform(ar, solved));
}

/**
 * Hockney's Fourier analysis. For 2^k − 1 rows, with zero beyond them.
 *
 * @param problem The right side `y`, as a list of rows, and the coefficients `a`, `b` and `c` along a row.
 */
export function* fourierAnalysis(problem: PoissonProblem): Algorithm<number[][]> {
  const system = new BlockSystem(new Arithmetic(), problem);
  system.intervals(1);
  yield system.ar.step("The right side", system.y);
  yield* inSineModes(system, 1, system.y);
}
