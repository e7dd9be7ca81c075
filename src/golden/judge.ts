// Decides whether two tokens agree.

import type { DiffOptions } from "./options";
import type { Report } from "./report";
import { type Token, isNumber } from "./token";

/** Longer numbers are not printed by any compiler, and are compared in floating point alone. */
const MOST_DIGITS = 500;

/** A printed number as a count of units of 10^place. */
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

const brief = (value: number): number => Number(value.toPrecision(3));

export class Judge {
  private readonly rel: number;
  private readonly abs: number;
  /** The constants that would reconcile the field so far. */
  private least = -Infinity;
  private most = Infinity;

  /** `printed` says that the tokens' text is their exact value. */
  constructor(
    private readonly report: Report,
    { rel = 0, abs = 0 }: DiffOptions,
    private readonly printed: boolean,
  ) {
    [this.rel, this.abs] = [rel, abs];
  }

  startField(): void {
    [this.least, this.most] = [-Infinity, Infinity];
  }

  /** Reports any difference, and says whether the two files are still in step. */
  compare(expected: Token, actual: Token, inField: boolean): boolean {
    const { kind } = expected;
    if (isNumber(expected) && isNumber(actual)) {
      if (inField && kind === "real") this.compareShifted(expected, actual);
      else if (expected.text !== actual.text) this.compareNumbers(expected, actual);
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

  private compareNumbers(expected: Token, actual: Token): void {
    const whole = expected.kind === "integer";
    const gap = Math.abs(actual.value - expected.value);
    // 1.50-100 may be a real and an integer that touch. Then it is not tiny, and `abs` must not excuse it.
    const tails = this.abs > 0 ? [expected, actual].map(({ text }) => /\d([+-]\d{3})$/.exec(text)?.[1]) : [];
    const abs = this.printed && tails[0] !== undefined && tails[0] === tails[1] ? 0 : this.abs;
    const chosen = whole ? 0 : Math.max(abs, this.rel * Math.abs(expected.value));
    if (chosen > 0 && gap <= chosen && gap < Infinity) return;
    // Binary rounding can decide a close case wrongly, so that is settled in decimal.
    const noise = 4 * Number.EPSILON * (Math.abs(expected.value) + expected.unit);
    const close = this.printed && !(Math.abs(gap - expected.unit) > noise);
    if (close ? exactlyWithin(expected, actual, whole ? 0 : 1) : gap <= expected.unit) return;
    const allowed = Math.max(expected.unit, chosen);
    const reason = () =>
      whole ? "integers must be equal" : `off by ${brief(gap)}, where ${brief(allowed)} is allowed`;
    this.report.add(expected, actual, reason, gap / (whole ? 1 : allowed));
  }

  private compareShifted(expected: Token, actual: Token): void {
    const shift = actual.value - expected.value;
    // Under the same E format, the shifted value may have a coarser last place.
    const unit = Math.max(expected.unit, actual.decimals === expected.decimals ? actual.unit : 0);
    const noise = 2 * Number.EPSILON * (Math.abs(actual.value) + Math.abs(expected.value));
    const allowed = Math.max(unit, this.abs, this.rel * Math.abs(expected.value)) + noise;
    if (shift - allowed <= this.most && shift + allowed >= this.least) {
      this.least = Math.max(this.least, shift - allowed);
      this.most = Math.min(this.most, shift + allowed);
      return;
    }
    const constant = (this.least + this.most) / 2;
    const gap = Math.abs(shift - constant);
    this.report.add(
      expected,
      actual,
      () => `off by ${brief(gap)} beyond the field's constant of ${brief(constant)}`,
      gap / allowed,
    );
  }
}
