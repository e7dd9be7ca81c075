// List-directed WRITE, an item at a time, with gfortran's widths.

import type { Modes } from "./control";
import type { ItemWriter, LineSink, Scalar } from "./items";
import { KINDS, type Kind } from "./kinds";
import { realField } from "./numbers";
import type { DataEdit } from "./parse";

const MODES: Modes = { scale: 1, plus: false, blankIsZero: false };
const REAL4: DataEdit = { kind: "data", code: "G", width: 16, digits: 9, exponent: 2 };
const REAL8: DataEdit = { kind: "data", code: "G", width: 25, digits: 17, exponent: 3 };
/** The width of an integer's field, keyed by the integer's size in bytes. */
const INTEGER_WIDTHS: Record<number, number> = { 1: 4, 2: 6, 4: 11, 8: 20 };

/** Returns the field for one item. A string is enclosed in `quote`, and any such quote within it is doubled. */
export function listField(value: Scalar, type?: Kind, quote = ""): string {
  if (typeof value === "string") return quote ? quote + value.replaceAll(quote, quote + quote) + quote : value;
  if (typeof value === "boolean") return value ? "T" : "F";
  if (type?.real === false) return String(value).padStart(INTEGER_WIDTHS[type.size]);
  const single = type === KINDS.real4;
  return realField(Number(value), single ? REAL4 : REAL8, MODES, single, single ? 8 : 16);
}

/**
 * Returns the field for a complex item. In the form with an exponent, gfortran gives each part one digit more than it
 * gives a real item.
 */
export function complexField(re: number, im: number, type: Kind): string {
  const single = type === KINDS.real4;
  const part = (value: number) => realField(value, single ? REAL4 : REAL8, MODES, single).trim();
  return `(${part(re)},${part(im)})`.padStart(single ? 35 : 53);
}

export class ListWriter implements ItemWriter {
  private record = "";
  private afterString = false;

  constructor(
    private readonly lines: LineSink,
    private readonly quote = "",
  ) {}

  item(value: Scalar, type?: Kind): void {
    const isString = typeof value === "string" && !this.quote;
    this.record += (isString && this.afterString ? "" : " ") + listField(value, type, this.quote);
    this.afterString = isString;
  }

  complex(re: number, im: number, type: Kind): void {
    this.record += ` ${complexField(re, im, type)}`;
    this.afterString = false;
  }

  end(): void {
    this.lines.writeLine(this.record, true);
  }
}
