// Turns the bytes of a text file into characters, a piece at a time, however the file was saved.

import { describe } from "../../convention/arrays";
import { type Decoder, decoderFor, utf8, windows1252 } from "./encodings";
import { InputError } from "./errors";

/** Text, or its bytes: whole, or as chunks that are each used up before the next is asked for. */
export type Source = string | ArrayBufferView | ArrayBuffer | Iterable<Uint8Array>;

export interface Piece {
  text: string;
  /** Whether some of it was not UTF-8, and was taken for Windows-1252. */
  guessed?: boolean;
}

const CHUNK = 1 << 16;

/** Returns the bytes of a buffer or a view. It avoids `instanceof`, which fails for a value from another realm. */
export function bytesOf(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return /^\[object (Shared)?ArrayBuffer]$/.test(Object.prototype.toString.call(value))
    ? new Uint8Array(value as ArrayBuffer)
    : undefined;
}

export function joined(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
  return whole;
}

export function* chunksOf(source: Source): Generator<Uint8Array> {
  const iterable = !bytesOf(source) && typeof source === "object" && source !== null && Symbol.iterator in source;
  for (const part of iterable ? source : [source]) {
    const bytes = bytesOf(part);
    if (!bytes) throw new TypeError(`Expected a file's text or bytes, but got ${describe(source)}`);
    for (let at = 0; at < bytes.length; at += CHUNK) yield bytes.subarray(at, at + CHUNK);
  }
}

/** Detects the encoding from a byte-order mark, or from the zero bytes that UTF-16 puts beside ASCII characters. */
export function encodingOf([a, b, c, d]: Uint8Array): string {
  if ((a === 0xff && b === 0xfe && c === 0 && d === 0) || (a === 0 && b === 0 && c === 0xfe && d === 0xff))
    throw new InputError("The file is in UTF-32. Save it as UTF-8");
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c !== 0)) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && d !== 0)) return "utf-16be";
  return "utf-8";
}

/** A line that is not UTF-8 is decoded on its own, so that it cannot affect how the others read. */
function decodeUtf8(bytes: Uint8Array): Piece {
  const text = utf8(bytes);
  if (text !== undefined) return { text };
  const middle = bytes.length >> 1;
  const cut = bytes.lastIndexOf(10, middle - 1) + 1 || bytes.indexOf(10, middle) + 1;
  if (cut <= 0 || cut >= bytes.length) return { text: windows1252(bytes), guessed: true };
  return { text: decodeUtf8(bytes.subarray(0, cut)).text + decodeUtf8(bytes.subarray(cut)).text, guessed: true };
}

export function* decode(source: Source, encoding?: string): Generator<Piece, void> {
  if (typeof source === "string") return yield { text: source };
  let decoder: Decoder | "utf-8" | undefined;
  let held: Uint8Array = new Uint8Array(0);
  const start = () => {
    const marked = encodingOf(held);
    const name =
      marked !== "utf-8" || (held[0] === 0xef && held[1] === 0xbb && held[2] === 0xbf) ? marked : (encoding ?? marked);
    return /^utf-?8$/i.test(name) ? "utf-8" : decoderFor(name);
  };
  for (const chunk of chunksOf(source)) {
    held = joined([held, chunk]);
    if (!decoder && held.length < 4) continue;
    decoder ??= start();
    // A character may be split between chunks, so UTF-8 is cut before the last one starts.
    let cut = held.length;
    if (decoder === "utf-8") while (cut > held.length - 4 && cut > 0 && (held[--cut] & 0xc0) === 0x80);
    yield decoder === "utf-8" ? decodeUtf8(held.subarray(0, cut)) : { text: decoder(held.subarray(0, cut), false) };
    held = held.subarray(cut);
  }
  decoder ??= start();
  yield decoder === "utf-8" ? decodeUtf8(held) : { text: decoder(held, true) };
}
