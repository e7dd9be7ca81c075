// The call that both generations of BLKTRI and CBLKTR make, once their error tables have been read.

import { prepareTwoLines, solveTwoLines } from "../core/separable/systems";
import { canReduce } from "../core/reduction/solver";
import type { Checks } from "../convention/checks";
import { checkSizes, complexDiagonals, diagonals, rightSides } from "./system";

export type Direction = readonly [notPeriodic: number, size: number, a: unknown, b: unknown, c: unknown];

export class BlockSystem {
  constructor(
    private readonly check: Checks,
    private readonly iflg: number,
    private readonly alongJ: Direction,
    private readonly alongI: Direction,
    private readonly idimy: number,
    ierror: unknown,
  ) {
    check.integer("IFLG", iflg);
    check.integer("NP", alongJ[0]);
    check.integer("MP", alongI[0]);
    checkSizes(check, alongI[1], alongJ[1], idimy, ierror);
  }

  /** Prepares or solves, as IFLG says. `complex` means that Y and the diagonals along I are complex. */
  run(y: unknown, complex = false): "done" | "opposite signs" | "failed" {
    const { check } = this;
    const [np, n, an, bn, cn] = this.alongJ;
    const [mp, m, am, bm, cm] = this.alongI;
    check.side("N", n);
    const second = diagonals(check, "N", n, np === 0, an, bn, cn);
    if (!canReduce(second)) return "opposite signs";
    if (this.iflg === 0) return prepareTwoLines(m, second, complex) ? "done" : "failed";
    const block = rightSides(check, m, n, this.idimy, y, complex ? 2 : 1);
    const first = (complex ? complexDiagonals : diagonals)(check, "M", m, mp === 0, am, bm, cm);
    return solveTwoLines(first, second, block) ? "done" : "failed";
  }
}
