// The layout of Fortran's lines, as far as an editor needs it: comments, continuations and where statements lie.

import type { Form } from "./program";

export const isComment = (line: string, form: Form): boolean =>
  (form === "free" ? /^\s*(!|$)/ : /^([c*]|(?! {5}!)\s*(!|$))/i).test(line);

/** How many characters the label and the continuation mark take in fixed form. A tab among them ends them. */
export const marginOf = (line: string): number => /^[^\t]{0,5}\t[1-9]?/.exec(line)?.[0].length ?? 6;

export const isContinuation = (line: string): boolean => /^([^\t]{5}[^\s0]|[^\t]{0,5}\t[1-9])/.test(line);

/** For each line, the number from 1 of the line where its statement begins, or 0 for a comment. */
export function statementStarts(lines: string[], form: Form): number[] {
  let [start, continued] = [0, false];
  return lines.map((line, k) => {
    if (isComment(line, form)) return 0;
    if (!(form === "free" ? continued : isContinuation(line))) start = k + 1;
    continued = /&\s*(![^&]*)?$/.test(line);
    return start;
  });
}
