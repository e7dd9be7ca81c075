// Formatted READ.

import { integerOf, logicalOf, realOf } from "./constants";
import { type Modes, type Transfer, runFormat } from "./control";
import { quoted } from "./errors";
import type { DataEdit } from "./parse";
import type { Records } from "./records";

export type FieldValue = number | string | boolean;

const RADICES: Record<string, number> = { I: 10, B: 2, O: 8, Z: 16 };

/** A field with no digits is zero. */
function numberOf(field: string, { code, digits }: DataEdit, { scale, blankIsZero }: Modes): number | undefined {
  const text = field.replace(/^ +/, "").replaceAll(" ", blankIsZero ? "0" : "");
  if (code in RADICES) return text === "" ? 0 : integerOf(text, RADICES[code]);
  return /^[+-]?\.?$/.test(text) ? 0 : realOf(text, digits, scale);
}

class FormattedStatement implements Transfer {
  readonly values: FieldValue[] = [];
  position = 0;
  private record = "";

  constructor(
    private readonly records: Records,
    private readonly count: number,
  ) {
    this.nextRecord();
  }

  nextRecord(): void {
    this.record = this.records.next(this.values.length, this.count);
    this.position = 0;
  }

  text(text: string, hollerith: boolean): void {
    if (!hollerith && text !== "")
      throw new SyntaxError(`A FORMAT for input cannot hold the quoted text ${quoted(text)}`);
    this.position += text.length;
  }

  item(edit: DataEdit, index: number, modes: Modes): void {
    const { code, width } = edit;
    const start = this.position;
    if (code === "A") {
      const text = this.record.slice(start, width ? start + width : undefined).padEnd(width);
      this.values.push(this.records.certain(start, text));
      this.position += text.length;
      return;
    }
    if (width === 0) throw new SyntaxError(`A FORMAT for input needs a positive width, but has ${code}0`);
    // A comma ends a field early.
    const [field, ...rest] = this.record.slice(start, start + width).split(",", 2);
    this.position += rest.length > 0 ? field.length + 1 : width;
    const value = code === "L" ? logicalOf(field.trimStart()) : numberOf(field, edit, modes);
    if (value === undefined)
      throw this.records.badItem(
        start,
        index,
        `${code === "L" ? "T or F" : code in RADICES ? "an integer" : "a number"} for ${code}${width}`,
        field,
      );
    this.values.push(value);
  }
}

export function readFormatted(records: Records, specification: string, count: number): FieldValue[] {
  const statement = new FormattedStatement(records, count);
  runFormat(specification, count, statement);
  return statement.values;
}
