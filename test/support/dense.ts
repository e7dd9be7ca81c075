/** Solves A x = b by Gaussian elimination with partial pivoting. Overwrites the rows of A. */
export function solveDense(rows: Float64Array[], rightSide: ArrayLike<number>) {
  const n = rows.length;
  const x = Float64Array.from(rightSide);
  for (let k = 0; k < n; k++) {
    let best = k;
    for (let i = k + 1; i < n; i++) if (Math.abs(rows[i][k]) > Math.abs(rows[best][k])) best = i;
    [rows[k], rows[best]] = [rows[best], rows[k]];
    [x[k], x[best]] = [x[best], x[k]];
    const pivotRow = rows[k];
    for (let i = k + 1; i < n; i++) {
      const row = rows[i];
      const factor = row[k] / pivotRow[k];
      if (factor === 0) continue;
      for (let j = k + 1; j < n; j++) row[j] -= factor * pivotRow[j];
      x[i] -= factor * x[k];
    }
  }
  for (let k = n - 1; k >= 0; k--) {
    for (let j = k + 1; j < n; j++) x[k] -= rows[k][j] * x[j];
    x[k] /= rows[k][k];
  }
  return x;
}

export const zeroMatrix = (n: number) => Array.from({ length: n }, () => new Float64Array(n));
