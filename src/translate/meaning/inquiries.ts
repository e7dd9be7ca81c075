// The inquiry intrinsics, such as KIND and HUGE. They depend only on their argument's type, so each becomes a constant.

import { integerOf, valueOf } from "./fold";
import { intrinsicArgumentError } from "./intrinsic-arguments";
import type { Expression, Type } from "./model";
import { binary, converted } from "./operations";
import { storageSizeOf } from "./layout";
import { extentsOf, isAssumedSize, sizeOfShape } from "./ranks";
import { INTEGER, integerConstant } from "./types";
import { integerValue } from "../values/arithmetic";
import { kindOf } from "../values/types";

type ModelParameters = Record<string, number | undefined>;

const REAL_MODELS: Record<number, ModelParameters> = {
  4: {
    huge: 3.4028234663852886e38,
    tiny: 1.1754943508222875e-38,
    epsilon: 1.1920928955078125e-7,
    digits: 24,
    precision: 6,
    range: 37,
    minexponent: -125,
    maxexponent: 128,
  },
  8: {
    huge: Number.MAX_VALUE,
    tiny: 2.2250738585072014e-308,
    epsilon: Number.EPSILON,
    digits: 53,
    precision: 15,
    range: 307,
    minexponent: -1021,
    maxexponent: 1024,
  },
};
const INTEGER_RANGES: Record<number, number> = { 1: 2, 2: 4, 4: 9, 8: 18 };

/** The kinds of real that gfortran has, each with its decimal precision and range. */
const REAL_KINDS = [
  [4, 6, 37],
  [8, 15, 307],
  [10, 18, 4931],
  [16, 33, 4931],
];

/** Selects the kind that gfortran would, even if that is 10 or 16. A declaration that uses one of those is refused. */
function selectedKind(name: string, args: Map<string, Expression>): Expression {
  const [p, r] = ["p", "r"].map((keyword) => args.get(keyword) ?? integerConstant(0));
  const atMost = (e: Expression, limit: number) => binary("<=", e, integerConstant(limit));
  const choices: [number, Expression][] =
    name === "selected_int_kind"
      ? Object.entries({ ...INTEGER_RANGES, 16: 38 }).map(([kind, range]) => [Number(kind), atMost(r, range)])
      : [
          ...REAL_KINDS.map(([kind, precision, range]): [number, Expression] => [
            kind,
            binary("and", atMost(p, precision), atMost(r, range)),
          ]),
          [-1, atMost(r, 4931)],
          [-2, atMost(p, 33)],
        ];
  const kind = choices.reduceRight<Expression>(
    (otherwise, [value, condition]) => ({
      is: "intrinsic",
      type: INTEGER,
      rank: 0,
      name: "merge",
      args: [integerConstant(value), otherwise, condition],
    }),
    integerConstant(name === "selected_int_kind" ? -1 : -3),
  );
  const known = integerOf(kind);
  return known === undefined ? kind : integerConstant(known);
}

/** The result of an inquiry, which has the given `type`. It is undefined if `name` is not an inquiry function. */
export function inquiry(name: string, args: Map<string, Expression>, type: Type): Expression | undefined {
  if (name.startsWith("selected_")) return selectedKind(name, args);
  const [first] = args.values();
  if (!first || first.type.base === "derived") return undefined;
  const kind = kindOf(first.type);
  const bits = 8 * kind;
  const model: ModelParameters =
    first.type.base === "integer" ? { digits: bits - 1, range: INTEGER_RANGES[kind] } : REAL_MODELS[kind];
  let value: number | bigint | undefined = name === "kind" ? kind : name === "radix" ? 2 : model?.[name];
  if (name === "bit_size") value = integerValue(BigInt(bits), kind);
  if (name === "huge") value ??= integerValue((1n << BigInt(bits - 1)) - 1n, kind);
  return value === undefined ? undefined : { is: "constant", type, rank: 0, value };
}

/** SIZEOF, which is a constant unless a length or a bound is known only in the run. */
export function sizeInBytes(e: Expression, type: Type): Expression {
  const one: Expression =
    e.type.base === "character"
      ? { is: "intrinsic", type: INTEGER, rank: 0, name: "len", args: [e] }
      : integerConstant(storageSizeOf(e.type));
  if (isAssumedSize(e)) throw intrinsicArgumentError("sizeof", "cannot measure an array of assumed size");
  const known = sizeOfShape(extentsOf(e));
  const count: Expression =
    known === undefined
      ? { is: "array-intrinsic", type, rank: 0, name: "size", args: { array: e } }
      : integerConstant(known);
  const size = binary("*", converted(one, type), count);
  const value = valueOf(size);
  return value === undefined ? size : { is: "constant", type, rank: 0, value };
}
