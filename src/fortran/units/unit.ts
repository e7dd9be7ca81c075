// What every connected unit has. Each kind of file is a subclass, which overrides the operations that suit it.

import type { ByteOrder } from "../io/framing";
import type { Bytes } from "./bytes";
import type { Connection } from "./connection";
import { IOSTAT, IoError } from "./errors";
import type { FileMode } from "./host";

/** The properties that OPEN fixes for as long as the unit is connected. */
export interface Settings {
  unit: number;
  name: string;
  /** The host's identifier for the file, which is the same under all its names. Devices and scratch files have none. */
  identity?: string;
  /** Whether it is standard input, output or error. */
  standard?: boolean;
  access: Connection["access"];
  formatted: boolean;
  action: FileMode["action"];
  recordLength?: number;
  byteOrder?: ByteOrder;
}

export abstract class Unit implements Connection {
  readonly unit: number;
  readonly name: string;
  readonly access: Connection["access"];
  readonly isStream: boolean;
  readonly recordLength: number | undefined;
  byteOrder: ByteOrder;
  blankIsZero = false;
  /** DEC's READONLY also protects a file from `CLOSE (STATUS='DELETE')`. */
  protectedFromDeletion = false;
  pads = true;
  delimiter: Connection["delimiter"] = undefined;
  lineNumber = 0;
  terminated = true;
  column = 0;
  unread: string | undefined = undefined;
  /** The byte where the next transfer starts, once the unit is flushed. */
  offset = 0;
  /** Whether it has been positioned since a plain OPEN. */
  moved = false;
  /** This is set if ENDFILE connected the unit. ENDFILE implies no form, so the first READ or WRITE chooses one. */
  formUndecided = false;

  constructor(
    readonly settings: Settings,
    readonly bytes: Bytes,
  ) {
    this.unit = settings.unit;
    this.name = settings.name;
    this.access = settings.access;
    this.isStream = settings.access === "stream";
    this.recordLength = settings.recordLength;
    this.byteOrder = settings.byteOrder ?? "little";
  }

  failure(iostat: number, reason: string): IoError {
    return new IoError(iostat, `${reason} (unit ${this.unit}, ${this.name ? `file ${this.name}` : "a scratch file"})`);
  }

  protected unsupported(statement: string): IoError {
    const form = this.settings.formatted ? "formatted" : "unformatted";
    return this.failure(
      IOSTAT.optionConflict,
      `${statement} does not suit a file opened for ${form} ${this.access} access`,
    );
  }

  /** Each READ or WRITE calls this first, so that a subclass can examine the file before the transfer starts. */
  prepare(_direction: "read" | "write"): void {}

  /** Moves to one end of the file, for REWIND or for the POSITION= of an OPEN. */
  abstract moveTo(end: "rewind" | "append"): void;
  abstract position(where: { rec?: number; pos?: number }): void;
  abstract backspace(): void;
  abstract endfile(): void;

  readLine(): string {
    throw this.unsupported("A formatted READ");
  }

  writeLine(_text: string, _advance: boolean): void {
    throw this.unsupported("A formatted WRITE");
  }

  startReading(): void {
    throw this.unsupported("An unformatted READ");
  }

  readPart(_target: Uint8Array, _from: number, _to: number): number {
    throw this.unsupported("An unformatted READ");
  }

  readBeyond(_count: number): void {
    throw this.unsupported("An unformatted READ");
  }

  writePart(_bytes: Uint8Array, _from: number, _to: number): void {
    throw this.unsupported("An unformatted WRITE");
  }

  writeLastPart(_bytes: Uint8Array, _to: number): void {
    throw this.unsupported("An unformatted WRITE");
  }

  protected shortRecord(length: number, needed: number): IoError {
    const reason = `A record of ${this.name} has ${length} bytes, but the READ needs ${needed} or more`;
    return new IoError(IOSTAT.shortRecord, reason);
  }

  /** Completes what has been written, before the position is used or changed. */
  protected finishWriting(): void {}

  flush(): void {
    this.bytes.flush();
  }

  close(): void {
    try {
      this.finishWriting();
    } finally {
      this.bytes.close();
    }
  }
}
