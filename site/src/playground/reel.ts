// The frames that are kept of one statement's calls to a solver.

import { extentOf } from "../colour";
import { type Frame, onStride } from "./messages";

export class Reel {
  frames: Frame[] = [];
  stride = 1;
  /** The largest sizes in any frame so far, so that one colour scale serves them all. */
  readonly extents = { given: 0, solution: 0 };

  constructor(
    readonly solver: string,
    readonly line: number,
  ) {}

  get last(): Frame {
    return this.frames[this.frames.length - 1];
  }

  add(frame: Frame, stride: number): void {
    this.stride = stride;
    this.frames = [...this.frames.filter(({ call }) => onStride(call, stride)), frame];
    for (const which of ["given", "solution"] as const)
      this.extents[which] = Math.max(this.extents[which], extentOf(frame[which]));
  }

  /** The place of the last frame that is not after this call. */
  indexOf(call: number): number {
    const after = this.frames.findIndex((frame) => frame.call > call);
    return after < 0 ? this.frames.length - 1 : Math.max(0, after - 1);
  }
}
