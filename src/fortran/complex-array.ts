// A COMPLEX array: the real and imaginary parts in turn, with every subscript checked.

import { describe } from "../convention/arrays";
import { AnyRank, type Bounds } from "./elements";

/** A COMPLEX value. */
export interface Complex {
  readonly re: number;
  readonly im: number;
}

/** An array from `dimension.complex()`. Every routine that takes a COMPLEX array accepts one. */
export interface ComplexFortranArray<Data extends Float64Array | Float32Array = Float64Array> {
  /** All the elements, in column-major order, with the parts in turn. */
  readonly data: Data;
  readonly bounds: Bounds;
  /** @throws RangeError for a subscript outside its bounds. */
  get(...subscripts: number[]): Complex;
  /** The subscripts, then the value. */
  set(...subscriptsAndValue: [...number[], Complex]): void;
  /** The storage from an element on. It shares the elements. */
  from(...subscripts: number[]): Data;
}

export function wrapComplex<Data extends Float64Array | Float32Array>(
  data: Data,
  bounds: Bounds,
): ComplexFortranArray<Data> {
  // A real array with as many elements has the same subscripts, so it can check them and report the same errors.
  const shape = new AnyRank(data.subarray(0, data.length / 2), bounds);
  return {
    data,
    bounds,
    get(...subscripts) {
      const at = 2 * shape.offset(subscripts, subscripts.length);
      return { re: data[at], im: data[at + 1] };
    },
    set(...given) {
      const value = given[given.length - 1] as Complex;
      if (typeof value?.re !== "number" || typeof value.im !== "number")
        throw new TypeError(`A COMPLEX element must be set to { re, im }, but got ${describe(value)}`);
      const at = 2 * shape.offset(given as number[], given.length - 1);
      [data[at], data[at + 1]] = [value.re, value.im];
    },
    from: (...subscripts) => data.subarray(2 * shape.offset(subscripts, subscripts.length)) as Data,
  };
}
