// The intrinsics that treat an integer as its bits, for every kind of integer.

import { valueOf } from "../analysis/model";
import { type Code, LEVEL, called, infix, numeral } from "./code";
import { count, expression } from "./expressions";
import type { Intrinsic } from "./intrinsics";
import { literal } from "./literals";
import { type Raw, bitwise, isBig, kindOf, loose, prefix, runtime } from "./operations";
import type { Scope } from "./scope";

const OPERATORS: Record<string, string> = { iand: "&", ior: "|", ieor: "^" };

export const BIT_FUNCTIONS: ReadonlySet<string> = new Set(
  "iand ior ieor not ishft shiftl shiftr shifta ishftc ibset ibclr btest ibits".split(" "),
);

export function bitFunction({ name, args }: Intrinsic, scope: Scope): Raw {
  const { type } = args[0];
  const [big, bits] = [isBig(type), 8 * kindOf(type)];
  const i = expression(args[0], scope);
  if (name === "not") return prefix("~", i);
  if (name in OPERATORS) return bitwise(i, OPERATORS[name], expression(args[1], scope));

  const [n, size] = args.slice(1).map((arg) => count(arg, scope));
  const place = big ? called("BigInt", n) : n;
  const [zero, one] = [0, 1].map((value) => literal(value, type, scope));
  const wrapped = (code: Code): Raw => (bits === 32 ? code : loose(code));
  const helper = (as: string, ...rest: Code[]) => wrapped(runtime(scope, big ? `${as}8` : as, i, ...rest));
  const shift = (by: Code) => helper("ishft", by, ...(bits < 32 ? [numeral(bits)] : []));
  const known = Number(valueOf(args[1]));
  switch (name) {
    case "btest":
      return infix(bitwise(bitwise(i, ">>", place), "&", one), "!==", zero, LEVEL.equality);
    case "ibset":
      return wrapped(bitwise(i, "|", bitwise(one, "<<", place)));
    case "ibclr":
      return wrapped(bitwise(i, "&", prefix("~", bitwise(one, "<<", place))));
    case "ibits":
      return helper(name, n, size);
    case "ishftc":
      return helper(name, n, size ?? numeral(bits));
    case "shifta":
      return bitwise(i, ">>", big || known < 32 ? place : called("Math.min", n, "31"));
  }
  const left = name === "shiftr" ? -known : known;
  if (bits === 32 && left !== 0 && Math.abs(left) < 32)
    return bitwise(i, left > 0 ? "<<" : ">>>", numeral(Math.abs(left)));
  return shift(name === "shiftr" ? prefix("-", n) : n);
}
