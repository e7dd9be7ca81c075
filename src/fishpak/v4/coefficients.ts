// FISHPACK 4's tests of the diagonals A, B and C. Arrays that are missing or short pass, and are refused later.

import type { Values } from "../../core/runtime/copy";
import { asReals } from "../../convention/arrays";

export type Coefficients = [a: unknown, b: unknown, c: unknown];

function readable(abc: Coefficients, size: number): Values[] | undefined {
  const arrays = abc.map(asReals);
  return size > 0 && arrays.every((array) => array && array.length >= size) ? (arrays as Values[]) : undefined;
}

/** Whether, from index `first` on, some A or C differs from C(1), or some B from B(1). */
export function varies(abc: Coefficients, size: number, first: number): boolean {
  const [a, b, c] = readable(abc, size) ?? [];
  for (let i = first; a && i < size; i++) if (a[i] !== c[0] || c[i] !== c[0] || b[i] !== b[0]) return true;
  return false;
}

/** Whether the first A or the last C is not zero. */
export function hasOpenEnds(abc: Coefficients, size: number): boolean {
  const [a, , c] = readable(abc, size) ?? [];
  return a !== undefined && (a[0] !== 0 || c[size - 1] !== 0);
}
