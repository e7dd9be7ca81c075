// Complex transforms of a COMPLEX array, whose real and imaginary parts alternate. Sizes count complex elements, and
// `sign` is that of the exponent.
//
// Each function treats the real and imaginary parts as two separate arrays, and costs the same as a transform of those.
// Exchanging the two parts reverses the sign of the exponent.

import { productOf } from "../math/lists";
import type { Values } from "../runtime/copy";
import { transformDimensions } from "./dimensions";
import { type Layout, transformSequences } from "./sequences";

export type Sign = 1 | -1;

type Parts = [re: Float64Array, im: Float64Array];

/** Transforms in place, and touches nothing between the elements. */
export function transformComplexSequences(sign: Sign, n: number, scale: number, z: Values, layout: Layout): void {
  const { count, batches } = layout;
  const [gap, step, batchGap] = [2 * layout.gap, 2 * layout.step, 2 * layout.batchGap];
  const end = (batches - 1) * batchGap + (count - 1) * gap + (n - 1) * step + 2;
  const im = Array.isArray(z) ? z.slice(1, end) : z.subarray(1, end);
  transformSequences(sign < 0 ? "complexMinus" : "complexPlus", n, scale, z, im, {
    count,
    gap,
    step,
    batches,
    batchGap,
  });
  if (!Array.isArray(z)) return;
  // A plain array has no views, so its imaginary parts were a copy.
  for (let batch = 0; batch < batches; batch++)
    for (let p = 0; p < count; p++)
      for (let j = 0, at = batch * batchGap + p * gap; j < n; j++, at += step) z[at + 1] = im[at];
}

function separate(z: Values, count: number): Parts {
  const [re, im] = [new Float64Array(count), new Float64Array(count)];
  for (let k = 0; k < count; k++) {
    re[k] = z[2 * k];
    im[k] = z[2 * k + 1];
  }
  return [re, im];
}

function interleave([re, im]: Parts, z: Values): void {
  for (let k = 0; k < re.length; k++) {
    z[2 * k] = re[k];
    z[2 * k + 1] = im[k];
  }
}

function transformParts(sign: Sign, extents: readonly number[], [re, im]: Parts): Parts {
  if (sign < 0) transformDimensions(extents, re, im);
  else transformDimensions(extents, im, re);
  return [re, im];
}

/** Transforms along all the dimensions, with the factor 1/√(number of elements). */
export function transformComplexArray(sign: Sign, extents: readonly number[], z: Values): void {
  interleave(transformParts(sign, extents, separate(z, productOf(extents))), z);
}

/** x ← Σ x[j]·y[k − j], or Σ conj x[j]·y[k + j] to correlate; y ← the transform of that with the minus sign, over √n. */
export function convolveComplex(n: number, correlate: boolean, x: Values, y: Values): void {
  const [a, b] = transformParts(-1, [n], separate(x, n));
  const [c, d] = transformParts(-1, [n], separate(y, n));
  const root = Math.sqrt(n);
  for (let k = 0; k < n; k++) {
    const re = root * a[k];
    const im = root * (correlate ? -b[k] : b[k]);
    a[k] = re * c[k] - im * d[k];
    b[k] = re * d[k] + im * c[k];
  }
  interleave([a, b], y);
  interleave(transformParts(1, [n], [a, b]), x);
}
