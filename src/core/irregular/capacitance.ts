// The capacitance-matrix method, which all the solvers for irregular regions share.
//
// The region lies in a box with a fast solver G, and p of its equations are not the box's. The solution is G applied to
// the right side and to p extra charges V·s, whose strengths make those equations A hold: C·s = b − A·G·f, C = A·G·V.
// Only a short list of points near the boundary takes part. C is either formed and factored, or never formed.
//
// In the plane C is formed: 2p³/3 operations to factor it, and 2p² for each right side (embedding.ts). In three
// dimensions p is too large for that, and each product with C or its transpose is a fast solve (dipoles.ts). See
// Temperton 1977, and O'Leary and Widlund 1979.

import { bytes, scoped, heap, persistent, kernels, scratch, transient } from "../runtime/memory";
import { planFor } from "../runtime/plans";

/** A weighted sum over some of the listed points. */
export interface Combination {
  points: number[];
  weights: number[];
}

function gather(combinations: Combination[], values: Float64Array): Float64Array {
  const sums = new Float64Array(combinations.length);
  combinations.forEach(({ points, weights }, k) => {
    for (let t = 0; t < points.length; t++) sums[k] += weights[t] * values[points[t]];
  });
  return sums;
}

function scatter(combinations: Combination[], amounts: Float64Array, count: number): Float64Array {
  const values = new Float64Array(count);
  combinations.forEach(({ points, weights }, k) => {
    for (let t = 0; t < points.length; t++) values[points[t]] += weights[t] * amounts[k];
  });
  return values;
}

const dot = (a: Float64Array, b: Float64Array): number => a.reduce((sum, value, k) => sum + value * b[k], 0);

export const rootMeanSquare = (a: Float64Array): number => Math.sqrt(dot(a, a) / a.length);

/** G, from charges at the listed points to the solution there. It is symmetric. */
export type Response = (charges: Float64Array) => Float64Array;

/** A pivot this small beside the largest entry of C is taken for zero. */
const SINGULAR = Number.EPSILON;

let factorisations = 0;

export class Capacitance {
  constructor(
    private readonly pointCount: number,
    private readonly equations: Combination[],
    private readonly charges: Combination[],
  ) {}

  /** b − A·u, given u at the points. */
  shortfall(targets: ArrayLike<number>, values: Float64Array): Float64Array {
    return gather(this.equations, values).map((sum, k) => targets[k] - sum);
  }

  /** V·s, at the points. */
  chargesOf(strengths: Float64Array): Float64Array {
    return scatter(this.charges, strengths, this.pointCount);
  }

  /** Cᵀ·r */
  transposeTimes(respond: Response, residual: Float64Array): Float64Array {
    return gather(this.charges, respond(scatter(this.equations, residual, this.pointCount)));
  }

  /**
   * Conjugate gradients on the normal equations, from `strengths` and their `residual` Cᵀ(b − C·s), both of which it
   * updates. Says whether the residual's root mean square fell to the tolerance.
   */
  iterate(
    respond: Response,
    strengths: Float64Array,
    residual: Float64Array,
    limit: number,
    tolerance: number,
  ): boolean {
    const direction = residual.slice();
    let square = dot(residual, residual);
    const converged = () => square === 0 || Math.sqrt(square / residual.length) <= tolerance;
    for (let step = 0; step < limit && !converged() && !Number.isNaN(square); step++) {
      const image = gather(this.equations, respond(this.chargesOf(direction)));
      const change = this.transposeTimes(respond, image);
      const length = square / dot(image, image);
      if (length === Infinity) break;
      direction.forEach((value, k) => {
        strengths[k] += length * value;
        residual[k] -= length * change[k];
      });
      const previous = square;
      square = dot(residual, residual);
      direction.forEach((value, k) => (direction[k] = residual[k] + (square / previous) * value));
    }
    return converged();
  }

  /**
   * Forms C from the entries of G, and factors it. Returns the index of an equation at which it is singular; or a
   * function to call at the start of each solve, which gives one that turns a shortfall into strengths.
   */
  factor(green: (p: number, q: number) => number): number | (() => (shortfall: Float64Array) => Float64Array) {
    const count = this.equations.length;
    const n = 4 * Math.ceil(count / 4);
    const size = n * n + n / 2;
    let largest = 0;
    const factors = scoped(() => {
      const at = scratch(size);
      const cells = heap().fill(0, at, at + size);
      this.equations.forEach((row, i) =>
        this.charges.forEach((charge, j) => {
          let sum = 0;
          for (let s = 0; s < row.points.length; s++)
            for (let t = 0; t < charge.points.length; t++)
              sum += row.weights[s] * charge.weights[t] * green(row.points[s], charge.points[t]);
          cells[at + i * n + j] = sum;
          largest = Math.max(largest, Math.abs(sum));
        }),
      );
      for (let k = count; k < n; k++) cells[at + k * n + k] = 1;
      kernels().factorDense(bytes(at), n, bytes(at + n * n));
      return cells.slice(at, at + size);
    });
    for (let k = 0; k < count; k++) if (!(Math.abs(factors[k * n + k]) > SINGULAR * largest)) return k;

    // The closure keeps the factors too, because the kernels' copy is lost whenever the plans are dropped.
    const key = factorisations++;
    return () => {
      const at = planFor("capacitance", [key], () => {
        const start = persistent(size);
        heap().set(factors, start);
        return start;
      });
      return (shortfall) => {
        const x = transient(n);
        heap()
          .fill(0, x, x + n)
          .set(shortfall, x);
        kernels().solveDense(bytes(at), n, bytes(at + n * n), bytes(x));
        return heap().slice(x, x + count);
      };
    };
  }
}

/** Numbers the points that take part, each once, in the order in which they are first met. */
export class PointList {
  readonly keys: number[] = [];
  private readonly indices = new Map<number, number>();

  indexOf(key: number): number {
    if (!this.indices.has(key)) this.indices.set(key, this.keys.push(key) - 1);
    return this.indices.get(key) as number;
  }
}
