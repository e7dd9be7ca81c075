// Small array tools. Every measure gives NaN if its data hold one, so that no bound on it can pass.

export const range = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, i) => from + i);

export const product = (values: number[]) => values.reduce((total, value) => total * value, 1);

export function maxAbs(values: ArrayLike<number>) {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]));
  return largest;
}

export function maxDifference(actual: ArrayLike<number>, expected: ArrayLike<number>) {
  let largest = actual.length === expected.length ? 0 : NaN;
  for (let i = 0; i < expected.length; i++) largest = Math.max(largest, Math.abs(actual[i] - expected[i]));
  return largest;
}

/** The largest difference, once the mean difference is taken away. */
export function maxDifferenceUpToConstant(actual: Float64Array, expected: Float64Array) {
  const shift = actual.reduce((sum, value, i) => sum + (value - expected[i]), 0) / actual.length;
  return maxDifference(
    actual.map((value) => value - shift),
    expected,
  );
}

export function relativeL2(actual: ArrayLike<number>, expected: ArrayLike<number>) {
  let error = actual.length === expected.length ? 0 : NaN;
  let norm = 0;
  for (let i = 0; i < expected.length; i++) {
    error += (actual[i] - expected[i]) ** 2;
    norm += expected[i] ** 2;
  }
  return Math.sqrt(error / norm);
}

/** `count` values of x, `stride` apart. Sequence p of X(M, N) is strided(x, p, m, n). */
export function strided(x: ArrayLike<number>, start: number, stride: number, count: number) {
  const values = new Float64Array(count);
  for (let j = 0; j < count; j++) values[j] = x[start + stride * j];
  return values;
}

/** Where each element of a column-major array lies when it is declared with larger leading dimensions. */
export function offsets(extents: number[], declared: number[]) {
  let places = [0];
  extents.forEach((extent, d) => {
    const stride = product(declared.slice(0, d));
    const inner = places;
    places = range(0, extent - 1).flatMap((i) => inner.map((at) => at + stride * i));
  });
  return places;
}
