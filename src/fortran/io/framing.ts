// The framing of records in a sequential unformatted file. Units, the in-memory reader and writer, and the comparer of
// files all read and write it through this module.
//
// A record lies between two markers, each of which holds its length. A marker has four bytes, or eight if it comes from
// one of some old compilers. gfortran splits a very long record into subrecords, each with markers of its own. A negative
// leading marker says that another subrecord follows, and a negative trailing marker says that one came before.

import { joined } from "./decode";
import { InputError } from "./errors";

export type ByteOrder = "little" | "big";

/** How a file stores its record markers. Its values have the same byte order. */
export interface Framing {
  readonly markerSize: 4 | 8;
  readonly byteOrder: ByteOrder;
}

/** The bytes of a file, which need not all be in memory. */
export interface ByteSource {
  /** Returns fewer than `count` bytes if the file ends first. */
  read(position: number, count: number): Uint8Array;
}

/** The contents of every record of a file, and the byte order of the values in them. */
export interface Framed {
  records: Uint8Array[];
  byteOrder: ByteOrder;
}

/** The byte at which a walk along a record met markers that are missing or that disagree. */
export interface Damage {
  damagedAt: number;
}

/** gfortran splits a record that has more bytes than this. */
export const MAX_SUBRECORD = 2147483639;
/** The size of the longer kind of marker. */
export const MARKER_ROOM = 8;

/** Long markers are converted in this one buffer, because making a DataView for each would cost more than a short record. */
const markerBytes = new Uint8Array(8);
const markerView = new DataView(markerBytes.buffer);

export function checkByteOrder(byteOrder: unknown): void {
  if (byteOrder !== "little" && byteOrder !== "big")
    throw new RangeError(`byteOrder must be "little" or "big", but is ${String(byteOrder)}`);
}

/** Returns the framing that gfortran writes, which new files are given. */
export const defaultFraming = (byteOrder: ByteOrder = "little"): Framing => ({ markerSize: 4, byteOrder });

/** Lists the framings that a file may have, with the most usual first. A byte order that is known narrows the list. */
export function candidateFramings(known?: ByteOrder): Framing[] {
  const orders: ByteOrder[] = known ? [known] : ["little", "big"];
  return ([4, 8] as const).flatMap((markerSize) => orders.map((byteOrder) => ({ markerSize, byteOrder })));
}

/** Returns the signed length in the marker that `bytes` start with. */
export function decodeMarker(bytes: Uint8Array, { markerSize, byteOrder }: Framing): number {
  if (markerSize === 4)
    return byteOrder === "little"
      ? bytes[0] | (bytes[1] << 8) | (bytes[2] << 16) | (bytes[3] << 24)
      : bytes[3] | (bytes[2] << 8) | (bytes[1] << 16) | (bytes[0] << 24);
  markerBytes.set(bytes);
  return Number(markerView.getBigInt64(0, byteOrder === "little"));
}

/** Returns the signed length in the marker at `position`, or NaN if the marker is not wholly within the file. */
function readMarker(source: ByteSource, framing: Framing, position: number): number {
  const bytes = position >= 0 ? source.read(position, framing.markerSize) : undefined;
  return bytes?.length === framing.markerSize ? decodeMarker(bytes, framing) : NaN;
}

/** Puts a marker in `target`. No subrecord's length needs more than four bytes, so any others hold only its sign. */
export function storeMarker(target: Uint8Array, at: number, { markerSize, byteOrder }: Framing, length: number): void {
  const step = byteOrder === "little" ? 1 : -1;
  let place = step > 0 ? at : at + markerSize - 1;
  for (let k = 0, rest = length | 0; k < markerSize; k++, place += step, rest >>= 8) target[place] = rest;
}

export function encodeMarker(framing: Framing, length: number): Uint8Array {
  const bytes = new Uint8Array(framing.markerSize);
  storeMarker(bytes, 0, framing, length);
  return bytes;
}

/** Describes the subrecord that starts at `start`. The result is undefined unless its two markers agree. */
export function subrecordAt(
  source: ByteSource,
  framing: Framing,
  start: number,
): { length: number; end: number; isContinued: boolean } | undefined {
  const leading = readMarker(source, framing, start);
  const length = Math.abs(leading);
  const trailingAt = start + framing.markerSize + length;
  if (Math.abs(readMarker(source, framing, trailingAt)) !== length) return undefined;
  return { length, end: trailingAt + framing.markerSize, isContinued: leading < 0 };
}

/** Reads the record that starts at `start`, with its subrecords joined. The next record starts at `end`. */
function recordAt(source: ByteSource, framing: Framing, start: number): { bytes: Uint8Array; end: number } | Damage {
  const parts: Uint8Array[] = [];
  for (let at = start; ;) {
    const subrecord = subrecordAt(source, framing, at);
    if (!subrecord) return { damagedAt: at };
    parts.push(source.read(at + framing.markerSize, subrecord.length));
    at = subrecord.end;
    if (!subrecord.isContinued) return { bytes: parts.length === 1 ? parts[0] : joined(parts), end: at };
  }
}

/** Finds the start of the record that ends at `end`, by following the trailing markers backwards as BACKSPACE does. */
export function recordBefore(source: ByteSource, framing: Framing, end: number): { start: number } | Damage {
  for (let at = end; ;) {
    const trailing = readMarker(source, framing, at - framing.markerSize);
    const start = at - Math.abs(trailing) - 2 * framing.markerSize;
    if (subrecordAt(source, framing, start)?.end !== at) return { damagedAt: at };
    if (trailing >= 0) return { start };
    at = start;
  }
}

/** Passes the markers and the contents of one record to `append`, in the order in which the file holds them. */
export function frameRecord(bytes: Uint8Array, framing: Framing, append: (bytes: Uint8Array) => void): void {
  let at = 0;
  do {
    const part = bytes.length > MAX_SUBRECORD ? bytes.subarray(at, at + MAX_SUBRECORD) : bytes;
    append(encodeMarker(framing, at + part.length < bytes.length ? -part.length : part.length));
    append(part);
    append(encodeMarker(framing, at > 0 ? -part.length : part.length));
    at += part.length;
  } while (at < bytes.length);
}

/** Returns the sound records at the start of a file, and the byte at which they stop. */
function leadingRecords(bytes: Uint8Array, framing: Framing): { records: Uint8Array[]; end: number } {
  const source: ByteSource = { read: (position, count) => bytes.subarray(position, position + count) };
  const records: Uint8Array[] = [];
  for (let end = 0; ;) {
    const record = recordAt(source, framing, end);
    if ("damagedAt" in record) return { records, end };
    records.push(record.bytes);
    end = record.end;
  }
}

/** Splits a whole file into its records, using the first framing under which the markers account for every byte. */
export function recordsOf(bytes: Uint8Array, byteOrder?: ByteOrder): Framed {
  let best = { end: 0, records: [] as Uint8Array[] };
  for (const framing of candidateFramings(byteOrder)) {
    const attempt = leadingRecords(bytes, framing);
    if (attempt.end === bytes.length) return { records: attempt.records, byteOrder: framing.byteOrder };
    if (attempt.end > best.end) best = attempt;
  }
  const record = best.records.length + 1;
  const cause =
    record > 1
      ? "The file is cut short or damaged"
      : `The file is cut short, or is not sequential unformatted${byteOrder ? ` in ${byteOrder}-endian order` : ""}`;
  throw new InputError(
    `Record ${record}, at byte ${best.end}, does not end with the length that it starts with. ${cause}`,
    record,
  );
}
