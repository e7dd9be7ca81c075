// What sequential and stream files have in common: a current position, which may be past the end-of-file record.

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

  /** Completes what has been written, before the position is used or changed. */
  protected finishWriting(): void {}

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
  protected put(bytes: Uint8Array): void {
    if (!this.isStream || this.settings.formatted) this.bytes.truncate(this.offset);
    this.bytes.write(this.offset, bytes);
    this.offset += bytes.length;
    this.pastEnd = false;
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
  protected previousRecord(): number {
    throw this.unsupported("BACKSPACE");
  }

  override readBytes(count: number): Uint8Array {
    const bytes = this.bytes.read(this.offset, count);
    this.offset += bytes.length;
    if (bytes.length < count) throw this.endOfFile();
    return bytes;
  }

  override writeBytes(bytes: Uint8Array): void {
    this.put(bytes);
  }
}
