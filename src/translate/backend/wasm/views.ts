// Makes views, answers questions about them, and takes their storage from the heap and gives it back.

import { fail } from "../../../fortran/faults";
import type { Location } from "../../diagnostics";
import { integerOf } from "../../ir/evaluate";
import type { Dimension, Expression, Place, PrimitiveCall, ViewExpression } from "../../ir/index";
import { pathTo } from "../../ir/walk";
import { type ViewType, lengthOf } from "../../values/types";
import { converted } from "./arithmetic";
import { add, atLeastZero, i32, mul, not, op, select, sub, when } from "./code/build";
import type { Node } from "./code/tree";
import { type Context, Message } from "./context";
import { type Descriptor, firstOf, lowestOf, partsOf } from "./descriptors";
import { widthOf } from "./layout";
import { descriptorOf, indexOf } from "./operands";
import { elementCount, offsetInRecord, originOf, referenceTo } from "./places";
import { asDouble } from "./stack";
import { type Parts, zeroOf } from "./values";

/** A descriptor's strides count whole elements, so it cannot describe a view whose stride would be a fraction. */
export class UnevenStride extends Error {
  constructor(
    readonly at: Location,
    message: string,
  ) {
    super(message);
  }
}

type Origin = ReturnType<typeof originOf> & { scale?: number };

const indexNow = (e: Expression, context: Context): Node => context.pin(indexOf(e, context));

const dimensionOf = ({ lower, extent }: Dimension, context: Context) => ({
  lower: indexNow(lower, context),
  extent: indexNow(extent, context),
});

const elementWidth = ({ length }: Descriptor, { of }: ViewType): Node => length ?? i32(widthOf(of));

/** A substring is the one element of its own storage. */
function substringOrigin(origin: Place, context: Context): Origin {
  const { address, length } = referenceTo(origin, context);
  return { start: context.pin(address), room: i32(1), index: i32(0), length: context.pin(length as Node) };
}

/** The storage runs from the origin's part of the first record to that of the last. `scale` is the elements in a record. */
function componentOrigin(origin: Place, depth: number, context: Context): Origin {
  const [record, ...fields] = pathTo(origin, depth);
  const [width, bytes] = [widthOf(origin.type), widthOf(record.type)];
  if (bytes % width !== 0)
    throw new UnevenStride(
      context.at,
      `WebAssembly cannot point to the ${origin.variable.name.toUpperCase()} of each element, because its ${width} bytes do not divide the element's ${bytes}`,
    );
  const [records, scale] = [originOf(record, context), bytes / width];
  const first = fields.reduce((address, field) => add(address, offsetInRecord(field, context)), records.start);
  const [start, room, index] = [
    select(records.start, first, i32(0)),
    select(records.room, sub(mul(records.room, scale), scale - 1), i32(0)),
    mul(records.index, scale),
  ].map((node) => context.pin(node));
  return { start, room, index, length: origin.type.base === "character" ? i32(width) : undefined, scale };
}

function viewOfStorage({ origin, dimensions: given, depth }: ViewExpression & { is: "view" }, context: Context): Parts {
  const {
    index,
    scale = 1,
    ...storage
  }: Origin = depth
    ? componentOrigin(origin, depth, context)
    : (origin.substring ? substringOrigin : originOf)(origin, context);
  const dimensions = given.map((one) => ({
    ...dimensionOf(one, context),
    stride: context.pin(mul(indexOf(one.stride, context), scale)),
  }));
  return partsOf({ ...storage, base: sub(index, lowestOf(dimensions)), dimensions });
}

function allocated(e: ViewExpression & { is: "allocate" }, context: Context): Parts {
  const { of } = e.type;
  context.linker.usesStack = true;
  let room: Node = i32(1);
  const dimensions = e.dimensions.map((one) => {
    const dimension = { ...dimensionOf(one, context), stride: room };
    room = context.pin(mul(room, dimension.extent));
    return dimension;
  });
  const length =
    of.base === "character"
      ? context.pin(atLeastZero(e.length ? indexNow(e.length, context) : i32(lengthOf(of) ?? 0)))
      : undefined;
  // The count of bytes is an f64, so that one that is too large cannot wrap round.
  const message = new Message(context);
  const bytes = message.add(
    dimensions.reduce((product, { extent }) => mul(product, asDouble(extent)), asDouble(length ?? i32(widthOf(of)))),
  );
  const [start] = message.send((machine, args) => {
    const address = machine.heap.allocate(bytes(machine, args));
    if (address || e.tentative) return address;
    return fail(`There is no memory for the ${bytes(machine, args)} bytes of ${e.name.toUpperCase()}`);
  }, "i32");
  const parts = partsOf({ start, base: sub(i32(0), lowestOf(dimensions)), room, dimensions, length });
  return e.tentative ? parts.map((part) => select(start, part, i32(0))) : parts;
}

export function viewValue(e: ViewExpression, context: Context): Parts {
  if (e.is === "null") return zeroOf(e.type);
  return e.is === "view" ? viewOfStorage(e, context) : allocated(e, context);
}

export function writeFree(value: Expression, context: Context): void {
  const view = descriptorOf(value, context);
  const name = value.is === "place" ? value.variable.name.toUpperCase() : "This pointer";
  const release = context.capture(() => {
    const message = new Message(context);
    const isWhole = op("and", not(firstOf(view)), op("eq", elementCount(view.dimensions), view.room));
    const size = mul(view.room, elementWidth(view, value.type as ViewType));
    const [start, bytes, whole] = [view.start, size, isWhole].map((node) => message.add(node));
    message.send((machine, args) => {
      if (whole(machine, args) && machine.heap.free(start(machine, args) >>> 0, bytes(machine, args) >>> 0)) return;
      fail(`${name} cannot be deallocated, because it is not all of something that is still allocated`);
    });
  });
  context.emit(when(view.start, release));
}

function startingAddress(e: Expression, context: Context): Node {
  const view = descriptorOf(e, context);
  return add(view.start, mul(firstOf(view), elementWidth(view, e.type as ViewType)));
}

/** A primitive whose first argument is a view. */
export function viewPrimitive({ name, args: [first, ...rest], type }: PrimitiveCall, context: Context): Parts {
  if (name === "sameStart")
    return [op("eq", context.pin(startingAddress(first, context)), startingAddress(rest[0], context))];
  const view = descriptorOf(first, context);
  if (name === "isNull") return [not(view.start)];
  if (name === "lower" || name === "extent" || name === "stride")
    return converted([view.dimensions[integerOf(rest[0]) as number][name]], type, context);
  if (name === "len") return converted([view.length as Node], type, context);
  const dimensions = view.dimensions.map((one, d) => ({ ...one, lower: indexNow(rest[d], context) }));
  return partsOf({ ...view, base: sub(firstOf(view), lowestOf(dimensions)), dimensions });
}
