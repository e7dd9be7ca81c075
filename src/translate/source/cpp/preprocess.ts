// The C preprocessor, as gfortran runs it. A source file goes in, and its lines come out with the directives obeyed and
// the macros expanded. Each keeps the place where the user wrote it.

import { adviceFor, type Diagnostics, type Hint, type Location, Refusal } from "../../diagnostics";
import type { SourceFile, TranslateOptions } from "../../options";
import { REFUSED_FEATURES, isMpiHeader } from "../features";
import { MAX_INCLUDE_DEPTH } from "../limits";
import { FatalSourceError, type LineReader, type SourceLine } from "../lines";
import { holds } from "./condition";
import { Expander } from "./expand";
import { Input } from "./input";
import { COMMENT, definition, predefinedMacros } from "./macros";

/** An #if that is open. It is "waiting" until one of its branches is taken, and "finished" after that branch. */
interface Conditional {
  at: Location;
  state: "taking" | "waiting" | "finished";
  hadElse?: boolean;
}

export const isPreprocessed = (name: string): boolean => /\.(fpp|F|FOR|FTN|FPP|F90|F95|F03|F08)$/.test(name);

/** Any error ends the file, since the Fortran that would come out after it is not what the user meant. */
function fatally(at: Location, action: () => void): void {
  try {
    action();
  } catch (error) {
    throw error instanceof Refusal ? new FatalSourceError(at, error.code, error.message, error.hint) : error;
  }
}

function macroName(directive: string, text: string): string {
  const name = /^\s*([A-Za-z_]\w*)/.exec(text)?.[1];
  if (!name) throw new Refusal("preprocessor", `#${directive} needs the name of a macro.`);
  return name;
}

export class Preprocessor {
  private readonly output: SourceLine[] = [];
  private readonly macros = predefinedMacros();
  private readonly expander = new Expander(this.macros);
  private readonly open: string[] = [];

  constructor(
    private readonly reader: LineReader,
    private readonly options: TranslateOptions,
    private readonly diagnostics: Diagnostics,
  ) {}

  run(file: SourceFile): SourceLine[] {
    const lines = this.reader.linesOf(file);
    const defines = Object.entries(this.options.define ?? {});
    for (const [name, value] of defines)
      fatally({ file: file.name, line: 1, text: `-D ${name}=${value}` }, () => this.define(`${name} ${value}`));
    if (defines.length > 0 || lines.some(({ text }) => text.startsWith("#"))) this.read(file.name, new Input(lines));
    else this.readPlain(new Input(lines));
    return this.output;
  }

  /**
   * Many old files have capital names only because their system had no others, and were never meant for cpp. So with no
   * directive and no -D, only those lines are preprocessed that could not be Fortran as they stand.
   */
  private readPlain(input: Input): void {
    while (!input.done) {
      const at = input.place;
      const text = input.takePhysical();
      const needsCpp = /^(?! {5}\/) *\/\*/.test(text) || /^(?![c*]\s)[^!]*\b__[A-Z_]+__\b/i.test(text);
      fatally(at, () => this.output.push({ at, text: needsCpp ? this.expander.expand(text, at, input) : text }));
    }
  }

  private read(name: string, input: Input): void {
    const conditionals: Conditional[] = [];
    this.open.push(name);
    while (!input.done) {
      const at = input.place;
      fatally(at, () => this.line(at, input, conditionals));
    }
    this.open.pop();
    const unfinished = conditionals.at(-1);
    if (unfinished) throw new FatalSourceError(unfinished.at, "preprocessor", "This #if has no #endif.");
  }

  private line(at: Location, input: Input, conditionals: Conditional[]): void {
    const text = input.take();
    const taking = (conditionals.at(-1)?.state ?? "taking") === "taking";
    if (!text.startsWith("#")) {
      if (taking) this.output.push({ at, text: this.expander.expand(text, at, input) });
      else input.withoutComments(text, "");
      return;
    }
    const [, word, marked] = /^#[\s\0]*(\w*)(.*)$/s.exec(input.withoutComments(text, COMMENT)) ?? [];
    const rest = marked.replaceAll(COMMENT, " ").trim();
    if (word === "if" || word === "ifdef" || word === "ifndef")
      conditionals.push({ at, state: !taking ? "finished" : this.test(word, rest, at) ? "taking" : "waiting" });
    else if (word === "elif" || word === "else" || word === "endif") this.branch(word, rest, at, conditionals);
    else if (!taking) return;
    else if (word === "define") this.define(marked);
    else if (!/^(line|\d+)$/.test(word)) this.directive(word, rest, at);
    else if (!input.renumber(`#${word} ${this.expander.expand(rest, at)}`))
      throw new Refusal("preprocessor", 'A line marker needs a number and may have a file, as in #line 12 "model.F".');
  }

  private test(word: string, rest: string, at: Location): boolean {
    if (word === "if" || word === "elif") return holds(this.expander.expand(rest, at));
    return this.macros.has(macroName(word, rest)) === (word === "ifdef");
  }

  private branch(word: string, rest: string, at: Location, conditionals: Conditional[]): void {
    const inner = conditionals.at(-1);
    if (!inner) throw new Refusal("preprocessor", `This #${word} has no #if to belong to.`);
    if (word === "endif") return void conditionals.pop();
    if (inner.hadElse) throw new Refusal("preprocessor", `The #if of line ${inner.at.line} has had its #else already.`);
    inner.hadElse = word === "else";
    if (inner.state !== "waiting") inner.state = "finished";
    else if (word === "else" || this.test(word, rest, at)) inner.state = "taking";
  }

  private define(text: string): void {
    this.macros.set(...definition(text));
  }

  private directive(word: string, rest: string, at: Location): void {
    if (word === "undef") this.macros.delete(macroName(word, rest));
    else if (word === "include") this.include(rest, at);
    else if (word === "warning") this.diagnostics.warning(at, "preprocessor", `#warning ${rest}`);
    else if (word === "error") throw new Refusal("preprocessor", `#error ${rest}`);
    else if (word !== "pragma" && word !== "ident" && (word || rest))
      throw new Refusal(
        "preprocessor",
        `cpp has no directive #${word || rest[0]}. If this is a comment, start it with !.`,
      );
  }

  private include(rest: string, at: Location): void {
    const written = /^["<]/.test(rest) ? rest : this.expander.expand(rest, at).trim();
    const name = /^(?:"[^"]+"|<[^>]+>)/.exec(written)?.[0].slice(1, -1);
    if (!name) throw new Refusal("preprocessor", '#include needs a file, as "name" or <name>.');
    const file = this.options.include?.(name, this.open[this.open.length - 1]);
    if (!file && isMpiHeader(name)) throw new Refusal("unsupported-feature", REFUSED_FEATURES.mpi);
    if (!file) {
      const hint: Hint = { option: "include", file: name };
      throw new Refusal("include-not-found", `The #include file '${name}' was not found. ${adviceFor(hint)}`, hint);
    }
    // A file may include itself if a conditional ends the recursion, so only the limit shows that none does.
    if (this.open.length > MAX_INCLUDE_DEPTH && this.open.includes(file.name))
      throw new Refusal("invalid-include", `'${name}' includes itself without end. Guard it with #ifndef.`);
    this.reader.countInclude(at, this.open.length);
    this.read(file.name, new Input(this.reader.linesOf(file)));
  }
}
