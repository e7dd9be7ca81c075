// X**Y. gfortran expands the exponents from −1 to 2 in line, and its libraries square and multiply for other integers.

import { asNumber, pure } from "../intrinsics/rows";
import { binary, constant, convert, primitive, pureCall } from "../ir/build";
import { valueOf } from "../ir/evaluate";
import type { Expression } from "../ir/index";
import { isSimple } from "../ir/walk";
import { INTEGER, type Value, isInteger8, kindOf } from "../values/types";

/** `value` is that of the whole power, if both its operands are constant. */
export function lowerPower(base: Expression, exponent: Expression, value: Value | undefined): Expression {
  const { type } = base;
  const known = valueOf(exponent);
  const n = typeof known === "number" || typeof known === "bigint" ? Number(known) : undefined;
  const isSquare = n === 2 && type.base !== "complex";
  // gfortran rounds a power of constants only once. So does a square, which can therefore keep a PARAMETER's name.
  if (value !== undefined && !(isSquare && isSimple(base))) return { is: "constant", type, value };
  if (n === 1) return base;
  if (isSquare) return primitive("square", [base]);
  if (isInteger8(type)) return pureCall("ipow8", [base, asNumber(exponent)], type);
  if (type.base === "integer") return convert(pureCall("ipow", [base, exponent], INTEGER), type);
  if (type.base === "real" && n === -1) return binary("/", constant(1, type), base);
  const family = type.base === "complex" ? "cpow" : "pow";
  if (exponent.type.base !== "integer") return pure(family)([base, exponent], type);
  // A real's exponent stays an INTEGER*8 if it is one, because libgfortran then takes any reciprocal first.
  const count = type.base === "real" ? exponent : asNumber(exponent);
  return pureCall(`${family}i${kindOf(type) === 4 ? "4" : ""}`, [base, count], type);
}
