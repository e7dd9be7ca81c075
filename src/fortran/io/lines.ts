// The lines of a text file, one at a time, whatever its line ends.

import { type Piece, type Source, decode } from "./decode";
import { InputError } from "./errors";

const CONTROL_Z = "\x1a";

export class Lines {
  /** The number of the line that `next` last returned, counted from 1. */
  number = 0;
  /** If that line is so long that it is returned in parts, this is the number of columns before the latest part. */
  offset = 0;
  /** Whether that line had a line end. */
  terminated = true;
  /** Whether any of the text so far was in an unknown code page. */
  guessed = false;

  private readonly pieces: Iterator<Piece, void>;
  /** A doubled CR comes from converting a file's line ends twice. */
  private readonly lineEnd = /\r?\r?\n|\r/g;
  private buffer = "";
  private at = 0;
  private exhausted = false;
  private nextOffset = 0;

  /**
   * A line longer than `longest` is returned in parts, cut at a blank where there is one. With `padded`, zero bytes in
   * a line of text are read as blanks, because a CHARACTER variable that was never set prints as zero bytes.
   */
  constructor(
    source: Source,
    encoding?: string,
    private readonly longest = Infinity,
    private readonly padded = false,
  ) {
    this.pieces = decode(source, encoding);
  }

  private refill(): void {
    const { done, value } = this.pieces.next();
    this.buffer = this.buffer.slice(this.at) + (value?.text ?? "");
    this.at = 0;
    this.guessed ||= value?.guessed === true;
    this.exhausted = done === true;
    // DOS ends a file with Ctrl-Z.
    if (done && this.buffer.endsWith(CONTROL_Z)) this.buffer = this.buffer.slice(0, -1);
  }

  next(): string | undefined {
    for (let searched = 0; ; this.refill()) {
      const { buffer, at, lineEnd } = this;
      lineEnd.lastIndex = at + searched;
      const found = lineEnd.exec(buffer);
      if (found && (this.exhausted || found.index < buffer.length - 2))
        return this.takeLine(found.index, lineEnd.lastIndex, true);
      if (this.exhausted)
        return at < buffer.length && buffer.slice(at) !== "\ufeff"
          ? this.takeLine(buffer.length, buffer.length, false)
          : undefined;
      searched = Math.max(0, buffer.length - at - 2);
      if (searched > this.longest) {
        const blank = buffer.lastIndexOf(" ", at + this.longest);
        const cut = blank > at ? blank : at + this.longest;
        const part = this.takeLine(cut, cut, false);
        this.nextOffset = this.offset + part.length;
        return part;
      }
    }
  }

  private takeLine(end: number, resume: number, terminated: boolean): string {
    const line = this.buffer.slice(this.buffer[this.at] === "\ufeff" ? this.at + 1 : this.at, end);
    this.offset = this.nextOffset;
    if (this.offset === 0) this.number++;
    [this.at, this.nextOffset, this.terminated] = [resume, 0, terminated];
    const zero = line.indexOf("\0");
    if (zero < 0) return line;
    const looksLikeText = terminated && !/[^\P{Cc}\0\t\f]/u.test(line);
    if (this.padded && looksLikeText) return line.replaceAll("\0", " ");
    throw new InputError(
      `Line ${this.number}, column ${zero + 1} has a zero byte, so this is not a text file. Is it unformatted?`,
      this.number,
      zero + 1,
    );
  }
}
