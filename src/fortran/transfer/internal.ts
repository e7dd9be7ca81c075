// Internal files: CHARACTER variables and arrays that stand in for a unit.

import type { LineSink } from "../io/items";
import { RecordSource } from "../io/records";
import { IOSTAT, IoError } from "../units/errors";

/** A CHARACTER variable to write to: its length, and its number of elements if it is an array. */
export interface InternalFile {
  length: number;
  count?: number;
}

export class InternalLines implements LineSink {
  constructor(
    private readonly file: InternalFile,
    private readonly records: string[],
  ) {}

  writeLine(text: string): void {
    const { length, count = 1 } = this.file;
    if (this.records.length >= count)
      throw new IoError(IOSTAT.endOfFile, `End of file: a WRITE needs more records than the internal file's ${count}`);
    this.records.push(text.slice(0, length).padEnd(length));
    if (text.length > length)
      throw new IoError(
        IOSTAT.endOfRecord,
        `End of record: a WRITE needs ${text.length} characters, but the internal file has ${length}`,
      );
  }
}

export class InternalRecords extends RecordSource {
  line = 0;
  readonly atEnd = false;

  constructor(private readonly records: readonly string[]) {
    super();
  }

  next(item: number): string {
    if (this.line < this.records.length) return this.records[this.line++];
    throw new IoError(IOSTAT.endOfFile, `End of file: a READ of an internal file ran out at item ${item + 1}`);
  }

  checkEncoding(_position: number, text: string): string {
    return text;
  }
}
