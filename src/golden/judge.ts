// Decides whether two tokens agree.

import { brief } from "./advice";
import type { DiffOptions } from "./options";
import type { Report } from "./report";
import { ShiftedField } from "./shift";
import type { Spread } from "./tables";
import { type Token, hasTwoReadings, isNumber } from "./token";

/**
 * The reals of EXPECTED in the same column and row as the one being compared. In a binary file, both are its record.
 */
export interface Surroundings {
  column(): Spread;
  row(): Spread;
}

/**
 * The round-off that double precision may leave in place of an exact zero, as a fraction of the values that cancelled.
 */
const ROUND_OFF = 1e-13;

/**
 * The most digits for which exact decimal arithmetic is used. No compiler prints longer numbers, so floating point is
 * good enough for them.
 */
const MOST_DIGITS = 500;

/** A printed number as a whole number of units of 10^lowest. */
function countOf({ text, place }: Token, lowest: number): bigint {
  const digits = /^[+-]?[\d.]+/.exec(text)?.[0].replace(".", "") ?? "0";
  return BigInt(digits + "0".repeat(place - lowest));
}

/** Whether two printed numbers are within `units` of the expected one's last place, in exact arithmetic. */
function exactlyWithin(expected: Token, actual: Token, units: number): boolean {
  const lowest = Math.min(expected.place, actual.place);
  if (expected.text.length + actual.text.length + Math.abs(expected.place - actual.place) > MOST_DIGITS) return false;
  const gap = countOf(expected, lowest) - countOf(actual, lowest);
  return (gap < 0 ? -gap : gap) <= BigInt(units + "0".repeat(expected.place - lowest));
}

/**
 * The tolerance for an expected zero. A zero under the F descriptor may be a rounded value, so its own last place
 * applies. A zero in floating form was exact and its last place means nothing, so the tolerance comes from the reals
 * around it.
 */
function unitOfZero({ unit, exponent }: Token, around: Surroundings): number {
  const [column, row] = [around.column(), around.row()];
  const nearest = column.largest > 0 ? column : row;
  if (!exponent && !nearest.hasExponents) return unit;
  if (nearest.largest === 0) return Math.min(unit, ROUND_OFF);
  return Math.min(unit, Math.max(Math.min(column.finest, row.finest), ROUND_OFF * nearest.largest));
}

export class Judge {
  private readonly rel: number;
  private readonly abs: number;
  private readonly scale: number;
  private readonly exact: boolean;
  private shifted?: ShiftedField;

  /** `printed` is true for a listing, where a token's text is its exact value, and false for a binary file. */
  constructor(
    private readonly report: Report,
    { rel = 0, abs = 0, scale = 0, exact = false }: DiffOptions,
    private readonly printed: boolean,
  ) {
    [this.rel, this.abs, this.scale, this.exact] = [rel, abs, scale, exact];
  }

  /**
   * Reports any difference, and says whether the two files are still in step. `field` is given for a real that is
   * compared up to a constant, and identifies its field.
   */
  compare(expected: Token, actual: Token, around: Surroundings, field?: number): boolean {
    const { kind } = expected;
    if (isNumber(expected) && isNumber(actual)) {
      if (field !== undefined && kind === "real") this.compareShifted(expected, actual, around, field);
      else if (expected.text === actual.text) this.report.proof.add(expected, 0, 0);
      else if (kind === "integer") this.compareIntegers(expected, actual);
      else this.compareReals(expected, actual, around);
      return true;
    }
    if (kind === "word" || actual.kind === "word") {
      const same = expected.text === actual.text || expected.text.normalize() === actual.text.normalize();
      if (!same) this.report.add(expected, actual, () => "the text differs");
      return same;
    }
    if (kind !== actual.kind || !Object.is(expected.value, actual.value)) {
      const overflowed = kind === "overflow" || actual.kind === "overflow";
      this.report.add(expected, actual, () => (overflowed ? "a field overflowed" : "a value is not finite"), Infinity);
    }
    return true;
  }

  /** A quick test that needs no surroundings, for lining the files up. */
  roughlyAgree(expected: Token, actual: Token): boolean {
    if (expected.text === actual.text) return true;
    if (expected.kind !== "real") return expected.kind !== "word" && Object.is(expected.value, actual.value);
    const allowed = Math.max(this.abs, Math.max(this.rel, this.scale) * Math.abs(expected.value));
    const unit = this.exact || (expected.value === 0 && expected.exponent) ? ROUND_OFF : 1.01 * expected.unit;
    return Math.abs(actual.value - expected.value) <= Math.max(allowed, unit);
  }

  finish(): void {
    this.shifted?.finish();
  }

  private chosen(value: number, around: Surroundings): number {
    return Math.max(this.abs, this.rel * Math.abs(value), this.scale && this.scale * around.column().largest);
  }

  private lastPlace(expected: Token, around: Surroundings): number {
    if (this.exact) return 0;
    return expected.value === 0 && this.printed ? unitOfZero(expected, around) : expected.unit;
  }

  private compareIntegers(expected: Token, actual: Token): void {
    const gap = Math.abs(actual.value - expected.value);
    if (gap === 0 && (!this.printed || exactlyWithin(expected, actual, 0))) this.report.proof.add(expected, 0, 0);
    else this.report.add(expected, actual, () => "integers must be equal", gap);
  }

  /**
   * A text such as `1.50-100` may be one real, or a real followed by an integer. If both tokens are ambiguous in that
   * way, this says whether they also agree under the second reading. Otherwise it returns true.
   */
  private agreeReadOtherwise(expected: Token, actual: Token): boolean {
    if (!expected.exponent || !hasTwoReadings(expected) || !hasTwoReadings(actual)) return true;
    const [wanted, found] = [expected, actual].map(({ text, exponent }) => Number(text.slice(0, -exponent.length)));
    const unit = this.exact ? 0 : Number(`1.01e-${expected.decimals}`);
    const allowed = Math.max(unit, this.abs, this.rel * Math.abs(wanted));
    return expected.exponent === actual.exponent && Math.abs(found - wanted) <= allowed;
  }

  private compareReals(expected: Token, actual: Token, around: Surroundings): void {
    const { report } = this;
    const gap = Math.abs(actual.value - expected.value);
    const unit = gap === 0 ? 0 : this.lastPlace(expected, around);
    // Binary rounding could decide a borderline case wrongly, so such a case is decided in exact decimal arithmetic.
    const noise = 4 * Number.EPSILON * (Math.abs(expected.value) + unit);
    const close = this.printed && expected.value !== 0 && !(Math.abs(gap - expected.unit * +!this.exact) > noise);
    const inLastPlace = close ? exactlyWithin(expected, actual, +!this.exact) : gap <= unit;
    const chosen = inLastPlace ? 0 : this.chosen(expected.value, around);
    const allowed = Math.max(unit, chosen);
    const passes = inLastPlace || (chosen > 0 && gap <= chosen && gap < Infinity);
    const bothWays = this.agreeReadOtherwise(expected, actual);
    if (!inLastPlace) report.advice.see(expected, gap, around.column().largest, !passes && bothWays);
    if (!passes)
      report.add(expected, actual, () => `off by ${brief(gap)}, where ${brief(allowed)} is allowed`, gap / allowed);
    else if (!bothWays) report.add(expected, actual, () => "this may be a real and an integer, and then they differ");
    else report.proof.add(expected, gap, allowed);
  }

  private compareShifted(expected: Token, actual: Token, around: Surroundings, field: number): void {
    if (this.shifted?.number !== field) {
      this.finish();
      this.shifted = new ShiftedField(field, this.report, this.exact);
    }
    const allowed = Math.max(this.lastPlace(expected, around), this.chosen(expected.value, around));
    this.shifted.compare(expected, actual, allowed);
  }
}
