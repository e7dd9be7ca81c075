// Declares Fortran arrays.

import { describe, storageOf, typedName } from "../convention/arrays";
import { type ComplexFortranArray, wrapComplex } from "./complex-array";
import { type Bounds, type FortranArray, type Storage, extentOf, wrap } from "./elements";

/** An upper bound, with a lower bound of 1; or both bounds. */
export type Bound = number | readonly [lower: number, upper: number];

/** The last bound of an array that is laid over existing storage may be left open, as in `A(M, *)`. */
export type OpenBound = Bound | "*" | readonly [lower: number, upper: "*"];

const MAX_RANK = 15;
const MAX_ELEMENTS = 0x7fffffff;

const isInteger = (value: unknown): value is number => typeof value === "number" && (value | 0) === value;

function sizeOf(bounds: Bounds): number {
  let size = 1;
  for (let d = 0; d < bounds.length; d++) size *= extentOf(bounds[d]);
  return size;
}

/** An open last bound takes in all the `available` elements, so the last column may be partial. */
export function boundsOf(given: readonly OpenBound[], available?: number): Bounds {
  if (given.length < 1 || given.length > MAX_RANK)
    throw new RangeError(`dimension takes from 1 to ${MAX_RANK} bounds, but got ${given.length}`);
  const bounds: [number, number][] = [];
  for (let d = 0; d < given.length; d++) {
    const bound = given[d];
    const isPair = Array.isArray(bound) && bound.length === 2;
    const lower: unknown = isPair ? bound[0] : 1;
    let upper: unknown = isPair ? bound[1] : bound;
    if (upper === "*" && available !== undefined && d === given.length - 1)
      upper = (lower as number) - 1 + Math.ceil(available / (sizeOf(bounds) || 1));
    if (!isInteger(lower) || !isInteger(upper))
      throw new RangeError(`dimension: bound ${d + 1} must be an INTEGER or a pair of them, but got ${String(bound)}`);
    bounds.push([lower, upper]);
  }
  if (sizeOf(bounds) > MAX_ELEMENTS)
    throw new RangeError(
      `dimension: an array may have ${MAX_ELEMENTS} elements, but these bounds give ${sizeOf(bounds)}`,
    );
  return bounds;
}

function declare<Data extends Storage>(Type: new (length: number) => Data, given: Bound[]): FortranArray<Data> {
  const bounds = boundsOf(given);
  return wrap(new Type(sizeOf(bounds)), bounds);
}

/**
 * Declares a REAL*8 array of up to 15 dimensions, filled with zeros.
 *
 * @param bounds For each dimension its upper bound, which counts from 1, or a pair `[lower, upper]`.
 */
function real8(...bounds: Bound[]): FortranArray {
  return declare(Float64Array, bounds);
}

/**
 * Declares a REAL*4 array. A value is rounded to single precision when it is stored.
 *
 * @param bounds For each dimension its upper bound, which counts from 1, or a pair `[lower, upper]`.
 */
function real4(...bounds: Bound[]): FortranArray<Float32Array> {
  return declare(Float32Array, bounds);
}

/**
 * Declares an INTEGER array. A value is truncated when it is stored.
 *
 * @param bounds For each dimension its upper bound, which counts from 1, or a pair `[lower, upper]`.
 */
function integer(...bounds: Bound[]): FortranArray<Int32Array> {
  return declare(Int32Array, bounds);
}

/**
 * Declares a COMPLEX*16 array. Its elements are `{ re, im }`, and its storage has the two parts in turn.
 *
 * @param given For each dimension its upper bound, which counts from 1, or a pair `[lower, upper]`.
 */
function complex(...given: Bound[]): ComplexFortranArray {
  const bounds = boundsOf(given);
  return wrapComplex(new Float64Array(2 * sizeOf(bounds)), bounds);
}

/**
 * Declares a shape over existing storage, as a subroutine does for an array argument. The elements are shared.
 * A last bound of `"*"` reaches to the end of the storage, even if that is part of the way down a column.
 *
 * @param array The storage: a `dimension()` array, or a Float64Array, Float32Array or Int32Array.
 * @param given The bounds, as for `dimension`. The last upper bound may be `"*"`, for the rest of the storage.
 * @example
 * const a = dimension.over(work.from(101), m, "*"); // CALL S(WORK(101), M), where S declares A(M,*)
 */
function over<Data extends Storage>(array: Data | FortranArray<Data>, ...given: OpenBound[]): FortranArray<Data> {
  const data = storageOf(array) as Data;
  const name = typedName(data);
  if (name !== "Float64Array" && name !== "Float32Array" && name !== "Int32Array")
    throw new TypeError(`dimension.over needs a dimension() array or its storage, but got ${describe(array)}`);
  const bounds = boundsOf(given, data.length);
  const size = sizeOf(bounds);
  const last = given[given.length - 1];
  const isOpen = (Array.isArray(last) ? last[1] : last) === "*";
  if (!isOpen && size > data.length)
    throw new RangeError(`dimension.over: the bounds need ${size} elements, but the storage has ${data.length}`);
  return wrap(data.subarray(0, size) as Data, bounds);
}

/**
 * Declares a REAL*8 array of up to 15 dimensions, filled with zeros.
 *
 * @param bounds For each dimension its upper bound, which counts from 1, or a pair `[lower, upper]`.
 * @example
 * const f = dimension([0, 63], 18); // DOUBLE PRECISION F(0:63, 18)
 * f.set(0, 1, f.get(63, 1));        // F(0,1) = F(63,1)
 */
export const dimension = Object.assign(real8, { real4, integer, complex, over });
