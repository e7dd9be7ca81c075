// Calls, and procedures as arguments.

import { absentArgumentFault } from "../../analysis/absence";
import { constant, convert, placeOf, scalarVariable } from "../../ir/build";
import type { Argument, Call, InlineFunction, Procedure, RuntimeCall } from "../../ir/index";
import { isWholeArray } from "../../ir/walk";
import { lengthOf, sameType } from "../../values/types";
import { wholeOf } from "./access";
import { type DataArgument, argumentsFor } from "./arguments";
import type { Context } from "./context";
import { zeroOf } from "./literals";
import { asIndex, exact } from "./operands";
import { hasSubarrays } from "./representation/forms";
import type { Passing, Signature } from "./representation/types";
import { array, builtinType, call, cast, construct, literal, name, object } from "./tree/build";
import type { Node, Parameter } from "./tree/nodes";
import { arrayClassOf, listOf, needsLength, needsResultLength, parametersFor, valueTypeOf } from "./types";

const nameOf = (procedure: Call["callee"], context: Context): Node =>
  name(procedure.is === "procedure-parameter" ? context.binding(procedure) : context.port.procedure(procedure));

export function arrowFor({ formals, body }: InlineFunction, context: Context): Node {
  const parameters = formals.map((formal) => ({
    binding: context.binding(formal),
    type: valueTypeOf(formal.type, context.port),
  }));
  return { is: "arrow", parameters, body: exact(body, context) };
}

const formsOf = ({ parameters, returns }: Signature): string =>
  JSON.stringify(
    [returns, parameters.map((one) => (one.is === "data" ? [one.type, one.form, one.offset] : one.is))],
    // The fields of a record may lead back to it.
    (key, value: unknown) => (key === "fields" ? undefined : value),
  );

/** An arrow function with the wanted signature, which calls a procedure that has another. */
function adapter(procedure: Procedure, wanted: Signature, context: Context): Node {
  const own = context.port.representation.signatureOf(procedure);
  const parameters: Parameter[] = [];
  const args = wanted.parameters.map((passing, k): DataArgument => {
    const received = parametersFor(passing, context.fresh(passing.name || "value"), context.port);
    parameters.push(...listOf(received));
    if (passing.is !== "data") return { by: "copy", value: constant(0) };
    const target = own.parameters.at(k);
    const type = target?.is === "data" ? target.type : passing.type;
    // The library's reals are doubles, whatever the program's are.
    const variable = scalarVariable(
      passing.name,
      context.at,
      passing.form === "reference" && procedure.is !== "library" ? type : passing.type,
      "temporary",
    );
    const offset = received.offset && context.standIn(name(received.offset.binding));
    context.accesses.set(variable, { form: passing.form, node: name(received.own.binding), offset, dimensions: [] });
    const isConverted = passing.form === "value" && type.base === "real" && !sameType(type, variable.type);
    return isConverted
      ? { by: "copy", value: convert(placeOf(variable), type) }
      : { by: "reference", value: placeOf(variable) };
  });
  const body =
    procedure.is === "inline"
      ? call(arrowFor(procedure, context), ...args.map(({ value }) => exact(value, context)))
      : procedureCall({ at: context.at, callee: procedure, args: args.slice(0, own.parameters.length) }, context);
  return { is: "arrow", parameters, body };
}

function procedureArgument(
  procedure: Procedure,
  wanted: Signature | undefined,
  toLibrary: boolean,
  context: Context,
): Node {
  if (procedure.is === "inline") {
    const takesValues = (wanted?.parameters ?? []).every((one) => one.is === "data" && one.form === "value");
    return !wanted || takesValues ? arrowFor(procedure, context) : adapter(procedure, wanted, context);
  }
  const own = context.port.representation.signatureOf(procedure);
  const isForeign = toLibrary || procedure.is === "library";
  const takesOtherType = (one: Passing, k: number) => {
    const given = wanted?.parameters[k];
    return (
      one.is === "data" &&
      given?.is === "data" &&
      one.form === "array" &&
      arrayClassOf(one.type) !== arrayClassOf(given.type)
    );
  };
  const adapts = wanted && (isForeign ? formsOf(own) !== formsOf(wanted) : own.parameters.some(takesOtherType));
  return adapts ? adapter(procedure, wanted, context) : nameOf(procedure, context);
}

/** What is passed for a parameter that gets no argument. With a `fault`, touching it fails with that message. */
function placeholders(passing: Passing, context: Context, fault?: string): Node[] {
  if (passing.is === "procedure" && fault)
    return [{ is: "arrow", parameters: [], body: context.runtime("fail", literal(fault)) }];
  if (passing.is !== "data" || (passing.type.base === "record" && passing.form === "value"))
    return [cast(literal(undefined), builtinType("never"))];
  if (passing.form === "reference" && fault) return [context.runtime("absent", literal(fault))];
  const { type, form } = passing;
  if (form === "value") return [zeroOf(type, context)];
  if (form === "reference") return [context.runtime("ref", zeroOf(type, context))];
  const storage =
    form === "array" && !hasSubarrays(type)
      ? array(type.base === "character" ? [literal("")] : [])
      : construct(arrayClassOf(type), literal(0));
  return [storage, ...[passing.offset, needsLength(passing)].filter(Boolean).map(() => literal(0))];
}

function argumentNodes(argument: Argument | undefined, passing: Passing, source: Call, context: Context): Node[] {
  const toLibrary = source.callee.is === "library";
  const unsuitable = (given: string) => {
    const fault = absentArgumentFault(passing.name, source, given);
    return placeholders(passing, context, fault);
  };
  if (!argument) return unsuitable("no argument");
  if (argument.by === "absent") return placeholders(passing, context);
  if (argument.by !== "procedure")
    return passing.is === "procedure" ? unsuitable("data") : argumentsFor(argument, passing, toLibrary, context);
  if (passing.is === "data") return unsuitable("a subprogram");
  return [
    procedureArgument(
      argument.procedure,
      passing.is === "procedure" ? passing.signature : undefined,
      toLibrary,
      context,
    ),
  ];
}

export function procedureCall(source: Call, context: Context): Node {
  const { callee, args, resultLength = constant(0) } = source;
  const signature = context.port.representation.signatureOf(callee);
  const list = signature.parameters.flatMap((passing, k) => argumentNodes(args.at(k), passing, source, context));
  if (needsResultLength(signature)) list.push(asIndex(resultLength, context));
  const node = call(nameOf(callee, context), ...list);
  const given = signature.returns && lengthOf(signature.returns);
  const taken = resultLength.is === "constant" && Number(resultLength.value);
  return given && taken && given !== taken ? context.runtime("fit", node, literal(taken)) : node;
}

/** A whole array is passed to the run-time in place. */
export const runtimeOperand = (e: RuntimeCall["args"][number], context: Context): Node =>
  isWholeArray(e) ? wholeOf(e, context) : exact(e, context);

export function optionsObject(options: RuntimeCall["options"] = {}, context: Context): Node[] {
  const entries = Object.entries(options).map(([key, value]): [string, Node] => [key, exact(value, context)]);
  return entries.length > 0 ? [object(entries)] : [];
}

export function runtimeCall({ name: functionName, args, options }: RuntimeCall, context: Context): Node {
  return context.runtime(
    functionName,
    ...args.map((arg) => runtimeOperand(arg, context)),
    ...optionsObject(options, context),
  );
}
