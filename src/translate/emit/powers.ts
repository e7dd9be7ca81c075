// X**Y. gfortran expands the exponents from −1 to 2, and its libraries square and multiply for other integers.

import { valueOf } from "../analysis/model";
import { called, numeral } from "./code";
import { count, expression } from "./expressions";
import { literal } from "./literals";
import { type Binary, type Raw, arithmetic, isBig, isSimple, kindOf, loose, runtime } from "./operations";
import type { Scope } from "./scope";

export function power(e: Binary, scope: Scope): Raw {
  const { left, right, type } = e;
  const isSingle = kindOf(type) === 4;
  const known = valueOf(right);
  const exponent = typeof known === "number" || typeof known === "bigint" ? Number(known) : undefined;
  const isSquare = exponent === 2 && isSimple(left) && type.base !== "complex";

  // The compiler rounds a power of constants only once.
  const value = isSquare ? undefined : valueOf(e);
  if (value !== undefined) return literal(value, type, scope);

  const x = expression(left, scope);
  if (exponent === 1) return x;
  if (type.base === "integer") {
    if (isBig(type)) return runtime(scope, "ipow8", x, count(right, scope));
    const code = isSquare ? called("Math.imul", x, x) : runtime(scope, "ipow", x, count(right, scope));
    return isSingle ? code : loose(code);
  }
  if (type.base === "real") {
    if (exponent === 2) return loose(isSquare ? arithmetic(x, "*", x) : runtime(scope, "square", x));
    if (exponent === -1) return loose(arithmetic(numeral(1), "/", x));
  }
  const family = type.base === "complex" ? "cpow" : "pow";
  if (right.type.base !== "integer") return loose(runtime(scope, family, x, expression(right, scope)));
  const name = `${family}i${isSingle ? "4" : ""}`;
  // For an INTEGER*8 exponent that is negative, libgfortran takes the reciprocal first.
  return runtime(scope, name, x, type.base === "real" ? expression(right, scope) : count(right, scope));
}
