// Direct-access files: records of RECL bytes, with nothing between them.

import { IOSTAT } from "./errors";
import { textOf, utf8Of } from "./text";
import { Unit } from "./unit";

const BLANK = 32;

export class DirectUnit extends Unit {
  private get length(): number {
    return this.recordLength ?? 1;
  }

  position({ rec, pos }: { rec?: number; pos?: number }): void {
    if (pos !== undefined)
      throw this.failure(IOSTAT.badOption, "POS=specifier not allowed, Try OPEN with ACCESS='stream'");
    if (rec === undefined)
      throw this.failure(IOSTAT.missingOption, "Direct access data transfer requires record number");
    if (!(rec >= 1)) throw this.failure(IOSTAT.badOption, `Record number must be positive, but is ${rec}`);
    this.lineNumber = rec - 1;
    this.offset = this.lineNumber * this.length;
  }

  override readRecord(): Uint8Array {
    const bytes = this.bytes.read(this.offset, this.length);
    if (bytes.length === 0) throw this.failure(IOSTAT.badOption, `Non-existing record number ${this.lineNumber + 1}`);
    this.offset += this.length;
    this.lineNumber++;
    return bytes;
  }

  private put(bytes: Uint8Array, filler: number, iostat: number): void {
    if (bytes.length > this.length)
      throw this.failure(
        iostat,
        `Write exceeds length of DIRECT access record: ${bytes.length} bytes, but RECL=${this.length}`,
      );
    this.bytes.write(this.offset, bytes);
    if (bytes.length < this.length)
      this.bytes.write(this.offset + bytes.length, new Uint8Array(this.length - bytes.length).fill(filler));
    this.offset += this.length;
    this.lineNumber++;
  }

  override writeRecord(bytes: Uint8Array): void {
    this.put(bytes, 0, IOSTAT.recordTooLong);
  }

  override readLine(): string {
    return textOf(this.readRecord());
  }

  override writeLine(text: string): void {
    let bytes = utf8Of(text);
    // RECL counts characters too, so accented letters take one byte each where UTF-8 would not fit.
    if (bytes.length > this.length && !/[^\0-\xff]/.test(text))
      bytes = Uint8Array.from(text, (one) => one.charCodeAt(0));
    this.put(bytes, BLANK, IOSTAT.endOfRecord);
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
