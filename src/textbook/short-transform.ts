// The short transforms of which every pass is made: x[k] = Σ z[j]·exp(2πi·jk/p). As in the papers, the sign is plus.

import { primeFactors } from "../core/math/factors";
import { cosTurn, sinTurn } from "../core/math/turn";
import { type Arithmetic, type Complex, tabulate } from "./arithmetic";

/** Singleton's way for odd p. Pairing j with p − j, and k with p − k, leaves (p − 1)² real multiplications. */
function oddTransform(ar: Arithmetic, z: Complex[]): Complex[] {
  const p = z.length;
  const half = (p - 1) / 2;
  const sums = tabulate(half, (j) => ar.plus(z[j + 1], z[p - 1 - j]));
  const differences = tabulate(half, (j) => ar.minus(z[j + 1], z[p - 1 - j]));
  const x = [sums.reduce((total, sum) => ar.plus(total, sum), z[0])];
  for (let k = 1; k <= half; k++) {
    const cosines = sums.reduce((total, sum, j) => ar.plus(total, ar.scaled(cosTurn((j + 1) * k, p), sum)), z[0]);
    const sines = differences
      .map((value, j) => ar.scaled(sinTurn((j + 1) * k, p), value))
      .reduce((a, b) => ar.plus(a, b));
    x[k] = ar.plus(cosines, [-sines[1], sines[0]]);
    x[p - k] = ar.minus(cosines, [-sines[1], sines[0]]);
  }
  return x;
}

export function shortTransform(ar: Arithmetic, z: Complex[]): Complex[] {
  const n = z.length;
  if (n % 2 === 1) return oddTransform(ar, z);
  if (n === 2) return [ar.plus(z[0], z[1]), ar.minus(z[0], z[1])];
  // An even length splits once more. Its rotations are mostly quarters and eighths of a turn.
  const p = n % 16 === 0 ? 4 : 2;
  const m = n / p;
  const first = tabulate(m, (a) =>
    shortTransform(
      ar,
      tabulate(p, (j) => z[a + m * j]),
    ),
  );
  const second = tabulate(p, (q) =>
    shortTransform(
      ar,
      tabulate(m, (a) => ar.rotateSparingly(first[a][q], a * q, n)),
    ),
  );
  return tabulate(n, (k) => second[k % p][Math.floor(k / p)]);
}

/** The factors to use for a length: those given, or else its primes. */
export function factorsFor(n: number, given?: readonly number[]): number[] {
  if (!(n >= 1)) throw new RangeError("A transform needs at least one value");
  const factors = [...(given ?? primeFactors(n))];
  if (!factors.every((p) => Number.isInteger(p) && p >= 1) || factors.reduce((product, p) => product * p, 1) !== n)
    throw new RangeError(`The factors ${factors.join(" × ")} do not make the length ${n}`);
  return factors;
}
