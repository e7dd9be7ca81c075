// What READ and WRITE see of a unit.

import type { ByteOrder } from "../io/framing";

export interface Connection {
  /** The unit's number. */
  readonly unit: number;
  /** The file's name; "stdin", "stdout" or "stderr"; or "" for a scratch file. */
  readonly name: string;
  readonly access: "sequential" | "direct" | "stream";
  readonly isStream: boolean;
  /** BLANK='ZERO'. */
  readonly blankIsZero: boolean;
  /** PAD='YES', which is the default. */
  readonly pads: boolean;
  /** The quote that DELIM= names, "" for NONE, and undefined if OPEN did not say. */
  readonly delimiter: "'" | '"' | "" | undefined;
  /** From CONVERT=, or else from the record markers of a sequential file. */
  readonly byteOrder: ByteOrder;
  /** RECL=, if it was given. */
  readonly recordLength: number | undefined;
  /** Of the line or record last read or written, from 1. It is 0 where that is not known, as after APPEND. */
  readonly lineNumber: number;
  /** Whether the line last read had a line end. */
  readonly terminated: boolean;
  /** The characters that `writeLine` has put on a line that it has not ended. */
  readonly column: number;
  /** What a non-advancing READ left of its line. READ sets and takes it; a WRITE or any positioning drops it. */
  unread: string | undefined;

  /** Called once at the start of each statement. */
  position(where: { rec?: number; pos?: number }): void;
  /** The next record. At the end of the file, an `IoError` with the code −1. */
  readLine(): string;
  writeLine(text: string, advance: boolean): void;
  /** The bytes are the caller's to keep. */
  readRecord(): Uint8Array;
  /** The bytes are copied. */
  writeRecord(bytes: Uint8Array): void;
  readBytes(count: number): Uint8Array;
  writeBytes(bytes: Uint8Array): void;
}
