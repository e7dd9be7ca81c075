// The one-dimensional problem for the mean of the solution over all axes but the leading one.
//
// Where those axes prescribe no value, the equation for the mean decouples from the rest of the solution. Only the mean
// is coupled to a hub (see `Closure` in axis.ts), and only its equation can be singular. This file therefore handles
// hubs, the constant that makes a singular problem solvable, and the free constant in its solution.
//
// Derivation: weighted by their volumes, the other axes' flux differences sum to zero, which leaves one tridiagonal
// system along the leading axis, O(n). If that is singular its left null vector is the volumes, so taking the weighted
// mean from the right side makes it solvable. scheme.ts chooses it if there is a hub, or if λ = 0 and no value is
// prescribed.

import { heap, persist, scratch } from "../runtime/memory";
import { type Axis, discretise, withLambda } from "./axis";
import { type StoredLine, storeLine, solveRows } from "../grids/line";

export interface MeanSolution {
  /** What was subtracted from the right side to make a singular problem solvable. */
  perturbation: number;
  /** The solution at the lower and the upper hub, where there is one. */
  hubs: [number, number];
}

export class MeanProblem {
  private readonly line: StoredLine;
  private readonly volumes: Float64Array;
  private readonly noShift = persist([0, 0]);
  private readonly lowerHub: boolean;
  private readonly upperHub: boolean;
  private readonly singular: boolean;

  /** `hubFactor` is the ratio of the other axes' discrete volume to their true one. */
  constructor(axis: Axis, lambda: number, hubFactor: number) {
    this.lowerHub = axis.lower === "hub";
    this.upperHub = axis.upper === "hub";
    this.singular = lambda === 0 && axis.lower !== "value" && axis.upper !== "value";
    const opened: Axis = {
      ...axis,
      lower: this.lowerHub ? "pole" : axis.lower,
      upper: this.upperHub ? "pole" : axis.upper,
    };
    const stencil = discretise(opened, this.lowerHub || this.upperHub ? hubFactor : 1);
    this.line = storeLine(withLambda(stencil, axis.geometry, lambda));
    this.volumes = stencil.volumes;
  }

  /** Solves in place for the profile at cell `at`, which lacks the hubs; their right sides come separately. */
  solve(at: number, hubs: readonly [number, number]): MeanSolution {
    const size = this.volumes.length;
    const whole = this.lowerHub || this.upperHub ? scratch(size) : at;
    const last = whole + size - 1;
    const inner = whole + +this.lowerHub;
    const count = size - +this.lowerHub - +this.upperHub;
    let cells = heap();
    if (whole !== at) cells.copyWithin(inner, at, at + count);
    if (this.lowerHub) cells[whole] = hubs[0];
    if (this.upperHub) cells[last] = hubs[1];

    const perturbation = this.singular ? this.subtract(whole, this.meanOf(whole)) : 0;
    solveRows(this.line, this.noShift, whole, size, 1);
    cells = heap();
    if (this.singular)
      this.subtract(whole, this.upperHub ? cells[last] : this.lowerHub ? cells[whole] : this.meanOf(whole));
    if (whole !== at) cells.copyWithin(at, inner, inner + count);
    return { perturbation, hubs: [cells[whole], cells[last]] };
  }

  private meanOf(at: number): number {
    return weightedMean(this.volumes, at);
  }

  private subtract(at: number, constant: number): number {
    const cells = heap();
    for (let i = 0; i < this.volumes.length; i++) cells[at + i] -= constant;
    return constant;
  }
}

/** The weighted mean of the cells from `at` on. */
export function weightedMean(weights: ArrayLike<number>, at: number): number {
  const cells = heap();
  let sum = 0;
  let total = 0;
  for (let i = 0; i < weights.length; i++) {
    sum += weights[i] * cells[at + i];
    total += weights[i];
  }
  return sum / total;
}
