// The functions that gfortran has beyond FORTRAN 77's, and whose names old programs also give to routines of their own.

import { binary, constant, effectfulCall } from "../ir/build";
import { type Type, kindOf } from "../values/types";
import { type FunctionRow, type Lowering, effectful, inline, passable, pure, row } from "./rows";

const real = (value: number, type: Type) => constant(kindOf(type) === 4 ? Math.fround(value) : value, type);

/** gfortran multiplies by 180/π in the argument's own precision. */
const inDegrees =
  (name: string): Lowering =>
  (args, type) =>
    binary("*", pure(name)(args, type), real(180 / Number(real(Math.PI, type).value), type));

/** gfortran takes a cotangent as minus the tangent of an angle that is a right angle greater. */
const cotangent =
  (tangent: string, rightAngle: number): Lowering =>
  ([x], type) => ({ is: "negate", type, operand: pure(tangent)([binary("+", x, real(rightAngle, type))], type) });

const ofReal = (name: string, lower: Lowering = pure(name)) => passable("x:r", "first", lower, `d${name}:d`);

function bessel(kind: "j" | "y", order: number): FunctionRow {
  const lower: Lowering = ([x], type) => pure(`bessel${kind.toUpperCase()}`)([constant(order), x], type);
  return passable("x:r", "first", lower, `bes${kind}${order} dbes${kind}${order}:d`);
}

export const EXTENSIONS: Record<string, FunctionRow> = {
  int2: row("a:irz", "integer2", "conversion", "short"),
  int8: row("a:irz", "integer8", "conversion"),
  long: row("a:irz", "integer", "conversion"),
  complex: row("x:ir y:ir", "complex", inline("cmplx")),
  sizeof: row("x:irzlc[?]", "integer8", "inquiry", "c_sizeof"),

  sind: ofReal("sind"),
  cosd: ofReal("cosd"),
  tand: ofReal("tand"),
  cotan: ofReal("cotan", cotangent("tan", Math.PI / 2)),
  cotand: ofReal("cotand", cotangent("tand", 90)),
  asind: ofReal("asind", inDegrees("asin")),
  acosd: ofReal("acosd", inDegrees("acos")),
  atand: ofReal("atand", inDegrees("atan")),
  atan2d: passable("y:r x:r", "common", inDegrees("atan2"), "datan2d:d"),
  erfc_scaled: row("x:r", "first", pure("erfcScaled")),
  bessel_j0: bessel("j", 0),
  bessel_j1: bessel("j", 1),
  bessel_y0: bessel("y", 0),
  bessel_y1: bessel("y", 1),
  bessel_jn: row("n:i x:r", "last", pure("besselJ"), "besjn dbesjn"),
  bessel_yn: row("n:i x:r", "last", pure("besselY"), "besyn dbesyn"),

  mclock8: row("", "integer8", (_, type) => effectfulCall("mclock8", [], type)),
  ctime: row("time:i", "text", effectful("ctime")),
  fdate: row("", "text", effectful("fdate")),
  getpid: row("", "integer", effectful("getpid")),
  isatty: row("unit:i", "logical", effectful("isatty")),
  system: row("command:c", "integer", effectful("system")),
  access: row("name:c mode:c", "integer", effectful("access")),
  rename: row("path1:c path2:c", "integer", effectful("rename")),
  unlink: row("path:c", "integer", effectful("unlink")),
  chdir: row("name:c", "integer", effectful("chdir")),
};
