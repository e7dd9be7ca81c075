// What a row of the table of intrinsics holds, and the usual ways of filling one in.

import type { Location } from "../diagnostics";
import { convert, effectfulCall, primitive, pureCall } from "../ir/build";
import type { Expression, Primitive, Statement } from "../ir/index";
import { DOUBLE, INTEGER, type Type, type TypeKeyword, isInteger8 } from "../values/types";

/**
 * The type of a function's result. "first" is that of the first argument, and "part" is the same but real for a complex
 * one. With "common", all the arguments are converted to the widest type, which is then the result's. "real4" is REAL*4
 * whatever the default real is. "last" is the type of the last argument, and "text" is CHARACTER of any length.
 */
export type Result = "first" | "last" | "part" | "common" | "real4" | "integer2" | "integer8" | "text" | TypeKeyword;

/** Gives the IR for a reference to a function. The arguments are in order, without any KIND. */
export type Lowering = (args: Expression[], type: Type) => Expression;

export interface FunctionRow {
  /**
   * The arguments, as words of the form `keyword:types`. The types are letters: i INTEGER, r REAL, z COMPLEX, l LOGICAL
   * and c CHARACTER. After them, `!` marks an argument that is set, `[]` a whole array, `[?]` one that may be an
   * array, and `?` an optional one.
   */
  parameters: string;
  result: Result;
  /** "conversion" and "inquiry" become conversions and constants as soon as their types are known. */
  lower: Lowering | "conversion" | "inquiry";
  /**
   * Other names. `name:x` takes only one type: i INTEGER, r REAL, d DOUBLE PRECISION, c COMPLEX or z DOUBLE COMPLEX.
   * `name:x>y` also converts its result to the type y.
   */
  aliases?: string;
  /** Whether its specific names can be passed as arguments. */
  passable?: boolean;
  /** Whether its later integer arguments keep their kinds. Otherwise they are counts, and become default integers. */
  keepsKinds?: boolean;
}

export interface SubroutineRow {
  parameters: string;
  aliases?: string;
  /** The arguments come by keyword, and one that was left out is undefined. */
  lower(args: Record<string, Expression>, at: Location): Statement[];
}

export const row = (
  parameters: string,
  result: Result,
  lower: FunctionRow["lower"],
  aliases?: string,
): FunctionRow => ({
  parameters,
  result,
  lower,
  aliases,
});

export const passable = (...args: Parameters<typeof row>): FunctionRow => ({ ...row(...args), passable: true });

/** The run-time takes a count as a number, so an INTEGER*8 is converted first. */
export const asNumber = (e: Expression): Expression => (isInteger8(e.type) ? convert(e, DOUBLE) : e);

/** The type in which the run-time works out a value that is wanted as `type`. */
function workingType(type: Type): Type {
  if (type.base === "real" || type.base === "complex") return { base: type.base, kind: 8 };
  return type.base === "integer" ? INTEGER : type;
}

/** An operation that the back ends implement themselves. */
export const inline =
  (name: Primitive): Lowering =>
  (args, type) =>
    primitive(name, args, type);

/** A function of `fishpak/fortran` whose value depends only on its arguments. */
export const pure =
  (name: string): Lowering =>
  (args, type) =>
    convert(pureCall(name, args.map(asNumber), workingType(type)), type);

/** A function of `fishpak/fortran` that has a side effect, or gives another value each time. */
export const effectful =
  (name: string): Lowering =>
  (args, type) =>
    convert(effectfulCall(name, args.map(asNumber), workingType(type)), type);

/** Chooses by whether the first argument is complex. */
export const orComplex =
  (usual: Lowering, complex: Lowering): Lowering =>
  (args, type) =>
    (args[0].type.base === "complex" ? complex : usual)(args, type);
