// Poisson's equation inside a curved boundary (Pereyra, Proskurowski and Widlund 1977), in units of the mesh.
//
// A neighbour that lies outside is extrapolated along its mesh line, by a polynomial through the boundary value and the
// nearest points inside. The error then has an expansion in h², whose first two terms deferred correction removes.
//
// It is the method of `curvedSolver`, and costs one solve by embedding.ts, and one more for each correction.

import { type Combination, PointList } from "./capacitance";
import { addTruncationError } from "./correction";
import { Embedding } from "./embedding";
import type { Mask, Segment } from "./mask";

/** Where a mesh line meets the boundary: `fraction` of a `step` from a point inside. */
export interface Crossing {
  point: number;
  step: number;
  fraction: number;
}

/** The equation at a point next to the boundary, divided by `diagonal`. */
interface Equation {
  weights: Map<number, number>;
  /** The weights on the boundary values, each with the index of its crossing. */
  given: [crossing: number, weight: number][];
  diagonal: number;
}

/** The weights of values at `nodes` in their polynomial's value at 1. */
const extrapolation = (nodes: number[]): number[] =>
  nodes.map((node, j) =>
    nodes.reduce((product, other, l) => (l === j ? product : (product * (1 - other)) / (node - other)), 1),
  );

export class CurvedBoundary {
  readonly crossings: Crossing[] = [];
  private readonly segments: Segment[];
  private readonly equations = new Map<number, Equation>();

  constructor(
    private readonly mask: Mask,
    private readonly degree: number,
    fractionAt: (point: number, step: number) => number,
  ) {
    this.segments = [...mask.rows, ...mask.segments(mask.nx)];
    for (const { start, step, length } of this.segments) {
      const end = start + (length - 1) * step;
      const first = this.crossings.length;
      this.crossings.push(
        { point: start, step: -step, fraction: fractionAt(start, -step) },
        { point: end, step, fraction: fractionAt(end, step) },
      );
      this.close(first, first + 1, length);
      this.close(first + 1, first, length);
    }
    for (const [point, equation] of this.equations) equation.diagonal = equation.weights.get(point) as number;
  }

  get irregularPoints(): number {
    return this.equations.size;
  }

  /** Adds the extrapolated neighbour at one crossing. A line with too few points uses its other crossing as well. */
  private close(crossing: number, opposite: number, length: number): void {
    const { point, step, fraction } = this.crossings[crossing];
    const { inside, nx } = this.mask;
    const neighbours = [1, -1, nx, -nx]
      .filter((offset) => inside[point + offset])
      .map((offset): [number, number] => [point + offset, 1]);
    const equation = this.equations.get(point) ?? {
      weights: new Map([[point, -4], ...neighbours]),
      given: [],
      diagonal: 0,
    };
    this.equations.set(point, equation);

    const count = Math.min(this.degree, length);
    const far = count < this.degree ? [1 - length - this.crossings[opposite].fraction] : [];
    // Two nodes may not coincide, as the far crossing and the last point would if it were a rounding error away.
    const nodes = [
      ...Array.from({ length: count }, (_, j) => -j),
      fraction,
      ...far.filter((node) => node < 1 - length - 1e-6),
    ];
    extrapolation(nodes).forEach((weight, j) => {
      if (j >= count) equation.given.push([j === count ? crossing : opposite, weight]);
      else equation.weights.set(point - j * step, (equation.weights.get(point - j * step) ?? 0) + weight);
    });
  }

  /**
   * A mesh line with fewer points than the degree, if there is one. A line that only grazes the region does not count:
   * its points are so near the boundary in the other direction that the long lines through them decide their values.
   */
  tooShort(): Segment | undefined {
    const { inside, nx } = this.mask;
    const reaches = (point: number, step: number) =>
      Array.from({ length: this.degree }, (_, j) => inside[point + j * step]).every(Boolean);
    return this.segments.find(({ start, step, length }) => {
      const across = step === 1 ? nx : 1;
      const grazes = (point: number) => [across, -across].some((way) => !inside[point - way] && reaches(point, way));
      return length < this.degree && !Array.from({ length }, (_, j) => start + j * step).every(grazes);
    });
  }

  /**
   * Does the costly set-up. Returns a function that takes h²f on the mask's grid and u at the crossings, and gives u on
   * that grid.
   */
  solver(corrections: number): (source: Float64Array, boundary: number[]) => Float64Array {
    const { mask } = this;
    const list = new PointList();
    const equations = [...this.equations];
    const rows = equations.map(([, { weights, diagonal }]): Combination => ({
      points: [...weights.keys()].map((point) => list.indexOf(mask.place(point))),
      weights: [...weights.values()].map((weight) => weight / diagonal),
    }));
    const embedding = new Embedding(mask.rectangle, list.keys, rows);

    return (source, boundary) => {
      const u = new Float64Array(source.length);
      for (let done = 0; done <= corrections; done++) {
        const corrected = source.slice();
        if (done > 0) for (const segment of this.segments) addTruncationError(done, segment, u, corrected);
        const targets = equations.map(
          ([point, { given, diagonal }]) =>
            given.reduce((sum, [k, weight]) => sum - weight * boundary[k], corrected[point]) / diagonal,
        );
        embedding.solve(
          (grid) => mask.copyIn(corrected, grid),
          targets,
          (grid) => mask.copyOut(u, grid),
        );
      }
      return u;
    };
  }
}
