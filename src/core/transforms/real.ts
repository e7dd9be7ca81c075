// Transforms between a real sequence and its half-complex spectrum.
//
// An even length takes its even and odd elements as one complex sequence of half the length (Singleton 1969). An odd
// length is a complex transform with no imaginary part. Either way two sequences never share a transform.
//
// Both cost O(n log n), an odd length about twice as much as an even one. Every sine and cosine transform but the even
// type IV comes here.

import { type Complex, conjugate, times } from "../math/complex";
import { cosTurn, sinTurn } from "../math/turn";
import { complex } from "./complex";
import { type ComplexRows, type Recipe, type Rows, pairs, partsOf, slice, sliceBoth, swapped } from "./recipe";

/** Where a spectrum is stored, and the factor by which each term is multiplied on its way in or out. */
export interface Spectrum {
  /** The real terms: k = 0, and for even n, k = n/2. */
  first: Rows;
  firstGain: number;
  middle: Rows;
  middleGain: number;
  /** The complex terms, from k = 1. */
  terms: ComplexRows;
  gain: number | ((k: number) => Complex);
}

/** The order a₀, a₁, …, b₂, b₁, with one real gain. */
export function halfComplex(n: number, rows: Rows, gain: number): Spectrum {
  const terms = { re: slice(rows, 1), im: slice(rows, n - 1, -1) };
  return { first: rows, firstGain: gain, middle: slice(rows, n >> 1), middleGain: gain, terms, gain };
}

/** The order a₀, a₁, b₁, a₂, b₂, …, with one real gain. */
export function packed(n: number, rows: Rows, gain: number): Spectrum {
  return {
    first: rows,
    firstGain: gain,
    middle: slice(rows, n - 1),
    middleGain: gain,
    terms: pairs(slice(rows, 1)),
    gain,
  };
}

/** The factors 1 ± i·exp(2πi·k/n) that separate the spectra of the even and the odd elements, and join them. */
function splitters(k: number, n: number, scale = 1): [plus: Complex, minus: Complex] {
  const [cos, sin] = [cosTurn(k, n), sinTurn(k, n)];
  return [
    [scale * (1 - sin), scale * cos],
    [scale * (1 + sin), -scale * cos],
  ];
}

/** The factor sign·i·exp(sign·2πi·k/n) on the difference of mirrored terms. */
export const turnOf = (k: number, n: number, sign: number, scale: number): Complex => [
  -scale * sinTurn(k, n),
  sign * scale * cosTurn(k, n),
];

const gainOf = ({ gain }: Spectrum, k: number): Complex => (typeof gain === "number" ? [gain, 0] : gain(k));

/** A real sequence; or, if its length is even, its even and its odd elements apart. */
export type RealRows = Rows | ComplexRows;

/** Stores gain(k)·Σ x[j]·exp(−2πi·jk/n). It releases `source`, which may overlap `target`. */
export function realForward(recipe: Recipe, n: number, source: RealRows, target: Spectrum): void {
  const half = n >> 1;
  let z: ComplexRows;
  if (n % 2 === 1 && "store" in source) {
    const padded = recipe.borrowComplex(n);
    recipe.scale(n, source, padded.re);
    recipe.clear(n, padded.im);
    z = complex(recipe, n, padded, { outputs: half + 1 });
    recipe.scale(1, z.re, target.first, target.firstGain);
    recipe.rotate(half, sliceBoth(z, 1), target.terms, (k) => gainOf(target, k + 1));
  } else {
    z = complex(recipe, half, "store" in source ? pairs(source) : source);
    recipe.mix(
      1,
      partsOf(z),
      [target.first, target.middle],
      [target.firstGain, target.firstGain, target.middleGain, -target.middleGain],
    );
    const { gain: plain } = target;
    if (typeof plain === "number")
      recipe.split(half - 1, sliceBoth(z, 1), target.terms, plain / 2, (k) => turnOf(k + 1, n, -1, plain / 2));
    else
      recipe.reflect(half - 1, sliceBoth(z, 1), target.terms, (k) => {
        const [plus, minus] = splitters(-(k + 1), n, 1 / 2);
        const gain = gainOf(target, k + 1);
        return [times(gain, minus), times(gain, plus)];
      });
  }
  if ("store" in source) recipe.release(source);
  recipe.release(z.re, z.im);
}

/**
 * Stores Σ X[k]·exp(sign·2πi·jk/n) over the whole spectrum, where X[k] is gain(k) times the stored term.
 * The minus sign needs a gain that is a plain number. Returns `target`, or else scratch rows that are the caller's to release.
 */
export function realBackward(
  recipe: Recipe,
  n: number,
  source: Spectrum,
  target: Rows | undefined,
  sign = 1,
): RealRows {
  const half = n >> 1;
  const signed = (rows: ComplexRows) => (sign > 0 ? swapped(rows) : rows);
  if (n % 2 === 1) {
    // Each term and its conjugate add up to twice the real part of the term.
    const z = recipe.borrowComplex(n);
    recipe.scale(1, source.first, z.re, source.firstGain);
    recipe.clear(1, z.im);
    recipe.rotate(half, source.terms, sliceBoth(z, 1), (k) => times([2, 0], gainOf(source, k + 1)));
    const sums = signed(complex(recipe, n, signed(z), { inputs: half + 1 }));
    recipe.release(sums.im);
    if (!target) return sums.re;
    recipe.scale(n, sums.re, target);
    recipe.release(sums.re);
    return target;
  }
  const z = recipe.lone ? pairs(recipe.borrow(n)) : recipe.borrowComplex(half);
  const { firstGain, middleGain, gain } = source;
  recipe.mix(1, [source.first, source.middle], partsOf(z), [firstGain, middleGain, firstGain, -middleGain]);
  if (typeof gain === "number")
    recipe.split(half - 1, source.terms, sliceBoth(z, 1), gain, (k) => turnOf(sign * (k + 1), n, 1, gain));
  else
    recipe.reflect(half - 1, source.terms, sliceBoth(z, 1), (k) => {
      const [plus, minus] = splitters(k + 1, n);
      return [times(plus, gainOf(source, k + 1)), times(minus, conjugate(gainOf(source, half - k - 1)))];
    });
  const result = signed(complex(recipe, half, signed(z), { target: target && signed(pairs(target)) }));
  return target ?? result;
}
