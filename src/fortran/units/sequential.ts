// What sequential and stream files share: a place in the file, and the end-of-file record that it may be past.

import { IOSTAT, type IoError } from "./errors";
import { Unit } from "./unit";

export abstract class SequentialUnit extends Unit {
  private pastEnd = false;
  /** Whether `lineNumber` is known. */
  private knowsLineNumber = true;

  /** Where the record before `offset` starts. */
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

  /** A sequential file ends with the last record written. */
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

/** Unformatted stream access: bytes, and no records. */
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
