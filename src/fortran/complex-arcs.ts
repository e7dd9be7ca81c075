// The inverse circular and hyperbolic functions of a complex argument. The formulas keep the sign of a zero on a branch
// cut, and are from Kahan 1987, "Branch cuts for complex elementary functions".

import { complex } from "./complex";
import type { Complex } from "./complex-array";
import { csqrt } from "./complex-functions";
import { atan2 } from "./math/arcs";
import { asinh, atanh } from "./math/hyperbolic";
import { log } from "./math/logarithm";
import { hypot } from "./math/power";

/** The square roots of 1 − z and of 1 + z. */
const roots = ({ re, im }: Complex): Complex[] => [csqrt(complex(1 - re, -im)), csqrt(complex(1 + re, im))];

/**
 * ASIN of a complex number.
 *
 * @param z The argument.
 */
export function casin(z: Complex): Complex {
  const [a, b] = roots(z);
  return complex(atan2(z.re, a.re * b.re - a.im * b.im), asinh(a.re * b.im - a.im * b.re));
}

/**
 * ACOS of a complex number.
 *
 * @param z The argument.
 */
export function cacos(z: Complex): Complex {
  const [a, b] = roots(z);
  return complex(2 * atan2(a.re, b.re), asinh(b.re * a.im - b.im * a.re));
}

/**
 * ASINH of a complex number.
 *
 * @param z The argument.
 */
export function casinh(z: Complex): Complex {
  const { re, im } = casin(complex(-z.im, z.re));
  return complex(im, -re);
}

/**
 * ACOSH of a complex number.
 *
 * @param z The argument.
 */
export function cacosh(z: Complex): Complex {
  const [a, b] = [csqrt(complex(z.re - 1, z.im)), csqrt(complex(z.re + 1, z.im))];
  return complex(asinh(a.re * b.re + a.im * b.im), 2 * atan2(a.im, b.re));
}

/**
 * ATANH of a complex number.
 *
 * @param z The argument.
 */
export function catanh({ re, im }: Complex): Complex {
  // The first form of the real part is accurate where it is small, and the second near the poles at ±1.
  const t = (2 * re) / (1 + re * re + im * im);
  const real = Math.abs(t) < 0.5 ? atanh(t) : log(hypot(1 + re, im) / hypot(1 - re, im));
  return complex(real / 2, atan2(2 * im, (1 - re) * (1 + re) - im * im) / 2);
}

/**
 * ATAN of a complex number.
 *
 * @param z The argument.
 */
export function catan(z: Complex): Complex {
  const { re, im } = catanh(complex(-z.im, z.re));
  return complex(im, -re);
}
