// The lesson's signal, its spectrum, and where each library's routine leaves the terms.

import { c06fpf, c06fqf, c06gqf, c06gsf, fft99, set99 } from "fishpak";
import { rfftf, rffti } from "fishpak/fftpack";
import { range } from "../../numbers";

/** n samples of a pulse that rises at `start`, as a fraction of the period, and dies away. It is lopsided on purpose. */
export const pulse = (n: number, start: number): number[] =>
  range(n).map((j) => {
    const t = (j / n - start + 1) % 1;
    return 5 * Math.exp(-6 * t) * (1 - Math.exp(-30 * t)) - 0.4;
  });

const onCopy =
  (routine: (x: number[], n: number) => void) =>
  (given: readonly number[]): number[] => {
    const x = [...given];
    routine(x, x.length);
    return x;
  };

export const toHermitian = onCopy((x, n) => c06fpf(1, n, x, "I", new Float64Array(2 * n), null, 0));
export const conjugated = onCopy((x, n) => c06gqf(1, n, x, 0));
export const toReal = onCopy((x, n) => c06fqf(1, n, x, "I", new Float64Array(2 * n), null, 0));

/** The real and the imaginary parts of all the terms. */
export function partsOf(x: number[]): { a: number[]; b: number[] } {
  const [a, b] = [[...x], [...x]];
  c06gsf(1, x.length, x, a, b, 0);
  return { a, b };
}

/** The sum of the waves from `first` to `last` of a Hermitian sequence, at `density` points for each sample. */
export function waves(x: number[], first: number, last: number, density = 1): number[] {
  const [n, length] = [x.length, x.length * density];
  const padded = range(length).fill(0);
  for (let k = first; k <= last; k++) {
    // In a longer sequence the term at n/2 gains a twin, so each takes half.
    padded[k] = Math.sqrt(density) * x[k] * (2 * k === n && density > 1 ? 0.5 : 1);
    if (k > 0 && 2 * k < n) padded[length - k] = Math.sqrt(density) * x[n - k];
  }
  return toReal(conjugated(padded));
}

export interface Order {
  library: string;
  routine: string;
  scale: string;
  /** Gives nothing if the routine refuses the length. */
  transform(data: readonly number[]): number[] | undefined;
}

export const NAG: Order = { library: "NAG", routine: "C06FPF", scale: "divided by √N", transform: toHermitian };

export const FFTPACK: Order = {
  library: "FFTPACK",
  routine: "RFFTF",
  scale: "not scaled",
  transform: onCopy((r, n) => {
    const wsave = new Float64Array(2 * n + 15);
    rffti(n, wsave);
    rfftf(n, r, wsave);
  }),
};

export const ECMWF: Order = {
  library: "ECMWF",
  routine: "FFT99",
  scale: "divided by N",
  transform(data) {
    const n = data.length;
    const [trigs, ifax] = [new Float64Array(2 * n), new Int32Array(10)];
    set99(trigs, ifax, n);
    if (ifax[0] === -99) return undefined;
    const a = [0, ...data, 0];
    fft99(a, null, trigs, ifax, 1, n + 2, n, 1, -1);
    return a;
  },
};

export type Term = { part: "a" | "b"; k: number };

export const nameOf = ({ part, k }: Term): string => `${part}(${k})`;

/** The term in each element of a routine's result, found by transforming one pure wave at a time. */
export function termsOf(order: Order, n: number): (Term | undefined)[] {
  const terms: (Term | undefined)[] = [];
  for (let k = 0; 2 * k <= n; k++)
    for (const part of ["a", "b"] as const) {
      const wave = range(n).map((j) => (part === "a" ? Math.cos : Math.sin)((2 * Math.PI * j * k) / n));
      const at = order.transform(wave)?.findIndex((value) => Math.abs(value) > 1e-9) ?? -1;
      if (at >= 0) terms[at] = { part, k };
    }
  return terms;
}
