// The intrinsics for INTEGER*8, which is a bigint.

const wrap = (i: bigint): bigint => BigInt.asIntN(64, i);
const LEAST = -0x8000000000000000n;

/**
 * INT, as an INTEGER*8. What is out of range gives the least one, as it does on x86.
 *
 * @param x The number whose fraction is dropped.
 */
export const int8 = (x: number): bigint => (Math.abs(x) < -Number(LEAST) ? BigInt(Math.trunc(x)) : LEAST);

/**
 * ABS for INTEGER*8.
 *
 * @param i The argument.
 */
export const abs8 = (i: bigint): bigint => (i < 0n ? -i : i);

/**
 * SIGN for INTEGER*8.
 *
 * @param a The number whose size is taken.
 * @param b The number whose sign is taken.
 */
export const sign8 = (a: bigint, b: bigint): bigint => (b < 0n ? -abs8(a) : abs8(a));

/**
 * MAX for INTEGER*8.
 *
 * @param values One or more integers.
 */
export const max8 = (...values: bigint[]): bigint => values.reduce((a, b) => (b > a ? b : a));

/**
 * MIN for INTEGER*8.
 *
 * @param values One or more integers.
 */
export const min8 = (...values: bigint[]): bigint => values.reduce((a, b) => (b < a ? b : a));

/**
 * DIM for INTEGER*8.
 *
 * @param x The number to subtract from.
 * @param y The number to subtract.
 */
export const dim8 = (x: bigint, y: bigint): bigint => max8(wrap(x - y), 0n);

/**
 * MODULO for INTEGER*8.
 *
 * @param a The dividend.
 * @param p The divisor, whose sign the result takes.
 */
export const modulo8 = (a: bigint, p: bigint): bigint => ((a % p) + p) % p;

/**
 * I**N for INTEGER*8, which wraps on overflow.
 *
 * @param i The base.
 * @param n The exponent. A negative one gives 0, unless I is 1 or −1.
 */
export function ipow8(i: bigint, n: number): bigint {
  if (n < 0) return abs8(i) === 1n ? (n % 2 ? i : 1n) : 0n;
  let result = 1n;
  for (; n > 0; n = Math.floor(n / 2), i = wrap(i * i)) if (n & 1) result = wrap(result * i);
  return result;
}

/**
 * ISHFT for INTEGER*8.
 *
 * @param i The bits.
 * @param shift How far to the left, or if negative to the right.
 */
export const ishft8 = (i: bigint, shift: number): bigint =>
  Math.abs(shift) < 64 ? wrap(BigInt.asUintN(64, i) << BigInt(shift)) : 0n;

/**
 * IBITS for INTEGER*8.
 *
 * @param i The bits.
 * @param position The lowest bit of the field, from 0.
 * @param length How many bits it has.
 */
export const ibits8 = (i: bigint, position: number, length: number): bigint =>
  wrap(BigInt.asUintN(length, i >> BigInt(position)));

/**
 * MVBITS for INTEGER*8: gives TO with a field of FROM copied into it.
 *
 * @param from The source.
 * @param position The lowest bit to copy, from 0.
 * @param length How many bits to copy.
 * @param to The destination.
 * @param at Where the lowest bit goes.
 */
export const mvbits8 = (from: bigint, position: number, length: number, to: bigint, at: number): bigint =>
  to ^ ishft8(ibits8(to, at, length) ^ ibits8(from, position, length), at);

/**
 * ISHFTC for INTEGER*8.
 *
 * @param i The bits.
 * @param shift How far to the left, or if negative to the right.
 * @param size How many of the low bits take part.
 */
export function ishftc8(i: bigint, shift: number, size = 64): bigint {
  const left = shift < 0 ? shift + size : shift;
  return mvbits8(ishft8(i, left) | ishft8(ibits8(i, 0, size), left - size), 0, size, i, 0);
}

/**
 * The REAL*4 that is nearest to an INTEGER*8. `Math.fround(Number(i))` rounds twice, and so can miss it.
 *
 * @param i The integer.
 */
export function float8(i: bigint): number {
  // The bits that a double would lose are replaced by one bit, which still shows that the value is not a tie.
  const isRounded = abs8(i) >> 53n !== 0n && (i & 2047n) !== 0n;
  return Math.fround(Number(isRounded ? (i & ~2047n) | 2048n : i));
}
