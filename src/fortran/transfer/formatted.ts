// READ and WRITE with a FORMAT, for items whose Fortran types are known. Under A, a number is Hollerith data.

import type { Complex } from "../complex-array";
import { withWidth } from "../io/default-widths";
import { quoted } from "../io/errors";
import type { Scalar } from "../io/items";
import { KINDS, type Kind, type KindName, type Numeric, charactersOf, fromBits, fromCharacters } from "../io/kinds";
import type { DataEdit, ItemEdit } from "../io/parse";
import { type FieldType, FormattedReader } from "../io/read-formatted";
import type { RecordSource } from "../io/records";
import { FormattedWriter } from "../io/write-formatted";
import { IOSTAT, IoError } from "../units/errors";
import { type ItemReader, integerKind } from "./statement";
import { UnitRecords } from "./unit-records";

const NAMES = new Map(Object.entries(KINDS).map(([name, kind]) => [kind, name as KindName]));

/** Whether a descriptor transfers an item's bytes, whatever its type. */
function takesBytes(edit: ItemEdit): boolean {
  const code = edit.code === "widthless" ? edit.letters : edit.code;
  return code === "A" || code === "Z" || code === "O" || code === "B";
}

/** A view of one element of a typed array. Through it a NaN keeps its bits, which it may lose as a number. */
function elementView(values: Numeric[], k: number, { size }: Kind): DataView {
  const { buffer, byteOffset } = values as unknown as ArrayBufferView;
  return new DataView(buffer, byteOffset + k * size, size);
}

export class EditingWriter extends FormattedWriter {
  override item(value: Scalar, type?: Kind): void {
    this.typed(this.control.next(), value, type);
  }

  /** Writes an element of a typed array. */
  element(values: Numeric[], k: number, type: Kind, isLogical: boolean): void {
    const edit = this.control.next();
    const value = values[k];
    if (!takesBytes(edit)) return this.typed(edit, isLogical ? Boolean(value) : value, type);
    const bits = integerKind(type.size);
    this.typed(edit, type.real ? bits.get(elementView(values, k, type), 0, true) : value, bits);
  }

  private typed(given: ItemEdit, value: Scalar, type?: Kind): void {
    if (typeof value === "boolean" && type && takesBytes(given)) value = Number(value);
    if (typeof value === "string" || typeof value === "boolean") return this.edited(given, value, type);
    const edit = withWidth(given, type);
    const { code } = edit;
    if (code === "A") return this.edited(edit, charactersOf(value, type ?? KINDS.real));
    if (code === "L" && !type?.real) return this.edited(edit, Boolean(value));
    if (type && (type.real ? code === "I" : code === "F" || code === "D" || code[0] === "E"))
      throw new TypeError(
        `item ${this.control.done} is ${type.real ? "a REAL" : "an INTEGER"}, which ${code}${edit.width} cannot write`,
      );
    this.edited(edit, value, type);
  }
}

class Fields extends FormattedReader {
  /** FORTRAN 66 allowed an exponent with no digits before it. */
  protected override zero = /^[+-]?\.?([edq][+-]?\d+)?$|^([+-]?\.|[+-])[+-]\d+$/i;

  /**
   * FORTRAN 66 let a READ replace the text of an H descriptor. That is refused here, because skipping the field would
   * silently print the old text in a later WRITE.
   */
  override text(text: string): void {
    if (text !== "") throw new SyntaxError(`A FORMAT for input cannot hold the text ${quoted(text)}. Read it under A`);
  }
}

export class EditingReader implements ItemReader {
  private readonly fields: FormattedReader;

  constructor(
    format: string,
    private readonly records: RecordSource,
    private readonly advance: boolean,
    blankIsZero = false,
  ) {
    this.fields = new Fields(format, records);
    this.fields.control.blankIsZero = blankIsZero;
  }

  get size(): number {
    return this.fields.size;
  }

  private get isPastRecord(): boolean {
    return this.fields.position > this.fields.record.length;
  }

  private next(): ItemEdit {
    this.checkPadding();
    return this.fields.control.next();
  }

  private checkPadding(): void {
    if (this.isPastRecord && this.records instanceof UnitRecords && !this.records.connection.pads)
      throw new IoError(IOSTAT.endOfRecord, `End of record on line ${this.records.line}, in a file with PAD='NO'`);
  }

  /** The items that lie past the end of the record have been read as blanks by now. */
  private checkRecord(): void {
    if (!this.advance && this.isPastRecord)
      throw new IoError(IOSTAT.endOfRecord, "End of record in a READ with ADVANCE='NO'");
  }

  /** A field that is wider than the item gives its last characters. */
  private text({ width }: DataEdit, length: number): string {
    return this.fields
      .characters(width || length)
      .slice(Math.max(0, width - length))
      .padEnd(length);
  }

  number(_old: Numeric, type: Kind): Numeric {
    return this.numberUnder(this.next(), type);
  }

  /** Reads an element of a typed array. */
  element(values: Numeric[], k: number, type: Kind, isLogical: boolean): void {
    const edit = this.next();
    if (takesBytes(edit)) {
      const bits = integerKind(type.size);
      bits.set(elementView(values, k, type), 0, this.numberUnder(edit, bits), true);
    } else if (isLogical) values[k] = fromBits(BigInt(this.fields.field(edit, "logical")), type);
    else values[k] = this.numberUnder(edit, type);
  }

  private numberUnder(edit: ItemEdit, type: Kind): Numeric {
    if (edit.code === "A") return fromCharacters(this.text(edit, type.size), type);
    if (edit.code === "L" && !type.real) return fromBits(BigInt(this.fields.field(edit, "logical")), type);
    return this.fields.field(edit, NAMES.get(type) as FieldType) as Numeric;
  }

  logical(_old: boolean | undefined, type: Kind): boolean {
    const edit = this.next();
    return Boolean(takesBytes(edit) ? this.numberUnder(edit, type) : this.fields.field(edit, "logical"));
  }

  character(old: string): string {
    const edit = withWidth(this.next(), "character");
    if (edit.code === "A" || edit.code === "G") return this.text(edit, old.length);
    return this.fields.field(edit, "character") as string;
  }

  complex(old: Complex, type: Kind): Complex {
    return { re: this.number(old.re, type) as number, im: this.number(old.im, type) as number };
  }

  end(): void {
    const { fields, records } = this;
    this.checkRecord();
    this.checkPadding();
    // An internal file has no position to keep, and gfortran lets a last slash pass its end.
    if (!(records instanceof UnitRecords)) return;
    fields.control.finish();
    if (this.advance) return;
    this.checkRecord();
    records.connection.unread = fields.record.slice(fields.position);
  }
}
