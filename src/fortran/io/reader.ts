// A text file that is open for reading.

import { type IntegerArray, type RealArray, asReals, describe, storageOf, typedName } from "../../convention/arrays";
import type { Source } from "./decode";
import { MAX_REPEAT } from "./limits";
import { type FieldType, type FieldValue, isFieldType, readFormatted } from "./read-formatted";
import { type ListType, type ListTypes, type ListValue, isListType, readList } from "./read-list";
import { Records } from "./records";

type FieldOf<Type> = Type extends "character"
  ? string
  : Type extends "logical"
    ? boolean
    : Type extends "integer*8"
      ? bigint
      : number;

/** Each `list` or `format` is one READ statement: it starts on a new line, and drops the rest of its last one. */
export interface Reader {
  /**
   * `READ(U,*)` of `count` items, each a number, a quoted string, a logical or a complex pair, as it is written.
   * An item that a null value or a slash leaves alone is `undefined`.
   *
   * @throws InputError for a bad item, with its line and column; EndOfFile if the file ends first.
   */
  list(count: number): ListValue[];
  /** `READ(U,*)` of `count` items of one type. */
  list<Type extends ListType>(count: number, type: Type): ListTypes[Type][];
  /** `READ(U,*)` of one item of each type, as in `list(["integer", "real"])`. */
  list<const Types extends readonly ListType[]>(types: Types): { -readonly [K in keyof Types]: ListTypes[Types[K]] };
  /** `READ(U,*)` of a whole array of numbers. Elements that a null value or a slash leaves alone keep their values. */
  listInto(array: RealArray | IntegerArray): void;
  /**
   * `READ(U,FORMAT)` of `count` items. A gives a string, L a boolean, and the others numbers.
   *
   * @throws InputError for a bad field, with its line and column; EndOfFile if the file ends first.
   */
  format<Value extends FieldValue = number>(specification: string, count: number): Value[];
  /** `READ(U,FORMAT)` of `count` items of one type. The type decides what G reads, and whose bits B, O and Z give. */
  format<Type extends FieldType>(specification: string, count: number, type: Type): FieldOf<Type>[];
  /** `READ(U,FORMAT)` of one item of each type, as in `format("(I4,Z8)", ["integer", "real4"])`. */
  format<const Types extends readonly FieldType[]>(
    specification: string,
    types: Types,
  ): { -readonly [K in keyof Types]: FieldOf<Types[K]> };
  /** Whether nothing but blank lines is left. */
  readonly atEnd: boolean;
  /** BACKSPACE: the last line that was read will be read again. After an EndOfFile, it only steps back over the end. */
  backspace(): void;
  rewind(): void;
}

function checkCount(count: number): number {
  if (Number.isInteger(count) && count >= 0 && count <= MAX_REPEAT) return count;
  throw new RangeError(
    `The number of items to read must be from 0 to the limit of ${MAX_REPEAT}, but is ${describe(count)}`,
  );
}

/**
 * Opens a file's text or bytes for READ statements. Line ends, a byte-order mark and UTF-16 make no difference.
 *
 * @param source The text of the file, or its bytes, whole or as an iterable of chunks. Not a path.
 * @param options `encoding`, for bytes that are neither UTF-8 nor UTF-16.
 * @param options.encoding The code page of bytes that are not UTF-8 or UTF-16, such as `"windows-1252"`.
 * @example
 * const unit = reader("3 2*0.5\n  1234");
 * unit.list(3);             // [3, 0.5, 0.5]
 * unit.format("(F6.2)", 1); // [12.34]
 */
export function reader(source: Source, options: { encoding?: string } = {}): Reader {
  const records = new Records(source, options.encoding);
  function list(items: number | readonly ListType[], type?: ListType) {
    const types = Array.isArray(items) ? (items as ListType[]) : undefined;
    for (const name of types ?? (type === undefined ? [] : [type]))
      if (!isListType(name))
        throw new TypeError(`A type must be integer, real, complex, logical or character, but is ${describe(name)}`);
    return readList(records, checkCount(types?.length ?? (items as number)), (item) => types?.[item] ?? type);
  }
  function format(specification: string, items: number | readonly FieldType[], type?: FieldType) {
    if (typeof specification !== "string")
      throw new TypeError(`A FORMAT must be a string, but is ${describe(specification)}`);
    if (specification.trim() === "*") return list(items as number, type as ListType | undefined);
    const types = Array.isArray(items) ? (items as FieldType[]) : undefined;
    for (const name of types ?? (type === undefined ? [] : [type]))
      if (!isFieldType(name))
        throw new TypeError(
          `A type must be integer, integer*1, *2 or *8, real, real4, logical or character, but is ${describe(name)}`,
        );
    return readFormatted(
      records,
      specification,
      checkCount(types?.length ?? (items as number)),
      (item) => types?.[item] ?? type,
    );
  }
  return {
    list: list as Reader["list"],
    listInto(array) {
      const integers = typedName(storageOf(array)) === "Int32Array";
      const values = integers ? (storageOf(array) as Int32Array) : asReals(array);
      if (!values) throw new TypeError(`listInto needs an array of numbers, but got ${describe(array)}`);
      readList(records, checkCount(values.length), () => (integers ? "int32" : "real")).forEach(
        (value, k) => (values[k] = (value as number | undefined) ?? values[k]),
      );
    },
    format: format as Reader["format"],
    get atEnd() {
      return records.atEnd;
    },
    backspace: () => records.backspace(),
    rewind: () => records.rewind(),
  };
}
