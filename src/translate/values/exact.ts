// Exact fractions. gfortran works out each operation on constants exactly and rounds it once, and so must we.

/** The denominator is positive. */
export type Fraction = readonly [numerator: bigint, denominator: bigint];
export type ComplexFraction = readonly [re: Fraction, im: Fraction];

export function fractionOf(x: number): Fraction {
  let shift = 0n;
  for (; !Number.isInteger(x); x *= 256) shift += 8n;
  return [BigInt(x), 1n << shift];
}

/** Repeated squaring, for a count that is not negative. */
export function raised<T>(base: T, count: number, one: T, times: (a: T, b: T) => T): T {
  let result = one;
  for (; count > 0; count = Math.floor(count / 2)) {
    if (count % 2) result = times(result, base);
    if (count > 1) base = times(base, base);
  }
  return result;
}

export const integerPower = (base: bigint, count: number): bigint => raised(base, count, 1n, (a, b) => a * b);

const bitLength = (n: bigint): number => n.toString(2).length;

/** The nearest real of this kind, with ties to even. */
export function rounded([numerator, denominator]: Fraction, kind: number): number {
  if (numerator === 0n) return 0;
  if (numerator < 0n) return -rounded([-numerator, denominator], kind);
  const [digits, least] = kind === 4 ? [24, -149] : [53, -1074];
  const scaled = (exponent: number): Fraction =>
    exponent < 0 ? [numerator << BigInt(-exponent), denominator] : [numerator, denominator << BigInt(exponent)];
  let exponent = Math.max(bitLength(numerator) - bitLength(denominator) - digits, least);
  let [n, d] = scaled(exponent);
  if (bitLength(n / d) > digits) [n, d] = scaled(++exponent);
  const quotient = n / d;
  const excess = 2n * (n % d) - d;
  const up = excess > 0n || (excess === 0n && quotient % 2n === 1n);
  const unit = raised(exponent < 0 ? 0.5 : 2, Math.abs(exponent), 1, (a, b) => a * b);
  const value = Number(up ? quotient + 1n : quotient) * unit;
  return kind === 4 ? Math.fround(value) : value;
}

/** Reads a decimal with no sign. Rounding to REAL*8 first could give the wrong REAL*4. */
export function decimalValue(text: string, kind: number): number {
  const double = Number(text);
  if (kind === 8 || double === 0 || !Number.isFinite(double)) return double;
  const [digits, exponent = "0"] = text.split("e");
  const [whole, places = ""] = digits.split(".");
  const power = Number(exponent) - places.length;
  const n = BigInt(whole + places);
  const scale = integerPower(10n, Math.abs(power));
  return rounded(power < 0 ? [n, scale] : [n * scale, 1n], kind);
}

const times = (a: Fraction, b: Fraction): Fraction => [a[0] * b[0], a[1] * b[1]];
const negative = (a: Fraction): Fraction => [-a[0], a[1]];
const plus = (a: Fraction, b: Fraction): Fraction =>
  a[1] === b[1] ? [a[0] + b[0], a[1]] : [a[0] * b[1] + b[0] * a[1], a[1] * b[1]];

export function product([a, b]: ComplexFraction, [c, d]: ComplexFraction): ComplexFraction {
  return [plus(times(a, c), negative(times(b, d))), plus(times(a, d), times(b, c))];
}

/** Of a number that is not zero. */
export function reciprocal([a, b]: ComplexFraction): ComplexFraction {
  const [n, d] = plus(times(a, a), times(b, b));
  return [times(a, [d, n]), times(negative(b), [d, n])];
}

export function wholePower([a, b]: ComplexFraction, count: number): ComplexFraction {
  // Over one denominator, the sums in each product need no cross-multiplication.
  const denominator = a[1] * b[1];
  const base: ComplexFraction = [
    [a[0] * b[1], denominator],
    [b[0] * a[1], denominator],
  ];
  const power = raised<ComplexFraction>(base, Math.abs(count), [fractionOf(1), fractionOf(0)], product);
  return count < 0 ? reciprocal(power) : power;
}
