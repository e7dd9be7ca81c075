// Direct-access files: records of RECL bytes, with nothing between them.

import { MARKER_ROOM } from "../io/framing";
import { IOSTAT, type IoError } from "./errors";
import { textOf, utf8Of } from "./text";
import { Unit } from "./unit";

const BLANK = 32;
/** A long record is padded in pieces of this size. */
const MOST_ZEROS = 1 << 20;

export class DirectUnit extends Unit {
  /** The next byte that an unformatted READ takes. */
  private cursor = 0;
  /** The number of bytes so far in a record that is being written in parts. */
  private written = 0;

  private get length(): number {
    return this.recordLength ?? 1;
  }

  position({ rec, pos }: { rec?: number; pos?: number }): void {
    if (pos !== undefined)
      throw this.failure(IOSTAT.badOption, "POS=specifier not allowed, Try OPEN with ACCESS='stream'");
    if (rec === undefined)
      throw this.failure(IOSTAT.missingOption, "Direct access data transfer requires record number");
    if (!(rec >= 1)) throw this.failure(IOSTAT.badOption, `Record number must be positive, but is ${rec}`);
    this.finishWriting();
    this.lineNumber = rec - 1;
    this.offset = this.lineNumber * this.length;
  }

  private advance(): void {
    this.offset += this.length;
    this.lineNumber++;
  }

  override startReading(): void {
    if (this.bytes.at(this.offset) < 0)
      throw this.failure(IOSTAT.badOption, `Non-existing record number ${this.lineNumber + 1}`);
    this.cursor = this.offset;
    this.advance();
  }

  override readPart(target: Uint8Array, from: number, to: number): number {
    const end = Math.min(to, from + Math.max(0, this.offset - this.cursor));
    const count = this.bytes.readInto(this.cursor, target, from, end);
    this.cursor += count;
    return count;
  }

  /** The file may end within its last record. As in gfortran, only reading beyond RECL is an error. */
  override readBeyond(count: number): void {
    this.cursor += count;
    if (this.cursor > this.offset) throw this.shortRecord(this.length, this.length + this.cursor - this.offset);
  }

  private tooLong(iostat: number, count: number): IoError {
    this.finishWriting();
    const reason = `Write exceeds length of DIRECT access record: ${count} bytes, but RECL=${this.length}`;
    return this.failure(iostat, reason);
  }

  override writePart(bytes: Uint8Array, from: number, to: number): void {
    const { written } = this;
    if (written + to - from > this.length) throw this.tooLong(IOSTAT.recordTooLong, written + to - from);
    if (written === 0) this.bytes.beginRecord(this.bytes.size);
    this.written += to - from;
    this.bytes.write(this.offset + written, bytes, from, to);
  }

  override writeLastPart(bytes: Uint8Array, to: number): void {
    const end = MARKER_ROOM + this.length;
    if (this.written > 0 || to > end || end > bytes.length) {
      this.writePart(bytes, MARKER_ROOM, to);
      return this.padRecord();
    }
    if (to < end) bytes.fill(0, to, end);
    this.bytes.write(this.offset, bytes, MARKER_ROOM, end);
    this.advance();
  }

  private padRecord(): void {
    const { length, written } = this;
    this.written = 0;
    try {
      const zeros = new Uint8Array(Math.min(length - written, MOST_ZEROS));
      for (let at = written; at < length; at += zeros.length)
        this.bytes.write(this.offset + at, zeros, 0, Math.min(zeros.length, length - at));
    } finally {
      this.bytes.endRecord();
    }
    this.advance();
  }

  protected override finishWriting(): void {
    if (this.written > 0) this.padRecord();
  }

  override readLine(): string {
    this.startReading();
    return textOf(this.bytes.read(this.cursor, this.length));
  }

  override writeLine(text: string): void {
    let bytes = utf8Of(text);
    // RECL counts characters too, so accented letters take one byte each where UTF-8 would not fit.
    if (bytes.length > this.length && !/[^\0-\xff]/.test(text))
      bytes = Uint8Array.from(text, (one) => one.charCodeAt(0));
    if (bytes.length > this.length) throw this.tooLong(IOSTAT.endOfRecord, bytes.length);
    const record = new Uint8Array(this.length).fill(BLANK);
    record.set(bytes);
    this.bytes.write(this.offset, record, 0, record.length);
    this.advance();
  }

  moveTo(): void {
    throw this.failure(IOSTAT.badOption, "Cannot REWIND a file opened for DIRECT access");
  }

  backspace(): void {
    throw this.unsupported("BACKSPACE");
  }

  endfile(): void {
    throw this.unsupported("ENDFILE");
  }
}
