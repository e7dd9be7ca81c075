// Gathers statements from the text of their lines: drops blanks, sets literals aside, and finds `!` and `;`.

import type { DiagnosticCode } from "../diagnostic-codes";
import type { Location } from "../diagnostics";
import type { Comment } from "../syntax/tree";
import { MAX_STATEMENT } from "./limits";

export interface SourceStatement {
  is: "statement";
  at: Location;
  label?: number;
  /** In lower case, without blanks. `'3'` stands for the string `literals[3]`, and `"3"` for a Hollerith constant. */
  code: string;
  literals: string[];
  /** As written, without comments. */
  text: string;
  /** In free form, the places in `code` that follow a blank. */
  tokenBreaks?: Set<number>;
  /** The first of its lines with code past the margin. */
  overrun?: Location;
  /** The first of its lines with a word past the margin, which may be code or the card's name. */
  possibleOverrun?: Location;
  /** Why it cannot be parsed. */
  error?: { code: DiagnosticCode; message: string };
}

export type SourceComment = Comment & { at: Location };
export type SourceItem = SourceStatement | SourceComment;

/** Where `*8H` is a size and the start of a name. */
const SIZED = /^(implicit|recursive|pure)?(integer|real|complex|logical|character|byte|doubleprecision)\*$/;
const isDigit = (c: string | undefined): boolean => c !== undefined && c >= "0" && c <= "9";
const isBlank = (c: string): boolean => c === " " || c === "\t" || c === "\f" || c === "\u00a0";

export class StatementScanner {
  /** The statement in hand. */
  current: SourceStatement | undefined;
  private code: string[] = [];
  /** Comments that lie within the statement in hand or after it. */
  private comments: SourceComment[] = [];
  private literal = "";
  private quote = "";
  /** A quote has just closed a string, unless another follows. */
  private closed = "";
  private hollerithLeft = 0;

  constructor(
    private readonly free: boolean,
    private readonly emit: (item: SourceItem) => void,
  ) {}

  get inLiteral(): boolean {
    return this.quote !== "" || this.hollerithLeft > 0;
  }

  comment(at: Location, text: string, trailing = false): void {
    const comment: SourceComment = { is: "comment", at, text: text.trimEnd(), ...(trailing && { trailing }) };
    if (this.current) this.comments.push(comment);
    else this.emit(comment);
  }

  /** Adds to the last remark what the margin cut off. */
  extendTrailingComment(text: string): void {
    this.comments[this.comments.length - 1].text += text.trimEnd();
  }

  begin(at: Location, label?: number): SourceStatement {
    this.finish();
    const tokenBreaks = this.free ? new Set<number>() : undefined;
    return (this.current = { is: "statement", at, label, code: "", literals: [], text: "", tokenBreaks });
  }

  finish(): void {
    const { current, comments } = this;
    if (!current) return;
    if (this.quote) current.error ??= { code: "invalid-constant", message: `A string has no closing ${this.quote}.` };
    if (this.hollerithLeft)
      current.error ??= {
        code: "invalid-constant",
        message: "A Hollerith constant is shorter than its count. Correct the count.",
      };
    current.code = this.code.join("");
    this.current = undefined;
    [this.code, this.comments, this.literal, this.quote, this.closed, this.hollerithLeft] = [[], [], "", "", "", 0];
    if (current.code || current.error || current.label !== undefined) this.emit(current);
    for (const comment of comments) this.emit(comment);
  }

  /** Adds a line's text to the statement in hand, and tells how the line ended. */
  add(at: Location, line: string): "code" | "comment" | "ampersand" {
    let statement = this.current ?? this.begin(at);
    if (statement.text.length + line.length > MAX_STATEMENT) {
      statement.error = {
        code: "limit-exceeded",
        message: `A statement may have at most ${MAX_STATEMENT} characters. Split it.`,
      };
      return this.free && line.trimEnd().endsWith("&") ? "ampersand" : "code";
    }
    let from = 0;
    let k = 0;
    let ending: "code" | "comment" | "ampersand" = "code";
    for (; k < line.length; k++) {
      const c = line[k];
      if (c === "&" && this.free && (this.inLiteral ? /^\s*$/ : /^\s*(!|$)/).test(line.slice(k + 1))) {
        ending = "ampersand";
        break;
      }
      if (this.inLiteral) this.addToLiteral(c, statement);
      else if (c === "!") {
        ending = "comment";
        break;
      } else if (c === ";") {
        statement.text += line.slice(from, k);
        statement = this.begin(at);
        from = k + 1;
      } else this.addToCode(c, statement);
    }
    statement.text += line.slice(from, k);
    const mark = line.indexOf("!", k);
    if (mark >= 0) this.comment(at, line.slice(mark + 1), true);
    return ending;
  }

  private addToLiteral(c: string, statement: SourceStatement): void {
    if (c === this.quote) {
      [this.closed, this.quote] = [c, ""];
      this.storeLiteral("'", statement);
      return;
    }
    this.literal += c;
    if (this.hollerithLeft > 0 && --this.hollerithLeft === 0) this.storeLiteral('"', statement);
  }

  private storeLiteral(mark: string, { literals }: SourceStatement): void {
    this.code.push(mark, ...String(literals.length), mark);
    literals.push(this.literal);
    this.literal = "";
  }

  private addToCode(c: string, statement: SourceStatement): void {
    const { code, closed } = this;
    this.closed = "";
    if (isBlank(c)) statement.tokenBreaks?.add(code.length);
    else if (c === closed) {
      this.literal = statement.literals.pop() + c;
      this.quote = c;
      code.length -= String(statement.literals.length).length + 2;
    } else if (c === "'" || c === '"') this.quote = c;
    else if ((c === "h" || c === "H") && this.beginHollerith()) return;
    else code.push(c <= "Z" ? c.toLowerCase() : c);
  }

  /** At an H: takes the digits before it as a count, if a constant can stand there. */
  private beginHollerith(): boolean {
    const { code } = this;
    let start = code.length;
    while (isDigit(code[start - 1])) start--;
    if (start === code.length || start === 0) return false;
    const head = code.slice(0, Math.min(start, 32)).join("");
    const before = code[start - 1];
    const inFormat = /^\d*format\(/.test(head);
    if (!(inFormat ? /[(),/:$'"xp]/ : /[(),/=*+\-.<>]/).test(before) || SIZED.test(head)) return false;
    this.hollerithLeft = Number(code.slice(start).join(""));
    if (this.hollerithLeft > 0) code.length = start;
    return this.hollerithLeft > 0;
  }
}
