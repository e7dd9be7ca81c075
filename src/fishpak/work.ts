// FISHPACK 4 returns in W(1) the length that its work array needs. These are the documented lengths.

import { floorLog2 } from "../core/math/factors";

/**
 * The length for the routines built on Buneman's reduction: 4N, plus `columns` columns of length M and one more for
 * each level.
 */
export const bunemanLength = (m: number, n: number, columns: number): number => 4 * n + (columns + floorLog2(n)) * m;

/** The length for the routines built on BLKTRI. `rows` is the number of rows that are reduced. */
export function reductionLength(m: number, n: number, rows = n): number {
  const k = floorLog2(rows) + 1;
  return (k - 2) * (2 << k) + k + 5 + Math.max(2 * n, 6 * m);
}

/** The length for the three-dimensional routines. */
export const boxLength = (l: number, m: number, n: number, planes: number): number =>
  30 + l + m + planes * n + Math.max(l, m, n) + 7 * (((l + 1) >> 1) + ((m + 1) >> 1));
