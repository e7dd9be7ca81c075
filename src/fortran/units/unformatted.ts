// Sequential unformatted files. A record lies between two copies of its length, as src/fortran/io/framing.ts describes.

import { joined } from "../io/decode";
import { IOSTAT, type IoError } from "./errors";
import { SequentialUnit } from "./sequential";

/** gfortran splits a record that is longer. */
const LONGEST_PART = 2147483639;

export class RecordUnit extends SequentialUnit {
  /** The bytes of a length, once the file's layout is known. */
  private marker = 0;

  private lengthAt(position: number): number {
    const bytes = position < 0 ? undefined : this.bytes.read(position, this.marker);
    if (bytes?.length !== this.marker) return NaN;
    const view = new DataView(bytes.buffer, bytes.byteOffset);
    const little = this.byteOrder === "little";
    return this.marker === 4 ? view.getInt32(0, little) : Number(view.getBigInt64(0, little));
  }

  /** Where the part that starts at `position` ends, or NaN if its two lengths disagree. */
  private endOfPart(position: number): number {
    const length = Math.abs(this.lengthAt(position));
    const tail = position + this.marker + length;
    return length >= 0 && Math.abs(this.lengthAt(tail)) === length ? tail + this.marker : NaN;
  }

  /** Takes gfortran's layout, unless the first records make sense only in another. */
  private findLayout(): void {
    if (this.marker > 0) return;
    const given = this.settings.byteOrder;
    let best = { score: 0, marker: 4, byteOrder: given ?? "little" };
    if (this.settings.action !== "write" && this.settings.identity !== undefined)
      for (const marker of [4, 8])
        for (const byteOrder of given ? [given] : (["little", "big"] as const)) {
          [this.marker, this.byteOrder] = [marker, byteOrder];
          let score = 0;
          for (let at = 0; score < 16 && (at = this.endOfPart(at)) > 0;)
            score = at === this.bytes.size ? 16 : score + 1;
          if (score > best.score) best = { score, marker, byteOrder };
        }
    [this.marker, this.byteOrder] = [best.marker, best.byteOrder];
  }

  /** A file that is written from its start owes nothing to what it held. */
  override prepare(direction: "read" | "write"): void {
    if (direction === "write" && this.offset === 0)
      [this.marker, this.byteOrder] = [4, this.settings.byteOrder ?? "little"];
    else this.findLayout();
  }

  private damaged(position: number): IoError {
    return this.failure(
      IOSTAT.corruptFile,
      `The record at byte ${position} does not end with the length that it starts with. ` +
        "The file is cut short, or is not sequential unformatted",
    );
  }

  override readRecord(): Uint8Array {
    if (this.bytes.at(this.offset) < 0) throw this.endOfFile();
    const parts: Uint8Array[] = [];
    let at = this.offset;
    for (let length = -1; length < 0;) {
      length = this.lengthAt(at);
      const end = this.endOfPart(at);
      if (Number.isNaN(end)) throw this.damaged(at);
      parts.push(this.bytes.read(at + this.marker, Math.abs(length)));
      at = end;
    }
    this.offset = at;
    this.passRecord();
    return parts.length === 1 ? parts[0] : joined(parts);
  }

  private putLength(length: number): void {
    const view = new DataView(new ArrayBuffer(this.marker));
    if (this.marker === 4) view.setInt32(0, length, this.byteOrder === "little");
    else view.setBigInt64(0, BigInt(length), this.byteOrder === "little");
    this.put(new Uint8Array(view.buffer));
  }

  override writeRecord(bytes: Uint8Array): void {
    if (bytes.length > (this.recordLength ?? Infinity))
      throw this.failure(IOSTAT.shortRecord, `The record is longer than RECL=${this.recordLength}`);
    let at = 0;
    do {
      const part = bytes.subarray(at, at + LONGEST_PART);
      this.putLength(at + part.length < bytes.length ? -part.length : part.length);
      this.put(part);
      this.putLength(at > 0 ? -part.length : part.length);
      at += part.length;
    } while (at < bytes.length);
    this.passRecord();
  }

  protected previousRecord(): number {
    this.findLayout();
    let at = this.offset;
    for (let length = -1; length < 0;) {
      length = this.lengthAt(at - this.marker);
      const start = at - Math.abs(length) - 2 * this.marker;
      if (this.endOfPart(start) !== at) throw this.damaged(at);
      at = start;
    }
    return at;
  }
}
