// A unit with ENTRY statements becomes a master routine, which has all the dummies and starts by jumping to the right
// place, and a small routine for each entry, which calls the master. The back ends then need know nothing of ENTRY.

import { comparison, constant, lengthExpression, placeOf, scalarVariable, truth } from "../ir/build";
import type * as ir from "../ir/index";
import type * as model from "../meaning/model";
import { INTEGER, lengthOf } from "../values/types";
import type { Context } from "./context";
import { anyOf } from "./elements";
import { addArea } from "./variables";

type Parameter = ir.Routine["parameters"][number];

/** The entry's own version of one of the master's parameters. It is only passed on, so an array needs no shape. */
function ownVersion(parameter: Parameter): Parameter {
  if (parameter.is !== "variable") return { ...parameter };
  return { ...parameter, bounds: parameter.bounds.length > 0 ? [{ lower: constant(1) }] : [] };
}

/** Gives the master and the entries their parameters. The master's first is the number of the entry. */
export function declareEntries(entries: ir.Routine[], context: Context): void {
  const { unit, routine: master } = context;
  const lists = unit.entries.map((entry) => context.variables.parametersOf(entry));
  const taken = new Set([...unit.variables, ...unit.externals, ...unit.statementFunctions].map(({ name }) => name));
  const selector = scalarVariable(taken.has("entry") ? "entryNumber" : "entry", unit.at, INTEGER, "parameter");
  master.variables.push(selector);
  master.parameters = [selector, ...new Set(lists.flat())];
  entries.forEach((routine, k) => {
    routine.parameters = lists[k].map(ownVersion);
    routine.variables = routine.parameters.filter((parameter) => parameter.is === "variable");
  });
}

/** Whether the entry that was called has this dummy. */
export function isEntryWith(dummy: model.Variable, { unit: { entries }, routine: master }: Context): ir.Expression {
  if (entries.every(({ dummies }) => dummies.includes(dummy))) return truth(true);
  const selector = placeOf(master.parameters[0] as ir.Variable);
  return anyOf(
    entries.flatMap(({ dummies }, k) => (dummies.includes(dummy) ? comparison("==", selector, constant(k)) : [])),
  );
}

/** The master's first statement. */
export function jumpToEntry({ unit, routine: master }: Context): ir.Statement {
  const cases = unit.entries.flatMap(({ label, at }, k): ir.Case[] =>
    label ? [{ values: [constant(k)], body: [{ at, is: "goto", label }] }] : [],
  );
  return { at: unit.at, is: "select", value: placeOf(master.parameters[0] as ir.Variable), cases };
}

function callOfMaster(routine: ir.Routine, number: number, master: ir.Routine): ir.Call {
  const args = master.parameters.slice(1).map((wanted): ir.Argument => {
    const own = routine.parameters.find(({ name }) => name === wanted.name);
    if (!own)
      return wanted.is === "variable" && wanted.type.base === "view"
        ? { by: "copy", value: { is: "null", type: wanted.type } }
        : { by: "absent" };
    return own.is === "variable" ? { by: "reference", value: placeOf(own) } : { by: "procedure", procedure: own };
  });
  return { at: routine.at, callee: master, args: [{ by: "copy", value: constant(number) }, ...args] };
}

/** Writes the body of the routine for an entry. `results` is the block that results of different types share. */
export function lowerEntry(routine: ir.Routine, number: number, context: Context, results?: ir.Block): void {
  const { at, returns } = routine;
  const call = callOfMaster(routine, number, context.routine);
  if (!returns) return void routine.body.push({ at, is: "call", call }, { at, is: "return" });
  if (results || (returns.base === "character" && lengthOf(returns) === undefined)) {
    const { name } = context.unit.entries[number].result as model.Variable;
    routine.variables.push((routine.result = scalarVariable(name, at, returns, "result")));
  }
  const { result } = routine;
  if (results && result) {
    result.storageClass = "static";
    addArea(routine, [[result, 0]], results.bytes, results);
    return void routine.body.push({ at, is: "call", call }, { at, is: "return", value: placeOf(result) });
  }
  if (result) call.resultLength = lengthExpression(placeOf(result));
  routine.body.push({ at, is: "return", value: { is: "call", type: returns, call } });
}
