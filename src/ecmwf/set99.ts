// The two names under which Temperton's package prepares for a length.

import { storeRootPairs } from "../core/transforms/roots";
import type { IntegerArray, RealArray } from "../convention/arrays";
import { Checks } from "../convention/checks";
import { factorsIn, fillFactors, isAllowed } from "./factors";

function prepare(check: Checks, trigs: RealArray, ifax: IntegerArray, n: number): void {
  check.integer("N", n);
  const factors = factorsIn(check, ifax);
  if (isAllowed(n)) {
    check.side("N", n);
    storeRootPairs(n, check.reals("TRIGS", trigs, n));
  }
  fillFactors(n, factors);
}

/**
 * SET99: prepares TRIGS and IFAX for FFT99 and FFT991.
 *
 * @param trigs TRIGS(N), or longer. Receives the cosine and the sine of 2πk/N in turn.
 * @param ifax IFAX(10), or longer. Receives the number of factors, the factors, and N in IFAX(10). If N is rejected,
 * IFAX(1) is set to −99.
 * @param n The length: at least 2, and of the form 2^p·3^q·5^r.
 */
export function set99(trigs: RealArray, ifax: IntegerArray, n: number): void {
  prepare(new Checks("SET99", arguments.length, 3), trigs, ifax, n);
}

/**
 * FFTFAX: SET99 with its arguments in the opposite order.
 *
 * @param n The length: at least 2, and of the form 2^p·3^q·5^r.
 * @param ifax IFAX(10), or longer. Receives the number of factors, the factors, and N in IFAX(10). If N is rejected,
 * IFAX(1) is set to −99.
 * @param trigs TRIGS(N), or longer. Receives the cosine and the sine of 2πk/N in turn.
 */
export function fftfax(n: number, ifax: IntegerArray, trigs: RealArray): void {
  prepare(new Checks("FFTFAX", arguments.length, 3), trigs, ifax, n);
}
