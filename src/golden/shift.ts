// One field that is compared up to an additive constant.

import { brief } from "./advice";
import type { Report } from "./report";
import type { Token } from "./token";

/**
 * A large shift leaves fewer printed decimals. The comparison fails if the last place reaches this fraction of the
 * field's range.
 */
const COARSEST = 0.05;

export class ShiftedField {
  /** The range of constants that would make every value so far agree. */
  private least = -Infinity;
  private most = Infinity;
  /** The range of the expected values. */
  private lowest = Infinity;
  private highest = -Infinity;
  /** The pair of values whose tolerance the shift has widened most. */
  private coarsest?: { expected: Token; actual: Token; unit: number };
  private failed = false;

  constructor(
    readonly number: number,
    private readonly report: Report,
    private readonly exact: boolean,
  ) {}

  /** `tolerance` is what would be allowed with no shift. */
  compare(expected: Token, actual: Token, tolerance: number): void {
    const shift = actual.value - expected.value;
    // Under the same E format, the shifted value may have a coarser last place.
    const sameFormat = !this.exact && actual.decimals === expected.decimals;
    const unit = sameFormat && (actual.value !== 0 || !actual.exponent) ? actual.unit : 0;
    const noise = 2 * Number.EPSILON * (Math.abs(actual.value) + Math.abs(expected.value));
    const allowed = Math.max(unit, tolerance) + noise;
    [this.lowest, this.highest] = [Math.min(this.lowest, expected.value), Math.max(this.highest, expected.value)];
    if (allowed > 2 * Math.max(tolerance, expected.unit) && allowed > (this.coarsest?.unit ?? 0))
      this.coarsest = { expected, actual, unit: allowed };
    if (shift - allowed <= this.most && shift + allowed >= this.least) {
      this.least = Math.max(this.least, shift - allowed);
      this.most = Math.min(this.most, shift + allowed);
      this.report.proof.add(expected, allowed, allowed);
      return;
    }
    const constant = (this.least + this.most) / 2;
    const gap = Math.abs(shift - constant);
    const reason = () => `off by ${brief(gap)} beyond the field's constant of ${brief(constant)}`;
    this.report.add(expected, actual, reason, gap / allowed);
    this.failed = true;
  }

  finish(): void {
    const { coarsest } = this;
    const range = this.highest - this.lowest;
    if (this.failed || !coarsest || range === 0 || coarsest.unit < COARSEST * range) return;
    const reason = () => `the shift is so large that it hides the field, whose range is ${brief(range)}`;
    this.report.add(coarsest.expected, coarsest.actual, reason, coarsest.unit / range);
  }
}
