// Temperton's six canonical forms of the mixed-radix transform (1982, section 2).
//
// Decimation in frequency starts from one sequence. Before the pass for a factor p there are l sequences of length p·m.
// From each, the pass takes elements a, a + m, …, transforms them, rotates output q by aq/pm of a turn, and makes it
// element a of a new sequence. The three forms differ only in where they keep these. Decimation in time is the transpose
// of each: the same steps backwards.

import { type Algorithm, Arithmetic, type Complex, complexList, tabulate } from "./arithmetic";
import { factorsFor, shortTransform } from "./short-transform";

export interface Pass {
  l: number;
  p: number;
  m: number;
}

/** Where leg j of the short transform for element a of sequence b is. */
type Place = (pass: Pass, b: number, a: number, j: number) => number;

const interleaved: Place = ({ l, m }, b, a, j) => b + l * (a + m * j);
const inPlace: Place = ({ p, m }, b, a, j) => a + m * (j + p * b);

export const LAYOUTS = {
  /** The results come out in their natural order. */
  selfSorting: { before: interleaved, after: (({ l, p }, b, a, q) => b + l * (q + p * a)) as Place, scrambled: false },
  /** One array is enough, but the results are in digit-reversed order. */
  inPlace: { before: inPlace, after: inPlace, scrambled: true },
  /** Every pass reads and writes in the same pattern. */
  pease: { before: interleaved, after: (({ l, p }, b, a, q) => q + p * (b + l * a)) as Place, scrambled: true },
};

const FORMS = {
  "self-sorting by frequency": [LAYOUTS.selfSorting, "frequency"],
  "self-sorting by time": [LAYOUTS.selfSorting, "time"],
  "Gentleman-Sande": [LAYOUTS.inPlace, "frequency"],
  "Cooley-Tukey": [LAYOUTS.inPlace, "time"],
  "Pease by frequency": [LAYOUTS.pease, "frequency"],
  "Pease by time": [LAYOUTS.pease, "time"],
} as const;

/** The name of one of Temperton's six forms, for `mixedRadix`. */
export type Form = keyof typeof FORMS;

/** The names of the six forms. */
export const forms: readonly Form[] = Object.keys(FORMS) as Form[];

export function passesOf(factors: number[]): Pass[] {
  const product = (list: number[]) => list.reduce((total, p) => total * p, 1);
  return factors.map((p, i) => ({ l: product(factors.slice(0, i)), p, m: product(factors.slice(i + 1)) }));
}

/** The frequency that ends up at a position: its digits, read the other way. */
const digitReversal = (passes: Pass[], position: number): number =>
  passes.reduce((k, { l, p, m }) => k + l * (Math.floor(position / m) % p), 0);

/**
 * Temperton's mixed-radix transform. x[k] = Σ z[j]·exp(2πi·jk/n), in one of the six forms, with a step for each pass.
 *
 * @param form Which of the six forms to run: a decimation, in time or in frequency, and a layout.
 * @param data The n complex values z. Not changed.
 * @param options `factors`, the radices of the passes, and `specialAngles`, which saves the work of the simplest
 * rotations.
 * @param options.factors In the order of the passes. By default the primes of n.
 * @param options.specialAngles Treats quarter and eighth turns as special cases.
 */
export function* mixedRadix(
  form: Form,
  data: readonly Complex[],
  options: { factors?: readonly number[]; specialAngles?: boolean } = {},
): Algorithm<Complex[]> {
  if (!Object.hasOwn(FORMS, form))
    throw new RangeError(`There is no form "${form}". The forms are ${forms.join(", ")}`);
  const [{ before, after, scrambled }, decimation] = FORMS[form];
  const byTime = decimation === "time";
  const factors = factorsFor(data.length, options.factors);
  const passes = passesOf(byTime ? factors.toReversed() : factors);
  const [read, write] = byTime ? [after, before] : [before, after];
  const ar = new Arithmetic();
  const rotate = (options.specialAngles ? ar.rotateSparingly : ar.rotate).bind(ar);

  let z = complexList(data);
  yield ar.step("The data", z);
  if (scrambled && byTime) yield ar.step("Digit reversal", (z = z.map((_, at) => data[digitReversal(passes, at)])));
  for (const pass of byTime ? passes.toReversed() : passes) {
    const { l, p, m } = pass;
    // Where reading and writing have the same places, one array serves.
    const next = read === write ? z : [...z];
    for (let b = 0; b < l; b++)
      for (let a = 0; a < m; a++) {
        const rotated = (legs: Complex[]) => legs.map((leg, q) => rotate(leg, a * q, p * m));
        const legs = tabulate(p, (j) => z[read(pass, b, a, j)]);
        const results = byTime ? shortTransform(ar, rotated(legs)) : rotated(shortTransform(ar, legs));
        results.forEach((result, q) => (next[write(pass, b, a, q)] = result));
      }
    yield ar.step(`The pass for the factor ${p}`, (z = next));
  }
  if (!scrambled || byTime) return;
  const sorted = [...z];
  z.forEach((value, at) => (sorted[digitReversal(passes, at)] = value));
  yield ar.step("Digit reversal", sorted);
}
