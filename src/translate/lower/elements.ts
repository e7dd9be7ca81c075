// An array value as `lower` handles it: its extents, and a way to get any element. An array expression is built from the
// elements of its operands, so that it becomes one nest of loops and needs no temporary.

import { assignment, binary, comparison, constant, lengthExpression, not, primitive, truth } from "../ir/build";
import { integerOf, valueOf } from "../ir/evaluate";
import type * as ir from "../ir/index";
import { extentOf, product, sum } from "../ir/index-arithmetic";
import { hasSideEffects, operandsOf } from "../ir/walk";
import type * as model from "../meaning/model";
import { INTEGER, LOGICAL, lengthOf } from "../values/types";
import type { Context } from "./context";

/** Each subscript counts from 1. */
export type Index = ir.Expression[];

/** What is known of an array whose elements lie at equal steps in the storage of one variable. */
export interface Storage {
  /** The variable or the component that it is all or part of. */
  variable: model.Variable;
  lowers: ir.Expression[];
  strides(): ir.Expression[];
  /** Whether it is sure to be contiguous. */
  contiguous: boolean;
  /** If it is all of a variable: the whole array, if that is contiguous, and the view, if it is held as one. */
  whole?: ir.Place;
  view?: ir.Place;
}

/** A scalar has no extents, and ignores the index. */
export interface Elements {
  type: model.Type;
  extents: ir.Expression[];
  /** This may emit statements, so it is called where the element is needed. */
  at(index: Index): ir.Expression;
  storage?: Storage;
  /** For an operand that may be absent, in which case its extents mean nothing. */
  isPresent?: ir.Expression;
}

export const one = (): ir.Expression => constant(1);

export const firstOf = ({ extents }: Elements): Index => extents.map(one);

export const scalarElements = (type: model.Type, value: ir.Expression): Elements => ({
  type,
  extents: [],
  at: () => value,
});

export function atLeastZero(value: ir.Expression): ir.Expression {
  const known = integerOf(value);
  return known === undefined ? primitive("max", [value, constant(0)]) : known < 0 ? constant(0) : value;
}

export const sizeOf = (extents: ir.Expression[]): ir.Expression => extents.reduce(product, one());

function joined(operator: "and" | "or", conditions: ir.Expression[]): ir.Expression {
  const neutral = operator === "and";
  const open = conditions.filter((condition) => valueOf(condition) !== neutral);
  if (open.some((condition) => valueOf(condition) === !neutral)) return truth(!neutral);
  return open.length > 0 ? open.reduce((a, b) => binary(operator, a, b, LOGICAL)) : truth(neutral);
}

export const allOf = (conditions: ir.Expression[]): ir.Expression => joined("and", conditions);
export const anyOf = (conditions: ir.Expression[]): ir.Expression => joined("or", conditions);

export const isEmpty = ({ extents }: Elements): ir.Expression =>
  anyOf(extents.map((extent) => comparison("==", extent, constant(0))));

export const chosen = (condition: ir.Expression, then: ir.Expression, otherwise: ir.Expression): ir.Expression => {
  const known = valueOf(condition);
  return known === undefined ? primitive("merge", [then, otherwise, condition]) : known ? then : otherwise;
};

/** The value for the dimension that DIM names. `valueAt` counts from 0. */
export function byDimension(dim: ir.Expression, rank: number, valueAt: (d: number) => ir.Expression): ir.Expression {
  const known = integerOf(dim);
  if (known !== undefined) return valueAt(known - 1);
  let value = valueAt(rank - 1);
  for (let d = rank - 2; d >= 0; d--) value = chosen(comparison("==", dim, constant(d + 1)), valueAt(d), value);
  return value;
}

/** A list without its entry for the dimension DIM. */
export const without = (list: Index, dim: ir.Expression): Index =>
  list.slice(1).map((next, d) => chosen(comparison(">", dim, constant(d + 1)), list[d], next));

/** A list with one more entry, for the dimension DIM. */
export const inserted = (list: Index, dim: ir.Expression, entry: ir.Expression): Index =>
  [...list, entry].map((_, k) => byDimension(dim, list.length + 1, (d) => (k === d ? entry : list[k < d ? k : k - 1])));

/** Whether an expression is cheap, and no assignment to an array or reallocation can change its value. */
function isStable(e: ir.Expression): boolean {
  if (e.is === "place")
    return (
      !e.within &&
      e.variable.bounds.length === 0 &&
      e.type.base !== "view" &&
      (!e.variable.shared || e.variable.shared.area.block?.owner !== undefined)
    );
  if (e.is === "binary") return e.type.base === "integer" && e.operator !== "/" && operandsOf(e).every(isStable);
  return valueOf(e) !== undefined || ((e.is === "negate" || e.is === "convert") && isStable(e.operand));
}

/** A number or a LOGICAL as it is now, for use all through a loop. */
export const fixed = (value: ir.Expression, hint: string, context: Context): ir.Expression =>
  isStable(value) ? value : context.hold(value, hint);

/** Loops over every index, in storage order. */
export function eachIndex(
  extents: ir.Expression[],
  context: Context,
  write: (index: Index) => unknown,
  later: Index = [],
): void {
  const extent = extents.at(-1);
  if (!extent) return void write(later);
  // A loop makes no trips up to a negative limit, so that need not be raised to zero.
  const isRaised =
    extent.is === "primitive" && extent.name === "max" && extent.args.length === 2 && integerOf(extent.args[1]) === 0;
  context.repeat(isRaised ? extent.args[0] : extent, (counter) =>
    eachIndex(extents.slice(0, -1), context, write, [counter, ...later]),
  );
}

/** The length of some characters, if possible without touching them. */
export function textLength(value: ir.Expression): ir.Expression {
  if (lengthOf(value.type) !== undefined) return lengthExpression(value);
  if (value.is === "place") {
    const { variable, within, substring } = value;
    const whole =
      within?.type.base === "view" && lengthOf(variable.type) === undefined
        ? primitive("len", [within], INTEGER)
        : lengthExpression({ is: "place", type: variable.type, variable, within, subscripts: [] });
    return substring ? atLeastZero(extentOf(substring.first ?? one(), substring.last ?? whole)) : whole;
  }
  if (hasSideEffects(value)) return lengthExpression(value);
  if (value.is === "binary") return sum(textLength(value.left), textLength(value.right));
  if (value.is === "primitive" && value.name === "fit") return value.args[1];
  if (value.is === "primitive" && value.name === "merge") return textLength(value.args[0]);
  return value.is === "runtime" && value.call.name.startsWith("adjust")
    ? textLength(value.call.args[0])
    : lengthExpression(value);
}

/** The length of the elements, if they are characters. */
export function lengthOfElements(elements: Elements, context: Context): ir.Expression | undefined {
  const { type } = elements;
  if (type.base !== "character") return undefined;
  if (type.length !== undefined) return constant(type.length);
  const [before, length, after] = context.framed(context.at, () => textLength(elements.at(firstOf(elements))));
  if (before.length === 0) return length;
  const held = context.hold(constant(0), "length");
  context.when(not(isEmpty(elements)), () => context.emit(...before, assignment(context.at, held, length), ...after));
  return held;
}

/** Gives the extents that some arrays share. If subscripts are checked, so is that. */
export function commonExtents(operands: Elements[], context: Context): ir.Expression[] {
  const arrays = operands.filter(({ extents }) => extents.length > 0);
  const [first, ...others] = arrays.filter(({ isPresent }) => !isPresent).map(({ extents }) => extents);
  if (!first && arrays.length > 0)
    return arrays[0].extents.map((_, d) =>
      arrays
        .slice(0, -1)
        .reduceRight(
          (otherwise, { isPresent, extents }) => chosen(isPresent ?? truth(true), extents[d], otherwise),
          arrays[arrays.length - 1].extents[d],
        ),
    );
  if (!first) return [];
  if (context.environment.options.checked) {
    const differences = others.flatMap((extents) =>
      extents.flatMap((extent, d) => (extent === first[d] ? [] : comparison("/=", extent, first[d]))),
    );
    context.failIf(anyOf(differences), "The arrays in this statement do not have the same shape");
  }
  return first.map(
    (extent, d) =>
      [first, ...others].map((extents) => extents[d]).find((one) => integerOf(one) !== undefined) ?? extent,
  );
}
