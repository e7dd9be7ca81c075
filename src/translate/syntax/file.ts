// Parses a source file's statements, and groups them into program units.

import type { DiagnosticCode } from "../diagnostic-codes";
import { adviceFor, Diagnostics, type Hint, type Location, Refusal } from "../diagnostics";
import type { SourceFile, TranslateOptions } from "../options";
import { isRefusedFeature } from "../source/features";
import { MAX_CONSTRUCTS, MAX_ERRORS } from "../source/limits";
import { DEFAULT_COLUMNS, readSource } from "../source/read";
import type { SourceStatement } from "../source/statement";
import { placeholderFor } from "./recovery";
import { UnitBuilder } from "./scopes";
import { type ParsedStatement, parseStatement } from "./statements";
import type { FileSyntax } from "./tree";

const WIDE_COLUMNS = 132;

class FileParser {
  readonly builder: UnitBuilder;
  /** Whether a limit has been exceeded, in which case the rest of the file is ignored. */
  stopped = false;
  private errors = 0;

  constructor(
    private readonly columns: number,
    private readonly diagnostics: Diagnostics,
  ) {
    this.builder = new UnitBuilder(diagnostics);
  }

  statement(statement: SourceStatement): void {
    const parsed = this.parse(statement);
    if (!parsed) this.recover(statement);
    if (!parsed || !this.place(statement, parsed)) this.errors++;
    if (this.builder.depth > MAX_CONSTRUCTS)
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
      const parsed = parseStatement(statement, this.builder.context);
      if (overrun) {
        const { message, hint } = this.truncation(overrun);
        this.diagnostics.warning(overrun, "line-truncated", message, hint);
      }
      return parsed;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const cut = overrun ?? possibleOverrun;
      if (cut && !isRefusedFeature(error.message)) {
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
    const parsed = placeholderFor(statement, this.builder.context);
    if (parsed.is === "heading") this.builder.begin(statement.at, parsed.heading, true);
    else this.place(statement, parsed);
  }

  private place({ at, label }: SourceStatement, parsed: ParsedStatement): boolean {
    return this.diagnostics.attempt(at, () => (this.builder.place(at, label, parsed), true)) ?? false;
  }
}

function parsed(file: SourceFile, options: TranslateOptions, diagnostics: Diagnostics): FileSyntax {
  const parser = new FileParser(options.columns ?? DEFAULT_COLUMNS, diagnostics);
  const { builder } = parser;
  const items = readSource(file, options, diagnostics);
  if (!items) return { name: file.name, units: [], postscript: [], refused: true };
  for (const item of items) {
    if (item.is === "comment") builder.comment(item);
    else parser.statement(item);
    if (parser.stopped) return { name: file.name, units: [], postscript: [] };
  }
  builder.finish();
  return { name: file.name, units: builder.units, postscript: builder.comments.map(({ text }) => text) };
}

/**
 * Parses a file. Once a feature has been refused as a whole, later errors are most likely its consequences, so only the
 * first use of each other such feature is reported after it.
 */
export function parseFile(file: SourceFile, options: TranslateOptions, diagnostics: Diagnostics): FileSyntax {
  const own = new Diagnostics();
  const syntax = parsed(file, options, own);
  const features = new Set<string>();
  for (const found of own.list) {
    const isFeature = isRefusedFeature(found.message);
    if (isFeature ? features.has(found.message) : features.size > 0) continue;
    if (isFeature) features.add(found.message);
    diagnostics[found.severity](found, found.code, found.message, found.hint);
  }
  return features.size > 0 ? { name: file.name, units: [], postscript: [], refused: true } : syntax;
}
