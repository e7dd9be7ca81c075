// READ and WRITE. An I/O list becomes a body of statements, in which an implied DO is an ordinary loop.

import { type Location, Refusal } from "../diagnostics";
import { asNumber } from "../intrinsics/rows";
import { assignment, constant, outcome, truth } from "../ir/build";
import { valueOf } from "../ir/evaluate";
import type * as ir from "../ir/index";
import type * as model from "../meaning/model";
import { elementsOf, isDynamic, shapeOf } from "../meaning/ranks";
import { bare, namedOutsideTheirLoops } from "../meaning/walk";
import { INTEGER, LOGICAL } from "../values/types";
import type { Context } from "./context";
import { wholePlace } from "./copies";
import { componentElements, designatorElements } from "./designators";
import { type Elements, eachIndex } from "./elements";
import { isPlainArray, valueOrWhole } from "./whole-arrays";
import { lowerFormat } from "./formats";
import { lowerLoop } from "./loops";

type Transfer = model.Statement & { is: "read" | "write" };

const [STANDARD_INPUT, STANDARD_OUTPUT] = [5, 6];

/** Whether the program can see the value that a loop leaves in its variable. */
const outlivesLoop = (variable: model.Variable, { unit, environment: { ownership } }: Context): boolean =>
  variable.role !== "local" ||
  ownership.isGlobal(variable) ||
  ownership.isLifted(variable) ||
  variable.shared !== undefined ||
  namedOutsideTheirLoops(unit).has(variable);

/**
 * Makes an implied DO stop at an error. gfortran tests for one before each trip if the step is 1 or −1, which leaves the
 * variable one past the bad item, and otherwise after each trip.
 */
function stoppingAtError(loop: ir.Statement): ir.Statement {
  if (loop.is !== "do") return loop;
  const { at, counter, step, body } = loop;
  const label = `items${counter.name.toUpperCase()}${at.line}`;
  const condition = outcome("failed", LOGICAL);
  const test: ir.Statement = { at, is: "if", branches: [{ at, condition, body: [{ at, is: "break", label }] }] };
  const testsFirst = counter.type.base === "integer" && Math.abs(Number(valueOf(step))) === 1;
  return { ...loop, label, body: testsFirst ? [test, ...body] : [...body, test] };
}

/** Transfers an array or a structure: as whole arrays where it can, and otherwise element by element. */
function transferParts(elements: Elements, send: (value: ir.Expression) => void, context: Context): void {
  const { type, extents, storage } = elements;
  if (type.base !== "derived" && storage?.whole) return send(storage.whole);
  if (type.base !== "derived" && type.base !== "character" && storage?.contiguous)
    return send(wholePlace(elements, true, context));
  eachIndex(extents, context, (index) => {
    const element = elements.at(index);
    if (type.base !== "derived") return send(element);
    for (const component of componentsToTransfer(type))
      transferParts(componentElements(component, element, context), send, context);
  });
}

function componentsToTransfer({ name, components }: model.DerivedType): model.Variable[] {
  if (!components.some(isDynamic)) return components;
  throw new Refusal(
    "type-mismatch",
    `TYPE(${name.toUpperCase()}) has pointer or allocatable components, so list its components one by one.`,
  );
}

/** The most parts of structures that one NAMELIST statement may name. */
const MOST_MEMBERS = 100_000;

/** The members of a NAMELIST, with a structure taken apart so that each item has its whole path for a name. */
function lowerMembers({ at, is: direction }: Transfer, members: model.Variable[], context: Context): void {
  let count = 0;
  const visit = (name: string, variable: model.Variable, elements: Elements) => {
    const { type, extents } = elements;
    if (type.base !== "derived") {
      const value = extents.length > 0 ? wholePlace(elements, direction === "read", context) : elements.at([]);
      return context.emit({ at, is: "item", direction, value, member: name });
    }
    const [shape, size] = [shapeOf(variable), elementsOf(variable)];
    if (!shape || size === undefined || (count += size) > MOST_MEMBERS)
      throw new Refusal(
        "unsupported-feature",
        `In a NAMELIST, an array of structures such as ${name} needs constant bounds and at most ${MOST_MEMBERS} elements.`,
      );
    for (let position = 0; position < size; position++) {
      const index = shape.map(
        ({ extent }, d) => Math.floor(position / shape.slice(0, d).reduce((n, one) => n * one.extent, 1)) % extent,
      );
      const path = shape.length > 0 ? `${name}(${index.map((k, d) => shape[d].lower + k).join()})` : name;
      const record = elements.at(index.map((k) => constant(k + 1)));
      for (const component of componentsToTransfer(type))
        visit(`${path}%${component.name.toUpperCase()}`, component, componentElements(component, record, context));
    }
  };
  for (const variable of members) {
    const [e, name] = [bare(variable), variable.name.toUpperCase()];
    if (variable.type.base === "derived" || !isPlainArray(e, context))
      visit(name, variable, designatorElements(e, context));
    else context.emit({ at, is: "item", direction, value: context.expression(e), member: name });
  }
}

function lowerItems(statement: Transfer, context: Context): ir.Statement[] {
  const { at, is: direction, editing, handles } = statement;
  if (editing.is === "namelist") {
    // The run-time takes the members as it meets them, so any copies are made before the statement and go back after it.
    const [before, , after] = context.framed(at, () => lowerMembers(statement, editing.group.members, context));
    context.emit(...before.filter(({ is }) => is !== "item"));
    context.later(() => context.emit(...after));
    return before.filter(({ is }) => is === "item");
  }
  // A null value in list-directed input leaves an item as it was, and so does a failure that the statement survives.
  const survives = handles.end || handles.error || handles.endOfRecord;
  const definite = direction === "read" && editing.is !== "list" && !survives;
  // A place that is read into keeps its old value after a null one, so its subscripts are used twice.
  const send = (value: ir.Expression) =>
    context.emit({
      at,
      is: "item",
      direction,
      value: direction === "read" ? context.stable(value as ir.Place) : value,
      definite,
    });
  // An item's subscripts may depend on the items before it, so what they need stays within the list.
  const lowerList = (items: model.Item[]): ir.Statement[] =>
    items.flatMap((item) => context.block(() => lowerItem(item)));
  const lowerItem = (item: model.Item): void => {
    if (item.is === "implied-do") {
      const loop = lowerLoop(item, at, context, () => lowerList(item.items));
      context.emit(...(handles.error && outlivesLoop(item.variable, context) ? loop.map(stoppingAtError) : loop));
    } else if (item.type.base !== "derived" && (item.rank === 0 || isPlainArray(item, context)))
      send(context.expression(item));
    else transferParts(context.elements(item), send, context);
  };
  return lowerList(statement.items);
}

function lowerResults(at: Location, { status, specifiers }: Transfer, context: Context): ir.Statement[] {
  const set = (target: model.Expression | undefined, value: ir.Expression) =>
    target ? [assignment(at, context.place(target as model.Designator), value)] : [];
  const results = [...set(status, outcome("status", INTEGER)), ...set(specifiers.size, outcome("size", INTEGER))];
  if (!specifiers.iomsg) return results;
  const body = set(specifiers.iomsg, outcome("message", { base: "character" }));
  return [...results, { at, is: "if", branches: [{ at, condition: outcome("message", LOGICAL), body }] }];
}

export function lowerTransfer(statement: Transfer, context: Context): ir.Statement {
  const { at, is: direction, unit, specifiers, handles } = statement;
  const options: ir.Transfer["options"] = {};
  for (const [name, value] of Object.entries(specifiers))
    if (name !== "size" && name !== "iomsg") options[name] = asNumber(context.expression(value));
  if (handles.end) options.end = truth(true);
  if (specifiers.advance && Boolean(handles.endOfRecord) !== handles.end) options.eor = truth(!handles.end);
  if (handles.error) options.err = truth(true);
  return {
    at,
    is: "transfer",
    direction,
    unit:
      unit?.is === "designator" && unit.rank === 0
        ? context.place(unit)
        : unit
          ? valueOrWhole(unit, direction === "write", context)
          : constant(direction === "read" ? STANDARD_INPUT : STANDARD_OUTPUT),
    format: lowerFormat(statement.editing, context),
    options,
    body: lowerItems(statement, context),
    results: lowerResults(at, statement, context),
  };
}
