// A unit that is connected to a sequential unformatted file. src/fortran/io/framing.ts reads and writes its records.

import {
  type Framing,
  candidateFramings,
  defaultFraming,
  frameRecord,
  recordAt,
  recordBefore,
  subrecordAt,
} from "../io/framing";
import { IOSTAT, type IoError } from "./errors";
import { SequentialUnit } from "./sequential";

/** A framing is accepted once it explains this many subrecords, so that a large file need not be read to its end. */
const CONCLUSIVE_SUBRECORDS = 16;

export class RecordUnit extends SequentialUnit {
  /** This is undefined until the first statement that needs it. */
  private knownFraming: Framing | undefined;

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
    this.adopt(direction === "write" && this.offset === 0 ? defaultFraming(this.settings.byteOrder) : this.framing);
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
    const record = recordAt(this.bytes, this.framing, this.offset);
    if ("damagedAt" in record) throw this.damaged(record.damagedAt);
    this.offset = record.end;
    this.countRecord();
    return record.bytes;
  }

  override writeRecord(bytes: Uint8Array): void {
    if (bytes.length > (this.recordLength ?? Infinity))
      throw this.failure(IOSTAT.shortRecord, `The record is longer than RECL=${this.recordLength}`);
    frameRecord(bytes, this.framing, (piece) => this.put(piece));
    this.countRecord();
  }

  protected previousRecord(): number {
    const record = recordBefore(this.bytes, this.framing, this.offset);
    if ("damagedAt" in record) throw this.damaged(record.damagedAt);
    return record.start;
  }
}
