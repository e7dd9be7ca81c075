// What the routines for M sequences share: the tests behind IFAIL = 1 to 5, TRIG, and the call into the core.

import type { Kind } from "../core/transforms/kinds";
import { middleIndex, transformSequences } from "../core/transforms/sequences";
import type { Checks } from "../convention/checks";
import { fail } from "../convention/ifail";
import { type Output, assign } from "../convention/ref";
import { badInit, badTrig, fillTrig, isInit, recordsLength } from "./trig";

export const tooSmall = (name: string, value: number, least = 1): string =>
  `${name} = ${value}, but it must be at least ${least}.`;

/** Reports IFAIL = 1 or 2, or returns 0. */
export function sizeCode(check: Checks, m: number, n: number, ifail: Output): number {
  check.integer("M", m);
  check.integer("N", n);
  check.output("IFAIL", ifail);
  if (m < 1) return fail(check.routine, ifail, 1, tooSmall("M", m));
  return n < 1 ? fail(check.routine, ifail, 2, tooSmall("N", n)) : 0;
}

export class Multiple {
  private readonly letter: string;
  /** The IFAIL that has been reported, or 0. */
  readonly code: number;

  constructor(
    private readonly check: Checks,
    private readonly m: number,
    private readonly n: number,
    init: string,
    private readonly trig: unknown,
    private readonly ifail: Output,
  ) {
    this.letter = check.letter("INIT", init);
    this.code = sizeCode(check, m, n, ifail);
    if (this.code) return;
    if (!isInit(this.letter)) this.code = fail(check.routine, ifail, 3, badInit(init));
    else if (this.letter !== "I" && !recordsLength(check, "TRIG", n, trig))
      this.code = fail(check.routine, ifail, 5, badTrig(this.letter, "N", "TRIG"));
  }

  /** Transforms X, or X + iY, unless an error has been reported. Each sequence takes up `length` elements. */
  transform(kind: Kind, scale: number, data: readonly unknown[], length = this.n): number {
    const { check, m, n } = this;
    if (this.code) return this.code;
    check.side("N", n);
    check.total("M·N", m * n);
    const x = check.reals("X", data[0], m * length);
    const y = data.length > 1 ? check.reals("Y", data[1], m * length) : null;
    const trig = check.reals("TRIG", this.trig, 2 * n);
    transformSequences(kind, n, scale, x, y, middleIndex(m, length, 1));
    if (this.letter === "I") fillTrig(n, trig);
    return assign(this.ifail, 0);
  }
}
