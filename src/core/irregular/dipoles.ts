// −Δw + c·w = g in a region in three dimensions, by the Shortley–Weller scheme and a layer of dipoles, whose strengths
// conjugate gradients find (O'Leary and Widlund 1979).
//
// It is the method of HELM3D. Dipoles make the capacitance matrix resemble an integral equation of the second kind, so
// it is well conditioned and need not be formed. An iteration on the normal equations costs two fast solves
// (half-space.ts).

import { indexOfLeast } from "../math/lists";
import { heap } from "../runtime/memory";
import { inCore } from "../runtime/plans";
import { type Block, type Grid, load, newGrid, store } from "../grids/grid";
import { Capacitance, type Combination, PointList, rootMeanSquare } from "./capacitance";
import { halfSpaceSolver } from "./half-space";
import { randomSequence } from "./resonance";
import {
  type IrregularPoint,
  type Solid,
  cavitiesOf,
  crossingOn,
  dipoleOf,
  indexOf,
  placeOf,
  spacingsOf,
  stridesOf,
} from "./solid";

/** The equation at an irregular point, over its diagonal, and the weights of the boundary values in its right side. */
interface Equation extends Combination {
  diagonal: number;
  given: { axis: number; crossing: number; weight: number }[];
}

function equationAt({ at, distances }: IrregularPoint, { sizes }: Solid, c: number): Equation {
  const spacings = spacingsOf(sizes);
  const equation: Equation = {
    points: [indexOf(at, sizes)],
    weights: [0],
    diagonal: c * spacings[2] * spacings[2],
    given: [],
  };
  stridesOf(sizes).forEach((stride, axis) => {
    const ratio = spacings[2] / spacings[axis];
    const crossings = [1, -1].map((side) => crossingOn(distances[axis], side));
    const arms = crossings.map((crossing) => Math.abs(distances[axis][crossing] ?? 1));
    crossings.forEach((crossing, k) => {
      const weight = (2 * ratio * ratio) / (arms[k] * (arms[0] + arms[1]));
      equation.diagonal += weight;
      if (crossing >= 0) return equation.given.push({ axis, crossing, weight });
      equation.points.push(equation.points[0] + (k === 0 ? stride : -stride));
      return equation.weights.push(-weight);
    });
  });
  return { ...equation, weights: equation.weights.map((weight, t) => (t === 0 ? 1 : weight / equation.diagonal)) };
}

/**
 * Dipoles have no net charge, so they cannot represent a flux out of a cavity, and a uniform layer of them around it
 * has no effect. Giving each of those dipoles a share of one charge in the middle of the cavity solves both problems
 * without adding unknowns.
 */
function chargeCavities({ sizes, points }: Solid, status: Uint8Array, dipoles: Combination[]): void {
  const strides = stridesOf(sizes);
  const cavities = cavitiesOf(sizes, status);
  const owners = new Map(cavities.flatMap((cavity, k) => cavity.map((index) => [index, k])));
  const layers = cavities.map((): Combination[] => []);
  points.forEach(({ at }, p) => {
    const faced = strides.flatMap((stride) =>
      [stride, -stride].map((offset) => owners.get(indexOf(at, sizes) + offset)),
    );
    for (const k of new Set(faced)) if (k !== undefined) layers[k].push(dipoles[p]);
  });
  cavities.forEach((cavity, k) => {
    const places = cavity.map((index) => placeOf(index, sizes));
    const centre = [0, 1, 2].map((axis) => places.reduce((sum, place) => sum + place[axis], 0) / places.length);
    const distances = places.map((place) =>
      place.reduce((sum, i, axis) => sum + (i - centre[axis]) * (i - centre[axis]), 0),
    );
    const middle = cavity[indexOfLeast(distances)];
    // For a ball, this makes the potential on the surface about half the mean strength.
    for (const dipole of layers[k]) {
      dipole.points.push(middle);
      dipole.weights.push(1.8 / Math.sqrt(layers[k].length));
    }
  });
}

/** An array's block in the order of the grid, which has z first. */
const turned = ({ strides: [x, y, z], ...block }: Block): Block => ({ ...block, strides: [z, x, y] });

/**
 * The factor on the tolerance. The capacitance matrix C shrinks as the diagonal of the box's equations grows, and the
 * residual shrinks with it. So once that diagonal exceeds ten times its usual value of 6, the tolerance is reduced in
 * proportion.
 */
function toleranceFactor({ sizes }: Solid, c: number): number {
  const spacings = spacingsOf(sizes);
  const diagonal = spacings.reduce((sum, h) => sum + 2 / (h * h), Math.abs(c)) * spacings[2] * spacings[2];
  return Math.min(1, 60 / diagonal);
}

/**
 * A result is rejected if the residual of the boundary equations exceeds both UNMET times the tolerance and 1/UNMET of
 * their right side. The figure is not tuned.
 */
const UNMET = 1000;

const isMet = (shortfall: Float64Array, data: Float64Array, tolerance: number): boolean =>
  rootMeanSquare(shortfall) <= Math.max(UNMET * tolerance, rootMeanSquare(data) / UNMET);

/** A problem is valid for only one call to the library. Its blocks have their axes in the order x, y, z. */
export class DipoleProblem {
  private readonly equations: Equation[];
  private readonly capacitance: Capacitance;
  private readonly solveBox: (grid: Grid) => void;
  private readonly grid: Grid;
  /** The address in the grid of each point that the boundary equations or the dipoles use. */
  private readonly cells: number[];
  private readonly own: number[];
  /**
   * The residual of the boundary equations before any dipoles are added. It is absent if this call was not given the
   * data.
   */
  private data?: Float64Array;

  /** The problem's grid is scratch, so it is good only while `use` runs. */
  static during<T>(solid: Solid, status: Uint8Array, c: number, use: (problem: DipoleProblem) => T): T {
    return inCore(() => use(new DipoleProblem(solid, status, c)));
  }

  private constructor(
    private readonly solid: Solid,
    status: Uint8Array,
    private readonly c: number,
  ) {
    const { sizes, points } = solid;
    this.equations = points.map((point) => equationAt(point, solid, c));
    const dipoles = points.map((point) => dipoleOf(point, sizes));
    chargeCavities(solid, status, dipoles);
    const list = new PointList();
    const listed = ({ points, weights }: Combination) => ({
      points: points.map((index) => list.indexOf(index)),
      weights,
    });
    const [rows, charges] = [this.equations.map(listed), dipoles.map(listed)];
    this.own = rows.map((row) => row.points[0]);
    this.capacitance = new Capacitance(list.keys.length, rows, charges);

    this.solveBox = halfSpaceSolver(sizes, c);
    const { at, pitch, plane } = (this.grid = newGrid([sizes[2], sizes[0], sizes[1]]));
    this.cells = list.keys.map((index) => placeOf(index, sizes)).map(([i, j, k]) => at + k + pitch * i + plane * j);
  }

  private sample(): Float64Array {
    const cells = heap();
    return Float64Array.from(this.cells, (at) => cells[at]);
  }

  private readonly respond = (charges: Float64Array): Float64Array => {
    const { at, plane, sizes } = this.grid;
    const cells = heap().fill(0, at, at + plane * sizes[2]);
    this.cells.forEach((cell, p) => (cells[cell] = charges[p]));
    this.solveBox(this.grid);
    return this.sample();
  };

  /** Replaces hz²·g by the box's solution for it. Returns both, at the points that take part. */
  solveForSource(source: Block): { given: Float64Array; solution: Float64Array } {
    load(turned(source), this.grid);
    const given = this.sample();
    this.solveBox(this.grid);
    store(turned(source), this.grid);
    return { given, solution: this.sample() };
  }

  /** The residual of the normal equations at `strengths`. It solves for the source, if there is one. */
  residualOf(
    strengths: Float64Array,
    boundary: (point: number, axis: number, crossing: number) => number,
    source?: Block,
  ): Float64Array {
    const forced = source && this.solveForSource(source);
    const targets = this.equations.map(
      ({ given, diagonal }, p) =>
        given.reduce(
          (sum, { axis, crossing, weight }) => sum + weight * boundary(p, axis, crossing),
          forced?.given[this.own[p]] ?? 0,
        ) / diagonal,
    );
    this.data = forced ? this.capacitance.shortfall(targets, forced.solution) : Float64Array.from(targets);
    return this.capacitance.transposeTimes(this.respond, this.shortfall(this.data, strengths));
  }

  private shortfall(data: Float64Array, strengths: Float64Array): Float64Array {
    return this.capacitance.shortfall(data, this.respond(this.capacitance.chargesOf(strengths)));
  }

  /**
   * Says whether it converged. At an eigenvalue the normal equations converge to a least-squares fit that is not a
   * solution, so that case counts as a failure.
   */
  iterate(strengths: Float64Array, residual: Float64Array, limit: number, tolerance: number): boolean {
    const { c, data } = this;
    const converged = this.descend(strengths, residual, limit, tolerance);
    if (!converged || c >= 0) return converged;
    if (data) return isMet(this.shortfall(data, strengths), data, tolerance);
    return this.meetsHardestData(strengths, Math.max(limit, strengths.length), tolerance);
  }

  private descend(strengths: Float64Array, residual: Float64Array, limit: number, tolerance: number): boolean {
    const factor = toleranceFactor(this.solid, this.c);
    return this.capacitance.iterate(this.respond, strengths, residual, limit, tolerance * factor);
  }

  /** What is left of some data once the iteration has fitted them. */
  private leftOver(data: Float64Array, limit: number, tolerance: number): Float64Array {
    const strengths = new Float64Array(data.length);
    this.descend(strengths, this.capacitance.transposeTimes(this.respond, data), limit, tolerance);
    return this.shortfall(data, strengths);
  }

  /**
   * The test for a call that was not given the data. The part of them that no dipoles can meet leaves no trace in the
   * strengths or the residual, so the test is made on the hardest data of the same size. Those are what a fit to random
   * data leaves over, which is mostly the resonant mode if there is one. It costs two more solutions.
   */
  private meetsHardestData(strengths: Float64Array, limit: number, tolerance: number): boolean {
    const count = strengths.length;
    const fitted = rootMeanSquare(this.shortfall(new Float64Array(count), strengths));
    // Data within UNMET times the tolerance would pass whatever the matrix.
    const size = Math.max(fitted, 10 * UNMET * tolerance) || 1;
    // Each mode has only 1/√count of random data, so they are enlarged by that much.
    const next = randomSequence();
    const random = strengths.map(() => next() * size * Math.sqrt(count));
    const left = this.leftOver(random, limit, tolerance);
    const scale = size / (rootMeanSquare(left) || 1);
    const hardest = left.map((value) => value * scale);
    return isMet(this.leftOver(hardest, limit, tolerance), hardest, tolerance);
  }

  /** Stores the field of the dipoles, plus the box's solution for the source. */
  storeSolution(strengths: Float64Array, result: Block, solved?: Block): void {
    this.respond(this.capacitance.chargesOf(strengths));
    if (solved) {
      const other = newGrid(this.grid.sizes);
      load(turned(solved), other);
      const cells = heap();
      for (let k = 0; k < other.plane * other.sizes[2]; k++) cells[this.grid.at + k] += cells[other.at + k];
    }
    store(turned(result), this.grid);
  }
}
