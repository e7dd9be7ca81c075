// FISHPACK 4 returns in W(1) the length that its work array needs. These are the documented lengths.

import { floorLog2 } from "../core/math/factors";
import type { Values } from "../core/runtime/copy";
import { asReals } from "../fortran/arrays";

function startsWithin(w: Values, other: unknown): boolean {
  const array = typeof other === "object" ? asReals(other) : undefined;
  if (!array || Array.isArray(w) || Array.isArray(array)) return w === array;
  return (
    w.buffer === array.buffer && w.byteOffset >= array.byteOffset && w.byteOffset < array.byteOffset + array.byteLength
  );
}

/** Sets W(1), if there is one and it is not an element of one of the call's other arrays. */
export function reportLength(w: unknown, length: number, others: readonly unknown[]): void {
  const work = asReals(w);
  if (work && work.length > 0 && !others.some((other) => startsWithin(work, other))) work[0] = length;
}

/** For the routines built on reduction with constant coefficients: `columns` of length M, and one more for each level. */
export const bunemanLength = (m: number, n: number, columns: number): number => 4 * n + (columns + floorLog2(n)) * m;

/** For the routines built on BLKTRI, where the reduction has n rows. */
export function reductionLength(m: number, n: number, rows = n): number {
  const k = floorLog2(rows) + 1;
  return (k - 2) * (2 << k) + k + 5 + Math.max(2 * n, 6 * m);
}

/** For the three-dimensional routines. */
export const boxLength = (l: number, m: number, n: number, planes: number): number =>
  30 + l + m + planes * n + Math.max(l, m, n) + 7 * (((l + 1) >> 1) + ((m + 1) >> 1));
