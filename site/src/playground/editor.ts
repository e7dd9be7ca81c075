// A CodeMirror editor in the site's colours, whose lines can be marked. Tab is left to move the focus.

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { EditorState, type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { plainText } from "./program";

const COLOURS = HighlightStyle.define([
  { tag: tags.comment, color: "var(--faint)" },
  { tag: tags.keyword, color: "var(--blue)" },
  { tag: [tags.standard(tags.variableName), tags.typeName], color: "var(--purple)" },
  { tag: tags.string, color: "var(--green)" },
  { tag: [tags.number, tags.bool], color: "var(--orange)" },
  { tag: tags.labelName, color: "var(--purple)", fontWeight: "700" },
  { tag: tags.invalid, color: "var(--red)", textDecoration: "line-through" },
]);

const THEME = EditorView.theme({
  "&": { height: "100%", maxHeight: "inherit" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.45", overflow: "auto" },
  "&.cm-editor .cm-content": { caretColor: "var(--ink)" },
  "&.cm-focused": { outline: "2px solid var(--blue)", outlineOffset: "-1px" },
  "&.cm-editor .cm-gutters": { background: "var(--panel)", color: "var(--faint)", border: "none" },
  "&.cm-editor .cm-tooltip": { background: "var(--panel)", border: "1px solid var(--rule)", maxWidth: "32rem" },
  "&.cm-editor .cm-specialChar, &.cm-editor .cm-placeholder": { color: "var(--faint)" },
});

const MATCHED = Decoration.line({ class: "matched" });
const setMarks = StateEffect.define<number[]>();
const marks = StateField.define({
  create: () => Decoration.none,
  update(old, { effects, changes, newDoc }) {
    const lines = effects.findLast((effect) => effect.is(setMarks))?.value as number[] | undefined;
    return lines ? Decoration.set(lines.map((line) => MATCHED.range(newDoc.line(line).from))) : old.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

export const editor = (label: string, text: string, ...extensions: Extension[]): EditorView =>
  new EditorView({
    doc: text,
    extensions: [
      extensions,
      lineNumbers(),
      highlightSpecialChars(),
      history(),
      // Ctrl+Enter runs the program.
      keymap.of([...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"), ...historyKeymap]),
      syntaxHighlighting(COLOURS),
      THEME,
      marks,
      // So a tab at the start of a line leads to column 7.
      EditorState.tabSize.of(6),
      EditorView.clipboardInputFilter.of(plainText),
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
    ],
  });

export const textOf = (view: EditorView): string => view.state.doc.toString();

export const cursorLine = ({ state }: EditorView): number => state.doc.lineAt(state.selection.main.head).number;

/** Changes only what differs, so that the view stays where it is. */
export function setText(view: EditorView, text: string): void {
  const old = textOf(view);
  if (old === text) return;
  const shorter = Math.min(old.length, text.length);
  let [from, tail] = [0, 0];
  while (from < shorter && old[from] === text[from]) from++;
  while (from + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  view.dispatch({ changes: { from, to: old.length - tail, insert: text.slice(from, text.length - tail) } });
}

/** `lines` count from 1, and are in order. */
export const mark = (view: EditorView, lines: number[]): void => view.dispatch({ effects: setMarks.of(lines) });

/** Brings lines to the middle of an editor unless they are in sight. It scrolls the editor alone, and never the page. */
export function reveal(view: EditorView, first: number, last = first): void {
  view.requestMeasure({
    key: reveal,
    read({ state: { doc }, scrollDOM: { scrollTop, clientHeight } }) {
      const [upper, lower] = [first, last].map((line) => view.lineBlockAt(doc.line(Math.min(line, doc.lines)).from));
      const height = Math.min(lower.bottom - upper.top, 0.6 * clientHeight);
      const inSight = upper.top >= scrollTop && upper.top + height + upper.height <= scrollTop + clientHeight;
      return inSight ? undefined : upper.top - (clientHeight - height) / 2;
    },
    write(top) {
      if (top !== undefined) requestAnimationFrame(() => (view.scrollDOM.scrollTop = top));
    },
  });
}
