// An array with a name, over storage of any type, whose subscripts are all checked. `fishpak port --checked` writes these.

import { type OpenBound, boundsOf } from "./dimension";
import { AnyRank, type Bounds } from "./elements";

/** An array from `checked()`, which has a name and checks every subscript. */
export interface CheckedArray<Data> {
  readonly data: Data;
  readonly bounds: Bounds;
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
  const numbers = data as unknown as number[];
  return {
    data,
    bounds: shape.bounds,
    index: (...subscripts) => offset(subscripts, subscripts.length),
    get: (...subscripts) => numbers[start + offset(subscripts, subscripts.length)],
    set: (...all) => void (numbers[start + offset(all, all.length - 1)] = all[all.length - 1]),
  };
}
