// Formatted READ.

import { logicalOf, realOf, wholeOf } from "./constants";
import { type Modes, type Transfer, runFormat } from "./control";
import { quoted } from "./errors";
import { KINDS, type Kind, type KindName, type Numeric, fromBits, kindNamed } from "./kinds";
import type { DataEdit } from "./parse";
import type { Records } from "./records";

export type FieldValue = number | string | boolean;

export type FieldType = KindName | "logical" | "character";

export const isFieldType = (name: string): boolean => name === "logical" || name === "character" || !!kindNamed(name);

type TypeOf = (item: number) => FieldType | undefined;

/** The descriptor that does the work for an item, or undefined if `code` is not for its type. */
function codeFor(code: DataEdit["code"], type?: FieldType): DataEdit["code"] | undefined {
  if (type === undefined) return code;
  const suitable: DataEdit["code"][] =
    type === "character"
      ? ["A"]
      : type === "logical"
        ? ["L"]
        : KINDS[type].real
          ? ["F", "E", "D", "ES", "EN", "B", "O", "Z"]
          : ["I", "B", "O", "Z"];
  return code === "G" ? suitable[0] : suitable.find((other) => other === code);
}

/** B, O and Z give the bits of an item, and I its value. Either must fit. */
function stored(whole: bigint, code: string, kind?: Kind): Numeric | undefined {
  if (!kind) return Number.isSafeInteger(Number(whole)) ? Number(whole) : undefined;
  const bits = 8 * kind.size;
  const fits =
    code === "I" ? BigInt.asIntN(bits, whole) === whole : (whole < 0 ? -whole : whole) >> BigInt(bits) === 0n;
  return fits ? fromBits(whole, kind) : undefined;
}

/** A field with no digits is zero. */
function numberOf(field: string, { code, digits }: DataEdit, modes: Modes, kind?: Kind): Numeric | undefined {
  const text = field.replace(/^ +/, "").replaceAll(" ", modes.blankIsZero ? "0" : "");
  if ("IBOZ".includes(code)) {
    const whole = wholeOf(text || "0", code);
    return whole === undefined ? undefined : stored(whole, code, kind);
  }
  const value = /^[+-]?\.?$/.test(text) ? 0 : realOf(text, digits, modes.scale);
  return value !== undefined && kind === KINDS.real4 ? Math.fround(value) : value;
}

class FormattedStatement implements Transfer {
  readonly values: (FieldValue | bigint)[] = [];
  position = 0;
  private record = "";

  constructor(
    private readonly records: Records,
    private readonly count: number,
    private readonly typeOf: TypeOf,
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
    const { width } = edit;
    const type = this.typeOf(index);
    const code = codeFor(edit.code, type);
    if (!code) throw new TypeError(`Input item ${index + 1} is of type ${type}, which ${edit.code} cannot read`);
    if (width === 0 && edit.code !== "A")
      throw new SyntaxError(`A FORMAT for input needs a positive width, but has ${edit.code}0`);
    const start = this.position;
    if (code === "A") {
      const text = this.record.slice(start, width ? start + width : undefined).padEnd(width);
      this.values.push(this.records.certain(start, text));
      this.position += text.length;
      return;
    }
    // A comma ends a field early.
    const [field, ...rest] = this.record.slice(start, start + width).split(",", 2);
    this.position += rest.length > 0 ? field.length + 1 : width;
    const value =
      code === "L" ? logicalOf(field.trimStart()) : numberOf(field, { ...edit, code }, modes, type && kindNamed(type));
    if (value === undefined)
      throw this.records.badItem(
        start,
        index,
        `${code === "L" ? "T or F" : "IBOZ".includes(code) ? "an integer" : "a number"} for ${edit.code}${width}${type ? ` that fits the type ${type}` : ""}`,
        field,
      );
    this.values.push(value);
  }
}

export function readFormatted(records: Records, specification: string, count: number, typeOf: TypeOf) {
  const statement = new FormattedStatement(records, count, typeOf);
  runFormat(specification, count, statement);
  return statement.values;
}
