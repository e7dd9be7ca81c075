// FISHPACK's two machine constants.

import type { WorkArray } from "../../convention/arrays";

/**
 * PIMACH: π.
 *
 * @param _dum Not referenced.
 */
export function pimach(_dum?: WorkArray): number {
  return Math.PI;
}

/**
 * EPMACH: 100 times the largest power of two whose sum with 1 rounds to 1, in double precision.
 *
 * @param _dum Not referenced.
 */
export function epmach(_dum?: WorkArray): number {
  return 50 * Number.EPSILON;
}
