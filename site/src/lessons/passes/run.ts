// Runs the textbook's transform on a single wave, and counts its work.

import { type Complex, finish, mixedRadix } from "fishpak/textbook";
import { primeFactors } from "../../../../src/core/math/factors";
import { range } from "../../numbers";

export const turned = ([re, im]: Complex, turns: number): Complex => {
  const [cos, sin] = [Math.cos(2 * Math.PI * turns), Math.sin(2 * Math.PI * turns)];
  return [re * cos - im * sin, re * sin + im * cos];
};

/** Its transform is n at k, and zero elsewhere. */
export const wave = (n: number, k: number): Complex[] => range(n).map((j) => turned([1, 0], -((j * k) % n) / n));

export function factorsOf(n: number, order: string): number[] {
  const primes = primeFactors(n);
  if (order === "falling") return primes.reverse();
  const fours = order === "fours" ? primes.filter((p) => p === 2).length >> 1 : 0;
  return [...range(fours).fill(4), ...primes.slice(2 * fours)];
}

/** Real operations: n² complex products, and n − 1 complex additions for each of n sums. */
export const directCounts = (n: number) => ({ additions: 4 * n * n - 2 * n, multiplications: 4 * n * n });

export const total = (counts: { additions: number; multiplications: number }) =>
  counts.additions + counts.multiplications;

const costs = new Map<string, number>();

/** The real operations of a whole transform, which are the same in every form. */
export function costOf(n: number, order: string): number {
  const key = `${n} ${order}`;
  const cost =
    costs.get(key) ?? total(finish(mixedRadix("Cooley-Tukey", wave(n, 0), { factors: factorsOf(n, order) })).counts);
  costs.set(key, cost);
  return cost;
}
