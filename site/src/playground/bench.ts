// The playground's working surface: keeps the editors, the translation and the run in step with the program.

import { EditorView, placeholder } from "@codemirror/view";
import { button, element, status } from "../dom";
import { Background } from "./background";
import { draftOf, keepDraft, watchDraft } from "./drafts";
import { editor, setText, textOf } from "./editor";
import type { Port, Problem } from "./messages";
import { optionControls } from "./options";
import { inOrder, problemList } from "./problems";
import { type Program, sameProgram } from "./program";
import { Runner } from "./run";
import { shareButton } from "./share";
import { Sources } from "./sources";

const WAIT_FOR_TYPING = 200;
const NOT_STORED = "This browser will not store your edits, so they last only until the page is reloaded.";

const bar = (title: string, ...rest: Node[]) => element("div", { class: "bar" }, element("h2", {}, title), ...rest);
const frame = (kind: string, view: EditorView) => element("div", { class: `editor ${kind}` }, view.dom);

export class Bench {
  private program: Program;
  /** The edits that Restore has just put aside. */
  private discarded?: Program;
  private found: Problem[] = [];
  private listed = "";
  private typing?: ReturnType<typeof setTimeout>;
  private readonly closing = new AbortController();

  private readonly sources: Sources;
  private readonly deck: EditorView;
  private readonly options = optionControls((part) => this.edit(part));
  private readonly translator = new Background(
    (message) => message.is === "translated" && this.translated(message.problems, message.port),
    (message) => this.translated([{ severity: "error", line: 0, message }]),
  );
  private readonly runner = new Runner({
    changed: () => this.refresh(),
    firstPicture: () => this.showPane("pictures", true),
    ended: () => this.showOutcome(),
  });

  private readonly stop = button("Stop", () => this.runner.stop());
  private readonly restore = button("Restore", () => this.swapEdits());
  private readonly verdict = element("p", { role: "status", class: "verdict" });
  private readonly notice = element("div", { role: "status" });
  private readonly problems = element("div", { class: "problems", "aria-live": "polite" });
  private readonly portNote = element("span", {}, "Translating…");
  private readonly listingNote = element("span");
  private readonly panes = {
    typescript: button("TypeScript", () => this.showPane("typescript")),
    pictures: button("Pictures", () => this.showPane("pictures")),
  };
  private readonly grid = element("div", { class: "bench" });
  readonly nodes: Node[];

  /** `name` is the sample's, and `key` says where edits of `original` are kept. */
  constructor(
    private readonly name: string,
    private readonly key: string,
    private readonly original: Program,
  ) {
    const { source, deck, form } = (this.program = draftOf(key) ?? original);
    this.sources = new Sources(source, form, (source) => this.edit({ source }));
    this.deck = editor(
      "Input deck",
      deck,
      placeholder("Empty"),
      EditorView.updateListener.of(({ docChanged, view }) => docChanged && this.edit({ deck: textOf(view) })),
    );
    const { listing, cinema, files } = this.runner;
    this.grid.append(
      element(
        "div",
        { class: "panes", role: "group", "aria-label": "Beside the Fortran" },
        ...Object.values(this.panes),
      ),
      cinema.node,
      element(
        "div",
        { class: "job" },
        bar("Fortran", this.options.node),
        frame("fortran", this.sources.fortran),
        this.problems,
        bar("Input deck", element("span", {}, "Unit 5")),
        frame("deck", this.deck),
        bar("Listing", this.listingNote),
        listing.node,
        files,
      ),
      element("div", { class: "port" }, bar("TypeScript", this.portNote), frame("typescript", this.sources.typescript)),
    );
    const run = button("Run", () => this.run(), { class: "primary run", "aria-keyshortcuts": "Control+Enter" });
    const share = shareButton(name, () => this.program, this.notice);
    this.nodes = [
      element("div", { class: "tools" }, run, this.stop, this.verdict, this.restore, share),
      this.notice,
      this.grid,
    ];
  }

  open(): void {
    const { signal } = this.closing;
    const shortcut = (event: KeyboardEvent) => {
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      if (!event.repeat) this.run();
    };
    addEventListener("keydown", shortcut, { signal });
    watchDraft(this.key, () => this.show(draftOf(this.key) ?? this.original), signal);
    this.showPane("typescript");
    this.refresh();
    this.translate();
  }

  close(): void {
    this.closing.abort();
    clearTimeout(this.typing);
    this.translator.stop();
    this.runner.close();
    this.sources.destroy();
    this.deck.destroy();
  }

  private get edited(): boolean {
    return !sameProgram(this.program, this.original);
  }

  private edit(part: Partial<Program>): void {
    if (!this.adopt({ ...this.program, ...part })) return;
    const lost = !keepDraft(this.key, this.edited ? this.program : undefined) && this.edited;
    if (this.notice.textContent !== (lost ? NOT_STORED : ""))
      this.notice.replaceChildren(...(lost ? [status("warning", NOT_STORED)] : []));
  }

  /** Gives whether the program differs from the one before. */
  private adopt(program: Program): boolean {
    const old = this.program;
    if (sameProgram(old, program)) return false;
    this.program = program;
    this.discarded = undefined;
    if (!sameProgram({ ...old, deck: this.program.deck }, this.program)) {
      clearTimeout(this.typing);
      this.typing = setTimeout(() => this.translate(), WAIT_FOR_TYPING);
    }
    this.refresh();
    return true;
  }

  /** Puts a program in the editors, without storing it. */
  private show(program: Program): void {
    this.adopt(program);
    setText(this.sources.fortran, program.source);
    setText(this.deck, program.deck);
  }

  private swapEdits(): void {
    const [wanted, discarded] = this.discarded ? [this.discarded] : [this.original, this.program];
    this.edit(wanted);
    this.show(wanted);
    this.discarded = discarded;
    this.refresh();
  }

  private translate(): void {
    this.typing = undefined;
    this.translator.start({ task: "translate", name: this.name, program: this.program });
  }

  private translated(problems: Problem[], port?: Port): void {
    if (this.typing !== undefined) return;
    this.found = problems;
    this.sources.showPort(port);
    this.grid.classList.toggle("untranslated", !port);
    this.portNote.textContent = port
      ? "Pick a line on either side to see its match"
      : "Out of date until the errors are mended";
    this.listed = "";
    this.refresh();
  }

  private run(): void {
    this.runner.start({ task: "run", name: this.name, program: this.program });
  }

  private refresh(): void {
    const { program, runner } = this;
    this.options.show(program);
    this.sources.setForm(program.form);
    this.stop.ariaDisabled = String(!runner.running);
    this.restore.textContent = this.discarded ? "Undo restore" : "Restore";
    this.restore.disabled = !this.edited && !this.discarded;
    const unchecked = runner.program && !runner.program.checked;
    this.listingNote.textContent = `Unit 6, with unit 0 in red${unchecked ? ". Subscripts were not checked" : ""}`;

    const outdated = runner.program && !sameProgram(runner.program, program);
    const [kind, text] = runner.verdict;
    const hint = this.edited ? "This has your edits in it." : "Edit anything, then press Run or Ctrl+Enter.";
    const words = outdated ? `${text} Edited since this run began.` : text || hint;
    this.verdict.dataset.kind = kind;
    if (this.verdict.textContent !== words) this.verdict.textContent = words;

    const problems = inOrder([...this.found, ...runner.problemsFor(program)]);
    const listed = JSON.stringify(problems);
    if (listed === this.listed) return;
    this.listed = listed;
    this.problems.replaceChildren(...problemList(problems, (line) => this.sources.goTo(line)));
    if (this.typing === undefined) this.sources.showProblems(problems);
  }

  /** A narrow screen shows both panes, with the pictures first. */
  private showPane(pane: "typescript" | "pictures", scroll = false): void {
    const { cinema } = this.runner;
    this.grid.dataset.pane = pane;
    cinema.node.hidden = this.panes.pictures.disabled = !cinema.hasPictures;
    for (const [own, tab] of Object.entries(this.panes)) tab.ariaPressed = String(own === pane);
    if (pane === "typescript") this.sources.match("fortran");
    else cinema.draw();
    if (scroll) cinema.node.scrollIntoView({ block: "nearest" });
  }

  /** Brings into view what the run has to show, if that is not a picture. */
  private showOutcome(): void {
    const { cinema, listing, problems, program } = this.runner;
    if (!cinema.hasPictures) this.showPane("typescript");
    const [worst] = inOrder(problems);
    if (worst?.line && program?.source === this.program.source) this.sources.reveal(worst.line);
    if (worst?.severity === "error" || !cinema.hasPictures)
      (worst ? this.problems : listing.node).scrollIntoView({ block: "nearest" });
  }
}
