// The routines of NAG's chapter X that callers of C06 use.

import { Checks } from "../convention/checks";
import { messageSettings } from "../convention/ifail";
import { type Output, assign } from "../convention/ref";

/**
 * X01AAF: π.
 *
 * @param _x A dummy.
 */
export function x01aaf(_x: unknown): number {
  new Checks("X01AAF", arguments.length, 1);
  return Math.PI;
}

/** X02AJF: the machine precision, 2⁻⁵³. That is half of `Number.EPSILON`. */
export function x02ajf(): number {
  new Checks("X02AJF", arguments.length, 0);
  return Number.EPSILON / 2;
}

/**
 * X04AAF: gets or sets the unit number for error messages, which starts as 6. A negative unit silences them. Any other
 * sends them to standard error, or to the function given to `redirectMessages`.
 *
 * @param iflag 0 to get the unit, 1 to set it.
 * @param nerr Receives the unit, or gives it.
 */
export function x04aaf(iflag: number, nerr: Output): void {
  const check = new Checks("X04AAF", arguments.length, 2);
  check.integer("IFLAG", iflag);
  check.output("NERR", nerr);
  if (iflag !== 0 && iflag !== 1) throw check.outOfRange("IFLAG", "0 or 1", iflag);
  const unit = iflag === 0 ? assign(nerr, messageSettings().unit) : typeof nerr === "number" ? nerr : nerr.value;
  check.integer("NERR", unit);
  messageSettings().unit = unit;
}
