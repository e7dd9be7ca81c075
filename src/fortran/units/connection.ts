// The interface through which READ and WRITE use a unit, whatever kind of file it is connected to.

import type { ByteOrder } from "../io/framing";

export interface Connection {
  /** The unit's number. */
  readonly unit: number;
  /** The file's name; "stdin", "stdout" or "stderr"; or "" for a scratch file. */
  readonly name: string;
  readonly access: "sequential" | "direct" | "stream";
  readonly isStream: boolean;
  /** Whether blanks within a number are read as zeros, as BLANK='ZERO' asks. */
  readonly blankIsZero: boolean;
  /** Whether a short line is read as if it went on with blanks. This is PAD='YES', the default. */
  readonly pads: boolean;
  /** The quote that DELIM= names, "" for NONE, and undefined if OPEN did not say. */
  readonly delimiter: "'" | '"' | "" | undefined;
  /** The byte order that CONVERT= gave, or else the one that the record markers of a sequential file show. */
  readonly byteOrder: ByteOrder;
  /** RECL=, if it was given. */
  readonly recordLength: number | undefined;
  /**
   * The number of the line or record last read or written, from 1. It is 0 where that is not known, as after APPEND.
   */
  readonly lineNumber: number;
  /** Whether the line last read had a line end. */
  readonly terminated: boolean;
  /** The number of characters that `writeLine` has put on a line that it has not yet ended. */
  readonly column: number;
  /** What a non-advancing READ left of its line. READ sets and takes it; a WRITE or any positioning drops it. */
  unread: string | undefined;

  /** Applies REC= or POS=. Each statement calls this once before it transfers anything. */
  position(where: { rec?: number; pos?: number }): void;
  /** Reads the next formatted record. At the end of the file it throws an `IoError` with the code −1. */
  readLine(): string;
  writeLine(text: string, advance: boolean): void;
  /** Starts an unformatted READ, and moves past its record. */
  startReading(): void;
  /** Fills `target` between two offsets with the READ's next bytes. The count is less if the record or the file ends. */
  readPart(target: Uint8Array, from: number, to: number): number;
  /** Says that the READ needs `count` bytes more than `readPart` gave. It throws, unless the unit allows that. */
  readBeyond(count: number): void;
  /** Writes the bytes between two offsets, as a part of an unformatted record that has more to come. */
  writePart(bytes: Uint8Array, from: number, to: number): void;
  /**
   * Writes the bytes from MARKER_ROOM up to `to`, and ends the record. The unit may overwrite MARKER_ROOM bytes on each side
   * of them, so that a short record and its markers are written in one piece.
   */
  writeLastPart(bytes: Uint8Array, to: number): void;
}
