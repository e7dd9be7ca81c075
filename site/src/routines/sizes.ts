// The sizes that a solver takes, and the nearest to one that it refuses.

import { range } from "../numbers";

export interface SizeRule {
  /** It completes “N must be”. */
  form: string;
  allows(size: number): boolean;
}

export const atLeast = (least: number): SizeRule => ({ form: `at least ${least}`, allows: (size) => size >= least });

const without = (factor: number, size: number): number => (size % factor ? size : without(factor, size / factor));

export const SMOOTH: SizeRule = {
  form: "more than 2, with no prime factor but 2, 3 and 5",
  allows: (size) => size > 2 && without(2, without(3, without(5, size))) === 1,
};

/** 2^k − `less`, from k = 2. */
export const powerOfTwo = (less: number, when = ""): SizeRule => ({
  form: `${["a power of 2", "one less than a power of 2", "two less than a power of 2"][less]}, and at least ${4 - less}${when}`,
  allows: (size) => size + less >= 4 && without(2, size + less) === 1,
});

const allowed = ({ allows }: SizeRule, most: number) => range(most + 1).filter((size) => size > 0 && allows(size));

/** The allowed size next below and the one next above, where there is one. */
export function neighbours(rule: SizeRule, size: number, most: number): number[] {
  const all = allowed(rule, most);
  return [all.findLast((n) => n < size), all.find((n) => n > size)].filter((n) => n !== undefined);
}

/** The allowed size whose ratio to `size` is nearest to 1. */
export function nearest(rule: SizeRule, size: number, most: number): number {
  const gap = (n: number) => Math.abs(Math.log(n / size));
  return allowed(rule, most).reduce((best, n) => (gap(n) < gap(best) ? n : best));
}

/** Allowed sizes in roughly equal ratios, `through` among them if it is allowed. */
export function ladder(rule: SizeRule, through: number, most: number): number[] {
  const rungs = range(49).map((k) => through * 2 ** (k / 3 - 8));
  return [...new Set(rungs.filter((size) => size >= 4).map((size) => nearest(rule, size, most)))];
}
