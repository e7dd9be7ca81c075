// The intrinsic functions, by their generic names. The subroutines are in intrinsic-calls.ts.

import { Refusal } from "../diagnostics";
import { valueOf } from "../analysis/model";
import type { Expression } from "../analysis/model";
import { wholeOf } from "./access";
import { BIT_FUNCTIONS, bitFunction } from "./bit-functions";
import { type Code, LEVEL, atom, called, numeral, operand } from "./code";
import { compared } from "./conditions";
import { partOf, toInteger, widened } from "./conversions";
import { count, expression, textLength } from "./expressions";
import { type Raw, arithmetic, isBig, kindOf, loose, member, runtime, truncated } from "./operations";
import { rangeOf } from "./ranges";
import type { Scope } from "./scope";

export { intrinsicCall } from "./intrinsic-calls";

export type Intrinsic = Extract<Expression, { is: "intrinsic" }>;

const ELEMENTARY = new Set(
  "exp log log10 sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh erf erfc gamma log_gamma hypot".split(
    " ",
  ),
);
const LEXICAL: Record<string, string> = { lge: ">=", lgt: ">", lle: "<=", llt: "<" };
/** The run-time's names for the functions of characters that give an integer. */
const SEARCHES: Record<string, string> = { len_trim: "lenTrim", index: "index", scan: "scan", verify: "verify" };

export function intrinsic(e: Intrinsic, scope: Scope): Raw {
  const { name, args, type } = e;
  if (name in LEXICAL) return compared(args[0], LEXICAL[name], args[1], scope);
  if (BIT_FUNCTIONS.has(name)) return bitFunction(e, scope);
  if (name === "len") return widened(textLength(args[0], scope), type);
  if (name === "cmplx" || name === "dcmplx")
    return runtime(scope, "complex", ...args.map((arg) => partOf(arg, type, scope)));
  const code = ofCharacters(e, scope) ?? ofSystem(e, scope) ?? ofNumbers(e, scope);
  if (!code)
    throw new Refusal(
      "unsupported-intrinsic",
      `The intrinsic ${name.toUpperCase()} is not supported. Define a function of that name.`,
    );
  return code;
}

function ofCharacters({ name, args, type }: Intrinsic, scope: Scope): Code | undefined {
  const codes = () => args.map((arg) => count(arg, scope));
  if (name in SEARCHES) return widened(runtime(scope, SEARCHES[name], ...codes()), type);
  if (["trim", "adjustl", "adjustr", "repeat"].includes(name)) return runtime(scope, name, ...codes());
  if (name === "ichar" || name === "iachar") return widened(member(codes()[0], "charCodeAt(0)"), type);
  return name === "char" || name === "achar" ? runtime(scope, "char", ...codes()) : undefined;
}

function ofSystem({ name, args, type }: Intrinsic, scope: Scope): Raw | undefined {
  const plain = (as: string) => runtime(scope, as, ...args.map((arg) => count(arg, scope)));
  switch (name) {
    case "rand":
      return plain(name);
    case "irand":
    case "iargc":
    case "mclock":
    case "time":
      return widened(plain(name), type);
    case "time8":
      return widened(plain("time"), type);
    case "second":
      return loose(plain("cpuTime"));
    case "secnds":
      return loose(plain(name));
    case "etime":
    case "dtime":
      return args[0].is === "designator" ? loose(runtime(scope, name, wholeOf(args[0], scope))) : undefined;
  }
  return undefined;
}

function ofNumbers({ name, args, type }: Intrinsic, scope: Scope): Raw | undefined {
  const codes = args.map((arg) => expression(arg, scope));
  const [a, b] = codes;
  const from = args[0]?.type ?? type;
  if (name === "merge")
    return { text: `${operand(codes[2], LEVEL.or)} ? ${a.text} : ${b.text}`, level: LEVEL.conditional };
  if (from.base === "complex") {
    if (name === "aimag") return member(a, "im");
    return name === "conjg" ? runtime(scope, name, a) : loose(runtime(scope, `c${name}`, a));
  }
  if (isBig(from)) return loose(name === "mod" ? arithmetic(a, "%", b) : runtime(scope, `${name}8`, ...codes));
  if (ELEMENTARY.has(name)) return loose(runtime(scope, name === "log_gamma" ? "logGamma" : name, ...codes));
  const isInteger = from.base === "integer";
  const narrowed = (code: Code): Raw => (kindOf(from) > kindOf(type) ? loose(code) : code);
  switch (name) {
    case "abs":
      return isInteger && args[0].is !== "designator" ? loose(called("Math.abs", a)) : called("Math.abs", a);
    case "max":
    case "min":
      return called(`Math.${name}`, ...codes);
    case "sqrt":
      return loose(called("Math.sqrt", a));
    case "aint":
      return narrowed(called("Math.trunc", a));
    case "anint":
      return narrowed(runtime(scope, name, a));
    case "nint":
      return isBig(type) ? toInteger(runtime(scope, name, a), type, scope) : loose(runtime(scope, name, a));
    case "floor":
    case "ceiling":
      return toInteger(called(name === "floor" ? "Math.floor" : "Math.ceil", a), type, scope);
    case "mod":
      if (!isInteger) return arithmetic(a, "%", b);
      if (!valueOf(args[1])) return runtime(scope, name, a, b);
      // A negative dividend may leave a negative zero.
      return rangeOf(args[0])[0] >= 0 ? arithmetic(a, "%", b) : truncated(arithmetic(a, "%", b));
    case "modulo":
      return isInteger ? runtime(scope, name, a, b) : loose(runtime(scope, "realModulo", a, b));
    case "sign":
      return isInteger ? loose(runtime(scope, name, a, b)) : runtime(scope, name, a, b);
    case "dim":
      if (isInteger) return called("Math.max", truncated(arithmetic(a, "-", b)), numeral(0));
      return loose(runtime(scope, name, a, b));
    case "dprod":
      return arithmetic(a, "*", b);
    case "isnan":
      return atom(`Number.isNaN(${a.text})`);
  }
  return undefined;
}
