// The options of a comparison.

import { type ByteOrder, checkByteOrder } from "../fortran/io/framing";

/** Which reals may differ from EXPECTED by a constant, as the solution of a singular problem may. */
export interface ConstantField {
  /** A field starts after each line of EXPECTED that matches, and has its own constant. By default, the whole file is one. */
  from?: RegExp | string;
  /** It ends before the next line that matches. */
  to?: RegExp | string;
  /** Only this number of each line, counted from 1, is in the field. By default, every real is. */
  column?: number;
}

/** The tolerances and the other settings of `diff`. */
export interface DiffOptions {
  /** Reals also agree if they differ by no more than this fraction of the expected one. */
  rel?: number;
  /** Reals also agree if they differ by no more than this. */
  abs?: number;
  /** Reals also agree within this fraction of the largest magnitude in their table's column, or their record. */
  scale?: number;
  /** Takes printed reals as exact, so that one unit in the last place is not allowed. */
  exact?: boolean;
  /** Lines that match are skipped, in both files. */
  ignore?: RegExp | string | readonly (RegExp | string)[];
  /** Compares a field up to an additive constant. In an unformatted file, each record is a field. */
  upToConstant?: boolean | ConstantField;
  /** The files are sequential unformatted, with this layout: `"r8"`, say, or `"2i4/(i4,r8/r4)"`. */
  unformatted?: string;
  /** The files have no record marks, as with stream and direct access, and have this layout. */
  stream?: string;
  /** With `stream`: the bytes in each record of a direct-access file. */
  recordLength?: number;
  /** The byte order of both binary files, or of each. By default it is detected. */
  byteOrder?: ByteOrder | readonly [expected: ByteOrder, actual: ByteOrder];
  /** How many of the first differences to list. By default 10. */
  show?: number;
}

const NAMES = [
  "rel",
  "abs",
  "scale",
  "exact",
  "ignore",
  "upToConstant",
  "unformatted",
  "stream",
  "recordLength",
  "byteOrder",
  "show",
];

/** Makes a regular expression without the flags `g` and `y`, which would make it remember its last match. */
export const patternOf = (given: RegExp | string): RegExp =>
  typeof given === "string" ? new RegExp(given) : new RegExp(given.source, given.flags.replace(/[gy]/g, ""));

export function checkOptions(options: DiffOptions, inFolder: boolean): void {
  for (const name of Object.keys(options))
    if (!NAMES.includes(name)) throw new TypeError(`There is no option "${name}". The options are ${NAMES.join(", ")}`);
  for (const name of ["rel", "abs", "scale", "show"] as const) {
    const value = options[name] ?? 0;
    if (!Number.isFinite(value) || value < 0)
      throw new RangeError(`${name} must be a number from 0 up, but is ${value}`);
  }
  const { from, to, column } = typeof options.upToConstant === "object" ? options.upToConstant : ({} as ConstantField);
  if (column !== undefined && !(Number.isInteger(column) && column > 0))
    throw new RangeError(`column must be a whole number from 1 up, but is ${column}`);
  const { stream, unformatted, recordLength, byteOrder } = options;
  if (stream !== undefined && unformatted !== undefined) throw new RangeError("Give stream or unformatted, not both");
  if (recordLength !== undefined && !(stream !== undefined && Number.isInteger(recordLength) && recordLength > 0))
    throw new RangeError(`recordLength goes with stream, and is a whole number from 1 up, but is ${recordLength}`);
  [byteOrder ?? []].flat().forEach(checkByteOrder);
  if (
    !inFolder &&
    (unformatted ?? stream) !== undefined &&
    ([options.ignore ?? []].flat().length > 0 || (from ?? to ?? column) !== undefined)
  )
    throw new RangeError("An unformatted file has no lines, so ignore, from, to and column do not apply");
}
