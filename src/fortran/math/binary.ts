// The binary exponent of a number, and exact scaling by a power of two.

const bits = new DataView(new ArrayBuffer(8));
const power = new DataView(new ArrayBuffer(8));

/** The e for which 2ᵉ ≤ |x| < 2ᵉ⁺¹. Zero and the subnormal numbers give −1023. */
export function exponentOf(x: number): number {
  bits.setFloat64(0, x, true);
  return ((bits.getInt32(4, true) >> 20) & 0x7ff) - 1023;
}

/** 2ᵉ, for e from −1022 to 1023. */
export function twoTo(e: number): number {
  power.setInt32(4, (e + 1023) << 20, true);
  return power.getFloat64(0, true);
}

/** x × 2ᵉ, for e from −2044 to 2046. */
export const scale = (x: number, e: number): number =>
  e > -1023 && e < 1024 ? x * twoTo(e) : x * twoTo(e >> 1) * twoTo(e - (e >> 1));
