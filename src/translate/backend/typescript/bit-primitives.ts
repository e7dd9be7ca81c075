// The primitives that treat an integer as its bits, for every kind of integer.

import { valueOf } from "../../ir/evaluate";
import type { BitPrimitive, Expression } from "../../ir/index";
import { isInteger8, kindOf } from "../../values/types";
import type { Context, Unrounded } from "./context";
import { constantNode } from "./literals";
import { asNumber, exact, widened } from "./operands";
import { binary, literal, math, unary } from "./tree/build";
import type { Node } from "./tree/nodes";

const OPERATORS = { iand: "&", ior: "|", ieor: "^" };

export function bitPrimitive(name: BitPrimitive, args: Expression[], context: Context): Unrounded {
  const { type } = args[0];
  const [isBig, bits] = [isInteger8(type), 8 * kindOf(type)];
  const i = exact(args[0], context);
  if (name === "not") return { node: unary("~", i) };
  if (name === "iand" || name === "ior" || name === "ieor")
    return { node: binary(i, OPERATORS[name], exact(args[1], context)) };

  const [n, size] = args.slice(1).map((arg) => asNumber(arg, context));
  const position = widened(n, type);
  const [zero, one] = [0, 1].map((value) => constantNode(value, type, context));
  const wrapped = (node: Node): Unrounded => ({ node, needsRounding: bits !== 32 });
  const helper = (as: string, ...rest: Node[]) => wrapped(context.runtime(isBig ? `${as}8` : as, i, ...rest));
  const known = Number(valueOf(args[1]));
  switch (name) {
    case "btest":
      return { node: binary(binary(binary(i, ">>", position), "&", one), "!==", zero) };
    case "ibset":
      return wrapped(binary(i, "|", binary(one, "<<", position)));
    case "ibclr":
      return wrapped(binary(i, "&", unary("~", binary(one, "<<", position))));
    case "ibits":
      return helper(name, n, size);
    case "ishftc":
      return helper(name, n, size ?? literal(bits));
    case "shifta":
      return { node: binary(i, ">>", isBig || known < 32 ? position : math("min", n, literal(31))) };
  }
  const left = name === "shiftr" ? -known : known;
  if (bits === 32 && left !== 0 && Math.abs(left) < 32)
    return { node: binary(i, left > 0 ? "<<" : ">>>", literal(Math.abs(left))) };
  return helper("ishft", name === "shiftr" ? unary("-", n) : n, ...(bits < 32 ? [literal(bits)] : []));
}
