// The arguments that the routines for linear systems share: three diagonals, and a block of right sides.

import type { Block } from "../core/grids/grid";
import type { Diagonals } from "../core/grids/line";
import { tabulate } from "../core/math/lists";
import type { Symmetry, Wave } from "../core/separable/wave";
import type { Checks } from "../convention/checks";

/** `suffix` completes the names of the three arrays. */
export function diagonals(
  check: Checks,
  suffix: string,
  size: number,
  cyclic: boolean,
  a: unknown,
  b: unknown,
  c: unknown,
): Diagonals {
  return {
    size,
    cyclic,
    a: check.reals(`A${suffix}`, a, size),
    b: check.reals(`B${suffix}`, b, size),
    c: check.reals(`C${suffix}`, c, size),
  };
}

/** Works like `diagonals`, for COMPLEX arrays. */
// prettier-ignore
export function complexDiagonals(check: Checks, suffix: string, size: number, cyclic: boolean, ...abc: [unknown, unknown, unknown]): Diagonals {
  const { a, b, c } = diagonals(check, suffix, 2 * size, cyclic, ...abc);
  const part = (first: number): Diagonals => {
    const of = (values: Diagonals["a"]) => tabulate(size, (i) => values[2 * i + first]);
    return { size, cyclic, a: of(a), b: of(b), c: of(c) };
  };
  return { ...part(0), imaginary: part(1) };
}

/** Checks the sizes of Y(IDIMY, N), and the scalars that go with it. */
export function checkSizes(check: Checks, m: number, n: number, idimy: number, ierror: unknown): void {
  check.integer("M", m);
  check.integer("N", n);
  check.integer("IDIMY", idimy);
  check.output("IERROR", ierror);
}

/** An element of Y has two `parts` if it is COMPLEX. */
export function rightSides(check: Checks, m: number, n: number, idimy: number, y: unknown, parts = 1): Block {
  check.side("M", m);
  check.side("N", n);
  check.total(parts === 1 ? "M·N" : "2·M·N", parts * m * n);
  return { values: check.reals("Y", y, parts * (idimy * (n - 1) + m)), start: 0, strides: [1, parts * idimy, 0] };
}

/** The symmetries at the lower and the upper end, indexed by NPEROD. */
const SYMMETRIES: Symmetry[][] = [
  ["periodic", "periodic"],
  ["odd", "odd"],
  ["odd", "even"],
  ["even", "even"],
  ["even", "odd"],
];

/** The second difference along an axis of `size` unknowns, with the boundary conditions that NPEROD gives. */
export function waveFor(nperod: number, size: number, coupling = 1, staggered = false): Wave {
  return { size, coupling, lower: SYMMETRIES[nperod][0], upper: SYMMETRIES[nperod][1], staggered };
}
