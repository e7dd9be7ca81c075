// The WRITE statement.

import type { Complex } from "../complex-array";
import { bytesOf } from "../io/decode";
import { type ItemWriter, type LineSink, type OutputItem, type Scalar, flatten } from "../io/items";
import { KINDS, type Kind, type Numeric } from "../io/kinds";
import { ListWriter } from "../io/write-list";
import { connectionFor } from "../units/table";
import { UnterminatedUnit } from "../units/unterminated";
import { CarriageWriter, withoutFirstColumn } from "./carriage-control";
import { EditingWriter } from "./formatted";
import { type InternalFile, InternalLines } from "./internal";
import { LengthInquiry } from "./length-inquiry";
import { NamelistWriter } from "./namelist-output";
import {
  type ListArray,
  Statement,
  type TransferOptions,
  UNFORMATTED,
  advances,
  elementsOf,
  integerKind,
} from "./statement";
import { UnformattedOutput } from "./unformatted-items";

const PLAIN: TransferOptions = {};

function textWriter(format: string, lines: LineSink, options: TransferOptions, quote?: string): ItemWriter {
  const isControlled = lines instanceof UnterminatedUnit && lines.carriageControl === "fortran";
  if (format === "*") return new ListWriter(isControlled ? withoutFirstColumn(lines) : lines, quote);
  if (format[0] === "&") return new NamelistWriter(format.slice(1), lines, quote);
  return new (isControlled ? CarriageWriter : EditingWriter)(format, lines, advances(options));
}

/** A WRITE that takes its items one at a time. `end` completes it. */
export class Output extends Statement {
  /** The records that have been written to an internal file, each padded with blanks to its length. */
  readonly records: string[] = [];
  private writer?: ItemWriter = undefined;

  /**
   * Use `writing`, which takes the same arguments.
   *
   * @param unit The unit's number, or an internal file.
   * @param format A FORMAT, `"*"`, `"unformatted"`, or a NAMELIST group.
   * @param options The statement's specifiers.
   */
  constructor(unit: number | InternalFile, format: string, options: TransferOptions) {
    super("WRITE", typeof unit === "number" ? unit : undefined, options);
    try {
      if (format === "iolength") this.writer = new LengthInquiry();
      else if (typeof unit !== "number")
        this.writer = textWriter(format, new InternalLines(unit, this.records), options);
      else {
        const connection = connectionFor(unit, "write", format !== UNFORMATTED);
        connection.position(options);
        this.writer =
          format === UNFORMATTED
            ? new UnformattedOutput(connection)
            : textWriter(format, connection, options, connection.delimiter);
      }
    } catch (error) {
      this.fail(error);
    }
  }

  /** IOLENGTH=: under the format `"iolength"`, the bytes that the items would take in an unformatted record. */
  get size(): number {
    return this.writer instanceof LengthInquiry ? this.writer.size : 0;
  }

  protected override fail(error: unknown): void {
    this.writer = undefined;
    super.fail(error);
  }

  private item(value: Scalar, type?: Kind): this {
    try {
      this.writer?.item(value, type);
    } catch (error) {
      this.fail(error);
    }
    return this;
  }

  private pair(re: number, im: number, type: Kind): this {
    try {
      this.writer?.complex(re, im, type);
    } catch (error) {
      this.fail(error);
    }
    return this;
  }

  /** Items as `format` takes them: a plain number is a REAL*8 where the type decides, and arrays are spread. */
  put(...items: OutputItem[]): this {
    for (const item of items)
      if (typeof item === "number" || typeof item === "string" || typeof item === "boolean") this.item(item);
      // `integer` and `real4` mark a scalar with an array. A NaN goes as an array, which keeps its bits.
      else if (item instanceof Int32Array && item.length === 1) this.item(item[0], KINDS.integer);
      else if (item instanceof Float32Array && item.length === 1 && !Number.isNaN(item[0]))
        this.item(item[0], KINDS.real4);
      else if (ArrayBuffer.isView(item)) this.array(item as ListArray);
      else {
        const { values, types } = flatten([item]);
        for (let k = 0; k < values.length; k++) this.item(values[k], types[k]);
      }
    return this;
  }

  /** An INTEGER of so many bytes. A bigint is an INTEGER*8. */
  integer(value: number | bigint, bytes = typeof value === "bigint" ? 8 : 4): this {
    return this.item(value, integerKind(bytes));
  }

  /** A REAL*8. */
  real(value: number): this {
    return this.item(value, KINDS.real);
  }

  /** A REAL*4. */
  real4(value: number): this {
    return this.item(Math.fround(value), KINDS.real4);
  }

  /** A COMPLEX*16. */
  complex({ re, im }: Complex): this {
    return this.pair(re, im, KINDS.real);
  }

  /** A COMPLEX with REAL*4 parts. */
  complex4({ re, im }: Complex): this {
    return this.pair(Math.fround(re), Math.fround(im), KINDS.real4);
  }

  /** A LOGICAL of so many bytes. */
  logical(value: boolean, bytes = 4): this {
    return this.item(value, integerKind(bytes));
  }

  /** A CHARACTER item. */
  character(value: string): this {
    return this.item(value);
  }

  /**
   * A whole array. Its class gives the type, unless its numbers are `"complex"` pairs or `"logical"` values. A typed
   * array gives exactly its stored bytes under A, B, O and Z, or without a format.
   */
  array(array: ListArray, as?: "complex" | "logical"): this {
    if (this.writer instanceof UnformattedOutput && this.writer.shortArray(array)) return this;
    const { values, type } = elementsOf(array);
    if (type && this.writer?.block) this.writer.block(bytesOf(values) as Uint8Array, type);
    else if (type && this.writer instanceof EditingWriter)
      this.editedArray(this.writer, values as Numeric[], type, as === "logical");
    else if (as === "complex")
      for (let k = 0; k < values.length; k += 2)
        this.pair(values[k] as number, values[k + 1] as number, type ?? KINDS.real);
    else for (let k = 0; k < values.length; k++) this.item(as ? Boolean(values[k]) : values[k], type);
    return this;
  }

  private editedArray(writer: EditingWriter, values: Numeric[], type: Kind, isLogical: boolean): void {
    try {
      for (let k = 0; k < values.length; k++) writer.element(values, k, type, isLogical);
    } catch (error) {
      this.fail(error);
    }
  }

  /** In a NAMELIST, names the item that follows. */
  member(name: string): this {
    if (this.writer && !(this.writer instanceof NamelistWriter))
      throw new TypeError('Only a NAMELIST has members: its format is "&" and the name of the group');
    try {
      this.writer?.member(name);
    } catch (error) {
      this.fail(error);
    }
    return this;
  }

  /** Completes the statement, and gives its IOSTAT. */
  end(): number {
    try {
      this.writer?.end();
    } catch (error) {
      this.fail(error);
    }
    return this.status;
  }
}

/**
 * Starts a WRITE whose items come one at a time, as for an implied DO, a COMPLEX item or IOSTAT=.
 *
 * @param unit The unit's number; or, for an internal file, the length of its records and how many there are.
 * @param format A FORMAT with its parentheses, `"*"`, `"unformatted"`, or `"&"` and the name of a NAMELIST group.
 *   With `"iolength"`, nothing is written and the unit is ignored, and `size` gives the length of the items.
 * @param options REC=, POS= and ADVANCE=, and which failures give a status.
 * @example
 * const output = writing(6, "(5F8.3)");
 * for (let i = 0; i < n; i += 2) output.real(x[i]);
 * output.end();
 */
export function writing(unit: number | InternalFile, format: string, options: TransferOptions = PLAIN): Output {
  return new Output(unit, format, options);
}

/**
 * One WRITE statement, on a unit of the program that is running.
 *
 * @param unit The unit's number. 6 is standard output.
 * @param format A FORMAT with its parentheses, `"*"` or `"unformatted"`.
 * @param items Arrays are spread. Where the type decides, a plain number is a REAL*8; mark others with `integer` and `real4`.
 * @throws IoError for a bad format, an item that does not suit it, or a file that cannot be written.
 * @example
 * write(6, "(1X,A,I4)", "N =", n);
 */
export function write(unit: number, format: string, ...items: OutputItem[]): void {
  new Output(unit, format, PLAIN).put(...items).end();
}

/**
 * One WRITE to a CHARACTER variable. It gives the variable's new value.
 *
 * @param length The length of the variable. The text is padded to it.
 * @param format A FORMAT with its parentheses, or `"*"`.
 * @param items As for `write`.
 * @throws IoError if the text does not fit, or takes more than one record.
 * @example
 * writeString(8, "(A,I3.3)", "run", 7); // "run007  "
 */
export function writeString(length: number, format: string, ...items: OutputItem[]): string {
  const output = new Output({ length }, format, PLAIN);
  output.put(...items).end();
  return output.records[0];
}
