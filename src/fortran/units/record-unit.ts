// A unit that is connected to a sequential unformatted file. src/fortran/io/framing.ts reads and writes its records.

import { joined } from "../io/decode";
import {
  type Framing,
  MARKER_ROOM,
  MAX_SUBRECORD,
  candidateFramings,
  decodeMarker,
  defaultFraming,
  encodeMarker,
  frameRecord,
  recordBefore,
  storeMarker,
  subrecordAt,
} from "../io/framing";
import { DeviceBytes } from "./bytes";
import { IOSTAT, type IoError } from "./errors";
import { SequentialUnit } from "./sequential";

/** A framing is accepted once it explains this many subrecords, so that a large file need not be read to its end. */
const CONCLUSIVE_SUBRECORDS = 16;

const marker = new Uint8Array(MARKER_ROOM);

/** A record that is being written in parts. Each leading marker is filled in once its subrecord's length is known. */
interface LongRecord {
  start: number;
  subrecordStart: number;
  length: number;
  /** A pipe cannot be gone back over, so there the parts are kept until the record ends. */
  parts?: Uint8Array[];
}

export class RecordUnit extends SequentialUnit {
  /** This is undefined until the first statement that needs it. */
  private knownFraming: Framing | undefined;
  /** A READ takes its next byte from `cursor`, in a subrecord that has `left` more, of a record of `readLength`. */
  private cursor = 0;
  private left = 0;
  private isContinued = false;
  private readLength = 0;
  private long: LongRecord | undefined;

  private get framing(): Framing {
    return this.knownFraming ?? this.adopt(this.detectFraming());
  }

  private adopt(framing: Framing): Framing {
    this.byteOrder = framing.byteOrder;
    return (this.knownFraming = framing);
  }

  /** Counts the sound subrecords at the start of the file. A framing that explains the whole file gets the top score. */
  private score(framing: Framing): number {
    for (let count = 0, at = 0; count < CONCLUSIVE_SUBRECORDS && (count === 0 || at !== this.bytes.size); count++) {
      const subrecord = subrecordAt(this.bytes, framing, at);
      if (!subrecord) return count;
      at = subrecord.end;
    }
    return CONCLUSIVE_SUBRECORDS;
  }

  /** Chooses gfortran's framing, unless the first records make more sense in another. */
  private detectFraming(): Framing {
    const { byteOrder, action, identity } = this.settings;
    let best = { score: 0, framing: defaultFraming(byteOrder) };
    // A write-only file cannot be examined, a scratch file starts empty, and reading ahead on a device could block.
    if (action === "write" || identity === undefined) return best.framing;
    for (const framing of candidateFramings(byteOrder)) {
      const score = this.score(framing);
      if (score > best.score) best = { score, framing };
    }
    return best.framing;
  }

  /** A WRITE at the start of a file replaces all that it held, so the old contents do not decide the framing. */
  override prepare(direction: "read" | "write"): void {
    this.finishWriting();
    this.adopt(direction === "write" && this.offset === 0 ? defaultFraming(this.settings.byteOrder) : this.framing);
  }

  private damaged(position: number): IoError {
    return this.failure(
      IOSTAT.corruptFile,
      `The record at byte ${position} does not end with the length that it starts with. ` +
        "The file is cut short, or is not sequential unformatted",
    );
  }

  /** Returns the signed length in the marker at `position`, or NaN if the file ends first. */
  private markerAt(position: number): number {
    const { framing } = this;
    const count = this.bytes.readInto(position, marker, 0, framing.markerSize);
    return count === framing.markerSize ? decodeMarker(marker, framing) : NaN;
  }

  private enterSubrecord(start: number, leading: number): void {
    this.cursor = start + this.framing.markerSize;
    this.left = Math.abs(leading);
    this.isContinued = leading < 0;
  }

  /** Like gfortran, this goes by the leading markers alone, so that what is left of a cut record can be read. */
  override startReading(): void {
    const start = this.offset;
    let leading = this.markerAt(start);
    if (Number.isNaN(leading)) {
      if (this.bytes.at(start) < 0) throw this.endOfFile();
      this.offset = this.bytes.size;
      throw this.failure(IOSTAT.badRecordMarker, `The file ends within the length of the record at byte ${start}`);
    }
    this.enterSubrecord(start, leading);
    for (this.readLength = 0; !Number.isNaN(leading); leading = leading < 0 ? this.markerAt(this.offset) : NaN) {
      this.readLength += Math.abs(leading);
      this.offset += Math.abs(leading) + 2 * this.framing.markerSize;
    }
    this.countRecord();
  }

  override readPart(target: Uint8Array, from: number, to: number): number {
    for (let at = from; ;) {
      const count = this.bytes.readInto(this.cursor, target, at, Math.min(to, at + this.left));
      at += count;
      this.cursor += count;
      this.left -= count;
      if (at === to || this.left > 0 || !this.isContinued) return at - from;
      const next = this.cursor + this.framing.markerSize;
      const leading = this.markerAt(next);
      if (Number.isNaN(leading)) return at - from;
      this.enterSubrecord(next, leading);
    }
  }

  override readBeyond(count: number): void {
    if (this.left === 0 && !this.isContinued) throw this.shortRecord(this.readLength, this.readLength + count);
    throw this.failure(
      IOSTAT.corruptFile,
      `The file ends within a record of ${this.readLength} bytes. It is cut short, or is not sequential unformatted`,
    );
  }

  private checkLength(length: number): void {
    if (this.recordLength === undefined || length <= this.recordLength) return;
    this.finishWriting();
    throw this.failure(IOSTAT.shortRecord, `The record is longer than RECL=${this.recordLength}`);
  }

  private putAll(bytes: Uint8Array): void {
    this.put(bytes, 0, bytes.length);
  }

  private beginLongRecord(): LongRecord {
    const start = this.offset;
    if (this.bytes instanceof DeviceBytes) return { start, subrecordStart: start, length: 0, parts: [] };
    this.bytes.beginRecord(start);
    this.bytes.truncate(start);
    this.putAll(encodeMarker(this.framing, 0));
    return { start, subrecordStart: start, length: 0 };
  }

  private subrecordLength({ subrecordStart }: LongRecord): number {
    return this.offset - subrecordStart - this.framing.markerSize;
  }

  private endSubrecord(record: LongRecord, isContinued: boolean): void {
    const { framing } = this;
    const length = this.subrecordLength(record);
    this.putAll(encodeMarker(framing, record.subrecordStart > record.start ? -length : length));
    const leading = encodeMarker(framing, isContinued ? -length : length);
    this.bytes.write(record.subrecordStart, leading, 0, leading.length);
    record.subrecordStart = this.offset;
    if (isContinued) this.putAll(leading);
  }

  override writePart(bytes: Uint8Array, from: number, to: number): void {
    this.checkLength((this.long?.length ?? 0) + to - from);
    const record = (this.long ??= this.beginLongRecord());
    record.length += to - from;
    if (record.parts) return void record.parts.push(bytes.slice(from, to));
    for (let at = from; at < to;) {
      if (this.subrecordLength(record) === MAX_SUBRECORD) this.endSubrecord(record, true);
      const end = Math.min(to, at + MAX_SUBRECORD - this.subrecordLength(record));
      this.put(bytes, at, end);
      at = end;
    }
  }

  override writeLastPart(bytes: Uint8Array, to: number): void {
    if (this.long) {
      this.writePart(bytes, MARKER_ROOM, to);
      return this.finishWriting();
    }
    const { framing } = this;
    const length = to - MARKER_ROOM;
    const from = MARKER_ROOM - framing.markerSize;
    this.checkLength(length);
    storeMarker(bytes, from, framing, length);
    storeMarker(bytes, to, framing, length);
    this.put(bytes, from, to + framing.markerSize);
    this.countRecord();
  }

  /** A long record is also ended here if its WRITE failed or was abandoned, so that the file stays readable. */
  protected override finishWriting(): void {
    const record = this.long;
    if (!record) return;
    this.long = undefined;
    try {
      if (record.parts) frameRecord(joined(record.parts), this.framing, (piece) => this.putAll(piece));
      else this.endSubrecord(record, false);
    } finally {
      this.bytes.endRecord();
    }
    this.countRecord();
  }

  protected previousRecord(): number {
    const record = recordBefore(this.bytes, this.framing, this.offset);
    if ("damagedAt" in record) throw this.damaged(record.damagedAt);
    return record.start;
  }
}
