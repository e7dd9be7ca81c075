// An axis with constant coefficients, whose second difference a sine, cosine or Fourier transform diagonalises.

import { primeFactors } from "../math/factors";
import { sinTurn } from "../math/turn";
import { type Kind, type Transform, planTransform } from "../transforms/kinds";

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
  /** Of minus the second difference, for each mode. */
  eigenvalues: number[];
}

/** By lower and upper symmetry: analysis, synthesis, and the quarter-waves that the first mode has over the axis. */
const ON_POINTS: Record<string, [Kind, Kind, number]> = {
  "odd odd": ["sineI", "sineI", 2],
  "odd even": ["sineIII", "sineII", 1],
  "even odd": ["cosineIII", "cosineII", 1],
  "even even": ["cosineI", "cosineI", 0],
};
const STAGGERED: Record<string, [Kind, Kind, number]> = {
  "odd odd": ["sineII", "sineIII", 2],
  "odd even": ["cosineIVFromReversed", "cosineIVToReversed", 1],
  "even odd": ["cosineIV", "cosineIV", 1],
  "even even": ["cosineII", "cosineIII", 0],
};

const SYMMETRIES: Symmetry[] = ["odd", "even", "periodic"];

export function waveKey({ size, coupling, lower, upper, staggered }: Wave, key: number[]): number[] {
  key.push(size, coupling, SYMMETRIES.indexOf(lower), SYMMETRIES.indexOf(upper), +staggered);
  return key;
}

/** The number of intervals from end to end. */
function panelsOf({ size, lower, upper, staggered }: Wave): number {
  return staggered || lower === "periodic" ? size : size - 1 + +(lower === "odd") + +(upper === "odd");
}

export function basisOf(wave: Wave): Basis {
  const n = panelsOf(wave);
  const periodic = wave.lower === "periodic";
  const [forward, backward, lowest]: [Kind, Kind, number] = periodic
    ? ["realMinus", "hermitianPlus", 0]
    : (wave.staggered ? STAGGERED : ON_POINTS)[`${wave.lower} ${wave.upper}`];
  const eigenvalues = Array.from({ length: wave.size }, (_, k) => {
    const sine = sinTurn(periodic ? 4 * k : 2 * k + lowest, 8 * n);
    return 4 * sine * sine;
  });
  const analyse = planTransform(forward, n, 1 / n);
  return { analyse, synthesise: planTransform(backward, n, periodic ? 1 : 2), eigenvalues };
}

/** Roughly what a transform over n intervals costs beyond one of a convenient length, as a ratio. */
export function awkwardness(n: number): number {
  const largest = primeFactors(n).pop() ?? 1;
  return (n % 2 === 1 ? 2 : 1) * (largest <= 7 ? 1 : 1 + Math.min(largest, 80) / 20);
}
