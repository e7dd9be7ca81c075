// Splits a line of output into words and numbers, knowing how Fortran prints.

import type { Token } from "./token";

const MAX_EXPONENT_DIGITS = 4;
/** Repeat counts are written out only until a line has this many tokens. */
const MAX_REPEATED = 200_000;
const [PLUS, MINUS, POINT, STAR, COMMA, HASH] = [..."+-.*,#"].map((character) => character.charCodeAt(0));

const isDigit = (code: number) => code >= 48 && code <= 57;
const isSign = (code: number) => code === PLUS || code === MINUS;
/** E, D or Q, in either case. */
const isExponentLetter = (code: number) => (code | 32) === 101 || (code | 32) === 100 || (code | 32) === 113;

const BLANKS = /\s+/y;
const SPECIAL = /(?:[+-]?(?:nan[qs]?|infinity|inf))+(?![\p{L}\p{M}])/iuy;
const ONE_SPECIAL = /([+-]?)(?:(nan[qs]?)|infinity|inf)/iy;
const WORD = /[\p{L}\p{M}_]+|[^]/uy;
/** Digits with two points or more: fields that touch, or a version, a date or an address. */
const DOTTED = /\d*(?:\.\d+){2,}/y;

/** Microsoft's infinities and NaNs, padded with zeros to fill their format. */
const MICROSOFT = /([+-]?)1\.#(?:(INF)|IND|[QS]NAN)0*(?:E\+0+)?/iy;
/** Before FORTRAN 77, a blank could stand for the exponent's plus. */
const BLANK_EXPONENT = /[ED] \d\d(?![\d.])/y;
/** The star and the value that follow a repeat count in list-directed output. */
const REPEATED = /\*(?:[+-]?\d*(\.)?\d*(?:[ED][+-]?\d+)?(?<=[\d.])|[TF]|\([^()*]*\))(?=[\s,]|$)/iy;
/** Matches a line that has a word on it. In such a line, `64*64` is taken as a product and not as a repeat count. */
const PROSE = /\p{L}{2}/u;

const units = new Map<number, number>();

function unitAt(place: number): number {
  let unit = units.get(place);
  if (unit === undefined) units.set(place, (unit = Number(`1e${place}`)));
  return unit;
}

class Scanner {
  readonly tokens: Token[] = [];
  private at = 0;
  /** Within a run of fields that touch: where it ends, and the digits that each has after its point. */
  private runEnd = 0;
  private runDecimals = 0;
  /** The number of tokens when a separating comma was last dropped, so that a second comma in a row is kept. */
  private separated = 0;
  private prose?: boolean;

  constructor(
    private readonly text: string,
    private readonly line: number,
    private readonly offset: number,
  ) {}

  private code(at: number): number {
    return at >= 0 && at < this.text.length ? this.text.charCodeAt(at) : 0;
  }

  private digitsEnd(at: number): number {
    while (isDigit(this.code(at))) at++;
    return at;
  }

  private match(pattern: RegExp, at = this.at): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(this.text);
  }

  private add(kind: Token["kind"], end: number, value = NaN, place = 0, decimals = 0, exponent = ""): void {
    const unit = kind === "real" ? unitAt(place) : 0;
    const column = this.offset + this.at + 1;
    this.tokens.push({
      kind,
      text: this.text.slice(this.at, end),
      value,
      place,
      decimals,
      unit,
      line: this.line,
      column,
      exponent,
    });
    this.at = end;
  }

  /**
   * Starts a run of reals that touch, such as `100.250200.750`. They are assumed to share a format, so the decimals of
   * the last one show where to split them. Dotted digits that cannot be split so are added as a word, and the result is
   * then false.
   */
  private startRun(start: number): boolean {
    const run = this.match(DOTTED, start)?.[0];
    if (run === undefined) return true;
    const groups = run.split(".");
    const decimals = groups[groups.length - 1].length;
    const least = decimals + Math.min(groups[0].length, 1);
    if (!groups.slice(1, -1).every((group) => group.length >= least)) {
      this.add("word", start + run.length);
      return false;
    }
    [this.runEnd, this.runDecimals] = [start + run.length, decimals];
    return true;
  }

  /** Where the exponent after a mantissa ends; or `at`, if there is none. */
  private exponentEnd(at: number, wholeDigits: number, hasPoint: boolean): number {
    const lettered = isExponentLetter(this.code(at));
    const signed = isSign(this.code(at + +lettered));
    if (lettered && !signed && wholeDigits <= 1 && hasPoint && this.match(BLANK_EXPONENT, at)) return at + 4;
    if (!(lettered ? signed || hasPoint : signed && hasPoint && wholeDigits <= 1)) return at;
    const start = at + +lettered + +signed;
    let end = this.digitsEnd(start);
    // The next field may follow at once, and then its leading digit is not part of this exponent.
    const touches = this.code(end) === POINT && isDigit(this.code(end + 1));
    if (touches && end - start > 2) end -= Math.min(wholeDigits, 1);
    if (lettered) return end > start && end - start <= MAX_EXPONENT_DIGITS ? end : at;
    // Fortran omits the exponent's letter only for exponents from 100 to 324, and a field that touches such a number
    // must have an exponent too. After a zero, or before a bare point, the sign and digits are not an exponent but the
    // next field under F.
    if (Number(this.text.slice(this.at, at)) === 0 || (this.code(end) === POINT && !touches)) return at;
    const size = end - start === 3 ? Number(this.text.slice(start, end)) : 0;
    const next = this.digitsEnd(this.digitsEnd(end) + 1);
    const alone =
      !touches ||
      isExponentLetter(this.code(next)) ||
      (isSign(this.code(next)) && next - end === at - this.at - +isSign(this.code(this.at)));
    return size >= 100 && size <= 324 && alone ? end : at;
  }

  private number(start: number): void {
    const point = this.digitsEnd(start);
    if (this.code(point + 1) === HASH && this.microsoft()) return;
    if (this.code(point) === STAR && start === this.at && this.repeated(point)) return;
    const hasPoint = this.code(point) === POINT && this.code(point + 1) !== POINT;
    let end = point;
    if (hasPoint && point < this.runEnd) end = point + 1 + this.runDecimals;
    else if (hasPoint) {
      end = this.digitsEnd(point + 1);
      if (this.code(end) === POINT && !this.startRun(start)) return;
      if (point < this.runEnd) end = point + 1 + this.runDecimals;
    }
    const decimals = hasPoint ? end - point - 1 : 0;
    const mantissa = this.text.slice(this.at, end);
    const last = this.exponentEnd(end, point - start, hasPoint);
    if (last === end) return this.add(hasPoint ? "real" : "integer", end, Number(mantissa), -decimals, decimals);
    const power = Number(this.text.slice(end + +isExponentLetter(this.code(end)), last));
    this.add("real", last, Number(`${mantissa}e${power}`), power - decimals, decimals, this.text.slice(end, last));
  }

  private microsoft(): boolean {
    const [text, sign, infinite] = this.match(MICROSOFT) ?? [];
    if (text) this.add("special", this.at + text.length, infinite ? Number(`${sign}Infinity`) : NaN);
    return text !== undefined;
  }

  /**
   * Expands a repeat count such as `3*0.0`, whose asterisk is at index `star`. Returns false if the text is not one.
   */
  private repeated(star: number): boolean {
    const count = Number(this.text.slice(this.at, star));
    const [text, point] = this.match(REPEATED, star) ?? [];
    if (!text || count < 1 || !/^[\s,=]?$/.test(this.text.charAt(this.at - 1))) return false;
    if (!point && (this.prose ??= PROSE.test(this.text))) return false;
    const value = scan(text.slice(1), this.line, this.offset + star + 1);
    if (this.tokens.length + count * value.length > MAX_REPEATED) return false;
    for (let k = 0; k < count; k++) for (const token of value) this.tokens.push({ ...token });
    this.at = star + text.length;
    return true;
  }

  /** Whether this is a comma that merely separates two values, as in some compilers' list-directed output. */
  private isSeparator(): boolean {
    const last = this.tokens[this.tokens.length - 1];
    if (this.code(this.at) !== COMMA || this.separated === this.tokens.length) return false;
    if (last.kind === "word" && !/^[TF)]$/.test(last.text)) return false;
    this.separated = this.tokens.length;
    return true;
  }

  private other(): void {
    if (this.match(BLANKS)) this.at = BLANKS.lastIndex;
    else if (this.code(this.at) === STAR && this.code(this.at + 1) === STAR) {
      let end = this.at;
      while (this.code(end) === STAR) end++;
      this.add("overflow", end);
    } else if (this.match(SPECIAL))
      for (const end = SPECIAL.lastIndex; this.at < end;) {
        const [text, sign, nan] = this.match(ONE_SPECIAL) ?? [this.text.slice(this.at, end)];
        this.add("special", this.at + text.length, nan ? NaN : sign === "-" ? -Infinity : Infinity);
      }
    else if (this.match(WORD)) this.add("word", WORD.lastIndex);
  }

  scan(): Token[] {
    while (this.at < this.text.length) {
      const start = this.at + +isSign(this.code(this.at));
      if (this.code(this.at) === 32 || this.isSeparator()) this.at++;
      else if (isDigit(this.code(start + +(this.code(start) === POINT && this.code(start - 1) !== POINT))))
        this.number(start);
      else this.other();
    }
    return this.tokens;
  }
}

/** `offset` is the number of columns that come before `text` in its line. */
export function scan(text: string, line: number, offset = 0): Token[] {
  return new Scanner(text, line, offset).scan();
}
