// Lowers designators: a scalar to a place, and an array or a section to its elements.

import { Refusal } from "../diagnostics";
import { binary, constant, convert, not, placeOf, primitive } from "../ir/build";
import { integerOf } from "../ir/evaluate";
import type * as ir from "../ir/index";
import { difference, extentOf, product, sum } from "../ir/index-arithmetic";
import { valueOf } from "../meaning/fold";
import type * as model from "../meaning/model";
import { type Part, isDynamic, lastOf, partsOf, rankOf } from "../meaning/ranks";
import { INTEGER, LOGICAL } from "../values/types";
import type { Context } from "./context";
import { type Elements, type Index, atLeastZero, firstOf, fixed, isEmpty, one, scalarElements } from "./elements";
import { typeOf, viewTypeOf } from "./representation";

/** Stands for the extent of the last dimension of an assumed-size array. */
export const UNKNOWN_EXTENT = 0x3fffffff;

export const isNull = (view: ir.Expression): ir.Expression => primitive("isNull", [view], LOGICAL);

export const inquire = (name: "lower" | "extent" | "stride", view: ir.Expression, d: number): ir.Expression =>
  primitive(name, [view, constant(d)], INTEGER);

/** The IR's variable for a variable, or its field for a component of the record `within`. */
export function holderOf(variable: model.Variable, within: ir.Place | undefined, context: Context): ir.Place {
  if (!within) return placeOf(context.variable(variable));
  return { ...placeOf(context.environment.representation.field(variable)), within };
}

function elementOf(
  variable: model.Variable,
  holder: ir.Place,
  subscripts: ir.Expression[],
  context: Context,
): ir.Place {
  const { representation } = context.environment;
  if (holder.type.base === "view") return { ...placeOf(representation.referent(variable), subscripts), within: holder };
  return { ...holder, subscripts: representation.isBoxed(variable) ? [one()] : subscripts };
}

/** The strides of a contiguous array. */
export const stridesOf = (extents: ir.Expression[]): ir.Expression[] =>
  extents.map((_, d) => extents.slice(0, d).reduce(product, one()));

const subscriptAt = (first: ir.Expression, position: ir.Expression, step = one()): ir.Expression =>
  integerOf(step) === -1
    ? difference(first, difference(position, one()))
    : sum(first, product(difference(position, one()), step));

/** All of a variable or a component, which may be a scalar. */
export function wholeElements(variable: model.Variable, holder: ir.Place, context: Context): Elements {
  const isView = holder.type.base === "view";
  if (
    isDynamic(variable) &&
    variable.role !== "temporary" &&
    variable.bounds.length > 0 &&
    context.environment.options.checked
  )
    context.failIf(
      isNull(holder),
      `${variable.name.toUpperCase()} is ${variable.pointer ? "a null pointer" : "not allocated"}`,
    );
  const bound = (e: model.Expression) =>
    valueOf(e) === undefined ? context.onEntry(e, "bound") : context.expression(e);
  const hasOwnLower = (lower: model.Expression) =>
    !isView || (valueOf(lower) !== undefined && (!isDynamic(variable) || variable.role === "temporary"));
  const lowers = variable.bounds.map(({ lower }, d) =>
    hasOwnLower(lower) ? bound(lower) : inquire("lower", holder, d),
  );
  const extents = variable.bounds.map(({ upper }, d) =>
    isView
      ? inquire("extent", holder, d)
      : upper
        ? atLeastZero(extentOf(lowers[d], bound(upper)))
        : constant(UNKNOWN_EXTENT),
  );
  const contiguous = !variable.pointer && !variable.assumedShape;
  const at = (index: Index) =>
    elementOf(
      variable,
      holder,
      lowers.map((lower, d) => subscriptAt(lower, index[d])),
      context,
    );
  if (extents.length === 0) return scalarElements(variable.type, withLength(variable, at([]), context));
  const strides = () => (contiguous ? stridesOf(extents) : extents.map((_, d) => inquire("stride", holder, d)));
  const whole = contiguous ? elementOf(variable, holder, [], context) : undefined;
  return {
    type: variable.type,
    extents,
    at,
    storage: { variable, lowers, strides, contiguous, whole, view: isView ? holder : undefined },
  };
}

export const componentElements = (component: model.Variable, record: ir.Expression, context: Context): Elements =>
  wholeElements(component, holderOf(component, record as ir.Place, context), context);

/** A scalar dummy whose length is an expression is that many of the first characters of its argument. */
function withLength(variable: model.Variable, place: ir.Place, context: Context): ir.Place {
  const { role, length, bounds } = variable;
  const applies = role === "dummy" && typeof length === "object" && bounds.length === 0 && !isDynamic(variable);
  if (!applies || context.environment.ownership.ownerOf(variable) !== context.unit) return place;
  return { ...place, substring: { last: context.onEntry(length, "length") } };
}

type Settle = (subscript: ir.Expression) => ir.Expression;

const indexOf = (e: model.Expression, context: Context): ir.Expression => convert(context.expression(e), INTEGER);

/** Gives the function that selects a scalar part within a record. Its subscripts are evaluated now. */
function selector({ variable, subscripts }: Part, context: Context, settle: Settle): (within?: ir.Place) => ir.Place {
  const lowered = subscripts.map((subscript) => settle(indexOf(subscript, context)));
  return (within) => elementOf(variable, holderOf(variable, within, context), lowered, context);
}

function recordAt(parts: Part[], context: Context, settle: Settle): ir.Place | undefined {
  return parts.reduce<ir.Place | undefined>((within, part) => selector(part, context, settle)(within), undefined);
}

/** Gives the function that takes a designator's substring, if it has one, of an element. */
function substringOf(e: model.Designator, context: Context, settle: Settle): (place: ir.Place) => ir.Place {
  const [first, last] = [e.substring?.first, e.substring?.last].map((end) => end && settle(indexOf(end, context)));
  return (element) => {
    const place = withLength(lastOf(e), element, context);
    return e.substring
      ? { ...place, type: typeOf(e.type), substring: { first, last: last ?? place.substring?.last } }
      : place;
  };
}

/** The place of a scalar, or of a whole array. With `settle`, it stays the same place whatever is assigned later. */
export function lowerPlace(e: model.Designator, context: Context, settle?: Settle): ir.Place {
  const once: Settle = (subscript) => context.once(subscript, "subscript");
  const parts = partsOf(e);
  const record = recordAt(parts.slice(0, -1), context, settle ?? once);
  // The ends of a substring give its length as well as its start, so they are used twice.
  const place = selector(
    parts[parts.length - 1],
    context,
    settle ?? (e.substring ? once : (subscript) => subscript),
  )(record);
  return e.type.base === "character" ? substringOf(e, context, settle ?? once)(place) : place;
}

/** The view that a pointer or an allocatable holds. */
export function viewHolderOf(e: model.Designator, context: Context): ir.Place {
  return holderOf(
    lastOf(e),
    recordAt(partsOf(e).slice(0, -1), context, (subscript) => fixed(subscript, "subscript", context)),
    context,
  );
}

/** How one subscript of a section selects along its dimension. A scalar has no extent, and a vector has no step. */
interface Selection {
  position(k: ir.Expression): ir.Expression;
  extent?: ir.Expression;
  step?: ir.Expression;
  isFull?: boolean;
}

type Vector = (e: model.Expression) => Elements;

function selectionOf(
  subscript: model.Expression,
  lower: ir.Expression,
  extent: ir.Expression,
  vectorOf: Vector,
  context: Context,
): Selection {
  const value = (e: model.Expression) => fixed(indexOf(e, context), "subscript", context);
  if (subscript.rank === 0) {
    const only = value(subscript);
    return { position: () => only };
  }
  if (subscript.is !== "triplet") {
    const vector = vectorOf(subscript);
    return { position: (k) => convert(vector.at([k]), INTEGER), extent: vector.extents[0] };
  }
  const [first, step] = [
    subscript.lower ? value(subscript.lower) : lower,
    subscript.step ? value(subscript.step) : one(),
  ];
  const position = (k: ir.Expression) => subscriptAt(first, k, step);
  const known = integerOf(step);
  if (!subscript.lower && !subscript.upper && known === 1) return { position, extent, step, isFull: true };
  const last = subscript.upper ? value(subscript.upper) : subscriptAt(lower, extent);
  const count =
    known === 1
      ? extentOf(first, last)
      : known === -1
        ? extentOf(last, first)
        : binary("/", sum(difference(last, first), step), step);
  return { position, extent: atLeastZero(count), step };
}

function sectionOf({ variable, subscripts }: Part, holder: ir.Place, vectorOf: Vector, context: Context): Elements {
  const all = wholeElements(variable, holder, context);
  const { storage } = all;
  if (subscripts.length === 0 || !storage) return all;
  const selections = subscripts.map((subscript, d) =>
    selectionOf(subscript, storage.lowers[d], all.extents[d], vectorOf, context),
  );
  const ranged = selections.filter(({ extent }) => extent);
  const extents = ranged.map(({ extent }) => extent as ir.Expression);
  const at = (index: Index) =>
    elementOf(
      variable,
      holder,
      selections.map((one) => one.position(index[ranged.indexOf(one)])),
      context,
    );
  if (ranged.some(({ step }) => !step)) return { type: all.type, extents, at };
  const strides = () =>
    storage.strides().flatMap((stride, d) => (selections[d].step ? product(stride, selections[d].step) : []));
  const isPacked = ranged.every(
    (one, d) =>
      one === selections[d] && (one.isFull || (d === ranged.length - 1 && integerOf(one.step as ir.Expression) === 1)),
  );
  return {
    type: all.type,
    extents,
    at,
    storage: { variable, lowers: extents.map(one), strides, contiguous: storage.contiguous && isPacked },
  };
}

/** The elements of a designator, and the section of its one part that has a rank, in which they lie. */
function selected(e: model.Designator, context: Context, vectorOf: Vector): [elements: Elements, section: Elements] {
  const settle: Settle = (subscript) => fixed(subscript, "subscript", context);
  const parts = partsOf(e);
  const ranked = parts.findIndex((part) => rankOf(part) > 0);
  const holder = holderOf(parts[ranked].variable, recordAt(parts.slice(0, ranked), context, settle), context);
  const section = sectionOf(parts[ranked], holder, vectorOf, context);
  if (ranked === parts.length - 1 && !e.substring) return [section, section];
  const selectors = parts.slice(ranked + 1).map((part) => selector(part, context, settle));
  const cut = substringOf(e, context, settle);
  const at = (index: Index) => cut(selectors.reduce((within, select) => select(within), section.at(index) as ir.Place));
  return [{ type: e.type, extents: section.extents, at }, section];
}

/** `vectorOf` prepares a vector subscript. */
export function designatorElements(
  e: model.Designator,
  context: Context,
  vectorOf: Vector = (v) => context.elements(v),
): Elements {
  if (e.rank > 0) return selected(e, context, vectorOf)[0];
  return scalarElements(
    e.type,
    lowerPlace(e, context, (subscript) => fixed(subscript, "subscript", context)),
  );
}

/** The first element of an array in storage, which does not exist if the array is empty. */
export function startOf(elements: Elements, context: Context): ir.Place {
  if (elements.storage?.whole) return elements.storage.whole;
  const type = viewTypeOf(elements.type, 0);
  // No element of a section is touched when it is passed or pointed to, so its two ends are checked here.
  if (context.environment.options.checked && !elements.storage?.view)
    context.when(not(isEmpty(elements)), () => {
      for (const index of [firstOf(elements), elements.extents])
        context.hold({ is: "view", type, origin: elements.at(index) as ir.Place, dimensions: [] }, "end");
    });
  return { ...(elements.at(firstOf(elements)) as ir.Place), unchecked: true };
}

/** A view of a scalar or of an array in storage, by default with its own lower bounds. */
export function viewOf(elements: Elements, context: Context, lowers = elements.storage?.lowers ?? []): ir.Expression {
  const { type, extents, storage } = elements;
  if (storage?.view) {
    const isSame = lowers.every(
      (lower, d) => lower === storage.lowers[d] || (integerOf(lower) ?? NaN) === integerOf(storage.lowers[d]),
    );
    return isSame ? storage.view : primitive("rebase", [storage.view, ...lowers]);
  }
  const origin = storage
    ? startOf(elements, context)
    : extents.length === 0
      ? (elements.at([]) as ir.Place)
      : undefined;
  if (!origin)
    throw new Refusal(
      "unsupported-feature",
      "A pointer to substrings of the elements of an array is not supported. Point to the whole elements.",
    );
  const strides = storage?.strides() ?? [];
  const dimensions = extents.map((extent, d) => ({ lower: lowers[d], extent, stride: strides[d] }));
  return { is: "view", type: viewTypeOf(type, extents.length), origin, dimensions };
}

/** How many components follow the part of a designator that has a rank. `A(:)%IN%V(3)` has 2, and a scalar has none. */
export const depthOf = (e: model.Designator): number =>
  Math.max(
    partsOf(e)
      .reverse()
      .findIndex((part) => rankOf(part) > 0),
    0,
  );

const uncheckedTo = (place: ir.Place, depth: number): ir.Place => ({
  ...place,
  unchecked: true,
  within: depth > 0 ? uncheckedTo(place.within as ir.Place, depth - 1) : place.within,
});

/** A view of what a designator names, which may be one component of each element of an array. */
export function designatorView(e: model.Designator, context: Context): ir.Expression {
  const depth = depthOf(e);
  if (depth === 0 || e.substring) return viewOf(designatorElements(e, context), context);
  const [elements, { storage }] = selected(e, context, (vector) => context.elements(vector));
  if (!storage) return viewOf(elements, context);
  const strides = storage.strides();
  const dimensions = elements.extents.map((extent, d) => ({ lower: one(), extent, stride: strides[d] }));
  // An empty array has no first record, so no subscript on the way to the origin can be checked there.
  const origin = uncheckedTo(startOf(elements, context), depth);
  return { is: "view", type: viewTypeOf(e.type, e.rank), origin, dimensions, depth };
}
