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
  /** The core's n less N: it counts the intervals of a sine or cosine transform, and FFTPACK the points. */
  offset: number;
}

export function inPlace(check: Checks, transform: InPlace, n: number, data: RealArray, wsave: RealArray): void {
  const { table, name, kind, scale, offset } = transform;
  checkSetUp(check, table, n, wsave);
  const values = check.reals(name, data, table === COMPLEX ? 2 * n : n);
  if (n + offset > 0) transformOne(kind, n + offset, scale, values);
}
