// Where to cut an axis of awkward length, so that the pieces between the cuts have convenient sine transforms.

import { primeFactors } from "../math/factors";
import { LARGEST_RADIX } from "../transforms/mixed-radix";
import { type Wave, panelsOf } from "./wave";

/**
 * The time of a transform over n intervals, there and back, in nanoseconds for each point. The figures were fitted to
 * HWSCRT on square grids of 40 to 520 panels. They are used only to choose a method, and are fixed so that every
 * machine makes the same choice.
 */
export function transformCost(n: number): number {
  const factors = primeFactors(n);
  const passCost = (p: number) => (p === 2 ? 0.22 : p === 3 ? 0.42 : p === 5 ? 0.6 : 0.4 + 0.11 * p);
  const passes = factors.some((p) => p > LARGEST_RADIX) ? 9 : factors.reduce((sum, p) => sum + passCost(p), 0);
  // An odd length cannot be halved, and twice an odd one only once.
  return passes * (n % 4 === 0 ? 1 : n % 2 === 0 ? 2.2 : 2.6);
}

/** What the two more sweeps and the sums of a cut axis cost, in the same units. */
const CUTTING_COST = 2.75;
/** A shorter axis has too few modes to fill the panels, and a longer one would take long to search. */
const [SHORTEST, LONGEST] = [32, 1 << 16];

/** The rows to cut at, in order; or none, if the axis is better transformed whole. */
export function cutsOf(wave: Wave): number[] {
  const { size, lower, upper, staggered } = wave;
  const whole = transformCost(panelsOf(wave));
  if (size < SHORTEST || size > LONGEST || whole <= CUTTING_COST) return [];
  // Every piece must lie between rows that are zero, so an end that is not next to one is a cut.
  const first = lower === "odd" && !staggered ? -1 : 0;
  const last = upper === "even" || staggered ? size - 1 : size;
  const span = last - first;
  let best = { length: span, cost: span * transformCost(span) };
  for (let length = span - (span % 4); 4 * length >= 3 * span; length -= 4) {
    const cost = length * transformCost(length) + (span - length) * transformCost(Math.max(span - length, 1));
    if (cost < best.cost) best = { length, cost };
  }
  if (best.cost / span + CUTTING_COST >= whole) return [];
  return [...new Set([first, first + best.length, last])].filter((row) => row >= 0 && row < size);
}
