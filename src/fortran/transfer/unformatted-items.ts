// Converts the items of an unformatted READ or WRITE from and to bytes. The unit decides whether those bytes are a
// sequential record, a direct-access record or a part of a stream.

import type { Complex } from "../complex-array";
import { quoted } from "../io/errors";
import type { ItemWriter, Scalar } from "../io/items";
import { KINDS, type Kind, type Numeric } from "../io/kinds";
import type { Connection } from "../units/connection";
import { IOSTAT, IoError } from "../units/errors";
import type { ItemReader } from "./statement";

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/**
 * Reverses the bytes of each value in place. Typed arrays are little-endian wherever WebAssembly runs, so this converts
 * them to or from a big-endian file.
 */
function swapBytes(bytes: Uint8Array, size: number): void {
  for (let at = 0; at < bytes.length; at += size)
    for (let low = at, high = at + size - 1; low < high; low++, high--) {
      const byte = bytes[low];
      bytes[low] = bytes[high];
      bytes[high] = byte;
    }
}

export class UnformattedOutput implements ItemWriter {
  private bytes = new Uint8Array(64);
  private view = viewOf(this.bytes);
  private length = 0;
  private readonly little: boolean;

  constructor(private readonly connection: Connection) {
    this.little = connection.byteOrder !== "big";
  }

  /** Makes room for so many more bytes, and gives where they start. */
  private reserve(count: number): number {
    const at = this.length;
    this.length += count;
    if (this.length > this.bytes.length) {
      const larger = new Uint8Array(Math.max(this.length, 2 * at));
      larger.set(this.bytes.subarray(0, at));
      this.bytes = larger;
      this.view = viewOf(larger);
    }
    return at;
  }

  item(value: Scalar, type = typeof value === "boolean" ? KINDS.integer : KINDS.real): void {
    const at = this.reserve(typeof value === "string" ? value.length : type.size);
    if (typeof value !== "string")
      return type.set(this.view, at, typeof value === "boolean" ? Number(value) : value, this.little);
    for (let k = 0; k < value.length; k++) {
      if (value.charCodeAt(k) > 255) throw new RangeError(`The character ${quoted(value[k])} does not fit in a byte`);
      this.bytes[at + k] = value.charCodeAt(k);
    }
  }

  complex(re: number, im: number, type: Kind): void {
    this.item(re, type);
    this.item(im, type);
  }

  block(bytes: Uint8Array, { size }: Kind): void {
    const at = this.reserve(bytes.length);
    this.bytes.set(bytes, at);
    if (!this.little) swapBytes(this.bytes.subarray(at, this.length), size);
  }

  end(): void {
    const bytes = this.bytes.subarray(0, this.length);
    if (this.connection.isStream) this.connection.writeBytes(bytes);
    else this.connection.writeRecord(bytes);
  }
}

export class UnformattedInput implements ItemReader {
  private bytes: Uint8Array;
  private view: DataView;
  private at = 0;
  private readonly little: boolean;

  constructor(private readonly connection: Connection) {
    this.bytes = connection.isStream ? new Uint8Array(0) : connection.readRecord();
    this.view = viewOf(this.bytes);
    this.little = connection.byteOrder !== "big";
  }

  /** Consumes the next `count` bytes, and returns the offset at which they start in `bytes`. */
  private take(count: number): number {
    if (this.connection.isStream) {
      this.bytes = this.connection.readBytes(count);
      this.view = viewOf(this.bytes);
      return 0;
    }
    if (this.at + count > this.bytes.length)
      throw new IoError(
        IOSTAT.shortRecord,
        `A record of ${this.connection.name} has ${this.bytes.length} bytes, but the READ needs ${this.at + count} or more`,
      );
    return (this.at += count) - count;
  }

  number(_old: Numeric, type: Kind): Numeric {
    const at = this.take(type.size);
    return type.get(this.view, at, this.little);
  }

  logical(_old: boolean, type: Kind): boolean {
    return Boolean(this.number(0, type));
  }

  character({ length }: string): string {
    const at = this.take(length);
    let text = "";
    for (let k = 0; k < length; k++) text += String.fromCharCode(this.bytes[at + k]);
    return text;
  }

  complex(_old: Complex, type: Kind): Complex {
    return { re: this.number(0, type) as number, im: this.number(0, type) as number };
  }

  /** From a record that is too short, an array gets what there is before the READ fails. */
  block(bytes: Uint8Array, { size }: Kind): void {
    const left = this.connection.isStream ? Infinity : this.bytes.length - this.at;
    const count = Math.min(bytes.length, size * Math.floor(left / size));
    const at = this.take(count);
    bytes.set(this.bytes.subarray(at, at + count));
    if (!this.little) swapBytes(bytes.subarray(0, count), size);
    if (count < bytes.length) this.take(bytes.length - count);
  }

  end(): void {
    // The rest of the record is dropped.
  }
}
