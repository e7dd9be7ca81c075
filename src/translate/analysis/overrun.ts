// Looks for signs that a subscript, or a callee, runs out of one member of COMMON into its neighbour.

import type { Call, DoControl, Designator, Item, Statement, Unit, Variable } from "./model";
import { bodiesOf, eachExpression, expressionsOf } from "./model";
import { bytesOf, elementBytes, integerOf, type Known, startOf } from "./extent";
import { append, type Graph, type Link } from "./graph";
import { isArray, isDesignator, targetsOf } from "./uses";

/** How many uses, in all its callees, are looked at for one argument. */
const MAX_USES = 200;

interface Loop extends DoControl {
  outer?: Loop;
}

interface Survey {
  /** Each use of an array that is a dummy or in COMMON, and the loops around it. */
  uses: Map<Variable, { designator: Designator; loop?: Loop }[]>;
  /** The locals that only ever get one constant. */
  constants: Map<Variable, number | undefined>;
}

function survey(unit: Unit, graph: Graph): Survey {
  const { uses, constants }: Survey = { uses: new Map(), constants: new Map() };
  const assign = (variable: Variable, value?: number) => {
    if (variable.role !== "local" || graph.cell(variable).outgoing.some(({ to }) => to.changed)) return;
    constants.set(variable, constants.has(variable) && constants.get(variable) !== value ? undefined : value);
  };
  const note = (item: Item, loop?: Loop) => {
    if (item.is === "implied-do") for (const inner of item.items) note(inner, { ...item, outer: loop });
    else {
      eachExpression(item, (designator) => {
        if (!isDesignator(designator) || designator.subscripts.length === 0) return;
        const { variable } = designator;
        if (variable.shared || variable.role === "dummy") append(uses, variable, { designator, loop });
      });
    }
  };
  const walk = (body: Statement[], loop?: Loop) => {
    for (const statement of body) {
      for (const item of "items" in statement ? statement.items : expressionsOf(statement)) note(item, loop);
      const value = statement.is === "assignment" ? integerOf(statement.value) : undefined;
      for (const { variable } of targetsOf(statement)) if (isCounter(variable)) assign(variable, value);
      const inner = statement.is === "do" ? { ...statement, outer: loop } : loop;
      for (const nested of bodiesOf(statement)) walk(nested, inner);
    }
  };
  for (const variable of unit.variables) {
    if (isCounter(variable) && variable.initial.length > 0) assign(variable, integerOf(variable.initial[0].value));
  }
  walk(unit.body);
  return { uses, constants };
}

const isCounter = (variable: Variable) => variable.type.base === "integer" && !isArray(variable);

/** What is known on the first or last trip of the loops. */
function onTrip(end: "first" | "last", loop: Loop | undefined, known: Known): Known {
  if (!loop) return known;
  const outer = onTrip(end, loop.outer, known);
  const value = integerOf(loop[end], outer);
  return (variable) => (variable === loop.variable ? value : outer(variable));
}

/** The members of COMMON that are, or may well be, used beyond their own storage. */
export function findOverruns(graph: Graph): Set<Variable> {
  const surveys = new Map<Unit, Survey>();
  const surveyOf = (unit: Unit) => {
    const found = surveys.get(unit) ?? survey(unit, graph);
    surveys.set(unit, found);
    return found;
  };
  let budget = 0;

  function calleeOf({ callee }: Call) {
    const procedure = graph.procedures.get(callee);
    return procedure?.origin === "source" ? procedure : undefined;
  }

  /** The bytes that the callee uses from the start of an actual's variable. */
  function reachOf({ site, index, actual }: Link, known: Known): number {
    const callee = calleeOf(site.call);
    const dummy = callee?.entry.dummies[index];
    if (!callee || dummy?.is !== "variable" || !isDesignator(actual) || budget-- <= 0) return 0;
    const { uses, constants } = surveyOf(callee.unit);
    const inner: Known = (variable) => {
      const arg = site.call.args[callee.entry.dummies.indexOf(variable)];
      return arg && arg.is !== "procedure" ? integerOf(arg, known) : constants.get(variable);
    };
    let reach = bytesOf(dummy, inner) ?? 0;
    for (const { designator, loop } of uses.get(dummy) ?? []) {
      if (budget-- <= 0) break;
      for (const end of ["first", "last"] as const) {
        const start = startOf(dummy, designator.subscripts, onTrip(end, loop, inner));
        reach = Math.max(reach, start + (elementBytes(dummy) ?? 0));
      }
    }
    for (const onward of graph.cell(dummy).outgoing) {
      if (budget <= 0) break;
      if (onward.site.unit === callee.unit) reach = Math.max(reach, reachOf(onward, inner));
    }
    return startOf(actual.variable, actual.subscripts, known) + reach;
  }

  function overruns(variable: Variable, unit: Unit): boolean {
    const bytes = bytesOf(variable) ?? 0;
    const { uses, constants } = surveyOf(unit);
    const known: Known = (other) => constants.get(other);
    const isOutside = (start: number) => start < 0 || start >= bytes;
    const { outgoing } = graph.cell(variable);
    // One element is an old way to say "as many as there are".
    const isOpen = bytes === elementBytes(variable);
    const strays = (uses.get(variable) ?? []).some(
      ({ designator: { subscripts }, loop }) =>
        (isOpen && subscripts.some((subscript) => integerOf(subscript, known) === undefined)) ||
        isOutside(startOf(variable, subscripts, onTrip("first", loop, known))) ||
        isOutside(startOf(variable, subscripts, onTrip("last", loop, known))),
    );
    return (
      strays ||
      outgoing.some((link) => {
        budget = MAX_USES;
        return !link.to.ignored && (isOpen || reachOf(link, known) > bytes);
      })
    );
  }

  const found = new Set<Variable>();
  for (const [unit, { named }] of graph.uses) {
    for (const variable of unit.variables) {
      const inCommon = variable.shared?.area.common !== undefined;
      if (inCommon && isArray(variable) && named.has(variable) && overruns(variable, unit)) found.add(variable);
    }
  }
  return found;
}
