// The expressions that make a view or ask about one. A view of one record is the record's own object, or null.

import { Refusal } from "../../diagnostics";
import { constant } from "../../ir/build";
import { valueOf } from "../../ir/evaluate";
import type { Dimension, Expression, PrimitiveCall, ViewExpression } from "../../ir/index";
import { difference, sum } from "../../ir/index-arithmetic";
import { pathTo } from "../../ir/walk";
import { type Type, type ViewType, lengthOf, sameKind, typeName } from "../../values/types";
import { load, startOf, strideOf, textLength } from "./access";
import { notePassedOn } from "./checking";
import type { Context } from "./context";
import { zeroOf } from "./literals";
import { asIndex, exact, widened } from "./operands";
import { accessTo, describing } from "./parts";
import { array, binary, builtin, cast, element, isLiteral, literal, member, name, object } from "./tree/build";
import type { Node } from "./tree/nodes";
import { sameNode } from "./tree/walk";
import { arrayClassOf, isRecordPointer, valueTypeOf } from "./types";

type Kind<Is> = ViewExpression & { is: Is };

/** The run-time takes a negative extent for 0, so an extent need not be kept from being negative. */
const unclamped = (extent: Expression): Expression =>
  extent.is === "primitive" && extent.name === "max" && extent.args.length === 2 && extent.args.some(isZero)
    ? (extent.args.find((arg) => !isZero(arg)) ?? extent)
    : extent;

const isZero = (e: Expression): boolean => e.is === "constant" && e.value === 0;

/** The keys that lead from a record to a place in it are values, so that a later change of a subscript has no effect. */
function componentViewOf({ type, origin, dimensions }: Kind<"view">, depth: number, context: Context): Node {
  const [record, ...fields] = pathTo(origin, depth);
  const of = record.type as ViewType["of"];
  const records = viewOf({ is: "view", type: { ...type, of }, origin: record, dimensions }, context);
  const keys = fields.flatMap((field) => [
    literal(field.variable.name),
    ...(accessTo(field, context).form === "value" ? [] : [startOf(field, context)]),
  ]);
  const width = asIndex(strideOf(origin.variable, accessTo(origin, context)), context);
  const sizes =
    type.of.base === "character" ? [width, textLength(origin, context)] : isLiteral(width, 1) ? [] : [width];
  return cast(context.runtime("componentViewOf", records, array(keys), ...sizes), valueTypeOf(type, context.port));
}

function viewOf({ type, origin, dimensions }: Kind<"view">, context: Context): Node {
  if (!sameKind(type.of, origin.type))
    throw new Refusal(
      "unsupported-feature",
      `${origin.variable.name.toUpperCase()} cannot be seen as an array of ${typeName(type.of)}. Copy it into one.`,
    );
  if (isRecordPointer(type))
    return origin.within && isRecordPointer(origin.within.type) ? exact(origin.within, context) : load(origin, context);
  notePassedOn(origin);
  const shape = dimensions.map(({ lower, extent, stride }) => {
    const entries = Object.entries({ lower, extent: unclamped(extent), stride });
    const nodes = entries.map(([key, value]): [string, Node] => [key, asIndex(value, context)]);
    return object(nodes.filter(([key, node]) => key === "extent" || !isLiteral(node, 1)));
  });
  const { form, node } = accessTo(origin, context);
  // Only a record stays a plain value when a view is taken of it.
  const storage = form === "value" ? [array([node]), literal(0)] : [node, startOf(origin, context)];
  if (type.of.base === "character")
    return context.runtime("textViewOf", ...storage, textLength(origin, context), ...shape);
  return context.runtime(type.of.base === "complex" ? "complexViewOf" : "viewOf", ...storage, ...shape);
}

/** A dimension as ALLOCATE gave it: an upper bound, or a pair of bounds. */
function boundOf({ lower, extent }: Dimension, context: Context): Node {
  const count = unclamped(extent);
  if (valueOf(lower) === 1) return asIndex(count, context);
  const first = asIndex(lower, context);
  const span = difference(count, constant(1));
  const isFromLower = span.is === "binary" && span.operator === "-" && sameNode(asIndex(span.right, context), first);
  return array([first, asIndex(isFromLower ? span.left : sum(span, lower), context)]);
}

function allocation(e: Kind<"allocate">, context: Context): Node {
  const { port } = context;
  const { of } = e.type;
  if (isRecordPointer(e.type)) return zeroOf(of, context);
  const allocating = (functionName: string, what: Node) =>
    context.runtime(
      functionName,
      literal(e.name.toUpperCase()),
      what,
      ...e.dimensions.map((one) => boundOf(one, context)),
    );
  let node: Node;
  if (of.base === "record") node = allocating("allocateRecords", name(port.records.makerOf(of)));
  else if (of.base === "character")
    node = allocating(
      port.representation.formInViews(of) === "bytes" ? "allocateBytes" : "allocateText",
      asIndex(e.length ?? constant(lengthOf(of) ?? 0), context),
    );
  else node = allocating(of.base === "complex" ? "allocateComplex" : "allocate", builtin(arrayClassOf(of)));
  return e.tentative ? context.runtime("tentatively", { is: "arrow", parameters: [], body: node }) : node;
}

export function viewExpression(e: ViewExpression, context: Context): Node {
  if (e.is === "null") return zeroOf(e.type, context);
  if (e.is === "allocate") return allocation(e, context);
  return e.depth ? componentViewOf(e, e.depth, context) : viewOf(e, context);
}

function sameStart(args: Expression[], context: Context): Node {
  if (!args.some(({ type }) => isRecordPointer(type)))
    return context.runtime("sameStart", ...args.map((arg) => exact(arg, context)));
  const [a, b] = args.map((arg) => {
    const view = exact(arg, context);
    return isRecordPointer(arg.type) ? view : element(member(view, "data"), member(view, "start"));
  });
  return binary(a, "===", b);
}

/** A primitive whose first operand is a view. */
export function viewPrimitive({ name: primitive, args, type }: PrimitiveCall, context: Context): Node {
  if (primitive === "sameStart") return sameStart(args, context);
  const [first, ...rest] = args;
  const view = exact(first, context);
  switch (primitive) {
    case "lower":
    case "extent":
    case "stride":
      return widened(describing(view, primitive, Number(valueOf(rest[0]))), type);
    case "len":
      return widened(lengthIn(view, first.type), type);
    case "rebase":
      return rest.length > 0 ? context.runtime(primitive, view, ...rest.map((one) => asIndex(one, context))) : view;
    default:
      return context.runtime("isNull", view);
  }
}

function lengthIn(view: Node, type: Type): Node {
  const known = lengthOf((type as ViewType).of);
  return known === undefined ? member(view, "length") : literal(known);
}
