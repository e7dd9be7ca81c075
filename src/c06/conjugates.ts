// NAG's routines that conjugate a sequence, or write it out in full.

import { conjugate, expand, negate } from "../core/transforms/hermitian";
import type { RealArray } from "../convention/arrays";
import { Checks } from "../convention/checks";
import { fail } from "../convention/ifail";
import { type Output, assign } from "../convention/ref";
import { sizeCode, tooSmall } from "./multiple";

/**
 * C06GQF: complex conjugates of M Hermitian sequences. It negates positions N/2 + 1 to N − 1, the imaginary parts.
 *
 * @param m The number of sequences, M ≥ 1.
 * @param n Their length, N ≥ 1.
 * @param x X(M, 0:N−1), one sequence to a row, in the Hermitian form of C06FPF. Overwritten.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 M < 1; 2 N < 1.
 */
export function c06gqf(m: number, n: number, x: RealArray, ifail: Output): number {
  const check = new Checks("C06GQF", arguments.length, 4);
  const code = sizeCode(check, m, n, ifail);
  if (code) return code;
  conjugate(m, n, check.reals("X", x, m * n));
  return assign(ifail, 0);
}

/**
 * C06GSF: writes out M Hermitian sequences as full complex ones.
 *
 * @param m The number of sequences, M ≥ 1.
 * @param n Their length, N ≥ 1.
 * @param x X(M, 0:N−1), one sequence to a row, in the Hermitian form of C06FPF. Not changed.
 * @param u U(M, 0:N−1). Receives the real parts.
 * @param v V(M, 0:N−1). Receives the imaginary parts.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 M < 1; 2 N < 1.
 */
export function c06gsf(m: number, n: number, x: RealArray, u: RealArray, v: RealArray, ifail: Output): number {
  const check = new Checks("C06GSF", arguments.length, 6);
  const code = sizeCode(check, m, n, ifail);
  if (code) return code;
  expand(m, n, check.reals("X", x, m * n), check.reals("U", u, m * n), check.reals("V", v, m * n));
  return assign(ifail, 0);
}

function lengthCode(check: Checks, n: number, ifail: Output): number {
  check.integer("N", n);
  check.output("IFAIL", ifail);
  return n < 1 ? fail(check.routine, ifail, 1, tooSmall("N", n)) : 0;
}

/**
 * C06GBF: the complex conjugate of one Hermitian sequence. It negates positions N/2 + 1 to N − 1.
 *
 * @param x X(0:N−1), in the Hermitian form of C06EAF. Overwritten.
 * @param n Its length, N ≥ 1.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 N < 1.
 */
export function c06gbf(x: RealArray, n: number, ifail: Output): number {
  const check = new Checks("C06GBF", arguments.length, 3);
  const code = lengthCode(check, n, ifail);
  if (code) return code;
  conjugate(1, n, check.reals("X", x, n));
  return assign(ifail, 0);
}

/**
 * C06GCF: the complex conjugate of a complex sequence. It negates the imaginary parts.
 *
 * @param y Y(N), the imaginary parts. Overwritten.
 * @param n Its length, N ≥ 1.
 * @param ifail On entry, what an error does: 1 returns, −1 prints and returns, 0 prints and throws a `NagError`.
 * @returns IFAIL: 0 done; 1 N < 1.
 */
export function c06gcf(y: RealArray, n: number, ifail: Output): number {
  const check = new Checks("C06GCF", arguments.length, 3);
  const code = lengthCode(check, n, ifail);
  if (code) return code;
  negate(check.reals("Y", y, n), 0, n);
  return assign(ifail, 0);
}
