// An array with a name, over storage of any type, whose subscripts are all checked. `fishpak port --checked` writes these.

import { reportBadSubscript } from "./bad-subscripts";
import { type OpenBound, boundsOf } from "./dimension";
import { AnyRank, type Bounds, showElement } from "./elements";

interface Elements {
  /**
   * The element's number in storage order, from 0.
   *
   * @throws RangeError for a subscript outside its bounds.
   */
  index(...subscripts: number[]): number;
  /** For an array of numbers, as with `dimension()`. */
  get(...subscripts: number[]): number;
  set(...subscriptsAndValue: number[]): void;
}

/** An array from `checked()`, which has a name and checks every subscript. */
export interface CheckedArray<Data> extends Elements {
  readonly data: Data;
  readonly bounds: Bounds;
  /**
   * The same elements, for `--keep-going`. A bad subscript is reported once for each line, and is then used as it is.
   * Only an element that lies outside the storage throws a RangeError.
   *
   * @param line The Fortran file and line, as in `model.f:12`.
   */
  at(line: string): Elements;
  /** As `at`, for an element at which an array argument starts. That may be empty, so it may start at the storage's end. */
  passedAt(line: string): Elements;
}

/**
 * Lays bounds over storage, as `dimension.over` does, for an array of any type. A mistake is reported with the array's name.
 *
 * @param name The name to report.
 * @param data The storage: a typed array, or an array of strings.
 * @param given The bounds, as for `dimension.over`.
 * @param layout The index in `data` of the first element, and how many of its entries each element takes.
 */
export function checked<Data extends ArrayLike<unknown>>(
  name: string,
  data: Data,
  given: OpenBound[],
  layout: { start?: number; stride?: number } = {},
): CheckedArray<Data> {
  const { start = 0, stride = 1 } = layout;
  const length = Math.max(0, Math.floor((data.length - start) / (stride || 1)));
  const shape = new AnyRank({ length } as Float64Array, boundsOf(given, length));
  const offset = (subscripts: number[], count: number) => {
    try {
      return shape.offset(subscripts, count);
    } catch (cause) {
      throw new RangeError(`${name}: ${(cause as Error).message}`, { cause });
    }
  };
  /** The element must have `room` entries of the storage from its start on. */
  const reportingOffset = (line: string, room: number) => (subscripts: number[], count: number) => {
    const fault = shape.fault(subscripts, count);
    if (fault) reportBadSubscript(`${line}: ${name}`, fault);
    const place = shape.place(subscripts);
    const first = start + place * stride;
    if (first >= 0 && first + room <= data.length) return place;
    const element = showElement(subscripts, count);
    throw new RangeError(`${name}: Element ${element} is outside the array's storage, so ${line} cannot go on`);
  };
  const numbers = data as unknown as number[];
  const elements = (find: typeof offset): Elements => ({
    index: (...subscripts) => find(subscripts, subscripts.length),
    get: (...subscripts) => numbers[start + find(subscripts, subscripts.length)],
    set: (...all) => void (numbers[start + find(all, all.length - 1)] = all[all.length - 1]),
  });
  const { index, get, set } = elements(offset);
  return {
    data,
    bounds: shape.bounds,
    index,
    get,
    set,
    at: (line) => elements(reportingOffset(line, stride)),
    passedAt: (line) => elements(reportingOffset(line, 0)),
  };
}
