// What the C06P and C06R routines share: the tests of their sizes and of DIRECT, and the way that a call ends.

import type { Sign } from "../core/transforms/interleaved";
import type { WorkArray } from "../convention/arrays";
import type { Checks } from "../convention/checks";
import { fail } from "../convention/ifail";
import { type Output, assign } from "../convention/ref";
import { returnInWork } from "../convention/work";
import { tooSmall } from "./multiple";

export const badDirect = (direct: string): string => `DIRECT = '${direct.charAt(0)}', but it must be 'F' or 'B'.`;

/** The sign of the exponent that DIRECT asks for, if it is valid. */
export function signOf(check: Checks, direct: string): Sign | undefined {
  const letter = check.letter("DIRECT", direct);
  return letter === "F" ? -1 : letter === "B" ? 1 : undefined;
}

/** Ends a call that succeeded. WORK(1) receives the length that NAG's routine would need. */
export function succeed(work: WorkArray, length: number, arrays: readonly unknown[], ifail: Output): number {
  returnInWork(work, length, arrays);
  return assign(ifail, 0);
}

/**
 * Runs `transform`, unless there is a fault to report. The error codes are numbered from 1: one for each size in order,
 * and then one for DIRECT.
 */
// prettier-ignore
export function directed(
  check: Checks, direct: string, sizes: Record<string, number>, ifail: Output, transform: (sign: Sign) => number,
): number {
  const sign = signOf(check, direct);
  check.integers(sizes);
  check.output("IFAIL", ifail);
  let code = 1;
  for (const name in sizes) {
    if (sizes[name] < 1) return fail(check.routine, ifail, code, tooSmall(name, sizes[name]));
    code++;
  }
  return sign ? transform(sign) : fail(check.routine, ifail, code, badDirect(direct));
}

/** Refuses M sequences of length N that are past the size limits. */
export function checkLimits(check: Checks, m: number, n: number): void {
  check.side("N", n);
  check.total("M·N", m * n);
}
