// The colour scale of the page's pictures and of the manual's: blue below zero, red above it, and grey for no value.

export type Colour = readonly [red: number, green: number, blue: number];

const STOPS: Colour[] = [
  [5, 48, 97],
  [67, 147, 195],
  [247, 247, 247],
  [214, 96, 77],
  [103, 0, 31],
];
/** On a dark page zero is dark too, so that what stands out is still what is large. */
const DARK_STOPS: Colour[] = [
  [178, 223, 255],
  [52, 124, 190],
  [38, 42, 50],
  [200, 76, 60],
  [255, 205, 170],
];
const NO_VALUE: Colour = [150, 160, 150];

/** For a value from −1 to 1. */
export function colourOf(value: number, dark = false): Colour {
  const stops = dark ? DARK_STOPS : STOPS;
  if (Number.isNaN(value)) return NO_VALUE;
  const position = 2 * (Math.max(-1, Math.min(1, value)) + 1);
  const k = Math.min(3, Math.floor(position));
  const blend = (channel: number) =>
    Math.round(stops[k][channel] + (position - k) * (stops[k + 1][channel] - stops[k][channel]));
  return [blend(0), blend(1), blend(2)];
}

/** The largest finite size among some values. */
export function extentOf(values: ArrayLike<number>): number {
  let largest = 0;
  for (let k = 0; k < values.length; k++)
    if (Number.isFinite(values[k])) largest = Math.max(largest, Math.abs(values[k]));
  return largest;
}
