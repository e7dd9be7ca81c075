// Round values to mark on a scale, and how a picture writes numbers.

import { range, scientific } from "../numbers";

export type Tick = readonly [value: number, text: string];

export const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

/** As `brief`, but a picture may have its own word for NaN. */
export const named = (value: number, blank: string | undefined, digits?: number): string =>
  (Number.isNaN(value) && blank) || brief(value, digits);

export function brief(value: number, digits = 3): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "NaN" : value > 0 ? "+∞" : "−∞";
  const size = Math.abs(value);
  const plain = size === 0 || (size >= 1e-3 && size < 1e5);
  const text = plain
    ? String(Number(size.toPrecision(digits)))
    : size < 1e-99 || size >= 9e99
      ? size.toExponential(digits - 1).toUpperCase()
      : scientific(size, digits - 1);
  return (value < 0 ? "−" : "") + text.replace(/\.?0*E/, "E");
}

/** The least of 1, 2 and 5 times a power of ten that is no less than `least`. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least * (1 - 1e-9)) ?? 10);
}

/** The whole numbers k for which k·step lies from low to high. */
export function multiples(step: number, low: number, high: number): number[] {
  const first = Math.ceil(low / step - 1e-4);
  const count = Math.floor(high / step + 1e-4) - first + 1;
  return Number.isFinite(count) ? range(count).map((k) => first + k) : [];
}

/** They divide the range into at most `intervals`. */
export function decimalTicks(low: number, high: number, intervals: number, leastStep = 0): Tick[] {
  const step = Math.max(leastStep, roundStep(high / intervals - low / intervals));
  const digits = clamp(Math.ceil(Math.log10(Math.max(-low, high) / step)) + 1, 2, 15);
  return multiples(step, low, high).map((k) => [k * step, brief(k * step, digits)]);
}

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

function fractionOfPi(above: number, below: number): string {
  if (above === 0) return "0";
  const common = gcd(Math.abs(above), below);
  const [top, bottom] = [Math.abs(above) / common, below / common];
  return `${above < 0 ? "−" : ""}${top === 1 ? "" : top}π${bottom === 1 ? "" : `/${bottom}`}`;
}

/** As a multiple of π, if it is a simple one. */
export function asMultipleOfPi(value: number): string | undefined {
  const parts = Math.round((24 * value) / Math.PI);
  const near = Math.abs((parts * Math.PI) / 24 - value) <= 1e-6 * Math.abs(value);
  return near && Math.abs(parts) <= 24 * 16 ? fractionOfPi(parts, 24) : undefined;
}

/** Multiples of π, if two or more will fit. */
export function angleTicks(low: number, high: number, intervals: number): Tick[] {
  const below = [24, 12, 8, 4, 2, 1].find((parts) => ((high - low) * parts) / Math.PI <= intervals + 1e-3);
  const ticks = below
    ? multiples(Math.PI / below, low, high).map((k): Tick => [(k * Math.PI) / below, fractionOfPi(k, below)])
    : [];
  return ticks.length >= 2 ? ticks : decimalTicks(low, high, intervals);
}
