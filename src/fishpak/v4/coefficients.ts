// FISHPACK 4's tests of the diagonals A, B and C. An array that is missing or too short passes these tests, because
// documented error codes come first; it is refused later. An element has two `parts` if it is COMPLEX.

import type { Values } from "../../core/runtime/copy";
import { asReals } from "../../convention/arrays";

export type Coefficients = [a: unknown, b: unknown, c: unknown];

function readable(abc: Coefficients, size: number): Values[] | undefined {
  const arrays = abc.map(asReals);
  return size > 0 && arrays.every((array) => array && array.length >= size) ? (arrays as Values[]) : undefined;
}

/** Whether, from index `first` on, some A or C differs from C(1), or some B from B(1). */
export function varies(abc: Coefficients, size: number, first: number, parts = 1): boolean {
  const [a, b, c] = readable(abc, parts * size) ?? [];
  for (let i = parts * first; a && i < parts * size; i++)
    if (a[i] !== c[i % parts] || c[i] !== c[i % parts] || b[i] !== b[i % parts]) return true;
  return false;
}

/** Whether the first A or the last C is not zero. */
export function hasOpenEnds(abc: Coefficients, size: number, parts = 1): boolean {
  const [a, , c] = readable(abc, parts * size) ?? [];
  for (let part = 0; a && part < parts; part++) if (a[part] !== 0 || c[parts * (size - 1) + part] !== 0) return true;
  return false;
}
