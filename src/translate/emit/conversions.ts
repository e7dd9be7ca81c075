// Conversions between numeric types, by the rules of assignment.

import { valueOf } from "../analysis/model";
import type { Expression, Type } from "../analysis/model";
import { type Code, LEVEL, called, infix, numeral, operand } from "./code";
import { count, expression } from "./expressions";
import { literal } from "./literals";
import { type Raw, bare, exact, isBig, kindOf, loose, member, runtime } from "./operations";
import { rangeOf } from "./ranges";
import type { Scope } from "./scope";

/** A number, with any fraction dropped, as an integer of `type`. */
export function toInteger(code: Code, type: Type, scope: Scope): Raw {
  const whole = runtime(scope, isBig(type) ? "int8" : "int", code);
  return kindOf(type) < 4 ? loose(whole) : whole;
}

/** A number that fits, as an integer of `type`. */
export const widened = (code: Code, type: Type): Code => (isBig(type) ? called("BigInt", code) : code);

function realPart(e: Expression, scope: Scope): Code {
  if (e.type.base === "integer") return count(e, scope);
  return e.type.base === "complex" ? member(expression(e, scope), "re") : expression(e, scope);
}

function toReal(e: Expression, kind: number, scope: Scope): Raw {
  const inner = bare(e);
  if (inner.is === "constant" && typeof inner.value === "number")
    return literal(kind === 4 ? Math.fround(inner.value) : inner.value, { base: "real", kind: kind as 4 | 8 }, scope);
  const fits = (value: number) => Math.abs(value) <= 0x1000000;
  const isSmall = () => kindOf(e.type) < 4 || fits(Number(valueOf(e))) || rangeOf(e).every(fits);
  const isExact = e.type.base === "integer" ? isSmall() : kindOf(e.type) <= kind;
  return isExact ? realPart(e, scope) : loose(realPart(e, scope));
}

/** A real or integer as one part of a complex value of `type`. */
export function partOf(e: Expression, type: Type, scope: Scope): Code {
  const kind = kindOf(type) as 4 | 8;
  return exact(toReal(e, kind, scope), { base: "real", kind }, scope);
}

export function conversion(e: Expression, type: Type, scope: Scope): Raw {
  const from = e.type;
  if (type.base === "logical" && from.base === "integer")
    return infix(called("Number", expression(e, scope)), "!==", numeral(0), LEVEL.equality);
  if (type.base === "logical" || type.base === "character") return expression(e, scope);
  if (from.base === "logical")
    return widened({ text: `${operand(expression(e, scope), LEVEL.or)} ? 1 : 0`, level: LEVEL.conditional }, type);
  if (type.base === "real") return toReal(e, type.kind, scope);
  if (type.base === "complex") {
    if (from.base !== "complex") return runtime(scope, "complex", partOf(e, type, scope), "0");
    return from.kind > type.kind ? loose(expression(e, scope)) : expression(e, scope);
  }
  if (from.base !== "integer") return toInteger(realPart(e, scope), type, scope);
  const code = expression(e, scope);
  if (from.kind <= type.kind) return from.kind === 8 ? code : widened(code, type);
  return from.kind === 8 ? called("Number", called("BigInt.asIntN", String(8 * type.kind), code)) : loose(code);
}
