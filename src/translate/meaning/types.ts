// Fortran's types: the defaults, their sizes and names, and the type of a mixed operation.

import type { TranslateOptions } from "../options";
import type { TypeSpec } from "../syntax/tree";
import type { Constant, NumericType, Type } from "./model";

export const INTEGER: NumericType = { base: "integer", kind: 4 };
export const LOGICAL: NumericType = { base: "logical", kind: 4 };
export const DOUBLE: NumericType = { base: "real", kind: 8 };

/** The type that a declaration with no size or kind gives. */
export function defaultType(base: TypeSpec["base"], options: TranslateOptions): Type {
  if (base === "character") return { base, length: 1 };
  if (base === "integer" || base === "logical") return { base, kind: 4 };
  if (base === "real" || base === "complex") return { base, kind: options.real ?? 4 };
  return { base: base === "double precision" ? "real" : "complex", kind: 8 };
}

/** The bytes of one value; 0 for characters whose length only the run can tell. */
export function sizeOf(type: Type): number {
  if (type.base === "character") return type.length ?? 0;
  return type.base === "complex" ? 2 * type.kind : type.kind;
}

export function sameType(a: Type, b: Type): boolean {
  return a.base === b.base && (a.base === "character" ? a.length === (b as typeof a).length : sizeOf(a) === sizeOf(b));
}

export const integerConstant = (value: number): Constant => ({ is: "constant", type: INTEGER, value });

export const textConstant = (value: string): Constant => ({
  is: "constant",
  type: { base: "character", length: value.length },
  value,
});

/** Whether it is INTEGER, REAL or COMPLEX. */
export const isNumber = (type: Type): boolean => type.base !== "character" && type.base !== "logical";

/** The type as a declaration would give it, for messages. */
export function typeName(type: Type): string {
  return type.base === "character" ? "CHARACTER" : `${type.base.toUpperCase()}*${sizeOf(type)}`;
}

/** The type in which an operation on two numbers, or on two logical values, is done. */
export function widerType(a: NumericType, b: NumericType): NumericType {
  if (a.base === b.base) return a.kind >= b.kind ? a : b;
  if (a.base === "integer") return b;
  if (b.base === "integer") return a;
  return { base: "complex", kind: a.kind >= b.kind ? a.kind : b.kind };
}
