// The READ statement.

import type { Complex } from "../complex-array";
import { bytesOf } from "../io/decode";
import { KINDS, type Kind, type Numeric } from "../io/kinds";
import { connectionFor } from "../units/table";
import { EditingReader } from "./formatted";
import { InternalRecords } from "./internal";
import { ListReader } from "./list-input";
import { NamelistReader } from "./namelist-input";
import {
  type ItemReader,
  type ListArray,
  type NamelistBound,
  Statement,
  type TransferOptions,
  UNFORMATTED,
  advances,
  elementsOf,
  integerKind,
} from "./statement";
import { UnformattedInput } from "./unformatted-items";
import { UnitRecords } from "./unit-records";

type Source = number | string | readonly string[];

function readerFor(unit: Source, format: string, options: TransferOptions): ItemReader {
  const connection = typeof unit === "number" ? connectionFor(unit, "read", format !== UNFORMATTED) : undefined;
  connection?.position(options);
  if (connection && format === UNFORMATTED) return new UnformattedInput(connection);
  const records = connection
    ? new UnitRecords(connection)
    : new InternalRecords(typeof unit === "string" ? [unit] : (unit as string[]));
  if (format === "*") return new ListReader(records);
  if (format[0] === "&") return new NamelistReader(format.slice(1), records);
  return new EditingReader(format, records, advances(options), connection?.blankIsZero);
}

/** An element that the input leaves alone is not stored again, because that could change the bits of a NaN. */
function update(values: (Numeric | string)[], k: number, value: Numeric): void {
  if (!Object.is(values[k], value)) values[k] = value;
}

/**
 * A READ that takes its items one at a time. Each method is given the variable's value, and gives its new one, which is
 * the same after a null value, a slash or a failure. `end` completes the statement.
 */
export class Input extends Statement {
  private reader?: ItemReader = undefined;
  private readonly edited?: EditingReader;

  /**
   * Use `read`, which takes the same arguments.
   *
   * @param unit The unit's number, or an internal file.
   * @param format A FORMAT, `"*"`, `"unformatted"`, or a NAMELIST group.
   * @param options The statement's specifiers.
   */
  constructor(unit: Source, format: string, options: TransferOptions) {
    super("READ", typeof unit === "number" ? unit : undefined, options);
    try {
      this.reader = readerFor(unit, format, options);
      if (this.reader instanceof EditingReader) this.edited = this.reader;
    } catch (error) {
      this.fail(error);
    }
  }

  /** SIZE=: the characters that a READ with a FORMAT has taken, without any padding. */
  get size(): number {
    return this.edited?.size ?? 0;
  }

  protected override fail(error: unknown): void {
    this.reader = undefined;
    super.fail(error);
  }

  private attempt<T>(old: T, action: (reader: ItemReader) => T): T {
    try {
      return this.reader ? action(this.reader) : old;
    } catch (error) {
      this.fail(error);
      return old;
    }
  }

  private number<T extends Numeric>(old: T, type: Kind): T {
    return this.attempt(old, (reader) => reader.number(old, type) as T);
  }

  private pair(old: Complex, type: Kind): Complex {
    return this.attempt(old, (reader) => reader.complex(old, type));
  }

  /** An INTEGER of 1, 2 or 4 bytes. */
  integer(old = 0, bytes: 1 | 2 | 4 = 4): number {
    return this.number(old, integerKind(bytes));
  }

  /** An INTEGER*8. */
  integer8(old = 0n): bigint {
    return this.number(old, integerKind(8));
  }

  /** A REAL*8. */
  real(old = 0): number {
    return this.number(old, KINDS.real);
  }

  /** A REAL*4. */
  real4(old = 0): number {
    return this.number(old, KINDS.real4);
  }

  /** A COMPLEX*16. */
  complex(old: Complex = { re: 0, im: 0 }): Complex {
    return this.pair(old, KINDS.real);
  }

  /** A COMPLEX with REAL*4 parts. */
  complex4(old: Complex = { re: 0, im: 0 }): Complex {
    return this.pair(old, KINDS.real4);
  }

  /** A LOGICAL of so many bytes. */
  logical(old = false, bytes = 4): boolean {
    const type = integerKind(bytes);
    return this.attempt(old, (reader) => reader.logical(old, type) ?? old);
  }

  /** A CHARACTER variable, whose length is that of `old`. */
  character(old: string): string {
    return this.attempt(old, (reader) => reader.character(old));
  }

  /**
   * Fills a whole array. Its class gives the type, unless its numbers are `"complex"` pairs or `"logical"` values. A
   * typed array receives exactly the bytes that are read under A, B, O and Z, or without a format.
   */
  array(array: ListArray, as?: "complex" | "logical"): void {
    if (this.reader instanceof UnformattedInput && this.reader.shortArray(array)) return;
    const { values, type: stored } = elementsOf(array);
    const type = stored ?? KINDS.real;
    if (stored && this.reader?.block)
      return this.attempt(undefined, (reader) => reader.block?.(bytesOf(values) as Uint8Array, type));
    if (stored && this.edited) return this.editedArray(this.edited, values as Numeric[], type, as === "logical");
    for (let k = 0; k < values.length && this.reader; k++) {
      const old = values[k];
      if (typeof old === "string") values[k] = this.character(old);
      else if (as === "complex") {
        const { re, im } = this.pair({ re: old as number, im: values[k + 1] as number }, type);
        update(values, k, re);
        update(values, ++k, im);
      } else if (as === "logical") {
        const value = this.attempt(undefined, (reader) => reader.logical(undefined, integerKind(type.size)));
        if (value !== undefined) values[k] = typeof old === "bigint" ? BigInt(value) : Number(value);
      } else update(values, k, this.number(old, type));
    }
  }

  private editedArray(reader: EditingReader, values: Numeric[], type: Kind, isLogical: boolean): void {
    try {
      if (this.reader) for (let k = 0; k < values.length; k++) reader.element(values, k, type, isLogical);
    } catch (error) {
      this.fail(error);
    }
  }

  /** In a NAMELIST, names the item that follows. An array needs its bounds. */
  member(name: string, ...bounds: NamelistBound[]): this {
    const { reader } = this;
    if (reader && !(reader instanceof NamelistReader))
      throw new TypeError('Only a NAMELIST has members: its format is "&" and the name of the group');
    this.attempt(undefined, () => reader?.member(name, bounds));
    return this;
  }

  /** Completes the statement, and gives its IOSTAT. */
  end(): number {
    this.attempt(undefined, (reader) => reader.end());
    return this.status;
  }
}

/**
 * Starts a READ, on a unit of the program that is running or on an internal file.
 *
 * @param unit The unit's number, which is 5 for standard input; or a string or an array of strings to read from.
 * @param format A FORMAT with its parentheses, `"*"`, `"unformatted"`, or `"&"` and the name of a NAMELIST group.
 * @param options REC=, POS= and ADVANCE=, and which failures give a status.
 * @throws IoError, here or from an item, for a failure that `options` does not ask to see as a status.
 * @example
 * const input = read(5, "*");
 * n = input.integer(n);
 * input.array(x.subarray(0, n));
 * input.end();
 */
export function read(unit: number | string | readonly string[], format: string, options: TransferOptions = {}): Input {
  return new Input(unit, format, options);
}
