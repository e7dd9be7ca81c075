// `unformattedReader` and `unformattedWriter`, which handle a sequential unformatted file as bytes in memory, with no
// unit and no running program.

import { describe, storageOf, typedName } from "../../convention/arrays";
import { bytesOf } from "./decode";
import { EndOfFile, InputError } from "./errors";
import { type ByteOrder, checkByteOrder, defaultFraming, frameRecord, recordsOf } from "./framing";
import { type OutputItem, flatten } from "./items";
import { ARRAY_KINDS, KINDS, type Kind, type KindName, type Numeric, kindNamed } from "./kinds";

type Numbers =
  | Float64Array
  | Float32Array
  | Int8Array
  | Uint8Array
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | BigInt64Array
  | BigUint64Array;
type Logical = "logical" | "logical*1" | "logical*2" | "logical*8";

/** A scalar, by its type; or an array to fill. */
type ReadItem = KindName | Logical | `character*${number}` | Numbers | { readonly data: Numbers };
type ReadValue<Item> = Item extends Logical
  ? boolean
  : Item extends `character${string}`
    ? string
    : Item extends "integer*8"
      ? bigint
      : Item extends string
        ? number
        : Item;

/** A sequential unformatted file that `unformattedReader` has opened. */
export interface UnformattedReader {
  /**
   * `READ(U)`: reads the start of the next record. `"real"` is REAL*8. An array is filled in place.
   *
   * @throws InputError if the record is too short, before anything is stored; EndOfFile if there is none.
   */
  read<const Items extends readonly ReadItem[]>(...items: Items): { -readonly [K in keyof Items]: ReadValue<Items[K]> };
  readonly atEnd: boolean;
  readonly byteOrder: ByteOrder;
  backspace(): void;
  rewind(): void;
}

/** A sequential unformatted file that `unformattedWriter` has started. */
export interface UnformattedWriter {
  /** `WRITE(U)`: adds a record. A plain number is a REAL*8; mark others with `integer`, `real4` or a typed array. */
  write(...items: OutputItem[]): void;
  /** The file so far. */
  bytes(): Uint8Array;
}

/** How many bytes an item takes, and how to read it from a place in a record. */
function plan(item: ReadItem, little: boolean): { size: number; read(view: DataView, at: number): unknown } {
  const characters = typeof item === "string" && /^character\*(\d+)$/.exec(item);
  if (characters) {
    const size = Number(characters[1]);
    return {
      size,
      read: (view, at) => Array.from({ length: size }, (_, k) => String.fromCharCode(view.getUint8(at + k))).join(""),
    };
  }
  const array = storageOf(item) as Numeric[];
  const kind =
    typeof item === "string" ? kindNamed(item.replace(/^logical/, "integer")) : ARRAY_KINDS[typedName(array) ?? ""];
  if (!kind)
    throw new TypeError(
      `An item must be integer, real, real4, logical, character*N, integer or logical with *1, *2 or *8, or a typed array, but is ${describe(item)}`,
    );
  const { size } = kind;
  if (typeof item === "string") {
    const convert = item.startsWith("logical") ? Boolean : (value: Numeric) => value;
    return { size, read: (view, at) => convert(kind.get(view, at, little)) };
  }
  // A clamped array would turn a negative byte into 0.
  const target = typedName(array) === "Uint8ClampedArray" ? (bytesOf(array) as Uint8Array) : array;
  const read = (view: DataView, at: number) => {
    for (let k = 0; k < array.length; k++) target[k] = kind.get(view, at + size * k, little);
    return item;
  };
  return { size: size * array.length, read };
}

/**
 * Opens the bytes of a sequential unformatted file. The byte order is found from the file, unless it is given.
 *
 * @param source The bytes of the whole file. Not a path.
 * @param options `byteOrder`, `"little"` or `"big"`, in place of the one found from the file.
 * @example
 * const [n] = unit.read("integer");
 * const [time, psi] = unit.read("real", dimension(n, n));
 */
export function unformattedReader(
  source: ArrayBufferView | ArrayBuffer,
  options: { byteOrder?: ByteOrder } = {},
): UnformattedReader {
  const bytes = bytesOf(source);
  if (!bytes) throw new TypeError(`unformattedReader needs a file's bytes, but got ${describe(source)}`);
  checkByteOrder(options.byteOrder ?? "little");
  const { records, byteOrder } = recordsOf(bytes, options.byteOrder);
  // This is the index of the next record. Once a READ has met the end of the file, it is one more than the number of
  // records, so that BACKSPACE steps back over the end alone.
  let next = 0;
  function read(...items: ReadItem[]) {
    const plans = items.map((item) => plan(item, byteOrder === "little"));
    if (next >= records.length) {
      next = records.length + 1;
      throw new EndOfFile(`End of file after record ${records.length}`, records.length);
    }
    const record = records[next];
    const needed = plans.reduce((total, { size }) => total + size, 0);
    if (needed > record.length)
      throw new InputError(`Record ${next + 1} has ${record.length} bytes, but the items need ${needed}`, next + 1);
    next++;
    const view = new DataView(record.buffer, record.byteOffset, record.length);
    let at = 0;
    return plans.map((item) => item.read(view, (at += item.size) - item.size));
  }
  return {
    read: read as UnformattedReader["read"],
    get atEnd() {
      return next >= records.length;
    },
    byteOrder,
    backspace: () => void (next = Math.max(0, next - 1)),
    rewind: () => void (next = 0),
  };
}

function encodeItems(list: OutputItem[], little: boolean): Uint8Array {
  const { values, types } = flatten(list);
  const kindOf = (k: number): Kind => types[k] ?? (typeof values[k] === "boolean" ? KINDS.integer : KINDS.real);
  const sizeOf = (value: unknown, k: number) => (typeof value === "string" ? value.length : kindOf(k).size);
  const length = values.reduce<number>((total, value, k) => total + sizeOf(value, k), 0);
  const view = new DataView(new ArrayBuffer(length));
  let at = 0;
  values.forEach((value, k) => {
    if (typeof value === "string")
      for (let c = 0; c < value.length; c++) {
        if (value.charCodeAt(c) > 255)
          throw new RangeError(`Output item ${k + 1} has the character ${value[c]}, which does not fit in a byte`);
        view.setUint8(at + c, value.charCodeAt(c));
      }
    else if (typeof value === "bigint" && BigInt.asIntN(64, value) !== value && BigInt.asUintN(64, value) !== value)
      throw new RangeError(`Output item ${k + 1} is ${value}, which does not fit in an INTEGER*8`);
    else kindOf(k).set(view, at, typeof value === "boolean" ? Number(value) : value, little);
    at += sizeOf(value, k);
  });
  return new Uint8Array(view.buffer);
}

/**
 * Starts a sequential unformatted file, little-endian unless `byteOrder` is `"big"`.
 *
 * @param options `byteOrder`, `"little"` or `"big"`, for the values and the record markers.
 */
export function unformattedWriter({ byteOrder = "little" }: { byteOrder?: ByteOrder } = {}): UnformattedWriter {
  checkByteOrder(byteOrder);
  const framing = defaultFraming(byteOrder);
  // One growing buffer holds the file, because keeping every marker as an array of its own makes short records slow.
  let file = new Uint8Array(0);
  let size = 0;
  function append(piece: Uint8Array): void {
    if (size + piece.length > file.length) {
      const larger = new Uint8Array(size + piece.length + (size >>> 1));
      larger.set(file.subarray(0, size));
      file = larger;
    }
    file.set(piece, size);
    size += piece.length;
  }
  return {
    write: (...items) => frameRecord(encodeItems(items, byteOrder === "little"), framing, append),
    bytes: () => file.slice(0, size),
  };
}
