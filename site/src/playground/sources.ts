// The Fortran and its TypeScript. The statement at the cursor of either is marked in both.

import { javascript } from "@codemirror/lang-javascript";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { statementStarts } from "./cards";
import { cursorLine, editor, mark, reveal, setText, textOf } from "./editor";
import { fortranMode } from "./fortran-mode";
import type { Port, Problem } from "./messages";
import type { Form } from "./program";

const linesWith = (starts: number[], start: number): number[] =>
  start ? starts.flatMap((own, k) => (own === start ? k + 1 : [])) : [];

export class Sources {
  readonly fortran: EditorView;
  readonly typescript: EditorView;
  private readonly mode = new Compartment();
  /** For each line of each, the line where its Fortran statement starts. Unknown from an edit until its translation. */
  private starts?: { fortran: number[]; typescript: number[] };

  constructor(
    source: string,
    private form: Form,
    edited: (source: string) => void,
  ) {
    this.fortran = editor(
      "Fortran",
      source,
      this.mode.of(fortranMode(form)),
      lintGutter(),
      EditorView.updateListener.of(({ docChanged, selectionSet }) => {
        if (docChanged) {
          this.starts = undefined;
          edited(textOf(this.fortran));
        } else if (selectionSet) this.match("fortran");
      }),
    );
    this.typescript = editor(
      "TypeScript",
      "",
      javascript({ typescript: true }),
      EditorState.readOnly.of(true),
      EditorView.contentAttributes.of({ inputmode: "none" }),
      EditorView.updateListener.of(({ selectionSet }) => selectionSet && this.match("typescript")),
    );
    const first = statementStarts(source.split("\n"), form).find(Boolean) ?? 1;
    this.fortran.dispatch({ selection: { anchor: this.fortran.state.doc.line(first).from } });
  }

  setForm(form: Form): void {
    if (form !== this.form) this.fortran.dispatch({ effects: this.mode.reconfigure(fortranMode(form)) });
    this.form = form;
  }

  /** With no port, the last one stays, and nothing is marked. */
  showPort(port: Port | undefined): void {
    const fortran = statementStarts(textOf(this.fortran).split("\n"), this.form);
    this.starts = { fortran, typescript: port?.origins ?? [] };
    if (port) setText(this.typescript, port.text);
    this.match("fortran");
  }

  showProblems(problems: Problem[]): void {
    const { state } = this.fortran;
    const diagnostics = problems.flatMap(({ severity, line, message }) => {
      if (line < 1 || line > state.doc.lines) return [];
      const { from, to, text } = state.doc.line(line);
      return { severity, message, from: from + Math.max(0, text.search(/\S/)), to };
    });
    this.fortran.dispatch(setDiagnostics(state, diagnostics));
  }

  reveal(line: number): void {
    reveal(this.fortran, line);
  }

  goTo(line: number): void {
    const { doc } = this.fortran.state;
    const { from } = doc.line(Math.min(line, doc.lines));
    this.fortran.focus();
    this.fortran.dispatch({ selection: { anchor: from } });
    this.fortran.dom.scrollIntoView({ block: "nearest" });
    this.reveal(line);
  }

  match(leader: "fortran" | "typescript"): void {
    if (!this.starts) return;
    const start = this.starts[leader][cursorLine(this[leader]) - 1];
    for (const side of ["fortran", "typescript"] as const) {
      const lines = linesWith(this.starts[side], start);
      mark(this[side], lines);
      if (side !== leader && lines.length > 0) reveal(this[side], lines[0], lines.at(-1));
    }
  }

  destroy(): void {
    this.fortran.destroy();
    this.typescript.destroy();
  }
}
