// Fortran's types: the defaults, their sizes and names, and the type of a mixed operation.

import { Refusal } from "../diagnostics";
import type { TranslateOptions } from "../options";
import type { IntrinsicTypeSpec } from "../syntax/tree";
import * as intrinsic from "../values/types";
import type { Constant, IntrinsicType, NumericType, Type } from "./model";

export { DOUBLE, INTEGER, LOGICAL } from "../values/types";

export const isIntrinsicType = (type: Type): type is IntrinsicType => type.base !== "derived";

/** Narrows a type where only an intrinsic one can stand, and refuses the statement otherwise. */
export function intrinsicType(type: Type): IntrinsicType {
  if (isIntrinsicType(type)) return type;
  throw new Refusal("type-mismatch", `A value of ${typeName(type)} cannot stand here.`);
}

/** Whether the type is INTEGER, REAL or COMPLEX. */
export const isNumber = (type: Type): boolean => isIntrinsicType(type) && intrinsic.isNumber(type);

export const sameType = (a: Type, b: Type): boolean =>
  isIntrinsicType(a) && isIntrinsicType(b) ? intrinsic.sameType(a, b) : a === b;

/** Whether two types are the same, apart from the length of characters. */
export const sameKind = (a: Type, b: Type): boolean =>
  isIntrinsicType(a) && isIntrinsicType(b) ? intrinsic.sameKind(a, b) : a === b;

/** The number of bytes in one value, or 0 for characters whose length is known only at run time. */
export const sizeOf = (type: Type): number => intrinsic.sizeOf(intrinsicType(type));

/** The type as a declaration would give it, for use in messages. */
export const typeName = (type: Type): string =>
  isIntrinsicType(type) ? intrinsic.typeName(type) : `TYPE(${type.name.toUpperCase()})`;

/** The type that a declaration with no size or kind gives. */
export function defaultType(base: IntrinsicTypeSpec["base"], options: TranslateOptions): IntrinsicType {
  if (base === "character") return { base, length: 1 };
  if (base === "integer" || base === "logical") return { base, kind: 4 };
  if (base === "real" || base === "complex") return { base, kind: options.real ?? 4 };
  return { base: base === "double precision" ? "real" : "complex", kind: 8 };
}

export const integerConstant = (value: number): Constant => ({
  is: "constant",
  type: intrinsic.INTEGER,
  rank: 0,
  value,
});

export const textConstant = (value: string): Constant => ({
  is: "constant",
  type: { base: "character", length: value.length },
  rank: 0,
  value,
});

/** The type in which an operation on two numbers, or on two logical values, is done. */
export function widerType(a: NumericType, b: NumericType): NumericType {
  if (a.base === b.base) return a.kind >= b.kind ? a : b;
  if (a.base === "integer") return b;
  if (b.base === "integer") return a;
  return { base: "complex", kind: a.kind >= b.kind ? a.kind : b.kind };
}
