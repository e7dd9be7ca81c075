// Turns the failures of setting up a capacitance matrix into errors that say where the fault is.

import { MAX_BOUNDARY_POINTS, SingularRegion } from "../core/irregular/embedding";
import type { Mask } from "../core/irregular/mask";

/** Runs the set-up for `count` boundary points. `describe` names a point of the mask's grid as the caller would. */
export function setUp<T>(
  routine: string,
  mask: Mask,
  count: number,
  describe: (i: number, j: number) => string,
  build: () => T,
): T {
  const { i0, j0, rows, nx, rectangle } = mask;
  if (count > MAX_BOUNDARY_POINTS) {
    const [first, last] = [rows[0].start, rows[rows.length - 1].start].map((point) =>
      describe(point % nx, Math.floor(point / nx)),
    );
    throw new RangeError(
      `${routine}: the boundary, from ${first} to ${last}, has ${count} points, and the limit is ${MAX_BOUNDARY_POINTS}, ` +
        "since their dense matrix grows as the square. Use a coarser grid or a smoother boundary",
    );
  }
  try {
    return build();
  } catch (cause) {
    if (!(cause instanceof SingularRegion)) throw cause;
    const why =
      rectangle.lambda > 0
        ? `lambda = ${rectangle.lambda} is an eigenvalue of the region, or of the land beside it`
        : "the equations there are not independent";
    throw new RangeError(
      `${routine}: the capacitance matrix is singular at ${describe(i0 + cause.i, j0 + cause.j)}: ${why}`,
      { cause },
    );
  }
}
