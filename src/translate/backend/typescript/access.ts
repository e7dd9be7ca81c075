// Reads and writes variables, elements and substrings, in whatever form they are held.

import { constant } from "../../ir/build";
import type { Expression, Place, Variable } from "../../ir/index";
import { difference, extentOf, literalOf, product, sum } from "../../ir/index-arithmetic";
import { hasSideEffects } from "../../ir/walk";
import { isInteger8, kindOf, lengthOf } from "../../values/types";
import { checkedStartOf, checkerOf } from "./checking";
import type { Access, Context } from "./context";
import { asIndex, exact } from "./operands";
import { accessTo } from "./parts";
import { assign, binary, conditional, element, literal, math, member, method } from "./tree/build";
import type { Node } from "./tree/nodes";
import { sameNode } from "./tree/walk";
import { guardedEnd, guardedEntry, guardedIndex } from "./guards";

const [ZERO, ONE] = [constant(0), constant(1)];

/** For each place that `elementAt` has made, its number in storage order. */
const positions = new WeakMap<Place, Expression>();

/** The element of an array that has this number, from 0, in storage order. */
export function elementAt({ variable, within }: Place, position: Expression): Place {
  const place: Place = { is: "place", type: variable.type, variable, subscripts: [], within };
  positions.set(place, position);
  return place;
}

const subscriptsOf = ({ subscripts }: Place, context: Context) => subscripts.map((one) => asIndex(one, context));

/** The element's number in storage order, from 0. */
function positionOf(place: Place, access: Access, context: Context): Expression {
  const checker = checkerOf(place, context);
  if (checker) return context.standIn(method(checker, "index", ...subscriptsOf(place, context)));
  return (
    positions.get(place) ??
    place.subscripts.reduceRight((later, subscript, d) => {
      const { lower, extent } = access.dimensions[d];
      return sum(difference(subscript, lower), product(extent ?? ONE, later));
    }, ZERO)
  );
}

/** How many entries of its array one element of the variable takes. */
export const strideOf = ({ type }: Variable, { form, length }: Pick<Access, "form" | "length">): Expression =>
  form === "bytes" && length ? length : type.base === "complex" ? constant(2) : ONE;

function elementStartOf(place: Place, access: Access, context: Context): Expression {
  const { view, offset = ZERO } = access;
  const width = strideOf(place.variable, access);
  if (!view || place.subscripts.length === 0) return sum(offset, product(width, positionOf(place, access, context)));
  const position = place.subscripts.reduce((sofar, one, d) => sum(sofar, product(view.strides[d], one)), ZERO);
  return sum(view.origin, product(width, position));
}

/** Where a place starts in its array. Only among bytes does a substring move that. */
export function startOf(place: Place, context: Context): Node {
  const access = accessTo(place, context);
  const start = checkedStartOf(place, context) ?? elementStartOf(place, access, context);
  const first = access.form === "bytes" && place.substring?.first;
  return asIndex(first ? sum(start, difference(first, ONE)) : start, context);
}

/** The ends of a place of characters, from 1, with both included. */
export function endsOf(place: Place, context: Context): [Expression, Expression] {
  const { variable, substring } = place;
  const length = accessTo(place, context).length ?? constant(lengthOf(variable.type) ?? 0);
  return [substring?.first ?? ONE, substring?.last ?? length];
}

/** The length of some characters. */
export function textLength(value: Expression, context: Context): Node {
  const known = lengthOf(value.type);
  if (known !== undefined) return literal(known);
  if (value.is !== "place" || value.variable.role === "formal") return member(exact(value, context), "length");
  const [first, last] = endsOf(value, context);
  if (value.substring && !hasSideEffects(value) && sameNode(asIndex(first, context), asIndex(last, context)))
    return literal(1);
  const length = extentOf(first, last);
  const node = asIndex(length, context);
  return value.substring && literalOf(length) === undefined ? math("max", node, literal(0)) : node;
}

/** The checker of a place whose value it can get and set directly. */
function accessorOf(place: Place, context: Context): Node | undefined {
  const { type } = place;
  return type.base === "real" || (type.base === "integer" && !isInteger8(type)) ? checkerOf(place, context) : undefined;
}

/** What can stand on the left of `=` for the whole of a variable or an element, if anything can. */
export function targetOf(place: Place, context: Context): Node | undefined {
  const access = accessTo(place, context);
  const { base } = place.type;
  if (access.form === "value") return access.node;
  if (access.form === "reference") return member(access.node, "value");
  if (access.form === "bytes" || base === "complex" || base === "logical" || accessorOf(place, context))
    return undefined;
  return element(access.node, guardedIndex(place, startOf(place, context), context));
}

const bit = (value: number, place: Place): Node => literal(kindOf(place.type) === 8 ? BigInt(value) : value);

/** For a whole array, this gives its first element. */
export function load(place: Place, context: Context): Node {
  const access = accessTo(place, context);
  const isEntry =
    access.form === "array" && !["complex", "logical"].includes(place.type.base) && !accessorOf(place, context);
  const target = isEntry ? guardedEntry(place, startOf(place, context), context) : targetOf(place, context);
  if (target && !place.substring) return target;
  if (target) {
    const { first = ONE, last } = place.substring ?? {};
    const ends = [difference(first, ONE), ...(last ? [last] : [])];
    return method(target, "slice", ...ends.map((end) => asIndex(end, context)));
  }
  const accessor = accessorOf(place, context);
  if (accessor) return method(accessor, "get", ...subscriptsOf(place, context));
  const start = guardedIndex(place, startOf(place, context), context);
  if (access.form === "bytes") return context.runtime("textAt", access.node, start, textLength(place, context));
  if (place.type.base === "complex") return context.runtime("complexAt", access.node, start);
  return binary(element(access.node, start), "!==", bit(0, place));
}

/** The value must have the place's type and length. */
export function store(place: Place, value: Node, context: Context): Node {
  const access = accessTo(place, context);
  const { type, substring } = place;
  const target = targetOf(place, context);
  if (target && !substring) return assign(target, value);
  if (target)
    return assign(target, context.runtime("overwrite", target, asIndex(substring?.first ?? ONE, context), value));
  const accessor = accessorOf(place, context);
  if (accessor) return method(accessor, "set", ...subscriptsOf(place, context), value);
  const start = guardedIndex(place, startOf(place, context), context);
  if (type.base !== "logical")
    return context.runtime(type.base === "complex" ? "setComplex" : "setText", access.node, start, value);
  const stored =
    value.is === "literal" ? bit(Number(value.value), place) : conditional(value, bit(1, place), bit(0, place));
  return assign(element(access.node, start), stored);
}

/** The number of an array's elements. Its last bound must be known. */
export const sizeOfArray = ({ dimensions }: Pick<Access, "dimensions">): Expression =>
  dimensions.reduce<Expression>((size, { extent }) => product(size, extent as Expression), ONE);

export const elementCount = (array: Place, context: Context): Node =>
  asIndex(sizeOfArray(accessTo(array, context)), context);

/** Exactly the elements of a whole array. They are shared with it if they are numbers. */
export function wholeOf(place: Place, context: Context): Node {
  const { variable } = place;
  const access = accessTo(place, context);
  const [start, size] = [access.offset ?? ZERO, sizeOfArray(access)];
  const indices = (...values: Expression[]) => values.map((value) => asIndex(value, context));
  if (access.form === "bytes")
    return context.runtime("textsAt", access.node, ...indices(start, access.length ?? ONE, size));
  if (access.exact) return access.node;
  if (access.view && variable.type.base !== "character") return method(access.view.node, "elements");
  const [from, to] = indices(start, sum(start, product(strideOf(variable, access), size)));
  return method(
    access.node,
    variable.type.base === "character" ? "slice" : "subarray",
    from,
    guardedEnd(place, to, context),
  );
}
