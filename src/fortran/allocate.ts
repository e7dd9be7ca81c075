// ALLOCATE, and arrays of records. New storage reads as zero bytes do, and the garbage collector gives it back.

import type { Bound } from "./dimension";
import { View, nullView } from "./views";

/** An engine that runs out of room for objects ends the process, so a longer array of them is refused beforehand. */
const MOST_OBJECTS = 0x1000000;
/** A subscript is a default INTEGER. */
const LARGEST_EXTENT = 0x7fffffff;

class OutOfMemory extends RangeError {}

function objectCount(count: number): number {
  if (count > MOST_OBJECTS)
    throw new RangeError(`An array of records or strings may have ${MOST_OBJECTS} elements, but this has ${count}`);
  return count;
}

/**
 * An array of a derived type.
 *
 * @param count The number of elements.
 * @param make The function that makes one.
 */
export function recordArray<Element>(count: number, make: () => Element): Element[] {
  const records: Element[] = [];
  for (let left = objectCount(count); left > 0; left--) records.push(make());
  return records;
}

function allocated<Data>(
  name: string,
  bounds: Bound[],
  width: number,
  length: number,
  make: (entries: number) => Data,
): View<Data> {
  let size = 1;
  const dimensions = bounds.map((bound) => {
    const [lower, upper] = typeof bound === "number" ? [1, bound] : bound;
    const dimension = { lower, extent: Math.max(upper - lower + 1, 0), stride: size };
    size *= dimension.extent;
    return dimension;
  });
  try {
    if (size > LARGEST_EXTENT) throw new RangeError(`${size} elements are too many for one array`);
    return new View(make(width * size), 0, width, length, dimensions);
  } catch (cause) {
    throw new OutOfMemory(`There is not enough memory to allocate ${name}`, { cause });
  }
}

/**
 * Allocates an array of numbers, or of LOGICAL values.
 *
 * @param name The name to report if there is no memory.
 * @param Type The class of typed array.
 * @param bounds For each dimension its upper bound, which counts from 1, or a pair `[lower, upper]`.
 * @example
 * const u = allocate("U", Float64Array, [0, n], m); // ALLOCATE (U(0:N,M))
 */
export const allocate = <Data>(name: string, Type: new (length: number) => Data, ...bounds: Bound[]): View<Data> =>
  allocated(name, bounds, 1, 0, (entries) => new Type(entries));

/**
 * Allocates a COMPLEX array.
 *
 * @param name The name to report if there is no memory.
 * @param Type The class of typed array that holds the parts.
 * @param bounds As for `allocate`.
 */
export const allocateComplex = <Data>(
  name: string,
  Type: new (length: number) => Data,
  ...bounds: Bound[]
): View<Data> => allocated(name, bounds, 2, 0, (entries) => new Type(entries));

/**
 * Allocates characters, as strings.
 *
 * @param name The name to report if there is no memory.
 * @param length The length of each element.
 * @param bounds As for `allocate`. A scalar has none.
 */
export function allocateText(name: string, length: number, ...bounds: Bound[]): View<string[]> {
  const each = Math.max(length, 0);
  return allocated(name, bounds, 1, each, (count) => new Array<string>(objectCount(count)).fill("\0".repeat(each)));
}

/**
 * Allocates characters as bytes, for a program that also sees their storage with another length or type.
 *
 * @param name The name to report if there is no memory.
 * @param length The length of each element.
 * @param bounds As for `allocate`. A scalar has none.
 */
export function allocateBytes(name: string, length: number, ...bounds: Bound[]): View<Uint8Array> {
  const each = Math.max(length, 0);
  return allocated(name, bounds, each, each, (entries) => new Uint8Array(entries));
}

/**
 * Allocates an array of a derived type.
 *
 * @param name The name to report if there is no memory.
 * @param make The function that makes one element.
 * @param bounds As for `allocate`.
 */
export const allocateRecords = <Element>(name: string, make: () => Element, ...bounds: Bound[]): View<Element[]> =>
  allocated(name, bounds, 1, 0, (count) => recordArray(count, make));

/**
 * ALLOCATE with STAT=. It gives the null view if there is no memory.
 *
 * @param allocation A function that allocates.
 */
export function tentatively<Data>(allocation: () => View<Data>): View<Data> {
  try {
    return allocation();
  } catch (error) {
    if (error instanceof OutOfMemory) return nullView;
    throw error;
  }
}
