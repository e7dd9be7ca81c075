// The system that all the Poisson solvers here solve, which is that of POIS:
//
//     x[j−1] + A·x[j] + x[j+1] = y[j],   where each x[j] is a row, and A is tridiagonal.
//
// Eliminating every other row leaves a system of the same form, with A replaced by 2 − A². After the step that leaves
// rows h apart, that matrix is −2·T_h(−A/2), a Chebyshev polynomial, so it is a product of h tridiagonal factors.

import { isPowerOfTwo } from "../core/math/factors";
import { cosTurn } from "../core/math/turn";
import { type Arithmetic, tabulate } from "./arithmetic";

export type Row = number[];

/**
 * The linear system that the Poisson solvers solve for x.
 *
 *     a[i]·x[j][i−1] + b[i]·x[j][i] + c[i]·x[j][i+1] + x[j−1][i] − 2·x[j][i] + x[j+1][i] = y[j][i]
 */
export interface PoissonProblem {
  /** The right side, as a list of rows. */
  y: readonly (readonly number[])[];
  /** By default a, b and c are 1, −2 and 1, which is the five-point Laplacian. The first a and the last c are ignored. */
  a?: readonly number[];
  b?: readonly number[];
  c?: readonly number[];
}

type Coefficient = (i: number) => number;

/**
 * Rosmond and Faulkner's equation (1976), u_yy + K1·u_xx + K2·u_x − K3·u = F, as a, b and c for m points along x.
 * Each K is a function of the point's index. The right side y is dy²·F.
 *
 * @param equation The number of points `m`, the spacings `dx` and `dy`, and the functions `k1`, `k2` and `k3`.
 */
export function variableCoefficients(equation: {
  m: number;
  dx: number;
  dy: number;
  k1: Coefficient;
  k2: Coefficient;
  k3: Coefficient;
}) {
  const { m, dx, dy, k1, k2, k3 } = equation;
  const [second, first] = [(dy * dy) / (dx * dx), (dy * dy) / (2 * dx)];
  return {
    a: tabulate(m, (i) => second * k1(i) - first * k2(i)),
    b: tabulate(m, (i) => -2 * second * k1(i) - dy * dy * k3(i)),
    c: tabulate(m, (i) => second * k1(i) + first * k2(i)),
  };
}

export class BlockSystem {
  readonly y: Row[];
  readonly zero: Row;
  readonly a: readonly number[];
  readonly b: readonly number[];
  readonly c: readonly number[];

  constructor(
    readonly ar: Arithmetic,
    problem: PoissonProblem,
  ) {
    this.y = Array.from(problem.y, (row) => Array.from(row));
    const m = this.y[0]?.length ?? 0;
    const constant = (value: number) => tabulate(m, () => value);
    this.zero = constant(0);
    [this.a, this.b, this.c] = [problem.a ?? constant(1), problem.b ?? constant(-2), problem.c ?? constant(1)];
    if (m === 0 || [...this.y, this.a, this.b, this.c].some((row) => row.length !== m))
      throw new RangeError("The rows of y, and a, b and c, must all have one length, of at least 1");
  }

  /** The number of intervals across the rows, which is `more` more than there are rows. */
  intervals(more: number): number {
    const n = this.y.length + more;
    if (n >= 2 && isPowerOfTwo(n)) return n;
    throw new RangeError(
      `There must be 2^k${more > 0 ? " − 1" : more < 0 ? " + 1" : ""} rows, with k ≥ 1, but there are ${this.y.length}`,
    );
  }

  plus(u: Row, v: Row): Row {
    return u === this.zero ? v : v === this.zero ? u : u.map((value, i) => this.ar.add(value, v[i]));
  }

  minus(u: Row, v: Row): Row {
    return this.plus(u, v === this.zero ? v : v.map((value) => -value));
  }

  /** The diagonals of the h factors of (the matrix for rows h apart) + 2·cos(2πk/n). By default that cosine is zero. */
  private diagonals(h: number, k = 1, n = 4): Row[] {
    return tabulate(h, (t) => this.b.map((b) => b - 2 + 2 * cosTurn(k + n * t, n * h)));
  }

  /** Multiplies a row by the matrix for rows h apart. */
  times(h: number, row: Row): Row {
    const { ar, a, c } = this;
    for (const diagonal of this.diagonals(h))
      row = row.map((value, i, x) => {
        const left = i > 0 ? ar.add(ar.mul(a[i], x[i - 1]), ar.mul(diagonal[i], value)) : ar.mul(diagonal[i], value);
        return i < x.length - 1 ? ar.add(left, ar.mul(c[i], x[i + 1])) : left;
      });
    return h > 1 ? row.map((value) => -value) : row;
  }

  /** Solves with that matrix plus 2·cos(2πk/n), by Gaussian elimination on each factor in turn. */
  solve(h: number, row: Row, k?: number, n?: number): Row {
    const { ar, a, c } = this;
    const x = [...row];
    for (const pivots of this.diagonals(h, k, n)) {
      for (let i = 1; i < x.length; i++) {
        const multiplier = ar.div(a[i], pivots[i - 1]);
        pivots[i] = ar.sub(pivots[i], ar.mul(multiplier, c[i - 1]));
        x[i] = ar.sub(x[i], ar.mul(multiplier, x[i - 1]));
      }
      for (let i = x.length - 1; i >= 0; i--)
        x[i] = ar.div(i < x.length - 1 ? ar.sub(x[i], ar.mul(c[i], x[i + 1])) : x[i], pivots[i]);
    }
    return h > 1 ? x.map((value) => -value) : x;
  }
}
