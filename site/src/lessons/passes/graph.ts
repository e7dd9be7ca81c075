// The flow graph of a transform, as data: which places each butterfly joins, and by what rotations.
// Every rotation is a power of ω = exp(2πi/n), from 0 to n − 1.

import type { Form } from "fishpak/textbook";
import { LAYOUTS, passesOf } from "../../../../src/textbook/canonical";
import { range } from "../../numbers";

export type Layout = keyof typeof LAYOUTS;

export const TRAITS: Record<Form, { layout: Layout; byTime: boolean }> = {
  "Cooley-Tukey": { layout: "inPlace", byTime: true },
  "Gentleman-Sande": { layout: "inPlace", byTime: false },
  "self-sorting by time": { layout: "selfSorting", byTime: true },
  "self-sorting by frequency": { layout: "selfSorting", byTime: false },
  "Pease by time": { layout: "pease", byTime: true },
  "Pease by frequency": { layout: "pease", byTime: false },
};

export interface Wire {
  from: number;
  to: number;
  power: number;
  /** Which butterfly of its pass it belongs to. */
  butterfly: number;
}

/** Each place is rotated by `before`; the wires carry the values across, and add them; each sum is rotated by `after`. */
export interface Stage {
  /** None in a digit reversal. */
  radix?: number;
  before: number[];
  wires: Wire[];
  after: number[];
  /** In a digit reversal, the digits of each place on the left and on the right, the most significant first. */
  digits?: [left: number[][], right: number[][]];
}

export interface Graph {
  n: number;
  stages: Stage[];
}

/** A place in the array, after `column` stages. */
export interface Spot {
  column: number;
  place: number;
}

const product = (factors: number[]) => factors.reduce((total, p) => total * p, 1);

const digitsOf = (place: number, radices: number[]) =>
  radices.map((radix, k) => Math.floor(place / product(radices.slice(k + 1))) % radix);

const placeOf = (digits: number[], radices: number[]) =>
  digits.reduce((place, digit, k) => place * radices[k] + digit, 0);

/** Writes each place in the given radices, and sends it to the place that has those digits backwards. */
function reversal(radices: number[]): Stage {
  const places = range(product(radices));
  const backwards = radices.toReversed();
  const left = places.map((place) => digitsOf(place, radices));
  return {
    before: places.map(() => 0),
    wires: places.map((from) => ({ from, to: placeOf(left[from].toReversed(), backwards), power: 0, butterfly: 0 })),
    after: places.map(() => 0),
    digits: [left, places.map((place) => digitsOf(place, backwards))],
  };
}

/** The same stage, run from right to left. */
const mirrored = ({ radix, before, wires, after, digits }: Stage): Stage => ({
  radix,
  before: after,
  wires: wires.map((wire) => ({ ...wire, from: wire.to, to: wire.from })),
  after: before,
  digits: digits && [digits[1], digits[0]],
});

function byFrequency(layout: Layout, factors: number[]): Stage[] {
  const { before: read, after: write, scrambled } = LAYOUTS[layout];
  const n = product(factors);
  const passes = passesOf(factors).map((pass): Stage => {
    const { l, p, m } = pass;
    const [before, after] = [range(n).fill(0), range(n).fill(0)];
    const wires: Wire[] = [];
    for (let b = 0; b < l; b++)
      for (let a = 0; a < m; a++)
        for (let q = 0; q < p; q++) {
          const to = write(pass, b, a, q);
          after[to] = l * a * q;
          for (let j = 0; j < p; j++)
            wires.push({ from: read(pass, b, a, j), to, power: ((j * q) % p) * l * m, butterfly: b * m + a });
        }
    return { radix: p, before, wires, after };
  });
  return scrambled ? [...passes, reversal(factors)] : passes;
}

/** Its stages match the steps of `mixedRadix`, given the same form and factors. */
export function graphOf(form: Form, factors: number[]): Graph {
  const { layout, byTime } = TRAITS[form];
  const stages = byTime
    ? byFrequency(layout, factors.toReversed()).map(mirrored).reverse()
    : byFrequency(layout, factors);
  return { n: product(factors), stages };
}

/** The sum as it is written is one butterfly, of radix n. */
export const directSum = (n: number): Graph => graphOf("self-sorting by frequency", [n]);

/** The wires of each stage that lead to a spot, and for each input that feeds it, the total rotation on the way. */
export function routesTo({ n, stages }: Graph, { column, place }: Spot) {
  const wires: Wire[][] = [];
  let powers = new Map([[place, 0]]);
  for (let k = column - 1; k >= 0; k--) {
    const [{ before, after }, later] = [stages[k], powers];
    wires[k] = stages[k].wires.filter(({ to }) => later.has(to));
    powers = new Map(
      wires[k].map(({ from, to, power }) => [from, (before[from] + power + after[to] + (later.get(to) ?? 0)) % n]),
    );
  }
  return { wires, powers };
}
