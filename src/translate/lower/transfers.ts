// READ and WRITE. An I/O list becomes a body of statements, in which an implied DO is an ordinary loop.

import type { Location } from "../diagnostics";
import { asNumber } from "../intrinsics/rows";
import { assignment, constant, outcome, placeOf, truth } from "../ir/build";
import { valueOf } from "../ir/evaluate";
import type * as ir from "../ir/index";
import type * as model from "../meaning/model";
import { namedOutsideTheirLoops } from "../meaning/walk";
import { INTEGER, LOGICAL } from "../values/types";
import type { Context } from "./context";
import { lowerFormat } from "./formats";
import { lowerLoop } from "./loops";

type Transfer = model.Statement & { is: "read" | "write" };

const [STANDARD_INPUT, STANDARD_OUTPUT] = [5, 6];

/** Whether the program can see the value that a loop leaves in its variable. */
const outlivesLoop = (variable: model.Variable, { unit }: Context): boolean =>
  variable.role !== "local" || variable.shared !== undefined || namedOutsideTheirLoops(unit).has(variable);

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

function lowerItems(statement: Transfer, context: Context): ir.Statement[] {
  const { at, is: direction, editing, handles } = statement;
  if (editing.is === "namelist")
    return editing.group.members.map((variable) => {
      const value = placeOf(context.variable(variable));
      return { at, is: "item", direction, value, member: variable.name.toUpperCase() };
    });
  // A null value in list-directed input leaves an item as it was, and so does a failure that the statement survives.
  const survives = handles.end || handles.error || handles.endOfRecord;
  const definite = direction === "read" && editing.is !== "list" && !survives;
  const lowerList = (items: model.Item[]): ir.Statement[] =>
    // An item's subscripts may depend on the items before it, so what they need stays within the list.
    items.flatMap((item) => context.withPrelude(at, () => lowerItem(item)).flat());
  const lowerItem = (item: model.Item): ir.Statement[] => {
    if (item.is !== "implied-do") {
      const value = context.expression(item);
      // A place that is read into keeps its old value after a null one, so its subscripts are used twice.
      return [
        {
          at,
          is: "item",
          direction,
          value: direction === "read" ? context.stable(value as ir.Place) : value,
          definite,
        },
      ];
    }
    const loop = lowerLoop(item, at, context, () => lowerList(item.items));
    return handles.error && outlivesLoop(item.variable, context) ? loop.map(stoppingAtError) : loop;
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
      unit?.is === "designator"
        ? context.place(unit)
        : unit
          ? context.expression(unit)
          : constant(direction === "read" ? STANDARD_INPUT : STANDARD_OUTPUT),
    format: lowerFormat(statement.editing, context),
    options,
    body: lowerItems(statement, context),
    results: lowerResults(at, statement, context),
  };
}
