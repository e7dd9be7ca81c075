// Constants as JavaScript, with the fewest digits that give their exact value.

import type { Type, Value } from "../analysis/model";
import { type Code, LEVEL, atom, called, numeral, quoted } from "./code";
import type { Scope } from "./scope";

const real8 = (value: number): Code => (Object.is(value, -0) ? { text: "-0", level: LEVEL.unary } : numeral(value));

/** The shortest decimal that rounds to a REAL*4. */
function shortest(value: number): number {
  for (let digits = 1; digits <= 9; digits++) {
    const decimal = Number(value.toPrecision(digits));
    if (Math.fround(decimal) === value) return decimal;
  }
  return value;
}

function real(value: number, kind: number, scope: Scope, isStored: boolean): Code {
  if (kind === 8 || value === 0 || !Number.isFinite(value)) return real8(value);
  const decimal = shortest(value);
  if (isStored || decimal === value) return numeral(decimal);
  return Number(value.toPrecision(10)) === value ? numeral(value) : called(scope.runtime("fround"), numeral(decimal));
}

/** `isStored` says that it goes straight into a typed array of its type, which rounds it. */
export function literal(value: Value, type: Type, scope: Scope, isStored = false): Code {
  if (typeof value === "string") return quoted(value);
  if (typeof value === "boolean") return atom(String(value));
  const kind = type.base === "character" ? 1 : type.kind;
  if (typeof value === "object")
    return called(scope.runtime("complex"), ...[value.re, value.im].map((part) => real(part, kind, scope, isStored)));
  if (type.base !== "integer") return real(Number(value), kind, scope, isStored);
  return kind === 8 ? { text: `${value}n`, level: value < 0 ? LEVEL.unary : LEVEL.primary } : numeral(Number(value));
}
