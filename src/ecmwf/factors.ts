// IFAX: how SET99 records a length, and how the transforms recognise it.

import { isSmooth } from "../core/math/factors";
import { radices } from "../core/transforms/mixed-radix";
import type { Checks } from "../convention/checks";

export const REJECTED = -99;
const LENGTH = 10;

export const isAllowed = (n: number): boolean => n >= 2 && isSmooth(n);

export const factorsIn = (check: Checks, given: unknown) => check.integerArray("IFAX", given, LENGTH);

/** Fills IFAX as the 1983 version of the package did. That layout also fits in the longer array of the 1978 version. */
export function fillFactors(n: number, ifax: Int32Array | number[]): void {
  if (!isAllowed(n)) {
    ifax[0] = REJECTED;
    return;
  }
  const factors = radices(n);
  while (factors.length > LENGTH - 2) factors.splice(0, 2, factors[0] * factors[1]);
  for (let k = 0; k < LENGTH - 2; k++) ifax[k + 1] = factors[k] ?? 0;
  ifax[0] = factors.length;
  ifax[LENGTH - 1] = n;
}

/** Throws unless IFAX was set for N, in the layout of either the 1978 or the 1983 version. */
export function checkFactors(check: Checks, n: number, given: unknown): void {
  const ifax = factorsIn(check, given);
  if (ifax[0] === REJECTED)
    throw new RangeError(
      `${check.routine}: IFAX(1) is -99, so SET99 rejected its length. N must be 2^p·3^q·5^r and at least 2`,
    );
  if (ifax[LENGTH - 1] === n) return;
  let half = 1;
  for (let k = 1; k <= ifax[0] && k < ifax.length; k++) half *= ifax[k];
  if (half > 1 && 2 * half === n && ifax[LENGTH - 1] !== half) return;
  throw new RangeError(`${check.routine}: IFAX was not set for N = ${n}. Call SET99 or FFTFAX with that N first`);
}
