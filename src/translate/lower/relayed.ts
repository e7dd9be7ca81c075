// Finds the dummies that are subprograms although their unit never says so, because it only passes them on.

import type { Call, Expression, External, Unit, Variable } from "../meaning/model";
import { eachExpression, eachStatement, expressionsOf } from "../meaning/walk";

type Name = Variable | External;

/** The calls that a unit makes, and its scalar dummies that appear only as actual arguments. */
function survey(unit: Unit): { calls: Call[]; onlyPassed: Variable[] } {
  const calls: Call[] = [];
  const mentions = new Map<Variable, number>();
  const note = (e: Expression) => {
    if (e.is === "function-call") calls.push(e);
    if (e.is === "designator" && e.variable.role === "dummy")
      mentions.set(e.variable, (mentions.get(e.variable) ?? 0) + 1);
  };
  for (const { lower, upper } of unit.variables.flatMap(({ bounds }) => bounds))
    for (const bound of upper ? [lower, upper] : [lower]) eachExpression(bound, note);
  for (const { body } of unit.statementFunctions) eachExpression(body, note);
  eachStatement(unit.body, (statement) => {
    if (statement.is === "call") calls.push(statement);
    for (const e of expressionsOf(statement)) eachExpression(e, note);
  });
  for (const arg of calls.flatMap(({ args }) => args))
    if (arg.is === "designator" && !arg.substring && mentions.has(arg.variable))
      mentions.set(arg.variable, (mentions.get(arg.variable) ?? 0) - 1);
  const onlyPassed = unit.variables.filter((variable) => variable.bounds.length === 0 && mentions.get(variable) === 0);
  return { calls, onlyPassed: unit.host ? [] : onlyPassed };
}

function rewrite(unit: Unit, calls: Call[], externals: Map<Name, External>): void {
  const own = unit.variables.flatMap((variable) => externals.get(variable) ?? []);
  if (own.length === 0) return;
  unit.externals.push(...own);
  unit.variables = unit.variables.filter((variable) => !externals.has(variable));
  for (const entry of unit.entries) entry.dummies = entry.dummies.map((dummy) => externals.get(dummy) ?? dummy);
  for (const call of calls)
    call.args = call.args.map((arg) => {
      const external = arg.is === "designator" && externals.get(arg.variable);
      return external ? { is: "procedure", external } : arg;
    });
}

/** Turns each such dummy into the `External` that an EXTERNAL statement would have made it. */
export function declareRelayed(units: Unit[]): void {
  const entries = new Map(
    units.filter(({ host }) => !host).flatMap((unit) => unit.entries.map((entry) => [entry.name, entry] as const)),
  );
  const surveys = units.map(survey);
  const candidates = new Set<Name>(surveys.flatMap(({ onlyPassed }) => onlyPassed));
  /** For each name, the candidates that it meets in a call, as their dummy or as their actual argument. */
  const neighbours = new Map<Name, Variable[]>();
  const connect = (a: Name, b: Name) => {
    if (b.is !== "variable" || !candidates.has(b)) return;
    if (!neighbours.has(a)) neighbours.set(a, []);
    neighbours.get(a)?.push(b);
  };
  for (const { callee, args } of surveys.flatMap(({ calls }) => calls))
    args.forEach((arg, k) => {
      const dummy = callee.dummy || callee.contained ? undefined : entries.get(callee.name)?.dummies[k];
      const actual = arg.is === "procedure" ? arg.external : arg.is === "designator" && arg.variable;
      if (!dummy || !actual) return;
      connect(actual, dummy);
      connect(dummy, actual);
    });
  const procedures = new Set([...neighbours.keys()].filter(({ is }) => is === "external"));
  const externals = new Map<Name, External>();
  for (const procedure of procedures)
    for (const variable of neighbours.get(procedure) ?? []) {
      procedures.add(variable);
      externals.set(variable, { is: "external", name: variable.name, dummy: true });
    }
  units.forEach((unit, k) => rewrite(unit, surveys[k].calls, externals));
}
