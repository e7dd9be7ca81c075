// Operators that defeat a careless solver. With an ordinary operator in the other direction each gives a
// well-conditioned system, so a large error is the solver's own.
import type { Random } from "./random.js";
import { type Operator, operator, randomOperator } from "./separable.js";

type Family = (size: number, periodic: boolean, random: Random) => Operator;

const constant =
  (a: number, b: number, c: number): Family =>
  (size, periodic) =>
    operator(size, periodic, () => [a, b, c]);

/** A random operator with its couplings multiplied by the factors given for each row. */
const rescaled =
  (factors: (i: number, size: number) => number[]): Family =>
  (size, periodic, random) => {
    const { a, b, c } = randomOperator(size, periodic, random);
    return operator(size, periodic, (i) => [a[i] * factors(i, size)[0], b[i], c[i] * factors(i, size)[1]]);
  };

/** The stretched coordinate of the report's BLKTRI sample. Its entries span a factor of size². */
export const graded = (size: number, periodic: boolean) =>
  operator(size, periodic, (i) => {
    const [a, c] = [0.5, 1.5].map((half) => (size + 1) ** 4 / (4 * (i + 1) * (i + half)));
    return [a, -(a + c), c];
  });

const linkSign = (link: number, size: number) => ((link % size) % 3 === 0 ? -1 : 1);

export const HARD_OPERATORS: Record<string, Family> = {
  constant: constant(1, -2, 1),
  random: (size, periodic, random) => randomOperator(size, periodic, random, 0),
  graded,
  "convective, A/C = 1.5": constant(1.5, -2.5, 1),
  "convective, A/C = 10": constant(10, -11, 1),
  "convective, A/C = 0.1": constant(1, -11, 10),
  "convective and random": rescaled(() => [1, 0.1]),
  "constant, coupled backward only": constant(1, -1, 0),
  "constant, coupled forward only": constant(0, -1, 1),
  "random, coupled backward only": rescaled(() => [1, 0]),
  "constant and uncoupled": constant(0, -1, 0),
  "random and uncoupled": rescaled(() => [0, 0]),
  "some couplings zero": rescaled((i) => [i % 7 === 3 ? 0 : 1, i % 5 === 2 ? 0 : 1]),
  "identical blocks, barely coupled": (size, periodic) =>
    operator(size, periodic, (i) => [i % 8 === 0 ? 1e-9 : 1, -2, i % 8 === 7 ? 1e-9 : 1]),
  "negative couplings": rescaled(() => [-1, -1]),
  "couplings of both signs": rescaled((i, size) => [linkSign(i, size), linkSign(i + 1, size)]),
};

/** Diffusion with random conductivity and no flux through the ends. Constants are its null space, up to rounding. */
export function conservative(size: number, periodic: boolean, random: Random) {
  const conductivity = random.array(size + 1, 0.5, 1.5);
  conductivity[0] = conductivity[size] = periodic ? 1 : 0;
  return operator(size, periodic, (i) => {
    const width = random.real(0.5, 1.5);
    const [a, c] = [conductivity[i] / width, conductivity[i + 1] / width];
    return [a, -(a + c), c];
  });
}

export const scaled = ({ a, b, c, periodic }: Operator, factor: number) =>
  operator(b.length, periodic, (i) => [factor * a[i], factor * b[i], factor * c[i]]);

export const shifted = (given: Operator, shift: number) => ({ ...given, b: given.b.map((value) => value + shift) });
