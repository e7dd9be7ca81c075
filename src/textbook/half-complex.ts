// Temperton's real/half-complex transform (1983): the self-sorting transform by time, with everything redundant left out.
// Each partial transform of real data has X[l − k] = conj X[k], so half of its terms are stored and half are computed.

import { cosTurn, sinTurn } from "../core/math/turn";
import { type Algorithm, Arithmetic, type Complex, tabulate } from "./arithmetic";
import { factorsFor, shortTransform } from "./short-transform";

/** Σ x[j]·exp(2πi·jk/n) for real x, without multiplying by 0 or ±1. */
function realSum(ar: Arithmetic, x: number[], k: number, n: number): Complex {
  const [re, im] = [cosTurn, sinTurn].map((wave) => {
    const terms = x.flatMap((value, j) => {
      const factor = wave(j * k, n);
      return factor === 0 ? [] : factor === 1 ? value : factor === -1 ? -value : ar.mul(factor, value);
    });
    return terms.length > 0 ? terms.reduce((a, b) => ar.add(a, b)) : 0;
  });
  return [re, im];
}

/** Joins p interleaved transforms of length l into one of length p·l. All are in the order a₀, a₁, …, b₂, b₁. */
function join(ar: Arithmetic, parts: number[][]): number[] {
  const [p, l] = [parts.length, parts[0].length];
  const n = p * l;
  const joined = tabulate(n, () => 0);
  const store = (k: number, [re, im]: Complex) => {
    if (2 * k > n) [k, im] = [n - k, -im];
    joined[k] = re;
    if (k > 0 && 2 * k < n) joined[n - k] = im;
  };
  for (let k = 0; 2 * k <= l; k++)
    if (k === 0 || 2 * k === l) {
      // These terms are real, and half of what they give would be conjugates of the rest.
      for (let q = k; 2 * q <= n; q += l)
        store(
          q,
          realSum(
            ar,
            parts.map((part) => part[k]),
            q,
            n,
          ),
        );
    } else {
      const legs = parts.map((part, j) => ar.rotate([part[k], part[l - k]], j * k, n));
      shortTransform(ar, legs).forEach((value, q) => store(k + l * q, value));
    }
  return joined;
}

/**
 * Temperton's real/half-complex transform. X[k] = Σ x[j]·exp(2πi·jk/n) for real x. Each state lists the partial
 * transforms; the last has one.
 *
 * @param data The n real values x. Not changed.
 * @param options `factors`, the radices of the passes in order. Their product is n.
 */
export function* halfComplex(
  data: readonly number[],
  options: { factors?: readonly number[] } = {},
): Algorithm<number[][]> {
  const factors = factorsFor(data.length, options.factors);
  const ar = new Arithmetic();
  let parts = Array.from(data, (value) => [value]);
  yield ar.step("The data, as transforms of length 1", parts);
  for (const p of factors) {
    const m = parts.length / p;
    parts = tabulate(m, (a) =>
      join(
        ar,
        tabulate(p, (j) => parts[a + m * j]),
      ),
    );
    yield ar.step(`Transforms of length ${parts[0].length}`, parts);
  }
}
