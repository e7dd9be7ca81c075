// Singleton's mixed-radix transform (1969): Gentleman and Sande's passes in place, and a permutation in place too.
// Arranging the factors symmetrically makes most of the digit reversal a set of exchanges.

import { primeFactors } from "../core/math/factors";
import { type Algorithm, Arithmetic, type Complex, complexList, tabulate } from "./arithmetic";
import { type Pass, passesOf } from "./canonical";
import { factorsFor, shortTransform } from "./short-transform";

/**
 * The square factors of n on either side of its square-free ones, with fours where possible: 270 is 3 × 2 × 3 × 5 × 3.
 *
 * @param n The length of the transform.
 */
export function symmetricFactors(n: number): number[] {
  if (!Number.isSafeInteger(n) || n < 1) throw new RangeError(`A length must be a positive integer, but is ${n}`);
  const outer: number[] = [];
  for (const p of [4, ...new Set(primeFactors(n).filter((prime) => prime > 2))])
    for (; n % (p * p) === 0; n /= p * p) outer.push(p);
  if (n > 4 && n % 4 === 0) {
    outer.push(2);
    n /= 4;
  }
  return [...outer, ...(n === 4 ? [4] : primeFactors(n)), ...outer.toReversed()];
}

const digitsOf = (passes: Pass[], position: number): number[] => passes.map(({ p, m }) => Math.floor(position / m) % p);
const numberOf = (digits: number[], radices: number[]): number =>
  digits.reduce((value, digit, i) => value * radices[i] + digit, 0);

/**
 * Singleton's mixed-radix transform. x[k] = Σ z[j]·exp(2πi·jk/n), in one array. The factors are by default
 * `symmetricFactors(n)`.
 *
 * @param data The n complex values z. Not changed.
 * @param options `factors`, the radices of the passes in order. Their product is n.
 */
export function* singleton(
  data: readonly Complex[],
  options: { factors?: readonly number[] } = {},
): Algorithm<Complex[]> {
  const n = data.length;
  const factors = factorsFor(n, options.factors ?? symmetricFactors(n));
  const passes = passesOf(factors);
  const ar = new Arithmetic();
  const z = complexList(data);
  yield ar.step("The data", z);

  for (const { p, m } of passes) {
    for (let start = 0; start < n; start += p * m)
      for (let a = 0; a < m; a++)
        shortTransform(
          ar,
          tabulate(p, (j) => z[start + a + m * j]),
        ).forEach((value, q) => (z[start + a + m * q] = ar.rotate(value, a * q, p * m)));
    yield ar.step(`The pass for the factor ${p}`, z);
  }

  let pairs = 0;
  while (2 * pairs + 1 < factors.length && factors[pairs] === factors.at(-1 - pairs)) pairs++;
  const reversing = (middle: boolean) => (list: number[]) =>
    list.map((value, i) => ((i >= pairs && i < list.length - pairs) === middle ? list[list.length - 1 - i] : value));
  const [outerReversed, middleReversed] = [reversing(false), reversing(true)];

  for (let at = 0; at < n; at++) {
    const other = numberOf(outerReversed(digitsOf(passes, at)), factors);
    if (other > at) [z[at], z[other]] = [z[other], z[at]];
  }
  yield ar.step("Exchanges, for the square factors", z);

  // Reversing the middle digits is not its own inverse, so each cycle is followed once, from its least position.
  const destination = (at: number) => numberOf(middleReversed(digitsOf(passes, at)), middleReversed(factors));
  for (let start = 0; start < n; start++) {
    let at = destination(start);
    while (at > start) at = destination(at);
    if (at === start)
      for (at = destination(start); at !== start; at = destination(at)) [z[start], z[at]] = [z[at], z[start]];
  }
  yield ar.step("Cycles, for the square-free factors", z);
}
