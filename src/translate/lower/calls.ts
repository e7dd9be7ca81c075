// Argument association: what each call reaches, whether it suits that, and how each of its arguments is passed.

import { constant, convert, lengthExpression, placeOf } from "../ir/build";
import type * as ir from "../ir/index";
import type * as model from "../meaning/model";
import { type Type, lengthOf, sameKind, typeName } from "../values/types";
import { type Context, typeOf } from "./context";

function calleeOf(external: model.External, at: ir.Call["at"], context: Context): ir.Call["callee"] {
  if (external.dummy) return context.procedureParameter(external);
  return context.environment.linker.resolve(external.name, at, external.type && typeOf(external.type));
}

function lowerArgument(arg: model.Argument, at: ir.Call["at"], context: Context): ir.Argument {
  if (arg.is === "designator") return { by: "reference", value: context.place(arg) };
  // Hollerith data fills whole words.
  if (arg.is !== "procedure")
    return { by: "copy", value: context.expression(arg), padded: arg.is === "constant" && arg.hollerith !== undefined };
  const { intrinsic } = arg.external;
  return {
    by: "procedure",
    procedure: intrinsic ? context.inlineFunction(intrinsic) : calleeOf(arg.external, at, context),
  };
}

/** Why an argument cannot go to a library routine, if it cannot. */
function libraryFault(arg: ir.Argument, parameter: ir.LibraryParameter): string | undefined {
  if (parameter.is === "unused" || (parameter.is === "array" && parameter.optional)) return undefined;
  if (parameter.is === "callback")
    return arg.by === "procedure" ? undefined : "must be a subprogram. Name it in an EXTERNAL statement";
  if (!("value" in arg)) return "must be data, and this is a subprogram";
  if (parameter.is === "array") return undefined;
  const { type } = arg.value;
  const fits =
    parameter.type.base === "character" ? type.base === "character" : type.base === "integer" || type.base === "real";
  return fits ? undefined : `must be ${parameter.type.base.toUpperCase()}, and this is ${typeName(type)}`;
}

const isFloating = (type: Type) => type.base === "real" || type.base === "complex";

/** A library routine takes reals of either kind as they are, and takes any other storage for default reals. */
function libraryArgument(arg: ir.Argument, parameter: ir.LibraryParameter, context: Context): ir.Argument {
  if (parameter.is !== "array" || !("value" in arg)) return arg;
  if (!isFloating(parameter.type)) return { ...arg, as: parameter.type };
  const { type } = arg.value;
  return { ...arg, as: isFloating(type) ? type : { base: "real", kind: context.environment.options.real ?? 4 } };
}

/** Reports a call that has the wrong number of arguments. */
function hasRightCount({ at, callee, args }: ir.Call, context: Context): boolean {
  if (callee.is !== "routine" && callee.is !== "library") return true;
  const { parameters } = callee;
  if (parameters.length === args.length) return true;
  const name = callee.name.toUpperCase();
  const takes = `takes ${parameters.length} argument${parameters.length === 1 ? "" : "s"}`;
  const list = parameters.length > 0 ? ` (${parameters.map((one) => one.name.toUpperCase()).join(", ")})` : "";
  const [whose, advice] =
    callee.is === "routine"
      ? [`${name}, at ${callee.at.file}:${callee.at.line},`, "Make them agree."]
      : [`fishpak's ${name}`, `If you mean another ${name}, add its source.`];
  const message = `${whose} ${takes}${list}, but this call has ${args.length}. ${advice}`;
  context.environment.diagnostics.error(at, "argument-count", message);
  return false;
}

/** Gives undefined for a call that has been refused. */
export function lowerCall({ at, callee: external, args }: model.Call, context: Context): ir.Call | undefined {
  const callee = calleeOf(external, at, context);
  const call: ir.Call = { at, callee, args: args.map((arg) => lowerArgument(arg, at, context)) };
  if (!hasRightCount(call, context)) return undefined;
  if (callee.is !== "library") return call;
  call.args = call.args.map((arg, k) => {
    const fault = libraryFault(arg, callee.parameters[k]);
    const message = `Argument ${k + 1} of ${callee.name.toUpperCase()} ${fault}.`;
    if (fault) context.environment.diagnostics.error(at, "argument-mismatch", message);
    return libraryArgument(arg, callee.parameters[k], context);
  });
  return call;
}

/** Why a function's result is not of the type that its caller declares, if it is not. */
function resultFault({ callee }: ir.Call, declared: Type, context: Context): string | undefined {
  if (callee.is !== "routine" && callee.is !== "library") return undefined;
  const name = callee.name.toUpperCase();
  const { returns } = callee;
  if (!returns || (callee.is === "routine" && !context.environment.linker.entries.get(callee)?.result))
    return `${name} is a subroutine, and has no value. Use CALL.`;
  if (sameKind(returns, declared) || (callee.is === "library" && declared.base === "real")) return undefined;
  return `${name} is ${typeName(declared)} here, but it returns ${typeName(returns)}. Declare it so in this unit.`;
}

export function lowerFunctionCall(source: model.Call, type: Type, context: Context): ir.Expression {
  const call = lowerCall(source, context);
  if (!call) return constant(0, type);
  const fault = resultFault(call, type, context);
  if (fault) context.environment.diagnostics.error(call.at, "result-mismatch", fault);
  if (type.base === "character") {
    // A function whose length is (*) can be called only from a function like it, whose own length it then takes.
    const { result } = context.routine;
    const length = lengthOf(type);
    call.resultLength = length === undefined && result ? lengthExpression(placeOf(result)) : constant(length ?? 0);
  }
  const returned = call.callee.is === "library" && !fault ? (call.callee.returns ?? type) : type;
  return convert({ is: "call", type: returned, call }, type);
}
