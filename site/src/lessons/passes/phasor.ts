// A complex number as an arrow.

import type { Complex } from "fishpak/textbook";
import { point } from "../drawing";

/** The path of an arrow from (x, y), with `unit` for a length of 1. One that is too short to see is left out. */
export function arrow(x: number, y: number, [re, im]: Complex, unit: number): string {
  const length = unit * Math.hypot(re, im);
  if (length < 0.3) return "";
  const [tipX, tipY] = [x + unit * re, y - unit * im];
  const head = Math.min(9, 0.42 * length);
  const barb = (side: number) => {
    const angle = Math.atan2(im, re) + side;
    return point(tipX - head * Math.cos(angle), tipY + head * Math.sin(angle));
  };
  return `M${point(x, y)}L${point(tipX, tipY)}M${barb(0.5)}L${point(tipX, tipY)}L${barb(-0.5)}`;
}
