// Boisvert's compact schemes of nine and nineteen points, by Fourier analysis.
//
// In second differences the operator is total + β·ΣD + diagonal·Σ(products of two D). For each mode in y and z it is thus
// a multiple of Dx plus a constant, and dividing by that multiple leaves the usual shifted tridiagonal system.
//
// It is the method of HFFT (Boisvert 1987), and costs O(N log N) for N points, as the five-point scheme does.

import { tabulate } from "../math/lists";
import { bytes, heap, persist, kernels } from "../runtime/memory";
import { inCore, planFor } from "../runtime/plans";
import { AXIS_KEY, type Axis, axisKey, discretise, unknownsOf, waveOf } from "../separable/axis";
import { inModes } from "../separable/fourier";
import { type Block, type Grid, newGrid, store } from "../grids/grid";
import { LINE_CELLS, storeLine, solveRows } from "../grids/line";
import { MeanProblem } from "../separable/mean";
import { basisOf } from "../separable/wave";
import { reserveCompact, unitAxis } from "./needs";
import { type CompactProblem, firstUnknown, weightsOf } from "./problem";
import { addSides, spansOf, storeSides } from "./sides";
import { setSource } from "./source";

/**
 * A multiple of Dx that vanishes is replaced by this, which changes nothing but keeps the division finite. The figure
 * is not tuned.
 */
const VANISHING = 1e-30;

function build(problem: CompactProblem, axes: Axis[], singular: boolean) {
  const { total, axial, diagonal } = weightsOf(problem);
  const beta = axial + 2 * (axes.length - 1) * diagonal;
  const sizes = axes.map(unknownsOf);
  const waves = axes.slice(1).map((axis, d) => waveOf(axis, sizes[d + 1]));
  reserveCompact(axes, problem.order, singular ? LINE_CELLS * sizes[0] : 0);
  const bases = waves.map(basisOf);
  const gains = new Float64Array(sizes[1] * (sizes[2] ?? 1));
  const shifts = new Float64Array(gains.length + 1).fill(1);
  let mode = 0;
  for (const y of bases[0].eigenvalues)
    for (const z of bases[1]?.eigenvalues ?? [0]) {
      const multiple = beta - diagonal * (y + z) || VANISHING;
      shifts[mode] = (beta * (y + z) - diagonal * y * z - total) / multiple;
      gains[mode++] = 1 / multiple;
    }
  const mean = singular ? new MeanProblem(axes[0], 0, 1) : undefined;
  return {
    sizes,
    bases,
    line: storeLine(discretise(axes[0]).line),
    shifts: persist(shifts),
    gains,
    spans: spansOf(problem),
    mean,
  };
}

function removePlainMean({ at, sizes, pitch, plane }: Grid): void {
  const cells = heap();
  const rows = tabulate(sizes[1] * sizes[2], (r) => at + (r % sizes[1]) * pitch + Math.floor(r / sizes[1]) * plane);
  let sum = 0;
  for (const row of rows) for (let i = 0; i < sizes[0]; i++) sum += cells[row + i];
  const mean = sum / (rows.length * sizes[0]);
  for (const row of rows) for (let i = 0; i < sizes[0]; i++) cells[row + i] -= mean;
}

/** Stores u in `result`, which may hold g. For a singular problem, returns what was added to each scaled right side. */
export function solveCompact(problem: CompactProblem, result: Block): number | undefined {
  return inCore(() => {
    const axes = problem.axes.map(({ lines, sides }) => unitAxis(lines, sides[0].closure, sides[1].closure));
    const longest = problem.h * Math.max(...axes.map(({ panels }) => panels));
    const singular =
      Math.abs(problem.lambda) * longest * longest < Number.EPSILON &&
      axes.every(({ lower, upper }) => lower !== "value" && upper !== "value");
    if (singular) problem = { ...problem, lambda: 0 };
    const key = new Float64Array(3 + AXIS_KEY * axes.length);
    key.set([problem.order, weightsOf(problem).mu, +singular]);
    axes.forEach((axis, d) => axisKey(axis, key, 3 + AXIS_KEY * d));
    const { sizes, bases, line, shifts, gains, spans, mean } = planFor("compact", key, () =>
      build(problem, axes, singular),
    );

    const grid = newGrid([sizes[0], sizes[1], sizes[2] ?? 1]);
    setSource(problem, grid);
    addSides(problem, spans, grid);
    let added: number | undefined;
    inModes(bases, grid, (at, pitch, rows, sheet) => {
      for (let r = 0, row = at; r < rows; r++, row += pitch)
        kernels().scaleRow(bytes(row), sizes[0], gains[sheet * rows + r], bytes(row));
      const first = mean && sheet === 0 ? 1 : 0;
      if (mean && first) added = 0 - mean.solve(at, [0, 0]).perturbation / gains[0];
      solveRows(line, shifts + sheet * rows + first, at + first * pitch, pitch, rows - first);
    });
    if (singular) removePlainMean(grid);
    store(
      { ...result, start: problem.axes.reduce((start, axis, d) => start + firstUnknown(axis) * result.strides[d], 0) },
      grid,
    );
    storeSides(problem, spans, result);
    return added;
  });
}
