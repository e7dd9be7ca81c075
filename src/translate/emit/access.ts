// Reading and writing variables, elements and substrings, in whatever form they are held.

import { Refusal } from "../diagnostics";
import { hasEffect } from "../flow/structured";
import { constant, designatorFor, difference, extentOf, literalOf, product, sum } from "../analysis/model";
import type { Designator, Expression, Variable } from "../analysis/model";
import { type Code, LEVEL, atom, called, infix, numeral, operand } from "./code";
import { expression, index } from "./expressions";
import type { Place, Scope } from "./scope";

const [ZERO, ONE] = [constant(0), constant(1)];

/** Code that stands where an integer expression is wanted. */
export function integerFrom(text: string, scope: Scope): Expression {
  const type = ONE.type;
  const variable: Variable = {
    is: "variable",
    name: text,
    at: scope.at,
    type,
    bounds: [],
    role: "temporary",
    saved: false,
    initial: [],
  };
  scope.module.names.set(variable, text);
  return designatorFor(variable);
}

/** The first subscripts of the elements that `elementAt` makes, each with its number in storage order. */
const flat = new WeakMap<Expression, Expression>();

/** Element `position`, from 0, in storage order. */
export function elementAt(variable: Variable, position: Variable): Designator {
  const lowers = variable.bounds.map(({ lower }) => lower);
  const first = { ...sum(designatorFor(position), lowers[0]) };
  flat.set(first, designatorFor(position));
  return designatorFor(variable, lowers.with(0, first));
}

const subscriptsOf = ({ subscripts }: Designator, scope: Scope) => subscripts.map((one) => index(one, scope));
const isChecked = ({ subscripts }: Designator, { checked }: Place) =>
  checked && subscripts.length > 0 && !flat.has(subscripts[0]);

/** The element's number in storage order, from 0. */
function positionOf(designator: Designator, place: Place, scope: Scope): Expression {
  const { subscripts } = designator;
  if (isChecked(designator, place))
    return integerFrom(called(`${place.checked}.index`, ...subscriptsOf(designator, scope)).text, scope);
  return (
    flat.get(subscripts[0]) ??
    subscripts.reduceRight((later, subscript, d) => {
      const { lower, extent } = place.dimensions[d];
      return sum(difference(subscript, lower), product(extent ?? ONE, later));
    }, ZERO)
  );
}

/** How many elements of its array one element of the variable takes. */
export const strideOf = ({ type }: Variable, { form, length }: Place): Expression =>
  form === "bytes" && length ? length : type.base === "complex" ? constant(2) : ONE;

/** Where a designator starts in its array. Only among bytes does a substring move that. */
export function startOf(designator: Designator, scope: Scope): Expression {
  const place = scope.placeOf(designator.variable);
  const element = sum(
    place.offset ?? ZERO,
    product(strideOf(designator.variable, place), positionOf(designator, place, scope)),
  );
  const first = place.form === "bytes" && designator.substring?.first;
  return first ? sum(element, difference(first, ONE)) : element;
}

/** The ends of a character designator, from 1, with both included. */
export function endsOf({ variable, substring }: Designator, scope: Scope): [Expression, Expression] {
  const length =
    scope.placeOf(variable).length ?? constant(variable.type.base === "character" ? (variable.type.length ?? 0) : 0);
  return [substring?.first ?? ONE, substring?.last ?? length];
}

export function lengthOf(value: Expression, scope: Scope): Code {
  if (value.type.base === "character" && value.type.length !== undefined) return numeral(value.type.length);
  if (value.is !== "designator") return atom(`${operand(expression(value, scope), LEVEL.primary)}.length`);
  const [first, last] = endsOf(value, scope);
  if (value.substring && !hasEffect(value) && index(first, scope).text === index(last, scope).text) return numeral(1);
  const length = extentOf(first, last);
  return value.substring && literalOf(length) === undefined
    ? called("Math.max", index(length, scope), "0")
    : index(length, scope);
}

const hasGetter = (designator: Designator, place: Place) =>
  isChecked(designator, place) &&
  (designator.type.base === "real" || (designator.type.base === "integer" && designator.type.kind < 8));

/** What can stand on the left of `=` for the whole of a variable or an element, if anything can. */
export function slotOf(designator: Designator, scope: Scope): string | undefined {
  const place = scope.placeOf(designator.variable);
  const { base } = designator.type;
  if (place.form === "value" || place.form === "reference")
    return place.form === "value" ? place.text : `${place.text}.value`;
  if (place.form === "bytes" || base === "complex" || base === "logical" || hasGetter(designator, place))
    return undefined;
  return `${place.text}[${index(startOf(designator, scope), scope).text}]`;
}

/** Of a whole array, this is its first element. */
export function load(designator: Designator, scope: Scope): Code {
  const place = scope.placeOf(designator.variable);
  const slot = slotOf(designator, scope);
  if (slot && !designator.substring) return atom(slot);
  if (slot) {
    const { first = ONE, last } = designator.substring ?? {};
    const start = index(difference(first, ONE), scope);
    return last ? called(`${slot}.slice`, start, index(last, scope)) : called(`${slot}.slice`, start);
  }
  if (hasGetter(designator, place)) return called(`${place.checked}.get`, ...subscriptsOf(designator, scope));
  const start = index(startOf(designator, scope), scope);
  if (place.form === "bytes") return called(scope.runtime("textAt"), place.text, start, lengthOf(designator, scope));
  const { type } = designator;
  if (type.base === "complex") return called(scope.runtime("complexAt"), place.text, start);
  return infix(
    atom(`${place.text}[${start.text}]`),
    "!==",
    atom(type.base === "logical" && type.kind === 8 ? "0n" : "0"),
    LEVEL.equality,
  );
}

/** `value` has the designator's type and length. */
export function store(designator: Designator, value: Code, scope: Scope): string {
  const place = scope.placeOf(designator.variable);
  const { type, substring } = designator;
  const slot = slotOf(designator, scope);
  if (slot && !substring) return `${slot} = ${value.text}`;
  if (slot)
    return `${slot} = ${called(scope.runtime("overwrite"), slot, index(substring?.first ?? ONE, scope), value).text}`;
  if (hasGetter(designator, place))
    return called(`${place.checked}.set`, ...subscriptsOf(designator, scope), value).text;
  const start = index(startOf(designator, scope), scope);
  if (type.base !== "logical")
    return called(scope.runtime(type.base === "complex" ? "setComplex" : "setText"), place.text, start, value).text;
  const [one, zero] = type.kind === 8 ? ["1n", "0n"] : ["1", "0"];
  const bit =
    value.text === "true" ? one : value.text === "false" ? zero : `${operand(value, LEVEL.or)} ? ${one} : ${zero}`;
  return `${place.text}[${start.text}] = ${bit}`;
}

/** The number of elements, unless the last bound is open. */
export function sizeIn({ dimensions }: Pick<Place, "dimensions">): Expression | undefined {
  return dimensions.reduce<Expression | undefined>((size, { extent }) => size && extent && product(size, extent), ONE);
}

function neededSize(variable: Variable, scope: Scope): Expression {
  const size = sizeIn(scope.placeOf(variable));
  if (!size)
    throw new Refusal(
      "unknown-size",
      `${variable.name.toUpperCase()} has no last bound, so it cannot be used whole. Use an implied DO.`,
    );
  return size;
}

export const countOf = (variable: Variable, scope: Scope): Code => index(neededSize(variable, scope), scope);

/** A whole array: exactly its elements, shared if they are numbers. */
export function wholeOf({ variable }: Designator, scope: Scope): Code {
  const place = scope.placeOf(variable);
  const [start, size] = [place.offset ?? ZERO, neededSize(variable, scope)];
  if (place.form === "bytes")
    return called(
      scope.runtime("textsAt"),
      place.text,
      ...[start, place.length ?? ONE, size].map((one) => index(one, scope)),
    );
  if (place.exact) return atom(place.text);
  const ends = [start, sum(start, product(strideOf(variable, place), size))].map((one) => index(one, scope));
  return called(`${place.text}.${variable.type.base === "character" ? "slice" : "subarray"}`, ...ends);
}
