// The inner routines of FFTPACK's real transform, which take the parts of WSAVE as separate arguments.

import type { IntegerArray, RealArray, WorkArray } from "../convention/arrays";
import { Checks } from "../convention/checks";
import { primeFactors } from "../core/math/factors";
import type { Kind } from "../core/transforms/kinds";
import { storeRootPairs } from "../core/transforms/roots";
import { transformOne } from "../core/transforms/sequences";
import { checkLength } from "./wsave";

/** FFTPACK's order: a 2 if one is left over, then the 4s, then the odd primes. */
function factorsOf(n: number): number[] {
  const fours: number[] = [];
  for (; n % 4 === 0; n /= 4) fours.push(4);
  return n % 2 === 0 ? [2, ...fours, ...primeFactors(n / 2)] : [...fours, ...primeFactors(n)];
}

/**
 * RFFTI1: fills the two parts of RFFTI's table, in the original's layout.
 *
 * @param n The length, at least 1.
 * @param wa WA(N). Receives the cosines and sines for each factor but the last.
 * @param ifac IFAC(15). Receives N, the number of factors, and the factors.
 */
export function rffti1(n: number, wa: RealArray, ifac: IntegerArray): void {
  const check = new Checks("RFFTI1", arguments.length, 3);
  checkLength(check, n);
  const factors = factorsOf(n);
  const twiddles = check.reals("WA", wa, n);
  const stored = check.integerArray("IFAC", ifac, factors.length + 2);
  [n, factors.length, ...factors].forEach((value, k) => (stored[k] = value));
  const roots = new Float64Array(n);
  storeRootPairs(n, roots);
  let [start, done] = [0, 1];
  for (const factor of factors) {
    const span = n / (done * factor);
    for (let j = 1; j < factor; j++, start += span)
      for (let k = 1; 2 * k < span; k++)
        for (const part of [0, 1]) twiddles[start + 2 * k - 2 + part] = roots[2 * j * k * done + part];
    done *= factor;
  }
}

/** Callers also pass parts of a WSAVE from RFFTI, which has another layout here. So the table cannot be checked. */
function transform(check: Checks, kind: Kind, n: number, c: RealArray): void {
  checkLength(check, n);
  transformOne(kind, n, 1, check.reals("C", c, n));
}

/**
 * RFFTF1: the transform of {@link rfftf}, with the parts of WSAVE passed separately.
 *
 * @param n The length, at least 1.
 * @param c N values. Overwritten by Re z(0), Re z(1), Im z(1), Re z(2), …; for even N the last is Re z(N/2).
 * @param _ch Workspace. Not referenced.
 * @param _wa RFFTI1's cosines and sines. Not referenced.
 * @param _ifac RFFTI1's factors. Not referenced.
 */
export function rfftf1(n: number, c: RealArray, _ch: WorkArray, _wa: WorkArray, _ifac: unknown): void {
  transform(new Checks("RFFTF1", arguments.length, 5), "realToPacked", n, c);
}

/**
 * RFFTB1: the transform of {@link rfftb}, with the parts of WSAVE passed separately.
 *
 * @param n The length, at least 1.
 * @param c The spectrum in N elements, in the order of RFFTF. Overwritten by the sequence.
 * @param _ch Workspace. Not referenced.
 * @param _wa RFFTI1's cosines and sines. Not referenced.
 * @param _ifac RFFTI1's factors. Not referenced.
 */
export function rfftb1(n: number, c: RealArray, _ch: WorkArray, _wa: WorkArray, _ifac: unknown): void {
  transform(new Checks("RFFTB1", arguments.length, 5), "packedToReal", n, c);
}
