// What the sizes in a call of Singleton's FFT mean: the factors of N, and the sequences that NTOT and NSPAN pick out.

import { symmetricFactors } from "fishpak/textbook";
import { range } from "../numbers";

export interface Sizes {
  ntot: number;
  n: number;
  nspan: number;
}

const product = (values: number[]) => values.reduce((a, b) => a * b, 1);

/** For one dimension, counted from 0, of an array of this shape. */
export const sizesFor = (shape: number[], dimension: number): Sizes => ({
  ntot: product(shape),
  n: shape[dimension],
  nspan: product(shape.slice(0, dimension + 1)),
});

/** The places in storage, from 0, of each sequence that a call transforms. */
export function sequencesOf({ ntot, n, nspan }: Sizes): number[][] {
  const spacing = nspan / n;
  return range(ntot / n).map((s) => range(n).map((j) => nspan * Math.floor(s / spacing) + (s % spacing) + spacing * j));
}

/** The arrays of the routine of 1969 allowed no more than these. */
const [LARGEST_PRIME, LARGEST_SQUARE_FREE] = [23, 210];

/** How the routine of 1969 factored a length above 1, and whether it could go on. */
export function factorsInWords(n: number): string {
  const factors = symmetricFactors(n);
  const unpaired = [...new Set(factors)].filter((p) => p !== 4 && factors.filter((q) => q === p).length % 2 === 1);
  const factored = `N = ${n}${factors.length > 1 ? ` = ${factors.join(" × ")}` : n === 4 ? "" : " is prime"}`;
  const obstacle =
    Math.max(...factors) > LARGEST_PRIME
      ? `a prime above ${LARGEST_PRIME}`
      : product(unpaired) > LARGEST_SQUARE_FREE && `unpaired factors whose product is above ${LARGEST_SQUARE_FREE}`;
  return obstacle
    ? `${factored}. The routine of 1969 stopped at ${obstacle}; this one does not.`
    : `${factored}. The routine of 1969 made ${factors.length === 1 ? "one pass" : "a pass for each factor"}.`;
}
