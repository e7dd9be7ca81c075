// READ and WRITE with a FORMAT, for items whose Fortran types are known. Under A, a number is Hollerith data.

import type { Complex } from "../complex-array";
import { quoted } from "../io/errors";
import type { Scalar } from "../io/items";
import { KINDS, type Kind, type KindName, type Numeric, charactersOf, fromBits, fromCharacters } from "../io/kinds";
import type { DataEdit } from "../io/parse";
import { type FieldType, FormattedReader } from "../io/read-formatted";
import type { RecordSource } from "../io/records";
import { FormattedWriter } from "../io/write-formatted";
import { IOSTAT, IoError } from "../units/errors";
import type { ItemReader } from "./statement";
import { UnitRecords } from "./unit-records";

const NAMES = new Map(Object.entries(KINDS).map(([name, kind]) => [kind, name as KindName]));

export class EditingWriter extends FormattedWriter {
  override item(value: Scalar, type?: Kind): void {
    const edit = this.control.next();
    const { code } = edit;
    if (typeof value === "string" || typeof value === "boolean") return this.edited(edit, value, type);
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
    return Math.min(this.fields.position, this.fields.record.length);
  }

  /** The item that meets the end of a record is still read, padded with blanks. */
  private checkRecord(): void {
    if (this.fields.position <= this.fields.record.length) return;
    if (!this.advance) throw new IoError(IOSTAT.endOfRecord, "End of record in a READ with ADVANCE='NO'");
    if (this.records instanceof UnitRecords && !this.records.connection.pads)
      throw new IoError(IOSTAT.endOfRecord, `End of record on line ${this.records.line}, in a file with PAD='NO'`);
  }

  private next(): DataEdit {
    this.checkRecord();
    return this.fields.control.next();
  }

  /** A field that is wider than the item gives its last characters. */
  private text({ width }: DataEdit, length: number): string {
    return this.fields
      .characters(width || length)
      .slice(Math.max(0, width - length))
      .padEnd(length);
  }

  number(_old: Numeric, type: Kind): Numeric {
    const edit = this.next();
    if (edit.code === "A") return fromCharacters(this.text(edit, type.size), type);
    if (edit.code === "L" && !type.real) return fromBits(BigInt(this.fields.field(edit, "logical")), type);
    return this.fields.field(edit, NAMES.get(type) as FieldType) as Numeric;
  }

  logical(): boolean {
    return this.fields.field(this.next(), "logical") as boolean;
  }

  character(old: string): string {
    const edit = this.next();
    if (edit.code === "A" || edit.code === "G") return this.text(edit, old.length);
    return this.fields.field(edit, "character") as string;
  }

  complex(old: Complex, type: Kind): Complex {
    return { re: this.number(old.re, type) as number, im: this.number(old.im, type) as number };
  }

  end(): void {
    const { fields, records } = this;
    this.checkRecord();
    // An internal file has no position to keep, and gfortran lets a last slash pass its end.
    if (!(records instanceof UnitRecords)) return;
    fields.control.finish();
    if (!this.advance) records.connection.unread = fields.record.slice(fields.position);
  }
}
