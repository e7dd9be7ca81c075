// The elementary functions of a complex argument, on their principal branches.

import { cmul, complex } from "./complex";
import type { Complex } from "./complex-array";
import { sign } from "./intrinsics";
import { atan2 } from "./math/arcs";
import { cos, sin } from "./math/circular";
import { exp } from "./math/exponential";
import { cosh, sinh } from "./math/hyperbolic";
import { log, logOfPair } from "./math/logarithm";
import { add, exactProduct } from "./math/pairs";
import { hypot } from "./math/power";

/**
 * Multiplies so that an exact zero factor gives zero even if `size` has overflowed, where plain arithmetic gives NaN.
 */
const scaled = (size: number, factor: number): number => (factor === 0 ? sign(1, size) * factor : size * factor);
const timesI = (z: Complex): Complex => complex(-z.im, z.re);
const overI = (z: Complex): Complex => complex(z.im, -z.re);

/**
 * ABS of a complex number.
 *
 * @param z The argument.
 */
export const cabs = (z: Complex): number => hypot(z.re, z.im);

/**
 * SQRT of a complex number. The real part is never negative.
 *
 * @param z The argument.
 */
export function csqrt(z: Complex): Complex {
  const { re, im } = z;
  if (Math.abs(im) === Infinity) return complex(Infinity, im);
  if (im === 0) return re < 0 ? complex(0, sign(Math.sqrt(-re), im)) : complex(Math.abs(Math.sqrt(re)), im);
  const size = Math.max(Math.abs(re), Math.abs(im));
  const scale = size > 1e300 ? 0.25 : size < 1e-300 ? 0x40000000 : 1;
  const larger =
    Math.sqrt(0.5 * (hypot(re * scale * scale, im * scale * scale) + Math.abs(re * scale * scale))) / scale;
  const smaller = re === 0 ? larger : 0.5 * (Math.abs(im) / larger);
  return re > 0 ? complex(larger, sign(smaller, im)) : complex(smaller, sign(larger, im));
}

/**
 * EXP of a complex number.
 *
 * @param z The argument.
 */
export function cexp(z: Complex): Complex {
  const size = exp(z.re);
  return complex(size * cos(z.im), scaled(size, sin(z.im)));
}

/**
 * LOG of a complex number. The imaginary part is from −π to π.
 *
 * @param z The argument.
 */
export function clog(z: Complex): Complex {
  const size = cabs(z);
  // Near the unit circle the logarithm is tiny, and the rounding error of the modulus would swamp it. So the square of
  // the modulus is formed in extra precision.
  const re =
    size > 0.5 && size < 2 ? logOfPair(add(exactProduct(z.re, z.re), exactProduct(z.im, z.im)))[0] / 2 : log(size);
  return complex(re, atan2(z.im, z.re));
}

/**
 * A**B for a complex exponent.
 *
 * @param a The base.
 * @param b The exponent.
 */
export function cpow(a: Complex, b: Complex): Complex {
  return a.re === 0 && a.im === 0 && b.re > 0 ? complex(0) : cexp(cmul(b, clog(a)));
}

/**
 * SINH of a complex number.
 *
 * @param z The argument.
 */
export const csinh = (z: Complex): Complex => complex(sinh(z.re) * cos(z.im), scaled(cosh(z.re), sin(z.im)));

/**
 * COSH of a complex number.
 *
 * @param z The argument.
 */
export const ccosh = (z: Complex): Complex => complex(cosh(z.re) * cos(z.im), scaled(sinh(z.re), sin(z.im)));

/**
 * TANH of a complex number.
 *
 * @param z The argument.
 */
export function ctanh(z: Complex): Complex {
  const [s, c] = [sin(z.im), cos(z.im)];
  if (Math.abs(z.re) > 300) return complex(sign(1, z.re), 4 * s * c * exp(-2 * Math.abs(z.re)));
  const h = sinh(z.re);
  const scale = h * h + c * c;
  return complex((h * cosh(z.re)) / scale, (s * c) / scale);
}

/**
 * SIN of a complex number.
 *
 * @param z The argument.
 */
export const csin = (z: Complex): Complex => overI(csinh(timesI(z)));

/**
 * COS of a complex number.
 *
 * @param z The argument.
 */
export const ccos = (z: Complex): Complex => ccosh(timesI(z));

/**
 * TAN of a complex number.
 *
 * @param z The argument.
 */
export const ctan = (z: Complex): Complex => overI(ctanh(timesI(z)));
