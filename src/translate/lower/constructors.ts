// Array constructors and structure constructors.

import { constant, convert, not, placeOf, primitive } from "../ir/build";
import type * as ir from "../ir/index";
import { extentOf, product, sum } from "../ir/index-arithmetic";
import { hasSideEffects } from "../ir/walk";
import { dataOf, runsOf } from "../meaning/constant-arrays";
import { merged } from "../meaning/initial-values";
import type * as model from "../meaning/model";
import { isDynamic, sizeOfItems, wholeOf } from "../meaning/ranks";
import { DOUBLE, INTEGER } from "../values/types";
import { Buffer } from "./buffer";
import type { Context } from "./context";
import { applyToEach, elementsIn, madeUp, store, temporary, temporaryVariable } from "./copies";
import { isNull, viewHolderOf } from "./designators";
import { type Elements, atLeastZero, fixed, lengthOfElements, scalarElements, sizeOf } from "./elements";
import { lowerLoop } from "./loops";
import { componentOf } from "./type-routines";

type Constructor = model.Expression & { is: "array" };
type ImpliedDo = model.Item & { is: "implied-do" };

/** A list of constants is static data. One with an implied DO stays a loop, which is shorter to read. */
function constantElements(e: Constructor, context: Context): Elements | undefined {
  const hasLength = e.type.base !== "character" || e.type.length !== undefined;
  const data = hasLength && e.items.every(({ is }) => is !== "implied-do") && dataOf(e);
  if (!data) return undefined;
  const variable = madeUp("values", e.type, data.shape, context);
  return elementsIn({ ...variable, constant: true, initial: merged(runsOf(data, variable)) }, context);
}

const valuesOf = (e: model.Expression, context: Context): Elements =>
  e.rank === 0 ? scalarElements(e.type, context.expression(e)) : context.elements(e);

function appendLoop(item: ImpliedDo, buffer: Buffer, context: Context): void {
  const append = (inner: model.Item) =>
    inner.is === "implied-do" ? appendLoop(inner, buffer, context) : buffer.append(valuesOf(inner, context));
  context.emit(
    ...lowerLoop(item, context.at, context, () => item.items.flatMap((inner) => context.block(() => append(inner)))),
  );
}

/** The number of values of an implied DO, if that can be told before it runs. */
function sizeOfLoop(item: ImpliedDo, context: Context): ir.Expression | undefined {
  const [known, each] = [sizeOfItems([item]), sizeOfItems(item.items)];
  if (known !== undefined || each === undefined) return known === undefined ? undefined : constant(known);
  const limits = [item.first, item.last, item.step].map((e) =>
    e ? context.expression(e) : constant(1, item.first.type as typeof INTEGER),
  );
  if (limits.some(hasSideEffects)) return undefined;
  const trips = item.step
    ? convert(primitive("trips", limits, DOUBLE), INTEGER)
    : atLeastZero(extentOf(convert(limits[0], INTEGER), convert(limits[1], INTEGER)));
  return product(trips, constant(each));
}

export function constructorElements(e: Constructor, context: Context): Elements {
  const constants = constantElements(e, context);
  if (constants) return constants;
  const { type, items } = e;
  const parts = items.map((item) =>
    item.is === "implied-do"
      ? item
      : item.rank === 0 && type.base !== "character"
        ? valuesOf(item, context)
        : context.elements(item),
  );
  const [first] = parts.flatMap((part) => ("extents" in part ? [part] : []));
  const given = e.length
    ? atLeastZero(context.expression(e.length))
    : type.base === "character" && type.length !== undefined
      ? constant(type.length)
      : undefined;
  const measured = given ?? (first && lengthOfElements(first, context));
  const length = measured && fixed(measured, "length", context);
  if (parts.every((part) => "extents" in part && part.extents.length === 0)) {
    const result = temporary("values", type, [constant(parts.length)], length, context);
    parts.forEach((part, k) => store(result.at([constant(k + 1)]), (part as Elements).at([]), type, context));
    return result;
  }
  const sizes = parts.map((part) => ("extents" in part ? sizeOf(part.extents) : sizeOfLoop(part, context)));
  const isKnown = sizes.every((size) => size !== undefined) && (type.base !== "character" || length !== undefined);
  const buffer = new Buffer(type, isKnown ? sizes.reduce(sum) : undefined, length, context);
  for (const part of parts)
    if ("extents" in part) buffer.append(part);
    else appendLoop(part, buffer, context);
  return buffer.contents(isKnown);
}

export function lowerStructure({ type, values }: model.Expression & { is: "structure" }, context: Context): ir.Place {
  const record = temporaryVariable(type.name, type, [], undefined, context);
  const isGiven = (value?: model.Expression): value is model.Expression => value !== undefined && value.is !== "null";
  if (!values.every(isGiven)) applyToEach("initialise", elementsIn(record, context), context);
  type.components.forEach((component, k) => {
    const [target, value] = [componentOf(record, component), values[k]];
    if (!isGiven(value)) return;
    const assign = () =>
      context.perform({ is: component.pointer ? "pointer-assignment" : "assignment", target, value });
    const source =
      value.is === "designator" && wholeOf(value)?.allocatable && isDynamic(component)
        ? viewHolderOf(value, context)
        : undefined;
    if (source && component.allocatable) context.when(not(isNull(source)), assign);
    else assign();
  });
  return placeOf(context.variable(record));
}
