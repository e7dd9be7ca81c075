// Expands the macros in a line, as GNU's cpp does in traditional mode. It works on text and not on tokens: arguments go
// into a body as they were written, and the result is scanned again. A quote hides the rest of its line from the scan
// until it is closed, even if it is an apostrophe in a comment.

import { type Location, Refusal } from "../../diagnostics";
import { MAX_LINE_EXPANSION, MAX_MACRO_DEPTH, MAX_SOURCE } from "../limits";
import type { Input } from "./input";
import type { Macro, Macros } from "./macros";

const PIECE = /[A-Za-z_]\w*|\\[\\'"]|\/\*|[^A-Za-z_\\'"/(),]+|./sy;
const DEFINED = /\s*(?:([A-Za-z_]\w*)|\(\s*([A-Za-z_]\w*)\s*\))/y;
/** What an expansion costs beyond its text, so that macros which expand to nothing are limited too. */
const OVERHEAD = 16;

/** Text that is being scanned: the line itself, or the expansion of a macro. */
interface Frame {
  text: string;
  at: number;
  macro?: string;
}

export class Expander {
  private frames: Frame[] = [];
  /** How many expansions of each macro are being scanned. */
  private readonly active = new Map<string, number>();
  private quote = "";
  /** The file from which a comment or a list of arguments may take more lines. A directive has none. */
  private input: Input | undefined;
  private spentOnLine = 0;
  private spent = 0;

  constructor(private readonly macros: Macros) {}

  /** Expands a line. With no `input`, the line is part of a directive, in which `defined` is an operator. */
  expand(text: string, at: Location, input?: Input): string {
    this.frames = [{ text, at: 0 }];
    this.active.clear();
    [this.quote, this.input, this.spentOnLine] = ["", input, 0];
    let result = "";
    for (let piece; (piece = this.next()) !== undefined;) {
      const macro = this.quote ? undefined : this.macros.get(piece);
      if (typeof macro === "function") result += macro(at);
      else if (macro) result += this.invoke(piece, macro);
      else result += piece === "defined" && !input && !this.quote ? this.defined() : piece;
    }
    return result;
  }

  /** The innermost frame that has text left, or else the line's own. */
  private get frame(): Frame {
    for (;;) {
      const frame = this.frames[this.frames.length - 1];
      if (frame.at < frame.text.length || frame.macro === undefined) return frame;
      this.frames.pop();
      this.active.set(frame.macro, (this.active.get(frame.macro) ?? 1) - 1);
    }
  }

  /** Takes a name, a mark or a run of other text. A comment gives "". */
  private next(): string | undefined {
    const { frame } = this;
    PIECE.lastIndex = frame.at;
    const piece = PIECE.exec(frame.text)?.[0];
    if (piece === undefined) return undefined;
    frame.at += piece.length;
    if (piece === this.quote) this.quote = "";
    else if (this.quote) return piece;
    else if (piece === "'" || piece === '"') this.quote = piece;
    else if (piece === "/*" && this.input && frame.macro === undefined) {
      Object.assign(frame, this.input.skipComment(frame.text, frame.at));
      return "";
    }
    return piece;
  }

  private defined(): string {
    const { frame } = this;
    DEFINED.lastIndex = frame.at;
    const found = DEFINED.exec(frame.text);
    if (!found) throw new Refusal("preprocessor", "`defined` needs the name of a macro.");
    frame.at = DEFINED.lastIndex;
    return this.macros.has(found[1] ?? found[2]) ? " 1 " : " 0 ";
  }

  /** Starts a macro's expansion. Returns the text to keep, which is its name if it needs arguments and has none. */
  private invoke(name: string, macro: Macro): string {
    if (macro.arity === undefined) return (this.push(name, macro, []), "");
    let blanks = "";
    for (;;) {
      const { frame } = this;
      const c = frame.text.charAt(frame.at);
      if (c === "(") break;
      if (c === " " || c === "\t") blanks += frame.text[frame.at++];
      else if (frame.text.startsWith("/*", frame.at)) blanks += this.next();
      else if (c === "" && this.input?.startsWithParenthesis) this.frames = [{ text: this.input.take(), at: 0 }];
      else return name + blanks;
    }
    const args = this.arguments(name);
    const count = macro.arity === 0 && args.length === 1 && args[0] === "" ? 0 : args.length;
    if (count !== macro.arity)
      throw new Refusal(
        "preprocessor",
        `The macro ${name} takes ${macro.arity} argument${macro.arity === 1 ? "" : "s"}, but is given ${count}.`,
      );
    return (this.push(name, macro, args), "");
  }

  private arguments(name: string): string[] {
    const args = [""];
    this.next();
    for (let depth = 0; ;) {
      let piece = this.next();
      if (piece === undefined) {
        if (!this.input || this.input.done)
          throw new Refusal("preprocessor", `The arguments of the macro ${name} have no closing ).`);
        this.frames = [{ text: this.input.take(), at: 0 }];
        piece = " ";
      }
      const mark = this.quote ? "" : piece;
      if (mark === "(") depth++;
      if (mark === ")" && depth-- === 0) return args;
      if (mark === "," && depth === 0) args.push("");
      else args[args.length - 1] += piece;
    }
  }

  private push(name: string, { arity, body }: Macro, args: string[]): void {
    // A macro that has parameters may appear in its own arguments, so only a deep nest of it shows recursion.
    const depth = this.active.get(name) ?? 0;
    if (depth >= (arity === undefined ? 1 : MAX_MACRO_DEPTH))
      throw new Refusal(
        "preprocessor",
        `The macro ${name} is recursive: its expansion uses it again. Rename one of them.`,
      );
    this.spend(name, OVERHEAD + body.length);
    let text = "";
    for (const part of body) {
      const piece = typeof part === "string" ? part : args[part.parameter];
      this.spend(name, piece.length);
      text += typeof part !== "string" && part.inDoubleQuotes ? piece.replaceAll('"', '\\"') : piece;
    }
    this.active.set(name, depth + 1);
    this.frames.push({ text, at: 0, macro: name });
  }

  private spend(name: string, characters: number): void {
    this.spentOnLine += characters;
    this.spent += characters;
    if (this.spentOnLine > MAX_LINE_EXPANSION || this.spent > MAX_SOURCE)
      throw new Refusal(
        "limit-exceeded",
        `Macros may expand to at most ${MAX_LINE_EXPANSION} characters in a line, and ${MAX_SOURCE} in a file. Simplify ${this.frames[1]?.macro ?? name}.`,
      );
  }
}
