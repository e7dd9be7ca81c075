// WSAVE holds a record of the kind and the length that it was set up for. The coefficients are in the core's plans.
//
// Callers may save WSAVE, so the record's layout must not change. It holds the constant MARK, the kind's code, and N as
// two digits of base 4096. All are small integers, so a copy in single precision, or printed to six digits, is exact.

import type { RealArray } from "../convention/arrays";
import type { Checks } from "../convention/checks";
import type { Values } from "../core/runtime/copy";

/** A kind of WSAVE. Its documented length is floor(perPoint·N) + 15. */
export interface Table {
  code: number;
  perPoint: number;
  /** The routines that set it up. */
  makers: string;
}

export const REAL: Table = { code: 1, perPoint: 2, makers: "RFFTI or DFFTI" };
export const COMPLEX: Table = { code: 2, perPoint: 4, makers: "CFFTI or ZFFTI" };
export const SERIES: Table = { code: 3, perPoint: 3, makers: "EZFFTI or DZFFTI" };
export const SINE: Table = { code: 4, perPoint: 2.5, makers: "SINTI or DSINTI" };
export const COSINE: Table = { code: 5, perPoint: 3, makers: "COSTI or DCOSTI" };
export const QUARTER: Table = { code: 6, perPoint: 3, makers: "SINQI, COSQI, DSINQI or DCOSQI" };
const TABLES = [REAL, COMPLEX, SERIES, SINE, COSINE, QUARTER];

const MARK = 1985;
const BASE = 4096;

const lengthOf = ({ perPoint }: Table, n: number): number => Math.floor(perPoint * n) + 15;
const recordedLength = (values: Values): number => values[2] * BASE + values[3];

export function checkLength(check: Checks, n: number): void {
  check.atLeast("N", n, 1);
  check.side("N", n);
}

export function setUp(check: Checks, table: Table, n: number, wsave: RealArray): void {
  checkLength(check, n);
  const values = check.reals("WSAVE", wsave, lengthOf(table, n));
  values.fill(0, 0, lengthOf(table, n));
  [values[0], values[1], values[2], values[3]] = [MARK, table.code, Math.floor(n / BASE), n % BASE];
}

function mismatch(check: Checks, table: Table, n: number, values: Values): RangeError {
  const found = TABLES.find(({ code }) => values[0] === MARK && values[1] === code);
  const came = found
    ? `it was set up${found === table ? "" : ` by ${found.makers}`} for N = ${recordedLength(values)}`
    : "it was never set up, or has been overwritten";
  return new RangeError(`${check.routine}: WSAVE must be set up by ${table.makers} for N = ${n}, but ${came}`);
}

/**
 * Tests N, and that WSAVE was set up for it. If WSAVE was set up for another N and is also too short, the error reports
 * the wrong N, since that is the cause.
 */
export function checkSetUp(check: Checks, table: Table, n: number, wsave: RealArray): void {
  checkLength(check, n);
  const values = check.reals("WSAVE", wsave, 0);
  const marked = values[0] === MARK;
  const matches = marked && values[1] === table.code && recordedLength(values) === n;
  if (matches || !marked) check.length("WSAVE", values, lengthOf(table, n));
  if (!matches) throw mismatch(check, table, n, values);
}
