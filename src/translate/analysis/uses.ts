// What one unit does by itself: the variables that it names and sets, and the calls that it makes.

import type { Call, Designator, Expression, External, Item, Statement, Unit, Variable } from "./model";
import { bare, eachExpression, eachStatement, expressionsOf } from "./model";

export interface Uses {
  /** How often each name appears. */
  named: Map<Variable | External, number>;
  set: Set<Variable>;
  calls: Call[];
}

export const isDesignator = (e: { is: string } | undefined): e is Designator => e?.is === "designator";

export const isArray = (variable: Variable): boolean => variable.bounds.length > 0;

export const isWholeArray = (e: { is: string }): boolean =>
  isDesignator(e) && isArray(e.variable) && e.subscripts.length === 0;

export const boundsOf = (variable: Variable): Expression[] =>
  variable.bounds.flatMap(({ lower, upper }) => (upper ? [lower, upper] : [lower]));

function itemTargets(item: Item, reading: boolean): Expression[] {
  if (item.is !== "implied-do") return reading ? [item] : [];
  return [bare(item.variable), ...item.items.flatMap((inner) => itemTargets(inner, reading))];
}

const RECEIVERS = ["iomsg", "size", "newunit"];

/** What a statement can store into, other than through the arguments of a subprogram. */
export function targetsOf(statement: Statement): Designator[] {
  switch (statement.is) {
    case "assignment":
      return [statement.target];
    case "do":
      return [bare(statement.variable)];
    case "call":
      return statement.taken ? [bare(statement.taken)] : [];
    case "intrinsic-call":
      return statement.sets.map((i) => statement.args[i]).filter(isDesignator);
    case "read":
    case "write":
    case "file": {
      const inquiry = statement.is === "file" && statement.verb === "inquire";
      const receivers = Object.entries(statement.specifiers)
        .filter(([name]) => (inquiry ? name !== "file" : RECEIVERS.includes(name)))
        .map(([, value]) => value);
      if (statement.is === "file") return [statement.status, ...receivers].filter(isDesignator);
      const { editing, unit, items } = statement;
      const reading = statement.is === "read";
      return [
        statement.status,
        ...receivers,
        ...(!reading && unit?.type.base === "character" ? [unit] : []),
        ...(reading && editing.is === "namelist" ? editing.group.members.map(bare) : []),
        ...items.flatMap((item) => itemTargets(item, reading)),
      ].filter(isDesignator);
    }
    default:
      return [];
  }
}

export function usesOf(unit: Unit): Uses {
  const uses: Uses = { named: new Map(), set: new Set(), calls: [] };
  const count = (name: Variable | External) => uses.named.set(name, (uses.named.get(name) ?? 0) + 1);
  const noteCall = (call: Call) => {
    uses.calls.push(call);
    count(call.callee);
    for (const arg of call.args) if (arg.is === "procedure") count(arg.external);
  };
  const note = (e: Expression) => {
    if (e.is === "designator") count(e.variable);
    else if (e.is === "function-call") noteCall(e);
  };
  for (const bound of unit.variables.flatMap(boundsOf)) eachExpression(bound, note);
  for (const { body } of unit.statementFunctions) eachExpression(body, note);
  eachStatement(unit.body, (statement) => {
    if (statement.is === "call") noteCall(statement);
    for (const e of expressionsOf(statement)) eachExpression(e, note);
    for (const { variable } of targetsOf(statement)) uses.set.add(variable);
  });
  return uses;
}
