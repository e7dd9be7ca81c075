// Rearrangements of m interleaved half-complex sequences of length n, stored as a₀, a₁, …, b₂, b₁.

import type { Values } from "../runtime/copy";

export function negate(values: Values, start: number, end: number): void {
  for (let at = start; at < end; at++) values[at] = -values[at];
}

export function conjugate(m: number, n: number, x: Values): void {
  negate(x, m * ((n >> 1) + 1), m * n);
}

/** Writes out all n complex terms. Either output may be `x` itself. */
export function expand(m: number, n: number, x: Values, re: Values, im: Values): void {
  for (let k = 0; 2 * k <= n; k++) {
    const mirror = (n - k) % n;
    for (let p = 0, near = k * m, far = mirror * m; p < m; p++, near++, far++) {
      const a = x[near];
      const b = near === far ? 0 : x[far];
      re[near] = re[far] = a;
      im[far] = -b;
      im[near] = b;
    }
  }
}
