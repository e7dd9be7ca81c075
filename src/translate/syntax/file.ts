// Parses a source file's statements, and groups them into program units.

import type { DiagnosticCode } from "../diagnostic-codes";
import { adviceFor, type Diagnostics, type Hint, type Location, Refusal } from "../diagnostics";
import type { SourceFile, TranslateOptions } from "../options";
import { MAX_CONSTRUCTS, MAX_ERRORS } from "../source/limits";
import { DEFAULT_COLUMNS, readSource } from "../source/read";
import type { SourceComment, SourceStatement } from "../source/statement";
import { BlockBuilder } from "./constructs";
import type { Heading } from "./headings";
import { REFUSED_END, blockEndPattern, placeholderFor } from "./recovery";
import { type ParsedStatement, parseStatement } from "./statements";
import type { FileSyntax, UnitSyntax } from "./tree";

const WIDE_COLUMNS = 132;

class FileParser {
  readonly units: UnitSyntax[] = [];
  /** The comments since the last unit ended. They become the next unit's preamble, or the file's postscript. */
  readonly comments: string[] = [];
  /** Whether a limit has been exceeded, in which case the rest of the file is ignored. */
  stopped = false;
  private current: { unit: UnitSyntax; body: BlockBuilder; refused: boolean } | undefined;
  /** While a refused block is being skipped, this matches the statement that ends it. */
  private skipTo: RegExp | undefined;
  /** The number of units that were abandoned at a refused CONTAINS, and whose END is still to come. */
  private hosts = 0;
  private errors = 0;

  constructor(
    private readonly columns: number,
    private readonly diagnostics: Diagnostics,
  ) {}

  comment(comment: SourceComment): void {
    if (this.current) this.current.body.add(comment);
    else this.comments.push(comment.text);
  }

  statement(statement: SourceStatement): void {
    const { at, code } = statement;
    if (this.skipTo) {
      if (this.skipTo.test(code)) this.skipTo = undefined;
      return;
    }
    if (this.diagnostics.failed && REFUSED_END.test(code)) return;
    if (this.diagnostics.failed && /^end(sub)?module[\w$]*$/.test(code)) return this.place(statement, { is: "end" });
    const parsed = this.parse(statement);
    if (!parsed) this.recover(statement);
    if (!parsed || !this.diagnostics.attempt(at, () => (this.place(statement, parsed), true))) this.errors++;
    if (this.current?.body.tooDeep)
      this.stop(
        statement,
        "limit-exceeded",
        `Constructs may be nested at most ${MAX_CONSTRUCTS} deep. Move the inner ones to a subroutine.`,
      );
    if (this.errors >= MAX_ERRORS)
      this.stop(statement, "too-many-errors", `The rest of this file is not read, after ${MAX_ERRORS} errors.`);
  }

  private stop({ at }: SourceStatement, code: DiagnosticCode, message: string): void {
    this.diagnostics.error(at, code, message);
    this.stopped = true;
  }

  private parse(statement: SourceStatement): ParsedStatement | undefined {
    const { at, overrun, possibleOverrun } = statement;
    try {
      const parsed = parseStatement(statement, !this.current);
      if (overrun) {
        const { message, hint } = this.truncation(overrun);
        this.diagnostics.warning(overrun, "line-truncated", message, hint);
      }
      return parsed;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const cut = overrun ?? possibleOverrun;
      if (cut) {
        const { message, hint } = this.truncation(cut);
        this.diagnostics.error(at, error.code, `${error.message} ${message}`, hint);
      } else this.diagnostics.error(at, error.code, error.message, error.hint);
      return undefined;
    }
  }

  /** The message and the hint for a line that has text beyond the margin. */
  private truncation({ line, text }: Location): { message: string; hint: Hint } {
    const hint: Hint = { option: "columns", value: Math.max(WIDE_COLUMNS, text.length) };
    return {
      message: `Line ${line} runs past column ${this.columns}, and the rest is ignored. ${adviceFor(hint)}`,
      hint,
    };
  }

  private recover(statement: SourceStatement): void {
    this.skipTo = blockEndPattern(statement.code);
    if (statement.code === "contains" && this.current) {
      this.hosts++;
      this.current = undefined;
      return;
    }
    const parsed = placeholderFor(statement, !this.current);
    if (parsed.is === "heading") this.begin(statement, parsed.heading, true);
    else this.diagnostics.attempt(statement.at, () => this.place(statement, parsed));
  }

  /**
   * Starts a unit. If its first statement was `refused`, the rest is still checked for syntax errors, but the unit is
   * left out of the result.
   */
  private begin({ at }: SourceStatement, heading: Heading, refused = false): BlockBuilder {
    this.finish();
    const body = new BlockBuilder(this.diagnostics);
    const unit = { ...heading, at, preamble: this.comments.splice(0), body: body.statements };
    this.current = { unit, body, refused };
    if (!refused) this.units.push(unit);
    return body;
  }

  private place(statement: SourceStatement, parsed: ParsedStatement): void {
    const { at, label } = statement;
    if (parsed.is === "heading") return void this.begin(statement, parsed.heading);
    if (parsed.is === "end" && !this.current && this.hosts > 0) return void this.hosts--;
    const body = this.current?.body ?? this.begin(statement, { is: "program", name: "", dummies: [] });
    if (parsed.is === "open" || parsed.is === "else" || parsed.is === "case" || parsed.is === "close")
      return body.addPart(at, label, parsed);
    if (parsed.is !== "end") body.add(label === undefined ? { at, ...parsed } : { at, label, ...parsed });
    else if (label !== undefined) body.add({ at, label, is: "continue" });
    body.terminate(at, label);
    if (parsed.is === "end") this.end(parsed);
  }

  private end({ what, name }: ParsedStatement & { is: "end" }): void {
    const { current } = this;
    this.current = undefined;
    current?.body.abandon();
    if (!current || current.refused) return;
    const { unit } = current;
    if ((what && what !== unit.is) || (name && name !== unit.name))
      throw new Refusal(
        "unbalanced-construct",
        `This END does not match ${`${unit.is} ${unit.name}`.trim().toUpperCase()}, of line ${unit.at.line}.`,
      );
  }

  /** Reports a unit that is still open. It is called at the start of the next unit, and at the end of the file. */
  finish(): void {
    if (this.current && !this.current.refused)
      this.diagnostics.error(
        this.current.unit.at,
        "unbalanced-construct",
        `The ${this.current.unit.is.toUpperCase()} that starts here has no END.`,
      );
  }
}

export function parseFile(file: SourceFile, options: TranslateOptions, diagnostics: Diagnostics): FileSyntax {
  const parser = new FileParser(options.columns ?? DEFAULT_COLUMNS, diagnostics);
  for (const item of readSource(file, options, diagnostics)) {
    if (item.is === "comment") parser.comment(item);
    else parser.statement(item);
    if (parser.stopped) return { name: file.name, units: [], postscript: [] };
  }
  parser.finish();
  return { name: file.name, units: parser.units, postscript: parser.comments };
}
