// What a field's values come to, and the colour that each of them is given.

import { type Colour, colourOf } from "../colour";
import { range } from "../numbers";
import { roundStep } from "./ticks";

export interface Survey {
  /** Of the finite values. If there are none, the least is above the most. */
  least: number;
  most: number;
  /** Which of NaN and the infinities occur. */
  odd: number[];
  /** The value at the ends of the colour scale. */
  extent: number;
  /** Between contours; or 0 if the field is too flat for any. */
  interval: number;
}

export function survey(values: ArrayLike<number>, given?: number): Survey {
  let [least, most] = [Infinity, -Infinity];
  const odd = new Set<number>();
  for (let k = 0; k < values.length; k++) {
    const value = values[k];
    if (!Number.isFinite(value)) odd.add(value);
    else {
      if (value < least) least = value;
      if (value > most) most = value;
    }
  }
  const isFixed = given !== undefined && given > 0 && given < Infinity;
  const extent = isFixed ? given : Math.max(0, -least, most);
  const interval = roundStep(isFixed ? extent / 16 : most / 16 - least / 16);
  return { least, most, odd: [...odd].sort(), extent, interval: interval > 1e-7 * extent ? interval : 0 };
}

export function oddColour(value: number, dark: boolean): Colour {
  if (Number.isNaN(value)) return dark ? [96, 106, 98] : [172, 180, 168];
  return value > 0 ? [255, 200, 0] : [0, 190, 130];
}

export const css = (colour: Colour): string => `rgb(${colour.join()})`;

/** As one element of a Uint32Array over an image's bytes. */
const packed = (colour: Colour) => new Uint32Array(Uint8Array.of(...colour, 255).buffer)[0];

const HALF = 256;
const [LIGHT, DARK] = [false, true].map((dark) => ({
  finite: Uint32Array.from(range(2 * HALF + 1), (k) => packed(colourOf(k / HALF - 1, dark))),
  odd: [NaN, Infinity, -Infinity].map((value) => packed(oddColour(value, dark))),
}));

/** Gives the packed colour of a value. */
export function palette({ extent }: Survey, dark: boolean): (value: number) => number {
  const { finite, odd } = dark ? DARK : LIGHT;
  const unit = extent || 1;
  return (value) =>
    Number.isFinite(value)
      ? finite[(HALF * Math.max(-1, Math.min(1, value / unit)) + HALF + 0.5) | 0]
      : odd[value > 0 ? 1 : value < 0 ? 2 : 0];
}
