// Finds the dummies that are subprograms although their unit never says so, because it only passes them on.

import type { Call, External, Unit, Variable } from "./model";
import { append } from "./graph";
import { isArray, isDesignator, type Uses } from "./uses";

type Name = Variable | External;

/** The scalar dummies that appear only as actual arguments. */
function onlyPassed(unit: Unit, { named, calls }: Uses): Variable[] {
  const passes = new Map<Variable, number>();
  for (const arg of calls.flatMap(({ args }) => args)) {
    if (isDesignator(arg) && !arg.substring) passes.set(arg.variable, (passes.get(arg.variable) ?? 0) + 1);
  }
  return unit.variables.filter(
    (variable) =>
      variable.role === "dummy" && !isArray(variable) && passes.get(variable) === (named.get(variable) ?? -1),
  );
}

function rewrite(unit: Unit, uses: Uses, externals: Map<Name, External>): void {
  const own = unit.variables.flatMap((variable) => externals.get(variable) ?? []);
  if (own.length === 0) return;
  unit.externals.push(...own);
  unit.variables = unit.variables.filter((variable) => !externals.has(variable));
  for (const entry of unit.entries) entry.dummies = entry.dummies.map((dummy) => externals.get(dummy) ?? dummy);
  for (const call of uses.calls) {
    call.args = call.args.map((arg) => {
      const external = isDesignator(arg) && externals.get(arg.variable);
      if (external) uses.named.set(external, 1);
      return external ? { is: "procedure", external } : arg;
    });
  }
}

/** Turns each into the `External` that an EXTERNAL statement would have made it. */
export function declareRelayed(uses: Map<Unit, Uses>): void {
  const entries = new Map(
    [...uses.keys()].flatMap((unit) => unit.entries.map((entry) => [entry.name, entry] as const)),
  );
  const candidates = new Set<Name>([...uses].flatMap(([unit, own]) => onlyPassed(unit, own)));
  /** The candidates that each name meets in a call, as its dummy or as its actual. */
  const meets = new Map<Name, Variable[]>();
  const meet = (a: Name, b: Name) => {
    if (b.is === "variable" && candidates.has(b)) append(meets, a, b);
  };
  const note = ({ callee, args }: Call) =>
    args.forEach((arg, i) => {
      const dummy = callee.dummy ? undefined : entries.get(callee.name)?.dummies[i];
      const actual = arg.is === "procedure" ? arg.external : isDesignator(arg) && arg.variable;
      if (!dummy || !actual) return;
      meet(actual, dummy);
      meet(dummy, actual);
    });
  for (const { calls } of uses.values()) calls.forEach(note);
  const procedures = new Set([...meets.keys()].filter(({ is }) => is === "external"));
  const externals = new Map<Name, External>();
  for (const procedure of procedures) {
    for (const variable of meets.get(procedure) ?? []) {
      procedures.add(variable);
      externals.set(variable, { is: "external", name: variable.name, dummy: true });
    }
  }
  for (const [unit, own] of uses) rewrite(unit, own, externals);
}
