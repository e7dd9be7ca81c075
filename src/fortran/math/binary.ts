// The binary exponent of a number, and exact scaling by a power of two.

const bits = new DataView(new ArrayBuffer(8));

/** The e for which 2ᵉ ≤ |x| < 2ᵉ⁺¹. Zero and the subnormal numbers give −1023. */
export function exponentOf(x: number): number {
  bits.setFloat64(0, x, true);
  return ((bits.getInt32(4, true) >> 20) & 0x7ff) - 1023;
}

function tabulate(): Float64Array {
  const powers = new Float64Array(2046);
  powers[0] = 2.2250738585072014e-308;
  for (let k = 1; k < powers.length; k++) powers[k] = 2 * powers[k - 1];
  return powers;
}

/** A table is faster than setting a double's upper word, because the processor stalls on then reading the whole. */
const POWERS = tabulate();

/** 2ᵉ, for e from −1022 to 1023. */
export const twoTo = (e: number): number => POWERS[e + 1022];

/** x × 2ᵉ, for e from −2044 to 2046. */
export const scale = (x: number, e: number): number =>
  e > -1023 && e < 1024 ? x * twoTo(e) : x * twoTo(e >> 1) * twoTo(e - (e >> 1));
