// What every FISHPAK driver does once its error table has been read.

import type { Checks } from "../convention/checks";
import { type Direction, Problem, type System } from "../convention/problem";
import { type Output, assign } from "../convention/ref";
import { returnInWork } from "../convention/work";

export class Driver {
  private readonly problem: Problem;

  // prettier-ignore
  constructor(
    check: Checks, system: System, private readonly directions: Direction[], elmbda: number,
    private readonly f: unknown, leading: number[], pertrb: Output, private readonly ierror: Output,
  ) {
    this.problem = new Problem(check, system, directions, elmbda, leading, pertrb);
    check.output("IERROR", ierror);
  }

  /** Works like `finish`, but for FISHPACK 4, which also returns in W(1) the `length` that W should have. */
  finishWithLength(code: number, warning: number, w: unknown, length: number): number {
    const status = this.finish(code, warning);
    if (code || !w) return status;
    const arrays = [this.f];
    for (const direction of this.directions) arrays.push(direction[4], direction[5]);
    returnInWork(w, length, arrays);
    return status;
  }

  /** Solves unless there is an error `code`, and sets IERROR. `warning` is the routine's code for λ > 0. */
  finish(code: number, warning: number): number {
    if (code) return assign(this.ierror, code);
    this.problem.solve(this.f);
    return assign(this.ierror, this.problem.lambda > 0 ? warning : 0);
  }
}
