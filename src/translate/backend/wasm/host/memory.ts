// A running program's memory, as the run-time and the routines see it.

import { reinterpret } from "../../../../fortran/storage";
import { type Type, type Value, kindOf } from "../../../values/types";

/**
 * A character takes one byte. One whose code needs more is stored as this byte, ASCII's SUB, and its code is kept beside
 * the memory. So the module leaves this byte to the host whenever it takes it for a character.
 */
export const SUBSTITUTE = 26;

/** The least size of a page of the operating system's. */
const PAGE = 4096;

type Storage = Parameters<typeof reinterpret>[1];
interface StorageClass {
  new (buffer: ArrayBuffer, offset: number, length: number): Storage;
  BYTES_PER_ELEMENT: number;
}

const INTEGER_CLASSES: Record<number, StorageClass> = { 1: Int8Array, 2: Int16Array, 4: Int32Array, 8: BigInt64Array };

function classOf(type: Type): StorageClass {
  if (type.base === "character") return Uint8Array;
  if (type.base === "integer" || type.base === "logical") return INTEGER_CLASSES[type.kind];
  return kindOf(type) === 4 ? Float32Array : Float64Array;
}

/** An address may come from the module as a negative number, since an i32 has no sign of its own. */
export class Memory {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly view: DataView;
  private readonly words: Int32Array;
  private readonly wideCodes = new Map<number, number>();

  constructor(buffer: ArrayBuffer) {
    this.bytes = new Uint8Array(buffer);
    this.view = new DataView(buffer);
    this.words = new Int32Array(buffer);
  }

  codeAt(address: number): number {
    const byte = this.bytes[address >>> 0];
    return byte === SUBSTITUTE ? (this.wideCodes.get(address >>> 0) ?? byte) : byte;
  }

  text(address: number, length: number): string {
    let text = "";
    for (let k = 0; k < length; k++) text += String.fromCharCode(this.codeAt(address + k));
    return text;
  }

  /** The text is cut to the length, or padded with blanks. */
  setText(address: number, length: number, text: string): void {
    const [start, count] = [address >>> 0, Math.min(length, text.length)];
    for (let k = 0; k < count; k++) {
      const code = text.charCodeAt(k);
      const isWide = code > 255 || code === SUBSTITUTE;
      if (isWide) this.wideCodes.set(start + k, code);
      this.bytes[start + k] = isWide ? SUBSTITUTE : code;
    }
    if (length > count) this.bytes.fill(32, start + count, start + length);
  }

  /** Clears some bytes without writing to the pages that are clear already, which cost nothing until they are written. */
  clearSparingly(start: number, end: number): void {
    const { bytes, words } = this;
    for (let from = start, to; from < end; from = to) {
      to = Math.min(end, from - (from % PAGE) + PAGE);
      let word = from >>> 2;
      const last = (to + 3) >>> 2;
      while (word < last && words[word] === 0) word++;
      if (word < last) bytes.fill(0, from, to);
    }
  }

  /** A view of as many entries as fit in some bytes. A COMPLEX takes two. */
  array(type: Type, address: number, bytes: number): Storage {
    const [Class, start] = [classOf(type), address >>> 0];
    const size = Class.BYTES_PER_ELEMENT;
    if (start % size === 0) return new Class(this.bytes.buffer, start, Math.floor(bytes / size));
    return reinterpret(Class, this.bytes.subarray(start, start + bytes));
  }

  number(type: Type, address: number): number {
    const [{ view }, at, kind] = [this, address >>> 0, kindOf(type)];
    if (type.base === "real" || type.base === "complex")
      return kind === 4 ? view.getFloat32(at, true) : view.getFloat64(at, true);
    if (kind === 8) return Number(view.getBigInt64(at, true));
    return kind === 4 ? view.getInt32(at, true) : kind === 2 ? view.getInt16(at, true) : view.getInt8(at);
  }

  set(type: Type, address: number, value: Value): void {
    const [{ view }, at, kind] = [this, address >>> 0, kindOf(type)];
    if (typeof value === "string") return this.setText(at, value.length, value);
    if (typeof value === "object")
      return [value.re, value.im].forEach((part, k) => this.set(type, at + k * kind, part));
    if (type.base === "real" || type.base === "complex")
      return kind === 4 ? view.setFloat32(at, Number(value), true) : view.setFloat64(at, Number(value), true);
    if (kind === 8) return view.setBigInt64(at, BigInt(value), true);
    if (kind === 4) return view.setInt32(at, Number(value), true);
    return kind === 2 ? view.setInt16(at, Number(value), true) : view.setInt8(at, Number(value));
  }
}
