// What happens to a variable when its procedure or its BLOCK is entered, and when its procedure returns.

import { comparison, constant, lengthExpression, not, placeOf, primitive, truth } from "../ir/build";
import type * as ir from "../ir/index";
import { extentOf } from "../ir/index-arithmetic";
import type * as model from "../meaning/model";
import { isAssumedSize, isDynamic } from "../meaning/ranks";
import { bare, eachExpression, specificationOf } from "../meaning/walk";
import { INTEGER } from "../values/types";
import type { Context } from "./context";
import { allocate, applyToEach, elementsIn, needsSetting, ownsStorage, release, store } from "./copies";
import { UNKNOWN_EXTENT, isNull, stridesOf } from "./designators";
import { atLeastZero, fixed, lengthOfElements } from "./elements";
import { isEntryWith } from "./entries";
import { presenceOf } from "./inquiries";
import { declaredLengthOf } from "./pointers";
import { viewTypeOf } from "./representation";

function dimensionsOf({ bounds }: model.Variable, context: Context): ir.Dimension[] {
  return bounds.map((bound) => {
    const lower = fixed(context.expression(bound.lower), "lower", context);
    return {
      lower,
      extent: bound.upper
        ? atLeastZero(extentOf(lower, context.once(context.expression(bound.upper), "upper")))
        : constant(UNKNOWN_EXTENT),
    };
  });
}

/** Sets a dummy from its parameter, where the two differ. */
function receive(dummy: model.Variable, given: ir.Place, context: Context): void {
  const holder = placeOf(context.variable(dummy));
  if (dummy.assumedShape)
    return context.assign(
      holder,
      primitive("rebase", [given, ...dummy.bounds.map(({ lower }) => context.expression(lower))]),
    );
  if (dummy.value)
    return store(
      elementsIn(dummy, context).at([]),
      holder.variable.bounds.length > 0 ? { ...given, subscripts: [constant(1)] } : given,
      dummy.type,
      context,
    );
  const shape = dimensionsOf(dummy, context);
  const strides = stridesOf(shape.map(({ extent }) => extent));
  const dimensions = shape.map((dimension, d) => ({ ...dimension, stride: strides[d] }));
  context.assign(holder, { is: "view", type: viewTypeOf(dummy.type, shape.length), origin: given, dimensions });
}

function enterDummy(dummy: model.Variable, context: Context): void {
  const { type, length, intent } = dummy;
  const given = context.variables.given.get(dummy);
  // The null view stays null, which is how an absent array of assumed shape is known.
  if (given && dummy.assumedShape) receive(dummy, placeOf(given), context);
  if (isDynamic(dummy) && type.base === "character" && type.length === undefined && length === undefined) {
    // A null view has no length, so that of the argument is kept before the dummy can be deallocated.
    const [holder, assumed] = [placeOf(context.variable(dummy)), context.hold(constant(-1), "length")];
    context.when(dummy.optional ? presenceOf(dummy, context) : truth(true), () =>
      context.when(not(isNull(holder)), () => context.assign(assumed, primitive("len", [holder], INTEGER))),
    );
    context.assumedLengths.set(dummy, assumed);
  }
  const hasWork =
    given || typeof length === "object" || (intent === "out" && (dummy.allocatable || needsSetting(type)));
  if (!hasWork) return;
  context.when(dummy.optional ? presenceOf(dummy, context) : truth(true), () => {
    if (given && !dummy.assumedShape) receive(dummy, placeOf(given), context);
    if (typeof length === "object" && dummy.bounds.length > 0 && !isDynamic(dummy)) {
      const passed =
        lengthOfElements(elementsIn(dummy, context), context) ?? lengthExpression(placeOf(context.variable(dummy)));
      const message = `${dummy.name.toUpperCase()} is declared with another length than its argument has, which is not supported`;
      context.failIf(comparison("/=", passed, atLeastZero(context.expression(length))), message);
    }
    if (intent !== "out" || dummy.pointer || isAssumedSize(bare(dummy))) return;
    if (dummy.allocatable) return release(dummy, placeOf(context.variable(dummy)), context);
    applyToEach("free", elementsIn(dummy, context), context);
    applyToEach("initialise", elementsIn(dummy, context), context);
  });
}

const isTransient = (variable: model.Variable, { environment }: Context): boolean =>
  (variable.role === "local" || variable.role === "result") &&
  !variable.pointer &&
  !environment.ownership.isSaved(variable);

function enterOwn(variable: model.Variable, context: Context): void {
  const holder = placeOf(context.variable(variable));
  if (variable.allocatable) return;
  if (holder.type.base === "view")
    allocate(
      holder,
      variable.name.toUpperCase(),
      dimensionsOf(variable, context),
      declaredLengthOf(variable, context),
      context,
    );
  if (needsSetting(variable.type)) applyToEach("initialise", elementsIn(variable, context), context);
}

/** Frees what a variable owns. A result is the caller's to free. */
export function leave(variables: model.Variable[], context: Context): void {
  for (const variable of variables) {
    if (!(variable.role === "local" && isTransient(variable, context)) && !variable.value) continue;
    const holder = placeOf(context.variable(variable));
    if (holder.type.base === "view") release(variable, holder, context);
    else if (ownsStorage(variable.type)) applyToEach("free", elementsIn(variable, context), context);
  }
}

/** Sets up some variables, each after those that its declaration names. */
export function enter(variables: model.Variable[], context: Context): void {
  const waiting = new Set(variables);
  const visit = (variable: model.Variable) => {
    if (!waiting.delete(variable)) return;
    for (const e of specificationOf(variable))
      eachExpression(e, (part) => part.is === "designator" && visit(part.variable));
    const write = () =>
      variable.role === "dummy"
        ? context.when(isEntryWith(variable, context), () => enterDummy(variable, context))
        : isTransient(variable, context) && enterOwn(variable, context);
    const statements =
      context.environment.diagnostics.attempt(variable.at, () => context.block(write, variable.at)) ?? [];
    // What has just been kept from the entry may need the variables before this one, and may be needed by it.
    if (!variable.inBlock) context.emit(...context.entry.splice(0));
    context.emit(...statements);
  };
  variables.forEach(visit);
}
