// Weighted sums of rows, from which any stencil can be built.

import { LANE, VECTOR, add, both, get, mul } from "./simd";

/** to ← weight·from, for `count` values. */
export function scaleRow(to: usize, count: usize, weight: f64, from: usize): void {
  const factor = both(weight);
  const whole = (count & ~1) * LANE;
  for (let at: usize = 0; at < whole; at += VECTOR) v128.store(to + at, mul(factor, get(from + at)));
  if (count & 1) store<f64>(to + whole, weight * load<f64>(from + whole));
}

/** to ← to + weight·(a + b + c + d), for `count` values and, if that is odd, one more. */
export function addRows(to: usize, count: usize, weight: f64, a: usize, b: usize, c: usize, d: usize): void {
  const factor = both(weight);
  for (let at: usize = 0; at < count * LANE; at += VECTOR)
    v128.store(
      to + at,
      add(get(to + at), mul(factor, add(add(get(a + at), get(b + at)), add(get(c + at), get(d + at))))),
    );
}
