// The limits that NAG's older routines put on a length. The core could transform any length, but the limits are
// enforced because their error codes are documented.

import type { Checks } from "../convention/checks";
import { fail } from "../convention/ifail";
import type { Output } from "../convention/ref";
import { tooSmall } from "./multiple";

const PRIMES = [2, 3, 5, 7, 11, 13, 17, 19];

/** The code (1 or 2) and the explanation, if a positive N breaks a limit. */
export function factorFault(name: string, n: number): [number, string] | undefined {
  let [rest, count] = [n, 0];
  for (const prime of PRIMES) for (; rest % prime === 0; rest /= prime) count++;
  if (rest > 1) return [1, `${name} = ${n} has a prime factor above 19.`];
  if (count > 20) return [2, `${name} = ${n} has ${count} prime factors, but may have at most 20.`];
  return undefined;
}

/** Reports IFAIL = 1, 2 or 3 for the length of a single sequence, or returns 0. */
export function singleLengthCode(check: Checks, n: number, ifail: Output): number {
  check.integer("N", n);
  check.output("IFAIL", ifail);
  if (n <= 1) return fail(check.routine, ifail, 3, tooSmall("N", n, 2));
  const fault = factorFault("N", n);
  return fault ? fail(check.routine, ifail, ...fault) : 0;
}
