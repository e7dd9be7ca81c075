// A position in a statement's code, with methods that read tokens and lists. There is no separate tokeniser, because
// without blanks the end of a token depends on what the parser expects.

import { Refusal } from "../diagnostics";
import { MAX_PARENTHESES } from "../source/limits";
import type { SourceStatement } from "../source/statement";

const NAME = /[a-z][\w$]*/y;
const DIGITS = /\d+/y;
const MAX_LABEL = 99999;

export function checkedLabel(label: number): number {
  if (label < 1 || label > MAX_LABEL) throw new Refusal("invalid-label", `A label must be from 1 to ${MAX_LABEL}.`);
  return label;
}

export class Cursor {
  readonly code: string;
  at = 0;
  /** Maps the offset of each `(` or `[` to that of its partner, so that looking past a group takes constant time. */
  private readonly closers = new Map<number, number>();

  constructor(readonly statement: SourceStatement) {
    const code = (this.code = statement.code);
    const open: number[] = [];
    for (let k = 0; k < code.length; k++) {
      if ((code[k] === "(" || code[k] === "[") && open.push(k) > MAX_PARENTHESES)
        throw new Refusal(
          "limit-exceeded",
          `Parentheses may be nested at most ${MAX_PARENTHESES} deep. Split the statement.`,
        );
      if (code[k] !== ")" && code[k] !== "]") continue;
      const opener = open.pop();
      const partner = code[k] === ")" ? "(" : "[";
      if (opener === undefined || code[opener] !== partner)
        throw new Refusal("syntax-error", `A ${code[k]} has no ${partner} to match it.`);
      this.closers.set(opener, k);
    }
    if (open.length > 0)
      throw new Refusal(
        "syntax-error",
        code[open[0]] === "(" ? "A ( has no ) to match it." : "A [ has no ] to match it.",
      );
  }

  get done(): boolean {
    return this.at >= this.code.length;
  }

  /** The offset just after the parenthesised group that starts at `from`. */
  after(from = this.at): number {
    return (this.closers.get(from) ?? from) + 1;
  }

  /**
   * Whether `mark` occurs at or after `from`, at this level of parentheses. An `=` that is part of a comparison does
   * not count.
   */
  finds(mark: "," | "=" | "::", from = this.at): boolean {
    const { code } = this;
    for (let k = from; k < code.length && code[k] !== ")" && code[k] !== "]"; k = this.after(k))
      if (code.startsWith(mark, k) && (mark !== "=" || (!"<>/=".includes(code[k - 1]) && code[k + 1] !== "=")))
        return true;
    return false;
  }

  sees(text: string): boolean {
    return this.code.startsWith(text, this.at);
  }

  take(text: string): boolean {
    const seen = this.sees(text);
    if (seen) this.at += text.length;
    return seen;
  }

  /** Matches at the current position without advancing. `pattern` must have the sticky flag. */
  peek(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    return pattern.exec(this.code) ?? undefined;
  }

  match(pattern: RegExp): RegExpExecArray | undefined {
    const found = this.peek(pattern);
    this.at += found?.[0].length ?? 0;
    return found;
  }

  /** Reads one token that matches `pattern`. In free form, the token is cut short at the first blank. */
  token(pattern: RegExp): string | undefined {
    const { tokenBreaks } = this.statement;
    const found = this.peek(pattern)?.[0];
    if (found === undefined) return undefined;
    let length = tokenBreaks ? 1 : found.length;
    while (length < found.length && !tokenBreaks?.has(this.at + length)) length++;
    this.at += length;
    return found.slice(0, length);
  }

  fail(expected: string): never {
    if (this.done) throw new Refusal("syntax-error", `Expected ${expected}, but the statement ends.`);
    const rest = this.code
      .replace(/(['"])(\d+)\1/g, (whole, _, k: string, place: number) =>
        place < this.at ? whole : `'${this.statement.literals[Number(k)]}'`,
      )
      .slice(this.at, this.at + 24);
    const code = rest.charCodeAt(0);
    const odd = code < 32 || code > 126 ? ` (U+${code.toString(16).toUpperCase().padStart(4, "0")})` : "";
    throw new Refusal(
      "syntax-error",
      `Expected ${expected} at \`${rest.replace(/\p{Cc}/gu, "?").toUpperCase()}\`${odd}.`,
    );
  }

  expect(text: string): void {
    if (!this.take(text)) this.fail(`\`${text.toUpperCase()}\``);
  }

  end(): void {
    if (!this.done) this.fail("the end of the statement");
  }

  optionalName(): string | undefined {
    return this.token(NAME);
  }

  name(): string {
    return this.optionalName() ?? this.fail("a name");
  }

  digits(): string | undefined {
    return this.token(DIGITS);
  }

  optionalLabel(): number | undefined {
    const digits = this.digits();
    return digits === undefined ? undefined : checkedLabel(Number(digits));
  }

  label(): number {
    return this.optionalLabel() ?? this.fail("a label");
  }

  /** Reads one or more items that are separated by commas. */
  list<T>(item: () => T): T[] {
    const items = [item()];
    while (this.take(",")) items.push(item());
    return items;
  }

  parenthesised<T>(inner: () => T): T {
    this.expect("(");
    const result = inner();
    this.expect(")");
    return result;
  }

  /** Reads a parenthesised list, which may be empty. */
  group<T>(item: () => T): T[] {
    return this.parenthesised(() => (this.sees(")") ? [] : this.list(item)));
  }
}
