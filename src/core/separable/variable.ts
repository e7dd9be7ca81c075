// Solves a separable equation with variable coefficients and mixed conditions on a rectangle, to second or fourth order.
//
// The boundary data go into the right side, which leaves a system for systems.ts: by transforms if the second direction is
// just u″, and otherwise by cyclic reduction. A singular problem is first projected along its left null vector.

import { canReduce } from "../reduction/solver";
import type { Values } from "../runtime/copy";
import { inCore, planFor } from "../runtime/plans";
import { type Direction, annihilatesConstants, diagonalsOf, leftNullVector, neighbourWeight } from "./direction";
import { solveTwoLines, solveWithWaves } from "./systems";
import { truncationAt } from "./truncation";
import type { Wave } from "./wave";

export interface VariableProblem {
  x: Direction;
  y: Direction;
  /** Whether the operator in y is the plain second derivative, with no factor in its mixed conditions. */
  plainInY: boolean;
  order: 2 | 4;
  /** Both have columns `pitch` apart. `solution` has the given values on its edges, and may be `source`. */
  source: Values;
  solution: Values;
  pitch: number;
}

function copyRun(source: Values, start: number, target: Values, at: number, count: number): void {
  if (Array.isArray(source) || Array.isArray(target))
    for (let k = 0; k < count; k++) target[at + k] = source[start + k];
  else target.set(source.subarray(start, start + count), at);
}

/**
 * The array for the first or the second pass. It is cached like a plan, because touching a new array's pages for the
 * first time costs more than a solve.
 */
function roomFor(pass: number, length: number): Float64Array {
  const kept = inCore(() => planFor("field", [pass], () => ({ values: new Float64Array(0) })));
  if (kept.values.length < length) kept.values = new Float64Array(length);
  return kept.values.subarray(0, length);
}

/** Values at every grid point, with no padding. */
class Field {
  readonly width: number;
  readonly values: Float64Array;

  constructor(
    private readonly x: Direction,
    private readonly y: Direction,
    pass: 0 | 1,
  ) {
    this.width = x.panels + 1;
    this.values = roomFor(pass, this.width * (y.panels + 1));
  }

  /** Takes the right side at the unknowns, with the boundary data in it, and the given values elsewhere. */
  load({ source, solution, pitch }: VariableProblem): this {
    const { x, y, values, width } = this;
    for (let j = 0; j <= y.panels; j++) {
      const column = j < y.first || j > y.last ? solution : source;
      copyRun(column, pitch * j, values, width * j, width);
      for (const i of [0, x.panels]) if (i < x.first || i > x.last) values[i + width * j] = solution[i + pitch * j];
    }
    this.addEnds(x, 1, y, width);
    this.addEnds(y, width, x, 1);
    return this;
  }

  private addEnds(along: Direction, step: number, across: Direction, gap: number): void {
    const { values } = this;
    for (const side of along.periodic ? [] : [-1, 1]) {
      const [i, mixed] = side < 0 ? [along.first, along.lower] : [along.last, along.upper];
      const weight = neighbourWeight(along, i, side);
      for (let j = across.first; j <= across.last; j++) {
        const at = i * step + j * gap;
        values[at] -= weight * (mixed ? 2 * side * along.spacing * mixed.data[j] : values[at + side * step]);
      }
    }
  }

  /** Subtracts the weighted mean from the unknowns, and returns it. */
  removeMean([inX, inY]: Float64Array[]): number {
    const { x, y, values, width } = this;
    const starts = Array.from(inY, (_, j) => x.first + width * (y.first + j));
    let mean = 0;
    starts.forEach((start, j) => {
      let sum = 0;
      for (let i = 0; i < inX.length; i++) sum += inX[i] * values[start + i];
      mean += inY[j] * sum;
    });
    for (const start of starts) for (let i = 0; i < inX.length; i++) values[start + i] -= mean;
    return mean;
  }

  addTruncation({ values: u }: Field): this {
    const { x, y, values, width } = this;
    const inX = Array.from({ length: x.last + 1 }, (_, i) => truncationAt(x, i));
    for (let j = y.first; j <= y.last; j++) {
      const inY = truncationAt(y, j);
      for (let i = x.first; i <= x.last; i++) {
        const { points, weights } = inX[i];
        let sum = 0;
        for (let k = 0; k < 6; k++)
          sum += weights[k] * u[points[k] + width * j] + inY.weights[k] * u[i + width * inY.points[k]];
        values[i + width * j] += sum;
      }
    }
    return this;
  }

  store({ solution, pitch }: VariableProblem): void {
    const { x, y, values, width } = this;
    for (let j = 0; j <= y.panels; j++) {
      const start = y.periodic && j === y.panels ? 0 : width * j;
      if (x.periodic) values[start + x.panels] = values[start];
      copyRun(values, start, solution, pitch * j, width);
    }
  }
}

function waveOf({ first, last, spacing, periodic, lower, upper }: Direction): Wave {
  const symmetry = (mixed?: object) => (periodic ? "periodic" : mixed ? "even" : "odd");
  const coupling = 1 / (spacing * spacing);
  return { size: last - first + 1, coupling, lower: symmetry(lower), upper: symmetry(upper), staggered: false };
}

/**
 * Solves the problem, and returns the constant that was subtracted from the right side, which is 0 unless the problem
 * is singular. If the solve fails, it stores nothing and returns undefined.
 */
export function solveVariable(problem: VariableProblem): number | undefined {
  const { x, y, plainInY } = problem;
  const lines = [x, y].map(diagonalsOf);
  if (!canReduce(lines[1])) return undefined;
  const weights = annihilatesConstants(x) && annihilatesConstants(y) ? lines.map(leftNullVector) : undefined;
  const solve = (field: Field): number | undefined => {
    const perturbation = weights ? field.removeMean(weights) : 0;
    const block = {
      values: field.values,
      start: x.first + field.width * y.first,
      strides: [1, field.width, 0],
    } as const;
    if (plainInY) solveWithWaves(lines[0], [waveOf(y)], block);
    else if (!solveTwoLines(lines[0], lines[1], block)) return undefined;
    if (weights) field.removeMean(weights);
    return perturbation;
  };
  let field = new Field(x, y, 0).load(problem);
  let perturbation = solve(field);
  if (perturbation !== undefined && problem.order === 4)
    perturbation = solve((field = new Field(x, y, 1).load(problem).addTruncation(field)));
  if (perturbation !== undefined) field.store(problem);
  return perturbation;
}
