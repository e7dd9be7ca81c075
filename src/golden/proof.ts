// How much a pass has proved.

import type { Token } from "./token";

export interface Proof {
  /** The numbers that agree, and how many of them are reals. */
  numbers: number;
  reals: number;
  /** Element k is how many of the reals, zeros aside, agree to k significant digits. */
  digits: number[];
  /** The reals that agree only because the tolerance is as large as they are. */
  excused: number;
}

const MOST_DIGITS = 17;

export class Tally {
  private readonly proof: Proof = { numbers: 0, reals: 0, digits: new Array(MOST_DIGITS + 1).fill(0), excused: 0 };

  /** Counts a token that agrees, being off by `gap` where `allowed` is allowed. */
  add({ kind, value, unit }: Token, gap: number, allowed: number): void {
    const { proof } = this;
    if (kind === "integer") proof.numbers++;
    if (kind !== "real") return;
    proof.numbers++;
    proof.reals++;
    const size = Math.abs(value);
    if (gap > 0 && allowed >= size) proof.excused++;
    if (size === 0) return;
    // Count the significant digits that the gap does not reach. If there is no gap, count all that were printed.
    let digits = 0;
    for (let place = gap > 0 ? 10 * gap : unit; 0.999 * place <= size && digits < MOST_DIGITS; place *= 10) digits++;
    proof.digits[digits]++;
  }

  merge(other: Proof): void {
    for (const name of ["numbers", "reals", "excused"] as const) this.proof[name] += other[name];
    other.digits.forEach((count, k) => (this.proof.digits[k] += count));
  }

  result(): Proof {
    return this.proof;
  }
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export function proofInWords({ numbers, reals, digits, excused }: Proof): string[] {
  if (numbers === 0) return ["No numbers were compared."];
  let half = digits.reduce((sum, count) => sum + count) / 2;
  const [fewest, median] = [digits.findIndex((count) => count > 0), digits.findIndex((count) => (half -= count) <= 0)];
  const precision = fewest < 0 ? "" : `, typically to ${counted(median, "digit")} and at worst to ${fewest}`;
  return [
    `${counted(numbers, "number")} agreed: ${counted(numbers - reals, "integer")}, and ${counted(reals, "real")}${precision}.`,
    `${excused || "None"} agreed only because the tolerance is larger than ${excused > 1 ? "they are" : "it is"}.`,
  ];
}
