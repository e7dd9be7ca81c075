// Argument association: how each actual argument is passed, given what its dummy is, and the arguments that are hidden.

import { not, placeOf, truth } from "../ir/build";
import { valueOf } from "../ir/evaluate";
import type * as ir from "../ir/index";
import type * as model from "../meaning/model";
import { isDynamic, pointerOf, wholeOf } from "../meaning/ranks";
import { bare } from "../meaning/walk";
import type { Context } from "./context";
import { elementsIn, madeUp, nullify, packed, stored } from "./copies";
import { depthOf, designatorView, isNull, startOf, viewHolderOf, viewOf } from "./designators";
import { allOf, one, scalarElements } from "./elements";
import { presenceOf } from "./inquiries";
import { isReachable, vectorsOf } from "./overlap";
import type { Named } from "./ownership";
import { targetOf } from "./pointers";
import { typeOf, viewTypeOf } from "./representation";
import { thunkFor } from "./thunks";
import { hasFlag } from "./variables";

export function calleeOf(external: model.External, context: Context): ir.Call["callee"] {
  if (external.dummy) return context.variables.procedure(external);
  const { linker, representation } = context.environment;
  const contained = linker.contained(external);
  if (contained) return contained;
  const result = external.interface?.().result;
  return linker.resolve(
    external.name,
    context.at,
    result ? representation.returnedFor(result) : external.type && typeOf(external.type),
  );
}

/** The further arguments that an internal procedure takes from its host. */
function lentTo(procedure: model.External, context: Context): ir.Argument[] {
  const { ownership } = context.environment;
  const definition = ownership.definitionOf(procedure);
  const lifted = definition ? ownership.liftedInto(definition) : [];
  const lent = (one: Named): ir.Argument => {
    if (one.is === "external") return { by: "procedure", procedure: context.variables.procedure(one) };
    const holder = placeOf(context.variable(one));
    const isCut = holder.type.base === "character" && one.length && one.bounds.length === 0;
    return { by: "reference", value: isCut ? context.place(bare(one)) : holder };
  };
  return [
    ...lifted.map(lent),
    ...lifted.filter(hasFlag).map((dummy): ir.Argument => ({ by: "copy", value: presenceOf(dummy, context) })),
  ];
}

function procedureArgument(external: model.External, context: Context): ir.Argument {
  if (external.intrinsic) return { by: "procedure", procedure: context.inlineFunction(external.intrinsic) };
  const [definition, lent] = [context.environment.ownership.definitionOf(external), lentTo(external, context)];
  return {
    by: "procedure",
    procedure: definition && lent.length > 0 ? thunkFor(definition, lent, context) : calleeOf(external, context),
  };
}

/** Whether an argument is present. An absent dummy that is passed on is not, and nor is a null pointer for a plain dummy. */
export function presenceFor(arg: model.Argument, dummy: Named | undefined, context: Context): ir.Expression {
  if (!dummy?.optional) return truth(true);
  const isPlain = dummy.is === "variable" && !isDynamic(dummy);
  if (arg.is === "absent" || (arg.is === "null" && isPlain)) return truth(false);
  const given = arg.is === "procedure" ? arg.external : wholeOf(arg);
  const tests = given?.optional ? [presenceOf(given, context)] : [];
  if (isPlain && given?.is === "variable" && isDynamic(given))
    tests.push(not(isNull(viewHolderOf(arg as model.Designator, context))));
  return allOf(tests);
}

/** Whether a copy of an array has to go back after the call. */
const isChanged = (arg: model.Expression, dummy?: model.Variable): boolean =>
  arg.is === "designator" &&
  !arg.variable.constant &&
  arg.variable.intent !== "in" &&
  dummy?.intent !== "in" &&
  vectorsOf(arg).length === 0;

const isComponentOfTarget = (arg: model.Expression): arg is model.Designator =>
  arg.is === "designator" && isReachable(arg) && depthOf(arg) > 0 && !arg.substring && vectorsOf(arg).length === 0;

function assumedShapeView(arg: model.Expression, dummy: model.Variable, context: Context): ir.Expression {
  // Pointers to a TARGET dummy outlast the call, and pointers to its argument see it change, so a copy will not do.
  if (dummy.target && isComponentOfTarget(arg)) return designatorView(arg, context);
  const elements = context.elements(arg);
  const lying = elements.storage || isChanged(arg, dummy) ? elements : stored(elements, context);
  return viewOf(lying.storage ? lying : packed(lying, true, context), context, elements.extents.map(one));
}

/** Evaluates a view, and any copy that it needs, only if the argument is present. */
function viewIfPresent(
  isPresent: ir.Expression,
  arg: { type: model.Type; rank: number },
  write: () => ir.Expression,
  context: Context,
): model.Variable {
  const variable = madeUp("optional", arg.type, arg.rank, context);
  const holder = placeOf(context.variable(variable));
  const [before, view, after] = context.framed(context.at, write);
  const kept = after.length > 0 ? context.hold(isPresent, "isPresent") : isPresent;
  context.when(
    kept,
    () => (context.emit(...before), context.assign(holder, view)),
    () => nullify(holder, context),
  );
  context.later(() => context.when(kept, () => context.emit(...after)));
  return variable;
}

function arrayArgument(
  arg: model.Expression,
  dummy: model.Variable | undefined,
  isPresent: ir.Expression,
  context: Context,
): ir.Argument {
  const whole = wholeOf(arg);
  const isPlain = whole !== undefined && !context.environment.representation.isView(whole);
  const isSure = valueOf(isPresent) === true;
  if (dummy?.assumedShape) {
    const write = () => assumedShapeView(arg, dummy, context);
    return {
      by: "copy",
      value: isSure ? write() : placeOf(context.variable(viewIfPresent(isPresent, arg, write, context))),
    };
  }
  if (isPlain) return { by: "reference", value: context.place(arg as model.Designator) };
  const contiguous = () => packed(context.elements(arg), isChanged(arg, dummy), context);
  if (isSure) return { by: "reference", value: startOf(contiguous(), context) };
  const variable = viewIfPresent(
    isPresent,
    arg,
    () => viewOf(contiguous(), context, Array.from({ length: arg.rank }, one)),
    context,
  );
  return standIn(variable, isPresent, context);
}

/** A view that may be null cannot be passed as storage, so a spare element takes its place while it is. */
function standIn(variable: model.Variable, isPresent: ir.Expression, context: Context): ir.Argument {
  const { type, bounds } = variable;
  const spare = madeUp(
    "absent",
    type.base === "character" ? { base: "character", length: type.length ?? 1 } : type,
    [1],
    context,
  );
  context.when(not(isPresent), () => {
    const dimensions = bounds.map(() => ({ lower: one(), extent: one(), stride: one() }));
    const origin = elementsIn(spare, context).at([one()]) as ir.Place;
    context.assign(placeOf(context.variable(variable)), {
      is: "view",
      type: viewTypeOf(type, bounds.length),
      origin,
      dimensions,
    });
  });
  const elements = elementsIn(variable, context);
  return { by: "reference", value: bounds.length > 0 ? startOf(elements, context) : (elements.at([]) as ir.Place) };
}

function dataArgument(
  arg: model.Expression,
  dummy: model.Variable | undefined,
  isPresent: ir.Expression,
  context: Context,
): ir.Argument {
  if (dummy && isDynamic(dummy)) {
    if (arg.is === "null")
      return { by: "copy", value: { is: "null", type: viewTypeOf(dummy.type, dummy.bounds.length) } };
    const isOwn = arg.is === "designator" && (dummy.allocatable || wholeOf(arg)?.pointer);
    return isOwn
      ? { by: "reference", value: viewHolderOf(arg, context) }
      : { by: "copy", value: targetOf(arg, context) };
  }
  if (!context.substitutes.has(arg)) {
    if (arg.rank > 0) return arrayArgument(arg, dummy, isPresent, context);
    const whole = wholeOf(arg);
    if (whole && isDynamic(whole) && dummy?.optional)
      return standIn(
        viewIfPresent(isPresent, arg, () => targetOf(arg, context), context),
        isPresent,
        context,
      );
  } else if (arg.rank > 0 && valueOf(isPresent) === undefined) {
    // An elemental procedure is given one element of an array, which has none if it is absent.
    const element = () => viewOf(scalarElements(arg.type, context.expression(arg)), context);
    return standIn(viewIfPresent(isPresent, { type: arg.type, rank: 0 }, element, context), isPresent, context);
  }
  const value = context.expression(arg);
  const isVariable = (arg.is === "designator" || pointerOf(arg) || arg.type.base === "derived") && value.is === "place";
  if (isVariable) return { by: "reference", value: value.type.base === "character" ? context.stable(value) : value };
  // Hollerith data fills whole words.
  return { by: "copy", value, padded: arg.is === "constant" && arg.hollerith !== undefined };
}

function lowerArgument(
  arg: model.Argument,
  dummy: Named | undefined,
  isPresent: ir.Expression,
  context: Context,
): ir.Argument {
  const variable = dummy?.is === "variable" ? dummy : undefined;
  if (arg.is === "absent" || valueOf(isPresent) === false)
    return variable?.assumedShape
      ? { by: "copy", value: { is: "null", type: viewTypeOf(variable.type, variable.bounds.length) } }
      : { by: "absent" };
  return arg.is === "procedure"
    ? procedureArgument(arg.external, context)
    : dataArgument(arg, variable, isPresent, context);
}

/** The arguments in the order of `Variables.parametersOf`. `result` is the storage for a result that is passed. */
export function lowerArguments(
  { callee, args }: model.Call,
  result: ir.Place | undefined,
  isLibrary: boolean,
  context: Context,
): ir.Argument[] {
  // The library takes storage, whatever interface the sources give it.
  const dummies = isLibrary ? [] : (callee.interface?.().dummies ?? []);
  const presences = args.map((arg, k) => presenceFor(arg, dummies[k], context));
  return [
    ...args.map((arg, k) => lowerArgument(arg, dummies[k], presences[k], context)),
    ...presences.flatMap((value, k): ir.Argument[] =>
      dummies[k] && hasFlag(dummies[k]) ? [{ by: "copy", value }] : [],
    ),
    ...(result ? [{ by: "reference", value: result } as const] : []),
    ...lentTo(callee, context),
  ];
}
