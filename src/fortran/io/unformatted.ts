// Sequential unformatted files, as gfortran reads and writes them.

import { describe, storageOf, typedName } from "../arrays";
import { bytesOf, joined } from "./decode";
import { EndOfFile, InputError } from "./errors";
import { type ByteOrder, checkByteOrder, recordsOf } from "./framing";
import { type OutputItem, flatten } from "./items";

type Numbers = Float64Array | Float32Array | Int32Array;

/** A scalar, by its type; or an array to fill. */
type ReadItem = "integer" | "real" | "real4" | "logical" | `character*${number}` | Numbers | { readonly data: Numbers };
type ReadValue<Item> = Item extends "logical"
  ? boolean
  : Item extends `character${string}`
    ? string
    : Item extends string
      ? number
      : Item;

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

export interface UnformattedWriter {
  /** `WRITE(U)`: adds a record. A plain number is a REAL*8; mark others with `integer` and `real4`. */
  write(...items: OutputItem[]): void;
  /** The file so far. */
  bytes(): Uint8Array;
}

/** By type or by class: the bytes of a value, and the DataView method that reads it. */
const FORMS: Record<string, [size: number, get: "getInt32" | "getFloat32" | "getFloat64"]> = {
  integer: [4, "getInt32"],
  logical: [4, "getInt32"],
  Int32Array: [4, "getInt32"],
  real4: [4, "getFloat32"],
  Float32Array: [4, "getFloat32"],
  real: [8, "getFloat64"],
  Float64Array: [8, "getFloat64"],
};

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
  const array = storageOf(item) as Numbers;
  const name = typeof item === "string" ? item : (typedName(array) ?? "");
  if (!Object.hasOwn(FORMS, name) || (typeof item === "string" && name.endsWith("Array")))
    throw new TypeError(
      `An item must be integer, real, real4, logical, character*N or a typed array, but is ${describe(item)}`,
    );
  const [size, get] = FORMS[name];
  if (item === "logical") return { size, read: (view, at) => view[get](at, little) !== 0 };
  if (typeof item === "string") return { size, read: (view, at) => view[get](at, little) };
  const read = (view: DataView, at: number) => {
    for (let k = 0; k < array.length; k++) array[k] = view[get](at + size * k, little);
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
  let next = 0;
  function read(...items: ReadItem[]) {
    const plans = items.map((item) => plan(item, byteOrder === "little"));
    if (next === records.length) throw new EndOfFile(`End of file after record ${next}`, next);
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
      return next === records.length;
    },
    byteOrder,
    backspace: () => void (next = Math.max(0, next - 1)),
    rewind: () => void (next = 0),
  };
}

function recordOf(list: OutputItem[], little: boolean): Uint8Array {
  const { values, types } = flatten(list);
  const sizeOf = (value: unknown, k: number) =>
    typeof value === "string"
      ? value.length
      : typeof value === "bigint"
        ? 8
        : typeof value === "boolean" || types[k]
          ? 4
          : 8;
  const length = values.reduce<number>((total, value, k) => total + sizeOf(value, k), 0);
  const view = new DataView(new ArrayBuffer(length + 8));
  for (const at of [0, length + 4]) view.setInt32(at, length, little);
  let at = 4;
  values.forEach((value, k) => {
    if (typeof value === "string")
      for (let c = 0; c < value.length; c++) {
        if (value.charCodeAt(c) > 255)
          throw new RangeError(`Output item ${k + 1} has the character ${value[c]}, which does not fit in a byte`);
        view.setUint8(at + c, value.charCodeAt(c));
      }
    else if (typeof value === "bigint") view.setBigInt64(at, value, little);
    else if (typeof value === "boolean" || types[k] === "integer") view.setInt32(at, Number(value), little);
    else view[types[k] === "real4" ? "setFloat32" : "setFloat64"](at, value, little);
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
  const records: Uint8Array[] = [];
  return {
    write: (...items) => void records.push(recordOf(items, byteOrder === "little")),
    bytes: () => joined(records),
  };
}
