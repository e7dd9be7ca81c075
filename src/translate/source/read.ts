// Reads a source file into statements and comments, replacing each INCLUDE line with the contents of its file.

import { adviceFor, type Diagnostics, type Hint, type Location, Refusal } from "../diagnostics";
import type { SourceFile, TranslateOptions } from "../options";
import { Input } from "./cpp/input";
import { Preprocessor, isPreprocessed } from "./cpp/preprocess";
import { withEscapes } from "./escapes";
import { REFUSED_FEATURES, isMpiHeader } from "./features";
import { fixedLine, freeLine } from "./forms";
import { MAX_ERRORS } from "./limits";
import { FatalSourceError, LineReader, type SourceLine } from "./lines";
import { StatementScanner, type SourceItem, type SourceStatement } from "./statement";

export const DEFAULT_COLUMNS = 72;

/** Explains a directive that cpp has not obeyed. */
function strayDirective(text: string, included: boolean): Refusal {
  const advice = !text.startsWith("#")
    ? "A cpp directive must have its # in column 1."
    : included
      ? "cpp does not read a file that INCLUDE names. Use #include for it."
      : "cpp runs only on a file whose extension is in capitals. Rename this one to .F or .F90.";
  return new Refusal("preprocessor", advice);
}

class SourceReader {
  readonly items: SourceItem[] = [];
  private readonly open: string[] = [];
  private readonly reader = new LineReader();
  /** The names that line markers have given. No such file need exist, so an INCLUDE is not looked for beside it. */
  private readonly marked = new Set<string>();
  private errors = 0;

  constructor(
    private readonly free: boolean,
    private readonly options: TranslateOptions,
    private readonly diagnostics: Diagnostics,
  ) {}

  /** The lines of a file that cpp does not read. It may be cpp's output, so its line markers are obeyed. */
  private plainLines(file: SourceFile): SourceLine[] {
    const lines: SourceLine[] = [];
    for (const input = new Input(this.reader.linesOf(file)); !input.done;) {
      const at = input.place;
      if (!input.renumber(input.takePhysical())) lines.push({ at, text: at.text });
      if (at.file !== file.name) this.marked.add(at.file);
    }
    return lines;
  }

  read(file: SourceFile): void {
    const included = this.open.length > 0;
    const lines =
      !included && isPreprocessed(file.name)
        ? new Preprocessor(this.reader, this.options, this.diagnostics).run(file)
        : this.plainLines(file);
    const scanner = new StatementScanner(this.free, (item) => this.take(item));
    const comment = this.free ? /^\s*!/ : /^[c*!]/i;
    let continuing = false;
    this.open.push(file.name);
    for (const { at, text: expanded } of lines) {
      // A port should have a comment as it was written, with the names of any macros in it.
      const text = comment.test(at.text) && comment.test(expanded) ? at.text : expanded;
      this.attempt(at, () => {
        if (/^(?! {5}#)\s*#/.test(text)) throw strayDirective(text, included);
        if (this.free) continuing = freeLine({ at, text }, scanner, continuing);
        else if (/^ {0,5}include\s*['"]/i.test(text) && !/^ {5}/.test(text)) freeLine({ at, text }, scanner, false);
        else fixedLine({ at, text }, scanner, this.options.columns ?? DEFAULT_COLUMNS);
      });
    }
    if (continuing && scanner.current)
      scanner.current.error ??= { code: "syntax-error", message: "The file ends after an &, within this statement." };
    scanner.finish();
    this.open.pop();
  }

  private attempt(at: Location, action: () => void): void {
    const succeeded = this.diagnostics.attempt(at, () => (action(), true));
    if (!succeeded && ++this.errors >= MAX_ERRORS)
      throw new FatalSourceError(
        at,
        "too-many-errors",
        `The rest of this file is not read, after ${MAX_ERRORS} errors.`,
      );
  }

  private take(item: SourceItem): void {
    if (item.is === "statement" && item.code === "include'0'" && !item.error)
      this.attempt(item.at, () => this.include(item));
    else this.items.push(item.is === "statement" && this.options.backslash ? withEscapes(item) : item);
  }

  private include(statement: SourceStatement): void {
    const {
      at,
      label,
      literals: [name],
    } = statement;
    if (label !== undefined)
      throw new Refusal("invalid-include", "An INCLUDE cannot have a label. Put the label on a CONTINUE before it.");
    const file = this.options.include?.(name, this.marked.has(at.file) ? this.open[this.open.length - 1] : at.file);
    if (!file && isMpiHeader(name))
      return void this.items.push({
        ...statement,
        error: { code: "unsupported-feature", message: REFUSED_FEATURES.mpi },
      });
    if (!file) {
      const hint: Hint = { option: "include", file: name };
      throw new Refusal("include-not-found", `The INCLUDE file '${name}' was not found. ${adviceFor(hint)}`, hint);
    }
    if (this.open.includes(file.name))
      throw new Refusal("invalid-include", `'${name}' includes itself. Remove this INCLUDE.`);
    this.reader.countInclude(at, this.open.length);
    this.read(file);
  }
}

/**
 * Reads a file and all that it includes. An INCLUDE file is read in the same source form as the file that includes it.
 * If a limit is exceeded or cpp fails, the error is reported and there is no result.
 */
export function readSource(
  file: SourceFile,
  options: TranslateOptions,
  diagnostics: Diagnostics,
): SourceItem[] | undefined {
  const reader = new SourceReader(/\.f(90|95|03|08)$/i.test(file.name), options, diagnostics);
  try {
    reader.read(file);
    return reader.items;
  } catch (error) {
    if (!(error instanceof FatalSourceError)) throw error;
    diagnostics.error(error.at, error.code, error.message, error.hint);
    return undefined;
  }
}
