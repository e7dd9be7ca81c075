// TRIG, and the INIT argument that governs it. A saved TRIG is a stored format: see docs/calling-convention.md.

import type { Values } from "../core/runtime/copy";
import { storeRoots } from "../core/transforms/roots";
import type { Checks } from "../convention/checks";

export const isInit = (letter: string): boolean => letter === "I" || letter === "S" || letter === "R";

export const badInit = (init: string): string => `INIT = '${init.charAt(0)}', but it must be 'I', 'S' or 'R'.`;

export const badTrig = (letter: string, size: string, trig: string): string =>
  `INIT = '${letter}', but ${size} and ${trig} array incompatible.`;

export function fillTrig(n: number, trig: Values): void {
  storeRoots(n, trig);
  trig[n - 1] = trig[2 * n - 1] = n;
}

/**
 * Whether TRIG was filled for this N, which it records in elements N and 2N. A saved TRIG may have been printed to
 * seven digits, so an N of eight digits is allowed to differ in its last.
 */
export function recordsLength(check: Checks, name: string, n: number, given: unknown): boolean {
  const trig = check.reals(name, given, 0);
  const slack = n < 1e7 ? 0 : 5;
  return Math.abs(trig[n - 1] - n) <= slack && Math.abs(trig[2 * n - 1] - n) <= slack;
}
