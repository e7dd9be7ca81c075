// Fortran 2008's bit intrinsics. An INTEGER*8 is a bigint, and any other integer is a number.

type Bits = number | bigint;
type Widened<T extends Bits> = T extends bigint ? bigint : number;

const unsigned = (i: Bits, width: number): bigint => BigInt.asUintN(width, BigInt(i));

function like<T extends Bits>(model: T, bits: bigint, width: number): Widened<T> {
  const value = BigInt.asIntN(width, bits);
  return (typeof model === "bigint" ? value : Number(value)) as Widened<T>;
}

/**
 * LEADZ: the number of zeros above the highest bit that is set.
 *
 * @param i The bits.
 * @param width How many bits the integer has.
 */
export function leadz(i: Bits, width = 32): number {
  if (typeof i === "number") return i < 0 ? 0 : Math.clz32(i) - 32 + width;
  return i === 0n ? width : width - unsigned(i, width).toString(2).length;
}

/**
 * TRAILZ: the number of zeros below the lowest bit that is set.
 *
 * @param i The bits.
 * @param width How many bits the integer has.
 */
export function trailz(i: Bits, width = 32): number {
  if (!i) return width;
  return typeof i === "number" ? 31 - Math.clz32(i & -i) : (i & -i).toString(2).length - 1;
}

/**
 * POPCNT: the number of bits that are set.
 *
 * @param i The bits.
 * @param width How many bits the integer has.
 */
export function popcnt(i: Bits, width = 32): number {
  if (typeof i === "bigint") return popcnt(Number(i >> 32n)) + popcnt(Number(i & 0xffffffffn));
  let count = 0;
  for (let rest = i << (32 - width); rest !== 0; rest &= rest - 1) count++;
  return count;
}

/**
 * DSHIFTL: the high half of I and J side by side, after a shift to the left.
 *
 * @param i The high bits.
 * @param j The low bits.
 * @param shift How far to shift.
 * @param width How many bits each integer has.
 */
export const dshiftl = <T extends Bits>(i: T, j: T, shift: number, width = 32): Widened<T> =>
  like(i, ((BigInt(i) << BigInt(width)) | unsigned(j, width)) >> BigInt(width - shift), width);

/**
 * MERGE_BITS: the bits of I where the mask is set, and those of J elsewhere.
 *
 * @param i The bits for the mask's ones.
 * @param j The bits for its zeros.
 * @param mask The mask.
 */
export const mergeBits = <T extends Bits>(i: T, j: T, mask: T): Widened<T> =>
  like(i, (BigInt(i) & BigInt(mask)) | (BigInt(j) & ~BigInt(mask)), 64);
