// What the four HFFT routines share: the numbering of the sides, some of the tests behind INFO, and the call into the core.

import { reserveAhead, unitAxis } from "../core/compact/needs";
import type { CompactProblem, Side } from "../core/compact/problem";
import { solveCompact } from "../core/compact/solver";
import { productOf } from "../core/math/lists";
import type { Block } from "../core/grids/grid";
import type { Checks } from "../convention/checks";
import { outside } from "../convention/codes";
import { type Output, assign } from "../convention/ref";
import { returnInWork } from "../convention/work";

/** For each axis, the numbers of its lower and its upper side. */
const SIDES = [
  [3, 1],
  [2, 4],
  [6, 5],
];
const CLOSURES = ["value", "derivative", "periodic"] as const;

export class HfftCall {
  private readonly types: number[];

  /** `lines` holds NX, NY and perhaps NZ; `leading` holds LDXU and perhaps LDYU. */
  // prettier-ignore
  constructor(
    readonly check: Checks, private readonly coefu: number, readonly lines: number[], bcty: unknown, readonly iorder: number,
    private readonly leading: number[], nwork: number, private readonly info: Output,
  ) {
    check.real("COEFU", coefu);
    lines.forEach((count, d) => check.integer(`N${"XYZ"[d]}`, count));
    leading.forEach((count, d) => check.integer(`LD${"XY"[d]}U`, count));
    check.integers({ IORDER: iorder, NWORK: nwork });
    check.output("INFO", info);
    this.types = Array.from(check.integerArray("BCTY", bcty, 2 * lines.length).slice(0, 2 * lines.length));
    this.types.forEach((type, k) => check.integer(`BCTY(${k + 1})`, type));
  }

  /**
   * Returns INFO for the first fault, or 0 if there is none. The faults that all four routines share are tested first,
   * and the codes of the routine's `own` faults follow theirs.
   */
  code(own: boolean[]): number {
    const { lines, leading, iorder, types } = this;
    const faults = [
      ...lines.map((count) => count < 4),
      ...leading.map((count, d) => count < lines[d] + 2),
      iorder !== 2 && iorder !== 4,
      types.some((type) => outside(type, 1, 3)),
      lines.some((_, d) => (types[SIDES[d][0] - 1] === 3) !== (types[SIDES[d][1] - 1] === 3)),
      ...own,
    ];
    return faults.includes(true) ? assign(this.info, -1 - faults.indexOf(true)) : 0;
  }

  /** An array that is used from `margin` to `lines` along each axis, counted from 0. */
  block(name: string, array: unknown, leading: number[], margin = 0): Block {
    const { check, lines } = this;
    check.side("the largest of the numbers of grid lines", Math.max(...lines));
    check.total("the number of grid points", productOf(lines));
    const strides = [1, leading[0], leading[0] * (leading[1] ?? 0)] as const;
    const length = lines.reduce((last, count, d) => last + (count - 1) * strides[d], 1);
    return {
      values: check.reals(name, array, length),
      start: margin * (strides[0] + strides[1] + strides[2]),
      strides,
    };
  }

  private closureAt(d: number, end: number): Side["closure"] {
    return CLOSURES[this.types[SIDES[d][end] - 1] - 1];
  }

  /** Refuses a problem that cannot fit, before its data are sampled. */
  reserve(): void {
    reserveAhead(
      this.lines.map((lines, d) => unitAxis(lines, this.closureAt(d, 0), this.closureAt(d, 1))),
      this.iorder,
    );
  }

  /** `dataOn` gives the data of side k, which lies across axis d; it is not asked for a periodic side. */
  // prettier-ignore
  solve(h: number, u: Block, source: Pick<CompactProblem, "points" | "cells">, dataOn: (k: number, d: number, end: number) => Omit<Side, "closure">, work: unknown): number {
    const axes = this.lines.map((lines, d) => {
      const side = (end: number): Side => {
        const closure = this.closureAt(d, end);
        return { closure, ...(closure === "periodic" ? { values: [], leading: 0 } : dataOn(SIDES[d][end], d, end)) };
      };
      return { lines, sides: [side(0), side(1)] as [Side, Side] };
    });
    const added = solveCompact({ order: this.iorder as 2 | 4, h, lambda: this.coefu, axes, ...source }, u);
    returnInWork(work, added ?? 0, [u.values, source.cells?.values, ...axes.flatMap(({ sides }) => sides.map(({ values }) => values))]);
    return assign(this.info, added !== undefined ? 2 : this.coefu > 0 ? 1 : 0);
  }
}

/**
 * The least NWORK of HFFT3A. HFFT3 also tests a variant of this formula, in which `second` and `third` replace NY and
 * NZ in two of the factors.
 */
export const workFor3 = (nx: number, ny: number, nz: number, iorder: number, second = ny, third = nz): number =>
  Math.max((nx + 1) * (second + 1) * (iorder - 2), (nx + 3) * (third + 5) + 5 * ny + Math.trunc((nx + nz) / 2) + 15);
