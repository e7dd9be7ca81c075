// The types and constant values that every stage from `meaning` onwards shares.

import type { Location } from "../diagnostics";
// eslint-disable-next-line no-restricted-imports -- A record is made of variables, which in turn have types.
import type { Variable } from "../ir/program";

/** `kind` is gfortran's: the number of bytes in a value, or in each part of a complex one. */
export interface NumericType {
  base: "integer" | "real" | "complex" | "logical";
  kind: 1 | 2 | 4 | 8;
}

/** The `length` is absent where it is known only at run time, as for `*(*)` or `S(I:J)`. */
export interface CharacterType {
  base: "character";
  length?: number;
}

/** One of Fortran's intrinsic types. */
export type IntrinsicType = NumericType | CharacterType;

/**
 * Named fields that are stored together. Two record types are the same only if they are the same object. A record is never
 * a value: it is a place that holds fields, is passed by reference, or is the origin of a view.
 */
export interface RecordType {
  base: "record";
  name: string;
  /** The definition, beside which a port declares the type. */
  at: Location;
  /** Their role is "field", and their bounds and lengths are constant. One may be a view of this same type. */
  fields: Variable[];
}

/**
 * A reference to some elements of an array, with a lower bound, an extent and a stride for each of `rank` dimensions. It
 * is a value like any other, so a scalar variable or a field can hold one, and a routine can take or return one. Zero bytes
 * are the null view, which refers to nothing and whose extents are 0. If `of` is characters of no fixed length, the view
 * knows their length.
 */
export interface ViewType {
  base: "view";
  of: IntrinsicType | RecordType;
  rank: number;
}

export type Type = IntrinsicType | RecordType | ViewType;

/** The names by which a declaration gives an intrinsic type without a kind. */
export type TypeKeyword = IntrinsicType["base"] | "double precision" | "double complex";

/** A constant. A REAL*4 has already been rounded, and only an INTEGER*8 is a bigint. */
export type Value = number | bigint | boolean | string | { re: number; im: number };

export type Comparison = "==" | "/=" | "<" | "<=" | ">" | ">=";
export type Operator = "+" | "-" | "*" | "/" | "**" | "//" | Comparison | "and" | "or" | "eqv" | "neqv";

export const INTEGER: NumericType = { base: "integer", kind: 4 };
export const LOGICAL: NumericType = { base: "logical", kind: 4 };
export const DOUBLE: NumericType = { base: "real", kind: 8 };

export const isIntrinsic = (type: Type): type is IntrinsicType => type.base !== "record" && type.base !== "view";

/** The number of bytes in one value. It is 0 for characters of no fixed length, and where only a back end knows it. */
export function sizeOf(type: Type): number {
  if (type.base === "character") return type.length ?? 0;
  if (!isIntrinsic(type)) return 0;
  return type.base === "complex" ? 2 * type.kind : type.kind;
}

export const kindOf = (type: Type): number => ("kind" in type ? type.kind : 1);

/** The length of a character type, if it is constant. */
export const lengthOf = (type: Type): number | undefined => (type.base === "character" ? type.length : undefined);

export function sameType(a: Type, b: Type): boolean {
  if (!isIntrinsic(a)) return sameKind(a, b);
  return a.base === b.base && (a.base === "character" ? a.length === lengthOf(b) : sizeOf(a) === sizeOf(b));
}

/** Whether two types are the same, apart from the length of characters. */
export function sameKind(a: Type, b: Type): boolean {
  if (a.base === "view") return b.base === "view" && a.rank === b.rank && sameKind(a.of, b.of);
  return a.base === "record" ? a === b : a.base === b.base && kindOf(a) === kindOf(b);
}

/** Whether the type is INTEGER, REAL or COMPLEX. */
export const isNumber = (type: Type): boolean =>
  type.base === "integer" || type.base === "real" || type.base === "complex";

export const isInteger8 = (type: Type): boolean => type.base === "integer" && type.kind === 8;

/** The type as a declaration would give it, for use in messages. */
export function typeName(type: Type): string {
  if (type.base === "record") return `TYPE(${type.name.toUpperCase()})`;
  if (type.base === "view") return `view of ${typeName(type.of)}, rank ${type.rank}`;
  return type.base === "character" ? "CHARACTER" : `${type.base.toUpperCase()}*${sizeOf(type)}`;
}
