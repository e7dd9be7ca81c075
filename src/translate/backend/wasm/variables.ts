// Gives each variable of a routine its home, on entry.

import { integerOf } from "../../ir/evaluate";
import type { Routine, Variable } from "../../ir/index";
import { isArray } from "../../ir/walk";
import { lengthOf } from "../../values/types";
import { add, atLeastZero, i32, local, mul, numberOf, op, select, set, sub } from "./code/build";
import type { Local, Node } from "./code/tree";
import { type Context, type Dimension, type Home, type InMemory, Message, type Reference } from "./context";
import { initialise, needsInitialising } from "./initial-values";
import { indexOf } from "./operands";
import { bytesOf, elementCountOf, regionOf, widthOf } from "./layout";
import { allocate, asDouble, clear } from "./stack";
import { type Parts, constantParts, loadParts, storeParts, zeroOf } from "./values";

/** What a routine is given for a parameter. */
export type Received = { is: "value"; parts: Parts } | ({ is: "address" } & Reference) | { is: "nothing" };

export function dimensionsOf({ bounds }: Variable, context: Context): Dimension[] {
  return bounds.map((bound) => {
    const lower = context.pin(indexOf(bound.lower, context));
    return {
      lower,
      extent: bound.upper && context.pin(atLeastZero(context.share(add(sub(indexOf(bound.upper, context), lower), 1)))),
    };
  });
}

function quotient(bytes: Node, size: Node): Node {
  const known = numberOf(size);
  return op("div_u", bytes, known === undefined ? select(size, size, i32(1)) : known || 1);
}

export function inMemory(
  variable: Variable,
  reference: Reference,
  dimensions: Dimension[],
  context: Context,
): InMemory {
  const { type } = variable;
  const declared = lengthOf(type);
  const length =
    type.base !== "character" ? undefined : declared === undefined ? (reference.length ?? i32(1)) : i32(declared);
  const home = { ...reference, is: "memory" as const, length, dimensions, before: i32(0), room: i32(1) };
  if (!isArray(variable)) return home;
  const size = length ?? i32(widthOf(type));
  const offset = context.share(sub(reference.address, reference.start));
  const before = context.pin(quotient(offset, size));
  // An element that is passed on may itself lie outside the storage, and then no subscript is good.
  const isInside = op("ge_u", reference.size, offset);
  // Any number of strings of no length fit in any storage.
  const fitting = select(size, quotient(sub(reference.size, offset), size), i32(0x3fffffff));
  const rest = context.pin(select(isInside, fitting, i32(0)));
  return { ...home, before, rest, room: context.pin(select(isInside, add(before, rest), i32(0))) };
}

const isHeldInMemory = (variable: Variable): boolean =>
  isArray(variable) || variable.shared !== undefined || ["character", "record"].includes(variable.type.base);

function staticReference(variable: Variable, { linker: { layout } }: Context): Reference {
  const region = regionOf(variable);
  const start = layout.startOf(region);
  const address = i32(start + (variable.shared?.offset ?? 0));
  return { address, start: i32(start), size: i32(bytesOf(region)), regions: new Set([region]) };
}

/** Whether a variable's size is known only on entry. */
const isAdjustable = (variable: Variable): boolean =>
  variable.role !== "parameter" &&
  variable.role !== "formal" &&
  (elementCountOf(variable) === undefined ||
    (variable.type.base === "character" && lengthOf(variable.type) === undefined));

export class Variables {
  /** The values that go back to static storage when the routine returns. */
  private readonly cached: [Variable, Parts][] = [];
  private readonly automatic = new Map<object, Node>();

  /** `resultLength` is the length of a result whose length the caller gives. */
  constructor(
    private readonly routine: Routine,
    private readonly context: Context,
    private readonly resultLength: Node,
  ) {}

  enter(received: Received[]): void {
    const { routine, context } = this;
    const given = new Map(routine.parameters.map((parameter, k) => [parameter, received[k]]));
    for (const [parameter, one] of given)
      if (parameter.is !== "variable") context.procedures.set(parameter, one.is === "address" ? one.address : i32(0));
    const { named } = context.linker.facts.graph.uses.get(routine) ?? {};
    const used = routine.variables.filter((variable) => named?.has(variable) || variable === routine.result);
    // Bounds are made of scalars and of the elements of other arrays, so the adjustable arrays come last.
    const rank = (variable: Variable) =>
      Number(elementCountOf(variable) === undefined) * (variable.role === "parameter" ? 1 : 2);
    for (const variable of used.sort((a, b) => rank(a) - rank(b))) {
      const one = given.get(variable);
      context.at = variable.at;
      context.homes.set(variable, one ? this.parameter(variable, one) : this.own(variable));
    }
  }

  leave(): void {
    for (const [variable, parts] of this.cached)
      this.context.emit(...storeParts(variable.type, staticReference(variable, this.context), parts));
  }

  private parameter(variable: Variable, received: Received): Home {
    const { context } = this;
    if (received.is !== "address")
      return { is: "value", parts: received.is === "value" ? received.parts : zeroOf(variable.type) };
    return inMemory(variable, received, dimensionsOf(variable, context), context);
  }

  private own(variable: Variable): Home {
    const { context } = this;
    const { facts, reentrant } = context.linker;
    const isRetained = facts.retained.has(variable);
    const { changed, viewed } = facts.graph.slot(variable);
    if (isHeldInMemory(variable) || viewed || (isRetained && reentrant.has(this.routine))) {
      const dimensions = dimensionsOf(variable, context);
      const isStatic = variable.storageClass === "static";
      const reference = isStatic ? staticReference(variable, context) : this.automaticReference(variable, dimensions);
      if (!isStatic && needsInitialising(variable)) {
        const message = new Message(context);
        const address = message.add(reference.address);
        message.send((machine, args) =>
          initialise(variable.type, variable.initial, address(machine, args) >>> 0, machine.memory),
        );
      }
      return inMemory(variable, reference, dimensions, context);
    }
    const { type, initial } = variable;
    const start = initial.at(-1)?.value;
    let parts = start?.is === "constant" ? constantParts(start.value, type, start.bits) : zeroOf(type);
    if (!changed) return { is: "value", parts };
    if (isRetained) parts = loadParts(type, staticReference(variable, context));
    const locals = parts.map((part): Local => local(part.type));
    context.emit(...locals.map((one, k) => set(one, parts[k])));
    if (isRetained) this.cached.push([variable, locals]);
    return { is: "value", parts: locals };
  }

  private automaticReference(variable: Variable, dimensions: Dimension[]): Reference {
    const { context } = this;
    const region = regionOf(variable);
    const regions = new Set([region]);
    if (isAdjustable(variable)) {
      const length = widthOf(variable.type) ? i32(widthOf(variable.type)) : this.resultLength;
      const bytes = dimensions.reduce(
        (product, { extent }) => mul(product, asDouble(extent as Node)),
        asDouble(length),
      );
      const { address, size } = allocate(context.pin(bytes), variable.name.toUpperCase(), context);
      clear(address, size, context);
      return { address, start: address, size, length, regions };
    }
    const size = i32(bytesOf(region));
    const start = this.automatic.get(region) ?? context.pin(context.scratch(bytesOf(region)));
    if (!this.automatic.has(region)) clear(start, size, context);
    this.automatic.set(region, start);
    return { address: add(start, variable.shared?.offset ?? 0), start, size, regions };
  }
}

/** Whether a parameter's last bound says nothing of its size, as in the old idiom `A(1)`. */
export function hasOpenEnd({ role, bounds }: Variable): boolean {
  const last = bounds.at(-1)?.upper;
  return role === "parameter" && (!last || integerOf(last) === 1);
}
