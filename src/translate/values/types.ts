// The types and constant values that every stage from `meaning` onwards shares.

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
export type Type = NumericType | CharacterType;

/** The names by which a declaration gives an intrinsic type without a kind. */
export type TypeKeyword = Type["base"] | "double precision" | "double complex";

/** A constant. A REAL*4 has already been rounded, and only an INTEGER*8 is a bigint. */
export type Value = number | bigint | boolean | string | { re: number; im: number };

export type Comparison = "==" | "/=" | "<" | "<=" | ">" | ">=";
export type Operator = "+" | "-" | "*" | "/" | "**" | "//" | Comparison | "and" | "or" | "eqv" | "neqv";

export const INTEGER: NumericType = { base: "integer", kind: 4 };
export const LOGICAL: NumericType = { base: "logical", kind: 4 };
export const DOUBLE: NumericType = { base: "real", kind: 8 };

/** The number of bytes in one value, or 0 for characters whose length is known only at run time. */
export function sizeOf(type: Type): number {
  if (type.base === "character") return type.length ?? 0;
  return type.base === "complex" ? 2 * type.kind : type.kind;
}

export const kindOf = (type: Type): number => (type.base === "character" ? 1 : type.kind);

/** The length of a character type, if it is constant. */
export const lengthOf = (type: Type): number | undefined => (type.base === "character" ? type.length : undefined);

export function sameType(a: Type, b: Type): boolean {
  return a.base === b.base && (a.base === "character" ? a.length === lengthOf(b) : sizeOf(a) === sizeOf(b));
}

/** Whether two types are the same, apart from the length of characters. */
export const sameKind = (a: Type, b: Type): boolean => a.base === b.base && kindOf(a) === kindOf(b);

/** Whether the type is INTEGER, REAL or COMPLEX. */
export const isNumber = (type: Type): boolean => type.base !== "character" && type.base !== "logical";

export const isInteger8 = (type: Type): boolean => type.base === "integer" && type.kind === 8;

/** The type as a declaration would give it, for use in messages. */
export function typeName(type: Type): string {
  return type.base === "character" ? "CHARACTER" : `${type.base.toUpperCase()}*${sizeOf(type)}`;
}
