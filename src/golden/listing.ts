// One of the two listings, read a line at a time, with a bounded view of the lines ahead.

import type { Source } from "../fortran/io/decode";
import { Lines } from "../fortran/io/lines";
import type { FieldFinder } from "./field";
import type { Surroundings } from "./judge";
import { naming } from "./naming";
import { isRunTimeNote } from "./notes";
import { scan } from "./scan";
import { Spread, type Table, type Tables } from "./tables";
import type { Token } from "./token";

/** Longer lines are taken in parts, so that memory stays bounded. */
const LONGEST = 1 << 18;
/**
 * The limit on reading ahead. A line counts as its number of characters, or as its number of tokens if repeat counts
 * make that larger.
 */
const LOOK_AHEAD = 1 << 19;

/** A line that is not blank. */
export class Line {
  table?: Table;
  /** The number of the field that the line is in, if it is compared up to a constant. */
  field?: number;
  private scanned?: Token[];
  private spread?: Spread;

  constructor(
    readonly text: string,
    readonly number: number,
    private readonly offset: number,
    /** Whether it had a line end. */
    readonly terminated: boolean,
    /** Whether it and every line before it could start with carriage control. */
    readonly controlled: boolean,
  ) {}

  get tokens(): Token[] {
    return (this.scanned ??= scan(this.text, this.number, this.offset));
  }

  get row(): Spread {
    return (this.spread ??= this.tokens.reduce((row, token) => row.add(token), new Spread()));
  }

  get weight(): number {
    return this.text.includes("*") ? Math.max(this.text.length, this.tokens.length) : this.text.length;
  }

  /** Whether its first token stands alone in column 1, and may be carriage control. */
  get startsWithControl(): boolean {
    return this.controlled && this.tokens[0].column === 1 && this.tokens[0].text.length === 1;
  }
}

export class Listing implements Surroundings {
  /** The current line, which is undefined at the end, and how many of its tokens have been consumed. */
  line: Line | undefined;
  used = 0;
  /**
   * Whether every line so far could start with carriage control, and whether some line looks as if it does: it starts
   * with a blank, or with 0 or 1 before a letter.
   */
  private controlled = true;
  private indented = false;
  private readonly lines: Lines;
  /** The lines that have been read ahead start at index `next`. `held` is the sum of their weights. */
  private queue: Line[] = [];
  private next = 0;
  private held = 0;

  constructor(
    readonly name: string,
    source: Source,
    private readonly ignore: RegExp[],
    private readonly tables?: Tables,
    private readonly fields?: FieldFinder,
  ) {
    this.lines = new Lines(source, undefined, LONGEST, true);
    this.nextLine();
  }

  /**
   * Reads one more line into the queue. Returns false at the end of the file, or if the look-ahead limit is reached.
   */
  private read(): boolean {
    const { lines } = this;
    while (this.held < LOOK_AHEAD) {
      const text = naming(this.name, () => lines.next());
      if (text === undefined) return false;
      const field = this.fields?.see(text);
      const blank = !/\S/.test(text);
      if (blank) this.tables?.end();
      if (blank || isRunTimeNote(text) || this.ignore.some((pattern) => pattern.test(text))) continue;
      if (lines.offset === 0) {
        this.controlled &&= " 01+".includes(text[0]);
        this.indented ||= text[0] === " " || /^[01]\p{L}/u.test(text);
      }
      const line = new Line(text, lines.number, lines.offset, lines.terminated, this.controlled);
      line.field = field;
      line.table = this.tables?.add(line.tokens);
      this.queue.push(line);
      this.held += line.weight;
      return true;
    }
    return false;
  }

  /** The line that is `count` after the current one. It is undefined past the end, or too far ahead. */
  ahead(count: number): Line | undefined {
    if (count === 0) return this.line;
    while (this.queue.length < this.next + count && this.read());
    return this.queue[this.next + count - 1];
  }

  nextLine(): void {
    this.line = this.ahead(1);
    this.used = 0;
    if (!this.line) return;
    this.held -= this.line.weight;
    if (2 * ++this.next > this.queue.length) [this.queue, this.next] = [this.queue.slice(this.next), 0];
  }

  get guessed(): boolean {
    return this.lines.guessed;
  }

  get hasCarriageControl(): boolean {
    return this.controlled && this.indented;
  }

  get token(): Token | undefined {
    return this.line?.tokens[this.used];
  }

  get atLineEnd(): boolean {
    return this.used >= (this.line?.tokens.length ?? 0) - 1;
  }

  advance(): void {
    if (this.atLineEnd) this.nextLine();
    else this.used++;
  }

  /**
   * The statistics of the current token's column. It first reads the rest of the table, as far as the look-ahead limit
   * allows.
   */
  column(): Spread {
    const table = this.line?.table;
    while (table?.open && this.read());
    return table?.columns[this.used] ?? new Spread();
  }

  row(): Spread {
    return this.line?.row ?? new Spread();
  }
}
