// The bay, solved by the textbook's capacitance method. Each step is taken when it is first wanted, and then kept.

import { capacitance } from "fishpak/textbook";
import { range } from "../../numbers";
import { BAY, type GridPoint, ISLAND_SHORE, MAINLAND_SHORE, NX, NY, stirring } from "./sea";

export const COAST = [...MAINLAND_SHORE, ...ISLAND_SHORE];

/** The ends of the scales. They hold every step, so that they can stay still while the steps play. */
export const LIMITS = { field: 45, coast: 30, dip: 0.8 };

const rightSide = stirring(BAY);
// The textbook's grid is the inner points alone.
const steps = capacitance(
  { y: range(NY - 2).map((j) => range(NX - 2).map((i) => rightSide[i + 1 + NX * (j + 1)])) },
  COAST.map(([i, j]) => [i - 1, j - 1]),
);
const fields: Float64Array[] = [];

function fieldAt(step: number): Float64Array {
  while (fields.length <= step) {
    const next = steps.next();
    if (next.done) throw new RangeError(`The coast has only ${COAST.length} points.`);
    const field = new Float64Array(NX * NY);
    next.value.state.forEach((row, j) => field.set(row, 1 + NX * (j + 1)));
    fields.push(field);
  }
  return fields[step];
}

/** The solution that is zero at the first `count` points of the coast. */
export const heldAtZero = (count: number): Float64Array => fieldAt(2 * count);

/** The solution for a unit charge at a point of the coast, counted from 1. */
export const responseTo = (point: number): Float64Array => fieldAt(2 * point - 1);

export const alongCoast = (u: Float64Array): number[] => COAST.map(([i, j]) => u[i + NX * j]);

/** What Δu has at a point beyond the stirring. */
export function chargeAt(u: Float64Array, [i, j]: GridPoint): number {
  const at = i + NX * j;
  return u[at - 1] + u[at + 1] + u[at - NX] + u[at + NX] - 4 * u[at] - rightSide[at];
}
