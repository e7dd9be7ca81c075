// Fortran's types: the defaults, their sizes and names, and the type of a mixed operation.

import type { TranslateOptions } from "../options";
import type { TypeSpec } from "../syntax/tree";
import { INTEGER } from "../values/types";
import type { Constant, NumericType, Type } from "./model";

export { DOUBLE, INTEGER, LOGICAL, isNumber, sameType, sizeOf, typeName } from "../values/types";

/** The type that a declaration with no size or kind gives. */
export function defaultType(base: TypeSpec["base"], options: TranslateOptions): Type {
  if (base === "character") return { base, length: 1 };
  if (base === "integer" || base === "logical") return { base, kind: 4 };
  if (base === "real" || base === "complex") return { base, kind: options.real ?? 4 };
  return { base: base === "double precision" ? "real" : "complex", kind: 8 };
}

export const integerConstant = (value: number): Constant => ({ is: "constant", type: INTEGER, value });

export const textConstant = (value: string): Constant => ({
  is: "constant",
  type: { base: "character", length: value.length },
  value,
});

/** The type in which an operation on two numbers, or on two logical values, is done. */
export function widerType(a: NumericType, b: NumericType): NumericType {
  if (a.base === b.base) return a.kind >= b.kind ? a : b;
  if (a.base === "integer") return b;
  if (b.base === "integer") return a;
  return { base: "complex", kind: a.kind >= b.kind ? a.kind : b.kind };
}
