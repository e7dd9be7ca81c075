// Temperton's multiple complex transform, and the routine that prepares for it.

import { primeFactors } from "../core/math/factors";
import { transformComplexSequences } from "../core/transforms/interleaved";
import { storeRootPairs } from "../core/transforms/roots";
import type { ComplexArray, IntegerArray, RealArray, WorkArray } from "../convention/arrays";
import { Checks } from "../convention/checks";
import { REJECTED, isAllowed } from "./factors";
import { checkSpacing, extentOf } from "./vectors";

/** IFAX(13) holds a count and this many factors. */
const MOST_FACTORS = 12;

/**
 * The factors of n: fours, and then primes in ascending order. If there are too many for IFAX, the last ones are
 * multiplied together.
 */
function factorsOf(n: number): number[] {
  const factors: number[] = [];
  for (; n % 4 === 0; n /= 4) factors.push(4);
  factors.push(...primeFactors(n));
  for (const extra of factors.splice(MOST_FACTORS)) factors[MOST_FACTORS - 1] *= extra;
  return factors;
}

function checkFactors(check: Checks, n: number, given: IntegerArray): void {
  const ifax = check.integerArray("IFAX", given, 1);
  if (ifax[0] === REJECTED)
    throw new RangeError("CFFT99: IFAX(1) is -99, so CFTFAX rejected its length. N must be 2^p·3^q·5^r and at least 2");
  let product = 1;
  for (let k = 1; k <= ifax[0] && k < ifax.length; k++) product *= ifax[k];
  if (product !== n) throw new RangeError(`CFFT99: IFAX was not set for N = ${n}. Call CFTFAX with that N first`);
}

/**
 * CFTFAX: prepares IFAX and TRIGS for CFFT99.
 *
 * @param n The length: at least 2, and of the form 2^p·3^q·5^r.
 * @param ifax IFAX(13), or as many elements as it needs. Receives the number of factors, and then the factors: fours
 * first, then primes in ascending order. If N is rejected, IFAX(1) is set to −99.
 * @param trigs TRIGS(2N). Receives the cosine and the sine of 2πk/N in turn.
 */
export function cftfax(n: number, ifax: IntegerArray, trigs: RealArray): void {
  const check = new Checks("CFTFAX", arguments.length, 3);
  check.integer("N", n);
  if (!isAllowed(n)) {
    check.integerArray("IFAX", ifax, 1)[0] = REJECTED;
    return;
  }
  check.side("N", n);
  const factors = factorsOf(n);
  const stored = check.integerArray("IFAX", ifax, factors.length + 1);
  storeRootPairs(n, check.reals("TRIGS", trigs, 2 * n), 2 * n);
  [factors.length, ...factors].forEach((value, k) => (stored[k] = value));
}

/**
 * CFFT99: Fourier transforms of LOT complex vectors. Unlike FFT99 it scales neither direction, so a transform followed
 * by its inverse multiplies the data by N.
 *
 *     a(k) ← Σ a(j)·exp(±2πi·jk/N),   j, k = 0..N−1,   plus for ISIGN ≥ 0
 *
 * @param a COMPLEX, with real and imaginary parts in turn. Element j of vector p, both from 0, is complex element
 * p·JUMP + j·INC. Overwritten.
 * @param work Not used.
 * @param trigs TRIGS(2N), as CFTFAX left it.
 * @param ifax The factors of N, as CFTFAX left them.
 * @param inc The spacing of the elements of a vector, in complex elements.
 * @param jump The spacing of the vectors, in complex elements. It does not matter if LOT = 1.
 * @param n The length.
 * @param lot The number of vectors.
 * @param isign The sign of the exponent.
 * @throws RangeError if IFAX(1) = −99, if IFAX was set for another N, or if the vectors overlap.
 */
// prettier-ignore
export function cfft99(
  a: ComplexArray, work: WorkArray, trigs: RealArray, ifax: IntegerArray, inc: number, jump: number, n: number, lot: number, isign: number,
): void {
  const check = new Checks("CFFT99", arguments.length, 9);
  checkSpacing(check, inc, jump, lot);
  check.integers({ N: n, ISIGN: isign });
  checkFactors(check, n, ifax);
  check.atLeast("N", n, 2);
  check.side("N", n);
  check.total("LOT·N", lot * n);
  check.reals("TRIGS", trigs, 2 * n);
  if (lot === 0) return;
  const values = check.reals("A", a, 2 * extentOf(check, inc, jump, lot, "N", n));
  transformComplexSequences(isign < 0 ? -1 : 1, n, 1, values, { count: lot, gap: jump, step: inc, batches: 1, batchGap: 0 });
}
