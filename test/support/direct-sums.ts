// The transforms as their manuals define them, one output at a time, in O(N) each.
import { AccurateSum } from "./accurate-sum.js";
import { range } from "./arrays.js";
import type { Random } from "./random.js";

/** cos(2πp/q). The angle is brought into the first octant in whole numbers, so none of it is lost. */
export function cosTurn(p: number, q: number) {
  let r = ((p % q) + q) % q;
  r = Math.min(r, q - r);
  const sign = 4 * r > q ? -1 : 1;
  const eighths = sign < 0 ? 4 * q - 8 * r : 8 * r;
  const radians = (count: number) => (Math.PI / 4) * (count / q);
  return sign * (eighths <= q ? Math.cos(radians(eighths)) : Math.sin(radians(2 * q - eighths)));
}

/** sin(2πp/q). */
export const sinTurn = (p: number, q: number) => cosTurn(4 * p - q, 4 * q);

let circle = { cos: new Float64Array(0), sin: new Float64Array(0) };

/** Σ_j x[j]·wave(2π(start + j·step)/period), for whole numbers start and step. */
export function waveSum(wave: "cos" | "sin", x: ArrayLike<number>, period: number, step: number, start = 0) {
  if (circle.cos.length !== period) {
    const turns = new Float64Array(period);
    circle = { cos: turns.map((_, p) => cosTurn(p, period)), sin: turns.map((_, p) => sinTurn(p, period)) };
  }
  const table = circle[wave];
  const sum = new AccurateSum();
  const stride = step % period;
  for (let j = 0, at = start % period; j < x.length; j++) {
    sum.add(x[j], table[at]);
    at += at + stride < period ? stride : stride - period;
  }
  return sum.take();
}

/** The real and imaginary parts of Σ_j (a_j + i·b_j) exp(sign·2πi·jk/n). */
export function complexSum(a: Float64Array, b: Float64Array, sign: number, k: number) {
  const n = a.length;
  return [
    waveSum("cos", a, n, k) - sign * waveSum("sin", b, n, k),
    waveSum("cos", b, n, k) + sign * waveSum("sin", a, n, k),
  ];
}

/** The full real and imaginary parts of a sequence in Hermitian storage. */
export function expandHermitian(x: Float64Array) {
  const n = x.length;
  return [
    x.map((_, k) => x[Math.min(k, n - k)]),
    x.map((_, k) => (k === 0 || 2 * k === n ? 0 : 2 * k < n ? x[n - k] : -x[k])),
  ];
}

// Each of these takes a sequence and gives the function from a slot, counted from 0, to the output there.

export function realToHermitian(x: Float64Array) {
  const n = x.length;
  return (k: number) => (2 * k <= n ? waveSum("cos", x, n, k) : -waveSum("sin", x, n, n - k)) / Math.sqrt(n);
}

export function hermitianToReal(x: Float64Array) {
  const n = x.length;
  const [a, b] = expandHermitian(x);
  return (k: number) => (waveSum("cos", a, n, k) + waveSum("sin", b, n, k)) / Math.sqrt(n);
}

export function quarterSineForward(x: Float64Array) {
  const n = x.length;
  const halvedAtEnd = x.map((value, j) => (j === n - 1 ? value / 2 : value));
  return (k: number) => waveSum("sin", halvedAtEnd, 4 * n, 2 * k + 1, 2 * k + 1) / Math.sqrt(n);
}

export function quarterSineBackward(x: Float64Array) {
  const n = x.length;
  return (k: number) => (2 * waveSum("sin", x, 4 * n, 2 * (k + 1), k + 1)) / Math.sqrt(n);
}

/** Every slot of a short sequence. Of a long one: both ends, the middle and a random sample. */
export function slotsToCheck(n: number, random: Random) {
  if (n <= 300) return range(0, n - 1);
  return [0, 1, n >> 1, n - 1, ...range(1, 44).map(() => random.integer(0, n - 1))];
}

export function sine(x: Float64Array) {
  const n = x.length;
  return (k: number) => (k === n - 1 ? 0 : waveSum("sin", x.subarray(0, -1), 2 * n, k + 1, k + 1) * Math.sqrt(2 / n));
}

export function cosine(x: Float64Array) {
  const n = x.length - 1;
  const halvedAtEnds = x.map((value, j) => (j % n === 0 ? value / 2 : value));
  return (k: number) => waveSum("cos", halvedAtEnds, 2 * n, k) * Math.sqrt(2 / n);
}

export function quarterCosineForward(x: Float64Array) {
  const halvedAtStart = x.with(0, x[0] / 2);
  return (k: number) => waveSum("cos", halvedAtStart, 4 * x.length, 2 * k + 1) / Math.sqrt(x.length);
}

export const quarterCosineBackward = (x: Float64Array) => (k: number) =>
  (2 * waveSum("cos", x, 4 * x.length, 2 * k, k)) / Math.sqrt(x.length);
