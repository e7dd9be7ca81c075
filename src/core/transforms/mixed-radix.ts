// Temperton's self-sorting mixed-radix transform: one pass for each factor of n, between two buffers.
// It costs n·Σ(factors), and is chosen when no prime factor exceeds LARGEST_RADIX. Source: Temperton 1982.

import { primeFactors } from "../math/factors";
import { cosTurn, sinTurn } from "../math/turn";
import type { ComplexRows, Recipe } from "./recipe";

/**
 * The largest prime that gets a pass of its own. At about this radix the general butterfly costs as much as Bluestein's
 * method. The buffer in src/core/kernels/butterflies.ts is sized for it.
 */
export const LARGEST_RADIX = 67;

/**
 * The factors of n in the order of the passes: as few as possible. Even factors come first, so that later passes work
 * on even runs of values and fill both lanes of each vector.
 */
export function radices(n: number): number[] {
  const odd = primeFactors(n).filter((p) => p > 2);
  let twos = primeFactors(n).length - odd.length;
  const even: number[] = [];
  if (twos % 3 === 1 && odd[0] === 3) {
    even.push(2 * (odd.shift() as number));
    twos--;
  }
  for (; twos >= 3 && twos !== 4; twos -= 3) even.push(8);
  for (; twos >= 2; twos -= 2) even.unshift(4);
  if (twos === 1) even.push(2);
  return [...even, ...odd];
}

function addPass(
  recipe: Recipe,
  radix: number,
  groups: number,
  span: number,
  source: ComplexRows,
  target: ComplexRows,
) {
  const half = radix > 6 && radix !== 8 ? radix >> 1 : 0;
  recipe.pass(radix, groups, span, source, target, 2 * (half * half + (groups - 1) * (radix - 1)), (table) => {
    let at = 0;
    const put = (k: number, n: number) => {
      table[at++] = cosTurn(k, n);
      table[at++] = sinTurn(k, n);
    };
    for (let k = 1; k <= half; k++) for (let j = 1; j <= half; j++) put(j * k, radix);
    for (let k = 1; k < groups; k++) for (let q = 1; q < radix; q++) put(-k * q, radix * groups);
  });
}

/** The transform with the minus sign, for n ≥ 2. It releases `source`, and returns `target` or the rows that it chose. */
export function mixedRadix(recipe: Recipe, n: number, source: ComplexRows, target?: ComplexRows): ComplexRows {
  let span = 1;
  for (const radix of radices(n)) {
    const groups = n / (span * radix);
    // The last pass writes where it reads, so it needs no buffer of its own.
    const next = groups === 1 && (target || span > 1) ? (target ?? source) : recipe.borrowComplex(n);
    addPass(recipe, radix, groups, span, source, next);
    if (next !== source) recipe.release(source.re, source.im);
    source = next;
    span *= radix;
  }
  return source;
}
