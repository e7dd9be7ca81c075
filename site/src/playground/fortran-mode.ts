// Fortran for CodeMirror. Its own mode knows the words, but not columns, Hollerith text, or that a backslash is ordinary.

import { StreamLanguage, type StringStream, indentService } from "@codemirror/language";
import { fortran } from "@codemirror/legacy-modes/mode/fortran";
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { isComment, isContinuation, marginOf } from "./cards";
import { FORMS, type Form } from "./program";

interface State {
  /** The quotation mark of a string that is still open. */
  quote: string;
}

function statementToken(stream: StringStream, state: State): string | null {
  if (!state.quote && stream.eatSpace()) return null;
  if ((state.quote ||= stream.eat(/['"]/) || "")) {
    if (stream.skipTo(state.quote)) {
      stream.next();
      state.quote = "";
    } else stream.skipToEnd();
    return "string";
  }
  const hollerith = stream.match(/^\d+h/i, false) && /[(,/=]\s*$|^.{6}\s*$/.test(stream.string.slice(0, stream.pos));
  if (hollerith) {
    const [count] = stream.match(/^\d+h/i) as RegExpMatchArray;
    stream.pos = Math.min(stream.string.length, stream.pos + parseInt(count));
    return "string";
  }
  if (stream.match(/^(\d+(\.(?![a-z]{2,}\.)\d*)?|\.\d+)([de][+-]?\d+)?/i)) return "number";
  if (stream.match(/^precision(?!\w)/i)) return "builtin";
  if (stream.match(/^(elseif|enddo|\.true\.|\.false\.)(?!\w)/i)) return "keyword";
  return fortran.token(stream, { tokenize: null });
}

function token(stream: StringStream, state: State, form: Form): string | null {
  const line = stream.string;
  const { columns } = FORMS[form];
  if (stream.sol() && isComment(line, form)) return (stream.skipToEnd(), "comment");
  if (!columns) {
    const style = statementToken(stream, state);
    if (stream.eol() && !line.trimEnd().endsWith("&")) state.quote = "";
    return style;
  }
  const margin = marginOf(line);
  if (stream.sol()) {
    if (!isContinuation(line)) state.quote = "";
    stream.pos = Math.min(margin, line.length);
    return "labelName";
  }
  const end = margin + columns - 6;
  if (stream.pos >= end) return (stream.skipToEnd(), "invalid");
  const style = statementToken(stream, state);
  if (style !== "comment") stream.pos = Math.min(stream.pos, end);
  return style;
}

/** A new line starts under the statement above it, and not under its label. */
const underStatement = indentService.of((context, at) => {
  const { text } = context.lineAt(at, -1);
  if (context.lineAt(at, 1).text.length > 0 && text.length < 6) return 0;
  if (isComment(text, "fixed") || isContinuation(text)) return 6;
  return 6 + Math.max(0, text.slice(marginOf(text)).search(/\S/));
});

export function fortranMode(form: Form): Extension {
  const { columns } = FORMS[form];
  const language = StreamLanguage.define<State>({
    name: "fortran",
    startState: () => ({ quote: "" }),
    token: (stream, state) => token(stream, state, form),
  });
  if (!columns) return language;
  return [underStatement, language, EditorView.contentAttributes.of({ class: "card", style: `--columns: ${columns}` })];
}
