// Bergland's radix-2 transform of real data (1968), in the data's own n places.
//
// With `size` interleaved transforms in hand, the array is a row of blocks of that size: their constant terms, their terms
// at the folding frequency, and then the real and the imaginary parts of each harmonic between. A pass halves the blocks.

import { isPowerOfTwo } from "../core/math/factors";
import { type Algorithm, Arithmetic } from "./arithmetic";

export function* berglandWith(ar: Arithmetic, data: readonly number[]): Algorithm<number[]> {
  const n = data.length;
  if (!isPowerOfTwo(n)) throw new RangeError(`Bergland's transform needs a power of two, but the length is ${n}`);
  const x = [...data];
  let harmonics: number[] = [];
  yield ar.step("The data", x);

  for (let l = 1, half = n / 2; l < n; l *= 2, half /= 2) {
    for (let j = 0; j < half; j++) [x[j], x[j + half]] = [ar.add(x[j], x[j + half]), ar.sub(x[j], x[j + half])];
    // The two halves of the folding frequency's block are already the parts of a new harmonic, so it costs nothing.
    harmonics.forEach((k, block) => {
      for (let a = 4 * half * (block + 1), end = a + half; a < end; a++) {
        const [b, c, d] = [a + half, a + 2 * half, a + 3 * half];
        const [re, im] = ar.rotateSparingly([x[b], x[d]], k, 2 * l);
        [x[a], x[b], x[c], x[d]] = [ar.add(x[a], re), ar.add(x[c], im), ar.sub(x[a], re), ar.sub(im, x[c])];
      }
    });
    if (l > 1) harmonics = [l / 2, ...harmonics.flatMap((k) => [k, l - k])];
    yield ar.step(`Transforms of length ${2 * l}`, x);
  }

  const sorted = [...x];
  if (n > 1) sorted[n / 2] = x[1];
  harmonics.forEach((k, block) => ([sorted[k], sorted[n - k]] = [x[2 * block + 2], x[2 * block + 3]]));
  yield ar.step("Reordering", sorted);
}

/**
 * Bergland's radix-2 transform of real data. X[k] = Σ x[j]·exp(2πi·jk/n) for real x and n a power of two. The result is
 * in the order a₀, a₁, …, b₂, b₁.
 *
 * @param data The n real values x. Not changed.
 */
export const bergland = (data: readonly number[]): Algorithm<number[]> => berglandWith(new Arithmetic(), data);
