// Resolves a reference to an intrinsic function, by its specific or generic name, to a typed expression.

import { Refusal } from "../diagnostics";
import type { Actual, IntrinsicTypeSpec } from "../syntax/tree";
import { argumentOf } from "./expressions";
import { typeOfKind } from "./literals";
import { integerOf } from "./fold";
import { inquiry, sizeInBytes } from "./inquiries";
import { ifFitting, intrinsicArguments, intrinsicArgumentError } from "./intrinsic-arguments";
import { GENERICS, type Result, SPECIFICS, givesWay } from "../intrinsics/table";
import type { Expression, External, NumericType, Type, Variable } from "./model";
import { storageSizeOf } from "./layout";
import { LOGICAL } from "../values/types";
import { converted, isTypeless } from "./operations";
import { commonRank, wholeOf } from "./ranks";
import type { Symbols } from "./symbols";
import { defaultType, INTEGER, integerConstant, sameType, typeName, widerType } from "./types";

/** Specific names that gfortran lets take any kind of their type. */
const ANY_KIND = new Set(["max", "min", "real", "dble", "mod"]);

const NOT_ELEMENTAL = new Set(["trim", "repeat", "selected_real_kind", "selected_int_kind", "rand", "irand"]);

const partOf = (type: Type): Type => (type.base === "complex" ? { base: "real", kind: type.kind } : type);

function resultType(name: string, result: Result, args: Expression[], symbols: Symbols): Type {
  const first = args[0]?.type;
  if (result === "part" || (name === "real" && first.base === "complex")) return partOf(first);
  if (result === "first") return name === "trim" || name === "repeat" ? { base: "character" } : first;
  if (result === "last") return args[args.length - 1].type;
  if (result === "text") return { base: "character" };
  if (result === "integer2") return { base: "integer", kind: 2 };
  if (name === "complex") {
    const kinds = args.flatMap(({ type }) => (type.base === "real" ? [type.kind] : []));
    if (kinds.length > 0) return typeOfKind("complex", Math.max(...kinds));
  }
  if (result === "real4") return { base: "real", kind: 4 };
  if (result === "integer8") return { base: "integer", kind: 8 };
  if (result !== "common") return defaultType(result, symbols.options);
  const types = args.filter((e) => !isTypeless(e)).map((e) => e.type as NumericType);
  if (types.some(({ base }) => base !== types[0].base))
    throw intrinsicArgumentError(name, "needs arguments of one type");
  if (first.base === "character" && args.every(({ type }) => type.base === "character")) return { base: "character" };
  // SIGN has the type of its first argument, whatever the kind of the second.
  return name === "sign" || types.length === 0 ? first : types.reduce(widerType);
}

/** An optional dummy that is given for an optional argument stands for that argument's default while it is absent. */
function orDefault(name: string, keyword: string, e: Expression, first: Expression): Expression {
  const dummy = wholeOf(e);
  if (!dummy?.optional) return e;
  let otherwise: Expression;
  if (keyword === "back") otherwise = { is: "constant", type: LOGICAL, rank: 0, value: false };
  else if (name === "ishftc" && keyword === "size") otherwise = integerConstant(8 * storageSizeOf(first.type));
  else if ((name === "max" || name === "min") && keyword !== "a1" && keyword !== "a2") otherwise = first;
  else return e;
  const args: Expression[] = [e, converted(otherwise, e.type), { is: "present", type: LOGICAL, rank: 0, dummy }];
  return e.rank > 0 ? e : { is: "intrinsic", type: e.type, rank: otherwise.rank, name: "merge", args };
}

function genericReference(name: string, given: Map<string, Expression>, result: Result, symbols: Symbols): Expression {
  const kind = given.get("kind");
  given.delete("kind");
  const [first] = given.values();
  let args = [...given].map(([keyword, e]) => orDefault(name, keyword, e, first));
  let type = resultType(name, result, args, symbols);
  if (kind && type.base !== "character" && type.base !== "derived") type = typeOfKind(type.base, integerOf(kind));
  if (name === "sizeof") return sizeInBytes(args[0], type);
  const answer = inquiry(name, given, type);
  if (answer) return answer;
  // A function that takes an array as a whole, as LEN does, gives a scalar.
  const rank = GENERICS.get(name)?.parameters.some(({ array }) => array) ? 0 : commonRank(args);
  if (GENERICS.get(name)?.lower === "conversion" || result === "complex" || result === "double complex") {
    if (args.length === 2) {
      if (args[0].type.base === "complex")
        throw intrinsicArgumentError(name, "takes no second argument after a complex one");
      return { is: "intrinsic", type, rank, name: "cmplx", args: args.map((e) => converted(e, partOf(type))) };
    }
    const e = converted(args[0], type);
    // If the result is passed as an argument it must be a copy, even when there is nothing to convert.
    // Unlike the conversion that an assignment implies, it does not keep the bounds of an array.
    return e.is === "designator" || (e.rank > 0 && wholeOf(args[0]))
      ? { is: "parentheses", type, rank: e.rank, operand: e }
      : e;
  }
  if (name === "aint" || name === "anint")
    return converted({ is: "intrinsic", type: args[0].type, rank, name, args }, type);
  if (name === "merge" && args[1].type.base !== type.base)
    throw intrinsicArgumentError(name, "needs two values of one type");
  if (name === "merge") args[1] = converted(args[1], type);
  if (result === "common") args = args.map((e) => converted(e, type));
  else if ((type.base !== "logical" || name === "btest") && !GENERICS.get(name)?.keepsKinds) {
    // Counts and bit positions are converted to default integers, so that later stages meet only one kind.
    args = args.map((e, i) =>
      name !== "merge" && e.type.base === "integer" && (i > 0 || name === "char" || result === "last")
        ? converted(e, INTEGER)
        : e,
    );
  }
  return { is: "intrinsic", type, rank, name, args };
}

/** Resolves a reference to `name`, which must be the name of an intrinsic function. */
export function intrinsicReference(name: string, actuals: Actual[], symbols: Symbols): Expression {
  if (!givesWay(name, true)) return specificReference(name, actuals, symbols);
  const e = ifFitting(name, actuals, symbols, () => specificReference(name, actuals, symbols));
  if (e) return e;
  const callee = symbols.external(name, true);
  const args = actuals.map((actual) => argumentOf(actual, symbols));
  return { is: "function-call", type: callee.type ?? symbols.typeOf(name), rank: 0, at: symbols.at, callee, args };
}

function specificReference(name: string, actuals: Actual[], symbols: Symbols): Expression {
  if (name === "atan" && actuals.length === 2) return specificReference("atan2", actuals, symbols);
  const { generic, takes, gives } = SPECIFICS.get(name) ?? { generic: name };
  const entry = GENERICS.get(generic);
  if (!entry) throw new Refusal("unsupported-intrinsic", `${name.toUpperCase()} is not an intrinsic function.`);
  let { parameters } = entry;
  if ((generic === "max" || generic === "min") && actuals.length > 2) {
    parameters = actuals.map((_, i) => ({ ...entry.parameters[0], keyword: `a${i + 1}` }));
  }
  const given = intrinsicArguments(name, parameters, actuals, symbols, !NOT_ELEMENTAL.has(generic));
  if (takes) {
    const wanted = defaultType(takes, symbols.options);
    for (const { type } of given.values()) {
      const fits = takes === "integer" || ANY_KIND.has(generic) ? type.base === wanted.base : sameType(type, wanted);
      if (!fits)
        throw new Refusal(
          "intrinsic-arguments",
          `${name.toUpperCase()} takes ${typeName(wanted)}, not ${typeName(type)}. Use the generic name ${generic.toUpperCase()}.`,
        );
    }
  }
  const e = genericReference(generic, given, entry.result, symbols);
  if (gives) return converted(e, defaultType(gives, symbols.options));
  return takes && takes !== "integer" && entry.result === "common"
    ? converted(e, defaultType(takes, symbols.options))
    : e;
}

/** The type of the argument when a generic name, such as SIN, is used as a specific name. */
function ownType(name: string): IntrinsicTypeSpec["base"] {
  if (name === "mod") return "integer";
  if (name === "len" || name === "index") return "character";
  return name === "aimag" || name === "conjg" ? "complex" : "real";
}

/** Resolves a specific intrinsic that is passed as an argument, by wrapping it in a statement function. */
export function passedIntrinsic(name: string, symbols: Symbols): External {
  const { generic, takes = ownType(generic) } = SPECIFICS.get(name) ?? { generic: name };
  const { parameters, passable } = GENERICS.get(generic) ?? {};
  if (!parameters || !passable || name === "log" || name === "log10") {
    throw new Refusal(
      "unsupported-intrinsic",
      `The intrinsic ${name.toUpperCase()} cannot be an argument. Pass a function of your own that calls it.`,
    );
  }
  const { at } = symbols;
  const type: Type = takes === "character" ? { base: takes } : defaultType(takes, symbols.options);
  const formals = parameters
    .filter(({ optional }) => !optional)
    .map(({ keyword }): Variable => ({
      is: "variable",
      name: keyword,
      at,
      type,
      bounds: [],
      role: "formal",
      saved: false,
      initial: [],
    }));
  // The formal has no declared length, so it is parenthesised to make LEN measure the value that is passed.
  const actuals = formals.map((formal): Actual => {
    const inner = { is: "name", name: formal.name } as const;
    return { value: name === "len" ? { is: "parentheses", inner } : inner };
  });
  const body = symbols.inNestedScope(formals, () => intrinsicReference(name, actuals, symbols));
  const intrinsic = { is: "statement-function", name, at, type: body.type, formals, body } as const;
  return { is: "external", name, dummy: false, type: body.type, intrinsic };
}
