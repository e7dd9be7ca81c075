// The physical lines of a source file and of all that it includes, counted against the limits.

import { InputError } from "../../fortran/io/errors";
import { Lines } from "../../fortran/io/lines";
import type { DiagnosticCode } from "../diagnostic-codes";
import type { Hint, Location } from "../diagnostics";
import type { SourceFile } from "../options";
import { MAX_INCLUDES, MAX_INCLUDE_DEPTH, MAX_LINES, MAX_SOURCE } from "./limits";

const CONTROL_Z = "\x1a";
const SHOWN = 72;

/** A line to be read as Fortran. `at` has the line as the user wrote it, and `text` has it after cpp. */
export interface SourceLine {
  at: Location;
  text: string;
}

/** Thrown to abandon the whole file, whereas a `Refusal` abandons only one statement. */
export class FatalSourceError extends Error {
  constructor(
    readonly at: Location,
    readonly code: DiagnosticCode,
    message: string,
    readonly hint?: Hint,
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

/** Reads the files of one source. The limits apply to all of them together. */
export class LineReader {
  private lines = 0;
  private characters = 0;
  private includes = 0;

  linesOf({ name, content }: SourceFile): Location[] {
    const lines = new Lines(content);
    const result: Location[] = [];
    try {
      for (let text; (text = lines.next()) !== undefined;)
        result.push(this.counted({ file: name, line: lines.number, text: cleaned(text) }));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const at = { file: name, line: Math.max(lines.number, 1), text: "" };
      throw new FatalSourceError(at, "not-source", `This is not Fortran source. ${error.message}`);
    }
    return result;
  }

  private counted(at: Location): Location {
    this.characters += at.text.length;
    if (++this.lines <= MAX_LINES && this.characters <= MAX_SOURCE) return at;
    throw new FatalSourceError(
      { ...at, text: at.text.slice(0, SHOWN) },
      "limit-exceeded",
      `A file and its INCLUDEs may have at most ${MAX_LINES} lines and ${MAX_SOURCE} characters. Split it.`,
    );
  }

  /** Counts an INCLUDE or an #include, which is met when `depth` files are open. */
  countInclude(at: Location, depth: number): void {
    if (depth > MAX_INCLUDE_DEPTH)
      throw new FatalSourceError(
        at,
        "limit-exceeded",
        `INCLUDE files may be nested at most ${MAX_INCLUDE_DEPTH} deep. Merge some of them.`,
      );
    if (++this.includes > MAX_INCLUDES)
      throw new FatalSourceError(at, "limit-exceeded", `A file may have at most ${MAX_INCLUDES} INCLUDEs. Split it.`);
  }
}
