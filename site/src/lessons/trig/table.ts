// TRIG as the library fills it, and as a drawing.

import { c06fpf } from "fishpak";
import { range } from "../../numbers";
import { BLUE, type Box, FAINT, type Look, ORANGE, PURPLE, decimal, tick, tile } from "../sketch";

/** What a call with INIT = 'I' leaves in an array of zeros. */
export function trigFor(n: number, length = 2 * n): Float64Array {
  const trig = new Float64Array(length);
  c06fpf(1, n, new Float64Array(n), "I", trig, null, 0);
  return trig;
}

/** The cosine and the sine of 2πk/n for k = 0..n − 1. TRIG has no need to hold the first pair. */
export function rootsOf(n: number): [cos: number, sin: number][] {
  const trig = trigFor(n);
  return range(n).map((k) => (k === 0 ? [1, 0] : [trig[k - 1], trig[n + k - 1]]));
}

export interface Shown {
  values: ArrayLike<number>;
  /** The N for which it was filled, or 0. */
  filled: number;
  lookAt?(place: number): Look | undefined;
}

/** The elements under their subscripts, `across` to a row, which is `pitch` high. */
export function trigTiles(box: Omit<Box, "height">, across: number, pitch: number, shown: Shown): SVGElement[] {
  const { values, filled, lookAt } = shown;
  const width = Math.min(104, box.width / across);
  return range(values.length).flatMap((place) => {
    const [x, y] = [box.x + width * (place % across), box.y + pitch * Math.floor(place / across)];
    const unset = place >= 2 * filled;
    const colour = unset ? FAINT : (place + 1) % filled === 0 ? PURPLE : place < filled ? BLUE : ORANGE;
    const text = decimal(values[place], Number.isInteger(values[place]) ? 0 : 2);
    const look = lookAt?.(place) ?? (unset ? "muted" : "plain");
    return [
      tick([x + width / 2, y + 9], place + 1),
      tile({ x, y: y + 16, width, height: pitch - 18 }, [text], colour, look),
    ];
  });
}
