// READ and WRITE. The host holds the run-time's object for the statement, and the module hands it each item.

import type { Complex, Input, Output } from "../../../fortran/index";
import { isPunned } from "../../analysis/punning";
import { placeOf } from "../../ir/build";
import { integerOf } from "../../ir/evaluate";
import type { CountedLoop, Expression, Item, Place, Statement, Transfer } from "../../ir/index";
import { isSimple, isWholeArray } from "../../ir/walk";
import { INTEGER, type NumericType, sameType, sizeOf } from "../../values/types";
import { add, i32, op, sub, when } from "./code/build";
import type { Node } from "./code/tree";
import { type Context, Message } from "./context";
import type { Machine, Reading } from "./host/machine";
import { RESULT } from "./layout";
import { scalarOf } from "./operands";
import { cellOf, memoryOf, referenceTo, wholeOf } from "./places";
import { readingOf, readingOfOptions, readingOfParts, received } from "./runtime-calls";
import { textOf } from "./text";
import { loadParts, storeParts, toStored } from "./values";

const current = ({ held }: Machine) => held[held.length - 1];
const input = (machine: Machine) => current(machine) as Input;
const output = (machine: Machine) => current(machine) as Output;

/** Transfers one value. A READ is given the old value, and returns the new. */
function scalarMethod({ base, kind }: NumericType): (statement: Input | Output, value: never) => unknown {
  if (base === "real") return kind === 4 ? (one, x: number) => one.real4(x) : (one, x: number) => one.real(x);
  if (base === "complex")
    return kind === 4 ? (one, z: Complex) => one.complex4(z) : (one, z: Complex) => one.complex(z);
  if (base === "logical") return (one, value: boolean) => one.logical(value, kind);
  if (kind !== 8) return (one, i: number) => one.integer(i, kind);
  return (one, i: bigint) => ("integer8" in one ? one.integer8(i) : one.integer(i));
}

/** The records of an internal file, or the elements of an item. */
function textsIn(place: Place, message: Message): Reading<{ start: number; length: number; count: number }> {
  const { context } = message;
  const whole = isWholeArray(place) ? wholeOf(place, context) : { ...referenceTo(place, context), count: i32(1) };
  const [start, length, count] = [whole.address, whole.length as Node, whole.count].map((node) => message.add(node));
  return (machine, args) => ({
    start: start(machine, args),
    length: length(machine, args),
    count: count(machine, args),
  });
}

function nameMember({ direction, value, member }: Item, context: Context): void {
  const message = new Message(context);
  const dimensions = direction === "read" && isWholeArray(value) ? memoryOf(value, context).dimensions : [];
  const bounds = dimensions.map(({ lower, extent }) =>
    [lower, add(lower, sub(extent as Node, 1))].map((end) => message.add(end)),
  );
  message.send((machine, args) =>
    input(machine).member(
      member as string,
      ...bounds.map(([lower, upper]) => [lower(machine, args), upper(machine, args)] as const),
    ),
  );
}

function textItem({ direction, value }: Item, message: Message): unknown {
  if (direction === "write" && !isWholeArray(value)) {
    const text = textOf(value, message);
    return message.send((machine, args) => output(machine).character(text(machine, args)));
  }
  const texts = textsIn(value as Place, message);
  return message.send((machine, args) => {
    const { start, length, count } = texts(machine, args);
    for (let k = 0, at = start; k < count; k++, at += length) {
      const old = machine.memory.text(at, length);
      if (direction === "write") output(machine).character(old);
      else machine.memory.setText(at, length, input(machine).character(old));
    }
  });
}

export function writeItem(item: Item, context: Context): unknown {
  const { direction, value, member } = item;
  const { type } = value;
  if (member) nameMember(item, context);
  const message = new Message(context);
  if (type.base === "character") return textItem(item, message);
  const as = type.base === "complex" || type.base === "logical" ? type.base : undefined;
  if (isWholeArray(value)) {
    const array = readingOf(value, message);
    return message.send((machine, args) => input(machine).array(array(machine, args) as Float64Array, as));
  }
  if (value.is === "place" && isPunned(value.variable, context.linker.facts)) {
    const [cell, copy] = [cellOf(value, context, true), { address: i32(RESULT) }];
    context.emit(...storeParts(type, copy, cell.load()));
    message.send((machine) => input(machine).array(machine.memory.array(type, RESULT, sizeOf(type)), as));
    return direction === "read" && cell.store(loadParts(type, copy));
  }
  const method = scalarMethod(type as NumericType);
  const cell = direction === "read" && cellOf(value as Place, context, true);
  const given = cell ? readingOfParts(type, cell.load(), message) : readingOf(value, message);
  const transfer: Reading<unknown> = (machine, args) => method(input(machine), given(machine, args) as never);
  return cell ? cell.store(toStored(type, received(transfer, type, message))) : message.send(transfer);
}

/** The item of an implied DO that goes through consecutive elements of an array of numbers, as `(A(I, J), I = 1, N)` does. */
function consecutiveItemOf({ counter, step, label, body }: CountedLoop, { linker }: Context): Item | undefined {
  const [item] = body;
  if (body.length !== 1 || item.is !== "item" || label !== undefined || linker.checking) return undefined;
  const { value } = item;
  if (integerOf(step) !== 1 || !sameType(counter.type, INTEGER) || counter.shared || counter.role === "parameter")
    return undefined;
  if (value.is !== "place" || (value.type.base !== "real" && value.type.base !== "complex")) return undefined;
  const isCounter = (e?: Expression) => e?.is === "place" && e.variable === counter;
  // A READ could change any subscript that lies in storage.
  const isFixed = (e: Expression) =>
    isSimple(e) &&
    !isCounter(e) &&
    (e.is !== "place" || item.direction === "write" || (!e.variable.shared && e.variable.role !== "parameter"));
  // A record or a view is the same on every trip if no subscript leads to it.
  const isNamed = (e?: Expression): boolean =>
    !e || (e.is === "place" && e.subscripts.length === 0 && isNamed(e.within));
  const { within } = value;
  if (!isNamed(within) || (within?.type.base === "view" && !linker.facts.hasUnitStride(within))) return undefined;
  return isCounter(value.subscripts[0]) && value.subscripts.slice(1).every(isFixed) ? item : undefined;
}

/** Transfers the elements of an implied DO as one array if they are consecutive, and says whether it has done so. */
export function writeAsArray(loop: CountedLoop, context: Context): boolean {
  const place = consecutiveItemOf(loop, context)?.value;
  if (place?.is !== "place") return false;
  const { type } = place;
  const [first, last] = [loop.first, loop.last].map((e) => context.pin(scalarOf(e, context)));
  const counter = cellOf(placeOf(loop.counter), context);
  const addressAt = (index: Node) => (counter.store([index]), context.pin(referenceTo(place, context).address));
  const transfer = context.capture(() => {
    const message = new Message(context);
    const [start, end] = [first, last].map((index) => message.add(addressAt(index)));
    message.send((machine, args) => {
      const bytes = ((end(machine, args) - start(machine, args)) >>> 0) + sizeOf(type);
      input(machine).array(
        machine.memory.array(type, start(machine, args), bytes),
        type.base === "complex" ? type.base : undefined,
      );
    });
    counter.store([add(last, 1)]);
  });
  context.emit(
    when(
      op("le_s", first, last),
      transfer,
      context.capture(() => counter.store([first])),
    ),
  );
  return true;
}

/** Runs the statements that read the outcome that the host holds, and then has it let go. */
export function writeResults(results: Statement[], write: (body: Statement[]) => void, context: Context): void {
  write(results);
  new Message(context).send(({ held }) => held.pop());
}

export function writeTransfer(statement: Transfer, write: (body: Statement[]) => void, context: Context): void {
  const { direction, body, results } = statement;
  const message = new Message(context);
  const file =
    direction === "write" && statement.unit.type.base === "character" && textsIn(statement.unit as Place, message);
  const unit = file || readingOf(statement.unit, message);
  const [format, options] = [textOf(statement.format, message), readingOfOptions(statement.options, message)];
  const starts = new WeakMap<object, { start: number; length: number }>();
  message.send((machine, args) => {
    const open = direction === "read" ? machine.fortran.read : machine.fortran.writing;
    const where = unit(machine, args);
    const opened = open(where as number, format(machine, args), options(machine, args));
    if (file) starts.set(opened, where as { start: number; length: number });
    machine.held.push(opened);
  });
  write(body);
  new Message(context).send((machine) => {
    const ended = machine.held.pop() as Output;
    const status = ended.end();
    const { start, length } = (file && starts.get(ended)) || { start: 0, length: 0 };
    if (file) ended.records.forEach((record, k) => machine.memory.setText(start + k * length, length, record));
    if (results.length > 0) machine.held.push({ status, size: ended.size, message: ended.message });
  });
  if (results.length > 0) writeResults(results, write, context);
}
