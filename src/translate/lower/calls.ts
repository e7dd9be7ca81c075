// Calls: what each reaches, whether it suits that, and how a function's result comes back.

import { comparison, constant, convert, effectfulCall, lengthExpression, placeOf, primitive, text } from "../ir/build";
import type * as ir from "../ir/index";
import type * as model from "../meaning/model";
import { valueOf } from "../meaning/fold";
import { needsInterface } from "../meaning/procedure-references";
import { isDynamic, shapeOf } from "../meaning/ranks";
import { type Type, kindOf, lengthOf, sameKind, typeName } from "../values/types";
import { calleeOf, lowerArguments } from "./arguments";
import type { Context } from "./context";
import { inFishpack4Form } from "./fishpack90";
import { applyToEach, elementsIn, madeUp, release } from "./copies";
import type { DiagnosticCode } from "../diagnostic-codes";
import type { Elements } from "./elements";
import { deliveryOf, typeOf, viewTypeOf } from "./representation";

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

/** What is wrong with the number of a call's arguments, if anything is. */
function countFault({ callee, args }: ir.Call): string | undefined {
  if (callee.is !== "routine" && callee.is !== "library") return undefined;
  const { parameters } = callee;
  if (parameters.length === args.length) return undefined;
  const name = callee.name.toUpperCase();
  const takes = `takes ${parameters.length} argument${parameters.length === 1 ? "" : "s"}`;
  const list = parameters.length > 0 ? ` (${parameters.map((one) => one.name.toUpperCase()).join(", ")})` : "";
  const whose = callee.is === "routine" ? `${name}, at ${callee.at.file}:${callee.at.line},` : `fishpak's ${name}`;
  const fault = `${whose} ${takes}${list}, but this call has ${args.length}.`;
  return callee.is === "routine" ? fault : `${fault} If you mean another ${name}, add its source.`;
}

/** Warns of a call that cannot mean anything, which is an error only if it runs, and gives the message for that error. */
function doomed(at: ir.Call["at"], code: DiagnosticCode, fault: string, context: Context): string {
  context.environment.diagnostics.warning(at, code, `${fault} The call will fail if it is reached.`);
  return fault;
}

function libraryCall(written: ir.Call, routine: ir.LibraryRoutine, context: Context): ir.Call | string {
  const { name, parameters } = routine;
  const call = { ...written, args: inFishpack4Form(routine, written.args) };
  const count = countFault(call);
  if (count) return doomed(call.at, "argument-count", count, context);
  for (const [k, arg] of call.args.entries()) {
    const fault = libraryFault(arg, parameters[k]);
    if (fault)
      return doomed(call.at, "argument-mismatch", `Argument ${k + 1} of ${name.toUpperCase()} ${fault}.`, context);
  }
  return { ...call, args: call.args.map((arg, k) => libraryArgument(arg, parameters[k], context)) };
}

/** Gives the call, or the message with which it fails if it cannot mean anything. */
export function lowerCall(source: model.Call, context: Context, result?: ir.Place): ir.Call | string {
  const { at, callee: external, args } = source;
  const callee = calleeOf(external, context);
  const entry =
    callee.is === "routine" && !external.interface ? context.environment.linker.entries.get(callee) : undefined;
  if (
    entry &&
    [...entry.dummies, entry.result].some((one) => (one?.is === "variable" ? needsInterface(one) : one?.optional))
  )
    return doomed(
      at,
      "argument-mismatch",
      `${callee.name.toUpperCase()} needs an explicit interface here. Put it in a module, or add an INTERFACE block.`,
      context,
    );
  const call: ir.Call = { at, callee, args: lowerArguments(source, result, callee.is === "library", context) };
  if (callee.is === "library") return libraryCall(call, callee, context);
  const fault = countFault(call);
  if (!fault || callee.is !== "routine") return call;
  const extra = call.args.splice(callee.parameters.length);
  // An argument that the routine does not take is still evaluated.
  for (const arg of extra) if ("value" in arg) context.once(arg.value, "unused");
  const outcome = extra.length > 0 ? "The extra ones are ignored." : "The call will fail if the routine uses the rest.";
  // A plotting stub may be called hundreds of times, so each routine is warned about once for each count.
  if (context.environment.linker.isNewMismatch(callee, args.length))
    context.environment.diagnostics.warning(at, "argument-count", `${fault} ${outcome}`);
  return call;
}

/** Integers of any kind and LOGICAL values are returned in the same register, so a caller may take one for another. */
const isWord = ({ base }: Type) => base === "integer" || base === "logical";

/** Why a function's result cannot be taken for the type that its caller declares, if it cannot. */
function resultFault({ callee }: ir.Call, declared: Type, context: Context): string | undefined {
  if (callee.is !== "routine" && callee.is !== "library") return undefined;
  const name = callee.name.toUpperCase();
  const { returns } = callee;
  if (!returns || (callee.is === "routine" && !context.environment.linker.entries.get(callee)?.result))
    return `${name} is a subroutine, and has no value. Use CALL.`;
  if (sameKind(returns, declared) || (callee.is === "library" && declared.base === "real")) return undefined;
  if (isWord(returns) && isWord(declared) && kindOf(declared) <= Math.max(kindOf(returns), 4)) return undefined;
  return `${name} is ${typeName(declared)} here, but it returns ${typeName(returns)}. Declare it so in this unit.`;
}

function takenAs(value: ir.Expression, type: Type): ir.Expression {
  if (value.type.base === "integer" && type.base === "logical")
    return convert(comparison("/=", value, constant(0, value.type)), type);
  if (value.type.base !== "logical" || type.base !== "integer") return convert(value, type);
  return primitive("merge", [constant(1, type), constant(0, type), value]);
}

/** The result as the caller knows it. Without an interface it is a scalar. */
function resultOf({ callee }: model.Call, type: model.Type, context: Context): model.Variable {
  return callee.interface?.().result ?? madeUp(callee.name, type, [], context);
}

/** The view that a function returns. */
export function viewResult(source: model.Call, context: Context): ir.Expression {
  const { type, bounds } = source.callee.interface?.().result as model.Variable;
  return valueResult(source, viewTypeOf(type, bounds.length), context);
}

/** Makes the call now, for a result that is not a plain value. It lasts until the end of the statement in hand. */
export function functionResult(source: model.Expression & { is: "function-call" }, context: Context): Elements {
  const { at, type, callee } = source;
  const result = resultOf(source, type, context);
  const hint = `${callee.name}Result`;
  if (deliveryOf(result) === "argument") {
    const variable = madeUp(hint, type, shapeOf(result)?.map(({ extent }) => extent) ?? [], context);
    const call = lowerCall(source, context, placeOf(context.variable(variable)));
    context.emit(typeof call === "string" ? { at, is: "trap", message: call } : { at, is: "call", call });
    context.later(() => applyToEach("free", elementsIn(variable, context), context));
    return elementsIn(variable, context);
  }
  const variable = { ...madeUp(hint, type, result.bounds.length, context), pointer: result.pointer };
  const [holder, view] = [placeOf(context.variable(variable)), viewResult(source, context)];
  const startsAtOne = !isDynamic(result) && result.bounds.every(({ lower }) => valueOf(lower) === 1);
  context.assign(
    holder,
    startsAtOne || result.bounds.length === 0
      ? view
      : primitive("rebase", [view, ...result.bounds.map(() => constant(1))]),
  );
  if (!result.pointer) context.later(() => release(variable, holder, context));
  return elementsIn(variable, context);
}

/** A scalar result, which for an elemental function may be one element of an array. */
export function lowerFunctionCall(source: model.Expression & { is: "function-call" }, context: Context): ir.Expression {
  const isValue = deliveryOf(resultOf(source, source.type, context)) === "value";
  return isValue ? valueResult(source, typeOf(source.type), context) : functionResult(source, context).at([]);
}

function valueResult(source: model.Call, type: Type, context: Context): ir.Expression {
  const failure = (message: string) => effectfulCall("fail", [text(message)], type);
  const call = lowerCall(source, context);
  if (typeof call === "string") return failure(call);
  const fault = resultFault(call, type, context);
  if (fault) return failure(doomed(call.at, "result-mismatch", fault, context));
  if (type.base === "character") {
    // A function whose length is (*) can be called only from a function like it, whose own length it then takes.
    const { result } = context.routine;
    const length = lengthOf(type);
    call.resultLength = length === undefined && result ? lengthExpression(placeOf(result)) : constant(length ?? 0);
    return { is: "call", type, call };
  }
  const isKnown = call.callee.is === "library" || call.callee.is === "routine";
  return takenAs({ is: "call", type: (isKnown && call.callee.returns) || type, call }, type);
}
