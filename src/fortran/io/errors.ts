import { brand, hasBrand } from "../../convention/copies";

/** A file, or an item in it, cannot be read. In an unformatted file, `line` is the record and `column` the byte. */
export class InputError extends Error {
  override readonly name: string = "InputError";

  /**
   * @param message What could not be read, and why.
   * @param line The line where it happened, or the record of an unformatted file.
   * @param column The column in that line, or the byte in that record.
   */
  constructor(
    message: string,
    readonly line?: number,
    readonly column?: number,
  ) {
    super(message);
    brand(this, "InputError");
  }

  /** Holds for an error from the ES module and from the CommonJS copy alike. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return hasBrand(this, "InputError", value);
  }
}

/** A READ met the end of its file. Catching it is Fortran's END=. */
export class EndOfFile extends InputError {
  override readonly name = "EndOfFile";

  /**
   * @param message Where the file ended, and what was being read.
   */
  constructor(message: string, line?: number, column?: number) {
    super(message, line, column);
    brand(this, "EndOfFile");
  }

  /** Holds for an error from the ES module and from the CommonJS copy alike. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return hasBrand(this, "EndOfFile", value);
  }
}

/**
 * Quotes text for a message. Long text is cut short, and any character that is not printable ASCII is shown by its
 * code, since it might otherwise be invisible.
 */
export function quoted(text: string): string {
  const short = text.length > 40 ? `${text.slice(0, 40)}...` : text;
  return `"${short.replace(/[^ -~]/gu, (odd) => (odd === "\t" ? "<tab>" : `<U+${odd.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}>`))}"`;
}
