// A "wave" is an axis with constant coefficients, whose second difference a sine, cosine or Fourier transform
// diagonalises.
//
// A mode with q quarter-waves over n intervals advances by θ = πq/2n at each point, so minus its second difference is 2
// − 2cos θ = 4sin²(θ/2) times itself. The second form does not cancel for smooth modes. The symmetries at the ends
// choose the transform (compare Swarztrauber 1977), which costs O(n log n) for each line.

import { primeFactors } from "../math/factors";
import { tabulate } from "../math/lists";
import { cosTurn, sinTurn } from "../math/turn";
import type { Need } from "../runtime/memory";
import { type Kind, type Transform, planTransform, transformNeed } from "../transforms/kinds";
import { foldedOrder } from "../transforms/quarter-wave";
import { modeOrder } from "../transforms/scrambled";

/** How the unknowns continue past an end: with their sign changed, as a mirror image, or from the other end. */
export type Symmetry = "odd" | "even" | "periodic";

/** The operator coupling·(x[j−1] − 2x[j] + x[j+1]) on `size` unknowns. */
export interface Wave {
  size: number;
  coupling: number;
  lower: Symmetry;
  upper: Symmetry;
  /** Whether the symmetries are about half-way points. If not, an even end is an unknown and an odd end is not. */
  staggered: boolean;
}

export interface Basis {
  /** Gives the amplitude of each mode. If a constant is a mode it comes first, and its amplitude is the mean. */
  analyse: Transform;
  synthesise: Transform;
  /** The eigenvalue of minus the second difference, for each mode. */
  eigenvalues: Float64Array;
}

/** The analysis, the synthesis, and for n intervals, the number of quarter-waves that each mode has over the axis. */
type TransformPair = [analyse: Kind, synthesise: Kind, quarters: (n: number) => Float64Array];

const counting = (first: number, step: number) => (n: number) => tabulate(n, (k) => first + k * step);
const quarterWaves = (n: number) => foldedOrder(n).map((k) => 2 * k + 1);

/** The transforms for a grid that is not staggered, keyed by the symmetries at its lower and upper ends. */
const ON_POINTS: Record<string, TransformPair> = {
  "odd odd": ["toSineModes", "fromSineModes", (n) => modeOrder("sine", n).map((k) => 2 * k)],
  "odd even": ["toQuarterSines", "fromQuarterSines", quarterWaves],
  "even odd": ["toQuarterCosines", "fromQuarterCosines", quarterWaves],
  "even even": ["toCosineModes", "fromCosineModes", (n) => modeOrder("cosine", n).map((k) => 2 * k)],
};
const STAGGERED: Record<string, TransformPair> = {
  "odd odd": ["sineII", "sineIII", counting(2, 2)],
  "odd even": ["cosineIVFromReversed", "cosineIVToReversed", counting(1, 2)],
  "even odd": ["cosineIV", "cosineIV", counting(1, 2)],
  "even even": ["cosineII", "cosineIII", counting(0, 2)],
};
const PERIODIC: TransformPair = ["realMinus", "hermitianPlus", counting(0, 4)];

const SYMMETRIES: Symmetry[] = ["odd", "even", "periodic"];

export function waveKey({ size, coupling, lower, upper, staggered }: Wave, key: number[]): number[] {
  key.push(size, coupling, SYMMETRIES.indexOf(lower), SYMMETRIES.indexOf(upper), +staggered);
  return key;
}

/** The number of intervals from end to end. */
export function panelsOf({ size, lower, upper, staggered }: Wave): number {
  return staggered || lower === "periodic" ? size : size - 1 + +(lower === "odd") + +(upper === "odd");
}

const transformPairOf = ({ lower, upper, staggered }: Wave): TransformPair =>
  lower === "periodic" ? PERIODIC : (staggered ? STAGGERED : ON_POINTS)[`${lower} ${upper}`];

function eigenvalueOf(quarters: number, n: number): number {
  const sine = sinTurn(quarters, 8 * n);
  return 4 * sine * sine;
}

export function eigenvaluesOf(wave: Wave): Float64Array {
  const n = panelsOf(wave);
  return transformPairOf(wave)[2](n).map((quarters) => eigenvalueOf(quarters, n));
}

/**
 * The positions of the modes, from the smoothest up. Sweeping them in this order puts similar shifts in one panel, so
 * that its pivots all converge after about the same number of rows.
 */
export function smoothestFirst(wave: Wave): Float64Array {
  const { size, lower, upper } = wave;
  if (lower === "periodic") return tabulate(size, (k) => (k % 2 === 1 || k === 0 ? (k + 1) >> 1 : size - k / 2));
  const [order, fewest] = [new Float64Array(size), +(lower === "odd") + +(upper === "odd")];
  transformPairOf(wave)[2](panelsOf(wave)).forEach((quarters, place) => (order[(quarters - fewest) / 2] = place));
  return order;
}

/** The weight of a row in the sums under which the modes are orthogonal. */
export const quadratureWeight = ({ size, lower, upper, staggered }: Wave, row: number): number =>
  !staggered && ((row === 0 && lower === "even") || (row === size - 1 && upper === "even")) ? 0.5 : 1;

/** The modes from the smoothest up, without a transform: their eigenvalues, squared norms, and values at some rows. */
export function modesAt(wave: Wave, rows: number[]) {
  const { size, lower, upper, staggered } = wave;
  const n = panelsOf(wave);
  const periodic = lower === "periodic";
  const quarters = tabulate(size, (k) =>
    periodic ? 4 * ((k + 1) >> 1) : 2 * k + +(lower === "odd") + +(upper === "odd"),
  );
  const isSine = (k: number) => (periodic ? k > 0 && k % 2 === 0 : lower === "odd");
  /** In half steps from the lower point of symmetry. */
  const place = (row: number) => 2 * row + (periodic ? 0 : staggered ? 1 : lower === "odd" ? 2 : 0);
  return {
    eigenvalues: quarters.map((count) => eigenvalueOf(count, n)),
    norms: quarters.map((count) => (count % (2 * n) === 0 ? n : n / 2)),
    columns: rows.map((row) =>
      quarters.map((count, k) => (isSine(k) ? sinTurn : cosTurn)((count * place(row)) % (8 * n), 8 * n)),
    ),
  };
}

/** The arguments of `planTransform` for the analysis and for the synthesis. */
function transformsOf(wave: Wave): [kind: Kind, n: number, scale: number][] {
  const n = panelsOf(wave);
  const [forward, backward] = transformPairOf(wave);
  return [
    [forward, n, 1 / n],
    [backward, n, wave.lower === "periodic" ? 1 : 2],
  ];
}

export const basisNeeds = (wave: Wave, lanes: number): Need[] =>
  transformsOf(wave).map((transform) => transformNeed(...transform, lanes));

export function basisOf(wave: Wave): Basis {
  const [analyse, synthesise] = transformsOf(wave).map((transform) => planTransform(...transform));
  return { analyse, synthesise, eigenvalues: eigenvaluesOf(wave) };
}

/**
 * Roughly what a transform over n intervals costs beyond one of a convenient length, as a ratio. An odd length cannot
 * be halved, hence the 2. A general butterfly grows with its radix until Bluestein takes over; the 20 and the 80 are a
 * rough model of that, used only to rank axes.
 */
export function awkwardness(n: number): number {
  const largest = primeFactors(n).pop() ?? 1;
  return (n % 2 === 1 ? 2 : 1) * (largest <= 7 ? 1 : 1 + Math.min(largest, 80) / 20);
}
