// The items of an output list, and the Fortran type that each JavaScript value stands for.

import { describe, storageOf, typedName } from "../../convention/arrays";
import { ARRAY_KINDS, KINDS, type Kind } from "./kinds";

/** A scalar, or an array that stands for all its elements. */
export type OutputItem =
  | number
  | bigint
  | string
  | boolean
  | ArrayLike<number | bigint>
  | { readonly data: ArrayLike<number> }
  | { value: number }
  | readonly OutputItem[];

export type Scalar = number | bigint | string | boolean;

/** Where formatted records go. A record that does not advance is continued by the next. */
export interface LineSink {
  writeLine(text: string, advance: boolean): void;
}

/**
 * One kind of WRITE. For a boolean, `type` is the integer type of the same size. For a complex number, it is the type
 * of each part.
 */
export interface ItemWriter {
  item(value: Scalar, type?: Kind): void;
  complex(re: number, im: number, type: Kind): void;
  /**
   * Writes the stored bytes of a whole array at once. Only a writer that need not convert each element has this method.
   */
  block?(bytes: Uint8Array, type: Kind): void;
  end(): void;
}

export interface Items {
  values: Scalar[];
  /**
   * The type of each value that is a bigint or comes from a typed array. A plain number has none, and is taken for a
   * REAL*8 wherever the type decides the output.
   */
  types: (Kind | undefined)[];
}

/**
 * Marks a number as an INTEGER where the type decides the output: under `*` or G, or in an unformatted record.
 *
 * @param value The number to write as an INTEGER.
 */
export function integer(value: number): Int32Array {
  if ((value | 0) !== value)
    throw new RangeError(`integer needs a whole number that fits in 32 bits, but got ${describe(value)}`);
  // This is several times as fast as `Int32Array.of`.
  const marked = new Int32Array(1);
  marked[0] = value;
  return marked;
}

/**
 * Marks a number as a REAL*4, and rounds it to single precision.
 *
 * @param value The number to write as a REAL*4. It is rounded to single precision.
 */
export function real4(value: number): Float32Array {
  const marked = new Float32Array(1);
  marked[0] = value;
  return marked;
}

const MAX_DEPTH = 32;

export function flatten(list: readonly unknown[], items: Items = { values: [], types: [] }, depth = 0): Items {
  if (depth > MAX_DEPTH) throw new RangeError(`An output list may nest arrays ${MAX_DEPTH} deep at most`);
  for (const entry of list) {
    const given = storageOf(entry);
    const type = ARRAY_KINDS[typedName(given) ?? ""];
    if (Array.isArray(given)) flatten(given, items, depth + 1);
    else if (type) {
      for (const value of given as Float64Array) items.types[items.values.push(value) - 1] = type;
    } else {
      const value = typeof given === "object" && given !== null && "value" in given ? given.value : given;
      if (
        typeof value !== "number" &&
        typeof value !== "bigint" &&
        typeof value !== "string" &&
        typeof value !== "boolean"
      )
        throw new TypeError(
          `Output item ${items.values.length + 1} must be a number, a string, a boolean or an array, but is ${describe(given)}`,
        );
      items.types[items.values.push(value) - 1] = typeof value === "bigint" ? KINDS["integer*8"] : undefined;
    }
  }
  return items;
}
