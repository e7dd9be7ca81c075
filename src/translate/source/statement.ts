// Assembles statements from their lines. Blanks mean nothing in fixed form, so they are removed here, and literals are
// stored separately so that the parser can match patterns against the code without looking inside strings.

import type { DiagnosticCode } from "../diagnostic-codes";
import type { Location } from "../diagnostics";
import { MAX_STATEMENT } from "./limits";

export interface SourceStatement {
  is: "statement";
  at: Location;
  label?: number;
  /**
   * The statement in lower case and without blanks. `'3'` stands for the string `literals[3]`, and `"3"` for a
   * Hollerith constant that is stored there.
   */
  code: string;
  literals: string[];
  /** The statement as it was written, without its comments. */
  text: string;
  /**
   * The offsets in `code` at which a blank was removed. Only free form has them, since only there does a blank end a
   * token.
   */
  tokenBreaks?: Set<number>;
  /** The first of its lines that has code beyond the margin. */
  overrun?: Location;
  /**
   * The first of its lines that has a word beyond the margin. That may be code or just a card's identifier, so it is
   * mentioned only if the statement fails to parse.
   */
  possibleOverrun?: Location;
  /** An error that the scanner found. The parser reports it, so that it can recover as from any other syntax error. */
  error?: { code: DiagnosticCode; message: string };
}

/** A comment line or a remark after `!`, without its mark. A blank line has the text "". */
export interface Comment {
  is: "comment";
  text: string;
  /** Whether the comment followed code on its line. If so, it comes directly after that statement in the tree. */
  trailing?: boolean;
}

export type SourceComment = Comment & { at: Location };
export type SourceItem = SourceStatement | SourceComment;

/** Matches the start of a declaration such as `REAL*8 H`, in which `8H` does not begin a Hollerith constant. */
const SIZED =
  /^(implicit|recursive|pure|impure|elemental)*(integer|real|complex|logical|character|byte|doubleprecision)\*$/;
const isDigit = (c: string | undefined): boolean => c !== undefined && c >= "0" && c <= "9";
const isBlank = (c: string): boolean => c === " " || c === "\t" || c === "\f" || c === "\u00a0";

export class StatementScanner {
  /** The statement that is being assembled. */
  current: SourceStatement | undefined;
  private code: string[] = [];
  /** Comments within or after the current statement. They are held back so that they come out after it. */
  private comments: SourceComment[] = [];
  private literal = "";
  private quote = "";
  /**
   * The quote that has just closed a string. If the same quote comes next, the pair stands for one quote in the string.
   */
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

  /** Restores the part of a trailing comment that lies beyond the margin. */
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

  /** Adds a line's text to the current statement, and returns what ended the line. */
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

  /**
   * Called at an H. If digits precede it in a position where a constant can stand, they are the length of a Hollerith
   * constant, which starts here. Returns whether it does.
   */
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
