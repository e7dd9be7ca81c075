// The formatted records of a unit, starting with what a READ with ADVANCE='NO' has left of one.

import { RecordSource } from "../io/records";
import type { Connection } from "../units/connection";

export class UnitRecords extends RecordSource {
  readonly atEnd = false;

  constructor(readonly connection: Connection) {
    super();
  }

  get line(): number {
    return this.connection.lineNumber;
  }

  next(): string {
    const { unread } = this.connection;
    this.connection.unread = undefined;
    // A last line with no line end has no end of record to meet, so the end of the file comes next.
    if (unread === "" && !this.connection.terminated) return this.connection.readLine();
    return unread ?? this.connection.readLine();
  }

  checkEncoding(_position: number, text: string): string {
    return text;
  }
}
