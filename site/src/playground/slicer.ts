// The sliders that choose where a box is cut.

import { element } from "../dom";
import { slider } from "./fields";
import type { Frame } from "./messages";

export type Triple = [number, number, number];

/** The point, off the faces, where the solution is largest: slices through the middle are often all zero. */
function liveliestPoint({ solution, counts }: Frame): number[] {
  const at = solution.reduce((best, value, k) => (Math.abs(value) > Math.abs(solution[best]) ? k : best), 0);
  const [l, m] = counts;
  const point = [at % l, Math.floor(at / l) % m, Math.floor(at / (l * m))];
  return point.map((index, k) => Math.max(1, Math.min(counts[k] - 2, index)));
}

export class Slicer {
  readonly node = element("div", { class: "controls" });
  /** From 0 to 1 along each axis, so that the cut stays where it is when the grid changes. */
  private fractions?: number[];
  private counts: number[] = [];
  private readonly sliders;

  constructor(moved: () => void) {
    this.sliders = [..."IJK"].map((name, k) =>
      slider(`Slice ${name}`, (index) => {
        if (this.fractions) this.fractions[k] = index / (this.counts[k] - 1);
        moved();
      }),
    );
    this.node.append(...this.sliders.map(({ node }) => node));
  }

  reset(): void {
    this.fractions = undefined;
  }

  pointIn(frame: Frame): Triple {
    const { counts } = frame;
    this.fractions ??= liveliestPoint(frame).map((index, k) => index / (counts[k] - 1));
    return this.fractions.map((fraction, k) => Math.round(fraction * (counts[k] - 1))) as Triple;
  }

  show(frame: Frame): void {
    this.counts = frame.counts;
    this.node.hidden = frame.counts.length < 3;
    if (this.node.hidden) return;
    this.pointIn(frame).forEach((at, k) => this.sliders[k].show(at, frame.counts[k] - 1, `${"IJK"[k]} = ${at + 1}`));
  }
}
