// One of the two listings, read a line at a time.

import type { Source } from "../fortran/io/decode";
import { Lines } from "../fortran/io/lines";
import { naming } from "./naming";
import { scan } from "./scan";
import type { Token } from "./token";

/** Longer lines are taken in parts, so that memory stays bounded. */
const LONGEST = 1 << 18;

export class Listing {
  /** The current line, which is not blank; undefined at the end. */
  text: string | undefined;
  /** Whether it had a line end. */
  terminated = true;
  /** Whether every line so far could start with carriage control, and some line did with a blank. */
  private controlled = true;
  private indented = false;
  private readonly lines: Lines;
  private scanned: Token[] | undefined;
  private used = 0;

  /** `watch` sees every line, ignored or not. */
  constructor(
    readonly name: string,
    source: Source,
    private readonly ignore: RegExp[],
    private readonly watch?: (line: string) => void,
  ) {
    this.lines = new Lines(source, undefined, LONGEST);
  }

  nextLine(): void {
    const { lines } = this;
    [this.scanned, this.used] = [undefined, 0];
    for (;;) {
      const line = (this.text = naming(this.name, () => lines.next()));
      if (line === undefined) return;
      this.watch?.(line);
      if (!/\S/.test(line) || this.ignore.some((pattern) => pattern.test(line))) continue;
      if (lines.offset === 0) {
        this.controlled &&= " 01+".includes(line[0]);
        this.indented ||= line[0] === " " || /^[01]\p{L}/u.test(line);
      }
      this.terminated = lines.terminated;
      return;
    }
  }

  get guessed(): boolean {
    return this.lines.guessed;
  }

  get hasCarriageControl(): boolean {
    return this.controlled && this.indented;
  }

  get atLineStart(): boolean {
    return this.used === 0;
  }

  /** Of the current line. */
  get tokens(): Token[] {
    return (this.scanned ??= this.text === undefined ? [] : scan(this.text, this.lines.number, this.lines.offset));
  }

  get token(): Token | undefined {
    return this.tokens[this.used];
  }

  get atLineEnd(): boolean {
    return this.used >= this.tokens.length - 1;
  }

  advance(): void {
    if (this.atLineEnd) this.nextLine();
    else this.used++;
  }

  /** Whether the current token stands alone in column 1, and may be carriage control. */
  get atControl(): boolean {
    const { token } = this;
    return this.controlled && token?.column === 1 && token.text.length === 1;
  }
}
