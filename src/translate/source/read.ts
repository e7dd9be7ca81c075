// Reads a source file into statements and comments, replacing each INCLUDE line with the contents of its file.

import { InputError } from "../../fortran/io/errors";
import { Lines } from "../../fortran/io/lines";
import type { DiagnosticCode } from "../diagnostic-codes";
import { adviceFor, type Diagnostics, type Hint, type Location, Refusal } from "../diagnostics";
import type { SourceFile, TranslateOptions } from "../options";
import { withEscapes } from "./escapes";
import { REFUSED_FEATURES } from "./features";
import { fixedLine, freeLine } from "./forms";
import { MAX_ERRORS, MAX_INCLUDES, MAX_INCLUDE_DEPTH, MAX_LINES, MAX_SOURCE } from "./limits";
import { StatementScanner, type SourceItem, type SourceStatement } from "./statement";

export const DEFAULT_COLUMNS = 72;
const CONTROL_Z = "\x1a";

/** Thrown to abandon the whole file, whereas a `Refusal` abandons only one statement. */
class FatalSourceError extends Error {
  constructor(
    readonly at: Location,
    readonly code: DiagnosticCode,
    message: string,
  ) {
    super(message);
  }
}

/** Removes the form feeds that start a page, and the Ctrl-Zs that pad the end of a DOS or CP/M file. */
function cleaned(line: string): string {
  let end = line.length;
  while (line[end - 1] === CONTROL_Z) end--;
  return line.slice(0, end).replace(/^\f+/, "");
}

class SourceReader {
  readonly items: SourceItem[] = [];
  private readonly open: string[] = [];
  private lines = 0;
  private characters = 0;
  private includes = 0;
  private errors = 0;

  constructor(
    private readonly free: boolean,
    private readonly options: TranslateOptions,
    private readonly diagnostics: Diagnostics,
  ) {}

  read({ name, content }: SourceFile): void {
    const lines = new Lines(content);
    const scanner = new StatementScanner(this.free, (item) => this.take(item));
    let continuing = false;
    this.open.push(name);
    for (let text; (text = this.next(lines, name)) !== undefined;) {
      const at = { file: name, line: lines.number, text: cleaned(text) };
      this.count(at);
      this.attempt(at, () => {
        if (/^(?! {5}#)\s*#/.test(at.text))
          throw new Refusal(
            "unsupported-feature",
            "cpp directives are not supported. Run `gfortran -cpp -E -P` on the file, and translate its output.",
          );
        if (this.free) continuing = freeLine(at, scanner, continuing);
        else if (/^ {0,5}include\s*['"]/i.test(at.text) && !/^ {5}/.test(at.text)) freeLine(at, scanner, false);
        else fixedLine(at, scanner, this.options.columns ?? DEFAULT_COLUMNS);
      });
    }
    if (continuing && scanner.current)
      scanner.current.error ??= { code: "syntax-error", message: "The file ends after an &, within this statement." };
    scanner.finish();
    this.open.pop();
  }

  private next(lines: Lines, file: string): string | undefined {
    try {
      return lines.next();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new FatalSourceError(
        { file, line: Math.max(lines.number, 1), text: "" },
        "not-source",
        `This is not Fortran source. ${error.message}`,
      );
    }
  }

  private count(at: Location): void {
    this.characters += at.text.length;
    if (++this.lines > MAX_LINES || this.characters > MAX_SOURCE)
      throw new FatalSourceError(
        { ...at, text: at.text.slice(0, DEFAULT_COLUMNS) },
        "limit-exceeded",
        `A file and its INCLUDEs may have at most ${MAX_LINES} lines and ${MAX_SOURCE} characters. Split it.`,
      );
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
    const file = this.options.include?.(name, at.file);
    if (!file && /(^|\/)mpif\.h$/i.test(name))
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
    if (this.open.length > MAX_INCLUDE_DEPTH)
      throw new FatalSourceError(
        at,
        "limit-exceeded",
        `INCLUDE files may be nested at most ${MAX_INCLUDE_DEPTH} deep. Merge some of them.`,
      );
    if (++this.includes > MAX_INCLUDES)
      throw new FatalSourceError(at, "limit-exceeded", `A file may have at most ${MAX_INCLUDES} INCLUDEs. Split it.`);
    this.read(file);
  }
}

/**
 * Reads a file and all that it includes. An INCLUDE file is read in the same source form as the file that includes it.
 * If a limit is exceeded, the error is reported and the result is empty.
 */
export function readSource(file: SourceFile, options: TranslateOptions, diagnostics: Diagnostics): SourceItem[] {
  const reader = new SourceReader(/\.f(90|95|03|08)$/i.test(file.name), options, diagnostics);
  try {
    reader.read(file);
    return reader.items;
  } catch (error) {
    if (!(error instanceof FatalSourceError)) throw error;
    diagnostics.error(error.at, error.code, error.message);
    return [];
  }
}
