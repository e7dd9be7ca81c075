// Prime factors of transform lengths, by trial division in O(√n).

/** The prime factors of n in ascending order, with repeats. */
export function primeFactors(n: number): number[] {
  const factors: number[] = [];
  for (let p = 2; p * p <= n; p += p === 2 ? 1 : 2) for (; n % p === 0; n /= p) factors.push(p);
  if (n > 1) factors.push(n);
  return factors;
}

/** Whether n = 2^p·3^q·5^r. */
export function isSmooth(n: number): boolean {
  if (n < 1) return false;
  while (n % 2 === 0) n /= 2;
  while (n % 3 === 0) n /= 3;
  while (n % 5 === 0) n /= 5;
  return n === 1;
}

export function isPowerOfTwo(n: number): boolean {
  while (n > 1 && n % 2 === 0) n /= 2;
  return n === 1;
}

/** floor(log₂ n), for 1 ≤ n < 2³². */
export const floorLog2 = (n: number): number => 31 - Math.clz32(n);
