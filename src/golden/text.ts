// Compares two listings as streams of tokens, so that spacing and line breaks do not count.

import type { Source } from "../fortran/io/decode";
import { InputError } from "../fortran/io/errors";
import { Alignment, hasExtraControl } from "./alignment";
import { FieldFinder } from "./field";
import { Judge } from "./judge";
import { type Line, Listing } from "./listing";
import { type DiffOptions, patternOf } from "./options";
import { type DiffResult, Report } from "./report";
import { Tables } from "./tables";
import { type Token, wordAt } from "./token";

/** The narrowest margin at which list-directed output is wrapped. */
const MARGIN = 72;

/** Whether ACTUAL ends in the middle of its last number. The shortened number might otherwise pass as a rounded one. */
function isCutShort(line: Line, other: Line, wanted: Token, found: Token): boolean {
  if (other.terminated || !line.terminated || found !== other.tokens.at(-1) || !other.text.endsWith(found.text))
    return false;
  return found.text.length < wanted.text.length && wanted.text.startsWith(found.text);
}

/** Whether `listing` has the word `whole` in two parts, at the margin and on the next line. */
function isWrapped(listing: Listing, whole: Token): boolean {
  const { token } = listing;
  if (whole.kind !== "word" || !token || !listing.atLineEnd || token.column + token.text.length <= MARGIN) return false;
  const rest = listing.ahead(1)?.tokens[0];
  return rest !== undefined && rest.column <= 2 && token.text + rest.text === whole.text;
}

/**
 * Whether an integer is really the start of a hexadecimal number, printed with the Z descriptor. If so, the tokens that
 * follow are the rest of its digits, and cannot be compared on their own.
 */
const startsHexadecimal = ({ tokens }: Line, at: number): boolean =>
  /^[A-F]+$/.test(tokens[at + 1]?.text) && tokens[at + 1].column === tokens[at].column + tokens[at].text.length;

const looksLikePath = (source: Source) =>
  typeof source === "string" && source.length < 260 && /^\S+\.[a-z]{2,4}$/i.test(source);

class Comparison {
  private readonly judge: Judge;
  private readonly alignment: Alignment;
  /**
   * For each listing, the first token that was skipped as carriage control. It is reported as a difference if the
   * listing turns out not to use carriage control.
   */
  private readonly controls = new Map<Listing, Token | undefined>();

  constructor(
    private readonly expected: Listing,
    private readonly actual: Listing,
    private readonly report: Report,
    options: DiffOptions,
    private readonly fields?: FieldFinder,
  ) {
    this.judge = new Judge(report, options, true);
    this.alignment = new Alignment(expected, actual, this.judge);
  }

  private onlyIn(listing: Listing, token: Token | undefined, reason: string): void {
    const [wanted, found] = listing === this.expected ? [token, undefined] : [undefined, token];
    this.report.add(wanted, found, () => reason);
  }

  /**
   * Handles the cases that need no comparison of tokens: identical lines, lines that only one listing has, and carriage
   * control. Returns whether it consumed anything.
   */
  private skipLines(line: Line, other: Line): boolean {
    const { expected, actual } = this;
    const fresh = expected.used + actual.used === 0;
    if (fresh && line.text === other.text && line.field === undefined) {
      for (const token of line.tokens) this.report.proof.add(token, 0, 0);
      expected.nextLine();
      actual.nextLine();
      return true;
    }
    const [listing, count = 0] = (expected.used * actual.used === 0 && this.alignment.surplus()) || [];
    if (listing?.line) {
      const { text, number } = listing.line;
      const lines = count === 1 ? "this line" : `these ${count} lines`;
      this.onlyIn(listing, wordAt(text.trim(), number), `only ${listing.name} has ${lines}`);
      for (let k = 0; k < count; k++) listing.nextLine();
      return true;
    }
    const controlled = fresh && (hasExtraControl(line, other) ? expected : hasExtraControl(other, line) && actual);
    if (!controlled) return false;
    if (!this.controls.has(controlled)) this.controls.set(controlled, controlled.token);
    controlled.advance();
    return true;
  }

  private compareTokens(line: Line, other: Line): void {
    const { expected, actual, judge } = this;
    const [wanted, found] = [line.tokens[expected.used], other.tokens[actual.used]];
    const fresh = expected.used + actual.used === 0;
    let inStep = true;
    if (isWrapped(expected, found)) expected.advance();
    else if (isWrapped(actual, wanted)) actual.advance();
    else if (isCutShort(line, other, wanted, found)) this.report.add(wanted, found, () => "ACTUAL is cut short");
    else {
      const inField = line.field !== undefined && this.fields?.includes(wanted, line.tokens);
      inStep = judge.compare(wanted, found, expected, inField ? line.field : undefined);
      if (wanted.kind === "integer" && wanted.value !== found.value)
        inStep &&= !startsHexadecimal(line, expected.used) && !startsHexadecimal(other, actual.used);
    }
    // After a mismatch, both listings resume on a new line. If only one was at the start of a line, it stays there and
    // the other catches up.
    for (const listing of [expected, actual])
      if (inStep) listing.advance();
      else if (fresh || listing.used > 0) listing.nextLine();
  }

  run(): void {
    const { expected, actual } = this;
    while (expected.line && actual.line)
      if (!this.skipLines(expected.line, actual.line)) this.compareTokens(expected.line, actual.line);
    this.judge.finish();
    if (expected.line) this.onlyIn(expected, expected.token, "ACTUAL ends early");
    if (actual.line) this.onlyIn(actual, actual.token, "ACTUAL goes on after EXPECTED ends");
    for (const [listing, token] of this.controls)
      if (!listing.hasCarriageControl) this.onlyIn(listing, token, "only one file has this");
  }
}

export function diffText(expectedSource: Source, actualSource: Source, options: DiffOptions): DiffResult {
  const report = new Report(options.show);
  const { upToConstant } = options;
  const fields = upToConstant ? new FieldFinder(upToConstant === true ? {} : upToConstant) : undefined;
  const ignore = [options.ignore ?? []].flat().map(patternOf);
  const expected = new Listing("EXPECTED", expectedSource, ignore, new Tables(), fields);
  const actual = new Listing("ACTUAL", actualSource, ignore);
  if (!expected.line) throw new InputError("EXPECTED has nothing to compare: it is empty, or every line is ignored");
  new Comparison(expected, actual, report, options, fields).run();

  for (const { name, guessed } of [expected, actual])
    if (guessed) report.note(`${name} is not UTF-8, so its text was read as Windows-1252.`);
  if ([expectedSource, actualSource].some(looksLikePath))
    report.note("One of these looks like a path. Pass the file's contents instead.");
  const result = report.result();
  if (fields?.members === 0 && result.same)
    throw new InputError("No real in EXPECTED is in the field to compare up to a constant");
  return result;
}
