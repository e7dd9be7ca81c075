// Where static storage lies in linear memory. A COMMON block or a record is laid out as gfortran lays it out.

import { integerOf } from "../../ir/evaluate";
import type { Area, Block, Variable } from "../../ir/index";
import { type RecordType, type Type, isIntrinsic, kindOf, sizeOf } from "../../values/types";
import { partCountOf } from "./descriptors";

/** The stack pointer, and then the limit to which it may rise without asking the host. */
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

interface RecordLayout {
  offsets: Map<Variable, number>;
  bytes: number;
  alignment: number;
}

const recordLayouts = new WeakMap<RecordType, RecordLayout>();

const alignmentOf = (type: Type): number =>
  type.base === "record" ? layoutOf(type).alignment : type.base === "view" ? 4 : kindOf(type);

function layoutOf(record: RecordType): RecordLayout {
  const known = recordLayouts.get(record);
  if (known) return known;
  const offsets = new Map<Variable, number>();
  let [end, alignment] = [0, 1];
  for (const field of record.fields) {
    const step = alignmentOf(field.type);
    const offset = step * Math.ceil(end / step);
    offsets.set(field, offset);
    [end, alignment] = [offset + bytesOf(field), Math.max(alignment, step)];
  }
  // A record with nothing in it still takes a byte, so that the elements of an array of them can be counted.
  const layout = { offsets, bytes: alignment * Math.ceil(Math.max(end, 1) / alignment), alignment };
  recordLayouts.set(record, layout);
  return layout;
}

export const offsetOf = (field: Variable, record: RecordType): number => layoutOf(record).offsets.get(field) as number;

/** The bytes in one value of any type. It is 0 for characters of no fixed length. */
export const widthOf = (type: Type): number =>
  type.base === "record" ? layoutOf(type).bytes : type.base === "view" ? 4 * partCountOf(type) : sizeOf(type);

const sharedBytes = new WeakMap<Area | Block, number>();

export function bytesOf(region: Variable | Area | Block): number {
  if (!("bytes" in region)) return widthOf(region.type) * (elementCountOf(region) as number);
  let bytes = sharedBytes.get(region);
  if (bytes !== undefined) return bytes;
  // The IR's count leaves out records and views.
  bytes = region.bytes;
  for (const { members } of "areas" in region ? region.areas : [region])
    for (const member of members)
      if (!isIntrinsic(member.type)) bytes = Math.max(bytes, (member.shared?.offset ?? 0) + bytesOf(member));
  sharedBytes.set(region, bytes);
  return bytes;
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
