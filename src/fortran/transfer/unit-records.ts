// The formatted records of a unit, and the part of one that a READ with ADVANCE='NO' leaves for the next.

import { RecordSource } from "../io/records";
import type { Connection } from "../units/connection";

const unread = new WeakMap<Connection, { text: string; line: number }>();

export class UnitRecords extends RecordSource {
  readonly atEnd = false;

  constructor(private readonly connection: Connection) {
    super();
  }

  get line(): number {
    return this.connection.lineNumber;
  }

  next(): string {
    const rest = unread.get(this.connection);
    if (rest) unread.delete(this.connection);
    // A REWIND or a BACKSPACE since then has changed the line's number.
    return rest?.line === this.line ? rest.text : this.connection.readLine();
  }

  leave(text: string): void {
    unread.set(this.connection, { text, line: this.line });
  }

  certain(_position: number, text: string): string {
    return text;
  }
}
