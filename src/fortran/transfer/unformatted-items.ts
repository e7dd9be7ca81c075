// Converts the items of an unformatted READ or WRITE from and to bytes. The unit decides whether those bytes are a
// sequential record, a direct-access record or a part of a stream. Small items are gathered in a buffer of a fixed size
// and large arrays go straight to or from the unit, so a record is never held whole.

import type { Complex } from "../complex-array";
import { copyBytes } from "../io/copy";
import { quoted } from "../io/errors";
import { MARKER_ROOM } from "../io/framing";
import type { ItemWriter, Scalar } from "../io/items";
import { KINDS, type Kind, type Numeric } from "../io/kinds";
import type { Connection } from "../units/connection";
import type { ItemReader } from "./statement";

const CAPACITY = 1 << 16;
/** A READ fetches at most this many bytes ahead of its items, since it may not want the rest of the record. */
const READ_AHEAD = 1 << 11;

/** An array of up to this many elements is converted one by one, because a view of its bytes would cost more. */
const SHORT_ARRAY = 32;

/** Gives the type of a short array of one of the commonest classes, and undefined for anything else. */
function shortArrayType(array: unknown): Kind | undefined {
  if (array instanceof Float32Array) return array.length <= SHORT_ARRAY ? KINDS.real4 : undefined;
  if (array instanceof Float64Array) return array.length <= SHORT_ARRAY ? KINDS.real : undefined;
  return array instanceof Int32Array && array.length <= SHORT_ARRAY ? KINDS.integer : undefined;
}

class Staging {
  readonly bytes = new Uint8Array(CAPACITY + 2 * MARKER_ROOM);
  readonly view = new DataView(this.bytes.buffer);
}

/** Statements pass one buffer on. A function in an I/O list may do I/O of its own, and then finds none here. */
let spare: Staging | undefined;

function takeStaging(): Staging {
  const staging = spare ?? new Staging();
  spare = undefined;
  return staging;
}

/**
 * Reverses the bytes of each whole value in place. Typed arrays are little-endian wherever WebAssembly runs, so this
 * converts them to or from a big-endian file.
 */
function swapBytes(view: DataView, from: number, to: number, size: number): void {
  if (size === 2) for (let at = from; at + 2 <= to; at += 2) view.setInt16(at, view.getInt16(at), true);
  else if (size === 4) for (let at = from; at + 4 <= to; at += 4) view.setInt32(at, view.getInt32(at), true);
  else if (size === 8)
    for (let at = from; at + 8 <= to; at += 8) {
      const high = view.getInt32(at);
      view.setInt32(at, view.getInt32(at + 4), true);
      view.setInt32(at + 4, high, true);
    }
}

// The commonest types are converted in line, because a call through a `Kind` costs several times as much.

function store(view: DataView, at: number, value: Numeric, type: Kind, little: boolean): void {
  if (typeof value !== "number" || value !== value) type.set(view, at, value, little);
  else if (type === KINDS.real) view.setFloat64(at, value, little);
  else if (type === KINDS.real4) view.setFloat32(at, value, little);
  else if (type === KINDS.integer) view.setInt32(at, value, little);
  else type.set(view, at, value, little);
}

function load(view: DataView, at: number, type: Kind, little: boolean): Numeric {
  if (type === KINDS.integer) return view.getInt32(at, little);
  const value =
    type === KINDS.real ? view.getFloat64(at, little) : type === KINDS.real4 ? view.getFloat32(at, little) : NaN;
  return value === value ? value : type.get(view, at, little);
}

export class UnformattedOutput implements ItemWriter {
  private readonly staging = takeStaging();
  /** The bytes that the unit has yet to be given lie between MARKER_ROOM and this offset. */
  private at = MARKER_ROOM;
  private readonly little: boolean;
  /** A failure of the unit is kept for `end`, where the statement is sure to turn it into a status. */
  private failure: unknown = undefined;

  constructor(private readonly connection: Connection) {
    this.little = connection.byteOrder !== "big";
  }

  private send(bytes: Uint8Array, from: number, to: number): void {
    try {
      if (!this.failure && to > from) this.connection.writePart(bytes, from, to);
    } catch (error) {
      this.failure = error;
    }
  }

  private drain(): void {
    this.send(this.staging.bytes, MARKER_ROOM, this.at);
    this.at = MARKER_ROOM;
  }

  /** Makes room for so many more bytes, and gives where they start. */
  private reserve(count: number): number {
    if (this.at + count > MARKER_ROOM + CAPACITY) this.drain();
    return (this.at += count) - count;
  }

  item(value: Scalar, type = typeof value === "boolean" ? KINDS.integer : KINDS.real): void {
    if (typeof value === "string") return this.text(value);
    const number = typeof value === "boolean" ? Number(value) : value;
    store(this.staging.view, this.reserve(type.size), number, type, this.little);
  }

  private text(value: string): void {
    for (let k = 0; k < value.length; k++) {
      if (value.charCodeAt(k) > 255) throw new RangeError(`The character ${quoted(value[k])} does not fit in a byte`);
      this.staging.bytes[this.reserve(1)] = value.charCodeAt(k);
    }
  }

  complex(re: number, im: number, type: Kind): void {
    this.item(re, type);
    this.item(im, type);
  }

  /** Writes a short array, and gives true. It leaves any other for `block`, and so one with a NaN, whose bits must be kept. */
  shortArray(array: unknown): boolean {
    const type = shortArrayType(array);
    if (!type) return false;
    const values = array as number[];
    const { length } = values;
    const { size } = type;
    const start = this.reserve(length * size);
    for (let k = 0; k < length; k++) {
      const value = values[k];
      if (value !== value) return ((this.at = start), false);
      store(this.staging.view, start + k * size, value, type, this.little);
    }
    return true;
  }

  block(bytes: Uint8Array, { size }: Kind): void {
    const { length } = bytes;
    if (length > CAPACITY && this.little) {
      this.drain();
      return this.send(bytes, 0, length);
    }
    for (let from = 0; from < length; from += CAPACITY) {
      const count = Math.min(CAPACITY, length - from);
      const at = this.reserve(count);
      this.staging.bytes.set(count === length ? bytes : bytes.subarray(from, from + count), at);
      if (!this.little) swapBytes(this.staging.view, at, at + count, size);
    }
  }

  end(): void {
    spare = this.staging;
    if (this.failure) throw this.failure;
    this.connection.writeLastPart(this.staging.bytes, this.at);
  }
}

export class UnformattedInput implements ItemReader {
  private readonly staging: Staging;
  /** The bytes that have been fetched and not yet used lie between these two offsets. */
  private at = 0;
  private to = 0;
  private readonly little: boolean;

  constructor(private readonly connection: Connection) {
    connection.startReading();
    this.staging = takeStaging();
    this.little = connection.byteOrder !== "big";
  }

  /** Fetches more, so that `count` bytes are ready if the file has them. A stream must not be read beyond its items. */
  private refill(count: number): void {
    const { bytes } = this.staging;
    const kept = this.to - this.at;
    if (kept > 0) bytes.copyWithin(0, this.at, this.to);
    this.at = 0;
    this.to = kept + this.connection.readPart(bytes, kept, this.connection.isStream ? count : READ_AHEAD);
  }

  number(old: Numeric, type: Kind): Numeric {
    const { size } = type;
    if (this.at + size > this.to) this.refill(size);
    if (this.at + size > this.to) return this.partOf(old, type);
    return load(this.staging.view, (this.at += size) - size, type, this.little);
  }

  /** Where a direct-access file ends within a value, the rest of the value's bytes stay as they were. */
  private partOf(old: Numeric, type: Kind): Numeric {
    const view = new DataView(new ArrayBuffer(type.size));
    type.set(view, 0, old, this.little);
    this.fill(new Uint8Array(view.buffer));
    return type.get(view, 0, this.little);
  }

  /** Fills as much of `target` as there are bytes for, and gives their count. */
  private take(target: Uint8Array): number {
    const { length } = target;
    if (this.at + length > this.to && length <= READ_AHEAD) this.refill(length);
    const count = Math.min(length, this.to - this.at);
    copyBytes(this.staging.bytes, this.at, this.at + count, target, 0);
    this.at += count;
    return count < length ? count + this.connection.readPart(target, count, length) : count;
  }

  private fill(target: Uint8Array): number {
    const count = this.take(target);
    if (count < target.length) this.connection.readBeyond(target.length - count);
    return count;
  }

  logical(old: boolean | undefined, type: Kind): boolean {
    return Boolean(this.number(old ? 1 : 0, type));
  }

  character(old: string): string {
    const { length } = old;
    if (this.at + length > this.to && length <= READ_AHEAD) this.refill(length);
    const isReady = this.at + length <= this.to;
    const bytes = isReady ? this.staging.bytes : new Uint8Array(length);
    const from = isReady ? (this.at += length) - length : 0;
    const count = isReady ? length : this.fill(bytes);
    let text = "";
    for (let k = 0; k < count; k++) text += String.fromCharCode(bytes[from + k]);
    return count < length ? text + old.slice(count) : text;
  }

  complex(old: Complex, type: Kind): Complex {
    return { re: this.number(old.re, type) as number, im: this.number(old.im, type) as number };
  }

  /** Fills a short array from bytes that have been fetched, and gives true. Otherwise it leaves the array for `block`. */
  shortArray(array: unknown): boolean {
    const type = shortArrayType(array);
    if (!type) return false;
    const values = array as Numeric[];
    const { length } = values;
    const { size } = type;
    if (this.at + length * size > this.to) return false;
    for (let k = 0; k < length; k++) {
      const value = load(this.staging.view, this.at + k * size, type, this.little);
      if (value !== value) return false;
      values[k] = value;
    }
    this.at += length * size;
    return true;
  }

  /** From a record that is too short, an array gets what there is before the READ fails. */
  block(bytes: Uint8Array, { size }: Kind): void {
    const count = this.take(bytes);
    if (!this.little) swapBytes(new DataView(bytes.buffer, bytes.byteOffset, count), 0, count, size);
    if (count < bytes.length) this.connection.readBeyond(bytes.length - count);
  }

  end(): void {
    // The unit is already positioned after the record, so the rest of it is dropped.
    spare = this.staging;
  }
}
