// A "line" is a tridiagonal operator along one axis. It is stored in terms of differences between neighbours, so that a
// row which should sum to zero does so exactly.
//
// Every separable solver comes down to solving a line at many shifts of its diagonal, at O(n) for each right side. This
// file finds the shifts at which a line is diagonally dominant. At those, kernels/tridiagonal.ts uses a "sweep", which
// is elimination without pivoting; at the others it pivots.

import { LONG_LINE } from "../limits";
import type { List } from "../math/lists";
import type { Values } from "../runtime/copy";
import { LineLayout, PANEL_LANES, ROOM_FOR_PIVOTING, ROOM_PER_LANE, RowLayout } from "../runtime/interface.generated";
import { type Bytes, CELL, bytes, heap, persistent, kernels } from "../runtime/memory";
import { isWorthSharing, shareOut, workspace } from "../runtime/share";

/** Row i is below·(x[i−1] − x[i]) + above·(x[i+1] − x[i]) − (excess + shift·weight)·x[i]. */
export interface Line<Column extends List = number[]> {
  size: number;
  /**
   * Whether the line is periodic. If not, the first `below` and the last `above` are zero. A cyclic line has two rows
   * or more.
   */
  cyclic: boolean;
  below: Column;
  above: Column;
  excess: Column;
  weight: Column;
  /** For a singular line whose last equation may not be dropped: the row to drop instead. See singular.ts. */
  ground?: number;
  /**
   * The range of the sizes of its rows. It is recorded only for a caller's own coefficients, whose sizes may vary
   * widely.
   */
  sizes?: { least: number; median: number; greatest: number };
  /** The size of the other axes' terms in the same equations. */
  background?: number;
  /**
   * How far a shift must lie beyond each bound of dominance for a sweep to be safe, as a fraction of each row's size.
   */
  margins?: readonly [upward: number, downward: number];
  /** For a complex line, the imaginary parts of `below`, `above` and `excess`. Weights and shifts are real. */
  imaginary?: Line<List>;
}

/** The rows a[i]·x[i−1] + b[i]·x[i] + c[i]·x[i+1]. Unless they are cyclic, a[0] and the last c do not count. */
export interface Diagonals {
  size: number;
  cyclic: boolean;
  a: Values;
  b: Values;
  c: Values;
  /** Their imaginary parts, if they are complex. */
  imaginary?: Diagonals;
}

/** The number of reals in one right side. Those of a complex line are interleaved, real part first. */
export const realsOf = ({ size, imaginary }: { size: number; imaginary?: object }): number =>
  imaginary ? 2 * size : size;

/**
 * How far from zero rounding can leave the sum of a row, relative to its entries. It allows for a few roundings, and is
 * not tuned.
 */
export const ROUNDING = 4 * Number.EPSILON;

export const filled = (size: number, value: number): number[] => new Array<number>(size).fill(value);

/** The cache key of a line: the numbers in `start`, followed by the line's own. It may append to `start` in place. */
export function keyOf({ size, cyclic, a, b, c, imaginary }: Diagonals, start: number[] = []): List {
  // No size is negative, so −1 marks a complex line.
  if (imaginary) start = start.concat(-1, Array.from(keyOf(imaginary)));
  let at = start.push(size, +cyclic);
  let key: List = start;
  if (size > LONG_LINE) (key = new Float64Array(at + 3 * size)).set(start);
  for (let i = 0; i < size; i++) {
    key[at++] = cyclic || i > 0 ? a[i] : 0;
    key[at++] = b[i];
    key[at++] = cyclic || i < size - 1 ? c[i] : 0;
  }
  return key;
}

/** a + b + c, with the rounding error of the first sum put back. */
function sumOfThree(a: number, b: number, c: number): number {
  const sum = a + c;
  const part = sum - a;
  return sum + b + (a - (sum - part) + (c - part));
}

/** Converts diagonals to a line. If every row sums to zero but for rounding, the line is made exactly singular. */
export function lineOf({ size, cyclic, a, b, c, imaginary }: Diagonals): Line {
  const below = Array.from({ length: size }, (_, i) => (cyclic || i > 0 ? +a[i] : 0));
  const above = Array.from({ length: size }, (_, i) => (cyclic || i < size - 1 ? +c[i] : 0));
  const excess = below.map((_, i) => 0 - sumOfThree(below[i], +b[i], above[i]));
  if (excess.every((value, i) => Math.abs(value) <= ROUNDING * Math.abs(b[i]))) excess.fill(0);
  return { size, cyclic, below, above, excess, weight: filled(size, 1), imaginary: imaginary && lineOf(imaginary) };
}

export const isSingular = (line: Line<List>): boolean =>
  line.excess.every((value) => value === 0) && (!line.imaginary || isSingular(line.imaginary));

/** A line that is part of a plan. It is diagonally dominant at shifts from `dominantFrom` up, and from `dominantTo` down. */
export interface StoredLine extends Line<List> {
  address: Bytes;
  dominantFrom: number;
  dominantTo: number;
}

/** The size of row i, which is the scale for judging whether one of its entries is negligible. */
export const rowSize = ({ below, above, excess, imaginary }: Line<List>, i: number): number =>
  Math.abs(below[i]) + Math.abs(above[i]) + Math.abs(excess[i]) + (imaginary ? rowSize(imaginary, i) : 0);

/**
 * How large the real part of a complex row's diagonal must be for dominance: −∞ if the imaginary part is enough. A row
 * that is within rounding of the bound counts as not dominant, so that a singular system is never swept.
 */
function complexReach(line: Line<List>, { below, above, excess }: Line<List>, i: number): number {
  const size = rowSize(line, i) || 1;
  const modulus = (re: number, im: number) => Math.sqrt((re / size) * (re / size) + (im / size) * (im / size));
  const couplings = modulus(line.below[i], below[i]) + modulus(line.above[i], above[i]) + 4 * ROUNDING;
  const damping = Math.abs(below[i] + above[i] + excess[i]) / size;
  return damping > couplings ? -Infinity : size * Math.sqrt((couplings - damping) * (couplings + damping));
}

/**
 * Row i is dominant from this shift up (side 1) or down (side −1). A real row that is within rounding of the bound
 * counts as dominant.
 */
export function dominanceBound(line: Line<List>, i: number, side: number): number {
  const { below, above, excess, weight, imaginary } = line;
  const reach = imaginary
    ? complexReach(line, imaginary, i)
    : (Math.abs(below[i]) + Math.abs(above[i])) * (1 - ROUNDING);
  return (side * reach - (below[i] + above[i]) - excess[i]) / weight[i];
}

function dominance(line: Line<List>): { dominantFrom: number; dominantTo: number } {
  let dominantFrom = -Infinity;
  let dominantTo = Infinity;
  for (let i = 0; i < line.size; i++) {
    dominantFrom = Math.max(dominantFrom, dominanceBound(line, i, 1) + (line.margins?.[0] ?? 0) * rowSize(line, i));
    dominantTo = Math.min(dominantTo, dominanceBound(line, i, -1) - (line.margins?.[1] ?? 0) * rowSize(line, i));
  }
  return { dominantFrom, dominantTo };
}

/** The line with its ground row tied to zero, as strongly as that row is tied to its neighbours. */
function grounded(line: Line<List>, ground: number): Line<List> {
  const strength = (line.below[ground] + line.above[ground] < 0 ? -1 : 1) * rowSize(line, ground);
  return { ...line, excess: line.excess.with(ground, strength), ground: undefined };
}

function uniformTo({ size, below, above, excess, weight }: Line<List>): number {
  const isLikeFirst = (i: number) =>
    below[i] === above[1] && above[i] === above[1] && excess[i] === excess[1] && weight[i] === weight[1];
  let end = 1;
  while (above[1] !== 0 && end < size - 1 && isLikeFirst(end)) end++;
  return end;
}

/** The cells that `storeLine` takes for each row. */
export const LINE_CELLS = RowLayout.bytes / CELL;

export function storeLine(line: Line<List>): StoredLine {
  const twin = line.ground === undefined ? 0 : storeLine(grounded(line, line.ground)).address;
  const imaginary = line.imaginary ? storeLine(line.imaginary).address : 0;
  const at = persistent(LineLayout.bytes / CELL + LINE_CELLS * line.size);
  const cells = heap();
  const bounds = dominance(line);
  const header = {
    size: line.size,
    cyclic: +line.cyclic,
    ...bounds,
    grounded: twin,
    background: line.background ?? 0,
    uniformTo: uniformTo(line),
    imaginary,
  };
  for (const [name, value] of Object.entries(header))
    cells[at + LineLayout[name as keyof typeof header] / CELL] = value;
  for (const name of ["below", "above", "excess", "weight"] as const) {
    const [first, values] = [at + (LineLayout.bytes + RowLayout[name]) / CELL, line[name]];
    for (let i = 0; i < line.size; i++) cells[first + LINE_CELLS * i] = values[i];
  }
  return { ...line, address: bytes(at), ...bounds };
}

/** The number of systems that are swept together. Such a group is a "panel", and each system takes one "lane" of it. */
export const LANES = PANEL_LANES;

/** Cells for a panel of systems of `size` unknowns, with its work space. */
export const panelCells = (size: number, lanes = LANES): number => size * (ROOM_PER_LANE * lanes + ROOM_FOR_PIVOTING);

/**
 * Solves a line for each of `count` right sides, which are rows `pitch` apart from cell `at`.
 * Their shifts start at cell `shifts`, and one more must be readable. `size` counts the reals in a right side. If
 * `order` is given, the numbers of the rows are listed from that cell.
 */
export function solveRows(
  { address, size }: Pick<StoredLine, "address" | "size">,
  shifts: number,
  at: number,
  pitch: number,
  count: number,
  order = 0,
): void {
  const panels = Math.ceil(count / LANES);
  if (isWorthSharing(count * size, panels))
    return shareOut(panels, count * size, (k) => {
      // Split the rows into the same panels as the kernel would. Only the first may be short.
      const end = count - (panels - 1 - k) * LANES;
      const start = Math.max(0, end - LANES);
      solveRows(
        { address, size },
        shifts + start,
        order ? at : at + start * pitch,
        pitch,
        end - start,
        order && order + start,
      );
    });
  const panel = workspace(panelCells(size, Math.min(LANES, count + (count & 1))));
  kernels().solveRows(address, bytes(shifts), bytes(at), bytes(pitch), count, bytes(order), panel);
}
