// The records of a sequential unformatted file. Each lies between two copies of its length, of four bytes or, from some
// old compilers, eight. gfortran splits a very long record, and negates a length to say that the record goes on.

import { joined } from "./decode";
import { InputError } from "./errors";

export type ByteOrder = "little" | "big";

export interface Framed {
  records: Uint8Array[];
  byteOrder: ByteOrder;
}

export function checkByteOrder(byteOrder: unknown): void {
  if (byteOrder !== "little" && byteOrder !== "big")
    throw new RangeError(`byteOrder must be "little" or "big", but is ${String(byteOrder)}`);
}

/** The whole records, and the byte at which they stop. */
function split(bytes: Uint8Array, byteOrder: ByteOrder, marker: number): Framed & { end: number } {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const little = byteOrder === "little";
  const lengthAt = (at: number) => (marker === 4 ? view.getInt32(at, little) : Number(view.getBigInt64(at, little)));
  const records: Uint8Array[] = [];
  let parts: Uint8Array[] = [];
  let end = 0;
  for (let at = 0; at + 2 * marker <= bytes.length;) {
    const length = lengthAt(at);
    const tail = at + marker + Math.abs(length);
    if (tail + marker > bytes.length || Math.abs(lengthAt(tail)) !== Math.abs(length)) break;
    parts.push(bytes.subarray(at + marker, tail));
    at = tail + marker;
    if (length < 0) continue;
    records.push(parts.length === 1 ? parts[0] : joined(parts));
    [parts, end] = [[], at];
  }
  return { records, byteOrder, end };
}

/** Finds the byte order, unless it is given, as the one in which the lengths account for the whole file. */
export function recordsOf(bytes: Uint8Array, byteOrder?: ByteOrder): Framed {
  let best = { end: 0, records: [] as Uint8Array[] };
  for (const marker of [4, 8])
    for (const order of byteOrder ? [byteOrder] : (["little", "big"] as const)) {
      const attempt = split(bytes, order, marker);
      if (attempt.end === bytes.length) return attempt;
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
