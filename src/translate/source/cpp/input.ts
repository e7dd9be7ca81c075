// One file's lines as cpp reads them: a backslash joins a line to the next, a C comment may run over several, and a line
// marker renumbers those that follow it.

import { type Location, Refusal } from "../../diagnostics";

/** Matches the `# 12 "file"` that a preprocessor leaves in its output, and the `#line 12 "file"` that means the same. */
const MARKER = /^#\s*(?:line\s+)?(\d{1,9})(?:\s+"((?:[^"\\]|\\.)*)"[\s\d]*|\s*)$/;

export class Input {
  private next = 0;
  private shift = 0;
  private file: string | undefined;

  constructor(private readonly lines: readonly Location[]) {}

  get done(): boolean {
    return this.next >= this.lines.length;
  }

  /** The next line, with the file and the number that the latest marker gives it. */
  get place(): Location {
    const at = this.lines[this.next];
    return this.file === undefined ? at : { file: this.file, line: at.line + this.shift, text: at.text };
  }

  takePhysical(): string {
    return this.lines[this.next++].text;
  }

  /** Takes a line together with its continuations. Blanks may follow the backslash, as they may in GNU's cpp. */
  take(): string {
    let text = "";
    for (;;) {
      const line = this.takePhysical();
      const trimmed = line.trimEnd();
      if (!trimmed.endsWith("\\")) return text + line;
      text += trimmed.slice(0, -1);
      if (this.done) return text;
    }
  }

  /** Whether the next line starts with `(`, and so may hold the arguments of a macro that ended this one. */
  get startsWithParenthesis(): boolean {
    return !this.done && /^\s*\(/.test(this.lines[this.next].text);
  }

  /** Skips a C comment whose contents start at `from`. Returns the line in which it ends, and the offset after it. */
  skipComment(line: string, from: number): { text: string; at: number } {
    for (let text = line, start = from; ; [text, start] = [this.take(), 0]) {
      const end = text.indexOf("*/", start);
      if (end >= 0) return { text, at: end + 2 };
      if (this.done)
        throw new Refusal(
          "preprocessor",
          "cpp takes /* for the start of a comment, even in a Fortran comment, and this one has no */. Put a blank after the /.",
        );
    }
  }

  /** Replaces each C comment outside quotes by `replacement`, and takes further lines if one runs on. */
  withoutComments(line: string, replacement: string): string {
    const piece = /\\[\\'"]|'(?:[^'\\]|\\.)*'?|"(?:[^"\\]|\\.)*"?|\/\*/g;
    let result = "";
    let rest = { text: line, at: 0 };
    for (let found; (found = piece.exec(rest.text));) {
      if (found[0] !== "/*") continue;
      result += rest.text.slice(rest.at, found.index) + replacement;
      rest = this.skipComment(rest.text, piece.lastIndex);
      piece.lastIndex = rest.at;
    }
    return result + rest.text.slice(rest.at);
  }

  /** Obeys `text` if it is a line marker that has just been taken, and returns whether it is. */
  renumber(text: string): boolean {
    const marker = MARKER.exec(text);
    if (!marker) return false;
    const last = this.lines[this.next - 1];
    this.file = marker[2]?.replace(/\\(.)/g, "$1") ?? this.file ?? last.file;
    this.shift = Number(marker[1]) - last.line - 1;
    return true;
  }
}
