// COMPLEX arithmetic by gfortran's rules. A name that ends in 4 is for COMPLEX*8, and rounds every step to REAL*4.

import type { Complex } from "./complex-array";

const { abs, fround } = Math;

/**
 * CMPLX: a complex number.
 *
 * @param re Its real part.
 * @param im Its imaginary part.
 */
export const complex = (re: number, im = 0): Complex => ({ re, im });

/**
 * Rounds both parts to REAL*4.
 *
 * @param z The argument.
 */
export const cround = (z: Complex): Complex => complex(fround(z.re), fround(z.im));

/**
 * −Z.
 *
 * @param z The argument.
 */
export const cneg = (z: Complex): Complex => complex(-z.re, -z.im);

/**
 * CONJG: the conjugate.
 *
 * @param z The argument.
 */
export const conjg = (z: Complex): Complex => complex(z.re, -z.im);

/**
 * A .EQ. B.
 *
 * @param a The left operand.
 * @param b The right operand.
 */
export const cequal = (a: Complex, b: Complex): boolean => a.re === b.re && a.im === b.im;

/**
 * A + B.
 *
 * @param a The left operand.
 * @param b The right operand.
 */
export const cadd = (a: Complex, b: Complex): Complex => complex(a.re + b.re, a.im + b.im);

/**
 * A − B.
 *
 * @param a The left operand.
 * @param b The right operand.
 */
export const csub = (a: Complex, b: Complex): Complex => complex(a.re - b.re, a.im - b.im);

/**
 * A * B.
 *
 * @param a The left operand.
 * @param b The right operand.
 */
export const cmul = (a: Complex, b: Complex): Complex => complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);

/**
 * A * B for COMPLEX*8.
 *
 * @param a The left operand.
 * @param b The right operand.
 */
export const cmul4 = (a: Complex, b: Complex): Complex =>
  complex(fround(fround(a.re * b.re) - fround(a.im * b.im)), fround(fround(a.re * b.im) + fround(a.im * b.re)));

/**
 * A / B, by Smith's method.
 *
 * @param a The dividend.
 * @param b The divisor.
 */
export function cdiv(a: Complex, b: Complex): Complex {
  const steep = abs(b.re) < abs(b.im);
  const ratio = steep ? b.re / b.im : b.im / b.re;
  const scale = steep ? b.re * ratio + b.im : b.im * ratio + b.re;
  const re = steep ? a.re * ratio + a.im : a.im * ratio + a.re;
  const im = steep ? a.im * ratio - a.re : a.im - a.re * ratio;
  return complex(re / scale, im / scale);
}

/**
 * A / B for COMPLEX*8, by Smith's method.
 *
 * @param a The dividend.
 * @param b The divisor.
 */
export function cdiv4(a: Complex, b: Complex): Complex {
  const steep = abs(b.re) < abs(b.im);
  const ratio = fround(steep ? b.re / b.im : b.im / b.re);
  const scale = fround(steep ? fround(b.re * ratio) + b.im : fround(b.im * ratio) + b.re);
  const re = fround(steep ? fround(a.re * ratio) + a.im : fround(a.im * ratio) + a.re);
  const im = fround(steep ? fround(a.im * ratio) - a.re : a.im - fround(a.re * ratio));
  return complex(fround(re / scale), fround(im / scale));
}

function raised(z: Complex, n: number, times: typeof cmul, over: typeof cdiv): Complex {
  let result = complex(1);
  if (n < 0) z = over(result, z);
  if (n === -1 || n === 2) return n === 2 ? times(z, z) : z;
  for (let rest = abs(n); rest > 0; rest = Math.floor(rest / 2), z = times(z, z))
    if (rest & 1) result = times(result, z);
  return result;
}

/**
 * Z**N.
 *
 * @param z The base.
 * @param n The integer exponent.
 */
export const cpowi = (z: Complex, n: number): Complex => raised(z, n, cmul, cdiv);

/**
 * Z**N for COMPLEX*8.
 *
 * @param z The base.
 * @param n The integer exponent.
 */
export const cpowi4 = (z: Complex, n: number): Complex => raised(z, n, cmul4, cdiv4);
