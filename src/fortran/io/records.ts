// The position of a reader in its file, and the errors that name it.

import type { Source } from "./decode";
import { EndOfFile, InputError, quoted } from "./errors";
import { Lines } from "./lines";

/** Where a READ statement gets its records. Items and positions count from 0. */
export abstract class RecordSource {
  /** The number of the current record, counted from 1. */
  abstract readonly line: number;
  /** Whether it is known that only blank lines are left. */
  abstract readonly atEnd: boolean;
  /** Reads the next record. `item` is the item being read, which the message names if the file ends. */
  abstract next(item: number): string;
  /** Returns `text`, or throws if its meaning depends on a code page that could only be guessed. */
  abstract checkEncoding(position: number, text: string): string;

  error(position: number, problem: string): InputError {
    return new InputError(`Line ${this.line}, column ${position + 1}: ${problem}`, this.line, position + 1);
  }

  badItem(position: number, item: number, needed: string, text: string): InputError {
    return this.error(position, `item ${item + 1} must be ${needed}, but is ${quoted(text)}`);
  }
}

export class Records extends RecordSource {
  /** The number of items in the current statement, for the message at the end of the file. */
  count = 0;
  private readonly all: string[] = [];
  private readonly guessed: boolean;
  /** The number of records that have been started. The last of them is the current record. */
  line = 0;
  /** The end of the file counts as a record for BACKSPACE, once a READ has met it. */
  private pastEnd = false;

  constructor(source: Source, encoding?: string) {
    super();
    const lines = new Lines(source, encoding);
    for (let line = lines.next(); line !== undefined; line = lines.next()) this.all.push(line.normalize());
    this.guessed = lines.guessed;
  }

  /** Whether only blank lines are left. */
  get atEnd(): boolean {
    for (let k = this.line; k < this.all.length; k++) if (this.all[k].trim() !== "") return false;
    return true;
  }

  next(item: number): string {
    const { count } = this;
    if (this.line < this.all.length) return this.all[this.line++];
    this.pastEnd = true;
    const wanted = item < count ? `, reading item ${item + 1} of ${count}` : "";
    throw new EndOfFile(`End of file after line ${this.all.length}${wanted}`, this.all.length);
  }

  backspace(): void {
    if (!this.pastEnd) this.line = Math.max(0, this.line - 1);
    this.pastEnd = false;
  }

  rewind(): void {
    [this.line, this.pastEnd] = [0, false];
  }

  checkEncoding(position: number, text: string): string {
    if (!this.guessed || !/[^\t -~]/.test(text)) return text;
    throw this.error(
      position,
      `this text is not UTF-8. Save the file as UTF-8, or name its code page, as in reader(bytes, { encoding: "windows-1252" })`,
    );
  }
}
