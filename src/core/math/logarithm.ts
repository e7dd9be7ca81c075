// The modulus and argument parts of a complex logarithm, with the same bits on every engine, which Math.log and Math.atan2
// do not promise. They serve the plans of cyclic reduction.
//
// Both reduce their argument and sum one series. Exact scaling by powers of two brings x within a factor √2 of 1, where
// log x = 2·artanh((x − 1)/(x + 1)). Symmetry brings an angle below π/4, and two halvings below π/16.

/** x + s·x/3 + s²·x/5 + …, which is artanh x for s = x² and arctan x for s = −x². For |s| < 0.05, 14 terms leave under 1e-19 of it. */
function oddSeries(x: number, s: number): number {
  let sum = 0;
  for (let power = 27; power > 0; power -= 2) sum = 1 / power + s * sum;
  return x * sum;
}

/** The natural logarithm of x ≥ 0. */
export function log(x: number): number {
  if (x === 0) return -Infinity;
  if (!(x > 0 && x < Infinity)) return x < 0 ? NaN : x;
  let exponent = 0;
  for (; x > 65536; x /= 65536) exponent += 16;
  for (; x < 1; x *= 65536) exponent -= 16;
  for (; x > Math.SQRT2; x /= 2) exponent++;
  const ratio = (x - 1) / (x + 1);
  return exponent * Math.LN2 + 2 * oddSeries(ratio, ratio * ratio);
}

/** The argument of x + iy, in (−π, π]. */
export function argument(x: number, y: number): number {
  if (y < 0) return -argument(x, -y);
  if (x < 0) return Math.PI - argument(-x, y);
  if (y > x) return Math.PI / 2 - argument(y, x);
  let tangent = y / x;
  for (let halvings = 0; halvings < 2; halvings++) tangent /= 1 + Math.sqrt(1 + tangent * tangent);
  return 4 * oddSeries(tangent, -tangent * tangent);
}
