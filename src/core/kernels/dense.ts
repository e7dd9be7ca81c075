// Gaussian elimination with partial pivoting on a dense matrix, stored by rows.

import { LANE, VECTOR, Vector, add, both, get, sub } from "./simd";

/** Columns that are eliminated together, so that the rest of the matrix is passed over a quarter as often. */
const BLOCK: usize = 4;

function subtractRow(row: usize, factor: f64, other: usize, from: usize, to: usize): void {
  for (let at = from * LANE; at < to * LANE; at += LANE)
    store<f64>(row + at, load<f64>(row + at) - factor * load<f64>(other + at));
}

/**
 * Factors in place an n × n matrix, where n is a multiple of 4. Row k was swapped with the row at `swaps[k]`, a 32-bit
 * integer. A zero pivot leaves NaN behind it.
 */
// prettier-ignore
export function factorDense(matrix: usize, n: usize, swaps: usize): void {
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

/** Σ row[j]·x[j] for j from `from` up to `to`. */
// prettier-ignore
function dot(row: usize, x: usize, from: usize, to: usize): f64 {
  let a = both(0), b = both(0), at = from * LANE;
  for (; at + 4 * VECTOR <= to * LANE; at += 4 * VECTOR) {
    a = add(a, Vector.blend(get(row + at), get(x + at), get(row + at + 16), get(x + at + 16)));
    b = add(b, Vector.blend(get(row + at + 32), get(x + at + 32), get(row + at + 48), get(x + at + 48)));
  }
  let sum = f64x2.extract_lane(add(a, b), 0) + f64x2.extract_lane(add(a, b), 1);
  for (; at < to * LANE; at += LANE) sum += load<f64>(row + at) * load<f64>(x + at);
  return sum;
}

/** Solves in place, with the results of `factorDense`. */
export function solveDense(matrix: usize, n: usize, swaps: usize, x: usize): void {
  for (let k: usize = 0; k < n; k++) {
    const other = x + <usize>load<u32>(swaps + 4 * k) * LANE;
    const value = load<f64>(other);
    store<f64>(other, load<f64>(x + k * LANE));
    store<f64>(x + k * LANE, value - dot(matrix + k * n * LANE, x, 0, k));
  }
  for (let k = n; k-- > 0;) {
    const row = matrix + k * n * LANE;
    store<f64>(x + k * LANE, (load<f64>(x + k * LANE) - dot(row, x, k + 1, n)) / load<f64>(row + k * LANE));
  }
}
