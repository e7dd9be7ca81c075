// Constant folding, which gives the same bits as gfortran's.

import { intrinsicValue } from "../intrinsics/table";
import type { Expression, IntrinsicType, Value } from "./model";
import { intrinsicType, isIntrinsicType } from "./types";
import { inexactPower, operated, valueAs } from "../values/arithmetic";

/** Each level of an expression may ask for the values of those below it, so they are cached to keep the time linear. */
const known = new WeakMap<Expression, Value | undefined>();

/** The value of an expression. It is undefined if the expression is not constant, or has no value, as with 1/0. */
export function valueOf(e: Expression): Value | undefined {
  if (e.is === "constant") return e.value;
  if (e.is === "named") return e.constant.value;
  if (e.is === "designator" || e.rank > 0 || !isIntrinsicType(e.type)) return undefined;
  if (!known.has(e)) known.set(e, evaluated(e, e.type));
  return known.get(e);
}

function evaluated(e: Expression, type: IntrinsicType): Value | undefined {
  if (e.is === "binary") {
    const a = valueOf(e.left);
    const b = a === undefined ? undefined : valueOf(e.right);
    if (a === undefined || b === undefined) return undefined;
    const value = operated(e.operator, a, b, type);
    return value === undefined && e.operator === "**" ? inexactPower(a, b, type) : value;
  }
  if (e.is === "intrinsic") {
    const first = e.args[0]?.type;
    if (e.name === "len" && first.base === "character" && first.length !== undefined)
      return valueAs(first.length, type);
    const constants = e.args.flatMap((arg) => {
      const value = valueOf(arg);
      return value === undefined ? [] : ({ is: "constant", type: intrinsicType(arg.type), value } as const);
    });
    return constants.length === e.args.length ? intrinsicValue(e.name, constants, type) : undefined;
  }
  if (!("operand" in e)) return undefined;
  const value = valueOf(e.operand);
  if (value === undefined || e.is === "parentheses") return value;
  if (e.is === "not") return !value;
  if (e.is === "convert") return valueAs(value, type);
  if (typeof value === "object") return { re: -value.re, im: -value.im };
  return type.base === "integer" ? operated("-", 0, value, type) : -(value as number);
}

/** The value of a constant integer expression. */
export function integerOf(e: Expression): number | undefined {
  const value = e.type.base === "integer" ? valueOf(e) : undefined;
  return value === undefined ? undefined : Number(value);
}
