// The output fields of numbers, as gfortran prints them.

import type { Modes } from "./control";
import { digitsBetween, exactDecimal, rounded } from "./decimal";
import type { DataEdit } from "./parse";

/** Right-justified, or asterisks if it does not fit. */
const fit = (text: string, width: number): string =>
  width > 0 && text.length > width ? "*".repeat(width) : text.padStart(width);

const signOf = (value: number, plus: boolean): string => (value < 0 || Object.is(value, -0) ? "-" : plus ? "+" : "");

const RADICES: Record<string, number> = { B: 2, O: 8, Z: 16 };

export function integerField(value: number | bigint, { code, width, digits = 1 }: DataEdit, plus: boolean): string {
  const whole = BigInt(value);
  const least = code === "G" ? 1 : digits;
  if (least === 0 && whole === 0n) return " ".repeat(Math.max(width, 1));
  const radix = RADICES[code];
  const size = whole >= 0 ? whole : radix ? BigInt.asUintN(typeof value === "bigint" ? 64 : 32, whole) : -whole;
  const sign = radix ? "" : whole < 0 ? "-" : plus ? "+" : "";
  return fit(sign + size.toString(radix).toUpperCase().padStart(least, "0"), width);
}

function specialField(value: number, width: number, plus: boolean): string {
  if (Number.isNaN(value)) return fit("NaN", width);
  const sign = signOf(value, plus);
  const choices = [`${sign}Infinity`, `${sign}Inf`, ...(value > 0 ? ["Inf"] : [])];
  return width === 0 ? `${sign}Inf` : fit(choices.find((text) => text.length <= width) ?? choices[0], width);
}

/** A zero goes before the point if there is room for it. */
function assemble(sign: string, whole: string, rest: string, width: number): string {
  const zero = whole === "" && (rest === "" || sign.length + rest.length + 1 < width);
  return fit(`${sign}${zero ? "0" : whole}.${rest}`, width);
}

function fixedField(value: number, width: number, decimals: number, scale: number, plus: boolean): string {
  const { digits, point } = exactDecimal(value);
  const number = rounded({ digits, point: digits ? point + scale : 0 }, point + scale + decimals);
  const whole = digitsBetween(number, 0, Math.max(number.point, 0));
  return assemble(signOf(value, plus), whole, digitsBetween(number, number.point, number.point + decimals), width);
}

/** For the digits before the point in EN, given the place of the point. */
const engineering = (point: number): number => ((((point - 1) % 3) + 3) % 3) + 1;

function exponentField(
  value: number,
  { code, width, digits = 0, exponent }: DataEdit,
  scale: number,
  plus: boolean,
): string {
  const scaled = code !== "ES" && code !== "EN";
  if (scaled && (scale <= -digits || scale > digits + 1))
    throw new RangeError(
      `FORMAT: ${code}${width}.${digits} needs a scale factor from ${1 - digits}P to ${digits + 1}P, but has ${scale}P`,
    );
  const exact = exactDecimal(value);
  const leadingFor = (point: number) => (scaled ? scale : code === "ES" || value === 0 ? 1 : engineering(point));
  const decimals = scaled && scale > 0 ? digits - scale + 1 : digits;
  const number = rounded(exact, leadingFor(exact.point) + decimals);
  const leading = leadingFor(number.point);
  const power = value === 0 ? 0 : number.point - leading;

  const size = String(Math.abs(power));
  if (size.length > (exponent ?? 3)) return "*".repeat(width);
  const letter = exponent === undefined && size.length === 3 ? "" : code === "D" ? "D" : "E";
  const suffix = `${letter}${power < 0 ? "-" : "+"}${size.padStart(exponent ?? 2, "0")}`;
  const whole = digitsBetween(number, 0, Math.max(leading, 0));
  return assemble(signOf(value, plus), whole, digitsBetween(number, leading, leading + decimals) + suffix, width);
}

/** The digits before the point if G prints a value as F would. The comparisons are gfortran's, in the value's precision. */
function fixedDigits(value: number, digits: number, single: boolean): number | undefined {
  const round = single ? Math.fround : Number;
  const size = Math.abs(value);
  if (size === 0) return 1;
  let limit = 1;
  for (let k = 0; k < digits; k++) limit = round(limit * 10);
  const shrink = round(1 - 0.5 / limit);
  if (digits === 0 || size < round(0.1 * shrink) || 0.5 >= round(limit - size)) return undefined;
  let count = 0;
  for (let power = 1; count < digits && size >= round(power * shrink); power = round(power * 10)) count++;
  return count;
}

/** `exponentDigits` replaces the edit's digits when G falls back on an exponent, as list-directed output needs. */
export function realField(
  value: number,
  edit: DataEdit,
  { scale, plus }: Modes,
  single: boolean,
  exponentDigits = edit.digits,
): string {
  const { code, width, digits = 0, exponent = 2 } = edit;
  if (!Number.isFinite(value)) return specialField(value, width, plus);
  if (code === "F") return fixedField(value, width, digits, scale, plus);
  const before = code === "G" ? fixedDigits(value, digits, single) : undefined;
  if (before === undefined || digits === 0)
    return exponentField(value, { ...edit, digits: exponentDigits }, scale, plus);
  const blanks = exponent + 2;
  const field = width > blanks ? fixedField(value, width - blanks, digits - before, 0, plus) : "*";
  return field.startsWith("*") ? "*".repeat(width) : field + " ".repeat(blanks);
}
