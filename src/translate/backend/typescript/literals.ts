// Constants, written with the fewest digits that give their exact values.

import { type Type, type Value, isInteger8, kindOf } from "../../values/types";
import type { Context } from "./context";
import { call, literal, method, name } from "./tree/build";
import type { Node } from "./tree/nodes";
import { isRecordPointer } from "./types";

/** Characters that have not been set are written out up to this length. */
const LONGEST_UNSET = 4;

/** The shortest decimal that rounds to a REAL*4. */
function shortest(value: number): number {
  for (let digits = 1; digits <= 9; digits++) {
    const decimal = Number(value.toPrecision(digits));
    if (Math.fround(decimal) === value) return decimal;
  }
  return value;
}

function real(value: number, kind: number, context: Context, isStored: boolean): Node {
  if (kind === 8 || value === 0 || !Number.isFinite(value)) return literal(value);
  const decimal = shortest(value);
  if (isStored || decimal === value) return literal(decimal);
  return Number(value.toPrecision(10)) === value ? literal(value) : context.runtime("fround", literal(decimal));
}

/** `isStored` says that the value goes straight into a typed array of its type, which rounds it. */
export function constantNode(value: Value, type: Type, context: Context, isStored = false): Node {
  if (typeof value === "string" || typeof value === "boolean") return literal(value);
  const part = (number: number) => real(number, kindOf(type), context, isStored);
  if (typeof value === "object") return context.runtime("complex", part(value.re), part(value.im));
  if (type.base !== "integer") return part(Number(value));
  return literal(isInteger8(type) ? BigInt(value) : Number(value));
}

/** What a variable holds before it is set, which is zero bytes. `length` is needed for characters whose type does not give it. */
export function zeroOf(type: Type, context: Context, length?: Node): Node {
  if (type.base === "record") return call(name(context.port.records.makerOf(type)));
  if (type.base === "view") return isRecordPointer(type) ? literal(null) : name(context.port.runtime("nullView"));
  if (type.base === "character") {
    const count = length ?? literal(type.length ?? 0);
    const isShort = count.is === "literal" && Number(count.value) <= LONGEST_UNSET;
    return isShort ? literal("\0".repeat(Number(count.value))) : method(literal("\0"), "repeat", count);
  }
  return constantNode(type.base === "complex" ? { re: 0, im: 0 } : type.base === "logical" ? false : 0, type, context);
}
