// Every transform that the core offers, by name. Each works in place, and multiplies its result by `scale`.

import { type Need, reserve } from "../runtime/memory";
import { isPlanned, planFor } from "../runtime/plans";
import { complex } from "./complex";
import { typeI } from "./half-wave";
import { fromPairs, toPairs } from "./pairs";
import { type Plan, compile, layOut, needOf } from "./plan";
import { cosineIV, foldedII, foldedIII, typeII, typeIII } from "./quarter-wave";
import { halfComplex, packed, realBackward, realForward, turnOf } from "./real";
import { type ComplexRows, DATA, type Recipe, pairs, slice, sliceBoth, swapped } from "./recipe";
import { fromModes, toModes } from "./scrambled";
import { fromSeries, toSeries } from "./series";

interface Definition {
  /** A sequence has n + `extra` elements. */
  extra?: number;
  /** Whether the real and imaginary parts come in turn in one array, so that a sequence has 2n elements. */
  interleaved?: boolean;
  /** Whether it serves only one contiguous sequence at a time, as in `transformOne`. */
  lone?: boolean;
  write(recipe: Recipe, n: number, scale: number): void;
}

const X = DATA.re;

function scaledComplex(recipe: Recipe, n: number, rows: ComplexRows, scale: number): void {
  complex(recipe, n, rows, { target: rows });
  for (const part of [rows.re, rows.im]) recipe.scale(n, part, part, scale);
}

/** z[k] ← S − sign·i·exp(sign·πi·k/n)·D for k = 0..n, where S, D = z[k] ± conj z[n − k]. */
function untangle(recipe: Recipe, n: number, sign: number, scale: number): void {
  recipe.split(n + 1, DATA, DATA, scale, (k) => turnOf(k, 2 * n, sign, -scale));
}

const KINDS = {
  /** Complex, with exp(−2πi·jk/n) and exp(+2πi·jk/n). */
  complexMinus: { write: (recipe, n, scale) => scaledComplex(recipe, n, DATA, scale) },
  complexPlus: { write: (recipe, n, scale) => scaledComplex(recipe, n, swapped(DATA), scale) },
  loneComplexMinus: {
    lone: true,
    interleaved: true,
    write: (recipe, n, scale) => scaledComplex(recipe, n, pairs(X), scale),
  },
  loneComplexPlus: {
    lone: true,
    interleaved: true,
    write: (recipe, n, scale) => scaledComplex(recipe, n, swapped(pairs(X)), scale),
  },

  /** Real to half-complex, with the minus sign; and back, with either sign. */
  realMinus: { write: (recipe, n, scale) => realForward(recipe, n, X, halfComplex(n, X, scale)) },
  hermitianPlus: { write: (recipe, n, scale) => realBackward(recipe, n, halfComplex(n, X, scale), X) },
  hermitianMinus: { write: (recipe, n, scale) => realBackward(recipe, n, halfComplex(n, X, scale), X, -1) },
  realToPacked: { lone: true, write: (recipe, n, scale) => realForward(recipe, n, X, packed(n, X, scale)) },
  packedToReal: { lone: true, write: (recipe, n, scale) => realBackward(recipe, n, packed(n, X, scale), X) },
  realToSeries: { lone: true, extra: 1, write: toSeries },
  seriesToReal: { lone: true, extra: 1, write: fromSeries },

  /** The step between a complex transform with the plus sign and a real one of twice its length, and the step back. */
  untangle: {
    extra: 1,
    write(recipe, n, scale) {
      const last = sliceBoth(DATA, n);
      recipe.scale(1, DATA.re, last.re);
      recipe.scale(1, DATA.im, last.im);
      untangle(recipe, n, 1, scale);
    },
  },
  tangle: { extra: 1, write: (recipe, n, scale) => untangle(recipe, n, -1, scale) },

  realToPairs: { extra: 2, write: (recipe, n, scale) => toPairs(recipe, n, scale, false) },
  pairsToReal: { extra: 2, write: (recipe, n, scale) => fromPairs(recipe, n, scale, false) },
  wrappedToPairs: { extra: 2, write: (recipe, n, scale) => toPairs(recipe, n, scale, true) },
  pairsToWrapped: { extra: 2, write: (recipe, n, scale) => fromPairs(recipe, n, scale, true) },

  sineI: { extra: -1, write: (recipe, n, scale) => typeI(recipe, "sine", n, X, X, scale) },
  /** The same as `sineI`, with one more element at the end, which is not read and is set to zero. */
  sineIPadded: {
    write(recipe, n, scale) {
      typeI(recipe, "sine", n, X, X, scale);
      recipe.clear(1, slice(X, n - 1));
    },
  },
  cosineI: { extra: 1, write: (recipe, n, scale) => typeI(recipe, "cosine", n, X, X, scale) },
  sineII: { write: (recipe, n, scale) => typeII(recipe, "sine", n, X, X, scale) },
  cosineII: { write: (recipe, n, scale) => typeII(recipe, "cosine", n, X, X, scale) },
  sineIII: { write: (recipe, n, scale) => typeIII(recipe, "sine", n, X, X, scale) },
  cosineIII: { write: (recipe, n, scale) => typeIII(recipe, "cosine", n, X, X, scale) },
  /** For solvers: the same, but with the spectrum in the order of scrambled.ts. */
  toSineModes: { extra: -1, write: (recipe, n, scale) => toModes(recipe, "sine", n, X, X, scale) },
  fromSineModes: { extra: -1, write: (recipe, n, scale) => fromModes(recipe, "sine", n, X, X, scale) },
  toCosineModes: { extra: 1, write: (recipe, n, scale) => toModes(recipe, "cosine", n, X, X, scale) },
  fromCosineModes: { extra: 1, write: (recipe, n, scale) => fromModes(recipe, "cosine", n, X, X, scale) },
  toQuarterSines: { write: (recipe, n, scale) => foldedIII(recipe, "sine", n, X, X, scale) },
  fromQuarterSines: { write: (recipe, n, scale) => foldedII(recipe, "sine", n, X, X, scale) },
  toQuarterCosines: { write: (recipe, n, scale) => foldedIII(recipe, "cosine", n, X, X, scale) },
  fromQuarterCosines: { write: (recipe, n, scale) => foldedII(recipe, "cosine", n, X, X, scale) },

  cosineIV: { write: (recipe, n, scale) => cosineIV(recipe, n, X, X, scale) },
  /** Type IV with its input, or its output, in reverse order: a sine transform, but for signs. */
  cosineIVFromReversed: { write: (recipe, n, scale) => cosineIV(recipe, n, slice(X, n - 1, -1), X, scale) },
  cosineIVToReversed: { write: (recipe, n, scale) => cosineIV(recipe, n, X, slice(X, n - 1, -1), scale) },
} satisfies Record<string, Definition>;

export type Kind = keyof typeof KINDS;

export interface Transform extends Plan {
  /** Elements in a sequence. */
  rows: number;
}

function rowsOf(kind: Kind, n: number): number {
  const { extra = 0, interleaved }: Definition = KINDS[kind];
  return interleaved ? 2 * n : n + extra;
}

function recipeOf(kind: Kind, n: number, scale: number): Recipe {
  const { lone = false, write }: Definition = KINDS[kind];
  return layOut((recipe) => {
    recipe.lone = lone;
    write(recipe, n, scale);
  });
}

/** The memory needed to plan a transform, if it is not cached yet, and to run it as `planTransform` describes. */
export function transformNeed(kind: Kind, n: number, scale: number, lanes: number, arrays = 0): Need {
  const need = needOf(recipeOf(kind, n, scale), lanes, arrays * rowsOf(kind, n));
  return isPlanned(kind, [n, scale]) ? { ...need, persistent: 0 } : need;
}

/**
 * Returns the plan for a transform. A new plan first reserves the memory to run on `lanes` sequences, and to copy a
 * panel of them from `arrays` arrays.
 */
export function planTransform(kind: Kind, n: number, scale: number, lanes = 1, arrays = 0): Transform {
  return planFor(kind, [n, scale], () => {
    const [recipe, rows] = [recipeOf(kind, n, scale), rowsOf(kind, n)];
    reserve(0, [needOf(recipe, lanes, arrays * rows)]);
    const { program, end, scratchRows, panel } = compile(recipe);
    return { program, end, scratchRows, panel, rows };
  });
}
