// The intrinsics that reduce an array, as a whole or along one dimension. Each takes the elements in storage order.

import { binary, comparison, constant, convert, not, primitive, pureCall, text, truth } from "../ir/build";
import type * as ir from "../ir/index";
import type * as model from "../meaning/model";
import { wholeOf } from "../meaning/ranks";
import { INTEGER, LOGICAL, type Type, kindOf } from "../values/types";
import { valueAs } from "../values/arithmetic";
import type { Context } from "./context";
import { temporary } from "./copies";
import {
  type Elements,
  type Index,
  allOf,
  anyOf,
  byDimension,
  commonExtents,
  eachIndex,
  fixed,
  inserted,
} from "./elements";
import { lengthOfElements, scalarElements, without } from "./elements";
import { typeOf } from "./representation";

type Reference = model.Expression & { is: "array-intrinsic" };

/** The state of one reduction. `position` has the subscripts that a location counts. */
interface Accumulator {
  step(value: ir.Expression, position: Index): void;
  /** A location has one result for each dimension. */
  finish(): ir.Expression[];
}

interface Setting {
  name: string;
  type: Type;
  source: Elements;
  /** The number of subscripts in a position. */
  rank: number;
  back?: ir.Expression;
  sought?: ir.Expression;
  context: Context;
}

const number = (value: number, type: Type): ir.Expression => ({
  is: "constant",
  type,
  value: valueAs(value, type) ?? value,
});

const LARGEST_REAL4 = 3.4028234663852886e38;

/** MAXVAL or MINVAL of no numbers. */
function extreme(type: Type, isMaximum: boolean): ir.Expression {
  if (type.base === "real")
    return constant((isMaximum ? -1 : 1) * (type.kind === 4 ? LARGEST_REAL4 : Number.MAX_VALUE), type);
  const limit = 1n << BigInt(8 * kindOf(type) - 1);
  return { is: "constant", type, value: valueAs(isMaximum ? -limit : limit - 1n, type) as number };
}

const folding =
  (start: number | boolean, combine: (total: ir.Expression, value: ir.Expression) => ir.Expression) =>
  ({ name, type, context }: Setting): Accumulator => {
    const total = context.hold(
      typeof start === "boolean" ? convert(truth(start), type) : number(start, type),
      name === "sum" ? "total" : name,
    );
    return {
      step: (value) => context.assign(total, combine(total, context.once(value, "value"))),
      finish: () => [total],
    };
  };

const operator = (start: number | boolean, name: ir.Binary["operator"]) => folding(start, (a, b) => binary(name, a, b));
const bitwise = (start: number, name: ir.Primitive) => folding(start, (a, b) => primitive(name, [a, b]));

const isNaN = (value: ir.Expression): ir.Expression =>
  value.type.base === "real" ? comparison("/=", value, value) : truth(false);

/** A NaN is the result only if there is nothing else. */
function best({ name, source, rank, back, context }: Setting): Accumulator {
  const [isMaximum, isLocation, type] = [name.startsWith("max"), name.endsWith("loc"), typeOf(source.type)];
  const length = lengthOfElements(source, context);
  const top = length
    ? (temporary("best", source.type, [], length, context).at([]) as ir.Place)
    : context.hold(extreme(type, isMaximum), "best");
  if (length) context.assign(top, pureCall("repeat", [text(isMaximum ? "\0" : "\xff"), length], { base: "character" }));
  const places = Array.from({ length: isLocation ? rank : 0 }, () => context.hold(constant(0), "position"));
  const isFirst = isLocation || type.base === "real" ? context.hold(truth(true), "isFirst") : undefined;
  return {
    step(given, position) {
      const value = given.is === "place" || length ? context.once(given, "value") : context.hold(given, "value");
      const ties = back ? allOf([back, comparison("==", value, top)]) : truth(false);
      const wins = [
        comparison(isMaximum ? ">" : "<", value, top),
        isFirst ?? truth(false),
        allOf([isNaN(top), not(isNaN(value))]),
        ties,
      ];
      context.when(anyOf(wins), () => {
        context.assign(top, value);
        places.forEach((place, d) => context.assign(place, position[d]));
        if (isFirst) context.assign(isFirst, truth(false));
      });
    },
    finish: () => (isLocation ? places : [top]),
  };
}

function finding({ rank, back, sought, context }: Setting): Accumulator {
  const places = Array.from({ length: rank }, () => context.hold(constant(0), "position"));
  return {
    step(value, position) {
      const other =
        value.type.base === "character" ? (sought as ir.Expression) : convert(sought as ir.Expression, value.type);
      const isEqual = value.type.base === "logical" ? binary("eqv", value, other) : comparison("==", value, other);
      const isOpen = anyOf([comparison("==", places[0], constant(0)), back ?? truth(false)]);
      context.when(allOf([isOpen, isEqual]), () => places.forEach((place, d) => context.assign(place, position[d])));
    },
    finish: () => places,
  };
}

/** The sum of squares is kept in units of the largest value so far, as gfortran keeps it, so that it cannot overflow. */
function norm({ type, context }: Setting): Accumulator {
  const [squares, scale] = [context.hold(constant(0, type), "squares"), context.hold(constant(1, type), "scale")];
  const square = (a: ir.Expression, b: ir.Expression) => primitive("square", [binary("/", a, b)]);
  return {
    step(value) {
      const size = context.hold(primitive("abs", [value]), "size");
      const rescale = () => {
        context.assign(squares, binary("+", constant(1, type), binary("*", squares, square(scale, size))));
        context.assign(scale, size);
      };
      context.when(comparison("<", scale, size), rescale, () =>
        context.assign(squares, binary("+", squares, square(size, scale))),
      );
    },
    finish: () => [binary("*", scale, primitive("sqrt", [squares]))],
  };
}

const ACCUMULATORS: Record<string, ((setting: Setting) => Accumulator) | undefined> = {
  sum: operator(0, "+"),
  product: operator(1, "*"),
  all: operator(true, "and"),
  any: operator(false, "or"),
  parity: operator(false, "neqv"),
  iall: bitwise(-1, "iand"),
  iany: bitwise(0, "ior"),
  iparity: bitwise(0, "ieor"),
  count: folding(0, (total, holds) =>
    binary("+", total, primitive("merge", [constant(1, total.type), constant(0, total.type), holds])),
  ),
  maxval: best,
  minval: best,
  maxloc: best,
  minloc: best,
  findloc: finding,
  norm2: norm,
};

/** Gives undefined if the intrinsic is not a reduction. */
export function reductionElements({ name, type, rank, args }: Reference, context: Context): Elements | undefined {
  const start = ACCUMULATORS[name];
  if (!start) return undefined;
  const source = context.elements(args.array ?? args.x ?? args.mask);
  const mask = args.array && args.mask && maskOf(args.mask, source, context);
  const [back, sought] = [args.back, args.value].map((arg) => arg && context.elements(arg).at([]));
  const extents = commonExtents(mask ? [source, mask] : [source], context);
  const reduce = (over: ir.Expression[], indexOf: (position: Index) => Index) => {
    const accumulator = start({ name, type: typeOf(type), source, rank: over.length, back, sought, context });
    eachIndex(over, context, (position) => {
      const index = indexOf(position);
      context.when(mask ? mask.at(index) : truth(true), () => accumulator.step(source.at(index), position));
    });
    return accumulator.finish();
  };
  if (rank === 0) return scalarElements(type, convert(reduce(extents, (position) => position)[0], typeOf(type)));
  if (!args.dim) {
    const location = temporary("location", type, [constant(extents.length)], undefined, context);
    reduce(extents, (position) => position).forEach((value, d) =>
      context.assign(location.at([constant(d + 1)]) as ir.Place, value),
    );
    return location;
  }
  const dim = fixed(convert(context.expression(args.dim), INTEGER), "dim", context);
  const length = type.base === "character" ? lengthOfElements(source, context) : undefined;
  const result = temporary("values", type, without(extents, dim), length, context);
  eachIndex(result.extents, context, (index) => {
    const [value] = reduce([byDimension(dim, extents.length, (d) => extents[d])], ([k]) => inserted(index, dim, k));
    context.assign(result.at(index) as ir.Place, value);
  });
  return result;
}

/** A MASK that is an absent OPTIONAL argument holds everywhere. */
function maskOf(mask: model.Expression, source: Elements, context: Context): Elements {
  const elements = context.elements(mask);
  const dummy = wholeOf(mask);
  if (!dummy?.optional) return elements;
  const isAbsent = not(context.expression({ is: "present", type: LOGICAL, rank: 0, dummy }));
  return {
    ...elements,
    extents: source.extents,
    at: (index) => binary("or", isAbsent, convert(elements.at(index), LOGICAL)),
  };
}
