// Gaussian elimination with partial pivoting on a dense matrix, stored by rows.
//
// It is the standard blocked, right-looking LU, and serves the capacitance matrices of plane regions. Factoring costs
// 2n³/3 operations, and a solve 2n².

import { Bytes } from "./layouts";
import { LANE, VECTOR, Vector, add, both, get, lowers, sub, uppers } from "./simd";

/** Columns that are eliminated together, so that the rest of the matrix is passed over a quarter as often. */
const BLOCK: usize = 4;

function subtractRow(row: usize, factor: f64, other: usize, start: usize, stop: usize): void {
  for (let at = start * LANE; at < stop * LANE; at += LANE)
    store<f64>(row + at, load<f64>(row + at) - factor * load<f64>(other + at));
}

/**
 * Factors in place an n × n matrix, where n is a multiple of 4. Row k was swapped with the row at `swaps[k]`, a 32-bit
 * integer. A zero pivot leaves NaN behind it.
 */
// prettier-ignore
export function factorDense(matrix: Bytes, n: usize, swaps: Bytes): void {
  const pitch = n * LANE;
  for (let first: usize = 0; first < n; first += BLOCK) {
    const end = first + BLOCK, top = matrix + first * pitch;
    for (let k = first; k < end; k++) {
      const row = matrix + k * pitch, column = matrix + k * LANE;
      let best = k;
      for (let i = k + 1; i < n; i++) if (abs(load<f64>(column + i * pitch)) > abs(load<f64>(column + best * pitch))) best = i;
      store<u32>(swaps + 4 * k, <u32>best);
      for (let at: usize = 0, other = matrix + best * pitch; at < pitch; at += VECTOR) {
        const kept = get(row + at);
        v128.store(row + at, get(other + at));
        v128.store(other + at, kept);
      }
      for (let j = first; j < k; j++) subtractRow(row, load<f64>(row + j * LANE), matrix + j * pitch, end, n);
      for (let i = k + 1; i < n; i++) {
        const factor = load<f64>(column + i * pitch) / load<f64>(row + k * LANE);
        store<f64>(column + i * pitch, factor);
        subtractRow(matrix + i * pitch, factor, row, k + 1, end);
      }
    }
    for (let row = matrix + end * pitch; row < matrix + n * pitch; row += pitch) {
      const factors = row + first * LANE;
      const a = v128.load64_splat(factors, 0), b = v128.load64_splat(factors, 8), c = v128.load64_splat(factors, 16), d = v128.load64_splat(factors, 24);
      for (let at = end * LANE; at < pitch; at += VECTOR) {
        const p = top + at, q = p + 2 * pitch;
        v128.store(row + at, sub(get(row + at), add(Vector.blend(a, get(p), b, get(p + pitch)), Vector.blend(c, get(q), d, get(q + pitch)))));
      }
    }
  }
}

/** The sum of a vector's lanes, for two vectors. */
function sums(a: v128, b: v128): v128 {
  return add(lowers(a, b), uppers(a, b));
}

/**
 * For each row k of a block, subtracts Σ row[j]·x[j] from x[k], with j from `start` up to `stop`. Reading four rows
 * together is faster than reading them one at a time.
 */
// prettier-ignore
function subtractProducts(matrix: usize, pitch: usize, first: usize, x: usize, start: usize, stop: usize): void {
  let a = both(0), b = both(0), c = both(0), d = both(0);
  for (let at = x + start * LANE, p = matrix + first * pitch + start * LANE; at < x + stop * LANE; at += 2 * VECTOR, p += 2 * VECTOR) {
    const u = get(at), v = get(at + VECTOR), q = p + pitch, r = q + pitch, s = r + pitch;
    a = add(a, Vector.blend(get(p), u, get(p + VECTOR), v));
    b = add(b, Vector.blend(get(q), u, get(q + VECTOR), v));
    c = add(c, Vector.blend(get(r), u, get(r + VECTOR), v));
    d = add(d, Vector.blend(get(s), u, get(s + VECTOR), v));
  }
  const own = x + first * LANE;
  v128.store(own, sub(get(own), sums(a, b)));
  v128.store(own + VECTOR, sub(get(own + VECTOR), sums(c, d)));
}

/** x[k] − Σ row[j]·x[j], for j from `start` up to `stop`. */
function remainder(row: usize, x: usize, k: usize, start: usize, stop: usize): f64 {
  let value = load<f64>(x + k * LANE);
  for (let at = start * LANE; at < stop * LANE; at += LANE) value -= load<f64>(row + at) * load<f64>(x + at);
  return value;
}

/** Solves in place, with the results of `factorDense`. */
export function solveDense(matrix: Bytes, n: usize, swaps: Bytes, x: Bytes): void {
  const pitch = n * LANE;
  for (let k: usize = 0; k < n; k++) {
    const other = x + <usize>load<u32>(swaps + 4 * k) * LANE;
    const value = load<f64>(other);
    store<f64>(other, load<f64>(x + k * LANE));
    store<f64>(x + k * LANE, value);
  }
  for (let first: usize = 0; first < n; first += BLOCK) {
    subtractProducts(matrix, pitch, first, x, 0, first);
    for (let k = first; k < first + BLOCK; k++) store<f64>(x + k * LANE, remainder(matrix + k * pitch, x, k, first, k));
  }
  for (let end = n; end > 0; end -= BLOCK) {
    subtractProducts(matrix, pitch, end - BLOCK, x, end, n);
    for (let k = end; k-- > end - BLOCK;) {
      const row = matrix + k * pitch;
      store<f64>(x + k * LANE, remainder(row, x, k, k + 1, end) / load<f64>(row + k * LANE));
    }
  }
}
