// Powers with an integer exponent, by squaring and multiplying in gfortran's order, which decides the last bit.

/**
 * X**2.
 *
 * @param x The number to square.
 */
export const square = (x: number): number => x * x;

/**
 * I**N for INTEGER*4, which wraps on overflow.
 *
 * @param i The base.
 * @param n The exponent. A negative one gives 0, unless I is 1 or −1.
 */
export function ipow(i: number, n: number): number {
  if (n === 2) return Math.imul(i, i);
  if (n < 0) return i === 1 || i === -1 ? (n % 2 ? i : 1) : 0;
  let result = 1;
  for (; n > 0; n = Math.floor(n / 2), i = Math.imul(i, i)) if (n & 1) result = Math.imul(result, i);
  return result;
}

/**
 * X**N for DOUBLE PRECISION.
 *
 * @param x The base.
 * @param n The exponent. For a negative INTEGER*8 the reciprocal is taken first, and otherwise last.
 */
export function powi(x: number, n: number | bigint): number {
  if (typeof n === "bigint") return powi(n < 0 ? 1 / x : x, Math.abs(Number(n)));
  let result = 1;
  for (let rest = Math.abs(n); rest > 0; rest = Math.floor(rest / 2), x *= x) if (rest & 1) result *= x;
  return n < 0 ? 1 / result : result;
}

function bySquaring4(x: number, n: number | bigint): number {
  if (typeof n === "bigint") return bySquaring4(n < 0 ? Math.fround(1 / x) : x, Math.abs(Number(n)));
  let result = 1;
  for (let rest = Math.abs(n); rest > 0; rest = Math.floor(rest / 2), x = Math.fround(x * x))
    if (rest & 1) result = Math.fround(result * x);
  return n < 0 ? Math.fround(1 / result) : result;
}

/**
 * X**N for REAL*4, with every product rounded.
 *
 * @param x The base.
 * @param n The exponent. For a negative INTEGER*8 the reciprocal is taken first, and otherwise last.
 */
export function powi4(x: number, n: number | bigint): number {
  // The exponent is nearly always a constant 3 or 4. Without the loop, an engine can inline the call as two products.
  const squared = Math.fround(x * x);
  return n === 4 ? Math.fround(squared * squared) : n === 3 ? Math.fround(Math.fround(x) * squared) : bySquaring4(x, n);
}
