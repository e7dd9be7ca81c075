// Splits a line into its label, continuation mark, code and comment, in fixed form (including tab format) and free
// form.

import { type Location, Refusal } from "../diagnostics";
import { MAX_STATEMENT } from "./limits";
import type { SourceLine } from "./lines";
import type { StatementScanner } from "./statement";

const CARD = 80;
const SEQUENCE_FIELD = 8;
const LABEL_AND_MARK = 6;

/**
 * Records that the current statement has text beyond the margin, so that the parser can suggest a wider one. A comment
 * or a sequence number belongs there, and is not recorded.
 */
function noteOverrun(at: Location, line: string, columns: number, { current }: StatementScanner): void {
  const tail = line.slice(columns).trim();
  if (!current || /^&?\s*(!|$)/.test(tail)) return;
  const fillsField = line.trimEnd().length === columns + SEQUENCE_FIELD;
  if (fillsField && /^[a-z\d][\w ./-]*\d$/i.test(tail)) return;
  const apart = line[columns - 1] === " " || line[columns] === " ";
  if (/^[\w .]*$/.test(tail) && !/\.[a-z]+\./i.test(tail) && (apart || fillsField)) current.possibleOverrun ??= at;
  else current.overrun ??= at;
}

/** A comment may run past the margin, so only an unmistakable sequence number is dropped. */
function withoutSequence(line: string, columns: number): string {
  const numbered = line.trimEnd().length === CARD && /^[A-Z\d ]{5}\d{3}\s*$/.test(line.slice(columns));
  return numbered ? line.slice(0, columns) : line;
}

function labelOf(field: string): number | undefined {
  const digits = field.replaceAll(" ", "");
  if (/^\d*$/.test(digits)) return Number(digits) || undefined;
  throw new Refusal(
    "line-layout",
    "Columns 1 to 5 may hold only a label. Start the statement in column 7, or, if this is free form, name the file .f90.",
  );
}

/**
 * Rewrites a line in tab format as ordinary columns. A tab leads to column 7, or to column 6 if a continuation digit
 * follows it.
 */
function expanded(line: string): string {
  const tab = line.indexOf("\t");
  if (tab < 0 || tab >= LABEL_AND_MARK || /^ *!|^[c*]/i.test(line)) return line;
  const rest = line.slice(tab + 1);
  return line.slice(0, tab).padEnd(/^[1-9]/.test(rest) ? LABEL_AND_MARK - 1 : LABEL_AND_MARK) + rest;
}

export function fixedLine({ at, text }: SourceLine, scanner: StatementScanner, columns: number): void {
  const line = expanded(text);
  const card = line.slice(0, columns);
  const first = card.search(/\S/);
  if (/^[c*]/i.test(line)) return scanner.comment(at, withoutSequence(line, columns).slice(1));
  // DEC's debugging lines keep their D, so that a reader can tell them from prose. A word that starts in column 1, such
  // as DIMENSION, is more likely a misplaced statement, and is refused below.
  if (/^d(?![a-z])/i.test(line)) return scanner.comment(at, withoutSequence(line, columns));
  if (card[first] === "!" && first !== LABEL_AND_MARK - 1)
    return scanner.comment(at, withoutSequence(line, columns).slice(first + 1));
  if (first < 0) {
    noteOverrun(at, line, columns, scanner);
    return scanner.comment(at, "");
  }

  const label = labelOf(card.slice(0, LABEL_AND_MARK - 1));
  if (!/[^\s0]/.test(card.charAt(LABEL_AND_MARK - 1))) scanner.begin(at, label);
  else if (label !== undefined)
    throw new Refusal("line-layout", "A continuation line cannot have a label. Is column 6 meant to be blank?");
  else if (!scanner.current)
    throw new Refusal("line-layout", "Column 6 marks a continuation, but there is no statement to continue.");

  const ending = scanner.add(at, card.slice(LABEL_AND_MARK));
  if (ending === "comment")
    return scanner.extendTrailingComment(withoutSequence(line, columns).slice(card.trimEnd().length));
  // A short line counts as padded with blanks up to the margin, as a card was. Inside a literal, the blanks are data.
  if (scanner.inLiteral)
    scanner.add(at, " ".repeat(Math.min(columns - Math.max(card.length, LABEL_AND_MARK), MAX_STATEMENT)));
  noteOverrun(at, line, columns, scanner);
}

/**
 * Scans a line of free form, and returns whether its statement continues. `continuing` is the previous line's result.
 */
export function freeLine({ at, text: whole }: SourceLine, scanner: StatementScanner, continuing: boolean): boolean {
  const line = whole.trimStart();
  if (line === "" || line[0] === "!") {
    scanner.comment(at, line.slice(1));
    return continuing;
  }
  let text: string;
  if (continuing) text = line[0] === "&" ? line.slice(1) : scanner.inLiteral ? line : ` ${line}`;
  else {
    const label = /^\d{1,5}(?=\s|$)/.exec(line)?.[0];
    scanner.begin(at, label === undefined ? undefined : Number(label));
    text = line.slice(label?.length);
  }
  return scanner.add(at, text) === "ampersand";
}
