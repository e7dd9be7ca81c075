// Signals for the transforms' pages. None is larger than 1.

import { arbitrary } from "../numbers";

const { PI, sin, cos, sign } = Math;

/** A signal's value at a phase from 0 to 1, given an arbitrary number from 0 to 1. At a jump it is halfway. */
type Shape = (phase: number, noise: number) => number;

const SIGNALS: Record<string, [text: string, shape: Shape]> = {
  cosine: ["Cosine", (phase) => cos(2 * PI * phase)],
  sine: ["Sine", (phase) => sin(2 * PI * phase)],
  square: ["Square wave", (phase) => sign(phase) * sign(0.5 - phase)],
  sawtooth: ["Sawtooth", (phase) => sign(phase) * (1 - 2 * phase)],
  noisy: ["Cosine in noise", (phase, noise) => 0.4 * cos(2 * PI * phase) + 0.6 * (2 * noise - 1)],
};

export const SIGNAL_CHOICES = Object.entries(SIGNALS).map(([name, [text]]) => [name, text] as const);

/** Its values at j = first, first + 1, …, where it makes `cycles` cycles between j = 0 and j = n. */
export const signal = (name: string, cycles: number, n: number, first = 0): number[] =>
  arbitrary(n).map((noise, j) => SIGNALS[name][1](((cycles * (first + j)) % n) / n, noise));
