// Views: what a port holds for an allocatable, a pointer or an assumed-shape array.

import { SPACING, componentsIn, componentsOf, located } from "./components";

/** One dimension of a view. */
export interface ViewDimension {
  /** The first subscript, which is 1 if it is left out. */
  lower?: number;
  /** The number of elements. A negative one counts as 0. */
  extent: number;
  /** The distance from one element to the next, in elements. It is 1 if it is left out, and may be negative. */
  stride?: number;
}

const UNUSED: ViewDimension = { extent: 0 };

// An engine keeps a field as a small integer only while no negative zero has been stored in it.
const lowerOf = ({ lower = 1 }: ViewDimension): number => lower | 0;
const extentOf = ({ extent }: ViewDimension): number => Math.max(extent, 0) | 0;
const strideOf = ({ stride = 1 }: ViewDimension): number => stride | 0;

const entriesIn = ({ width, dimensions }: View<unknown>): number =>
  dimensions.reduce((count, dimension) => count * extentOf(dimension), width);

/**
 * Some elements of an array, with Fortran's bounds. A view never changes, but its elements may.
 * Its first four dimensions are also plain fields, because an engine moves the loads of those out of a loop.
 *
 * @example
 * u.data[u.origin + u.stride1 * i + u.stride2 * j] = 0; // U(I,J) = 0
 */
export class View<Data> {
  /** The index in `data` that the element whose subscripts are all zero would have. */
  readonly origin: number;
  readonly lower1: number;
  readonly extent1: number;
  readonly stride1: number;
  readonly lower2: number;
  readonly extent2: number;
  readonly stride2: number;
  readonly lower3: number;
  readonly extent3: number;
  readonly stride3: number;
  readonly lower4: number;
  readonly extent4: number;
  readonly stride4: number;

  /**
   * @param data The storage: a typed array, or an array of strings or of records.
   * @param start The index in `data` of the first element.
   * @param width How many entries of `data` an element takes, which is 2 if it is COMPLEX.
   * @param length The length of each element, if they are characters.
   * @param dimensions One for each subscript.
   */
  constructor(
    readonly data: Data,
    readonly start: number,
    readonly width: number,
    readonly length: number,
    readonly dimensions: readonly ViewDimension[],
  ) {
    let origin = start;
    for (const dimension of dimensions) origin -= width * lowerOf(dimension) * strideOf(dimension);
    this.origin = origin === (origin | 0) ? origin | 0 : origin;
    const [first, second] = [dimensions[0] ?? UNUSED, dimensions[1] ?? UNUSED];
    const [third, fourth] = [dimensions[2] ?? UNUSED, dimensions[3] ?? UNUSED];
    this.lower1 = lowerOf(first);
    this.extent1 = extentOf(first);
    this.stride1 = strideOf(first);
    this.lower2 = lowerOf(second);
    this.extent2 = extentOf(second);
    this.stride2 = strideOf(second);
    this.lower3 = lowerOf(third);
    this.extent3 = extentOf(third);
    this.stride3 = strideOf(third);
    this.lower4 = lowerOf(fourth);
    this.extent4 = extentOf(fourth);
    this.stride4 = strideOf(fourth);
  }

  /** The lower bound of any dimension, counting from 1. */
  lower(dimension: number): number {
    return lowerOf(this.dimensions[dimension - 1] ?? UNUSED);
  }

  /** The extent of any dimension, counting from 1. */
  extent(dimension: number): number {
    return extentOf(this.dimensions[dimension - 1] ?? UNUSED);
  }

  /** The stride of any dimension, counting from 1. */
  stride(dimension: number): number {
    return strideOf(this.dimensions[dimension - 1] ?? UNUSED);
  }

  /** The storage from the first element on, which is what Fortran passes to a dummy array of explicit shape. */
  storage<Part>(this: View<Part & { subarray(start: number): Part }>): Part {
    return this.start === 0 ? this.data : this.data.subarray(this.start);
  }

  /** Exactly the elements of a contiguous view of numbers. They are shared with it. */
  elements<Part>(this: View<{ subarray(start: number, end: number): Part }>): Part {
    return this.data.subarray(this.start, this.start + entriesIn(this));
  }
}

/**
 * A view of an array's elements, as for a section or for the target of a pointer.
 *
 * @param data The storage.
 * @param start The index in it of the first element.
 * @param dimensions One for each subscript.
 * @example
 * const row = viewOf(a, i - 1, { extent: n, stride: m }); // A(I,:), where A is declared as A(M,N)
 */
export const viewOf = <Data>(data: Data, start: number, ...dimensions: ViewDimension[]): View<Data> =>
  new View(data, start, 1, 0, dimensions);

/**
 * A view of COMPLEX elements.
 *
 * @param data The real and imaginary parts in turn.
 * @param start The index of the first real part.
 * @param dimensions One for each subscript.
 */
export const complexViewOf = <Data>(data: Data, start: number, ...dimensions: ViewDimension[]): View<Data> =>
  new View(data, start, 2, 0, dimensions);

const isBytes = (text: object): boolean => ArrayBuffer.isView(text) || (componentsIn(text)?.width ?? 1) > 1;

/**
 * A view of CHARACTER elements.
 *
 * @param data An array of strings, or their bytes one after another.
 * @param start The index of the first string, or of its first byte.
 * @param length The length of each element.
 * @param dimensions One for each subscript.
 */
export const textViewOf = <Data extends string[] | Uint8Array>(
  data: Data,
  start: number,
  length: number,
  ...dimensions: ViewDimension[]
): View<Data> => new View(data, start, isBytes(data) ? length : 1, length, dimensions);

/**
 * A view of one component of each element of an array of records. Its `data` only stands in for an array: it takes
 * subscripts, but is slow and is never contiguous.
 *
 * @param records The elements.
 * @param keys The names and indices that lead from a record to the component's first entry.
 * @param width How many entries the component takes: 2 if it is COMPLEX, and its length if it is held as bytes.
 * @param length Its length, if it is characters.
 * @example
 * p = componentViewOf(viewOf(a, 0, { extent: n }), ["v", 2]); // P => A%V(3)
 */
export function componentViewOf<Data>(
  records: View<ArrayLike<unknown>>,
  keys: (string | number)[],
  width = 1,
  length = 0,
): View<Data> {
  const scale = componentsIn(records.data) ? 1 : SPACING;
  const dimensions = records.dimensions.map((one) => ({ ...one, stride: scale * strideOf(one) }));
  const data = componentsOf(records.data, keys, width) as Data;
  return new View(data, scale * width * records.start, width, length, dimensions);
}

function touchedNull(): never {
  throw new RangeError("An array that is not allocated, or a pointer that is not associated, is used");
}

/** The view of an array that is not allocated, or of a null pointer. Its `data` can be passed on, but throws if it is used. */
export const nullView: View<never> = new View(
  new Proxy({}, { get: touchedNull, set: touchedNull }) as never,
  0,
  1,
  0,
  [],
);

/**
 * Whether an array is not allocated, or a pointer is not associated.
 *
 * @param pointer A view, or a pointer to one record.
 */
export const isNull = (pointer: object | null): boolean => pointer === null || pointer === nullView;

/**
 * The record that a pointer points to.
 *
 * @param pointer The record, or null.
 * @throws RangeError if it is null.
 */
export const pointee = <Target>(pointer: Target | null): Target => pointer ?? touchedNull();

/**
 * Whether two views start at one element, so that they are the same if their extents and strides are. It is false if only
 * one of them steps from record to record of some array, since their strides then count different things.
 *
 * @param a A view.
 * @param b Another of the same type.
 */
export function sameStart<Data>(a: View<Data>, b: View<Data>): boolean {
  const [ours, theirs] = [componentsIn(a.data), componentsIn(b.data)];
  if (ours || theirs) {
    // An empty view may start where there is no element to look for.
    if (entriesIn(a) === 0 || entriesIn(b) === 0) return false;
    if (ours?.records !== theirs?.records && entriesIn(a) > a.width) return false;
  }
  const [[first, i], [second, j]] = [located(a.data, a.start), located(b.data, b.start)];
  if (!ArrayBuffer.isView(first) || !ArrayBuffer.isView(second)) return first === second && i === j;
  // A dummy array may be another typed array over the same memory.
  const size = (first as unknown as Uint8Array).BYTES_PER_ELEMENT;
  return first.buffer === second.buffer && first.byteOffset + size * i === second.byteOffset + size * j;
}

/**
 * The same elements with other lower bounds. The null view stays null.
 *
 * @param view The elements.
 * @param lowers The first subscript of each dimension.
 */
export function rebase<Data>(view: View<Data>, ...lowers: number[]): View<Data> {
  if (view === nullView || lowers.every((lower, d) => lower === view.lower(d + 1))) return view;
  const dimensions = lowers.map((lower, d) => ({ lower, extent: view.extent(d + 1), stride: view.stride(d + 1) }));
  return new View(view.data, view.start, view.width, view.length, dimensions);
}
