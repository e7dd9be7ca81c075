// What sequential and stream files have in common: a current position, which may be past the end-of-file record.

import { MARKER_ROOM } from "../io/framing";
import { IOSTAT, type IoError } from "./errors";
import { Unit } from "./unit";

export abstract class SequentialUnit extends Unit {
  private pastEnd = false;
  /**
   * This is false after a seek to anywhere but the start, since the records before that point have not been counted.
   */
  private knowsLineNumber = true;

  /** Returns the byte at which the record before `offset` starts. */
  protected abstract previousRecord(): number;

  protected countRecord(): void {
    if (this.knowsLineNumber) this.lineNumber++;
  }

  protected endOfFile(): IoError {
    if (this.pastEnd) return this.failure(IOSTAT.pastEndfile, "Read past ENDFILE record. REWIND or BACKSPACE first");
    this.pastEnd = !this.isStream;
    return this.failure(IOSTAT.endOfFile, "End of file");
  }

  /**
   * Writes bytes at the current position. In Fortran the last record written becomes the last of the file, so whatever
   * followed is cut off. Only an unformatted stream can be overwritten in the middle.
   */
  protected put(bytes: Uint8Array, from: number, to: number): void {
    if (this.offset < this.bytes.size && (!this.isStream || this.settings.formatted)) this.replaceRest(bytes, from, to);
    else this.bytes.write(this.offset, bytes, from, to);
    this.offset += to - from;
    this.pastEnd = false;
  }

  /** A signal between the cut and the write would leave neither the old record nor the new, so they are one step. */
  private replaceRest(bytes: Uint8Array, from: number, to: number): void {
    this.bytes.beginRecord(this.offset);
    try {
      this.bytes.truncate(this.offset);
      this.bytes.write(this.offset, bytes, from, to);
    } finally {
      this.bytes.endRecord();
    }
  }

  private jump(offset: number): void {
    this.offset = offset;
    this.knowsLineNumber = offset === 0;
    this.moved = true;
    this.lineNumber = 0;
    this.pastEnd = false;
    this.unread = undefined;
  }

  position({ rec, pos }: { rec?: number; pos?: number }): void {
    if (rec !== undefined)
      throw this.failure(IOSTAT.optionConflict, `Record number not allowed for ${this.access} access data transfer`);
    if (pos === undefined) return;
    if (!this.isStream)
      throw this.failure(IOSTAT.badOption, "POS=specifier not allowed, Try OPEN with ACCESS='stream'");
    if (!(pos >= 1)) throw this.failure(IOSTAT.badOption, "POS=specifier must be positive");
    this.finishWriting();
    this.jump(pos - 1);
  }

  moveTo(end: "rewind" | "append"): void {
    this.finishWriting();
    this.jump(end === "rewind" ? 0 : this.bytes.size);
  }

  backspace(): void {
    this.finishWriting();
    this.unread = undefined;
    if (this.pastEnd) this.pastEnd = false;
    else if (this.offset > 0) {
      this.offset = this.previousRecord();
      if (this.knowsLineNumber) this.lineNumber--;
    }
  }

  endfile(): void {
    this.finishWriting();
    if (this.pastEnd)
      throw this.failure(
        IOSTAT.optionConflict,
        "Cannot perform ENDFILE on a file already positioned after the EOF marker",
      );
    this.unread = undefined;
    this.bytes.truncate(this.offset);
    this.pastEnd = !this.isStream;
    this.moved = true;
  }
}

/** A unit with unformatted stream access, which transfers plain bytes and has no records. */
export class StreamUnit extends SequentialUnit {
  private isMidStatement = false;

  protected previousRecord(): number {
    throw this.unsupported("BACKSPACE");
  }

  override startReading(): void {}

  override readPart(target: Uint8Array, from: number, to: number): number {
    const count = this.bytes.readInto(this.offset, target, from, to);
    this.offset += count;
    return count;
  }

  override readBeyond(): void {
    throw this.endOfFile();
  }

  override writePart(bytes: Uint8Array, from: number, to: number): void {
    if (!this.isMidStatement) this.bytes.beginRecord(this.bytes.size);
    this.isMidStatement = true;
    this.put(bytes, from, to);
  }

  override writeLastPart(bytes: Uint8Array, to: number): void {
    this.put(bytes, MARKER_ROOM, to);
    this.finishWriting();
  }

  protected override finishWriting(): void {
    if (this.isMidStatement) this.bytes.endRecord();
    this.isMidStatement = false;
  }
}
