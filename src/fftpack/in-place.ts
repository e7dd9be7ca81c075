// What the routines with the arguments (N, data, WSAVE) share.

import type { RealArray } from "../convention/arrays";
import type { Checks } from "../convention/checks";
import type { Kind } from "../core/transforms/kinds";
import { transformOne } from "../core/transforms/sequences";
import { COMPLEX, type Table, checkSetUp } from "./wsave";

/** One of FFTPACK's transforms in the core's terms. */
export interface InPlace {
  table: Table;
  /** The manual's name for the data. */
  name: string;
  kind: Kind;
  scale: number;
  /**
   * What to add to FFTPACK's N to get the core's n. For a sine or cosine transform the core counts intervals, and
   * FFTPACK counts points.
   */
  offset: number;
}

export function inPlace(check: Checks, transform: InPlace, n: number, data: RealArray, wsave: RealArray): void {
  const { table, name, kind, scale, offset } = transform;
  checkSetUp(check, table, n, wsave);
  const values = check.reals(name, data, table === COMPLEX ? 2 * n : n);
  if (n + offset > 0) transformOne(kind, n + offset, scale, values);
}
