// Where static storage lies in linear memory. A COMMON block is laid out as gfortran lays it out.

import { integerOf } from "../../ir/evaluate";
import type { Area, Block, Variable } from "../../ir/index";
import { sizeOf } from "../../values/types";

/** The stack pointer, and then the stack's end. */
export const STACK_POINTER = 0;
export const STACK_LIMIT = 4;
/** Sixteen bytes through which a result passes when a function's signature cannot carry it. */
export const RESULT = 16;
/** Sixteen bytes that are stored into and never read. */
export const UNREAD = 64;
/** Zeros, which stand in for an argument that must not be touched but may be named in a bound. */
export const ZEROS = 128;
/** No variable lies below this. A lower address stands for a missing argument, and is the number of its message. */
export const FIRST_ADDRESS = 65536;

export const aligned = (bytes: number): number => 16 * Math.ceil(bytes / 16);

/** The number of elements in a variable, if its bounds are constant. */
export function elementCountOf({ bounds }: Variable): number | undefined {
  let count = 1;
  for (const { lower, upper } of bounds) {
    const [first, last] = [integerOf(lower), upper && integerOf(upper)];
    if (first === undefined || last === undefined) return undefined;
    count *= Math.max(last - first + 1, 0);
  }
  return count;
}

/** The piece of storage that a variable is all or part of. */
export const regionOf = (variable: Variable): Variable | Area | Block =>
  variable.shared ? (variable.shared.area.block ?? variable.shared.area) : variable;

export function bytesOf(region: Variable | Area | Block): number {
  return "bytes" in region ? region.bytes : sizeOf(region.type) * (elementCountOf(region) as number);
}

export class Layout {
  /** The end of static storage, which is where the stack starts. */
  end = FIRST_ADDRESS;
  private readonly starts = new Map<object, number>();

  reserve(bytes: number): number {
    const start = this.end;
    this.end += aligned(Math.max(bytes, 1));
    return start;
  }

  startOf(region: Variable | Area | Block): number {
    const start = this.starts.get(region) ?? this.reserve(bytesOf(region));
    this.starts.set(region, start);
    return start;
  }

  has(region: object): boolean {
    return this.starts.has(region);
  }
}
