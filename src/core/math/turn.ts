// Sines and cosines from basic arithmetic alone, so that every engine gets the same bits, which Math.sin does not promise.
// The argument is brought within an eighth of a turn of zero, where Taylor's series converges to the last bit: the
// coefficients are ±1/k!, and the first terms left out, x¹⁹/19! and x¹⁸/18!, are below 3e-18.

function sinNearZero(x: number): number {
  const s = x * x;
  const tail = -1 / 39916800 + s * (1 / 6227020800 + s * (-1 / 1307674368000 + s / 355687428096000));
  return x + x * s * (-1 / 6 + s * (1 / 120 + s * (-1 / 5040 + s * (1 / 362880 + s * tail))));
}

function cosNearZero(x: number): number {
  const s = x * x;
  const tail = -1 / 3628800 + s * (1 / 479001600 + s * (-1 / 87178291200 + s / 20922789888000));
  return 1 - (s / 2 - s * s * (1 / 24 + s * (-1 / 720 + s * (1 / 40320 + s * tail))));
}

/** cos(2πk/n) for whole numbers k and n, for which the angle can be reduced to the first octant without rounding. */
export function cosTurn(k: number, n: number): number {
  let eighths = 8 * Math.abs(k > n || k < -n ? k % n : k);
  if (eighths > 4 * n) eighths = 8 * n - eighths;
  const sign = eighths > 2 * n ? -1 : 1;
  if (sign < 0) eighths = 4 * n - eighths;
  if (eighths > n) return sign * sinNearZero((Math.PI / 4) * ((2 * n - eighths) / n));
  return sign * cosNearZero((Math.PI / 4) * (eighths / n));
}

/** sin(2πk/n) for whole numbers k and n. */
export function sinTurn(k: number, n: number): number {
  return cosTurn(4 * k - n, 4 * n);
}

/** π/2 in two parts. The first has 33 bits, so that its product with a quadrant number is exact. */
const QUARTER_HEAD = 1.5707963267341256;
const QUARTER_TAIL = 6.077100506506192e-11;

function shiftedSin(x: number, quarters: number): number {
  const nearest = Math.round(x / (Math.PI / 2));
  const reduced = x - nearest * QUARTER_HEAD - nearest * QUARTER_TAIL;
  const quadrant = (nearest + quarters) & 3;
  const value = quadrant & 1 ? cosNearZero(reduced) : sinNearZero(reduced);
  return quadrant & 2 ? -value : value;
}

/** sin x, for |x| up to a million. */
export const sin = (x: number): number => shiftedSin(x, 0);

/** cos x, for |x| up to a million. */
export const cos = (x: number): number => shiftedSin(x, 1);
