// Formatted READ.

import { logicalOf, realOf, wholeOf } from "./constants";
import { FormatControl, type Modes, type Transfer } from "./control";
import { withWidth } from "./default-widths";
import { quoted } from "./errors";
import { KINDS, type Kind, type KindName, type Numeric, fromBits, kindNamed } from "./kinds";
import type { DataEdit, ItemEdit } from "./parse";
import type { RecordSource, Records } from "./records";

export type FieldValue = number | string | boolean;

export type FieldType = KindName | "logical" | "character";

export const isFieldType = (name: string): boolean => name === "logical" || name === "character" || !!kindNamed(name);

type TypeOf = (item: number) => FieldType | undefined;

/**
 * Returns the descriptor that reads an item of this type, which for G depends on the type. The result is undefined if
 * `code` cannot read the type.
 */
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

/**
 * Converts a whole number to an item's type. Under B, O and Z it is the item's bits, and under I its value. The result
 * is undefined if it does not fit.
 */
function stored(whole: bigint, code: string, kind?: Kind): Numeric | undefined {
  if (!kind) return Number.isSafeInteger(Number(whole)) ? Number(whole) : undefined;
  const bits = 8 * kind.size;
  const fits =
    code === "I" ? BigInt.asIntN(bits, whole) === whole : (whole < 0 ? -whole : whole) >> BigInt(bits) === 0n;
  return fits ? fromBits(whole, kind) : undefined;
}

function numberOf(
  field: string,
  { code, digits }: DataEdit,
  modes: Modes,
  zero: RegExp,
  kind?: Kind,
): Numeric | undefined {
  const text = field.replace(/^ +/, "").replaceAll(" ", modes.blankIsZero ? "0" : "");
  if ("IBOZ".includes(code)) {
    const whole = wholeOf(text || "0", code);
    return whole === undefined ? undefined : stored(whole, code, kind);
  }
  const value = zero.test(text) ? (text.startsWith("-.") ? -0 : 0) : realOf(text, digits, modes.scale);
  return value !== undefined && kind === KINDS.real4 ? Math.fround(value) : value;
}

export class FormattedReader implements Transfer {
  position = 0;
  record = "";
  /** The characters of earlier records that were read, less the commas that ended fields. */
  private counted = 0;
  readonly control: FormatControl;
  /** This matches the real fields that have no digits, which are read as zero. */
  protected zero = /^[+-]?\.?$/;

  constructor(
    specification: string,
    private readonly records: RecordSource,
  ) {
    this.control = new FormatControl(specification, this);
    this.nextRecord();
  }

  /** The number of characters that have been read, without any padding. */
  get size(): number {
    return this.counted + Math.min(this.position, this.record.length);
  }

  nextRecord(): void {
    const record = this.records.next(this.control.done);
    this.counted = this.size;
    this.record = record;
    this.position = 0;
  }

  text(text: string, hollerith: boolean): void {
    if (!hollerith && text !== "")
      throw new SyntaxError(`A FORMAT for input cannot hold the quoted text ${quoted(text)}`);
    this.position += text.length;
  }

  /** Reads `width` characters, padded with blanks. With no width, it reads the rest of the record. */
  characters(width?: number): string {
    const start = this.position;
    const text = width === undefined ? this.record.slice(start) : this.record.slice(start, start + width).padEnd(width);
    this.position += text.length;
    return this.records.checkEncoding(start, text);
  }

  /** Reads the value for the descriptor that `control` has just given. */
  field(given: ItemEdit, type?: FieldType): FieldValue | bigint {
    const edit = withWidth(given, type === "logical" || type === "character" ? type : type && KINDS[type]);
    const { width } = edit;
    const { control, position: start } = this;
    const code = codeFor(edit.code, type);
    if (!code) throw new TypeError(`Input item ${control.done} is of type ${type}, which ${edit.code} cannot read`);
    if (width === 0 && edit.code !== "A")
      throw new SyntaxError(`A FORMAT for input needs a positive width, but has ${edit.code}0`);
    if (code === "A") return this.characters(width || undefined);
    // A comma ends a field early.
    const [field, ...rest] = this.record.slice(start, start + width).split(",", 2);
    this.position += rest.length > 0 ? field.length + 1 : width;
    this.counted -= rest.length;
    const value =
      code === "L"
        ? logicalOf(field.trimStart())
        : numberOf(field, { ...edit, code }, control, this.zero, type && kindNamed(type));
    if (value !== undefined) return value;
    throw this.records.badItem(
      start,
      control.done - 1,
      `${code === "L" ? "T or F" : "IBOZ".includes(code) ? "an integer" : "a number"} for ${edit.code}${width}${type ? ` that fits the type ${type}` : ""}`,
      field,
    );
  }
}

export function readFormatted(records: Records, specification: string, count: number, typeOf: TypeOf) {
  records.count = count;
  const reader = new FormattedReader(specification, records);
  const values = Array.from({ length: count }, (_, k) => reader.field(reader.control.next(), typeOf(k)));
  reader.control.finish();
  return values;
}
