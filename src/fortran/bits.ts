// The bit intrinsics that JavaScript has no operator for. Its shifts take their count modulo 32, and these do not.

const mask = (length: number): number => (length < 32 ? ~(-1 << length) : -1);

/**
 * ISHFT: a shift that brings in zeros.
 *
 * @param i The bits.
 * @param shift How far to the left, or if negative to the right.
 * @param width How many bits the integer has.
 */
export function ishft(i: number, shift: number, width = 32): number {
  if (Math.abs(shift) >= width) return 0;
  return shift >= 0 ? i << shift : (i & mask(width)) >>> -shift;
}

/**
 * IBITS: a field of bits, moved to the low end.
 *
 * @param i The bits.
 * @param position The lowest bit of the field, from 0.
 * @param length How many bits it has.
 */
export const ibits = (i: number, position: number, length: number): number => (i >> position) & mask(length);

/**
 * MVBITS: gives TO with a field of FROM copied into it.
 *
 * @param from The source.
 * @param position The lowest bit to copy, from 0.
 * @param length How many bits to copy.
 * @param to The destination.
 * @param at Where the lowest bit goes.
 */
export const mvbits = (from: number, position: number, length: number, to: number, at: number): number =>
  (to & ~(mask(length) << at)) | (ibits(from, position, length) << at);

/**
 * ISHFTC: a circular shift.
 *
 * @param i The bits.
 * @param shift How far to the left, or if negative to the right.
 * @param size How many of the low bits take part.
 */
export function ishftc(i: number, shift: number, size = 32): number {
  const left = shift < 0 ? shift + size : shift;
  return mvbits(ishft(i, left) | ishft(i & mask(size), left - size), 0, size, i, 0);
}
