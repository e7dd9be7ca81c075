// Copies a two-dimensional block of values, a "sheet", between a caller's array and the kernels' memory. The elements
// between its rows are not touched.

import { bytes, CELLS_IN_LINE, heap, kernels, transient, viewOf, wholeLines } from "./memory";

/** The arrays that callers keep reals in. */
export type Values = Float64Array | Float32Array | number[];

/** Element (c, r) of a sheet is `values[start + c·across + r·down]`. In memory it is cell `at + c + r·pitch`. */
export interface Sheet {
  columns: number;
  rows: number;
  across: number;
  down: number;
  pitch: number;
}

/** Below this length a loop costs less than making a view. An estimate, with no measurement on record. */
const SHORT_RUN = 24;
/** The number of columns that are transposed at a time. */
const STRIP = CELLS_IN_LINE;

/**
 * The pitch is the distance in cells from one row to the next. This returns a pitch of an odd number of cache lines, so
 * that the rows of a panel spread over all the sets of a cache.
 */
export function paddedPitch(columns: number): number {
  return columns < CELLS_IN_LINE ? columns : wholeLines(columns) | CELLS_IN_LINE;
}

export function runIn(values: Values, start: number, step: number, count: number, at: number): void {
  const cells = heap();
  if (step !== 1 || count < SHORT_RUN || Array.isArray(values))
    for (let k = 0; k < count; k++) cells[at + k] = values[start + k * step];
  else cells.set(count === values.length ? values : values.subarray(start, start + count), at);
}

export function runOut(values: Values, start: number, step: number, count: number, at: number): void {
  const cells = heap();
  if (step !== 1 || count < SHORT_RUN || Array.isArray(values))
    for (let k = 0; k < count; k++) values[start + k * step] = cells[at + k];
  else values.set(viewOf(at, count), start);
}

/** Copies a sheet whose columns are contiguous in the caller's array. */
function copyTransposed(inward: boolean, values: Values, start: number, sheet: Sheet, at: number): void {
  const { columns, rows, across, pitch } = sheet;
  const strip = transient(STRIP * rows);
  for (let c = 0; c < columns; c += STRIP) {
    const width = Math.min(STRIP, columns - c);
    const turned = { columns: rows, rows: width, across: 1, down: across, pitch: rows };
    if (!inward) kernels().transpose(bytes(at + c), bytes(pitch), bytes(strip), bytes(rows), rows, width);
    copy(inward, values, start + c * across, turned, strip);
    if (inward) kernels().transpose(bytes(strip), bytes(rows), bytes(at + c), bytes(pitch), width, rows);
  }
}

function copy(inward: boolean, values: Values, start: number, sheet: Sheet, at: number): void {
  const { columns, rows, across, down, pitch } = sheet;
  const run = inward ? runIn : runOut;
  if (pitch === 1) run(values, start, down, rows, at);
  else if (pitch === columns && down === columns * across) run(values, start, across, columns * rows, at);
  else if (down === 1 && across !== 1) copyTransposed(inward, values, start, sheet, at);
  else for (let r = 0; r < rows; r++) run(values, start + r * down, across, columns, at + r * pitch);
}

export function copyIn(values: Values, start: number, sheet: Sheet, at: number): void {
  copy(true, values, start, sheet, at);
}

export function copyOut(values: Values, start: number, sheet: Sheet, at: number): void {
  copy(false, values, start, sheet, at);
}
