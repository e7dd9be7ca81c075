// The intrinsics that rearrange arrays. Most only change the index at which their argument is read, and copy nothing.

import { binary, comparison, constant, convert, primitive, text, truth } from "../ir/build";
import { integerOf } from "../ir/evaluate";
import type * as ir from "../ir/index";
import { difference, product, sum } from "../ir/index-arithmetic";
import { dataOf } from "../meaning/constant-arrays";
import type * as model from "../meaning/model";
import { valueAs } from "../values/arithmetic";
import { INTEGER, type Type } from "../values/types";
import { Buffer } from "./buffer";
import type { Context } from "./context";
import { copyElements, store, stored, temporary } from "./copies";
import { stridesOf } from "./designators";
import {
  type Elements,
  type Index,
  allOf,
  atLeastZero,
  byDimension,
  chosen,
  commonExtents,
  eachIndex,
} from "./elements";
import { fixed, inserted, lengthOfElements, one, scalarElements, sizeOf, without } from "./elements";
import { isGiven } from "./inquiries";
import { typeOf } from "./representation";

type Reference = model.Expression & { is: "array-intrinsic" };
type Transformation = (e: Reference, context: Context) => Elements;

const integer = (e: model.Expression | undefined, hint: string, context: Context): ir.Expression =>
  e ? fixed(chosen(isGiven(e, context), convert(context.expression(e), INTEGER), one()), hint, context) : one();

/** The elements of a vector of integers whose size is known. */
function integers(e: model.Expression, count: number, context: Context): ir.Expression[] {
  const known = dataOf(e)?.elements.map((element) => constant(Number((element as model.Constant).value)));
  const vector = known ? undefined : context.elements(e);
  return (
    known ??
    Array.from({ length: count }, (_, k) =>
      context.hold(convert((vector as Elements).at([constant(k + 1)]), INTEGER), "extent"),
    )
  );
}

function zeroOf(type: Type): ir.Expression {
  if (type.base === "character") return text("");
  return type.base === "logical" ? convert(truth(false), type) : { is: "constant", type, value: valueAs(0, type) ?? 0 };
}

/** An element that is one of two, of which only the one that is chosen may be read. */
function either(
  condition: ir.Expression,
  then: () => ir.Expression,
  otherwise: () => ir.Expression,
  like: Elements,
  context: Context,
) {
  const result = temporary("element", like.type, [], lengthOfElements(like, context), context).at([]);
  context.when(
    condition,
    () => store(result, then(), like.type, context),
    () => store(result, otherwise(), like.type, context),
  );
  return result;
}

/** The element that has a position, from 0, in storage order. */
function atPosition({ extents, at }: Elements, position: ir.Expression, context: Context): ir.Expression {
  const kept = extents.length > 1 ? context.hold(position, "position") : position;
  return at(
    stridesOf(extents).map((stride, d) => {
      const whole = d === 0 ? kept : binary("/", kept, stride);
      return sum(d === extents.length - 1 ? whole : primitive("mod", [whole, extents[d]]), one());
    }),
  );
}

const reshape: Transformation = ({ type, rank, args }, context) => {
  const [source, pad] = [context.elements(args.source), args.pad && context.elements(args.pad)];
  const extents = integers(args.shape, rank, context).map(atLeastZero);
  const order = args.order && integers(args.order, rank, context);
  const ordered = (list: Index) => order?.map((dim) => byDimension(dim, rank, (d) => list[d])) ?? list;
  const size = sizeOf(source.extents);
  if (!pad)
    context.failIf(comparison("<", size, sizeOf(extents)), "RESHAPE has too few elements for its SHAPE, and no PAD");
  const at = (index: Index) => {
    const strides = stridesOf(ordered(extents));
    const position = ordered(index)
      .map((k, d) => product(difference(k, one()), strides[d]))
      .reduce(sum);
    if (!pad) return atPosition(source, position, context);
    const beyond = primitive("mod", [difference(position, size), sizeOf(pad.extents)]);
    return either(
      comparison("<", position, size),
      () => atPosition(source, position, context),
      () => atPosition(pad, beyond, context),
      source,
      context,
    );
  };
  return { type, extents, at };
};

const shift: Transformation = ({ name, type, args }, context) => {
  const [array, shifts, boundary] = [
    context.elements(args.array),
    context.elements(args.shift),
    args.boundary && context.elements(args.boundary),
  ];
  const { extents } = array;
  const dim = integer(args.dim, "dim", context);
  const extent = byDimension(dim, extents.length, (d) => extents[d]);
  const amountAt = (others: Index) => {
    const amount = convert(shifts.at(others), INTEGER);
    if (name === "eoshift") return amount;
    const circular = primitive("modulo", [amount, primitive("max", [extent, one()])]);
    const known = integerOf(circular);
    return known === undefined ? context.hold(circular, "shift") : constant(known);
  };
  const uniform = shifts.extents.length === 0 ? amountAt([]) : undefined;
  const at = (index: Index) => {
    const others = without(index, dim);
    const moved = sum(
      byDimension(dim, extents.length, (d) => index[d]),
      uniform ?? amountAt(others),
    );
    const element = (k: ir.Expression) => array.at(inserted(others, dim, k));
    if (name === "cshift") return element(chosen(comparison(">", moved, extent), difference(moved, extent), moved));
    const isInside = allOf([comparison(">=", moved, one()), comparison("<=", moved, extent)]);
    const [zero, given] = [() => zeroOf(typeOf(type)), isGiven(args.boundary, context)];
    const edge = () => boundary?.at(others) ?? zero();
    return either(
      isInside,
      () => element(moved),
      given.is === "constant" ? edge : () => either(given, edge, zero, array, context),
      array,
      context,
    );
  };
  return { type, extents, at };
};

/** Each sum takes its terms in order, but the innermost loop runs down a column, so that it can run in SIMD. */
const matmul: Transformation = ({ type: declared, args }, context) => {
  const [a, b] = [args.matrix_a, args.matrix_b].map((arg) => stored(context.elements(arg), context));
  const [rows, columns, type] = [a.extents.slice(0, -1), b.extents.slice(1), typeOf(declared)];
  const inner = a.extents[rows.length];
  context.failIf(comparison("/=", inner, b.extents[0]), "The arguments of MATMUL have shapes that do not fit");
  const result = temporary("product", declared, [...rows, ...columns], undefined, context);
  copyElements(result, scalarElements(declared, zeroOf(type)), context);
  const [plus, times] = type.base === "logical" ? (["or", "and"] as const) : (["+", "*"] as const);
  eachIndex([...rows, inner, ...columns], context, (index) => {
    const total = result.at(index.toSpliced(rows.length, 1)) as ir.Place;
    const [x, y] = [a.at(index.slice(0, rows.length + 1)), b.at(index.slice(rows.length))].map((value) =>
      convert(value, type),
    );
    context.assign(total, binary(plus, total, binary(times, x, y)));
  });
  return result;
};

const pack: Transformation = ({ type, args }, context) => {
  const [array, mask, vector] = [
    context.elements(args.array),
    context.elements(args.mask),
    args.vector && context.elements(args.vector),
  ];
  const size = sizeOf(array.extents);
  const buffer = new Buffer(
    type,
    vector ? primitive("max", [size, vector.extents[0]]) : size,
    lengthOfElements(array, context),
    context,
  );
  buffer.append({ ...array, extents: commonExtents([array, mask], context) }, mask);
  if (vector) {
    const taken = context.hold(buffer.contents().extents[0], "taken");
    buffer.append({ type, extents: [difference(vector.extents[0], taken)], at: ([k]) => vector.at([sum(taken, k)]) });
  }
  return buffer.contents();
};

const unpack: Transformation = ({ type, args }, context) => {
  const [vector, mask, field] = [args.vector, args.mask, args.field].map((arg) => context.elements(arg));
  const result = temporary(
    "values",
    type,
    commonExtents([mask, field], context),
    lengthOfElements(vector, context),
    context,
  );
  const taken = context.hold(constant(0), "taken");
  eachIndex(result.extents, context, (index) => {
    const take = () => {
      context.assign(taken, sum(taken, one()));
      store(result.at(index), vector.at([taken]), type, context);
    };
    context.when(mask.at(index), take, () => store(result.at(index), field.at(index), type, context));
  });
  return result;
};

const transpose: Transformation = ({ type, args }, context) => {
  const { extents, at } = context.elements(args.matrix);
  return { type, extents: extents.toReversed(), at: (index) => at(index.toReversed()) };
};

const spread: Transformation = ({ type, args }, context) => {
  const source = stored(context.elements(args.source), context);
  const [dim, copies] = [integer(args.dim, "dim", context), integer(args.ncopies, "copies", context)];
  return {
    type,
    extents: inserted(source.extents, dim, atLeastZero(copies)),
    at: (index) => source.at(without(index, dim)),
  };
};

const TRANSFORMATIONS: Record<string, Transformation> = {
  reshape,
  cshift: shift,
  eoshift: shift,
  matmul,
  pack,
  unpack,
  transpose,
  spread,
};

export const transformationElements: Transformation = (e, context) => TRANSFORMATIONS[e.name](e, context);
