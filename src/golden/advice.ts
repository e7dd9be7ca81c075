// Advice for a failed comparison: the smallest tolerances that would pass, and how the difference grows.

import type { Token } from "./token";

export interface Advice {
  /** The smallest `rel`, and the smallest `scale`, that would pass, to two digits. Absent where none would. */
  rel?: number;
  scale?: number;
  /**
   * Where a difference first goes beyond the last place, and where it has grown tenfold each time. `size` is its
   * fraction of the largest magnitude in its column or record.
   */
  growth: { line: number; size: number }[];
}

export const brief = (value: number): number => Number(value.toPrecision(3));

/**
 * Rounds a tolerance up to two digits, with a small margin so that rounding cannot fail the comparison that uses it.
 */
function roundedUp(value: number): number | undefined {
  if (!(value > 0 && value < Infinity)) return undefined;
  const [digits, power] = (value * (1 + 1e-9)).toExponential().split("e");
  return Number(`${Math.ceil(10 * Number(digits))}e${Number(power) - 1}`);
}

export class Adviser {
  private rel = 0;
  private scale = 0;
  private curable = 0;
  private readonly growth: Advice["growth"] = [];

  /**
   * Records a real that differs by more than one unit in its last place. `curable` is true if it failed and a larger
   * tolerance would make it pass.
   */
  see({ value, line }: Token, gap: number, largest: number, curable: boolean): void {
    const size = gap / largest;
    if (size < Infinity && size > 10 * (this.growth.at(-1)?.size ?? 0)) this.growth.push({ line, size: brief(size) });
    if (!curable) return;
    this.curable++;
    this.rel = Math.max(this.rel, gap / Math.abs(value));
    this.scale = Math.max(this.scale, size);
  }

  result(differences: number): Advice {
    const { growth } = this;
    return differences > this.curable ? { growth } : { rel: roundedUp(this.rel), scale: roundedUp(this.scale), growth };
  }
}

/** Puts the advice into sentences. `term` is "line" for a listing, and "record" for an unformatted file. */
export function inWords(advice: Advice, term: string): string[] {
  const flags = (["rel", "scale"] as const).flatMap((name) => {
    const value = advice[name];
    return value ? `--${name} ${value.toExponential()}` : [];
  });
  const lines = flags.length ? [`It would pass with ${flags.join(", or with ")}.`] : [];
  const steps = advice.growth.map(({ line, size }) => `${size.toExponential(0)} at ${term} ${line}`);
  if (steps.length === 0) return lines;
  const course = steps.length > 6 ? [...steps.slice(0, 4), "...", steps.at(-1)] : steps;
  return [
    flags.length ? lines[0] : "No --rel or --scale would pass.",
    `Beside the values around it, the difference starts as ${course.join(", then ")}.`,
  ];
}
