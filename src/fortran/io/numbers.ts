// The output fields of numbers, as gfortran prints them.

import type { Modes } from "./control";
import { digitsBetween, digitsOf, pointOf, toPlaces } from "./decimal";
import { KINDS, type Kind, type Numeric, bitsOf } from "./kinds";
import type { DataEdit } from "./parse";

const BLANKS = Array.from({ length: 32 }, (_, count) => " ".repeat(count));

const spaces = (count: number): string => (count < BLANKS.length ? BLANKS[count] : " ".repeat(count));

/** Right-justifies text in a field, or fills the field with asterisks if the text does not fit. */
function fit(text: string, width: number): string {
  const room = width - text.length;
  if (room < 0) return width > 0 ? "*".repeat(width) : text;
  return spaces(room) + text;
}

const signOf = (value: number, plus: boolean): string => (value < 0 || Object.is(value, -0) ? "-" : plus ? "+" : "");

export const RADICES: Record<string, number> = { B: 2, O: 8, Z: 16 };

export function integerField(value: Numeric, { code, width, digits = 1 }: DataEdit, plus: boolean): string {
  const least = code === "G" ? 1 : digits;
  if (least === 0 && Number(value) === 0) return " ".repeat(Math.max(width, 1));
  const size = value < 0 ? -value : value;
  const text =
    (code === "I" || code === "G") && size < 1e15
      ? digitsOf(Number(size))
      : BigInt(size).toString(RADICES[code]).toUpperCase();
  return fit((value < 0 ? "-" : plus ? "+" : "") + text.padStart(least, "0"), width);
}

/** Under B, O and Z, a plain number is an integer if it can be one. */
function plainKind(value: number): Kind {
  if ((value | 0) === value) return KINDS.integer;
  return Number.isInteger(value) && BigInt.asIntN(64, BigInt(value)) === BigInt(value)
    ? KINDS["integer*8"]
    : KINDS.real;
}

/** B, O and Z print the bits that a value is stored as. */
export function bitsField(value: Numeric, edit: DataEdit, type = plainKind(Number(value))): string {
  return integerField(!type.real && value >= 0 ? value : bitsOf(value, type), edit, false);
}

function specialField(value: number, width: number, plus: boolean): string {
  if (Number.isNaN(value)) return fit("NaN", width);
  const sign = signOf(value, plus);
  const choices = [`${sign}Infinity`, `${sign}Inf`, ...(value > 0 ? ["Inf"] : [])];
  return width === 0 ? `${sign}Inf` : fit(choices.find((text) => text.length <= width) ?? choices[0], width);
}

/**
 * Joins the parts of a number, with a zero before the point if there is room for one. The caller still has to fit the
 * text to the width.
 */
function assemble(sign: string, whole: string, rest: string, width: number): string {
  const zero = whole === "" && (rest === "" || sign.length + rest.length + 1 < width);
  return sign + (zero ? "0" : whole) + "." + rest;
}

function fixedText(value: number, width: number, decimals: number, scale: number, plus: boolean): string {
  const number = toPlaces(value, scale + decimals);
  if (number.digits) number.point += scale;
  const whole = digitsBetween(number, 0, Math.max(number.point, 0));
  return assemble(signOf(value, plus), whole, digitsBetween(number, number.point, number.point + decimals), width);
}

/** Returns how many digits EN prints before the point, so that the exponent is a multiple of three. */
const engineering = (point: number): number => ((((point - 1) % 3) + 3) % 3) + 1;

function exponentField(
  value: number,
  { code, width, exponent }: DataEdit,
  digits: number,
  scale: number,
  plus: boolean,
): string {
  const scaled = code !== "ES" && code !== "EN";
  if (scaled && (scale <= -digits || scale > digits + 1))
    throw new RangeError(
      `FORMAT: ${code}${width}.${digits} needs a scale factor from ${1 - digits}P to ${digits + 1}P, but has ${scale}P`,
    );
  const point = pointOf(value);
  const leadingFor = (point: number) => (scaled ? scale : code === "ES" || value === 0 ? 1 : engineering(point));
  const decimals = scaled && scale > 0 ? digits - scale + 1 : digits;
  const number = toPlaces(value, leadingFor(point) + decimals - point);
  const leading = leadingFor(number.point);
  const power = value === 0 ? 0 : number.point - leading;

  const size = digitsOf(Math.abs(power));
  if (width > 0 && size.length > (exponent ?? 3)) return "*".repeat(width);
  const letter = width > 0 && exponent === undefined && size.length === 3 ? "" : code === "D" ? "D" : "E";
  const written = `${letter}${power < 0 ? "-" : "+"}${size.padStart(exponent ?? (width > 0 ? 2 : 1), "0")}`;
  const suffix = width === 0 && power === 0 ? "" : written;
  const whole = digitsBetween(number, 0, Math.max(leading, 0));
  const rest = digitsBetween(number, leading, leading + decimals) + suffix;
  return fit(assemble(signOf(value, plus), whole, rest, width), width);
}

const round = (single: boolean, value: number): number => (single ? Math.fround(value) : value);

/**
 * Returns the number of digits before the point if G prints this value as F would, and undefined if it needs an
 * exponent. The comparisons are gfortran's, made in the value's own precision, so that borderline values agree.
 */
function fixedDigits(value: number, digits: number, single: boolean): number | undefined {
  const size = Math.abs(value);
  if (size === 0) return 1;
  let limit = 1;
  for (let k = 0; k < digits; k++) limit = round(single, limit * 10);
  const shrink = round(single, 1 - 0.5 / limit);
  if (digits === 0 || size < round(single, 0.1 * shrink) || 0.5 >= round(single, limit - size)) return undefined;
  let count = 0;
  for (let power = 1; count < digits && size >= round(single, power * shrink); power = round(single, power * 10))
    count++;
  return count;
}

/**
 * Returns the field for a real number. When G needs an exponent, `exponentDigits` replaces the descriptor's number of
 * digits, because list-directed output prints one digit fewer in that form.
 */
export function realField(
  value: number,
  edit: DataEdit,
  { scale, plus }: Modes,
  single: boolean,
  exponentDigits = edit.digits,
): string {
  const { code, width, digits = 0, exponent = 2 } = edit;
  if (!Number.isFinite(value)) return specialField(value, width, plus);
  if (code === "F") return fit(fixedText(value, width, digits, scale, plus), width);
  const before = code === "G" ? fixedDigits(value, digits, single) : undefined;
  if (before === undefined || digits === 0) return exponentField(value, edit, exponentDigits ?? 0, scale, plus);
  if (width === 0) return fixedText(value, 0, digits - before, 0, plus);
  const blanks = exponent + 2;
  return fit(fixedText(value, width - blanks, digits - before, 0, plus) + spaces(blanks), width);
}

/** Returns the field for G0 or G0.d. Without d, it has enough digits to tell any two values apart. */
export function minimalWidthField(value: number, edit: DataEdit, modes: Modes, single: boolean): string {
  const digits = edit.digits || (single ? 9 : 17);
  const text = realField(
    value,
    { ...edit, digits },
    modes,
    single,
    !edit.digits && modes.scale > 0 ? digits - 1 : digits,
  );
  // A zero goes before the point if it would fit in the type's list-directed field.
  return text.length < (single ? 16 : 25) ? text.replace(/^[+-]?(?=\.)/, "$&0") : text;
}
