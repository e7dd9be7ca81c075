// The exact decimal digits of a double. JavaScript's own conversions round a tie upwards, and Fortran's to even.

/** The number 0.digits × 10^point. Zero has no digits. */
export interface Decimal {
  digits: string;
  point: number;
}

const bits = new DataView(new ArrayBuffer(8));
const powersOfFive = [BigInt(1)];

/** Returns every decimal digit of the absolute value of a finite number. */
function exactDecimal(value: number): Decimal {
  if (value === 0) return { digits: "", point: 0 };
  bits.setFloat64(0, Math.abs(value));
  const biased = bits.getUint16(0) >> 4;
  const mantissa = BigInt.asUintN(52, bits.getBigUint64(0)) + (biased > 0 ? 1n << 52n : 0n);
  const power = Math.max(biased, 1) - 1075;
  while (powersOfFive.length <= -power) powersOfFive.push(powersOfFive[powersOfFive.length - 1] * 5n);
  const digits = String(power >= 0 ? mantissa << BigInt(power) : mantissa * powersOfFive[-power]);
  return { digits, point: digits.length + Math.min(power, 0) };
}

/**
 * Rounds to `count` digits, with a tie going to the even digit. `count` is zero or negative when the number is smaller
 * than the last place that is printed.
 */
function rounded({ digits, point }: Decimal, count: number): Decimal {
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

const MAX_POWER = 308;
/** The doubles that are nearest to the powers of ten, starting from 10^-MAX_POWER. */
const TENS = Float64Array.from({ length: 2 * MAX_POWER + 1 }, (_, k) => Number(`1e${k - MAX_POWER}`));

const TWOS = Float64Array.from({ length: 128 }, (_, k) => Number(1n << BigInt(k)));

/** Returns the `point` of a finite number's exact decimal, usually without the cost of finding its digits. */
export function pointOf(value: number): number {
  const size = Math.abs(value);
  if (size === 0) return 0;
  bits.setFloat64(0, size);
  // This estimate from the binary exponent is either right or too small by one.
  const point = Math.floor(((bits.getUint16(0) >> 4) - 1023) * Math.LOG10E * Math.LN2) + 1;
  const ten = TENS[point + MAX_POWER];
  if (size < 1e-300 || (size === ten && (point < 0 || point > 22))) return exactDecimal(size).point;
  return size >= ten ? point + 1 : point;
}

const SMALL = Array.from({ length: 1000 }, (_, k) => String(k));
const TRIPLES = SMALL.map((text) => text.padStart(3, "0"));

/**
 * Returns the digits of a whole number below 2^53. `String` is slower, because engines cache its results and the
 * garbage collector must then move them.
 */
export function digitsOf(whole: number): string {
  if (whole < 1000) return SMALL[whole];
  const thousands = Math.floor(whole / 1000);
  return digitsOf(thousands) + TRIPLES[whole - 1000 * thousands];
}

/** Returns the leading 26 bits of a number, so that the product of two such halves is exact. */
function upperHalf(x: number): number {
  const spread = x * 134217729;
  return spread - (spread - x);
}

/**
 * Returns the digits of the whole number nearest to a × b, which lies from 10^15 to 10^18, by Dekker's exact product.
 * The result is undefined near a tie, which needs the exact digits.
 */
function longDigits(a: number, b: number): string | undefined {
  const product = a * b;
  const a1 = upperHalf(a);
  const b1 = upperHalf(b);
  const error = a1 * b1 - product + a1 * (b - b1) + (a - a1) * b1 + (a - a1) * (b - b1);
  const billions = Math.floor(product / 1e9);
  const rest = product - billions * 1e9 + error;
  const whole = Math.round(rest);
  if (whole < 0 || whole >= 1e9 || Math.abs(rest - whole) > 0.499999) return undefined;
  const last = TRIPLES[Math.floor(whole / 1e6)] + TRIPLES[Math.floor(whole / 1000) % 1000] + TRIPLES[whole % 1000];
  return digitsOf(billions) + last;
}

/**
 * Rounds the absolute value of a finite number to `places` decimals. Exact digits are slow to find and only a near tie
 * needs them, so cheaper methods are tried first.
 */
export function toPlaces(value: number, places: number): Decimal {
  const size = Math.abs(value);
  const scaled = size * TENS[places + MAX_POWER];
  const whole = Math.round(scaled);
  if (0.5 - Math.abs(scaled - whole) > scaled * 4e-16) {
    const digits = whole === 0 ? "" : digitsOf(whole);
    return { digits, point: whole === 0 ? 0 : digits.length - places };
  }
  // Dekker's product needs an exact power of ten, and a double holds those only up to 10^22.
  const digits =
    scaled >= 1e15 && scaled < 1e18 && places >= 0 && places <= 22 && longDigits(size, TENS[places + MAX_POWER]);
  if (digits) return { digits, point: digits.length - places };
  const count = pointOf(size) + places;
  // `toExponential` rounds correctly except at a tie, which is an odd multiple of 2^-(places + 1).
  if (
    count >= 1 &&
    count <= 20 &&
    places >= 0 &&
    places < TWOS.length &&
    (size * TWOS[places]) % 1 !== 0.5 &&
    size > 0
  ) {
    const text = size.toExponential(count - 1);
    const letter = text.lastIndexOf("e");
    return { digits: text[0] + text.slice(2, letter), point: Number(text.slice(letter + 1)) + 1 };
  }
  return rounded(exactDecimal(size), count);
}

/** Returns the digits from index `from` up to `to`. Positions before the first digit or after the last give zeros. */
export function digitsBetween({ digits }: Decimal, from: number, to: number): string {
  if (from >= 0 && to <= digits.length) return digits.slice(from, to);
  const zeros = "0".repeat(Math.max(0, Math.min(0, to) - from));
  return (zeros + digits.slice(Math.max(from, 0), Math.max(to, 0))).padEnd(to - from, "0");
}
