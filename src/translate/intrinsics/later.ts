// Scalar functions from Fortran 90 and later standards. Their names, such as SCALE and NEAREST, are common in older
// programs, so a routine that the sources define takes precedence over them.

import { binary, comparison, constant, convert, primitive, pureCall, text } from "../ir/build";
import type { Expression } from "../ir/index";
import { type Comparison, INTEGER, type Type, isInteger8, kindOf } from "../values/types";
import { type FunctionRow, type Lowering, inline, pure, row } from "./rows";

const INTEGER8: Type = { base: "integer", kind: 8 };
const widthOf = ({ type }: Expression): number => 8 * kindOf(type);
const bits8 = (value: bigint): Expression => ({ is: "constant", type: INTEGER8, value });

/** A run-time function that is also told the kind of its first argument, unless that is 8. */
const withKind =
  (name: string): Lowering =>
  (args, type) =>
    pure(name)(kindOf(args[0].type) === 8 ? args : [...args, constant(kindOf(args[0].type))], type);

/** Calls a run-time function that is also told how many bits its first argument has, unless that is 32. */
function withWidth(name: string, args: Expression[], type: Type): Expression {
  const width = widthOf(args[0]);
  return pureCall(name, width === 32 ? args : [...args, constant(width)], type);
}

const bitCount = (name: string): FunctionRow =>
  row("i:i", "integer", (args, type) => convert(withWidth(name, args, INTEGER), type));

const doubleShift = (leftward: (shift: Expression, width: number) => Expression): FunctionRow => ({
  ...row("i:i j:i shift:i", "first", ([i, j, shift], type) =>
    withWidth("dshiftl", [i, convert(j, type), leftward(convert(shift, INTEGER), widthOf(i))], type),
  ),
  keepsKinds: true,
});

/** A mask is the complement of what is left when all ones are shifted. */
const mask = (shift: (count: Expression) => Expression): FunctionRow =>
  row("i:i kind:i?", "integer", ([count], type) =>
    primitive("not", [primitive("ishft", [constant(-1, type), shift(convert(count, INTEGER))])]),
  );

/** An INTEGER*8 whose signed order is the unsigned order of the bits of `e`. */
function unsignedRank(e: Expression): Expression {
  const wide = isInteger8(e.type)
    ? e
    : primitive("iand", [convert(e, INTEGER8), bits8((1n << BigInt(widthOf(e))) - 1n)]);
  return primitive("ieor", [wide, bits8(-1n << 63n)]);
}

const bitComparison = (operator: Comparison): FunctionRow =>
  row("i:i j:i", "logical", ([i, j]) => comparison(operator, unsignedRank(i), unsignedRank(j)));

const isStatus = (status: number): FunctionRow =>
  row("i:i", "logical", ([i]) => comparison("==", i, constant(status, i.type)));

export const LATER: Record<string, FunctionRow> = {
  exponent: row("x:r", "integer", pure("exponent")),
  fraction: row("x:r", "first", pure("fraction")),
  scale: row("x:r i:i", "first", pure("scale")),
  set_exponent: row("x:r i:i", "first", pure("setExponent")),
  spacing: row("x:r", "first", withKind("spacing")),
  rrspacing: row("x:r", "first", withKind("rrspacing")),
  nearest: row("x:r s:r", "first", withKind("nearest")),

  new_line: row("a:c[?]", "character", () => text("\n")),
  is_iostat_end: isStatus(-1),
  is_iostat_eor: isStatus(-2),

  leadz: bitCount("leadz"),
  trailz: bitCount("trailz"),
  popcnt: bitCount("popcnt"),
  poppar: row("i:i", "integer", (args, type) =>
    convert(primitive("iand", [withWidth("popcnt", args, INTEGER), constant(1)]), type),
  ),
  dshiftl: doubleShift((shift) => shift),
  dshiftr: doubleShift((shift, width) => binary("-", constant(width), shift)),
  maskl: mask((operand) => ({ is: "negate", type: INTEGER, operand })),
  maskr: mask((count) => count),
  merge_bits: row("i:i j:i mask:i", "common", (args, type) => pureCall("mergeBits", args, type)),
  bge: bitComparison(">="),
  bgt: bitComparison(">"),
  ble: bitComparison("<="),
  blt: bitComparison("<"),

  ieee_is_nan: row("x:r", "logical", inline("isnan")),
  ieee_is_finite: row("x:r", "logical", pure("ieeeIsFinite")),
  ieee_is_negative: row("x:r", "logical", pure("ieeeIsNegative")),
  ieee_is_normal: row("x:r", "logical", withKind("ieeeIsNormal")),
  ieee_copy_sign: row("x:r y:r", "first", ([x, y], type) => primitive("sign", [x, convert(y, type)])),
  ieee_unordered: row("x:r y:r", "logical", (args, type) =>
    primitive(
      "either",
      args.map((e) => primitive("isnan", [e], type)),
    ),
  ),
};
