// Forward and back substitution with the stored factors of a complex tridiagonal system.
// src/core/sphere/tridiagonal.ts finds the factors, and describes them. A vector here is one complex number.
//
// A solve costs O(n), and needs no division, since the pivots are stored as their inverses.

import { Bytes } from "./layouts";
import { times } from "./banded";
import { LANE, VECTOR, both, get, sub } from "./simd";

function take(re: usize, im: usize): v128 {
  return v128.load64_lane(im, v128.load64_zero(re), 1);
}

/** Solves in place for `n` real parts at `re` and as many imaginary parts at `im`. `work` has room for n vectors. */
export function substitute(factors: Bytes, n: usize, re: Bytes, im: Bytes, work: Bytes): void {
  const swapped = factors;
  const multipliers = swapped + ((n + LANE - 1) & ~(LANE - 1));
  const fills = multipliers + 3 * n * VECTOR;

  let current = take(re, im);
  for (let j: usize = 0; j + 1 < n; j++) {
    let next = take(re + (j + 1) * LANE, im + (j + 1) * LANE);
    if (load<u8>(swapped + j)) {
      const kept = current;
      current = next;
      next = kept;
    }
    v128.store(work + j * VECTOR, current);
    current = sub(next, times(get(multipliers + j * VECTOR), current));
  }
  v128.store(work + (n - 1) * VECTOR, current);

  let next = both(0);
  let afterNext = both(0);
  for (let j = n, row = multipliers + n * VECTOR; j-- > 0; row += 2 * VECTOR) {
    let value = times(get(row), get(work + j * VECTOR));
    if (load<u8>(swapped + j)) value = sub(value, times(get(fills + j * VECTOR), afterNext));
    afterNext = next;
    next = sub(value, times(get(row + VECTOR), next));
    v128.store64_lane(re + j * LANE, next, 0);
    v128.store64_lane(im + j * LANE, next, 1);
  }
}
