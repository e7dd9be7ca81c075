// Reads and writes variables, elements and substrings. No access can leave the storage that its variable lies in.

import { reportBadSubscript } from "../../../fortran/bad-subscripts";
import { fail, outside } from "../../../fortran/faults";
import type { Place, Variable } from "../../ir/index";
import { isArray } from "../../ir/walk";
import { type RecordType, lengthOf } from "../../values/types";
import { add, atLeastZero, i32, mul, numberOf, op, set, sub, when } from "./code/build";
import type { Instruction, Local, Node } from "./code/tree";
import { type Context, type InMemory, Message, type Reference } from "./context";
import { type Descriptor, displacementOf, firstOf } from "./descriptors";
import { descriptorOf, inOrder, indexOf } from "./operands";
import type { Reading } from "./host/machine";
import { FIRST_ADDRESS, bytesOf, elementCountOf, offsetOf, widthOf } from "./layout";
import { type Parts, loadParts, storeParts } from "./values";
import { dimensionsOf, hasOpenEnd } from "./variables";

const nameOf = (variable: Variable): string => variable.name.toUpperCase();

const notAllocated = (variable: Variable): never => fail(`${nameOf(variable)} is not allocated, or is a null pointer`);

/** The null view has no room, so the one test of an element's storage catches it too. */
const overrun = (variable: Variable, { start }: InMemory, context: Context): Instruction[] =>
  context.failure((message) => {
    const isThere = message.add(variable.role === "referent" ? start : i32(1));
    return (machine, args) => (isThere(machine, args) ? outside(nameOf(variable)) : notAllocated(variable));
  });

function checkAllocated(variable: Variable, { start }: InMemory, context: Context): void {
  context.check(i32(0), start, () => context.failure(() => () => notAllocated(variable)));
}

/** The parts that hold a place, if it is not in memory. */
export function partsHolding({ variable, within }: Place, context: Context): Parts | undefined {
  const home = within ? undefined : context.homeOf(variable);
  return home?.is === "value" ? home.parts : undefined;
}

/**
 * The variable, field or referent that a place in memory is all or part of. A field is a piece of storage by itself, so that
 * no subscript can run on into a view beside it.
 */
export function memoryOf(place: Place, context: Context): InMemory {
  const { variable, within } = place;
  if (!within) return context.homeOf(variable) as InMemory;
  const { type } = variable;
  const regions = context.linker.regions.of(place);
  if (variable.role === "referent") {
    const view = descriptorOf(within, context);
    const { start, room, dimensions, length } = view;
    const [before, width] = [firstOf(view), length ?? widthOf(type)];
    const [address, size] = [add(start, mul(before, width)), mul(room, width)];
    return { is: "memory", regions, address, start, size, length, dimensions, before, room, view };
  }
  const record = context.share(referenceTo(within as Place, context).address);
  const address = add(record, offsetOf(variable, within.type as RecordType));
  return {
    is: "memory",
    regions,
    address,
    start: address,
    size: i32(bytesOf(variable)),
    length: type.base === "character" ? i32(widthOf(type)) : undefined,
    dimensions: dimensionsOf(variable, context),
    before: i32(0),
    room: i32(elementCountOf(variable) as number),
  };
}

function strayElement(variable: Variable, subscripts: Node[], context: Context): Instruction[] {
  const { file, line } = context.at;
  return context.failure((message) => {
    const given = subscripts.map((node) => message.add(node));
    return (machine, args) => {
      const element = given.map((read) => read(machine, args)).join(", ");
      return fail(
        `${nameOf(variable)}: Element (${element}) is outside the array's storage, so ${file}:${line} cannot go on`,
      );
    };
  });
}

/** Fails if a parameter was given no argument. */
function checkPresent(variable: Variable, { address }: InMemory, context: Context): void {
  const { facts, absences } = context.linker;
  if (variable.role !== "parameter" || !facts.absent.has(facts.graph.slot(variable))) return;
  const failure = context.failure((message) => {
    const number = message.add(address);
    return (machine, args) => fail(absences[number(machine, args)] ?? absences[0]);
  });
  context.emit(when(op("lt_u", address, FIRST_ADDRESS), failure));
}

/**
 * Fails unless a value of so many bytes can be read or stored at a place whose subscripts have been checked. A value that is
 * wider than the place may lie partly in the padding that follows all storage.
 */
export function checkWithin(place: Place, reference: Reference, bytes: number, context: Context): void {
  const { variable, subscripts, type } = place;
  const isUnchecked = subscripts.length === 0 && context.linker.conventions.isUnchecked(variable);
  if (!isUnchecked && bytes <= widthOf(type)) return;
  const { address, start, size } = reference;
  const offset = context.share(sub(address, start));
  const leaves = op("or", op("ge_u", offset, size), op("gt_u", add(offset, bytes), op("and", add(size, 15), -16)));
  const fault = isUnchecked ? "stands for an element that is outside" : "is taken for a wider type, which runs out of";
  context.check(op("and", leaves, op("ge_u", start, FIRST_ADDRESS)), i32(1), () =>
    context.failing(`${nameOf(variable)} ${fault} its storage`),
  );
}

/** A parameter may be declared with more characters than its argument has, and may pass that length on. */
function checkText(variable: Variable, { address, start, size, length }: Reference, context: Context): void {
  const [offset, count] = [context.share(sub(address, start)), length as Node];
  const leaves = op("or", op("gt_u", offset, size), op("gt_u", count, sub(size, offset)));
  const name = nameOf(variable);
  const isDeclared = lengthOf(variable.type) !== undefined;
  context.check(op("and", leaves, op("ne", count, 0)), i32(1), () =>
    context.failure((message) => {
      const startsOutside = message.add(op("ge_u", sub((context.homeOf(variable) as InMemory).address, start), size));
      return (machine, args) => {
        if (startsOutside(machine, args))
          throw new RangeError(`${name} stands for an element that is outside its storage`);
        throw new RangeError(
          isDeclared
            ? `${name} is declared longer than the argument that it was given`
            : `${name} was given a length that runs out of its storage`,
        );
      };
    }),
  );
}

/** Checks each subscript against its bounds. An open last bound is set by the end of the storage. */
function checkBounds(variable: Variable, home: InMemory, subscripts: Node[], context: Context): void {
  const { dimensions } = home;
  const { file, line } = context.at;
  const extents = dimensions.map(({ extent }, d): Node => {
    if (extent && !(d === dimensions.length - 1 && hasOpenEnd(variable))) return extent;
    const slice = context.share(elementCount(dimensions.slice(0, -1)));
    const rest = add(atLeastZero(context.share(sub(home.room, home.before))), sub(slice, 1));
    return context.share(op("div_u", rest, op("or", slice, op("eqz", slice))));
  });
  const describe = (message: Message, d: number): Reading<string> => {
    const given = subscripts.map((node) => message.add(node));
    const bounds = dimensions.map(({ lower }, k) => [message.add(lower), message.add(add(lower, sub(extents[k], 1)))]);
    return (machine, args) => {
      const values = (readings: Reading<number>[]) => readings.map((read) => read(machine, args));
      const declared = bounds.map((ends) => values(ends).join(":")).join(", ");
      return `Subscript ${d + 1} of (${values(given).join(", ")}) is outside the bounds (${declared})`;
    };
  };
  const stop = (d: number) =>
    context.failure((message) => {
      const fault = describe(message, d);
      return (machine, args) => fail(`${nameOf(variable)}: ${fault(machine, args)}`);
    });
  const offsets = subscripts.map((subscript, d) => sub(subscript, dimensions[d].lower));
  // An element is reported once, for its first bad subscript.
  const report = (d: number) => {
    const message = new Message(context);
    const isFirst = offsets.slice(0, d).reduce((all, one, k) => op("and", all, op("lt_u", one, extents[k])), i32(1));
    const send = () => {
      const fault = describe(message, d);
      message.send((machine, args) => reportBadSubscript(`${file}:${line}: ${nameOf(variable)}`, fault(machine, args)));
    };
    return [when(isFirst, context.capture(send))];
  };
  offsets.forEach((offset, d) =>
    context.check(offset, extents[d], () => (context.linker.checking === "stop" ? stop(d) : report(d))),
  );
}

export const elementCount = (dimensions: InMemory["dimensions"]): Node =>
  dimensions.reduce<Node>((count, { extent }) => mul(count, extent as Node), i32(1));

/** The subscripts of an element, which under `--checked` have been tested against its bounds. */
function subscriptsOf(place: Place, home: InMemory, isSafe: boolean, context: Context): Node[] {
  const subscripts = inOrder(place.subscripts, (e) => [indexOf(e, context)], context).flat();
  if (!context.linker.checking || isSafe || place.unchecked) return subscripts;
  const shared = subscripts.map((one) => context.share(one));
  if (home.view) checkAllocated(place.variable, home, context);
  checkBounds(place.variable, home, shared, context);
  return shared;
}

/** How many elements come before one in an array that is not within a view. */
const positionOf = (subscripts: Node[], { dimensions }: Pick<InMemory, "dimensions">): Node =>
  subscripts.reduceRight<Node>((later, subscript, d) => {
    const { lower, extent = i32(1) } = dimensions[d];
    return add(sub(subscript, lower), mul(extent, later));
  }, i32(0));

const indexThrough = ({ base, dimensions }: Descriptor, subscripts: Node[]): Node =>
  add(base, displacementOf(subscripts, dimensions));

function elementAddress(place: Place, home: InMemory, isPassed: boolean, context: Context): Node {
  const { variable } = place;
  const { view } = home;
  const { facts, checking } = context.linker;
  const isOwn = variable.role !== "parameter" && !view;
  const isSafe = isOwn && facts.inBounds.has(place);
  const subscripts = subscriptsOf(place, home, isSafe, context);
  const position = context.share(view ? indexThrough(view, subscripts) : positionOf(subscripts, home));
  // The test counts elements, since a count of bytes could wrap round to a good address.
  const rest = (numberOf(position) ?? -1) >= 0 ? home.rest : undefined;
  if (!isSafe && !isPassed && !(isOwn && checking === "stop" && !place.unchecked))
    context.check(view || rest ? position : add(position, home.before), rest ?? home.room, () =>
      checking && !place.unchecked ? strayElement(variable, subscripts, context) : overrun(variable, home, context),
    );
  return add(view ? home.start : home.address, mul(position, home.length ?? widthOf(variable.type)));
}

/** The storage that a view's origin lies in, and the origin's number in it. Nothing that happens later changes them. */
export function originOf(
  place: Place,
  context: Context,
): Pick<Descriptor, "start" | "room" | "length"> & { index: Node } {
  const home = memoryOf(place, context);
  const { view, before } = home;
  const subscripts = place.subscripts.length > 0 ? subscriptsOf(place, home, false, context) : undefined;
  const first = view ? view.start : sub(home.address, mul(before, home.length ?? widthOf(place.type)));
  const number = subscripts && (view ? indexThrough(view, subscripts) : add(before, positionOf(subscripts, home)));
  const [start, room, index] = [first, home.room, number ?? before].map((node) => context.pin(node));
  return { start, room, index, length: home.length && context.pin(home.length) };
}

/** The bytes that come before a field, or one of its elements, in any record. The record itself is not evaluated. */
export function offsetInRecord({ variable, within, subscripts }: Place, context: Context): Node {
  const indices = subscripts.map((subscript) => context.pin(indexOf(subscript, context)));
  const position = context.pin(positionOf(indices, { dimensions: dimensionsOf(variable, context) }));
  context.check(position, i32(elementCountOf(variable) as number), () =>
    context.failure(() => () => outside(nameOf(variable))),
  );
  return add(mul(position, widthOf(variable.type)), offsetOf(variable, within?.type as RecordType));
}

/** The bytes of a substring within a whole. One that is not empty must lie within the whole. */
function substringOf({ substring }: Place, whole: Reference, context: Context): Reference {
  if (!substring) return whole;
  const all = whole.length as Node;
  const address = context.pin(whole.address);
  const first = context.pin(substring.first ? indexOf(substring.first, context) : i32(1));
  const last = context.pin(substring.last ? indexOf(substring.last, context) : all);
  const isBad = op("and", op("le_s", first, last), op("or", op("lt_s", first, 1), op("gt_s", last, all)));
  const start = add(address, sub(first, 1));
  const length = context.share(atLeastZero(context.share(add(sub(last, first), 1))));
  if (isBad.is === "constant" && !isBad.value) return { ...whole, address: start, length };
  const failure = context.failure((message) => {
    const readings = [first, last, all].map((node) => message.add(node));
    return (machine, args) => {
      const [from, to, size] = readings.map((read) => read(machine, args));
      throw new RangeError(`The substring (${from}:${to}) is outside a length of ${size}`);
    };
  });
  // Old programs reach the neighbours of shared characters in this way, so only the storage is a limit.
  const offset = sub(start, whole.start);
  const leaves = op("or", op("gt_u", offset, whole.size), op("gt_u", length, sub(whole.size, offset)));
  context.emit(when(op("and", isBad, leaves), failure));
  return { ...whole, address: start, length };
}

/** Where a place in memory starts. One that `isPassed` is neither read nor written here. */
export const referenceTo = (place: Place, context: Context, isPassed = false): Reference =>
  referenceIn(memoryOf(place, context), place, context, isPassed);

function referenceIn(home: InMemory, place: Place, context: Context, isPassed: boolean): Reference {
  if (!isPassed) checkPresent(place.variable, home, context);
  if (!isPassed && home.view && place.subscripts.length === 0) {
    if (isArray(place.variable)) checkAllocated(place.variable, home, context);
    else context.check(home.before, home.room, () => overrun(place.variable, home, context));
  }
  const { start, size, length, regions } = home;
  const address = place.subscripts.length > 0 ? elementAddress(place, home, isPassed, context) : home.address;
  const reference = substringOf(place, { address, start, size, length, regions }, context);
  const { variable } = place;
  if (isPassed || variable.role !== "parameter" || isArray(variable)) return reference;
  if (variable.type.base === "character") checkText(variable, reference, context);
  else checkWithin(place, reference, widthOf(variable.type), context);
  return reference;
}

/** Where a whole array starts, and how many elements it has. They are all within its storage. */
export function wholeOf(place: Place, context: Context): Reference & { count: Node } {
  const [home, { variable }] = [memoryOf(place, context), place];
  const reference = referenceIn(home, place, context, false);
  const { dimensions, before, room } = home;
  const count = context.share(elementCount(dimensions));
  const leaves = op("gt_u", add(before, count), room);
  if (variable.role === "parameter") context.emit(when(leaves, overrun(variable, home, context)));
  // An empty section may start anywhere.
  else if (home.view) {
    const isBad = op("and", op("or", leaves, op("ge_u", before, room)), op("ne", count, 0));
    context.emit(when(isBad, overrun(variable, home, context)));
  }
  return { ...reference, count };
}

/**
 * Moves the constant in the address of a field, or of a parameter's element with constant subscripts, into the offset of its
 * access, where it needs no register. An offset does not wrap round, but the local that it is added to is a good address.
 */
function withOffset({ variable: { role }, type }: Place, address: Node): [address: Node, offset: number] {
  // If elements were single bytes, the local might be a subscript instead.
  if ((role !== "parameter" && role !== "field") || widthOf(type) === 1) return [address, 0];
  const [base, amount] = address.is === "operation" && address.name === "i32.add" ? address.args : [];
  const offset = base?.is === "local" ? (numberOf(amount) ?? -1) : -1;
  return offset >= 0 ? [base, offset] : [address, 0];
}

/** A place that is not characters, with its address worked out. Its values are in their stored form. */
export interface Cell {
  load(): Parts;
  store(parts: Parts): void;
}

/** If `later`, the cell stays the same whatever happens before it is used. */
export function cellOf(place: Place, context: Context, later = false): Cell {
  const held = partsHolding(place, context);
  const { type } = place;
  // A later part of a COMPLEX or a view may read what an earlier one is about to replace.
  const settled = (parts: Parts) => (parts.length > 1 ? parts.map((part) => context.pin(part)) : parts);
  if (held)
    return {
      load: () => held,
      store: (parts) => context.emit(...settled(parts).map((part, k) => set(held[k] as Local, part))),
    };
  const reference = referenceTo(place, context);
  const { regions } = reference;
  const [address, offset] = withOffset(place, reference.address);
  if (isArray(place.variable)) checkWithin(place, reference, widthOf(type), context);
  const where = {
    address: later
      ? context.pin(address)
      : type.base === "complex" || type.base === "view"
        ? context.share(address)
        : address,
    offset,
    regions,
  };
  return {
    load: () => loadParts(type, where),
    store: (parts) => context.emit(...storeParts(type, where, settled(parts))),
  };
}
