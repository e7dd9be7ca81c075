// READ and WRITE. The usual WRITE is one call, and the others go through a statement object, an item at a time.

import { constant } from "../../ir/build";
import { valueOf } from "../../ir/evaluate";
import type { Expression, Item, Place, Statement, Transfer } from "../../ir/index";
import { sum } from "../../ir/index-arithmetic";
import { isWholeArray } from "../../ir/walk";
import { type NumericType, type Type, isInteger8 } from "../../values/types";
import { elementAt, elementCount, load, store, textLength, wholeOf } from "./access";
import { optionsObject, runtimeOperand } from "./calls";
import type { Context } from "./context";
import { asIndex, exact } from "./operands";
import { accessTo } from "./parts";
import { plainItems } from "./transfer-marks";
import { array, assign, binary, element, literal, member, method, name, object } from "./tree/build";
import type { Binding, Node, Step } from "./tree/nodes";
import { exactView } from "./exact-copies";

/** The statement object's method for a scalar, and what follows the value among its arguments. */
function methodFor(type: Type, direction: Item["direction"]): [name: string, ...rest: Node[]] {
  if (type.base === "character") return ["character"];
  const { base, kind } = type as NumericType;
  if (base === "real" || base === "complex") return [kind === 4 ? `${base}4` : base];
  if (isInteger8(type)) return [direction === "read" ? "integer8" : base];
  return kind === 4 ? [base] : [base, literal(kind)];
}

export class TransferWriter {
  /** The variable that holds a READ or a WRITE in progress. Statements share one for as long as it is in scope. */
  private readonly holders = new Map<string, { binding: Binding; block: Step[] }>();
  /** The object of the statement in hand. */
  private current: Node = literal(undefined);

  constructor(
    private readonly context: Context,
    private readonly write: (body: Statement[]) => void,
  ) {}

  transfer(statement: Transfer): void {
    const { context } = this;
    const { direction, unit, options, body, results } = statement;
    const format = exact(statement.format, context);
    if (direction === "write" && this.writeAtOnce(statement, format)) return;
    const opening = direction === "read" ? "read" : "writing";
    const start = context.runtime(opening, this.unit(statement), format, ...optionsObject(options, context));
    const isInternalWrite = direction === "write" && unit.type.base === "character";
    const [first] = results;
    const setsStatus = first?.is === "assignment" && readsStatus(first.value);
    const isBare = body.length === 0 && results.length <= Number(setsStatus) && !isInternalWrite;
    const holder = (this.current = isBare ? start : this.hold(direction === "read" ? "input" : "output", start));
    context.outcome = (field) => (field === "status" ? method(holder, "end") : member(holder, field));
    this.write(body);
    if (setsStatus) this.write([first]);
    else context.evaluate(method(holder, "end"));
    if (isInternalWrite) this.storeRecords(unit as Place, member(holder, "records"), setsStatus);
    this.write(results.slice(Number(setsStatus)));
  }

  item({ direction, value, member: memberName }: Item): void {
    const { context } = this;
    const bounds = memberName && direction === "read" ? this.boundsOf(value as Place) : [];
    const holder = memberName ? method(this.current, "member", literal(memberName), ...bounds) : this.current;
    const { base } = value.type;
    const as = base === "complex" || base === "logical" ? [literal(base)] : [];
    const view = exactView(value, context);
    if (view) return context.evaluate(method(holder, "array", view, ...as));
    if (!isWholeArray(value)) return this.scalar(direction, value, holder);
    if (direction === "write" || base !== "character") {
      return context.evaluate(method(holder, "array", wholeOf(value, context), ...as));
    }
    // Strings are not read in place, since the array of them may be only a copy of their storage.
    if (memberName) context.evaluate(holder);
    this.eachElement("element", elementCount(value, context), (position) =>
      this.scalar(direction, elementAt(value, position), this.current),
    );
  }

  private scalar(direction: Item["direction"], value: Expression, holder: Node): void {
    const { context } = this;
    const [key, ...rest] = methodFor(value.type, direction);
    if (direction === "write") context.evaluate(method(holder, key, exact(value, context), ...rest));
    else context.evaluate(store(value as Place, method(holder, key, load(value as Place, context), ...rest), context));
  }

  private eachElement(hint: string, count: Node, build: (position: Place) => void): void {
    const { context } = this;
    const binding = context.fresh(hint);
    context.add({
      is: "for",
      start: [{ binding, value: literal(0) }],
      test: binary(name(binding), "<", count),
      updates: [{ is: "update", operator: "++", target: name(binding) }],
      body: context.block(() => build(context.standIn(name(binding)))),
    });
  }

  private boundsOf(place: Place): Node[] {
    if (place.subscripts.length > 0) return [];
    const { view, dimensions } = accessTo(place, this.context);
    const bounds = view
      ? dimensions.map(({ lower, extent = lower }) => ({ lower, upper: sum(lower, sum(extent, constant(-1))) }))
      : place.variable.bounds;
    return bounds.map(({ lower, upper }) => {
      const last = asIndex(upper as Expression, this.context);
      return lower.is === "constant" && lower.value === 1 ? last : array([asIndex(lower, this.context), last]);
    });
  }

  private unit({ direction, unit }: Transfer): Node {
    const { context } = this;
    if (unit.type.base !== "character" || direction === "read") return runtimeOperand(unit, context);
    const count: [string, Node][] = isWholeArray(unit) ? [["count", elementCount(unit, context)]] : [];
    return object([["length", textLength(unit, context)], ...count]);
  }

  private hold(hint: string, start: Node): Node {
    const { context } = this;
    const known = this.holders.get(hint);
    if (known && context.openBlocks.includes(known.block)) {
      context.evaluate(assign(name(known.binding), start));
      return name(known.binding);
    }
    const binding = context.fresh(hint);
    this.holders.set(hint, { binding, block: context.openBlocks[context.openBlocks.length - 1] });
    context.declare(binding, start, "const");
    return name(binding);
  }

  /** Writes a WRITE as one call, if its items allow, and tells whether it did. */
  private writeAtOnce(statement: Transfer, format: Node): boolean {
    const { context } = this;
    const { unit, options, results } = statement;
    const isNamelist = String(valueOf(statement.format)).startsWith("&");
    if (results.length > 0 || Object.keys(options).length > 0 || isNamelist || isWholeArray(unit)) return false;
    const items = plainItems(statement, context);
    if (!items) return false;
    if (unit.type.base !== "character")
      context.evaluate(context.runtime("write", this.unit(statement), format, ...items));
    else
      context.evaluate(
        store(unit as Place, context.runtime("writeString", textLength(unit, context), format, ...items), context),
      );
    return true;
  }

  /** Copies what was written into the internal file. Elements that were not reached keep their values. */
  private storeRecords(file: Place, records: Node, mayFail: boolean): void {
    const { context } = this;
    const count = member(records, "length");
    const copy = (target: Place, position: Node) =>
      context.evaluate(store(target, element(records, position), context));
    if (isWholeArray(file))
      return this.eachElement("record", count, (position) => copy(elementAt(file, position), load(position, context)));
    if (!mayFail) return copy(file, literal(0));
    const body = context.block(() => copy(file, literal(0)));
    context.add({ is: "if", branches: [{ at: context.at, condition: binary(count, ">", literal(0)), body }] });
  }
}

const readsStatus = (e: Expression): boolean =>
  e.is === "convert" ? readsStatus(e.operand) : e.is === "outcome" && e.field === "status";
