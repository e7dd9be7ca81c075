// A temporary array that is filled one value after another.

import { comparison, constant, placeOf, truth } from "../ir/build";
import type * as ir from "../ir/index";
import { product, sum } from "../ir/index-arithmetic";
import type * as model from "../meaning/model";
import type { Context } from "./context";
import { allocate, copyElements, elementsIn, madeUp, release, store, temporary } from "./copies";
import { type Elements, eachIndex, one, textLength } from "./elements";

export class Buffer {
  /** The number of values so far, or the position reached in reading them back. */
  private readonly count: ir.Place;
  private readonly room: Elements;
  private readonly growing?: model.Variable;

  /** Without a `capacity` it grows as need be, and without a `length` its characters have that of the values. */
  constructor(
    private readonly type: model.Type,
    capacity: ir.Expression | undefined,
    private readonly length: ir.Expression | undefined,
    private readonly context: Context,
  ) {
    this.count = context.hold(constant(0), "count");
    if (capacity) {
      this.room = temporary("values", type, [capacity], length, context);
      return;
    }
    const variable = (this.growing = madeUp("values", type, 1, context));
    const holder = placeOf(context.variable(variable));
    allocate(
      holder,
      "a temporary",
      [{ lower: one(), extent: constant(0) }],
      type.base === "character" ? (length ?? constant(0)) : undefined,
      context,
    );
    context.later(() => release(variable, holder, context));
    this.room = elementsIn(variable, context);
  }

  private grow(variable: model.Variable, value: ir.Expression): void {
    const { context, type, room } = this;
    const larger = madeUp("larger", type, 1, context);
    const [holder, next] = [variable, larger].map((one) => placeOf(context.variable(one)));
    const length = type.base === "character" ? (this.length ?? textLength(value)) : undefined;
    allocate(
      next,
      "a temporary",
      [{ lower: one(), extent: sum(product(constant(2), this.count), constant(8)) }],
      length,
      context,
    );
    copyElements({ ...elementsIn(larger, context), extents: room.extents }, room, context);
    release(variable, holder, context);
    context.assign(holder, next);
  }

  /** Adds the elements for which the mask holds. */
  append(values: Elements, mask?: Elements): void {
    const { context, count, growing, room } = this;
    eachIndex(values.extents, context, (index) =>
      context.when(mask ? mask.at(index) : truth(true), () => {
        const value = context.once(values.at(index), "value");
        if (growing) context.when(comparison("==", count, room.extents[0]), () => this.grow(growing, value));
        store(this.next(), value, this.type, context);
      }),
    );
  }

  rewind(): void {
    this.context.assign(this.count, constant(0));
  }

  next(): ir.Expression {
    this.context.assign(this.count, sum(this.count, one()));
    return this.room.at([this.count]);
  }

  /** The values so far. If it `isFull`, they are all that there is room for. */
  contents(isFull = false): Elements {
    const { room, count } = this;
    if (isFull) return room;
    return {
      ...room,
      extents: [count],
      storage: room.storage && { ...room.storage, whole: undefined, view: undefined },
    };
  }
}
