// The exact decimal digits of a double. JavaScript's own conversions round a tie upwards, and Fortran's to even.

/** The number 0.digits × 10^point. Zero has no digits. */
export interface Decimal {
  digits: string;
  point: number;
}

const bits = new DataView(new ArrayBuffer(8));
const powersOfFive = [BigInt(1)];

/** Of the size of a finite number. */
export function exactDecimal(value: number): Decimal {
  if (value === 0) return { digits: "", point: 0 };
  bits.setFloat64(0, Math.abs(value));
  const biased = bits.getUint16(0) >> 4;
  const mantissa = BigInt.asUintN(52, bits.getBigUint64(0)) + (biased > 0 ? 1n << 52n : 0n);
  const power = Math.max(biased, 1) - 1075;
  while (powersOfFive.length <= -power) powersOfFive.push(powersOfFive[powersOfFive.length - 1] * 5n);
  const digits = String(power >= 0 ? mantissa << BigInt(power) : mantissa * powersOfFive[-power]);
  return { digits, point: digits.length + Math.min(power, 0) };
}

/** Keeps `count` digits, which may be none or fewer than none. A tie goes to the even digit. */
export function rounded({ digits, point }: Decimal, count: number): Decimal {
  if (count >= digits.length) return { digits, point };
  const kept = digits.slice(0, Math.max(count, 0));
  const next = digits[count] ?? "0";
  const up = next > "5" || (next === "5" && (/[1-9]/.test(digits.slice(count + 1)) || /[13579]$/.test(kept)));
  if (!up) return { digits: kept, point: kept ? point : 0 };
  let last = count - 1;
  while (kept[last] === "9") last--;
  return last < 0
    ? { digits: "1", point: point + 1 }
    : { digits: kept.slice(0, last) + (Number(kept[last]) + 1), point };
}

/** Digits `from` to `to`, counted from the first; those before it and after the last are zeros. */
export function digitsBetween({ digits }: Decimal, from: number, to: number): string {
  const zeros = "0".repeat(Math.max(0, Math.min(0, to) - from));
  return (zeros + digits.slice(Math.max(from, 0), Math.max(to, 0))).padEnd(to - from, "0");
}
