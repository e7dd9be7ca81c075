// Compares two listings as streams of tokens, so that spacing and line breaks do not count.

import type { Source } from "../fortran/io/decode";
import { InputError } from "../fortran/io/errors";
import { FieldFinder } from "./field";
import { Judge } from "./judge";
import { Listing } from "./listing";
import { type DiffOptions, patternOf } from "./options";
import { type DiffResult, Report } from "./report";
import type { Token } from "./token";

/** Whether `listing` starts its line with carriage control that `other` does not have. */
function hasExtraControl(listing: Listing, other: Listing): boolean {
  if (!listing.atControl || !other.atLineStart) return false;
  const [own, theirs] = [listing.tokens, other.tokens];
  if (own.length === theirs.length + 1 && own[1]?.text === theirs[0]?.text) return true;
  return (
    own[0].text !== theirs[0]?.text && !other.atControl && (own.length !== theirs.length || theirs[0].kind === "word")
  );
}

/** A run that stopped in the middle of its last number has a shorter number, which might pass. */
function isCutShort(expected: Listing, actual: Listing, wanted: Token, found: Token): boolean {
  if (actual.terminated || !expected.terminated || !actual.atLineEnd || !actual.text?.endsWith(found.text))
    return false;
  return found.text.length < wanted.text.length && wanted.text.startsWith(found.text);
}

export function diffText(expectedSource: Source, actualSource: Source, options: DiffOptions): DiffResult {
  const report = new Report(options.show);
  const judge = new Judge(report, options, true);
  const { upToConstant } = options;
  const field = upToConstant
    ? new FieldFinder(upToConstant === true ? {} : upToConstant, () => judge.startField())
    : undefined;
  const ignore = [options.ignore ?? []].flat().map(patternOf);
  const expected = new Listing("EXPECTED", expectedSource, ignore, (line) => field?.see(line));
  const actual = new Listing("ACTUAL", actualSource, ignore);
  const both = [expected, actual];
  for (const listing of both) listing.nextLine();
  if (expected.text === undefined)
    throw new InputError("EXPECTED has nothing to compare: it is empty, or every line is ignored");

  // The first carriage control that was passed over in each. It is a difference if the file proves to have none.
  const controls = new Map<Listing, Token | undefined>();
  while (expected.text !== undefined || actual.text !== undefined) {
    const fresh = expected.atLineStart && actual.atLineStart;
    if (fresh && expected.text === actual.text && !field?.active) {
      for (const listing of both) listing.nextLine();
      continue;
    }
    const controlled = fresh && both.find((listing, k) => hasExtraControl(listing, both[1 - k]));
    if (controlled) {
      if (!controls.has(controlled)) controls.set(controlled, controlled.token);
      controlled.advance();
      continue;
    }
    const [wanted, found] = [expected.token, actual.token];
    if (!wanted || !found) {
      report.add(wanted, found, () => (wanted ? "ACTUAL ends early" : "ACTUAL goes on after EXPECTED ends"));
      break;
    }
    let inStep = true;
    if (isCutShort(expected, actual, wanted, found)) report.add(wanted, found, () => "ACTUAL is cut short");
    else inStep = judge.compare(wanted, found, field?.includes(wanted, expected.tokens) ?? false);
    // After a mismatch, both start on a new line. One that is at the start of its line already is waiting for the other.
    for (const listing of both)
      if (inStep) listing.advance();
      else if (fresh || !listing.atLineStart) listing.nextLine();
  }
  for (const [listing, token] of controls)
    if (!listing.hasCarriageControl)
      report.add(
        listing === expected ? token : undefined,
        listing === actual ? token : undefined,
        () => "only one file has this",
      );

  for (const { name, guessed } of both)
    if (guessed) report.note(`${name} is not UTF-8, so its text was read as Windows-1252.`);
  if (
    [expectedSource, actualSource].some(
      (source) => typeof source === "string" && source.length < 260 && /^\S+\.[a-z]{2,4}$/i.test(source),
    )
  )
    report.note("One of these looks like a path. Pass the file's contents instead.");
  const result = report.result();
  if (field?.members === 0 && result.same)
    throw new InputError("No real in EXPECTED is in the field to compare up to a constant");
  return result;
}
