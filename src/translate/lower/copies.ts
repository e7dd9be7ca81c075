// Copies values of any type, and makes and frees the temporaries that hold them.

import { comparison, constant, not, placeOf } from "../ir/build";
import { integerOf } from "../ir/evaluate";
import type * as ir from "../ir/index";
import type * as model from "../meaning/model";
import { isDynamic } from "../meaning/ranks";
import { scalarVariable } from "../meaning/symbols";
import { integerConstant } from "../meaning/types";
import type { ViewType } from "../values/types";
import type { Context } from "./context";
import { isNull, startOf, stridesOf, viewOf, wholeElements } from "./designators";
import { type Elements, allOf, commonExtents, eachIndex, lengthOfElements, one } from "./elements";
import type { TypeOperation } from "./type-routines";

const holds = (type: model.Type, test: (component: model.Variable) => unknown): boolean =>
  type.base === "derived" &&
  type.components.some((component) => test(component) || (!isDynamic(component) && holds(component.type, test)));

/** Whether a value of the type has storage of its own to free. */
export const ownsStorage = (type: model.Type): boolean => holds(type, ({ allocatable }) => allocatable);

export const hasDefaults = (type: model.Type): boolean => holds(type, ({ initial }) => initial.length > 0);

/** Whether a variable of the type must be set up before it is used. */
export const needsSetting = (type: model.Type): boolean => hasDefaults(type) || holds(type, isDynamic);

function apply(operation: TypeOperation, type: model.Type, records: ir.Expression[], context: Context): void {
  const { at } = context;
  const callee = context.environment.routineFor(operation, type as model.DerivedType);
  context.emit({
    at,
    is: "call",
    call: { at, callee, args: records.map((value) => ({ by: "reference", value: value as ir.Place })) },
  });
}

/** Gives each element the defaults of its type, or frees its components, if there is anything to do. */
export function applyToEach(operation: "initialise" | "free", elements: Elements, context: Context): void {
  if ((operation === "free" ? ownsStorage : needsSetting)(elements.type))
    eachIndex(elements.extents, context, (index) => apply(operation, elements.type, [elements.at(index)], context));
}

export function store(target: ir.Expression, value: ir.Expression, type: model.Type, context: Context): void {
  if (type.base === "derived") apply("copy", type, [target, value], context);
  else context.assign(target as ir.Place, value);
}

/** Copies each element where the mask holds. The source must not depend on elements that have been stored. */
export function copyElements(target: Elements, source: Elements, context: Context, mask?: Elements): void {
  eachIndex(commonExtents(mask ? [target, source, mask] : [target, source], context), context, (index) => {
    const copy = () => {
      const value = source.at(index);
      store(target.at(index), value, target.type, context);
    };
    if (mask) context.when(mask.at(index), copy);
    else copy();
  });
}

export function allocate(
  holder: ir.Place,
  name: string,
  dimensions: ir.Dimension[],
  length: ir.Expression | undefined,
  context: Context,
  tentative?: boolean,
): void {
  context.assign(holder, { is: "allocate", type: holder.type as ViewType, name, dimensions, length, tentative });
}

export const nullify = (holder: ir.Place, context: Context): void =>
  context.assign(holder, { is: "null", type: holder.type as ViewType });

/** Frees what a view holds, if it holds anything. */
export function release(variable: model.Variable, holder: ir.Place, context: Context): void {
  if (ownsStorage(variable.type))
    context.when(not(isNull(holder)), () => applyToEach("free", wholeElements(variable, holder, context), context));
  context.emit({ at: context.at, is: "free", value: holder });
  if (variable.role !== "temporary") nullify(holder, context);
}

/** A variable that `lower` makes up. It holds a view unless its extents are given. Its lower bounds are always 1. */
export function madeUp(hint: string, type: model.Type, shape: number | number[], context: Context): model.Variable {
  const variable = scalarVariable(hint, context.at, type, "temporary");
  const lower = integerConstant(1);
  if (typeof shape === "number")
    return { ...variable, allocatable: true, bounds: Array.from({ length: shape }, () => ({ lower })) };
  return { ...variable, bounds: shape.map((extent) => ({ lower, upper: integerConstant(extent) })) };
}

export const elementsIn = (variable: model.Variable, context: Context): Elements =>
  wholeElements(variable, placeOf(context.variable(variable)), context);

/** A larger temporary is allocated even if its size is constant, so that it does not keep its memory for the whole run. */
const LARGEST_STATIC = 1 << 16;

/** A variable that lasts until the end of the statement in hand. */
export function temporaryVariable(
  hint: string,
  type: model.Type,
  extents: ir.Expression[],
  length: ir.Expression | undefined,
  context: Context,
): model.Variable {
  const [known, fixedLength] = [extents.map((extent) => integerOf(extent) ?? NaN), length && integerOf(length)];
  if (known.reduce((a, b) => a * b, 1) <= LARGEST_STATIC && (!length || fixedLength !== undefined)) {
    const variable = madeUp(hint, length ? { base: "character", length: fixedLength } : type, known, context);
    context.later(() => applyToEach("free", elementsIn(variable, context), context));
    return variable;
  }
  const variable = madeUp(hint, type, extents.length, context);
  const holder = placeOf(context.variable(variable));
  allocate(
    holder,
    "a temporary",
    extents.map((extent) => ({ lower: one(), extent })),
    length,
    context,
  );
  context.later(() => release(variable, holder, context));
  return variable;
}

export const temporary = (
  hint: string,
  type: model.Type,
  extents: ir.Expression[],
  length: ir.Expression | undefined,
  context: Context,
): Elements => elementsIn(temporaryVariable(hint, type, extents, length, context), context);

/** A contiguous copy, of the elements for which the mask holds. */
export function copied(source: Elements, context: Context, mask?: Elements): Elements {
  const copy = temporary("values", source.type, source.extents, lengthOfElements(source, context), context);
  copyElements(copy, source, context, mask);
  return copy;
}

/** The elements themselves if they lie in storage, and otherwise a copy. */
export const stored = (source: Elements, context: Context): Elements =>
  source.storage || source.extents.length === 0 ? source : copied(source, context);

/** Elements that are contiguous. If they have to be a copy, it goes back after the statement in hand if it `isChanged`. */
export function packed(source: Elements, isChanged: boolean, context: Context): Elements {
  const { type, extents, storage } = source;
  if (storage?.contiguous) return source;
  const wanted = stridesOf(extents);
  const test = storage && allOf(storage.strides().map((stride, d) => comparison("==", stride, wanted[d])));
  if (!test || test.is === "constant") {
    if (storage && test?.is === "constant" && test.value)
      return { ...source, storage: { ...storage, contiguous: true } };
    const copy = copied(source, context);
    if (isChanged) context.later(() => copyElements(source, copy, context));
    return copy;
  }
  const variable = madeUp("packed", type, extents.length, context);
  const [holder, isInPlace] = [placeOf(context.variable(variable)), context.hold(test, "isContiguous")];
  const result = elementsIn(variable, context);
  context.when(
    isInPlace,
    () => context.assign(holder, viewOf(source, context, extents.map(one))),
    () => {
      allocate(
        holder,
        "a temporary",
        extents.map((extent) => ({ lower: constant(1), extent })),
        lengthOfElements(source, context),
        context,
      );
      copyElements(result, source, context);
    },
  );
  context.later(() =>
    context.when(not(isInPlace), () => {
      if (isChanged) copyElements(source, result, context);
      release(variable, holder, context);
    }),
  );
  return result;
}

/** An array as a whole place, which is how the run-time takes one. */
export function wholePlace(source: Elements, isChanged: boolean, context: Context): ir.Place {
  const elements = packed(source, isChanged, context);
  if (elements.storage?.whole) return elements.storage.whole;
  const variable = madeUp("section", source.type, source.extents.length, context);
  context.assign(placeOf(context.variable(variable)), viewOf(elements, context, source.extents.map(one)));
  return startOf(elementsIn(variable, context), context);
}
